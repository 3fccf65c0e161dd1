# Keycloak with our jar, built for PostgreSQL. UNTRIED: no container engine has built this file.
# Make the jar first: ./mvnw package -Dquick -DskipTests -pl distribution -am
ARG KEYCLOAK_VERSION=26.7.3
FROM keycloak/keycloak:${KEYCLOAK_VERSION}

# Narrowing needs this feature, and so Keycloak 26.7. For an older one, pass --build-arg FEATURES=
ARG FEATURES=parameterized-scopes

COPY --chown=1000:0 distribution/target/keycloak-entitlements.jar /opt/keycloak/providers/

# An image keeps a file's time only to the second, and Keycloak would then take the jar for a changed one.
RUN touch -m --date=@0 /opt/keycloak/providers/keycloak-entitlements.jar \
    && /opt/keycloak/bin/kc.sh build --db=postgres --health-enabled=true ${FEATURES:+--features=$FEATURES}

CMD ["start", "--optimized"]
