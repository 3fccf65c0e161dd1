package io.github.keycloakentitlements.api.internal.projects;

import io.github.keycloakentitlements.api.internal.rest.Refusal;
import jakarta.ws.rs.core.Response.Status;

/** What callers can pile up, which each token of the person must then read. Simultaneous calls may pass one by a few. */
enum Quota {
    PROJECTS_OF_LEAD("a lead may create %d projects, deleted ones included; an operator can create more"),
    /** Far below the memberships at which the mappers give up, so that no owner can cost someone their other grants. */
    LISTS_OF_PERSON("a person may be on %d lists of owners and members; an operator can add them to more");

    private static final int MOST = 1_000;

    private final String rule;

    Quota(String rule) {
        this.rule = rule;
    }

    void requireRoom(int used) {
        if (used >= MOST) {
            throw new Refusal(Status.CONFLICT, "limit_reached", rule.formatted(MOST));
        }
    }
}
