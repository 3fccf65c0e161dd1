package io.github.keycloakentitlements.benchmarks.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/** A person of the benchmark's realm. A lead has created the project {@link #OWN_PROJECT}, and is not in it. */
record Member(String username, List<Team> teams, boolean leads) {
    static final String OWN_PROJECT = "own";

    /** Many people in the same 10 groups. */
    static final List<Member> CROWD = IntStream.range(0, 300)
            .mapToObj(number -> new Member("person-" + number, plain(10).teams(), false))
            .toList();

    /** In groups that hold one capability each. */
    static Member plain(int groups) {
        return new Member(
                "plain-" + groups,
                IntStream.range(0, groups)
                        .mapToObj(number -> new Team(Team.Kind.PLAIN, number))
                        .toList(),
                false);
    }

    /** In groups of the other four kinds, in turn. */
    static Member mixed(int groups) {
        List<Team.Kind> kinds = List.of(Team.Kind.FILES, Team.Kind.DOCUMENTS, Team.Kind.HUB, Team.Kind.PROJECT);
        return new Member(
                "mixed-" + groups,
                IntStream.range(0, groups)
                        .mapToObj(number -> new Team(kinds.get(number % kinds.size()), number))
                        .toList(),
                false);
    }

    static Member lead() {
        return new Member("lead", mixed(10).teams(), true);
    }

    String id() {
        return UUID.nameUUIDFromBytes(username.getBytes(UTF_8)).toString();
    }

    Map<String, Object> representation() {
        List<String> groups = new ArrayList<>(teams.stream().map(Team::path).toList());
        if (leads) {
            groups.add("/fabric/project-leads");
        }
        return Map.of(
                "id",
                id(),
                "username",
                username,
                "enabled",
                true,
                "firstName",
                username,
                "lastName",
                "Example",
                "email",
                username + "@example.org",
                "emailVerified",
                true,
                "attributes",
                Map.of("did", List.of("did:example:" + username)),
                "credentials",
                List.of(Map.of("type", "password", "value", username)),
                "groups",
                groups);
    }
}
