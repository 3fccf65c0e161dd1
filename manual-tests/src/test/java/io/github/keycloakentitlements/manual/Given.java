package io.github.keycloakentitlements.manual;

import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.fabric.Slice;
import io.github.keycloakentitlements.policy.fabric.Validity;
import io.github.keycloakentitlements.policy.hub.Callback;
import io.github.keycloakentitlements.policy.hub.HubRequest;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.Verifier;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;

/** What the examples take for granted: the reader's own variables and code. */
abstract class Given {
    Logger log;
    Verifier verifier;
    Verifier.Builder builder;
    Access access;
    Request request;
    Path folder;

    String issuer;
    String ours;
    String theirs;
    String bearerToken;
    String dpopHeader;

    Namespace ns;
    Namespace ourNamespace;
    Namespace theirNamespace;

    Slice slice;
    String sliverId;
    String projectCreator;
    String sliceCreator;
    Validity projectValidity;
    Validity sliceValidity;
    List<String> sliverCreators;

    Domain domain;
    Identity john;
    AccessName name;
    byte[] secret;

    String document;
    String unfilteredListing;
    HubRequest requestJustDone;

    static final class Machines {}

    abstract void deliver(Callback callback, String content);
}
