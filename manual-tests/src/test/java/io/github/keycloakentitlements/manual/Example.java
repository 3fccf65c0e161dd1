package io.github.keycloakentitlements.manual;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;

/** A block of Java in the manual: members of a class if it starts with an annotation or a type, or else statements. */
record Example(String place, String code) {
    /** No internal package is here, so an example can use only what is promised to last. */
    private static final List<String> OUR_PACKAGES = List.of(
            "policy",
            "policy.aarc",
            "policy.arpa2",
            "policy.cas",
            "policy.fabric",
            "policy.hub",
            "policy.site",
            "verifier",
            "ftp",
            "jdbc.arpa2",
            "jdbc.fabric",
            "xacml",
            "spring",
            "jakarta");

    private static final String OTHER_IMPORTS = """
            import io.github.keycloakentitlements.spring.RequiresEntitlement;
            import java.net.URI;
            import java.nio.file.Path;
            import java.time.*;
            import java.util.*;
            import org.glassfish.jersey.server.ResourceConfig;
            import org.springframework.context.annotation.Bean;
            import org.springframework.security.config.annotation.web.builders.HttpSecurity;
            import org.springframework.security.web.SecurityFilterChain;
            import org.springframework.web.bind.annotation.*;
            """;

    static Stream<Example> on(Page page) {
        return page.nodes(FencedCodeBlock.class)
                .filter(block -> block.getInfo().equals("java"))
                .map(block -> new Example(
                        page + ":" + (block.getSourceSpans().get(0).getLineIndex() + 1), block.getLiteral()));
    }

    String asClass() {
        String members = code.matches("(?s)(@|record |final class ).*")
                ? code
                : "Object run() throws Exception { if (true) {\n" + code + "} return null; }";
        return "package " + Given.class.getPackageName() + ";\n"
                + OUR_PACKAGES.stream()
                        .map(name -> "import io.github.keycloakentitlements." + name + ".*;\n")
                        .collect(Collectors.joining())
                + OTHER_IMPORTS
                + "abstract class Sample extends Given {\n" + members + "}";
    }

    @Override
    public String toString() {
        return place;
    }
}
