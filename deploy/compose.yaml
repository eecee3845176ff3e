# Two nodes and a job runner behind nginx, on http://localhost:8080. docs/scaling.md says how to start it.
name: caselot

x-caselot: &caselot
  build: ..
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  depends_on:
    database: { condition: service_healthy }
  environment:
    DATABASE_URL: postgresql://caselot:${POSTGRES_PASSWORD:?}@database/caselot
    CASELOT_SECRET: ${CASELOT_SECRET:?}
    CASELOT_URL: ${CASELOT_URL:-http://localhost:8080}
    CASELOT_TRUSTED_PROXIES: 1
    # With these, uploads go to a bucket, and the nodes no longer need to share a volume.
    CASELOT_S3_URL: ${CASELOT_S3_URL:-}
    CASELOT_S3_REGION: ${CASELOT_S3_REGION:-}
    CASELOT_S3_KEY_ID: ${CASELOT_S3_KEY_ID:-}
    CASELOT_S3_SECRET: ${CASELOT_S3_SECRET:-}
  volumes: [data:/data]

services:
  node-1:
    <<: *caselot
    command: start --empty --no-jobs --workers 2
  node-2:
    <<: *caselot
    command: start --empty --no-jobs --workers 2
  jobs:
    <<: *caselot
    command: jobs
    healthcheck: { disable: true }
  proxy:
    image: nginx:1.28-alpine
    restart: unless-stopped
    depends_on: [node-1, node-2]
    ports: ["8080:80"]
    volumes: [./nginx.conf:/etc/nginx/conf.d/default.conf:ro]
  database:
    image: postgres:18
    restart: unless-stopped
    command: -c max_connections=200
    environment:
      POSTGRES_USER: caselot
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U caselot
      interval: 2s
      retries: 30
    volumes: [database:/var/lib/postgresql]

volumes:
  data:
  database:
