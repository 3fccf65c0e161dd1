package io.github.keycloakentitlements.policy.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Notices a slip of the pen in a key whose absence would lift a restriction. */
public final class Spelling {
    private static final Pattern UNSEEN = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private static final int LONG_WORD = 10;

    private Spelling() {}

    /**
     * Whether the text differs from the lower-case key, but only by case, accents, blanks, what stands between the
     * words, or a letter or two in each word.
     */
    public static boolean isSlipFor(String key, String text) {
        if (text.equals(key)) {
            return false;
        }
        List<String> meant = words(key);
        List<String> typed = words(text);
        return isNear(key, Text.asciiLowerCase(text.strip()), 1)
                || isNear(String.join("", meant), String.join("", typed), 1)
                || isNearWordByWord(meant, typed);
    }

    /** How many slips the word may have and still be known. */
    static int slipsIn(String word) {
        return word.length() < LONG_WORD ? 1 : 2;
    }

    private static List<String> words(String text) {
        String plain =
                UNSEEN.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return SEPARATORS
                .splitAsStream(Text.asciiLowerCase(plain))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static boolean isNearWordByWord(List<String> meant, List<String> typed) {
        boolean near = meant.size() == typed.size();
        for (int i = 0; near && i < meant.size(); i++) {
            near = isNear(meant.get(i), typed.get(i), slipsIn(meant.get(i)));
        }
        return near;
    }

    /** Whether the two become the same when each loses at most so many letters. The first may have capitals. It allocates nothing. */
    static boolean isNear(String meant, String typed, int letters) {
        return Math.abs(typed.length() - meant.length()) <= letters && agree(meant, 0, letters, typed, 0, letters);
    }

    private static boolean agree(
            String meant, int inMeant, int meantMayLose, String typed, int inTyped, int typedMayLose) {
        int i = inMeant;
        int j = inTyped;
        while (i < meant.length() && j < typed.length() && Character.toLowerCase(meant.charAt(i)) == typed.charAt(j)) {
            i++;
            j++;
        }
        if (i == meant.length() || j == typed.length()) {
            return meant.length() - i <= meantMayLose && typed.length() - j <= typedMayLose;
        }
        return (meantMayLose > 0 && agree(meant, i + 1, meantMayLose - 1, typed, j, typedMayLose))
                || (typedMayLose > 0 && agree(meant, i, meantMayLose, typed, j + 1, typedMayLose - 1));
    }
}
