package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.cli.internal.serve.ServeCommand;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.internal.Rules;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.cas.FileGrant;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.JsonPlaces;
import io.github.keycloakentitlements.policy.internal.SiteNode;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TitleLine;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.policy.site.internal.Slips;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of file that {@code lint} reads. */
enum LintKind {
    REALM,
    SITE,
    CAS,
    ARPA2,
    HUB;

    private static final int MOST_SLIPS = 100;

    /** By the file's name, else by how its text starts. */
    static LintKind of(Path file, String text) {
        String name = Text.asciiLowerCase(file.toString());
        if (name.endsWith(".yaml") || name.endsWith(".yml")) {
            return SITE;
        }
        String content = TitleLine.ABOVE_DATA.removeFrom(text);
        int first = content.chars()
                .filter(letter -> !Character.isWhitespace(letter))
                .findFirst()
                .orElse(0);
        if (name.endsWith(".json") || first == '[') {
            return first == '{' && LintRealm.isExport(content) ? REALM : HUB;
        }
        if (name.endsWith(".cas") || first == '{') {
            return CAS;
        }
        if (name.endsWith(".arpa2") || first == '~') {
            return ARPA2;
        }
        throw new InvalidInputException(
                "cannot tell what kind of file this is: give --as realm, site, cas, arpa2 or hub");
    }

    /** The faults, each starting with the file's name. */
    List<String> faults(Path file, String text, boolean slips) {
        return faultsIn(file, text, slips).map(fault -> file + ": " + fault).toList();
    }

    private Stream<String> faultsIn(Path file, String text, boolean slips) {
        switch (this) {
            case REALM -> {
                return LintRealm.faults(TitleLine.ABOVE_DATA.removeFrom(text), slips).stream();
            }
            case SITE -> {
                Site.parse(text, file.toString());
                ServeCommand.checkSection(SiteNode.parse(text, file.toString()));
            }
            case CAS -> {
                String policy = TitleLine.ABOVE_DATA.removeFrom(text);
                List<FileGrant> rights = CasPolicy.parse(policy).grants();
                return slipsIn(
                        StoredFileRight.ATTRIBUTE,
                        slips ? rights : List.of(),
                        at -> StoredFileRight.lineOf(rights.get(at), policy));
            }
            case ARPA2 -> {
                String rules = TitleLine.ABOVE_RULES.removeFrom(text);
                Rules.parseFile(rules);
                return slips ? slipsInRules(rules.lines().toList()) : Stream.empty();
            }
            case HUB -> {
                List<StoredSpecification> all = StoredSpecification.parseFile(text);
                return slipsIn(
                        StoredSpecification.ATTRIBUTE,
                        slips ? all : List.of(),
                        at -> JsonPlaces.lineOfItem(TitleLine.ABOVE_DATA.removeFrom(text), at));
            }
        }
        return Stream.empty();
    }

    private static Stream<String> slipsIn(String attribute, List<?> grants, IntUnaryOperator lineOf) {
        return IntStream.range(0, grants.size())
                .boxed()
                .flatMap(at -> Slips.in(attribute, grants.get(at).toString(), Set.of())
                        .map(slip -> slipAt(lineOf.applyAsInt(at), slip))
                        .stream())
                .limit(MOST_SLIPS);
    }

    private static Stream<String> slipsInRules(List<String> lines) {
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(at -> Stream.of(lines.get(at).split("\0", -1))
                        .flatMap(rule -> Slips.inRule(rule).stream())
                        .map(slip -> slipAt(at + 1, slip)))
                .limit(MOST_SLIPS);
    }

    private static String slipAt(int line, String slip) {
        return "line " + line + ": " + LintRealm.SLIP + slip;
    }
}
