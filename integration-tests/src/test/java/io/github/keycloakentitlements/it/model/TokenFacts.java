package io.github.keycloakentitlements.it.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A token as a line for each value, as {@code fabric_role projectLead}. Every claim but Keycloak's own gives lines, so one
 * that the model does not know shows as a difference.
 */
final class TokenFacts {
    private static final Set<String> KEYCLOAKS = Set.of(
            "exp",
            "iat",
            "nbf",
            "jti",
            "iss",
            "aud",
            "sub",
            "typ",
            "azp",
            "sid",
            "active",
            "client_id",
            "username",
            "token_type");

    private TokenFacts() {}

    /** Sorted. A value that a list repeats is there twice. */
    static List<String> of(JsonNode claims) {
        return claims.propertyStream()
                .filter(claim -> !KEYCLOAKS.contains(claim.getKey()))
                .flatMap(claim -> ofClaim(claim.getKey(), claim.getValue()))
                .sorted()
                .toList();
    }

    private static Stream<String> ofClaim(String name, JsonNode value) {
        if (value.isContainerNode() && value.isEmpty()) {
            return Stream.of(name + " " + value);
        }
        return switch (name) {
            case "scope" ->
                Stream.of(value.asText().split(" "))
                        .filter(scope -> !scope.equals("openid"))
                        .map(scope -> "scope " + scope);
            case "cas_policy" -> Stream.of(value.asText().split("(?m)^}\n")).flatMap(TokenFacts::ofBlock);
            case "arpa2_access" ->
                value.propertyStream().flatMap(TokenFacts::ofAccess).distinct();
            case "hub_capabilities" ->
                value.valueStream().flatMap(TokenFacts::ofSpecification).distinct();
            case "projects" -> value.valueStream().flatMap(TokenFacts::ofProject);
            default -> leaves(name, value);
        };
    }

    private static Stream<String> ofBlock(String block) {
        Function<String, Stream<String>> values =
                key -> block.lines().filter(line -> line.startsWith(key)).map(line -> line.substring(key.length()));
        return values.apply("OBJECT_NAME=")
                .flatMap(name -> values.apply("SERVICE_ACTION=").map(action -> "cas_policy " + action + " " + name));
    }

    private static Stream<String> ofAccess(Map.Entry<String, JsonNode> member) {
        if (!member.getKey().equals("rules")) {
            return leaves("arpa2_access." + member.getKey(), member.getValue());
        }
        return member.getValue()
                .propertyStream()
                .flatMap(name -> name.getValue().valueStream().flatMap(rule -> ofRule(name.getKey(), rule.asText())));
    }

    private static Stream<String> ofRule(String name, String rule) {
        Matcher words = Pattern.compile("~(\\S+) (?:=g(\\S+) )?%([A-Z]*)").matcher(rule);
        return words.matches()
                ? Arpa2Model.factsOfRule(name, words.group(1), Objects.toString(words.group(2), ""), words.group(3))
                : Stream.of("arpa2_access.rules " + name + " " + rule);
    }

    /** The server chooses {@code cap_id}, so it only has to be there. */
    private static Stream<String> ofSpecification(JsonNode specification) {
        ObjectNode rest = specification.deepCopy();
        assertThat(rest.remove("cap_id").asText()).matches("[0-9a-f-]{36}");
        String did = rest.remove("did").asText();
        String path = rest.remove("path").asText();
        return rest.propertyStream()
                .map(effect -> HubModel.fact(effect.getKey(), effect.getValue().asText(), path, did));
    }

    private static Stream<String> ofProject(JsonNode project) {
        ObjectNode rest = project.deepCopy();
        return leaves("projects[" + rest.remove("name").asText() + "]", rest)
                .filter(fact -> !fact.endsWith(" false") && !fact.endsWith(".tags []"));
    }

    private static Stream<String> leaves(String path, JsonNode node) {
        if (node.isValueNode() || node.isEmpty()) {
            return Stream.of(path + " " + (node.isTextual() ? node.asText() : node));
        }
        return node.isArray()
                ? node.valueStream().flatMap(item -> leaves(path, item))
                : node.propertyStream().flatMap(member -> leaves(path + "." + member.getKey(), member.getValue()));
    }
}
