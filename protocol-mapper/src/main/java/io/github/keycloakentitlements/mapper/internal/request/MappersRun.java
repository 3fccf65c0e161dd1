package io.github.keycloakentitlements.mapper.internal.request;

import java.util.List;
import java.util.Objects;
import org.keycloak.models.KeycloakSession;

/** Our mappers that Keycloak called for the latest token or answer of this request, by their providers' ids. */
public record MappersRun(List<String> ids) {
    private static final MappersRun NONE = new MappersRun(List.of());

    public MappersRun {
        ids = List.copyOf(ids);
    }

    public static MappersRun in(KeycloakSession session) {
        return Objects.requireNonNullElse(session.getAttribute(MappersRun.class.getName(), MappersRun.class), NONE);
    }

    public void noteIn(KeycloakSession session) {
        session.setAttribute(MappersRun.class.getName(), this);
    }
}
