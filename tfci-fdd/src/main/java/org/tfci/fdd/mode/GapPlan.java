package org.tfci.fdd.mode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tfci.config.Cctrch;
import org.tfci.fdd.FddSlotFormat;
import org.tfci.field.ConfigurationException;
import org.tfci.physical.Gap;
import org.tfci.physical.GapPattern;
import org.tfci.physical.GapSchedule;

/** The shapes that one direction's active gap patterns bring, and the frames that have them (TS 25.215 6.1.1.2). */
final class GapPlan {
    private static final int SLOTS = FddSlotFormat.SLOTS_PER_FRAME;
    private static final int CFN_COUNT = 256;

    private final List<Shape> shapes = new ArrayList<>(List.of(Shape.NORMAL));
    private final List<Sequence> sequences = new ArrayList<>();

    /**
     * Plans the patterns that are active in the CCTrCH's direction.
     *
     * @param checkShape refuses a shape that the physical channel rules out
     */
    GapPlan(Cctrch cctrch, Consumer<Shape> checkShape) {
        for (int i = 0; i < cctrch.gapPatterns().size(); i++) {
            GapPattern pattern = cctrch.gapPatterns().get(i);
            Optional<GapPattern.Method> method = pattern.activeMethod(cctrch.role());
            if (method.isPresent()) {
                String place = "compressedMode[" + i + "]";
                try {
                    sequences.add(new Sequence(place, pattern, frames(pattern, method.get(), checkShape)));
                } catch (ConfigurationException e) {
                    throw new ConfigurationException(place, pattern + " in the " + cctrch.role() + ": " + e.reason());
                }
            }
        }
    }

    List<Shape> shapes() {
        return shapes;
    }

    /** Starts each pattern in the first frame from the origin on that has its connection frame number. */
    GapSchedule schedule(long origin) {
        Sequence[] all = sequences.toArray(new Sequence[0]);
        long[] starts = sequences.stream()
                .mapToLong(s -> s.pattern.startCfn().isPresent()
                        ? origin + Math.floorMod(s.pattern.startCfn().getAsInt() - origin, CFN_COUNT)
                        : origin)
                .toArray();
        for (int i = 0; i < all.length; i++) {
            for (int j = 0; j < i; j++) {
                checkApart(all[i], starts[i], all[j], starts[j]);
            }
        }
        return frame -> {
            int shape = 0;
            for (int i = 0; i < all.length; i++) {
                shape += all[i].shape(frame - starts[i]);
            }
            return shape;
        };
    }

    /** Once both have started, two patterns repeat together after the product of their lengths at the latest. */
    private static void checkApart(Sequence one, long oneStart, Sequence other, long otherStart) {
        long from = Math.max(oneStart, otherStart);
        for (long frame = from;
                frame <= from + (long) one.pattern.patternFrames() * other.pattern.patternFrames();
                frame++) {
            if (one.shape(frame - oneStart) != 0 && other.shape(frame - otherStart) != 0) {
                throw new ConfigurationException(
                        one.place,
                        one.pattern + " and " + other.pattern + " both have a gap in the frame with CFN "
                                + Math.floorMod(frame, CFN_COUNT)
                                + ", but a frame holds at most one (TS 25.331 8.2.11.2)");
            }
        }
    }

    /** Returns the shape of each frame of one repetition, and of the frame after it, into which a gap may run. */
    private int[] frames(GapPattern pattern, GapPattern.Method method, Consumer<Shape> checkShape) {
        if (method == GapPattern.Method.PUNCTURING) {
            throw refusal("compressed mode by puncturing was withdrawn from the standard, and is not supported");
        }
        List<Integer> lengths = pattern.gapSlots();
        if (lengths.size() > 1 && pattern.gapDistanceSlots().isEmpty()) {
            throw refusal("a second gap needs gapDistanceSlots");
        }
        boolean halves = method == GapPattern.Method.HALF_SPREADING_FACTOR;
        int[] frames = new int[pattern.patternFrames() + 1];
        addGap(frames, pattern.startSlot(), lengths.get(0), halves, checkShape);
        pattern.gapDistanceSlots()
                .ifPresent(distance -> addGap(
                        frames, pattern.startSlot() + distance, lengths.get(lengths.size() - 1), halves, checkShape));
        if (frames[frames.length - 1] != 0 && pattern.repetitions() != 1) {
            throw refusal(
                    "its last gap runs into the frame of the next repetition's first, but a frame holds at most one");
        }
        return frames;
    }

    private void addGap(int[] frames, int firstSlot, int length, boolean halves, Consumer<Shape> checkShape) {
        if (firstSlot / SLOTS >= frames.length - 1) {
            throw refusal("its second gap starts in slot " + firstSlot + ", after the pattern's " + (frames.length - 1)
                    + " frames");
        }
        for (int slot = firstSlot; slot < firstSlot + length; slot += SLOTS - slot % SLOTS) {
            Shape shape =
                    new Shape(new Gap(slot % SLOTS, Math.min(SLOTS - slot % SLOTS, firstSlot + length - slot)), halves);
            if (frames[slot / SLOTS] != 0) {
                throw refusal("both gaps fall in its frame " + slot / SLOTS + ", but a frame holds at most one");
            }
            if (!shapes.contains(shape)) {
                checkShape.accept(shape);
                shapes.add(shape);
            }
            frames[slot / SLOTS] = shapes.indexOf(shape);
        }
    }

    private static ConfigurationException refusal(String reason) {
        return new ConfigurationException("", reason);
    }

    private static final class Sequence {
        final String place;
        final GapPattern pattern;
        final int[] frames;

        Sequence(String place, GapPattern pattern, int[] frames) {
            this.place = place;
            this.pattern = pattern;
            this.frames = frames;
        }

        /** Only a pattern that runs once can have a gap in the frame after its end. */
        int shape(long sinceStart) {
            int length = pattern.patternFrames();
            long end = pattern.repetitions() == 0 ? Long.MAX_VALUE : (long) pattern.repetitions() * length;
            if (sinceStart < 0 || sinceStart > end) {
                return 0;
            }
            return frames[sinceStart == end ? length : (int) (sinceStart % length)];
        }
    }
}
