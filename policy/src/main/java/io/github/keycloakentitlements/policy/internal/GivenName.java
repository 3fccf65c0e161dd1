package io.github.keycloakentitlements.policy.internal;

import java.text.Normalizer;

/**
 * The name of a member of a request, to be compared with the names that are read. Anyone can send very many, so a
 * comparison allocates nothing and takes a few dozen steps.
 *
 * @param letters its letters and digits, without accents or capitals
 */
record GivenName(String text, String letters) {

    /** Over twice the length of any name that is read. */
    private static final int LONGEST = 64;

    static GivenName of(String text) {
        String plain = text.length() > LONGEST ? "" : Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder letters = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            if (Character.isLetterOrDigit(plain.charAt(i))) {
                letters.append(Character.toLowerCase(plain.charAt(i)));
            }
        }
        return new GivenName(text, letters.toString());
    }

    /** Whether it is the name but for case, accents, punctuation, blanks, and a slip, or two in a long name. */
    boolean resembles(String name) {
        return isWithin(Spelling.slipsIn(name), name);
    }

    /** Whether the two become the same when each loses at most so many letters. */
    boolean isWithin(int slips, String name) {
        return text.length() <= 2 * name.length() && Spelling.isNear(name, letters, slips);
    }
}
