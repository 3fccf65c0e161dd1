package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.hub.Examples.issued;
import static io.github.keycloakentitlements.policy.hub.Examples.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Specifications for whoever holds a key. The thumbprints were worked out with Python's cryptography package. */
class KeyHoldersTest {
    private enum Key {
        RSA(
                "MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAoi7RsYPQXk8e1KfRROi9VU7YyTQ9xyACUNPGQwwwkPVYCCQmJml56u"
                        + "aiyKSwVnLI+w4AruZzXjnFTYvmr2jBx7CXd9RnvwIKlo6OUnan8dymMVWGX5zl9JrFmWTAOpTt8hGFVeL1QKw4IMqfZXIbqBgI"
                        + "bcKXi/xXWTq4UQ+O5Gc17L6nZSa+rop2De9upP9qimGHXg5BHySL8anrGBrW9ZqmvFVObgAdw82/A64ht+vR5EPHITKMPevXQx"
                        + "jFwelV+KdmUPAeM5uCPJGs1nowLWIpc+SzVpFpifQ1bv0lpQ/yQUuncbrYCPSTJ6smYkZtaD+KktKS1LBjz8Jl1gEzWwIDAQAB",
                "I-EQziIWngdRJEMkCOKe-YjfkTQ5mgRncpB40NdHvVU"),
        /** Its x starts with a zero byte, and its y with a one bit. */
        P256(
                "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEABUPbDQlNDPVW+midMtiKFwjvI7ood3Be5Zj5Elb7aad4X8NcUARMIJj6wWn2H"
                        + "wJDLy6XhqVgxdG6dNZpX/9Iw==",
                "SS5wYkpQecnBu87I7mRbfv9i1sMFlvKrv3xO89Cms9c"),
        P521(
                "MIGbMBAGByqGSM49AgEGBSuBBAAjA4GGAAQABJsd/rnUa/vFj3sB1/SIxJBCuU5iY5sB4AdAByO01QVZsOPLMKAvhi2CAvSZ4g"
                        + "4pyCOJLoMgoUqBgjooSIjk6EgBWR0tyhH/r/TzWniryvpea+Nge/37wUZx+KOqkzoMkVQs/0g0wNbOTsyTwtN2ZRtM/6Kp2ymu"
                        + "7OtgC66F0yPMKPU=",
                "p_tT3KbclcGQhgQRRXh4ktcDuTHo1s69ba0Lao_LUlQ"),
        UNREADABLE("AAAA", "none");

        final String document;
        final String thumbprint;

        Key(String base64, String thumbprint) {
            this.document = "{'authenticationCredential':[{'publicKeyPem':'-----BEGIN PUBLIC KEY-----" + base64
                    + "-----END PUBLIC KEY-----'}]}";
            this.thumbprint = thumbprint;
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNREADABLE")
    void aDenialForAKeyStopsItsHolderAlone(Key denied) {
        List<?> specifications =
                issued("{'path':'a','allow':'R'}", "{'did':" + denied.document + ",'path':'a','deny':'R'}");

        assertThat(Stream.of(Key.values()).filter(key -> !mayRead("did:example:kim", key, specifications)))
                .containsExactly(denied);
    }

    @Test
    void aDidThatCannotBeReadMayHaveBeenDeniedSoAKeyGivesNothing() {
        List<?> specifications = issued("{'did':" + Key.P256.document + ",'path':'a','allow':'R'}");

        assertThat(mayRead("did:example:kim", Key.P256, specifications)).isTrue();
        assertThat(mayRead("kim", Key.P256, specifications)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "P256, P256, RSA, 1",
        "P256, P256, P256, 0",
        "P256, RSA, P521, 0",
        "UNREADABLE, P256, RSA, 0",
        "P256, P256, did:example:eve, 0",
        "P256, P256, did:other:*, 0",
        "did:example:*, did:example:*, did:example:k*, 0",
        "did:example:kim, did:example:kim, did:other:*, 1"
    })
    void aCallbackIsSilentIfItsSubscriberMayBeSomeoneWhoIsDenied(
            String subscriber, String allowed, String denied, int fired) {
        Listing listing = Listing.parse(Json.print(issued(
                "{'did':" + grantee(subscriber)
                        + ",'path':'a','ext':{'callbacks':[{'event':'updated','uri':'https://x.example/'}]}}",
                "{'did':" + grantee(allowed) + ",'path':'a','allow':'R'}",
                "{'did':" + grantee(denied) + ",'path':'a','deny':'R'}")));

        assertThat(listing.triggeredBy(request(Operation.UPDATE, "a"))).hasSize(fired);
    }

    private static String grantee(String name) {
        return name.startsWith("did:") ? "'" + name + "'" : Key.valueOf(name).document;
    }

    private static boolean mayRead(String did, Key proven, List<?> specifications) {
        return HubLanguage.standard()
                .read(Claims.of(Map.of(
                        "did", did, "cnf", Map.of("jkt", proven.thumbprint), "hub_capabilities", specifications)))
                .can(request(Operation.READ, "a"))
                .permitted();
    }
}
