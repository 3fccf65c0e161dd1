package io.github.keycloakentitlements.policy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class StoredValuesTest {
    private static final String SEED = "255";

    @Test
    void theStoredFormIsFixed() {
        assertThat(StoredValues.split("a".repeat(255))).containsExactly("a".repeat(255));
        assertThat(StoredValues.split("a".repeat(256)))
                .containsExactly(
                        "::part:02d7160d77e18c6447be80c2e355c7ed:1/2:" + "a".repeat(200) + ";",
                        "::part:02d7160d77e18c6447be80c2e355c7ed:2/2:" + "a".repeat(56) + ";");
    }

    @Test
    void aValueThatLooksLikeAPartSurvives() {
        assertThat(StoredValues.join(StoredValues.split("::part:x")).whole()).containsExactly("::part:x");
    }

    @Test
    void halfASurrogatePairIsRefused() {
        assertThatThrownBy(() -> StoredValues.split("a\uD83D")).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aPartThatIsChangedInAnyWayDamagesItsValue() {
        List<String> parts = StoredValues.split("a".repeat(256));
        String last = parts.get(1);

        assertThat(StoredValues.join(List.of(last, "short", parts.get(0))).whole())
                .containsExactly("short", "a".repeat(256));
        for (String changed :
                List.of(last.replace("a;", "b;"), last.replace("2/2", "3/2"), last.replace("2/2", "2/3"), "::part:x")) {
            StoredValues joined = StoredValues.join(List.of(parts.get(0), changed));
            assertThat(joined.whole()).as(changed).isEmpty();
            assertThat(joined.damaged()).isNotEmpty();
        }
    }

    @Property(seed = SEED, tries = 300)
    void longValuesComeBackInAnyOrder(
            @ForAll("values") String one, @ForAll("values") String other, @ForAll Random random) {
        List<String> stored = new ArrayList<>(List.of("short"));
        Stream.of(one, other).map(StoredValues::split).forEach(stored::addAll);
        Collections.shuffle(stored, random);

        assertThat(stored).allMatch(part -> part.length() <= StoredValues.LONGEST && Text.isWellFormed(part));
        assertThat(StoredValues.join(stored).whole()).containsOnly("short", one, other);
        assertThat(StoredValues.join(stored).damaged()).isEmpty();
    }

    @Property(seed = SEED, tries = 1000)
    void aMissingOrAlteredPartNeverGivesAShorterValue(@ForAll("values") String value, @ForAll Random random) {
        List<String> parts = new ArrayList<>(StoredValues.split(value));
        StringBuilder altered = new StringBuilder(parts.remove(random.nextInt(parts.size())));
        if (random.nextBoolean()) {
            altered.setCharAt(random.nextInt(random.nextBoolean() ? 44 : altered.length()), '9');
            parts.add(altered.toString());
        }

        StoredValues joined = StoredValues.join(parts);

        if (!Set.copyOf(parts).equals(Set.copyOf(StoredValues.split(value)))) {
            assertThat(joined.damaged()).isNotEmpty();
            assertThat(joined.whole()).isSubsetOf(altered.toString());
        }
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.of("a", " ", ";", "\n", "é", "😀", "::part:")
                .list()
                .ofMinSize(256)
                .ofMaxSize(700)
                .map(items -> String.join("", items));
    }
}
