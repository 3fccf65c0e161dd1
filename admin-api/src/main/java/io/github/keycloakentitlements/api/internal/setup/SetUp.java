package io.github.keycloakentitlements.api.internal.setup;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.api.internal.rest.Lock;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.fabric.FabricGroups;
import io.github.keycloakentitlements.mapper.internal.groups.ProtectedAttributes;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import jakarta.ws.rs.core.Response.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.events.admin.OperationType;
import org.keycloak.events.admin.ResourceType;
import org.keycloak.models.AdminRoles;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.GroupModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ProtocolMapperModel;
import org.keycloak.models.RealmModel;
import org.keycloak.representations.userprofile.config.UPAttribute;
import org.keycloak.representations.userprofile.config.UPAttributePermissions;
import org.keycloak.representations.userprofile.config.UPConfig;
import org.keycloak.services.resources.admin.fgap.AdminPermissionEvaluator;
import org.keycloak.userprofile.UserProfileProvider;

/** One run of set-up. What exists under one of its names is left as it is. */
public final class SetUp {
    static final String PROJECT_API = "fabric-projects";

    private static final int MOST_NAMES = 100;
    private static final int LONGEST_SETTING = 1000;
    private static final String THEME = "entitlements";
    private static final Set<String> LANGUAGE_SCOPES =
            Set.of("eduperson_entitlement", "entitlements", "fabric", "cas", "wlcg", "arpa2", "hub");
    private static final Pattern AUDIENCE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._:/-]{0,199}");

    private final KeycloakSession session;
    private final RealmModel realm;
    private final List<Step> steps = new ArrayList<>();
    private final Set<String> identityAttributes = new LinkedHashSet<>();

    /** The scopes of the languages, for the chosen clients, each with whether it is a default one. */
    private final Map<ClientScopeModel, Boolean> offered = new LinkedHashMap<>();

    private final Set<ClientScopeModel> audiences = new LinkedHashSet<>();

    public record Step(String kind, String name, boolean created) {}

    private SetUp(KeycloakSession session, RealmModel realm) {
        this.session = session;
        this.realm = realm;
    }

    public static boolean isAllowed(AdminPermissionEvaluator permissions) {
        return Stream.of(AdminRoles.MANAGE_REALM, AdminRoles.MANAGE_CLIENTS, AdminRoles.MANAGE_USERS)
                .allMatch(permissions::hasOneAdminRole);
    }

    public static List<Step> run(Administrator admin, Supplier<Members> given) {
        if (!isAllowed(admin.permissions())) {
            throw new Refusal(
                    Status.FORBIDDEN,
                    "forbidden",
                    "set-up takes the roles manage-realm, manage-clients and manage-users");
        }
        admin.lock(List.of(Lock.onSettingsOf(admin.realm())));
        Members body = given.get();
        List<String> audiences = names(body, "audiences");
        List<String> clients = names(body, "clients");
        SetUp setUp = new SetUp(admin.session(), admin.realm());
        setUp.addLanguages(body);
        setUp.scope(PROJECT_API, Mappers.audience(PROJECT_API), true);
        audiences.forEach(setUp::addAudience);
        clients.forEach(clientId -> setUp.assignScopes(admin.client(clientId)));
        GroupModel fabric = setUp.group(null, "fabric");
        Stream.of("facility-operators", "project-leads", FabricGroups.PROJECTS)
                .forEach(name -> setUp.group(fabric, name));
        setUp.step(
                "client",
                ConsoleClient.ID,
                admin.realm().getClientByClientId(ConsoleClient.ID) == null,
                () -> ConsoleClient.create(admin.session(), admin.realm()));
        setUp.declareIdentityAttributes();
        if (body.optionalBoolean("themes").orElse(false)) {
            setUp.chooseThemes();
        }
        List<Step> created = setUp.steps.stream().filter(Step::created).toList();
        if (!created.isEmpty()) {
            admin.events()
                    .resource(ResourceType.REALM)
                    .operation(OperationType.UPDATE)
                    .resourcePath("entitlements", "set-up")
                    .representation(created)
                    .success();
        }
        return setUp.steps;
    }

    private static List<String> names(Members body, String member) {
        List<String> names = body.optionalStrings(member).orElse(List.of());
        if (names.size() > MOST_NAMES) {
            throw body.invalid(member, "has more than " + MOST_NAMES + " entries: run set-up again for the rest");
        }
        return names.stream().distinct().toList();
    }

    private static String setting(Members body, String member) {
        String text = Text.trim(body.string(member));
        if (text.length() > LONGEST_SETTING) {
            throw body.invalid(member, "has more than " + LONGEST_SETTING + " characters");
        }
        return text;
    }

    private static Optional<String> optionalSetting(Members body, String member) {
        return body.optionalString(member).map(given -> setting(body, member)).filter(text -> !text.isEmpty());
    }

    private void addLanguages(Members body) {
        String namespace = setting(body, "namespace");
        String authority = setting(body, "authority");
        language(
                "eduperson_entitlement",
                true,
                InstalledMapper.AARC,
                Map.of("namespace", namespace, "authority", authority));
        language(
                "entitlements",
                false,
                InstalledMapper.AARC,
                Map.of("namespace", namespace, "authority", authority, "claim.name", "entitlements"));
        language("fabric", true, InstalledMapper.FABRIC, Map.of());
        language("cas", false, InstalledMapper.CAS, Map.of());
        language("wlcg", false, InstalledMapper.WLCG, Map.of());
        optionalSetting(body, "domain")
                .ifPresent(domain -> language("arpa2", false, InstalledMapper.ARPA2, Map.of("domain", domain)));
        optionalSetting(body, "hubOwner")
                .ifPresent(owner -> language("hub", false, InstalledMapper.HUB, Map.of("owner", owner)));
    }

    private void language(String name, boolean isDefault, String provider, Map<String, String> settings) {
        ProtocolMapperModel model = Mappers.everywhere(name, provider, settings);
        ClientScopeModel scope = scope(name, model, true);
        InstalledMapper mapper = InstalledMapper.of(session, scope, model).orElseThrow();
        mapper.fault().ifPresent(fault -> {
            throw new InvalidInputException(fault);
        });
        identityAttributes.addAll(mapper.identityAttributes());
        // A scope that only happens to have the name must not be handed to a client.
        if (scope.getProtocolMappersStream()
                .anyMatch(other -> other.getProtocolMapper().equals(provider))) {
            offered.put(scope, isDefault);
        }
    }

    private void addAudience(String audience) {
        if (!AUDIENCE.matcher(audience).matches()) {
            throw new InvalidInputException(
                    "the audience " + quote(audience) + " must be up to 200 ASCII letters, digits and . _ : / -");
        }
        ClientScopeModel scope = scope(audience, Mappers.audience(audience), false);
        if (scope.getProtocolMappersStream()
                .noneMatch(mapper -> mapper.getConfig().containsValue(audience)
                        && mapper.getProtocolMapper().equals("oidc-audience-mapper"))) {
            throw new InvalidInputException("a client scope " + quote(audience)
                    + " exists and does not add that audience: give it an Audience mapper, or rename it");
        }
        audiences.add(scope);
    }

    private ClientScopeModel scope(String name, ProtocolMapperModel mapper, boolean needsConsent) {
        Optional<ClientScopeModel> present = realm.getClientScopesStream()
                .filter(scope -> scope.getName().equals(name))
                .findFirst();
        steps.add(new Step(needsConsent ? "scope" : "audience", name, present.isEmpty()));
        return present.orElseGet(() -> {
            ClientScopeModel scope = realm.addClientScope(name);
            scope.setProtocol("openid-connect");
            scope.setIncludeInTokenScope(needsConsent);
            scope.setDisplayOnConsentScreen(needsConsent);
            if (needsConsent) {
                scope.setConsentScreenText("${entitlementsConsent." + name + "}");
            }
            scope.addProtocolMapper(mapper);
            return scope;
        });
    }

    private void assignScopes(ClientModel client) {
        if ("saml".equals(client.getProtocol())) {
            throw new InvalidInputException(
                    "the client " + quote(client.getClientId()) + " does not use OpenID Connect");
        }
        Set<String> present = new HashSet<>(client.getClientScopes(true).keySet());
        present.addAll(client.getClientScopes(false).keySet());
        Map<ClientScopeModel, Boolean> scopes = new LinkedHashMap<>();
        if (hasOwnMappers(client)) {
            audiences.stream()
                    .filter(scope -> !present.contains(scope.getName()))
                    .forEach(scope -> requireNoGrants(scope, client));
            steps.add(new Step("ownMappers", client.getClientId(), false));
        } else {
            scopes.putAll(offered);
        }
        audiences.forEach(scope -> scopes.put(scope, true));
        scopes.forEach((scope, isDefault) -> step(
                "assignment",
                client.getClientId() + ": " + scope.getName(),
                !present.contains(scope.getName()),
                () -> client.addClientScope(scope, isDefault)));
    }

    private void requireNoGrants(ClientScopeModel audience, ClientModel client) {
        if (!InstalledMapper.of(session, audience).isEmpty()) {
            throw new InvalidInputException("the client scope " + quote(audience.getName())
                    + " also issues grants, and the client " + quote(client.getClientId())
                    + " has mappers of its own: give that client an Audience mapper instead");
        }
    }

    /** Someone has chosen what this client learns, and our scopes would tell it everything. */
    private boolean hasOwnMappers(ClientModel client) {
        return InstalledMapper.reaching(session, client).stream()
                .anyMatch(mapper -> mapper.owner() instanceof ClientModel
                        || !isLanguageForAll((ClientScopeModel) mapper.owner())
                        || mapper.fault().isPresent()
                        || Stream.of("release", "groups", "omit.identity")
                                .anyMatch(key -> mapper.setting(key)
                                        .filter(value -> !value.equals("false"))
                                        .isPresent()));
    }

    private static boolean isLanguageForAll(ClientScopeModel scope) {
        return LANGUAGE_SCOPES.contains(scope.getName())
                && scope.getScopeMappingsStream().findAny().isEmpty();
    }

    private GroupModel group(@Nullable GroupModel parent, String name) {
        GroupModel present = (parent == null
                        ? session.groups().getTopLevelGroupsStream(realm, name, true, null, null)
                        : parent.getSubGroupsStream(name, true, null, null))
                .filter(group -> group.getName().equals(name))
                .findFirst()
                .orElse(null);
        steps.add(new Step("group", (parent == null ? "/" : "/" + parent.getName() + "/") + name, present == null));
        return present == null ? session.groups().createGroup(realm, name, parent) : present;
    }

    /** One that users can edit now is left so: protecting it would turn what they have typed into proof. */
    private void declareIdentityAttributes() {
        UserProfileProvider profiles = session.getProvider(UserProfileProvider.class);
        UPConfig profile = profiles.getConfiguration();
        int before = profile.getAttributes().size();
        for (String name : identityAttributes) {
            step(
                    "attribute",
                    name,
                    profile.getAttribute(name) == null && !ProtectedAttributes.usersCanEdit(profile, name),
                    () -> {
                        UPAttribute attribute = new UPAttribute(
                                name, new UPAttributePermissions(Set.of("admin", "user"), Set.of("admin")));
                        attribute.setMultivalued(name.equals("affiliation"));
                        profile.addOrReplaceAttribute(attribute);
                    });
        }
        if (profile.getAttributes().size() > before) {
            profiles.setConfiguration(profile);
        }
    }

    private void chooseThemes() {
        step("theme", "login", isUnset(realm.getLoginTheme()), () -> realm.setLoginTheme(THEME));
        step("theme", "account", isUnset(realm.getAccountTheme()), () -> realm.setAccountTheme(THEME));
        step("theme", "admin", isUnset(realm.getAdminTheme()), () -> realm.setAdminTheme(THEME));
    }

    private static boolean isUnset(@Nullable String theme) {
        return theme == null || theme.isEmpty();
    }

    private void step(String kind, String name, boolean missing, Runnable create) {
        steps.add(new Step(kind, name, missing));
        if (missing) {
            create.run();
        }
    }
}
