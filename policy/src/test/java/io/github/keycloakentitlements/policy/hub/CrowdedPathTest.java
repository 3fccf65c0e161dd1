package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.hub.Examples.KIM;
import static io.github.keycloakentitlements.policy.hub.Examples.OWNER;
import static io.github.keycloakentitlements.policy.hub.Examples.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.hub.internal.Candidates;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Many specifications on one path are indexed by operation, filter and id. */
class CrowdedPathTest {
    private static final long ROUNDED = 9007199254740993L;
    private static final List<Object> WANTED = Arrays.asList("1", "a", true, 1, 1L, 1.0, 2, ROUNDED, null);
    private static final List<Object> GIVEN = Arrays.asList(
            "1", "a", true, 1, 1L, 1.0, 2, (short) 2, BigDecimal.ONE, (double) ROUNDED, Double.NaN, List.of(1), null);

    @Test
    void theIndexAnswersAsAScanDoes() {
        Random random = new Random(1);
        List<Boolean> answers = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            compareWithAScan(random, answers);
        }
        assertThat(Collections.frequency(answers, true)).isBetween(answers.size() / 10, answers.size() * 9 / 10);
    }

    private static void compareWithAScan(Random random, List<Boolean> answers) {
        List<Map<String, Object>> claim = Stream.generate(() -> anySpecification(random))
                .limit(8 + random.nextInt(20))
                .toList();
        HubGrants indexed =
                HubLanguage.standard().read(Claims.of(Map.of("did", KIM.text(), "hub_capabilities", claim)));
        List<Specification> all = Specification.readAll(claim);

        for (Operation operation : Operation.values()) {
            HubRequest plain = request(operation, "photos")
                    .withObject(anyValues(random, GIVEN, 0.9))
                    .withArguments(anyValues(random, GIVEN, 0.9))
                    .withRedaction();
            for (HubRequest request : List.of(plain, plain.withEnvelope(Envelope.parse(anyId(random))))) {
                Decision scanned = HubDecider.decide(request, all, all, Steps.uncounted());

                assertThat(indexed.can(request).permitted()).isEqualTo(scanned.permitted());
                assertThat(indexed.can(request).details()).isEqualTo(scanned.details());
                answers.add(scanned.permitted());
            }
        }
    }

    /** Among so many, some denial would always hide the loss of another, so this looks at what a search offers. */
    @Test
    void aSearchOffersEverySpecificationThatApplies() {
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            searchManyAtRandom(random);
        }
    }

    private static void searchManyAtRandom(Random random) {
        int first = random.nextInt(WANTED.size() - 2);
        List<Object> wanted = WANTED.subList(first, first + 3);
        List<Specification> all = Specification.readAll(Stream.generate(() -> Map.of(
                        "did",
                        KIM.text(),
                        "path",
                        OWNER + "/photos",
                        "allow",
                        random.nextBoolean() ? "CR" : "RUDX",
                        "deny",
                        random.nextBoolean() ? "CD" : "RUDX",
                        "object_filters",
                        anyValues(random, wanted, 0.8),
                        "argument_filters",
                        anyValues(random, wanted, 0.8)))
                .limit(random.nextInt(600))
                .toList());
        Candidates candidates = Candidates.of(all);

        for (Operation operation : Operation.values()) {
            List<Object> given = random.nextBoolean() ? wanted : GIVEN;
            Map<String, Object> object = anyValues(random, given, 0.7);
            Map<String, Object> arguments = anyValues(random, given, 0.7);
            Candidates.Query query = new Candidates.Query(operation, object, arguments, null);

            assertThat(offered(test -> candidates.findAllow(query, test)))
                    .containsAll(all.stream()
                            .filter(some -> some.allow().contains(operation)
                                    && some.objectFilters().areMetBy(object, Steps.uncounted())
                                    && some.argumentFilters().areMetBy(arguments, Steps.uncounted()))
                            .toList());
            assertThat(offered(test -> candidates.findDeny(query, test)))
                    .containsAll(all.stream()
                            .filter(some -> some.deny().contains(operation)
                                    && some.objectFilters().mayBeMetBy(object, Steps.uncounted())
                                    && some.argumentFilters().mayBeMetBy(arguments, Steps.uncounted()))
                            .toList());
        }
    }

    @Test
    void aSearchOffersOnlyThoseWithTheRequestsValues() {
        List<Specification> all = Specification.readAll(IntStream.range(0, 1000)
                .mapToObj(n -> Map.of(
                        "did",
                        KIM.text(),
                        "path",
                        OWNER + "/photos",
                        "allow",
                        "R",
                        "deny",
                        "D",
                        "object_filters",
                        Map.of("kind", "photo", "year", n / 50, "album", n % 50)))
                .toList());
        Candidates candidates = Candidates.of(all);
        Map<String, Object> photo = Map.of("kind", "photo", "year", 14L, "album", 1L);

        assertThat(offered(test -> candidates.findAllow(query(Operation.READ, photo), test)))
                .containsExactly(all.get(701));
        assertThat(offered(test -> candidates.findDeny(query(Operation.DELETE, photo), test)))
                .containsExactly(all.get(701));
        assertThat(offered(test -> candidates.findDeny(query(Operation.READ, photo), test)))
                .isEmpty();
        assertThat(offered(test -> candidates.findDeny(query(Operation.DELETE, Map.of("kind", "film")), test)))
                .isEmpty();
    }

    private static Candidates.Query query(Operation operation, Map<String, Object> object) {
        return new Candidates.Query(operation, object, Map.of(), null);
    }

    private static List<Specification> offered(Consumer<Predicate<Specification>> search) {
        List<Specification> offered = new ArrayList<>();
        search.accept(some -> !offered.add(some));
        return offered;
    }

    private static Map<String, Object> anySpecification(Random random) {
        boolean denies = random.nextInt(4) == 0;
        return Map.of(
                "cap_id",
                anyId(random),
                "did",
                KIM.text(),
                "path",
                OWNER + "/photos" + (denies && random.nextBoolean() ? "#f" + random.nextInt(9) : ""),
                denies ? "deny" : "allow",
                random.nextInt(32),
                "object_filters",
                anyValues(random, WANTED, 0.4),
                "argument_filters",
                anyValues(random, WANTED, 0.3));
    }

    private static String anyId(Random random) {
        return new UUID(0x4000, Long.MIN_VALUE + random.nextInt(3)).toString();
    }

    private static Map<String, Object> anyValues(Random random, List<Object> values, double chance) {
        Map<String, Object> some = new HashMap<>();
        for (String key : List.of("j", "k")) {
            if (random.nextDouble() < chance) {
                some.put(key, values.get(random.nextInt(values.size())));
            }
        }
        return some;
    }
}
