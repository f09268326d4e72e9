package org.tfci.cli.soft;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tfci.cli.console.Console;
import org.tfci.cli.console.Input;

/**
 * A file of soft values, which is streamed.
 *
 * @param lengths the numbers of values that a frame may have; just one if the format is raw
 * @param skippedColumns how many cells at the start of each row of text are no soft values
 */
public record SoftValueFile(String argument, SoftFormat format, List<Integer> lengths, int skippedColumns) {
    /** Prints one result for each frame, as soon as that frame has arrived. */
    public void printEach(Function<float[], String> result, Console console) {
        Input input = new Input(argument, console);
        Consumer<float[]> sink = frame -> console.out().println(result.apply(frame));
        try (InputStream bytes = input.open()) {
            if (format.isRaw()) {
                new RawFrames(input.name(), format, lengths.get(0), console).read(bytes, sink);
            } else {
                new TextFrames(this, new Messages(input.name(), console), sink).read(Input.text(bytes), console);
            }
        } catch (IOException e) {
            throw input.failure(e);
        }
    }
}
