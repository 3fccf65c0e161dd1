package io.github.keycloakentitlements.policy.hub.internal;

/** Text in which {@code ?} is one character and {@code *} any run. Matching takes at most the product of the lengths. */
record Glob(String text) implements Comparable<Glob> {
    static boolean hasWildcard(String text) {
        return text.indexOf('*') >= 0 || text.indexOf('?') >= 0;
    }

    /** What stands before the first wildcard. */
    String prefix() {
        int end = 0;
        while (end < text.length() && text.charAt(end) != '*' && text.charAt(end) != '?') {
            end++;
        }
        return text.substring(0, end);
    }

    /** What stands after the last wildcard. */
    String suffix() {
        return text.substring(Math.max(text.lastIndexOf('*'), text.lastIndexOf('?')) + 1);
    }

    boolean matches(String candidate, Steps steps) {
        int taken = 1;
        int inText = 0;
        int inCandidate = 0;
        int afterStar = -1;
        int starEnd = 0;
        while (inCandidate < candidate.length()) {
            taken++;
            int wanted = inText < text.length() ? text.codePointAt(inText) : -1;
            int found = candidate.codePointAt(inCandidate);
            if (wanted == '*') {
                afterStar = ++inText;
                starEnd = inCandidate;
            } else if (wanted == '?' || wanted == found) {
                inText += Character.charCount(wanted);
                inCandidate += Character.charCount(found);
            } else if (afterStar >= 0) {
                inText = afterStar;
                starEnd += Character.charCount(candidate.codePointAt(starEnd));
                inCandidate = starEnd;
            } else {
                steps.take(taken);
                return false;
            }
        }
        while (text.startsWith("*", inText)) {
            inText++;
            taken++;
        }
        steps.take(taken);
        return inText == text.length();
    }

    /** Keeps a map quick with globs that share a hash code. */
    @Override
    public int compareTo(Glob other) {
        return text.compareTo(other.text);
    }
}
