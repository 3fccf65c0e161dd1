package io.github.keycloakentitlements.ftp.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.verifier.MockIssuer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class FtpMainTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --root @/none --site @/site.yaml                       | is not a folder
            --root @ --site @/none.yaml                            | none.yaml: no such file
            --root @ --site @/empty.yaml                           | has no issuer
            --root @ --site @/site.yaml --host ftp://a/            | is not a host
            --root @ --site @/site.yaml --passive-ports 9-1        | is not a range
            --root @ --site @/site.yaml --key-store @/site.yaml    | is not a PKCS #12 key store
            --root @ --site @/site.yaml                            | cannot listen on 127.0.0.1
            """)
    void badArgumentsStopItWithTheCause(String arguments, String cause) throws IOException {
        try (MockIssuer issuer = new MockIssuer();
                ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(folder.resolve("site.yaml"), "issuer: " + issuer.url() + "\naudience: files");
            Files.writeString(folder.resolve("empty.yaml"), "{}");
            StringWriter errors = new StringWriter();

            int status = FtpMain.commandLine(Map.of("ENTITLEMENTS_KEY_STORE_PASSWORD", "secret"))
                    .setErr(new PrintWriter(errors, true))
                    .execute(Stream.of((arguments + " --port " + taken.getLocalPort()).split(" "))
                            .map(word -> word.replace("@", folder.toString()))
                            .toArray(String[]::new));

            assertThat(status).isEqualTo(2);
            assertThat(errors.toString()).startsWith("entitlements-ftp: ").contains(cause);
        }
    }
}
