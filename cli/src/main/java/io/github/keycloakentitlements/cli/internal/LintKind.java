package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.cli.internal.serve.ServeCommand;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.arpa2.internal.Rules;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.SiteNode;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TitleLine;
import io.github.keycloakentitlements.policy.site.Site;
import java.nio.file.Path;
import java.util.List;

/** The kinds of file that {@code lint} reads. */
enum LintKind {
    REALM,
    SITE,
    CAS,
    ARPA2,
    HUB;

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

    /** The faults, each starting with the file's name. Only a realm export can have more than one. */
    List<String> faults(Path file, String text) {
        switch (this) {
            case REALM -> {
                return LintRealm.faults(TitleLine.ABOVE_DATA.removeFrom(text)).stream()
                        .map(fault -> file + ": " + fault)
                        .toList();
            }
            case SITE -> {
                Site.parse(text, file.toString());
                ServeCommand.checkSection(SiteNode.parse(text, file.toString()));
            }
            case CAS -> CasPolicy.parse(TitleLine.ABOVE_DATA.removeFrom(text));
            case ARPA2 -> Rules.parseFile(TitleLine.ABOVE_RULES.removeFrom(text));
            case HUB -> StoredSpecification.parseFile(text);
        }
        return List.of();
    }
}
