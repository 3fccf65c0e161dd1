package io.github.keycloakentitlements.benchmarks.internal.load;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one client's tokens must say of one person: all that their groups give, and nothing more. */
record ExpectedClaims(Member member, Client client) {
    private static final Pattern TEAM = Pattern.compile("(files|documents|hub|project)-\\d+");

    void check(Claims claims, boolean isAccessToken) {
        List<Team> granting = member.teams().stream()
                .filter(team -> client != Client.NO_MAPPER && team.kind() != Team.Kind.PROJECT)
                .toList();
        same(Client.CLAIM, claims.strings(Client.CLAIM), granting.stream().map(Team::entitlement));
        if (!client.hasAllMappers()) {
            return;
        }
        namesTeams(claims, "cas_policy", Team.Kind.FILES);
        namesTeams(claims, "arpa2_access", Team.Kind.DOCUMENTS);
        namesTeams(claims, "hub_capabilities", Team.Kind.HUB);
        namesTeams(claims, "fabric_role", Team.Kind.PROJECT);
        if (isAccessToken) {
            namesTeams(claims, "scope", Team.Kind.FILES);
        }
        same(
                "wlcg.groups",
                Json.strings(claims.asMap().get("wlcg.groups")),
                granting.stream()
                        .flatMap(team -> Stream.of(team.path(), "/" + team.parent()))
                        .distinct());
        same(
                "fabric_project",
                claims.strings("fabric_project"),
                Stream.concat(
                        namesOf(Team.Kind.PROJECT), member.leads() ? Stream.of(Member.OWN_PROJECT) : Stream.of()));
    }

    private void namesTeams(Claims claims, String claim, Team.Kind kind) {
        String text = Json.print(claims.asMap().get(claim));
        same(claim, TEAM.matcher(text).results().map(match -> match.group()).toList(), namesOf(kind));
    }

    private Stream<String> namesOf(Team.Kind kind) {
        return member.teams().stream().filter(team -> team.kind() == kind).map(Team::name);
    }

    private void same(String claim, List<String> found, Stream<String> expected) {
        List<String> wanted = expected.sorted().toList();
        if (!found.stream().sorted().toList().equals(wanted)) {
            throw new IllegalStateException("%s of %s at the client %s has %s, and should have %s"
                    .formatted(claim, member.username(), client.id(), quote(found), quote(wanted)));
        }
    }
}
