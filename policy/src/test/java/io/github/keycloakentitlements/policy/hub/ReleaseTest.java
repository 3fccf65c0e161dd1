package io.github.keycloakentitlements.policy.hub;

import static io.github.keycloakentitlements.policy.hub.Examples.KIM;
import static io.github.keycloakentitlements.policy.hub.Examples.OWNER;
import static io.github.keycloakentitlements.policy.hub.Examples.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.Steps;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is left of a stored specification when a token may carry only a part of it. */
class ReleaseTest {
    private static final String CALLBACKS = "'callbacks':[{'event':'read','uri':'https://x.example/s3cret'}]";

    @ParameterizedTest
    @CsvSource({
        "**, a/b, a/b/**",
        "a/**, a, a/**",
        "a/b/c, a, a/b/c",
        "a, a, a",
        "a, a/b, ''",
        "b/**, a, ''",
        "ab/**, a, ''",
        "*/x, a, a/x",
        "b*/x, a, ''",
        "a/*, a/b/c, ''",
        "**/**/x, a, a/**/**/x",
        "**/x, x, x/**/x x",
        "**/a/b, a, a/**/a/b a/b",
        "a/**/b/**, a/b, a/b/**/b/** a/b/**",
        "**#phone, a, a/**#phone",
        "did:example:other/**, a, ''"
    })
    void cutDownToARootItKeepsJustThePathsBelowIt(String path, String root, String left) {
        Specification denial = resolved("{'path':'" + path + "','deny':'R'}");
        HubPath within = HubPath.resolve(OWNER, root);

        assertThat(denial.within(within).stream()
                        .map(narrower -> narrower.path().toString().replace(OWNER + "/", ""))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(left);
        assertThat(denial.reaches(within, Steps.uncounted())).isEqualTo(!left.isEmpty());
    }

    @Test
    void cutDownToARootItKeepsItsRestrictions() {
        String rest = "'allow':'CR','deny':'D','object_filters':{'k':1},'ext':{'max_size':9}}";

        assertThat(resolved("{'path':'**'," + rest).within(HubPath.resolve(OWNER, "a")))
                .map(Specification::toJson)
                .containsExactly(resolved("{'path':'a/**'," + rest).toJson());
    }

    @Test
    void whereItMayOnlyRestrictItKeepsItsDenialAlone() {
        assertThat(resolved("{'path':'a','allow':'R','deny':'D','ext':{" + CALLBACKS + "}}")
                        .denialOnly()
                        .toJson())
                .isEqualTo(resolved("{'path':'a','deny':'D'}").toJson());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ,'ext':{'max_size':9,%s} | ,'ext':{'max_size':9}
            ,'ext':{'max_size':9}    | ,'ext':{'max_size':9}
            ,'ext':{%s}              | ""
            ""                       | ""
            """)
    void withoutItsCallbacksItKeepsItsLimits(String ext, String left) {
        String whole = "{'path':'a','allow':'C'" + ext.formatted(CALLBACKS) + "}";
        String expected = "{'path':'a','allow':'C'" + left + "}";

        assertThat(resolved(whole).withoutCallbacks().toJson())
                .isEqualTo(resolved(expected).toJson());
        assertThat(stored(whole).withoutCallbacks()).isEqualTo(json(expected));
    }

    @Test
    void itTellsWhetherItIsForEachMemberAndWhetherItDenies() {
        StoredSpecification forMembers = stored("{'path':'a','allow':'R'}");
        StoredSpecification forEve = stored("{'did':'did:example:eve','path':'a','deny':'R'}");

        assertThat(List.of(forMembers, forEve))
                .map(StoredSpecification::isForMember)
                .containsExactly(true, false);
        assertThat(List.of(forMembers, forEve)).map(StoredSpecification::denies).containsExactly(false, true);
    }

    @Test
    void itsContentIsAllButItsId() {
        assertThat(stored("{'path':'a','deny':'R'}").withCapId(new UUID(1, 2)).content())
                .isEqualTo(Map.of("path", "a", "deny", "R"));
    }

    private static StoredSpecification stored(String text) {
        return StoredSpecification.parse(json(text));
    }

    private static Specification resolved(String text) {
        return stored(text).resolve(OWNER, KIM);
    }
}
