package io.github.keycloakentitlements.fuzz;

/** The methods that Jazzer calls by name. */
public final class JazzerEntry {
    private static Target target;

    private JazzerEntry() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = Target.all().stream()
                .filter(known -> known.name().equals(arguments[0]))
                .findFirst()
                .orElseThrow();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.check().test(input);
    }
}
