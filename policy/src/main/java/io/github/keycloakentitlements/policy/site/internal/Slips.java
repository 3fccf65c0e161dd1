package io.github.keycloakentitlements.policy.site.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.aarc.internal.CapabilitySlips;
import io.github.keycloakentitlements.policy.aarc.internal.RoleSlips;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.aarc.internal.StoredRole;
import io.github.keycloakentitlements.policy.arpa2.internal.RuleSlips;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.internal.FileRightSlips;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.fabric.internal.TagSlips;
import io.github.keycloakentitlements.policy.hub.internal.SpecificationSlips;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Why a value that the mappers can read is hardly what its writer meant. The mappers never ask: what is stored keeps its
 * meaning. New input with a slip is refused, and Health and {@code lint} point at stored ones.
 */
public final class Slips {
    /** Of the values of one group. */
    public static final String SEVERAL_EXPIRIES = "a group has one expiry, and of several only the earliest counts";

    private static final Expiry START_OF_1900 = Expiry.parse("1899-12-31");
    private static final Expiry END_OF_9999 = Expiry.parse("+10000-01-01");

    private Slips() {}

    /**
     * @param value one that the attribute's parser reads
     * @param subgroups the names of those of the value's group, as far as they are known
     */
    public static Optional<String> in(String attribute, String value, Set<String> subgroups) {
        String text = Text.trim(value);
        if (attribute.equals(StoredSpecification.ATTRIBUTE)) {
            return SpecificationSlips.in(text);
        }
        Optional<String> cause = switch (attribute) {
            case StoredCapability.ATTRIBUTE -> CapabilitySlips.in(text);
            case StoredRole.ATTRIBUTE -> RoleSlips.in(value, subgroups);
            case StoredFileRight.ATTRIBUTE -> FileRightSlips.in(text);
            case StoredRule.ATTRIBUTE -> RuleSlips.in(text);
            case TagSlips.ATTRIBUTE -> TagSlips.in(text);
            case Expiry.ATTRIBUTE -> inExpiry(Expiry.parse(text));
            default -> Optional.empty();
        };
        return cause.map(found -> quote(value) + " " + found);
    }

    /** For one rule of an ARPA2 ruleset, which has no name after it. */
    public static Optional<String> inRule(String rule) {
        return RuleSlips.inRule(Text.trim(rule)).map(found -> quote(rule) + " " + found);
    }

    /**
     * What only the neighbours of a pasted line give away.
     *
     * @param lines all of them, trimmed, with the empty ones
     * @param at the index of one that is not empty
     */
    public static Optional<String> among(String attribute, List<String> lines, int at, Set<String> subgroups) {
        String line = lines.get(at);
        boolean capability = attribute.equals(StoredCapability.ATTRIBUTE);
        boolean opensAList = at == 0 || lines.get(at - 1).isEmpty();
        if (capability && !opensAList && CapabilitySlips.isWrapped(lines.get(at - 1), line)) {
            return Optional.of(
                    quote(line) + " may be the rest of the line above: join them, or put an empty line between them");
        }
        int next = nextFilled(lines, at);
        boolean title = capability
                ? standsAbove(lines, at, CapabilitySlips::isLikeATitle)
                        || (opensAList
                                && next < lines.size()
                                && CapabilitySlips.heads(line, lines.get(next), isSetOff(lines, at)))
                : attribute.equals(StoredRole.ATTRIBUTE)
                        && opensAList
                        && !subgroups.contains(line)
                        && standsAbove(lines, at, RoleSlips::isLikeATitle);
        return title ? Optional.of(quote(line) + " looks like a title above the lines that follow") : Optional.empty();
    }

    /** A line that looks like a title is none if the very next one looks the same, or if it is the last. */
    private static boolean standsAbove(List<String> lines, int at, Predicate<String> isLikeATitle) {
        int next = nextFilled(lines, at);
        return isLikeATitle.test(lines.get(at))
                && next < lines.size()
                && (next > at + 1 || !isLikeATitle.test(lines.get(next)));
    }

    /** Text from a mail or from Word may have an empty line below every line, and then that says nothing. */
    private static boolean isSetOff(List<String> lines, int at) {
        int next = nextFilled(lines, at);
        return nextFilled(lines, -1) == at
                && next > at + 1
                && next + 1 < lines.size()
                && !lines.get(next + 1).isEmpty();
    }

    private static int nextFilled(List<String> lines, int at) {
        int next = at + 1;
        while (next < lines.size() && lines.get(next).isEmpty()) {
            next++;
        }
        return next;
    }

    private static Optional<String> inExpiry(Expiry expiry) {
        return START_OF_1900.isAfter(expiry) || expiry.isAfter(END_OF_9999)
                ? Optional.of("has a year before 1900 or after 9999")
                : Optional.empty();
    }
}
