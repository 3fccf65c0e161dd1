package io.github.keycloakentitlements.policy.site.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import java.util.Map;
import java.util.function.Consumer;

/** The group attributes that hold grants. */
public final class StoredGrants {
    /** Each attribute's check of one value, which throws {@link InvalidInputException}. */
    public static final Map<String, Consumer<String>> PARSERS = Map.of(
            StoredCapability.ATTRIBUTE, value -> StoredCapability.parse(value, StoredCapability.ANY_NAMESPACE),
            StoredFileRight.ATTRIBUTE, StoredFileRight::parse,
            StoredRule.ATTRIBUTE, StoredRule::parse,
            StoredSpecification.ATTRIBUTE, StoredSpecification::parse);

    private StoredGrants() {}
}
