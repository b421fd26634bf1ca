ARG NODE_IMAGE=node:20-bookworm-slim

FROM ${NODE_IMAGE} AS pack
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm pack --loglevel=warn

FROM ${NODE_IMAGE} AS install
COPY --from=pack /source/setupsmith-*.tgz /tmp/setupsmith.tgz
RUN npm install --global --prefix /opt/setupsmith --no-audit --no-fund /tmp/setupsmith.tgz
WORKDIR /opt/setupsmith/lib/node_modules/setupsmith/node_modules
# Next's compiler is only for building, and 7-Zip comes from Debian.
RUN rm -r @next/swc-* 7zip-bin/linux 7zip-bin/mac 7zip-bin/win

FROM ${NODE_IMAGE}
RUN apt-get update && apt-get install --yes --no-install-recommends 7zip && rm -r /var/lib/apt/lists/*
COPY --from=install /opt/setupsmith /opt/setupsmith
ENV PATH=/opt/setupsmith/bin:$PATH HOST=0.0.0.0 PORT=3000 SETUPSMITH_DATA=/data
RUN install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["setupsmith"]
CMD ["serve"]
