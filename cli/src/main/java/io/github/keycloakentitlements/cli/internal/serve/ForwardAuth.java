package io.github.keycloakentitlements.cli.internal.serve;

import static io.github.keycloakentitlements.policy.internal.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.Verifier;
import io.github.keycloakentitlements.verifier.internal.http.Credentials;
import io.github.keycloakentitlements.verifier.internal.http.Refusal;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;

/** Tells a proxy whether to let a request through, with 200, 401, 403 or 503. The first rule that matches decides. */
record ForwardAuth(ForwardSettings settings, Verifier verifier, AuditLog log) {
    static final String PATH = "/forward-auth";

    private static final Pattern METHOD = Pattern.compile("[A-Z-]{1,40}");

    /** CGI and its heirs give a header the same name whatever punctuation stands between its words. */
    private static final Pattern OVERRIDE =
            Pattern.compile("(?i)X.(HTTP.Method(.Override)?|Method.Override|(Rewrite|Original).URL)");

    /** A proxy replaces the client's X-Auth-User with ours, but passes on these other spellings. */
    private static final Pattern LIKE_OUR_USER = Pattern.compile("(?i)(?!X-Auth-User)X.Auth.User");

    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[^!-~]|%");

    Reply answer(Request request) {
        try {
            requireProxy(request);
            requireNoMisleadingHeader(request);
            return decide(
                    request, method(request), RequestPath.parse(settings.proxy().target(request)));
        } catch (InvalidInputException e) {
            String reason = String.valueOf(e.getMessage());
            log.turnedAway(reason);
            return Reply.text(403, reason);
        } catch (Refusal refusal) {
            refusal.log();
            return new Reply(refusal.status() == 400 ? 401 : refusal.status(), refusal.headers(), "");
        }
    }

    private Reply decide(Request request, String method, RequestPath path) throws Refusal {
        for (ForwardRule rule : settings.rules()) {
            Optional<Map<String, String>> values = rule.match(method, path);
            if (values.isPresent()) {
                Access access =
                        new Credentials(request.getHeaders()::getValuesList).verify(verifier, method, () -> url(path));
                rule.requirement().enforce(access, values.get());
                return new Reply(
                        200, Map.of("X-Auth-User", escaped(access.userId().orElse(""))), "");
            }
        }
        throw new InvalidInputException("no rule covers " + method + " " + quote(path.raw()));
    }

    private void requireProxy(Request request) {
        if (!(request.getConnectionMetaData().getRemoteSocketAddress() instanceof InetSocketAddress peer
                && settings.from().test(peer.getAddress()))) {
            throw new InvalidInputException(
                    Request.getRemoteAddr(request) + " is not among the proxy's addresses (forwardAuth.from)");
        }
    }

    private String method(Request request) {
        String method = settings.proxy().method(request);
        if (!METHOD.matcher(method).matches()) {
            throw new InvalidInputException("the method must be one word in capitals");
        }
        return method;
    }

    private static void requireNoMisleadingHeader(Request request) {
        for (String header : request.getHeaders().getFieldNamesCollection()) {
            if (OVERRIDE.matcher(header).matches()
                    || LIKE_OUR_USER.matcher(header).matches()) {
                throw new InvalidInputException("the request could be read in two ways: it has the header " + header);
            }
        }
    }

    /** The Host header is the client's to choose, and would let a proof for another service pass. */
    private URI url(RequestPath path) {
        BaseUrl origin = settings.origin()
                .orElseThrow(() -> new InvalidInputException(
                        "this service takes DPoP tokens only once forwardAuth.origin is set"));
        return URI.create(origin.text() + path.raw());
    }

    private static String escaped(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> URLEncoder.encode(found.group(), UTF_8).replace("+", "%20"));
    }
}
