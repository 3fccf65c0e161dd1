package io.github.keycloakentitlements.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.Request;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class OwnLanguageTest {
    @AutoClose
    private final MockIssuer issuer = new MockIssuer();

    @Test
    void aServiceCanBringALanguageOfItsOwn() throws VerificationException {
        Access access =
                issuer.verifier().language(new RoomLanguage()).build().verify(issuer.token("rooms", List.of("lab")));

        assertThat(access.decide(Request.of("enter", "room", "lab")).permitted())
                .isTrue();
        assertThat(access.decide(Request.of("enter", "room", "vault")).permitted())
                .isFalse();
        assertThat(access.decide(Rooms.class, rooms -> rooms.canEnter("lab")).permitted())
                .isTrue();
        assertThat(access.explain()).extracting(Explanation::language).containsExactly("Rooms");
    }

    private record Rooms(List<String> held) implements Grants {
        Decision canEnter(String room) {
            return held.contains(room) ? Decision.permit(() -> "held") : Decision.deny(() -> "not held");
        }

        @Override
        public Decision decide(Request request) {
            return canEnter(request.resourceId());
        }

        @Override
        public Explanation explain() {
            return new Explanation("Rooms", held, List.of());
        }
    }

    private record RoomLanguage() implements Language<Rooms> {
        @Override
        public Class<Rooms> grantsType() {
            return Rooms.class;
        }

        @Override
        public Set<String> resourceTypes() {
            return Set.of("room");
        }

        @Override
        public Rooms read(Claims claims) {
            return new Rooms(claims.strings("rooms"));
        }
    }
}
