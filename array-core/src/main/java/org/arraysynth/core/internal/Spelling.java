package org.arraysynth.core.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggests what a misspelt name meant. */
public final class Spelling {
    private Spelling() {}

    /** Returns the end of a message about an unknown name: the likely one, or else all of them. */
    public static String advice(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "there are none";
        }
        return nearest(given, known)
                .map(name -> "did you mean '" + name + "'?")
                .orElse("choose from " + String.join(", ", known));
    }

    /** Returns the known name that is a slip of the finger away. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String wanted = given.toLowerCase(Locale.ROOT).replace('-', '_');
        return known.stream()
                .filter(name -> distance(wanted, name) <= Math.max(1, Math.min(wanted.length(), name.length()) / 3)
                        || (wanted.length() > 2 && name.startsWith(wanted)))
                .min(Comparator.comparingInt(name -> distance(wanted, name)));
    }

    // Edit distance in which swapping two neighbours is one edit.
    private static int distance(String a, String b) {
        if (a.length() > 100) {
            return a.length();
        }
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }

    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
