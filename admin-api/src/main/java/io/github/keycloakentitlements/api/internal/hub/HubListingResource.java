package io.github.keycloakentitlements.api.internal.hub;

import io.github.keycloakentitlements.api.internal.rest.Admission;
import io.github.keycloakentitlements.api.internal.rest.Endpoint;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.groups.GroupTree;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.hub.HubSettings;
import io.github.keycloakentitlements.mapper.internal.token.ProblemLog;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.hub.internal.Grantee;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import io.github.keycloakentitlements.policy.internal.Json;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keycloak.common.util.Time;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;

/** {@code GET .identity/DID/capabilities}. The answer holds callbacks' secrets, so it is for the hub's owner alone. */
public final class HubListingResource {
    private final KeycloakSession session;

    HubListingResource(KeycloakSession session) {
        this.session = session;
    }

    @GET
    @Path("{owner}/capabilities")
    @Produces(MediaType.APPLICATION_JSON)
    public Response list(
            @PathParam("owner") String owner,
            @QueryParam("path") @Nullable String path,
            @QueryParam("did") @Nullable String did) {
        return new Endpoint<>(session, () -> Admission.bearer(session), HubCaller::of, 0, false)
                .read(caller -> list(caller, new Did(owner), given(path), given(did)));
    }

    private Response.ResponseBuilder list(HubCaller caller, Did owner, Optional<String> path, Optional<String> did) {
        RealmModel realm = session.getContext().getRealm();
        GroupTree tree = new GroupTree(session, realm, ProblemLog.of(realm));
        Instant now = Instant.ofEpochMilli(Time.currentTimeMillis());
        List<HubSettings> mappers = caller.mappers();
        if (mappers.stream().noneMatch(settings -> settings.owner().equals(owner))) {
            throw forbidden("the token must come from a client that has a hub mapper with this owner");
        }
        if (!HubSettings.didOf(new Person(caller.user(), tree, now), mappers).equals(Optional.of(owner))) {
            throw forbidden("only the hub's owner may list its capabilities");
        }
        HubPath root = path.map(text -> HubPath.resolve(owner, text)).orElse(new HubPath(owner, List.of()));
        if (!root.owner().equals(owner)) {
            throw new InvalidInputException("the path is in another owner's hub");
        }
        Optional<Grantee> grantee =
                did.map(text -> new Grantee.One(new Did(text.startsWith("did:") ? text : "did:" + text)));
        Steps steps = Steps.forListing();
        List<Map<String, Object>> listed = new HubCatalogue(tree, now, owner, mappers)
                .read().stream()
                        .filter(specification -> specification.reaches(root, steps))
                        .filter(specification -> grantee.map(
                                        one -> specification.grantee().includes(one, steps))
                                .orElse(true))
                        .map(Specification::toJson)
                        .toList();
        // A filter may hold a null, which must stay.
        return Response.ok(Json.print(listed), MediaType.APPLICATION_JSON_TYPE);
    }

    private static Optional<String> given(@Nullable String parameter) {
        return Optional.ofNullable(parameter).filter(text -> !text.isEmpty());
    }

    private static Refusal forbidden(String description) {
        return new Refusal(Response.Status.FORBIDDEN, "access_denied", description);
    }
}
