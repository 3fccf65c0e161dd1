package io.github.keycloakentitlements.verifier.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.verifier.IssuerUnavailableException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The issuer's OpenID discovery document, fetched when first needed and kept once it has served. */
final class Discovery {
    private final IssuerAddress issuer;
    private final IssuerHttp http;
    private final Map<String, URI> endpoints = new ConcurrentHashMap<>();

    Discovery(IssuerAddress issuer, IssuerHttp http) {
        this.issuer = issuer;
        this.http = http;
    }

    URI endpoint(String name) throws IssuerUnavailableException {
        URI endpoint = endpoints.get(name);
        if (endpoint == null) {
            endpoint = discover(name);
            endpoints.put(name, endpoint);
        }
        return endpoint;
    }

    private URI discover(String name) throws IssuerUnavailableException {
        URI address = issuer.discoveryDocument();
        Claims document = http.get(address);
        String named = document.string("issuer").orElse("");
        if (!named.equals(issuer.uri().toString())) {
            throw new IssuerUnavailableException(
                    address + " is for the issuer " + quote(named) + ", not " + quote(issuer.uri()));
        }
        String endpoint =
                document.string(name).orElseThrow(() -> new IssuerUnavailableException(address + " has no " + name));
        try {
            return issuer.endpoint(endpoint);
        } catch (InvalidInputException e) {
            throw new IssuerUnavailableException(address + " has an unusable " + name + ": " + e.getMessage(), e);
        }
    }
}
