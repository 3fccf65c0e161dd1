package io.github.keycloakentitlements.policy.arpa2.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.arpa2.Rights;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the words of one rule. */
public final class RuleParser {
    private static final Pattern BLANKS = Pattern.compile("[ \t]+");

    private final Optional<Domain> accessDomain;
    private final List<Clause> clauses = new ArrayList<>();
    private final List<Selector> run = new ArrayList<>();
    private int rightsOfRun;
    private Optional<Identity> actor = Optional.empty();

    private RuleParser(Optional<Domain> accessDomain) {
        this.accessDomain = accessDomain;
    }

    /** With no access domain, an actor may be of any. */
    public static List<Clause> parse(String rule, Optional<Domain> accessDomain) {
        RuleParser parser = new RuleParser(accessDomain);
        words(rule).forEach(parser::read);
        if (!parser.run.isEmpty() && parser.rightsOfRun == 0) {
            throw new InvalidInputException("no rights follow the selector " + quote(parser.run.get(0)));
        }
        return List.copyOf(parser.clauses);
    }

    static List<String> words(String rule) {
        InputLimit.GRANT.requireLength(rule, "the rule");
        return BLANKS.splitAsStream(rule).filter(word -> !word.isEmpty()).toList();
    }

    private void read(String word) {
        // A label must not swallow the start of what was meant as another rule.
        if (word.chars().anyMatch(letter -> Character.isISOControl(letter) || Character.isSpaceChar(letter))) {
            throw new InvalidInputException(
                    "the word " + quote(word) + " holds a control character or a special space");
        }
        String rest = word.substring(1);
        switch (word.charAt(0)) {
            case '~' -> select(Selector.parse(rest));
            case '%' -> grant(rest);
            case '=' -> setAttribute(rest);
            case '^', '#' -> {}
            default -> throw new InvalidInputException("the word " + quote(word) + " starts with none of ~ % = ^ #");
        }
    }

    private void select(Selector selector) {
        if (rightsOfRun > 0) {
            run.clear();
            rightsOfRun = 0;
        }
        run.add(selector);
    }

    private void grant(String letters) {
        if (run.isEmpty()) {
            throw new InvalidInputException("the rights " + quote("%" + letters) + " come before any ~selector");
        }
        InputLimit.RIGHTS_IN_A_ROW.require(++rightsOfRun, "the rule");
        Rights rights = letters.isEmpty() ? Clause.VISITOR : Rights.parse(letters);
        run.forEach(selector -> clauses.add(new Clause(selector, rights, actor)));
    }

    private void setAttribute(String assignment) {
        if (assignment.isEmpty() || assignment.charAt(0) < 'a' || assignment.charAt(0) > 'z') {
            throw new InvalidInputException(quote("=" + assignment) + " must have a letter from a to z after the =");
        }
        if (assignment.charAt(0) != 'g') {
            return;
        }
        Identity named = Identity.parse(assignment.substring(1));
        if (named.local().indexOf('+') <= 0) {
            throw new InvalidInputException("the actor " + quote(named) + " is not of the form scene+actor@domain");
        }
        accessDomain.ifPresent(domain -> Clause.requireActorIn(domain, named));
        actor = Optional.of(named);
    }
}
