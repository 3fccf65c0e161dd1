package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.hub.Examples.KIM;
import static io.github.keycloakentitlements.policy.hub.Examples.OWNER;
import static io.github.keycloakentitlements.policy.hub.Examples.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.hub.internal.Candidates;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** Many specifications on one path are indexed by operation, filter and id. */
class CrowdedPathTest {
    private static final long ROUNDED = 9007199254740993L;
    private static final List<Object> WANTED = Arrays.asList("1", "a", true, 1, 1L, 1.0, 2, ROUNDED, null);
    private static final List<Object> GIVEN = Arrays.asList(
            "1", "a", true, 1, 1L, 1.0, 2, (short) 2, BigDecimal.ONE, (double) ROUNDED, Double.NaN, List.of(1), null);

    @Property(seed = "20171005", tries = 1500)
    void theIndexAnswersAsAScanDoes(@ForAll Random random) {
        List<Map<String, Object>> claim = Stream.generate(() -> anySpecification(random))
                .limit(8 + random.nextInt(20))
                .toList();
        HubGrants indexed = HubLanguage.standard().read(Claims.of(Map.of("did", KIM.text(), "hub_capabilities", claim)));
        List<Specification> all = Specification.readAll(claim);

        for (Operation operation : Operation.values()) {
            HubRequest plain = request(operation, "photos")
                    .withObject(anyValues(random, GIVEN, 0.9))
                    .withArguments(anyValues(random, GIVEN, 0.9))
                    .withRedaction();
            for (HubRequest request : List.of(plain, plain.withEnvelope(Envelope.parse(anyId(random))))) {
                Decision scanned = HubDecider.decide(request, all, all);

                assertThat(indexed.can(request).permitted()).isEqualTo(scanned.permitted());
                assertThat(indexed.can(request).details()).isEqualTo(scanned.details());
                Statistics.collect(scanned.permitted());
            }
        }
        Statistics.coverage(seen -> {
            seen.check(true).percentage(share -> share > 10);
            seen.check(false).percentage(share -> share > 10);
        });
    }

    @Test
    void aSearchTestsOnlyThoseWithTheRequestsValue() {
        List<Specification> all = Specification.readAll(IntStream.range(0, 1000)
                .mapToObj(album -> Map.of(
                        "did", KIM.text(),
                        "path", OWNER + "/photos",
                        "allow", "R",
                        "deny", "D",
                        "object_filters", Map.of("kind", "photo", "album", album)))
                .toList());
        Candidates candidates = Candidates.of(all);
        Map<String, Object> object = Map.of("kind", "photo", "album", 700L);
        List<Specification> tested = new ArrayList<>();

        candidates.findAllow(new Candidates.Query(Operation.READ, object, Map.of(), null), some -> !tested.add(some));
        candidates.findDeny(new Candidates.Query(Operation.DELETE, object, Map.of(), null), some -> !tested.add(some));

        assertThat(tested).containsExactly(all.get(700), all.get(700));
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
