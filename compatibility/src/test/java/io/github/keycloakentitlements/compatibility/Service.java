package io.github.keycloakentitlements.compatibility;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Arpa2Language;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Rights;
import io.github.keycloakentitlements.policy.cas.FileOperation;
import io.github.keycloakentitlements.policy.cas.FilePath;
import io.github.keycloakentitlements.policy.cas.FileRight;
import io.github.keycloakentitlements.policy.fabric.Role;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.hub.HubRequest;
import io.github.keycloakentitlements.policy.hub.Operation;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.VerificationException;
import io.github.keycloakentitlements.verifier.Verifier;
import java.time.Duration;
import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;

/**
 * A service as a user of the first release wrote it, which the tests compile against each release. It reads a token a
 * line, and prints what the bearer may do.
 */
public final class Service {
    private static final Namespace NAMESPACE = Namespace.parse("urn:example:example-ri.org");

    private Service() {}

    public static void main(String[] arguments) throws VerificationException {
        Verifier verifier = Verifier.forIssuer(arguments[0])
                .audience("service")
                .namespace(NAMESPACE)
                .language(Arpa2Language.forDomain(new Domain("example.org")))
                .timeout(Duration.ofMinutes(1))
                .build();
        for (Scanner tokens = new Scanner(System.in); tokens.hasNext(); ) {
            Map<String, Decision> decisions = ask(verifier.verify(tokens.next()));
            decisions.values().removeIf(decision -> !decision.permitted());
            System.out.println("may " + decisions.keySet());
        }
    }

    private static Map<String, Decision> ask(Access access) {
        Map<String, Decision> decisions = new TreeMap<>();
        decisions.put("aarc-create", access.can("create", NAMESPACE.resource("vm_dashboard", "storage")));
        decisions.put("aarc-edit", access.can("edit", NAMESPACE.resource("wiki")));
        decisions.put("fabric-owner", access.has(Role.parse("projectOwner:optics")));
        decisions.put("fabric-read", access.decide(Request.of("read", "project", "optics")));
        decisions.put("fabric-lapsed", access.has(Role.parse("projectMember:lapsed")));
        decisions.put("file-read", access.can(FileOperation.of(FileRight.READ, FilePath.parse("/store/a"))));
        decisions.put(
                "file-delete", access.can(FileOperation.of(FileRight.DELETE, FilePath.parse("/store/scratch/a"))));
        decisions.put("arpa2-read", access.can(Rights.parse("R"), new AccessName("//products/Food/")));
        decisions.put("arpa2-write", access.can(Rights.parse("W"), new AccessName("//products/Food/")));
        decisions.put("hub-photo", access.can(reading("photos/a")));
        decisions.put("hub-private", access.can(reading("photos/private/a")));
        return decisions;
    }

    private static HubRequest reading(String path) {
        return HubRequest.of(Operation.READ, HubPath.parse("did:example:carol/" + path));
    }
}
