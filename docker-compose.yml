# docker compose up, then open http://127.0.0.1:3000. docs/install.md lists what a file named .env can change.
name: sparring

x-sparring: &sparring
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

x-connections: &connections
  DATABASE_URL_FILE: /secrets/database-url
  REDIS_URL_FILE: /secrets/redis-url

x-after-secrets: &after-secrets
  secrets: { condition: service_completed_successfully }

x-often: &often { interval: 10s, timeout: 5s, retries: 5 }

services:
  # Makes up the passwords that .env does not give, and ends.
  secrets:
    build: { context: ., target: api }
    entrypoint: [node, /opt/app/docker/make-secrets.js, /secrets]
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
      REDIS_PASSWORD: ${REDIS_PASSWORD:-}
    read_only: true
    cap_drop: [ALL]
    network_mode: none
    volumes: [secrets:/secrets]

  api:
    <<: *sparring
    build: { context: ., target: api }
    environment:
      <<: *connections
      # Left empty, it is open on loopback with no proxy. A password in .env marks a server that is meant for others.
      SPARRING_REGISTRATION: ${SPARRING_REGISTRATION:-${POSTGRES_PASSWORD:+closed}}
      SPARRING_PUBLISHED: ${SPARRING_LISTEN:-127.0.0.1:3000}
      SPARRING_PROXIES: ${SPARRING_PROXIES:-0}
    ports: ['${SPARRING_LISTEN:-127.0.0.1:3000}:3000']
    networks: [public, private]
    volumes: [api-home:/var/lib/sparring, secrets:/secrets:ro]
    security_opt: [no-new-privileges:true]
    healthcheck:
      <<: *often
      start_period: 30s
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/api/v1/health').then((r) => process.exit(r.ok ? 0 : 1))"]

  worker:
    <<: *sparring
    build: { context: ., target: worker }
    environment:
      <<: *connections
      SPARRING_WORKER_PORT: 3001
    networks: [public, private]
    # Each worker has a home of its own, which is only a cache of what the database holds. They share what the first
    # of them builds for its labs.
    volumes: [/var/lib/sparring, lab-cache:/var/cache/sparring, secrets:/secrets:ro]
    # The number of labs follows from this: three, where the machine has that much.
    mem_limit: ${SPARRING_WORKER_MEMORY:-8g}
    stop_grace_period: 3m
    # bubblewrap needs no capability. It needs to make user namespaces, and to mount inside them, /proc included.
    security_opt:
      - no-new-privileges:true
      - seccomp=docker/worker-seccomp.json
      - apparmor=unconfined
      - systempaths=unconfined
    healthcheck:
      <<: *often
      start_period: 10m
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3001/ready').then((r) => process.exit(r.ok ? 0 : 1))"]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: sparring
      POSTGRES_PASSWORD_FILE: /secrets/postgres-password
    depends_on: *after-secrets
    networks: [private]
    volumes: [database:/var/lib/postgresql, secrets:/secrets:ro]
    healthcheck:
      <<: *often
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, sparring]

  # The queue is rebuilt from PostgreSQL, so Redis keeps nothing on disk.
  redis:
    image: redis:8
    restart: unless-stopped
    command:
      [sh, -c, 'exec docker-entrypoint.sh redis-server --save "" --requirepass "$$(cat /secrets/redis-password)"']
    depends_on: *after-secrets
    networks: [private]
    volumes: [secrets:/secrets:ro]
    healthcheck:
      <<: *often
      test: [CMD-SHELL, 'REDISCLI_AUTH="$$(cat /secrets/redis-password)" redis-cli ping | grep -q PONG']

networks:
  public:
  private: { internal: true }

volumes:
  api-home:
  database:
  lab-cache:
  secrets:
