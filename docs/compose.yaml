# OCR-D's Processing Server with two workers. See cluster.md.
name: nmalign

x-ocrd: &ocrd
  image: nmalign
  pull_policy: never
  user: ${RUN_AS:?set RUN_AS to the UID:GID that owns the workspaces}
  restart: unless-stopped
  init: true
  # Every container must see the same paths.
  volumes:
    - ${DATA:?set DATA to the folder of the workspaces}:/data
  environment:
    OCRD_NETWORK_LOGS_ROOT_DIR: /data/.ocrd/logs
    OCRD_NETWORK_SOCKETS_ROOT_DIR: /data/.ocrd/sockets
  depends_on:
    queue: { condition: service_healthy }
    database: { condition: service_started }

services:
  queue:
    image: rabbitmq:3.13
    environment:
      RABBITMQ_DEFAULT_USER: ocrd
      RABBITMQ_DEFAULT_PASS: ${QUEUE_PASSWORD:?set QUEUE_PASSWORD to letters and digits}
    healthcheck:
      test: [CMD, gosu, rabbitmq, rabbitmq-diagnostics, -q, check_port_connectivity]
      interval: 10s
      retries: 12

  database:
    image: mongo:7
    volumes:
      - database:/data/db

  server:
    <<: *ocrd
    command: ocrd network processing-server /etc/processing-server.yml --address 0.0.0.0:8000
    configs:
      - { source: server, target: /etc/processing-server.yml }
    # It asks for no password.
    ports:
      - 127.0.0.1:8000:8000

  worker:
    <<: *ocrd
    command: >
      ocrd-nmalign-merge worker
      --queue amqp://ocrd:${QUEUE_PASSWORD}@queue:5672
      --database mongodb://database:27017
    # A worker finishes its job before it stops.
    stop_grace_period: 10m
    deploy:
      replicas: 2

configs:
  server:
    content: |
      internal_callback_url: http://server:8000
      process_queue:
        address: queue
        port: 5672
        credentials: { username: ocrd, password: "${QUEUE_PASSWORD}" }
        skip_deployment: true
      database:
        address: database
        port: 27017
        skip_deployment: true
      hosts: []

volumes:
  database:
