package io.github.keycloakentitlements.benchmarks.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.benchmarks.internal.Comparison;
import io.github.keycloakentitlements.benchmarks.internal.Figure;
import io.github.keycloakentitlements.benchmarks.internal.Target;
import io.github.keycloakentitlements.demo.internal.Checkout;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code serve} and Keycloak's introspection under {@code wrk}, asked about one token by 16 connections. */
record ServeLoad(Realm realm, Servers servers, Checkout checkout, Path folder) {
    private static final Duration LONGEST_WARM_UP = Duration.ofMinutes(2);
    private static final int SECONDS = 3;
    private static final Duration LENGTH = Duration.ofSeconds(22);
    private static final String SCRIPT = "same-answer.lua";
    private static final Pattern ADDRESS = Pattern.compile("http://[0-9.:]+");
    private static final Pattern TALLY = Pattern.compile("answers=(\\d+) microseconds=(\\d+) wrong=(\\d+)");

    /** A request, and the answer that it must get every time. */
    private record Question(Post post, String answer) {
        static Question checked(Post post, Consumer<Claims> check) {
            String answer = new String(post.send(), UTF_8);
            check.accept(Claims.of(Json.parseObject(answer)));
            return new Question(post, answer);
        }
    }

    Comparison run() throws IOException {
        System.err.println("Loading serve and introspection with wrk");
        try (InputStream script = Objects.requireNonNull(ServeLoad.class.getResourceAsStream(SCRIPT))) {
            Files.write(folder.resolve(SCRIPT), script.readAllBytes());
        }
        Process serve = new ProcessBuilder(
                        Programs.ofThisJdk("java"),
                        "-jar",
                        checkout.cliJar().toString(),
                        "serve",
                        "--issuer=" + realm.issuer(),
                        "--audience=" + Client.AARC.id(),
                        "--namespace=" + Team.NAMESPACE,
                        "--port=0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(serve::destroyForcibly));
        try (BufferedReader output = serve.inputReader(UTF_8)) {
            Matcher address = ADDRESS.matcher(String.valueOf(output.readLine()));
            if (!address.find()) {
                throw new IOException("serve did not start");
            }
            return compare(URI.create(address.group() + "/access/v1/evaluation"), serve.toHandle());
        } finally {
            serve.destroyForcibly();
        }
    }

    private Comparison compare(URI evaluation, ProcessHandle serve) {
        Member member = Member.plain(10);
        String token = Session.open(realm, member, Client.AARC).checkedToken();
        String resource = member.teams().get(0).resource();
        requireDecision(evaluation(evaluation, token, "delete", resource).json(), false);
        Question ours = Question.checked(
                evaluation(evaluation, token, "write", resource), answer -> requireDecision(answer, true));
        Question peer = Question.checked(
                realm.introspection(Client.AARC, token),
                answer -> new ExpectedClaims(member, Client.AARC).check(answer, true));
        new WarmUp("Keycloak's introspection", servers.keycloak(), LONGEST_WARM_UP)
                .by(() -> microsecondsOfAnswer(peer));
        new WarmUp("serve", serve, LONGEST_WARM_UP).by(() -> microsecondsOfAnswer(ours));
        Medians<Question> medians = new Medians<>(List.of(peer, ours), LENGTH, this::microsecondsOfAnswer);
        return new Comparison(
                "`serve` under `wrk`: the time between answers",
                new Figure("ours", medians.of(ours), "µs"),
                new Figure("Keycloak's introspection", medians.of(peer), "µs"),
                new Target.TimesAsFast(10));
    }

    private static Post evaluation(URI address, String token, String action, String resource) {
        return new Post(
                address,
                Map.of(Post.CONTENT_TYPE, "application/json"),
                Json.print(Map.of(
                        "subject", Map.of("type", "token", "id", token),
                        "action", Map.of("name", action),
                        "resource", Map.of("type", "capability", "id", resource))));
    }

    private static void requireDecision(Claims answer, boolean permit) {
        if (!answer.value("decision").equals(Optional.of(permit))) {
            throw new IllegalStateException("serve has decided wrongly: " + answer.asMap());
        }
    }

    private double microsecondsOfAnswer(Question question) {
        Post post = question.post();
        Matcher tally = Programs.find(
                TALLY,
                "wrk",
                "--threads=1",
                "--connections=16",
                "--timeout=60s",
                "--duration=" + SECONDS + "s",
                "--script=" + folder.resolve(SCRIPT),
                post.address().toString(),
                "--",
                Objects.requireNonNull(post.headers().get(Post.CONTENT_TYPE)),
                post.body(),
                question.answer());
        long answers = Long.parseLong(tally.group(1));
        if (answers == 0 || !tally.group(3).equals("0")) {
            throw new IllegalStateException(
                    post.address() + " has not always given the right answer: " + tally.group());
        }
        return Double.parseDouble(tally.group(2)) / answers;
    }
}
