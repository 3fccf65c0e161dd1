# Keycloak with our jar, on PostgreSQL, at http://localhost:8080. UNTRIED: no container engine has run this file.
#
#   ./mvnw package -Dquick -DskipTests -pl distribution -am
#   DATABASE_PASSWORD=... ADMIN_PASSWORD=... docker compose up --build
#
# It speaks plain HTTP, and so listens on loopback only. To serve others, put a proxy with TLS in front of it, and set
# KC_HOSTNAME to the proxy's address and KC_PROXY_HEADERS to the headers that it writes.
services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: keycloak
      POSTGRES_USER: keycloak
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new volume answers on its socket only.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=keycloak"]
      interval: 2s
      retries: 60

  keycloak:
    build: .
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    environment:
      KC_DB_URL: jdbc:postgresql://database/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${DATABASE_PASSWORD:?choose a password for the database}
      KC_HOSTNAME: http://localhost:8080
      KC_HTTP_ENABLED: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${ADMIN_PASSWORD:?choose a password for the first administrator}
    ports:
      - 127.0.0.1:8080:8080

volumes:
  database:
