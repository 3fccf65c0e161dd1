package io.github.keycloakentitlements.policy.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The languages alone, with no command line around them, give each worked case its answer. */
class WorkedCasesTest {
    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../cli/src/test/resources/cases"))) {
            return files.filter(file -> file.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachCaseGetsItsAnswer(Path cases) throws IOException {
        Path siteFile = Path.of(cases.toString().replace(".jsonl", ".yaml"));
        Site site = Files.exists(siteFile) ? Site.read(siteFile) : Site.defaults();

        for (String line : Files.readAllLines(cases)) {
            Members json = new Members("", Json.parseObject(line));
            Decision decision =
                    GrantSet.simulated(site.languages(), claims(json)).decide(request(json));

            Map<String, Object> answer = new HashMap<>(decision.details());
            answer.put("decision", decision.permitted());
            json.object("expect")
                    .values()
                    .forEach((member, value) -> assertThat(Json.print(answer.get(member)))
                            .as("%s of \"%s\" (%s)", member, json.string("name"), decision)
                            .isEqualTo(Json.print(value)));
        }
    }

    private static Claims claims(Members json) {
        Members subject = json.object("subject");
        Map<String, Object> claims =
                new HashMap<>(subject.objectOrEmpty("properties").values());
        claims.put("sub", subject.string("id"));
        return Claims.of(claims);
    }

    private static Request request(Members json) {
        Members action = json.object("action");
        Members resource = json.object("resource");
        Map<String, Object> context =
                new HashMap<>(json.objectOrEmpty("context").values());
        context.putIfAbsent("time", "2027-01-01T12:00:00Z");
        return new Request(
                action.string("name"),
                action.objectOrEmpty("properties").values(),
                resource.string("type"),
                resource.string("id"),
                resource.objectOrEmpty("properties").values(),
                context);
    }
}
