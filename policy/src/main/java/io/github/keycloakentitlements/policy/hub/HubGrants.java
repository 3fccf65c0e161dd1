package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.hub.internal.Filters;
import io.github.keycloakentitlements.policy.hub.internal.Grantee;
import io.github.keycloakentitlements.policy.hub.internal.PathIndex;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import io.github.keycloakentitlements.policy.internal.ClaimPath;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one person may do in hubs, from a token's claims. Immutable. */
public final class HubGrants implements Grants {
    private static final ClaimPath PROVEN_KEY = ClaimPath.parse("cnf.jkt");

    private final Optional<Set<Did>> owners;
    private final Optional<Did> did;
    private final List<Specification> held = new ArrayList<>();
    private final List<String> ignored = new ArrayList<>();
    private final PathIndex index;
    private @Nullable String voidCause;

    HubGrants(Claims claims, Optional<Set<Did>> owners) {
        this.owners = owners;
        did = readDid(claims);
        List<Grantee> caller = new ArrayList<>();
        did.ifPresent(own -> caller.add(new Grantee.One(own)));
        if (PROVEN_KEY.valueIn(claims.asMap()) instanceof String thumbprint) {
            caller.add(new Grantee.Keys(Set.of(thumbprint), true));
        }
        if (voidCause == null) {
            readSpecifications(claims, caller);
        }
        index = new PathIndex(held);
    }

    public Optional<Did> did() {
        return did;
    }

    /** A permitted read has the detail {@code redact} if fields must be left out. See {@link Redaction}. */
    public Decision can(HubRequest request) {
        if (owners.isPresent() && !owners.get().contains(request.path.owner())) {
            return Decision.deny(
                    () -> "this service does not trust the issuer for the hub of " + quote(request.path.owner()));
        }
        if (did.equals(Optional.of(request.path.owner()))) {
            return Decision.permit(() -> "the hub's owner may do everything");
        }
        String cause = voidCause;
        if (cause != null) {
            return Decision.deny(() -> cause);
        }
        Steps steps = Steps.forDecision();
        try {
            return HubDecider.decide(request, index.candidates(request.path, steps), steps);
        } catch (InvalidInputException e) {
            return Decision.error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Decision decide(Request request) {
        return can(HubRequest.from(request));
    }

    @Override
    public Explanation explain() {
        List<String> granted = new ArrayList<>();
        did.ifPresent(own -> granted.add("is " + own + ", and may do everything in that DID's hub"));
        for (Specification specification : held) {
            if (!specification.allow().isEmpty()) {
                granted.add("may " + inWords(specification.allow(), specification)
                        + specification
                                .sizes()
                                .map(range -> ", storing " + range)
                                .orElse(""));
            }
            if (!specification.deny().isEmpty()) {
                granted.add("may not " + inWords(specification.deny(), specification));
            }
        }
        return new Explanation("Identity Hub capabilities", granted, ignored);
    }

    private Optional<Did> readDid(Claims claims) {
        try {
            return new Members("", claims.asMap())
                    .optionalString(Specification.DID_CLAIM)
                    .map(Did::new);
        } catch (InvalidInputException e) {
            voidBecause("the claim did cannot be read: " + e.getMessage());
            return Optional.empty();
        }
    }

    private void readSpecifications(Claims claims, List<Grantee> caller) {
        Steps steps = Steps.forDecision();
        try {
            for (Specification specification :
                    Specification.readAll(claims.value(Specification.CLAIM).orElse(List.of()))) {
                if (caller.stream().anyMatch(one -> specification.grantee().includes(one, steps))) {
                    held.add(specification);
                } else {
                    ignored.add(specification + ": " + whyNotHeld(specification.grantee()));
                }
            }
        } catch (InvalidInputException e) {
            held.clear();
            ignored.clear();
            voidBecause("nothing in " + Specification.CLAIM + " counts: " + e.getMessage());
        }
    }

    private void voidBecause(String cause) {
        voidCause = cause;
        ignored.add(cause);
    }

    private static String whyNotHeld(Grantee grantee) {
        if (grantee instanceof Grantee.Keys keys) {
            return keys.allRead() ? "the token is not bound to its key" : "it has a key that cannot be read";
        }
        return "it is not for the token's did";
    }

    private static String inWords(Crudx operations, Specification specification) {
        return Stream.of(Operation.values())
                        .filter(operations::contains)
                        .map(Operation::toString)
                        .collect(Collectors.joining(", "))
                + " " + quote(specification.path())
                + inWords(" where the asset has ", specification.objectFilters())
                + inWords(" with the arguments ", specification.argumentFilters());
    }

    private static String inWords(String lead, Filters filters) {
        return filters.wanted().isEmpty() ? "" : lead + Json.print(filters.wanted());
    }
}
