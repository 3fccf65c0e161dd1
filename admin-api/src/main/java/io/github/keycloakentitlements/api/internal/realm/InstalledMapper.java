package io.github.keycloakentitlements.api.internal.realm;

import io.github.keycloakentitlements.mapper.internal.token.ClaimIssuer;
import io.github.keycloakentitlements.mapper.internal.token.GrantMapper;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.keycloak.models.ClientModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ProtocolMapperContainerModel;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.models.RealmModel;
import org.keycloak.protocol.ProtocolMapper;

/** An instance of one of our OpenID Connect mappers, with the client or client scope that holds it. */
public record InstalledMapper(ProtocolMapperContainerModel owner, ProtocolMapperModel model, ClaimIssuer<?> issuer) {
    public static final String AARC = "aarc-entitlement-mapper";
    public static final String AARC_SAML = "aarc-entitlement-saml-mapper";
    public static final String FABRIC = "fabric-mapper";
    public static final String CAS = "cas-policy-mapper";
    public static final String WLCG = "wlcg-scope-mapper";
    public static final String ARPA2 = "arpa2-access-mapper";
    public static final String HUB = "hub-capability-mapper";

    /** For each attribute that holds grants, the mappers that read it. */
    public static final Map<String, Set<String>> READERS = Map.of(
            StoredCapability.ATTRIBUTE,
            Set.of(AARC, AARC_SAML),
            StoredFileRight.ATTRIBUTE,
            Set.of(CAS, WLCG),
            StoredRule.ATTRIBUTE,
            Set.of(ARPA2),
            StoredSpecification.ATTRIBUTE,
            Set.of(HUB));

    public static List<InstalledMapper> all(KeycloakSession session, RealmModel realm) {
        return ownersIn(realm).stream()
                .flatMap(owner -> of(session, owner).stream())
                .toList();
    }

    /** The SAML mappers, whose settings are those of the AARC mapper. They are in no token, so {@link #all} lacks them. */
    public static List<InstalledMapper> saml(KeycloakSession session, RealmModel realm) {
        GrantMapper<?> aarc =
                (GrantMapper<?>) session.getKeycloakSessionFactory().getProviderFactory(ProtocolMapper.class, AARC);
        return ownersIn(realm).stream()
                .flatMap(owner -> owner.getProtocolMappersStream()
                        .filter(model -> AARC_SAML.equals(model.getProtocolMapper()))
                        .map(model -> new InstalledMapper(owner, model, aarc.issuer())))
                .toList();
    }

    /** Those of a client and of all its scopes, default and optional. */
    public static List<InstalledMapper> reaching(KeycloakSession session, ClientModel client) {
        return ownersFor(client).stream()
                .flatMap(owner -> of(session, owner).stream())
                .toList();
    }

    public static List<ProtocolMapperContainerModel> ownersFor(ClientModel client) {
        List<ProtocolMapperContainerModel> owners = new ArrayList<>(List.of(client));
        owners.addAll(client.getClientScopes(true).values());
        owners.addAll(client.getClientScopes(false).values());
        return owners;
    }

    private static List<ProtocolMapperContainerModel> ownersIn(RealmModel realm) {
        return Stream.<ProtocolMapperContainerModel>concat(realm.getClientScopesStream(), realm.getClientsStream())
                .toList();
    }

    public static List<InstalledMapper> of(KeycloakSession session, ProtocolMapperContainerModel owner) {
        return owner.getProtocolMappersStream()
                .flatMap(model -> of(session, owner, model).stream())
                .toList();
    }

    public static Optional<InstalledMapper> of(
            KeycloakSession session, ProtocolMapperContainerModel owner, ProtocolMapperModel model) {
        return session.getKeycloakSessionFactory().getProviderFactory(ProtocolMapper.class, model.getProtocolMapper())
                        instanceof GrantMapper<?> mapper
                ? Optional.of(new InstalledMapper(owner, model, mapper.issuer()))
                : Optional.empty();
    }

    public String provider() {
        return model.getProtocolMapper();
    }

    public Map<String, String> config() {
        return model.getConfig() == null ? new HashMap<>() : new HashMap<>(model.getConfig());
    }

    public Optional<String> setting(String key) {
        return Optional.ofNullable(config().get(key)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** Why the settings are bad, so that it issues nothing. */
    public Optional<String> fault() {
        try {
            Objects.requireNonNull(issuer.settings(config()));
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** The user attributes that it takes as proof of who someone is. */
    public List<String> identityAttributes() {
        return switch (provider()) {
            case HUB -> List.of(setting("did.attribute").orElse("did"));
            case ARPA2 -> setting("identity.attribute").stream().toList();
            case FABRIC ->
                setting("omit.identity").filter(Boolean::parseBoolean).isPresent()
                        ? List.of()
                        : List.of("eppn", "affiliation", "idp_name", "cert_subject_dn");
            default -> List.of();
        };
    }
}
