# The whole suite on one host, with access control on. docs/deployment.md says how to make .env.
name: heartwood

x-service: &service
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 768m
  stop_grace_period: 20s
  # Uploads wait here, and can be too large for memory.
  volumes: [/tmp]
  healthcheck: {test: [CMD, is-ready], interval: 5s, timeout: 8s, start_period: 3m}
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}

x-settings: &settings
  HEARTWOOD_ACCESS: "on"
  HEARTWOOD_SIGNING_KEY: ${HEARTWOOD_SIGNING_KEY:?is missing from .env}
  HEARTWOOD_KAFKA: kafka:9092

x-database: &database
  HEARTWOOD_DATABASE_USER: heartwood
  HEARTWOOD_DATABASE_PASSWORD: ${HEARTWOOD_DATABASE_PASSWORD:?is missing from .env}

services:
  inventory-service:
    <<: *service
    build: {context: ., dockerfile: deploy/images/Dockerfile, args: {SERVICE: inventory-service}}
    image: heartwood/inventory-service
    pull_policy: build
    environment:
      <<: [*settings, *database]
      HEARTWOOD_DATABASE_URL: postgresql://postgres:5432/heartwood_inventory

  emission-factor-service:
    <<: *service
    build: {context: ., dockerfile: deploy/images/Dockerfile, args: {SERVICE: emission-factor-service}}
    image: heartwood/emission-factor-service
    pull_policy: build
    environment:
      <<: [*settings, *database]
      HEARTWOOD_DATABASE_URL: postgresql://postgres:5432/heartwood_emission_factors

  hwp-service:
    <<: *service
    build: {context: ., dockerfile: deploy/images/Dockerfile, args: {SERVICE: hwp-service}}
    image: heartwood/hwp-service
    pull_policy: build
    environment:
      <<: [*settings, *database]
      HEARTWOOD_DATABASE_URL: postgresql://postgres:5432/heartwood_hwp

  # It has no state and no published port, so it scales: docker compose up --scale gwpbio-service=4
  gwpbio-service:
    <<: *service
    build: {context: ., dockerfile: deploy/images/Dockerfile, args: {SERVICE: gwpbio-service}}
    image: heartwood/gwpbio-service
    pull_policy: build
    environment:
      <<: *settings

  gateway:
    <<: *service
    build: {context: ., dockerfile: deploy/images/Dockerfile, args: {SERVICE: gateway}}
    image: heartwood/gateway
    pull_policy: build
    ports: ["${HEARTWOOD_PUBLISH:-127.0.0.1:8080}:8080"]
    environment:
      <<: [*settings, *database]
      HEARTWOOD_DATABASE_URL: postgresql://postgres:5432/heartwood_gateway
      HEARTWOOD_INVENTORY_URL: http://inventory-service:8080
      HEARTWOOD_EMISSION_FACTORS_URL: http://emission-factor-service:8080
      HEARTWOOD_HWP_URL: http://hwp-service:8080
      HEARTWOOD_GWPBIO_URL: http://gwpbio-service:8080

  # It has no sign-in, so its port is not published.
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_HEAP_OPTS: -Xmx512m
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 15s
      start_period: 2m

  postgres:
    image: postgres:17
    restart: unless-stopped
    user: postgres
    command: [postgres, -c, max_connections=200]
    shm_size: 256m
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/compose/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    environment:
      POSTGRES_USER: heartwood
      POSTGRES_PASSWORD: ${HEARTWOOD_DATABASE_PASSWORD:?is missing from .env}
    healthcheck:
      # Over TCP, on which the server that makes the databases does not listen.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=heartwood]
      interval: 5s
      start_period: 1m

volumes:
  kafka:
  postgres:
