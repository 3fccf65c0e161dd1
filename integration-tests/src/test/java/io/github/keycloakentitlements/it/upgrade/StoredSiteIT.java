package io.github.keycloakentitlements.it.upgrade;

import static io.github.keycloakentitlements.it.upgrade.FormatOneRealm.FIXTURES;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.Programs;
import io.github.keycloakentitlements.policy.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A site file that was written for the first release still means what it meant. */
@Tag("once")
class StoredSiteIT {
    @ParameterizedTest
    @ValueSource(strings = {"site", "issuers"})
    void itGivesTheSameDecisions(String name) throws IOException {
        Path cases = FIXTURES.resolve(name + ".jsonl");

        Programs.Result result = Programs.run(
                "",
                "env",
                "PORTAL_SECRET=unused",
                System.getProperty("java.home") + "/bin/java",
                "-jar",
                KeycloakServer.CHECKOUT.cliJar().toString(),
                "test",
                "--site=" + FIXTURES.resolve(name + ".yaml"),
                cases.toString());

        assertThat(result.output().lines())
                .containsExactly(Files.readAllLines(cases).size() + " passed, 0 failed");
    }

    @Test
    void itNamesTheSameIssuerAndAsksItInTheSameWay() {
        Site site = Site.read(FIXTURES.resolve("site.yaml"));

        assertThat(site.issuer()).contains("https://login.example.org/realms/ri");
        assertThat(site.audience()).contains("portal");
        assertThat(site.allowsPlainHttp()).isTrue();
        assertThat(site.introspection())
                .contains(
                        new Site.Introspection("portal", "PORTAL_SECRET", false, Optional.of(Duration.ofSeconds(30))));
    }

    @Test
    void lintWhichAlsoReadsForwardAuthFindsNoFault() {
        Programs.Result lint =
                Programs.cli("", "lint", FIXTURES.resolve("site.yaml").toString());

        assertThat(lint.status()).as(lint.output()).isZero();
    }
}
