package io.github.keycloakentitlements.verifier.internal;

import java.security.Provider;
import java.util.Optional;

/** The Amazon Corretto Crypto Provider, where it is on the class path and works. It is never installed in the JVM. */
public final class NativeCrypto {
    private static final Optional<Provider> PROVIDER =
            load("com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider");

    private NativeCrypto() {}

    public static Optional<Provider> provider() {
        return PROVIDER;
    }

    private static Optional<Provider> load(String className) {
        try {
            Class<?> type = Class.forName(className);
            Provider provider = (Provider) type.getField("INSTANCE").get(null);
            type.getMethod("assertHealthy").invoke(provider);
            return Optional.of(provider);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            System.getLogger(NativeCrypto.class.getName())
                    .log(System.Logger.Level.DEBUG, "the JDK checks signatures, as there is no native provider", e);
            return Optional.empty();
        }
    }
}
