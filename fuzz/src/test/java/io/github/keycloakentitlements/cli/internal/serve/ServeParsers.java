package io.github.keycloakentitlements.cli.internal.serve;

import java.util.List;

/** Opens this package's parsers to the fuzz targets. */
public final class ServeParsers {
    private ServeParsers() {}

    public static List<String> segmentsOfRequest(String target) {
        return RequestPath.parse(target).segments();
    }

    public static List<String> variablesOfPattern(String text) {
        return PathPattern.parse(text).variables();
    }

    public static String baseUrl(String text) {
        return BaseUrl.parse(text).text();
    }
}
