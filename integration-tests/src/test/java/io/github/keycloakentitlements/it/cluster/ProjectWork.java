package io.github.keycloakentitlements.it.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fabric.Portal;
import io.github.keycloakentitlements.it.fixture.Http;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** An operator who sets up project after project, and notes how far each was acknowledged. */
final class ProjectWork {
    static final String OPERATOR = "operator";
    static final String STAYER = "stayer";
    static final String LEAVER = "leaver";

    enum Step {
        CREATE,
        ADD_LEAVER,
        ADD_STAYER,
        TAG,
        REMOVE_LEAVER
    }

    private final String leaverId;
    private final AtomicInteger projects = new AtomicInteger();
    private final Map<String, Step> acknowledged = new ConcurrentHashMap<>();
    private volatile boolean failuresAreExpected;

    ProjectWork(String leaverId) {
        this.leaverId = leaverId;
    }

    void setUpOne(Portal portal) {
        String project = "load-" + projects.incrementAndGet();
        for (Step step : Step.values()) {
            if (!isAcknowledged(portal, project, step)) {
                return;
            }
            acknowledged.put(project, step);
        }
    }

    void expectFailures() {
        failuresAreExpected = true;
    }

    boolean expectsFailures() {
        return failuresAreExpected;
    }

    List<String> projectsPast(Step step) {
        return acknowledged.keySet().stream()
                .filter(project -> acknowledged.get(project).compareTo(step) >= 0)
                .toList();
    }

    private boolean isAcknowledged(Portal portal, String project, Step step) {
        try {
            Http.Reply reply = call(portal, project, step);
            if (failuresAreExpected && reply.status() >= 500) {
                return false;
            }
            reply.ok();
            return true;
        } catch (IllegalStateException e) {
            assertThat(e).hasCauseInstanceOf(IOException.class);
            assertThat(failuresAreExpected).as("%s", e).isTrue();
            return false;
        }
    }

    private Http.Reply call(Portal portal, String project, Step step) {
        String members = "/" + project + "/members";
        return switch (step) {
            case CREATE -> portal.create(OPERATOR, project);
            case ADD_LEAVER -> portal.add(OPERATOR, members, LEAVER);
            case ADD_STAYER -> portal.add(OPERATOR, members, STAYER);
            case TAG -> portal.call(OPERATOR, "PUT", "/" + project + "/tags", Map.of("tags", List.of(project)));
            case REMOVE_LEAVER -> portal.call(OPERATOR, "DELETE", members + "/" + leaverId, null);
        };
    }
}
