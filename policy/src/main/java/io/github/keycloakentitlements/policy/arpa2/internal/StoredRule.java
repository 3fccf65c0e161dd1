package io.github.keycloakentitlements.policy.arpa2.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The syntax of the group attribute {@code entitlements.arpa2}: a rule, a space and a name, which starts at the first
 * word with a leading slash and may hold spaces.
 */
public final class StoredRule {
    public static final String ATTRIBUTE = "entitlements.arpa2";

    private static final Pattern BEFORE_NAME = Pattern.compile("[ \t]/");
    private static final Selector ANYONE = Selector.parse("@.");

    private final AccessName name;
    private final List<Clause> clauses;
    private final boolean forMember;

    private StoredRule(AccessName name, List<Clause> clauses, boolean forMember) {
        this.name = name;
        this.clauses = clauses;
        this.forMember = forMember;
    }

    public static StoredRule parse(String stored) {
        InputLimit.GRANT.requireLength(stored, "the grant");
        String text = Text.trim(stored);
        Matcher split = BEFORE_NAME.matcher(text);
        try {
            if (!split.find()) {
                throw new InvalidInputException("expected a rule, a space and a name, as %RW //products/Food/");
            }
            String rule = text.substring(0, split.start());
            String name = text.substring(split.start() + 1);
            if (name.chars().anyMatch(Character::isISOControl)) {
                throw new InvalidInputException("the name holds a line break or another control character");
            }
            List<String> words = RuleParser.words(rule);
            if (words.stream().noneMatch(word -> word.startsWith("%"))) {
                throw new InvalidInputException("the rule has no %rights");
            }
            boolean forMember = words.stream().noneMatch(word -> word.startsWith("~"));
            return new StoredRule(
                    new AccessName(name).requireOwnRules(),
                    RuleParser.parse(forMember ? "~" + ANYONE + " " + rule : rule, Optional.empty()),
                    forMember);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(quote(text) + ": " + e.getMessage(), e);
        }
    }

    public AccessName name() {
        return name;
    }

    public List<Identity> actors() {
        return clauses.stream()
                .flatMap(clause -> clause.actor().stream())
                .distinct()
                .toList();
    }

    /** The clauses as a member of the group holds them: a rule with no selector has that member's. */
    public List<Clause> clausesOf(Identity member) {
        return forMember
                ? clauses.stream()
                        .map(clause -> new Clause(Selector.only(member), clause.rights(), clause.actor()))
                        .toList()
                : clauses;
    }
}
