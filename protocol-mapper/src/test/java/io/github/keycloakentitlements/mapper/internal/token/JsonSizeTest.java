package io.github.keycloakentitlements.mapper.internal.token;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class JsonSizeTest {
    /** Otherwise a claim that fits would be left out. */
    @Property(tries = 300)
    void theQuickCountNeverPassesTheTrueSize(@ForAll("values") Object value) {
        assertThat(JsonSize.atLeast(value)).isLessThanOrEqualTo(JsonSize.exactly(value));
    }

    @Test
    void forPlainTextsItMissesOneByteOfEachListAndMap() {
        Object claims = Map.of("groups", List.of("a", "bc"), "name", "d");

        assertThat(JsonSize.atLeast(claims)).isEqualTo(JsonSize.exactly(claims) - 2);
    }

    @Provide
    Arbitrary<Object> values() {
        Arbitrary<String> texts = Arbitraries.strings().withChars("a\"\né€").ofMaxLength(4);
        return Arbitraries.recursive(
                () -> Arbitraries.<Object>oneOf(texts, Arbitraries.of(1, true)),
                inner -> Arbitraries.<Object>oneOf(
                        inner.injectNull(0.2).list().ofMaxSize(3),
                        Arbitraries.maps(texts, inner.injectNull(0.2)).ofMaxSize(3)),
                0,
                3);
    }
}
