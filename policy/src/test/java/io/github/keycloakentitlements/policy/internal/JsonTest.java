package io.github.keycloakentitlements.policy.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.hub.HubLanguage;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1",
                "0.10000000000000001",
                "9007199254740993.0",
                "8.0000000000000000001",
                "123456789012345678901234567890",
                "2e23",
                "1e400",
                "-1e-400"
            })
    void aNumberKeepsItsValue(String number) {
        Object read = Json.parseArray("[" + number + "]").get(0);

        assertThat(new BigDecimal(Json.print(read))).isEqualByComparingTo(number);
    }

    @Test
    void aFractionIsNotRoundedToAWholeNumber() {
        Members members =
                new Members("", Json.parseObject("{\"a\": 9007199254740993.0, \"b\": 8.0000000000000000001}"));

        assertThat(members.optionalLong("a")).contains(9007199254740993L);
        assertThatThrownBy(() -> members.optionalLong("b")).hasMessageContaining("b must be a whole number");
    }

    @ParameterizedTest
    @CsvSource({
        "allow, 0.1, true",
        "allow, 0.10000000000000001, false",
        "deny, 0.1, false",
        "deny, 0.10000000000000001, false",
        "deny, 0.2, true"
    })
    void aNumberThatOnlyRoundsToAFiltersMeetsADenialButNoGrant(String kind, String price, boolean permitted) {
        String claims = """
                {"did": "did:a:kim", "hub_capabilities": [
                  {"did": "*", "path": "did:a:hub/a", "allow": "%s"},
                  {"did": "*", "path": "did:a:hub/a", "%s": "R", "object_filters": {"price": 0.1}}]}""".formatted(kind.equals("deny") ? "R" : "", kind);
        Map<String, Object> asset = Json.parseObject("{\"object\": {\"price\": " + price + "}}");

        assertThat(HubLanguage.standard()
                        .read(Claims.of(Json.parseObject(claims)))
                        .decide(new Request("read", Map.of(), "hub", "did:a:hub/a", asset, Map.of()))
                        .permitted())
                .isEqualTo(permitted);
    }

    @Test
    void aNumberThatATokenWouldRoundIsNotStored() {
        assertThatThrownBy(() -> StoredSpecification.parse(
                        "{\"path\": \"a\", \"deny\": \"R\", \"object_filters\": {\"n\": 0.10000000000000001}}"))
                .hasMessageContaining("too many digits");
    }

    @Test
    void removingAMemberLeavesTheDigitsOfTheOthers() {
        assertThat(Json.without("{\"a\":1.10,\"b\":2,\"c\":0.10000000000000001}", List.of("b")))
                .isEqualTo("{\"a\":1.10,\"c\":0.10000000000000001}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "1e-999999999", "1e99999999999"})
    void anExponentIsNotWrittenOut(String number) {
        assertThatThrownBy(() -> Json.parseArray("[" + number + "]"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("the number at column 2 is over the limit of 1,000 digits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [NaN]     | Non-standard token 'NaN'
            [/* */ 1] | maybe a (non-standard) comment?
            """)
    void anErrorNamesNoSettingOfJackson(String text, String end) {
        assertThatThrownBy(() -> Json.parseArray(text)).hasMessageEndingWith(end);
    }

    @Test
    void membersThatArePassedOverAreCheckedButNotCounted() {
        String users = "{\"users\": [" + "0,".repeat(InputLimit.JSON_VALUES.most());

        assertThat(Json.parseMembers(users + "0], \"realm\": \"r\"}", Set.of("realm")))
                .isEqualTo(Map.of("realm", "r"));
        assertThatThrownBy(() -> Json.parseMembers(users + "], \"realm\": \"r\"}", Set.of("realm")))
                .hasMessageStartingWith("bad JSON at column");
    }
}
