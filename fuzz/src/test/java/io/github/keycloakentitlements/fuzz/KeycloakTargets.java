package io.github.keycloakentitlements.fuzz;

import static io.github.keycloakentitlements.fuzz.Laws.printsBack;
import static io.github.keycloakentitlements.fuzz.Laws.require;
import static io.github.keycloakentitlements.fuzz.Laws.requireEqual;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.api.internal.csv.GrantTable;
import io.github.keycloakentitlements.api.internal.grants.Exact;
import io.github.keycloakentitlements.api.internal.grants.PastedText;
import io.github.keycloakentitlements.mapper.internal.groups.GroupPath;
import io.github.keycloakentitlements.policy.site.internal.StoredGrants;
import java.util.List;

/** What an administrator types, pastes or uploads. */
final class KeycloakTargets {
    private KeycloakTargets() {}

    static List<Target> all() {
        return List.of(
                Target.ofText("group-path", List.of("/", "/vo/a~/b/c~~"), printsBack(GroupPath::parse)),
                Target.ofText(
                        "pasted-grants",
                        List.of(
                                "vm:act:read\n\nvm:disk",
                                "read /a/*",
                                "%RW //v/a",
                                LanguageTargets.CAS_POLICY,
                                LanguageTargets.HUB_FILE),
                        KeycloakTargets::pasted),
                Target.ofText(
                        "csv",
                        List.of(
                                "group,attribute,value\r\n/vo,entitlements.cas,\"read,lookup /a\"\r\n",
                                "Title\nValue;Group;Attribute\n\n'=1;/vo;entitlements.role\n"),
                        KeycloakTargets::table));
    }

    /** A text gives grants or errors, and each grant is one that the mappers read. */
    private static boolean pasted(String text) {
        boolean accepted = false;
        for (String attribute : StoredGrants.PARSERS.keySet()) {
            PastedText read = PastedText.read(attribute, text);
            require(read.grants().isEmpty() != read.errors().isEmpty(), "grants with errors, or neither");
            read.grants()
                    .forEach(grant -> StoredGrants.PARSERS
                            .get(attribute)
                            .accept(Exact.read(grant.value()).orElse(grant.value())));
            accepted |= read.errors().isEmpty();
        }
        return accepted;
    }

    /** Rows that were read are the same once exported and read again. */
    private static boolean table(String text) {
        GrantTable table = GrantTable.read(text);
        List<List<String>> rows = cellsOf(table);
        String exported = new String(GrantTable.write(rows.stream()), UTF_8).substring(1);
        requireEqual(rows, cellsOf(GrantTable.read(exported)));
        return table.errors().isEmpty();
    }

    private static List<List<String>> cellsOf(GrantTable table) {
        return table.rows().stream()
                .map(row -> List.of(row.group(), row.attribute(), row.value()))
                .toList();
    }
}
