package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.Expiries;
import io.github.keycloakentitlements.api.internal.realm.GroupRef;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.policy.aarc.internal.StoredRole;
import io.github.keycloakentitlements.policy.internal.Expiry;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.GroupModel;

/**
 * A group with its own and inherited grants.
 *
 * @param until its own expiry, as stored
 * @param endsAt the earliest expiry of it and its ancestors
 * @param partial whether an ancestor is hidden from the caller, with its grants
 */
public record GroupDetail(
        String id,
        String name,
        String path,
        String version,
        boolean canManage,
        List<String> until,
        @Nullable String endsAt,
        boolean expired,
        boolean partial,
        List<Grant> own,
        List<Inherited> inherited) {
    public record Inherited(Grant grant, GroupRef group) {}

    public static GroupDetail of(Group group, Administrator admin) {
        GroupModel model = group.model();
        List<Group> ancestors =
                Stream.iterate(group, Objects::nonNull, Group::parent).skip(1).toList();
        List<Inherited> inherited = ancestors.stream()
                .filter(admin::sees)
                .flatMap(ancestor -> Grant.ownOf(ancestor.model()).stream()
                        .filter(grant -> !grant.attribute().equals(StoredRole.ATTRIBUTE))
                        .map(grant -> new Inherited(grant, GroupRef.of(ancestor))))
                .toList();
        return new GroupDetail(
                model.getId(),
                group.name(),
                group.path().toString(),
                GroupEdit.versionOf(model),
                admin.permissions().groups().canManage(model),
                group.values(Expiry.ATTRIBUTE),
                Expiries.endsAt(group.expiry()),
                group.expiry().hasPassed(admin.now()),
                !ancestors.stream().allMatch(admin::sees),
                Grant.ownOf(model),
                inherited);
    }
}
