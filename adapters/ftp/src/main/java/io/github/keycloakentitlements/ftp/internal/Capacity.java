package io.github.keycloakentitlements.ftp.internal;

import java.time.Duration;

/**
 * What clients may take up. The standard capacity fits a heap of 256 MB.
 *
 * @param toLogIn how long a connection may stay without a good token
 * @param idle how long a connection, or a transfer, may stand still
 */
public record Capacity(int connections, Duration toLogIn, Duration idle) {
    public static final Capacity STANDARD = new Capacity(200, Duration.ofMinutes(1), Duration.ofMinutes(5));
}
