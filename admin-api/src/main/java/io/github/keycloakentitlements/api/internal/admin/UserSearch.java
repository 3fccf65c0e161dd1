package io.github.keycloakentitlements.api.internal.admin;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.realm.UserRef;
import io.github.keycloakentitlements.api.internal.rest.Listing;
import io.github.keycloakentitlements.api.internal.rest.Page;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keycloak.models.UserModel;

/** Keycloak's own search, among the people whom the administrator may see. */
final class UserSearch {
    private UserSearch() {}

    static Listing run(Administrator admin, Query query) {
        admin.permissions().users().requireQuery();
        Map<String, String> search = new HashMap<>(Map.of(UserModel.INCLUDE_SERVICE_ACCOUNT, "true"));
        query.search().ifPresent(text -> search.put(UserModel.SEARCH, text));
        Page page = query.page();
        if (!admin.seesEveryone()) {
            // Positions count the visible only, or they would tell how many hidden people match.
            Stream<UserModel> all = admin.session().users().searchForUserStream(admin.realm(), search);
            return Listing.of(page, all.filter(admin::sees), user -> Optional.of(UserRef.of(user)), Integer.MAX_VALUE);
        }
        List<UserModel> found = admin.session()
                .users()
                .searchForUserStream(admin.realm(), search, page.first(), page.max() + 1)
                .toList();
        Listing listing = Listing.of(
                new Page(0, page.max()), found.stream().limit(page.max()).map(UserRef::of));
        return found.size() > page.max() ? listing.with("next", page.first() + page.max()) : listing;
    }
}
