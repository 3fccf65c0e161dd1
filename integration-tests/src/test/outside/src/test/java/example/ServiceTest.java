package example;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.Verifier;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ServiceTest {
    @Test
    void permitsWhatIsGrantedAndDeniesTheRest() throws Exception {
        Namespace ns = Namespace.parse("urn:example:ri.org");
        Verifier verifier = Verifier.forIssuer(System.getProperty("issuer"))
                .audience(System.getProperty("audience"))
                .namespace(ns)
                .build();

        Access access = verifier.verify(System.getProperty("token"));

        assertTrue(access.can("create", ns.resource("vm")).permitted());
        assertFalse(access.can("delete", ns.resource("vm")).permitted());
    }

    @AfterAll
    static void listTheClassPath() throws IOException {
        Files.write(
                Path.of("target/class-path.txt"),
                List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    }
}
