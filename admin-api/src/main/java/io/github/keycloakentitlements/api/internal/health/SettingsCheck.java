package io.github.keycloakentitlements.api.internal.health;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.InstalledMapper;
import io.github.keycloakentitlements.mapper.internal.groups.ProtectedAttributes;
import org.keycloak.models.ClientModel;
import org.keycloak.models.ClientScopeModel;
import org.keycloak.models.ProtocolMapperContainerModel;
import org.keycloak.representations.userprofile.config.UPConfig;
import org.keycloak.userprofile.UserProfileProvider;

/** Finds mappers with bad settings, identity attributes that prove nothing, and clients with no audience. */
record SettingsCheck(Inspection inspection, Administrator admin) {
    static void run(Inspection inspection) {
        Administrator admin = inspection.admin();
        SettingsCheck check = new SettingsCheck(inspection, admin);
        inspection.mappers().forEach(check::checkSettings);
        if (admin.permissions().realm().canViewRealm()) {
            check.checkIdentities();
        }
        admin.realm().getClientsStream().toList().stream().filter(admin::sees).forEach(check::checkAudience);
    }

    private void checkSettings(InstalledMapper mapper) {
        String owner = mapper.owner() instanceof ClientModel client
                ? client.getClientId()
                : ((ClientScopeModel) mapper.owner()).getName();
        mapper.fault()
                .filter(fault -> admin.sees(mapper.owner()))
                .ifPresent(fault -> inspection.report(Finding.inSettings(
                        "badSetting",
                        Finding.ERROR,
                        owner + " › " + mapper.model().getName(),
                        fault)));
    }

    private void checkIdentities() {
        UPConfig profile =
                admin.session().getProvider(UserProfileProvider.class).getConfiguration();
        inspection.working().stream()
                .flatMap(mapper -> mapper.identityAttributes().stream())
                .distinct()
                .filter(attribute -> ProtectedAttributes.usersCanEdit(profile, attribute))
                .forEach(attribute ->
                        inspection.report(Finding.inSettings("editableIdentity", Finding.ERROR, attribute, null)));
    }

    private void checkAudience(ClientModel client) {
        boolean issues = !InstalledMapper.reaching(admin.session(), client).isEmpty();
        boolean addressed = InstalledMapper.ownersFor(client).stream()
                .flatMap(ProtocolMapperContainerModel::getProtocolMappersStream)
                .anyMatch(mapper -> mapper.getProtocolMapper().equals("oidc-audience-mapper")
                        && !mapper.getConfig().containsValue("fabric-projects"));
        if (issues && !addressed) {
            inspection.report(Finding.inSettings("missingAudience", Finding.WARNING, client.getClientId(), null));
        }
    }
}
