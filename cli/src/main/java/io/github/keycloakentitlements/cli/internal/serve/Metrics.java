package io.github.keycloakentitlements.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.InvalidTokenException;
import io.github.keycloakentitlements.verifier.VerificationException;
import io.github.keycloakentitlements.verifier.VerifierListener;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** Counts for Prometheus. No label takes its value from a request, so there are only so many series. */
final class Metrics implements VerifierListener {
    private static final double[] SECONDS = {0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 5};

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Counter decisions =
            counter("entitlements_decisions_total", "Decisions on accepted tokens", "decision");
    private final Counter tokens = counter("entitlements_tokens_total", "Tokens checked", "result");
    private final Histogram requests =
            histogram("entitlements_http_request_seconds", "Requests answered", "endpoint", "status");
    private final Histogram calls =
            histogram("entitlements_issuer_call_seconds", "Calls to issuers", "endpoint", "answered");

    Metrics() {
        decisions.initLabelValues("permit");
        decisions.initLabelValues("deny");
        tokens.initLabelValues("accepted");
        tokens.initLabelValues("issuer_unavailable");
    }

    @Override
    public void accepted(Access access) {
        tokens.labelValues("accepted").inc();
    }

    @Override
    public void refused(VerificationException failure) {
        tokens.labelValues(
                        failure instanceof InvalidTokenException invalid
                                ? Text.asciiLowerCase(invalid.reason().name())
                                : "issuer_unavailable")
                .inc();
    }

    @Override
    public void decided(Access access, String question, Decision decision) {
        decisions.labelValues(decision.permitted() ? "permit" : "deny").inc();
    }

    @Override
    public void calledIssuer(URI endpoint, Duration took, boolean answered) {
        calls.labelValues(endpoint.toString(), String.valueOf(answered)).observe(took.toNanos() / 1e9);
    }

    void answered(String endpoint, int status, Duration took) {
        requests.labelValues(endpoint, String.valueOf(status)).observe(took.toNanos() / 1e9);
    }

    Reply scrape() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create().write(text, registry.scrape());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Reply(200, Map.of("Content-Type", PrometheusTextFormatWriter.CONTENT_TYPE), text.toString(UTF_8));
    }

    private Counter counter(String name, String help, String label) {
        return Counter.builder()
                .name(name)
                .help(help)
                .labelNames(label)
                .withoutExemplars()
                .register(registry);
    }

    private Histogram histogram(String name, String help, String... labels) {
        return Histogram.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .classicOnly()
                .classicUpperBounds(SECONDS)
                .withoutExemplars()
                .register(registry);
    }
}
