package io.github.keycloakentitlements.mapper.internal.narrowing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.aarc.Entitlement;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NarrowingTest {
    private static final String N = "urn:example:ri.org:";
    private static final List<String> VALUES = List.of(
            "res:vm",
            "res:vm2",
            "res:vm:disk",
            "res:vm:act:a",
            "res:vm:act:b,a",
            "res:vm:act:b,c",
            "res:vm:disk:act:a",
            "group:vo",
            "group:vo:sub",
            "group:vo:role=admin");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            res:vm                    | res:vm:disk:act:a   | res:vm:disk:act:a
            res:vm#other.example      | res:vm              | res:vm
            res:vm                    | res:vm2             |
            res:vm:disk               | res:vm              |
            res:vm:act:a              | res:vm:act:b,a      | res:vm:act:a
            res:vm:act:a res:vm:act:c | res:vm:act:c,b,a    | res:vm:act:c,a
            res:vm:act:a,b            | res:vm:act:a        | res:vm:act:a
            res:vm:act:a              | res:vm              |
            res:vm:act:a              | res:vm:disk:act:a   |
            group:vo                  | group:vo            | group:vo
            group:vo                  | group:vo:sub        |
            group:vo                  | group:vo:role=admin |
            res:%zz                   | res:vm              |
            res:%zz res:vm            | res:vm              | res:vm
            """)
    void aScopeLeavesWhatItNames(String asked, String held, String left) {
        Narrowing narrowing = new Narrowing(Stream.of(asked.split(" "))
                .map(rest -> "entitlement:" + N + rest)
                .toList());

        assertThat(narrowing.leaves(Entitlement.parse(N + held)).map(Object::toString))
                .isEqualTo(Optional.ofNullable(left).map(rest -> N + rest));
    }

    @Test
    void pastALimitItStillNarrowsAndNamesNothing() {
        List<String> scopes =
                IntStream.range(0, 201).mapToObj(n -> "project:p" + n).toList();
        String longest = "project:" + "p".repeat(19_992);
        assertThat(new Narrowing(scopes.subList(0, 200)).projects()).hasSize(200);
        assertThat(new Narrowing(List.of(longest)).isPastLimit()).isFalse();

        assertThat(List.of(new Narrowing(scopes), new Narrowing(List.of(longest + "p"))))
                .allMatch(past ->
                        past.isPastLimit() && past.narrows() && past.projects().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"project:", "project:a\tstorage.read:/", "project:a\n", "entitlement:", "entitlement:*"})
    void aScopeThatCannotBeReadNamesNothingBeforeOrAfterItIsStated(String scope) {
        Narrowing asked = new Narrowing(List.of(scope));

        for (Narrowing narrowing : List.of(asked, new Narrowing(asked.statedScopes()))) {
            assertThat(narrowing.narrows()).isTrue();
            assertThat(narrowing.projects()).isEmpty();
            assertThat(narrowing.leaves(Entitlement.parse(N + "res:vm"))).isEmpty();
        }
        assertThat(asked.statedScopes()).singleElement().asString().doesNotContainAnyWhitespaces();
    }

    @Property
    void aLaterTokenHoldsNothingThatEitherRequestLeftOut(
            @ForAll("narrowings") Narrowing earlier, @ForAll("narrowings") Narrowing asked) {
        asked.within(earlier).ifPresent(later -> {
            for (Narrowing bound : List.of(earlier, asked)) {
                if (bound.narrows()) {
                    assertThat(later.narrows()).isTrue();
                    assertThat(later.projects()).allMatch(bound.projects()::contains);
                }
                VALUES.stream()
                        .flatMap(rest -> later.leaves(Entitlement.parse(N + rest)).stream())
                        .forEach(left -> assertThat(bound.leaves(left)).contains(left));
            }
        });
    }

    @Provide
    Arbitrary<Narrowing> narrowings() {
        return Arbitraries.of(Stream.concat(
                                VALUES.stream().map(rest -> "entitlement:" + N + rest),
                                Stream.of("project:a", "project:b", "project:", "entitlement:%"))
                        .toList())
                .list()
                .ofMaxSize(4)
                .map(Narrowing::new);
    }
}
