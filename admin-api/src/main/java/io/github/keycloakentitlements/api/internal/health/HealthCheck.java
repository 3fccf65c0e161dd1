package io.github.keycloakentitlements.api.internal.health;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.rest.Listing;
import io.github.keycloakentitlements.api.internal.rest.Page;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.keycloak.services.resources.admin.fgap.AdminPermissionEvaluator;

/** Checks the groups, clients and settings that the administrator may see. The gravest findings come first. */
public final class HealthCheck {
    private static final List<String> SEVERITIES = List.of(Finding.ERROR, Finding.WARNING, Finding.INFO);
    private static final List<Consumer<Inspection>> CHECKS = List.of(
            SettingsCheck::run,
            AttributeNameCheck::run,
            GrantCheck::run,
            ExpiryCheck::run,
            FlatProjectCheck::run,
            DirectoryCheck::run);

    private HealthCheck() {}

    public static Listing run(Administrator admin, Page page) {
        AdminPermissionEvaluator permissions = admin.permissions();
        permissions.requireAnyAdminRole();
        Inspection inspection = new Inspection(admin);
        CHECKS.forEach(check -> check.accept(inspection));
        List<Finding> findings = inspection.findings();
        Comparator<Finding> order = Comparator.<Finding>comparingInt(finding -> SEVERITIES.indexOf(finding.severity()))
                .thenComparing(finding -> Objects.requireNonNullElse(finding.endsAt(), ""));
        return Listing.of(page, findings.stream().sorted(order))
                .with(
                        "counts",
                        findings.stream().collect(Collectors.groupingBy(Finding::severity, Collectors.counting())))
                .with(
                        "partial",
                        !(admin.seesEveryone()
                                && permissions.realm().canViewRealm()
                                && permissions.clients().canView()));
    }
}
