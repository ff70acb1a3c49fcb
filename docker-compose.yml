# Put POSTGRES_PASSWORD and REDIS_PASSWORD in a file named .env, then: docker compose up --build --scale worker=2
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
  DATABASE_URL: postgres://sparring:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env, using letters and digits only}@postgres/sparring
  REDIS_URL: redis://:${REDIS_PASSWORD:?set REDIS_PASSWORD in .env, using letters and digits only}@redis

x-often: &often { interval: 10s, timeout: 5s, retries: 5 }

services:
  api:
    <<: *sparring
    build: { context: ., target: api }
    environment:
      <<: *connections
      SPARRING_REGISTRATION: ${SPARRING_REGISTRATION:-closed}
      SPARRING_PROXIES: ${SPARRING_PROXIES:-0}
    ports: ['${SPARRING_LISTEN:-127.0.0.1:3000}:3000']
    networks: [public, private]
    volumes: [api-home:/var/lib/sparring]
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
    # Each worker has a home of its own. It is only a cache of what the database holds.
    volumes: [/var/lib/sparring]
    # The number of labs follows from this.
    mem_limit: ${SPARRING_WORKER_MEMORY:-6g}
    stop_grace_period: 3m
    # bubblewrap needs no capability. It needs to make user namespaces, and to mount inside them, /proc included.
    security_opt:
      - no-new-privileges:true
      - seccomp=docker/worker-seccomp.json
      - apparmor=unconfined
      - systempaths=unconfined
    healthcheck:
      <<: *often
      start_period: 3m
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3001/ready').then((r) => process.exit(r.ok ? 0 : 1))"]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: sparring
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    networks: [private]
    volumes: [database:/var/lib/postgresql]
    healthcheck:
      <<: *often
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, sparring]

  # The queue is rebuilt from PostgreSQL, so Redis keeps nothing on disk.
  redis:
    image: redis:8
    restart: unless-stopped
    command: [redis-server, --save, '', --requirepass, '${REDIS_PASSWORD:?set REDIS_PASSWORD in .env}']
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD}
    networks: [private]
    healthcheck:
      <<: *often
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]

networks:
  public:
  private: { internal: true }

volumes:
  api-home:
  database:
