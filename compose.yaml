# Two web processes behind one proxy, with workers, Postgres and an S3 store. See docs/containers.md.
name: setupsmith

x-setupsmith: &setupsmith
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  environment:
    DATABASE_URL: postgresql://setupsmith:${POSTGRES_PASSWORD:?See docs/containers.md}@postgres:5432/setupsmith
    SETUPSMITH_SECRET: ${SETUPSMITH_SECRET:?See docs/containers.md}
    SETUPSMITH_URL: &url ${SETUPSMITH_URL:-http://localhost}
    SETUPSMITH_PROXIES: "1"
    SETUPSMITH_S3_URL: http://s3:8333/setupsmith
    SETUPSMITH_S3_ACCESS_KEY: &access-key ${SETUPSMITH_S3_ACCESS_KEY:?See docs/containers.md}
    SETUPSMITH_S3_SECRET_KEY: &secret-key ${SETUPSMITH_S3_SECRET_KEY:?See docs/containers.md}
    SETUPSMITH_S3_REGION: us-east-1
    SETUPSMITH_SMTP_URL: ${SETUPSMITH_SMTP_URL:-}
    SETUPSMITH_MAIL_FROM: ${SETUPSMITH_MAIL_FROM:-}
  depends_on:
    postgres:
      condition: service_healthy
    bucket:
      condition: service_completed_successfully

services:
  proxy:
    image: caddy:2.11.2
    restart: unless-stopped
    ports:
      - ${PROXY_ADDRESS:-127.0.0.1}:80:80
      - ${PROXY_ADDRESS:-127.0.0.1}:443:443
    environment:
      SETUPSMITH_URL: *url
    configs:
      - source: caddyfile
        target: /etc/caddy/Caddyfile
    volumes:
      - certificates:/data
    depends_on: [web-1, web-2]

  web-1: &web
    <<: *setupsmith
    command: [serve, --workers, "0"]

  web-2: *web

  worker:
    <<: *setupsmith
    command: [worker]
    deploy:
      replicas: 2
    # A worker has no port. The web processes' check fails when none is alive.
    healthcheck:
      disable: true

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: setupsmith
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?See docs/containers.md}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, since the server that sets up a new database answers on the socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=setupsmith]
      interval: 5s
      start_period: 60s

  s3:
    image: &seaweedfs chrislusf/seaweedfs:4.18
    restart: unless-stopped
    # Only the S3 gateway asks for keys, so the other parts listen inside the container alone.
    command:
      - server
      - -dir=/data
      - -ip=127.0.0.1
      - -volume.max=0
      - -master.volumeSizeLimitMB=1024
      - -master.volumePreallocate=false
      - -s3
      - -s3.ip.bind=0.0.0.0
      - -s3.port.iceberg=0
    environment:
      AWS_ACCESS_KEY_ID: *access-key
      AWS_SECRET_ACCESS_KEY: *secret-key
    volumes:
      - blobs:/data
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8333/healthz"]
      interval: 5s
      start_period: 60s

  bucket:
    image: *seaweedfs
    network_mode: service:s3
    entrypoint: [sh, -c]
    command: ["echo s3.bucket.create -name setupsmith | weed shell -master=127.0.0.1:9333"]
    depends_on:
      s3:
        condition: service_healthy

configs:
  caddyfile:
    # The proxy does not ask /api/health: pages and downloads work while no worker does.
    content: |
      {$$SETUPSMITH_URL} {
        reverse_proxy web-1:3000 web-2:3000 {
          lb_policy round_robin
          lb_try_duration 10s
          fail_duration 10s
        }
      }

volumes:
  blobs:
  certificates:
  postgres:
