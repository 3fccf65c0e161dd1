package io.github.keycloakentitlements.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.verifier.internal.FootprintProbe;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The caches' bounds, against a real heap. */
@Tag("forks")
class HeapTest {
    /** If they were all kept, the default ones would fill the heap several times. For a million, give {@code -Dtokens=1000000 -Dgrants=20}. */
    @Test
    void distinctTokensPassThroughASmallHeap() throws Exception {
        int tokens = Integer.getInteger("tokens", 5000);

        assertThat(ForkedJvm.run(
                        Flood.class,
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-Dtokens=" + tokens,
                        "-Dgrants=" + Integer.getInteger("grants", 300)))
                .containsExactly(tokens + " permitted");
    }

    /** References are at their widest here, as in a heap of over 32 GB. */
    @Test
    void noEntryTakesMoreThanItIsWeighedAt() throws Exception {
        List<String> lines = ForkedJvm.run(
                FootprintProbe.class,
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0",
                "-XX:-UseCompressedOops",
                "-XX:TieredStopAtLevel=1");

        assertThat(lines)
                .hasSizeGreaterThan(20)
                .allSatisfy(line -> assertThat(Integer.parseInt(line.split("%")[0]))
                        .as(line)
                        .isBetween(1, 100));
    }

    static final class Flood {
        private Flood() {}

        public static void main(String[] arguments) throws Exception {
            Namespace ri = Namespace.parse("urn:example:ri.org");
            List<String> grants = IntStream.range(0, Integer.getInteger("grants"))
                    .mapToObj(i -> ri + ":res:vm:disk" + i + ":act:read,write")
                    .toList();
            try (MockIssuer issuer = new MockIssuer()) {
                MockIssuerSigner signer = new MockIssuerSigner(JWSAlgorithm.ES256);
                issuer.publish(signer.key());
                Verifier verifier = issuer.verifier().namespace(ri).build();
                int permitted = 0;
                for (int i = Integer.getInteger("tokens"); i > 0; i--) {
                    Access access = verifier.verify(signer.sign(issuer.claims("jti", "t" + i, "entitlements", grants)));
                    permitted += access.can("read", ri.resource("vm", "disk0")).permitted() ? 1 : 0;
                }
                System.out.println(permitted + " permitted");
            }
        }
    }
}
