package org.tfci.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tfci.cli.code.TfciText;
import org.tfci.fdd.FddSlotFormat;
import org.tfci.physical.Gap;
import org.tfci.physical.TfciPower;
import tools.jackson.databind.node.ObjectNode;

/** The TFCI bits of each slot of one frame. */
public final class MapReport implements Report {
    private final List<String> slots = new ArrayList<>();
    private final @Nullable TfciPower power;

    /** Shows the TFCI field of a mode whose slots are unknown, as one line. */
    public MapReport(byte[] bits) {
        power = null;
        slots.add(TfciText.bits(bits, 0, bits.length));
    }

    /** Cuts an FDD frame's TFCI field into its slots. The power is null where the configuration sets no offset. */
    public MapReport(byte[] bits, Gap gap, @Nullable TfciPower power) {
        this.power = power;
        int perSlot = bits.length / gap.sentSlots();
        int place = 0;
        for (int slot = 0; slot < FddSlotFormat.SLOTS_PER_FRAME; slot++) {
            if (gap.contains(slot)) {
                slots.add("-");
            } else {
                slots.add(TfciText.bits(bits, place, place + perSlot));
                place += perSlot;
            }
        }
    }

    @Override
    public void print(PrintWriter out) {
        slots.forEach(out::println);
        if (power != null) {
            out.println("TFCI power offset: " + offset(power, false)
                    + (power.tfciOffsetDb(true) != power.tfciOffsetDb(false)
                            ? "; in a primary cell " + offset(power, true)
                            : ""));
        }
    }

    private static String offset(TfciPower power, boolean primary) {
        return String.format(
                Locale.ROOT, "%.2f dB, amplitude %.3f", power.tfciOffsetDb(primary), power.tfciAmplitude(primary));
    }

    @Override
    public void write(ObjectNode json) {
        slots.forEach(json.putArray("slots")::add);
        if (power != null) {
            json.put("powerOffsetDb", power.tfciOffsetDb(false)).put("primaryPowerOffsetDb", power.tfciOffsetDb(true));
        }
    }
}
