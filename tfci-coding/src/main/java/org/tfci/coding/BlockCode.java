package org.tfci.coding;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tfci.code.TfciCode;
import org.tfci.code.TfciDecoder;
import org.tfci.code.TfciLayout;
import org.tfci.coding.decision.MaximumLikelihoodDecoder;
import org.tfci.coding.hadamard.WalshForm;
import org.tfci.kernel.Kernel;
import org.tfci.transport.TfciSet;

/**
 * A linear block code of up to 64 bits that carries up to 10, described by its basis. A word is the XOR of the basis
 * words that the value's bits select, as in TS 25.212 4.3.3. Immutable and safe for concurrent use.
 */
public final class BlockCode implements TfciCode {
    private static final int MAX_BASIS_WORDS = 10;

    private final WalshForm form;
    private final @Nullable Kernel kernel;

    private BlockCode(WalshForm form, @Nullable Kernel kernel) {
        this.form = form;
        this.kernel = kernel;
    }

    /**
     * Returns the code with this basis. Keep the result: it holds the tables that its decoders share.
     *
     * @param length the bits in a word, 2 to 64
     * @param basis 1 to 10 independent words; bit {@code i} of {@code basis[n]} is M(i,n), which a<sub>n</sub> selects
     */
    public static BlockCode of(int length, long... basis) {
        checkArgument(length >= 2 && length <= Long.SIZE, "A code word has 2 to 64 bits, not %s", length);
        checkArgument(
                basis.length >= 1 && basis.length <= MAX_BASIS_WORDS,
                "A basis has 1 to 10 words, not %s",
                basis.length);
        for (int n = 0; n < basis.length; n++) {
            checkArgument(basis[n] >>> (length - 1) >>> 1 == 0, "Basis word %s is longer than %s bits", n, length);
        }
        WalshForm form = new WalshForm(length, basis);
        for (int value = 1; value < form.size(); value++) {
            checkArgument(form.word(value) != 0, "The basis is not independent: %s has the same word as 0", value);
        }
        return new BlockCode(form, null);
    }

    /**
     * Returns this code with decoders on the given kernel, in place of {@link Kernel#preferred()}.
     *
     * @throws IllegalStateException if this JVM cannot run the kernel
     */
    public BlockCode withKernel(Kernel kernel) {
        return new BlockCode(form, kernel.require());
    }

    @Override
    public int length() {
        return form.length();
    }

    @Override
    public int size() {
        return form.size();
    }

    @Override
    public long encode(int tfci) {
        return form.word(tfci);
    }

    @Override
    public TfciDecoder newDecoder(TfciSet candidates, List<TfciLayout> layouts) {
        checkArgument(candidates.size() > 0, "A decoder needs at least one candidate");
        candidates.stream().forEach(form::checkValue);
        checkArgument(!layouts.isEmpty(), "A decoder needs at least one layout");
        for (TfciLayout layout : layouts) {
            checkArgument(
                    layout.codeLength() == length(),
                    "The code has %s bits, but a layout is for one of %s",
                    length(),
                    layout.codeLength());
            checkArgument(layout.sentBits() >= 2, "A layout must send at least 2 code bits, not %s", layout.sentBits());
        }
        Kernel chosen = kernel != null ? kernel : Kernel.preferred();
        return new MaximumLikelihoodDecoder(form, candidates, layouts, chosen == Kernel.VECTOR);
    }

    @Override
    public String toString() {
        return "(" + length() + "," + Integer.numberOfTrailingZeros(size()) + ") code";
    }
}
