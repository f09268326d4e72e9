package org.tfci.ratematch.pattern;

/**
 * Copies one run of untouched bits. A short run is copied in a few fixed steps, with no loop, and so may be overshot;
 * the next run overwrites what is too much. Neither side is touched past {@code room} places.
 */
final class Runs {
    private Runs() {}

    static void copy(byte[] source, int from, byte[] target, int to, int length, int room) {
        if (length <= 8 && room >= 8) {
            copyEight(source, from, target, to);
        } else if (length <= 16 && room >= 16) {
            copyEight(source, from, target, to);
            copyEight(source, from + 8, target, to + 8);
        } else {
            System.arraycopy(source, from, target, to, Math.min(length, room));
        }
    }

    private static void copyEight(byte[] source, int from, byte[] target, int to) {
        Words.set(target, to, Words.get(source, from));
    }
}
