package io.github.keycloakentitlements.benchmarks.internal.decide;

import jakarta.xml.bind.JAXBException;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.DecisionType;
import org.ow2.authzforce.core.pdp.api.AttributeFqns;
import org.ow2.authzforce.core.pdp.api.DecisionRequest;
import org.ow2.authzforce.core.pdp.api.DecisionRequestBuilder;
import org.ow2.authzforce.core.pdp.api.PdpEngine;
import org.ow2.authzforce.core.pdp.api.value.AttributeBag;
import org.ow2.authzforce.core.pdp.api.value.Bags;
import org.ow2.authzforce.core.pdp.api.value.BooleanValue;
import org.ow2.authzforce.core.pdp.api.value.StandardDatatypes;
import org.ow2.authzforce.core.pdp.api.value.StringValue;
import org.ow2.authzforce.core.pdp.impl.BasePdpEngine;
import org.ow2.authzforce.core.pdp.impl.PdpEngineConfiguration;
import org.ow2.authzforce.core.xmlns.pdp.Pdp;
import org.ow2.authzforce.core.xmlns.pdp.StaticPolicyProvider;
import org.ow2.authzforce.xacml.Xacml3JaxbHelper;

/** AuthzForce's engine on {@link LeanPolicy}, through its native API, which takes and gives no XML objects. */
final class AuthzForce implements Contender {
    private final PdpEngine engine;

    AuthzForce() throws IOException, JAXBException {
        Object policy = Xacml3JaxbHelper.createXacml3Unmarshaller().unmarshal(new StringReader(LeanPolicy.xml()));
        Pdp settings = new Pdp(null, null, null, null, List.of(new StaticPolicyProvider(List.of(policy), false)),
                null, null, null, null, null, null, null, /* standardAttributeProvidersEnabled */ false, null, null, null, null, null, null);
        // The default filler of placeholders needs an older Spring than the other suites, and there are none to fill.
        engine = new BasePdpEngine(new PdpEngineConfiguration(settings, text -> text));
    }

    @Override
    public BooleanSupplier prepare(Question question) {
        Question.Person caller = question.caller();
        Map<String, AttributeBag<?>> attributes = Map.ofEntries(
                Map.entry("subject", text(caller.name())),
                Map.entry("lead", flag(caller.lead())),
                Map.entry("operator", flag(caller.operator())),
                Map.entry("owns", texts(caller.owns())),
                Map.entry("member-of", texts(caller.memberOf())),
                Map.entry("action", text(question.action().name())),
                Map.entry("project", text(question.project())),
                Map.entry("project-creator", text(question.projectCreator())),
                Map.entry("valid", flag(question.valid())),
                Map.entry("creator", text(question.creator())),
                Map.entry("sliver-creator", text(question.sliverCreator())),
                Map.entry("creator-is-member", flag(question.creatorIsMember())));
        DecisionRequestBuilder<?> builder = engine.newRequestBuilder(1, attributes.size());
        attributes.forEach((name, bag) -> builder.putNamedAttributeIfAbsent(
                AttributeFqns.newInstance(LeanPolicy.CATEGORY, Optional.empty(), name), bag));
        DecisionRequest request = builder.build(false);
        return () -> engine.evaluate(request).getDecision() == DecisionType.PERMIT;
    }

    private static AttributeBag<?> text(String value) {
        return texts(List.of(value));
    }

    private static AttributeBag<?> texts(List<String> values) {
        return Bags.newAttributeBag(
                StandardDatatypes.STRING, values.stream().map(StringValue::new).toList());
    }

    private static AttributeBag<?> flag(boolean value) {
        return Bags.singletonAttributeBag(StandardDatatypes.BOOLEAN, BooleanValue.valueOf(value));
    }
}
