# Any Debian with Node 22 and a user named node will do.
ARG BASE=node:22-bookworm-slim

FROM ${BASE} AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
# Pruning comes after packing: npm 10 runs `prepare` for a pack whatever it is told, which brings the build tools back.
RUN node scripts/build.js \
 && npm pack --ignore-scripts --silent --pack-destination /tmp \
 && tar -xzf /tmp/sparring-*.tgz -C / \
 && npm prune --omit=dev --ignore-scripts \
 && mv node_modules /package/ \
 && install -D docker/make-secrets.js /package/docker/make-secrets.js \
 && chmod -R a+rX /package

FROM ${BASE} AS runtime
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 SPARRING_HOME=/var/lib/sparring SPARRING_CACHE=/var/cache/sparring
# A new volume takes its owner from the folder that it covers.
RUN install -d -o node -g node /var/lib/sparring /var/cache/sparring /secrets \
 && ln -s /opt/app/bin/sparring.js /usr/local/bin/sparring
ENTRYPOINT ["sparring"]

# The API runs no code, so it gets no Java, Python or Spark.
FROM runtime AS api
COPY --from=build /package /opt/app
USER node
EXPOSE 3000
CMD ["api"]

FROM runtime AS worker
RUN apt-get update \
 && apt-get install -y --no-install-recommends bubblewrap ca-certificates default-jre-headless python3 python3-pip \
      less nano vim-tiny \
 && rm -rf /var/lib/apt/lists/*
COPY --from=build /package /opt/app
# A builder allows no sandbox. The worker does the steps that need one when it first starts, in SPARRING_CACHE.
ENV SPARRING_PREBUILT=/opt/toolchain
RUN SPARRING_CACHE=/opt/toolchain PIP_NO_CACHE_DIR=1 sparring setup --toolchain-only
USER node
CMD ["worker"]
