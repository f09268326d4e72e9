package org.tfci.cli.picture;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tfci.burst.Burst;
import org.tfci.burst.BurstField;
import org.tfci.cli.frame.BurstRun;
import org.tfci.cli.frame.SentFrame;
import org.tfci.fdd.FddSlotFormat;
import org.tfci.physical.SlotField;
import org.tfci.physical.SlotStructure;
import org.tfci.plan.FramePlan;
import org.tfci.plan.Segment;

/** One frame as a picture: its FDD slots or TDD bursts with the TFCI bits in place, and how the channels share its data. */
public final class FramePicture {
    private static final int CHANNELS_ON_A_LINE = 6;

    private final SentFrame sent;
    private final Sheet sheet;

    private FramePicture(SentFrame sent, String title) {
        this.sent = sent;
        sheet = new Sheet(title);
    }

    /** Returns the picture. */
    public static String svg(SentFrame sent, String title) {
        FramePicture picture = new FramePicture(sent, title);
        picture.sheet.note(sent.link().cctrch().physical().orElseThrow().toString());
        if (!sent.bursts().isEmpty()) {
            picture.addBursts();
        } else {
            sent.link().extension(SlotStructure.class).ifPresentOrElse(picture::addSlots, picture::addTfciAlone);
        }
        sent.plan().ifPresent(picture::addData);
        return picture.sheet.svg();
    }

    private void addSlots(SlotStructure structure) {
        List<SlotField> fields = structure.fields(sent.shape());
        boolean withData = fields.stream().anyMatch(field -> field.kind() == SlotField.Kind.DATA);
        sheet.note((withData ? "Each slot" : "The control part of each slot") + " in format "
                + structure.slotFormat(sent.shape()) + ", with the number of bits in each field"
                + (sent.places() > 0 ? ". The TFCI bits are repeated on the right." : "."));
        int place = 0;
        for (int slot = 0; slot < FddSlotFormat.SLOTS_PER_FRAME; slot++) {
            List<Stretch> stretches = new ArrayList<>();
            if (sent.gap().contains(slot)) {
                stretches.add(Stretch.field(Paint.GAP, 1, "Gap"));
            } else {
                for (SlotField field : fields) {
                    if (field.kind() == SlotField.Kind.TFCI) {
                        stretches.addAll(tfciBits(place, field.bits(), field.bits()));
                        place += field.bits();
                    } else {
                        stretches.add(field(field.kind(), field.bits(), field.bits()));
                    }
                }
            }
            sheet.bar("Slot " + slot, stretches);
        }
    }

    private void addBursts() {
        sheet.note("Each burst to scale in chips, with the number of bits in each field"
                + (sent.places() > 0 ? ". The TFCI bits are repeated on the right." : "."));
        for (BurstRun run : BurstRun.of(sent.bursts())) {
            Burst burst = run.first();
            List<Stretch> stretches = new ArrayList<>();
            for (BurstField field : burst.fields()) {
                if (field.kind() == BurstField.Kind.TFCI) {
                    stretches.addAll(tfciBits(field.source(), field.bits(), field.chips()));
                } else if (field.kind() == BurstField.Kind.MIDAMBLE
                        && burst.midamble().isPresent()) {
                    stretches.add(Stretch.field(
                            Paint.MIDAMBLE,
                            field.chips(),
                            "Midamble m" + burst.midamble().getAsInt()));
                } else {
                    stretches.add(field(field.kind(), field.chips(), field.bits()));
                }
            }
            boolean ownCode =
                    !burst.controlCode().equals(burst.dataCode()) && burst.bits() > burst.bits(BurstField.Kind.DATA);
            sheet.bar(
                    (burst.subframe().isPresent()
                                    ? "Sub-frame " + burst.subframe().getAsInt() + ", TS "
                                    : "TS ") + burst.timeslot() + ", " + run.codes()
                            + (ownCode ? " (control " + burst.controlCode() + ")" : ""),
                    stretches);
        }
    }

    /** A third party's mode need not say where its places lie. */
    private void addTfciAlone() {
        sheet.bar("TFCI", tfciBits(0, sent.places(), sent.places()));
    }

    private void addData(FramePlan plan) {
        if (plan.nData() == 0) {
            sheet.note(
                    sent.bursts().isEmpty()
                            ? "No data is sent."
                            : "No data is sent. In its place goes a special burst like this one, with filler and TFCI 0.");
            return;
        }
        sheet.note("The " + plan.nData() + " data places at SF "
                + plan.allocation().spreadingFactor() + ", before the second interleaver:");
        Lists.partition(plan.segments(), CHANNELS_ON_A_LINE)
                .forEach(line -> sheet.note(line.stream()
                        .map(segment -> segment.channel() + " " + segment.format())
                        .collect(joining(", "))));
        List<Stretch> stretches = new ArrayList<>();
        plan.segments().stream()
                .sorted(Comparator.comparingInt(Segment::offset))
                .forEach(segment -> {
                    double dtx = (double) segment.dtxBits() / segment.tti().frames();
                    stretches.add(Stretch.field(
                            Paint.DATA,
                            segment.bitsPerFrame() - dtx,
                            segment.channel().toString()));
                    stretches.add(Stretch.field(Paint.DTX, dtx, "DTX"));
                });
        stretches.add(Stretch.field(Paint.DTX, plan.dtxBits(), "DTX"));
        sheet.bar("Data", stretches);
    }

    private List<Stretch> tfciBits(int firstPlace, int bits, double size) {
        return IntStream.range(firstPlace, firstPlace + bits)
                .mapToObj(place ->
                        Stretch.bit(sent.isField2(place) ? Paint.FIELD_2 : Paint.TFCI, size / bits, sent.bit(place)))
                .toList();
    }

    /** Every kind of field has the paint of its name. */
    private static Stretch field(Enum<?> kind, int size, int bits) {
        Paint paint = Paint.valueOf(kind.name());
        return Stretch.field(paint, size, paint.label() + (bits > 0 ? " " + bits : ""));
    }
}
