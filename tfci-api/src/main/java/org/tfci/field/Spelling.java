package org.tfci.field;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the key that a misspelt one was meant to be. */
final class Spelling {
    private static final int MAX_COMPARED = 64;

    private Spelling() {}

    /** Suggests the nearest of the keys, or lists them all if none is near. */
    static String advice(String typed, List<String> keys) {
        if (!typed.isEmpty() && CharMatcher.inRange('0', '9').matchesAllOf(typed)) {
            return "if this ends a number, write it with a decimal point";
        }
        String word = Ascii.toLowerCase(Ascii.truncate(typed, MAX_COMPARED, ""));
        return keys.stream()
                .filter(key -> isNear(word, Ascii.toLowerCase(key)))
                .min(Comparator.comparingInt(key -> distance(word, Ascii.toLowerCase(key))))
                .map(key -> "did you mean '" + key + "'?")
                .orElseGet(() -> "expected one of " + String.join(", ", keys));
    }

    private static boolean isNear(String word, String key) {
        return 2 * distance(word, key) <= Math.max(word.length(), key.length())
                || key.startsWith(word)
                || word.startsWith(key);
    }

    /** Returns the Levenshtein distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replace = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
