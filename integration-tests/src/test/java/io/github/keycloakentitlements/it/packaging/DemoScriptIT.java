package io.github.keycloakentitlements.it.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("once")
class DemoScriptIT {
    private static final String DEMO =
            KeycloakServer.CHECKOUT.root().resolve("demo").toString();

    @Test
    void aTakenPortGetsAClearMessageBeforeAnythingIsBuilt() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Programs.Result result = Programs.run("", DEMO, "--once", "--port", Integer.toString(taken.getLocalPort()));

            assertThat(result.status()).isEqualTo(2);
            assertThat(result.output())
                    .startsWith("demo: port " + taken.getLocalPort() + " is already in use")
                    .contains("--port");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--port=0, from 1 to 65535",
        "--port=65536, from 1 to 65535",
        "--port, needs a number",
        "--twice, usage:"
    })
    void aBadArgumentIsNamed(String argument, String message) {
        assertThat(Programs.run("", DEMO, argument))
                .matches(result -> result.status() == 2 && result.output().contains(message));
    }
}
