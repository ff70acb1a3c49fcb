FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN node scripts/build.js \
 && npm prune --omit=dev --ignore-scripts \
 && mkdir /package \
 && tar -xzf "$(npm pack --ignore-scripts --silent)" -C / \
 && mv node_modules /package/

# The API runs no code, so it gets no Java, Python or Spark.
FROM node:22-bookworm-slim AS api
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 SPARRING_HOME=/var/lib/sparring SPARRING_CACHE=/var/cache/sparring
RUN install -d -o node -g node /var/lib/sparring /var/cache/sparring
COPY --from=build /package /opt/app
RUN ln -s /opt/app/bin/sparring.js /usr/local/bin/sparring
USER node
EXPOSE 3000
ENTRYPOINT ["sparring"]
CMD ["api"]

FROM api AS worker
USER root
RUN apt-get update \
 && apt-get install -y --no-install-recommends bubblewrap ca-certificates openjdk-17-jre-headless python3 python3-pip \
 && rm -rf /var/lib/apt/lists/*
USER node
RUN PIP_NO_CACHE_DIR=1 sparring setup
CMD ["worker"]
