# The service beside PostgreSQL. Set OWNER_PASSWORD and SERVICE_PASSWORD first; see docs/operation.md.
name: lims-conformity

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: conformity
      POSTGRES_USER: conformity_owner
      POSTGRES_PASSWORD: ${OWNER_PASSWORD:?set OWNER_PASSWORD to a long random text of letters and digits}
      POSTGRES_INITDB_ARGS: --data-checksums
      SERVICE_PASSWORD: ${SERVICE_PASSWORD:?set SERVICE_PASSWORD to a long random text of letters and digits}
    configs:
      - source: service-login
        target: /docker-entrypoint-initdb.d/service-login.sql
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that runs the first-start scripts listens on its socket only.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "conformity_owner", "-d", "conformity"]
      interval: 2s
      retries: 60

  # Runs as the owner and ends. `docker compose run --rm admin keys add NAME --role ROLE` makes a key.
  admin:
    build: .
    command: ["migrate", "--service-role", "conformity_app"]
    environment:
      LIMS_CONFORMITY_CONNECTION: Host=postgres;Database=conformity;Username=conformity_owner;Password=${OWNER_PASSWORD}
    volumes:
      - data:/data
    depends_on:
      postgres:
        condition: service_healthy

  service:
    build: .
    restart: unless-stopped
    environment:
      LIMS_CONFORMITY_CONNECTION: Host=postgres;Database=conformity;Username=conformity_app;Password=${SERVICE_PASSWORD}
      LIMS_CONFORMITY_Laboratory__Name: ${LABORATORY_NAME:-}
    ports:
      - 127.0.0.1:5025:8080
    volumes:
      - data:/data
    depends_on:
      admin:
        condition: service_completed_successfully

configs:
  service-login:
    content: |
      \getenv password SERVICE_PASSWORD
      CREATE ROLE conformity_app LOGIN PASSWORD :'password';

volumes:
  postgres:
  data:
