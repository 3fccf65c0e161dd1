package io.github.keycloakentitlements.benchmarks.internal.cluster;

import io.github.keycloakentitlements.policy.Claims;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Something that is given to the user and taken away again, once in each round. */
enum Change {
    MEMBERSHIP("A membership") {
        @Override
        void make(Node node, int round, boolean given) throws IOException, InterruptedException {
            node.change(given ? "PUT" : "DELETE", "/admin/realms/cluster/users/watched/groups/guests", Map.of());
        }

        @Override
        boolean isIn(Claims token, int round) {
            return hasCapability(token, "disk:act:read");
        }
    },
    GRANT("A grant") {
        @Override
        void make(Node node, int round, boolean given) throws IOException, InterruptedException {
            List<String> grants = List.of(given ? "vm:act:write" : "vm:act:read");
            node.change(
                    "PUT",
                    "/admin/realms/cluster/groups/team",
                    Map.of("name", "team", "attributes", Map.of("entitlements.capability", grants)));
        }

        @Override
        boolean isIn(Claims token, int round) {
            return hasCapability(token, "vm:act:write");
        }
    },
    PROJECT("A lead's project") {
        @Override
        void make(Node node, int round, boolean given) throws IOException, InterruptedException {
            if (given) {
                node.change("POST", "/realms/cluster/fabric/projects", Map.of("name", "p" + round));
            } else {
                node.change("DELETE", "/realms/cluster/fabric/projects/p" + round, Map.of());
            }
        }

        @Override
        boolean isIn(Claims token, int round) {
            return token.strings("fabric_project").contains("p" + round);
        }
    };

    private final String subject;

    Change(String subject) {
        this.subject = subject;
    }

    String subject() {
        return subject;
    }

    abstract void make(Node node, int round, boolean given) throws IOException, InterruptedException;

    abstract boolean isIn(Claims token, int round);

    private static boolean hasCapability(Claims token, String capability) {
        return token.strings("eduperson_entitlement")
                .contains("urn:example:ri.org:res:" + capability + "#login.ri.example");
    }
}
