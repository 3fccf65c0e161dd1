package io.github.keycloakentitlements.policy.internal;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Notices a slip of the pen in a key whose absence would lift a restriction. */
public final class Spelling {
    private static final Pattern UNSEEN = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** A word of this length is still known with two slips in it. */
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
            near = isNear(meant.get(i), typed.get(i), meant.get(i).length() < LONG_WORD ? 1 : 2);
        }
        return near;
    }

    /** Whether the two become the same when each loses at most so many letters. */
    private static boolean isNear(String meant, String typed, int letters) {
        return Math.abs(typed.length() - meant.length()) <= letters
                && !Collections.disjoint(shortened(meant, letters), shortened(typed, letters));
    }

    private static Set<String> shortened(String word, int letters) {
        Set<String> forms = new HashSet<>(Set.of(word));
        for (int i = 0; letters > 0 && i < word.length(); i++) {
            forms.addAll(shortened(word.substring(0, i) + word.substring(i + 1), letters - 1));
        }
        return forms;
    }
}
