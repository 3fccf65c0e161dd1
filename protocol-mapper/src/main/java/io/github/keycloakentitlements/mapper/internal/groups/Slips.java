package io.github.keycloakentitlements.mapper.internal.groups;

import io.github.keycloakentitlements.policy.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.keycloak.models.GroupModel;

/** Finds the attributes of a group whose names look like a slip for one of ours. */
final class Slips {
    private Slips() {}

    static List<String> of(String attribute, GroupModel group) {
        Remembered<Boolean> isSlip =
                new Remembered<>(attribute, Boolean.class, name -> Spelling.isSlipFor(attribute, name));
        List<String> slips = new ArrayList<>();
        for (String name : group.getAttributes().keySet()) {
            if (!name.equals(attribute) && isSlip.apply(name)) {
                slips.add(name);
            }
        }
        return slips;
    }
}
