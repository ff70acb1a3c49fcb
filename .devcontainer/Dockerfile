ARG BASE=node:22-bookworm-slim
FROM ${BASE}
RUN apt-get update \
 && apt-get install -y --no-install-recommends bubblewrap ca-certificates chromium default-jre-headless git less \
      openssh-client procps python3 python3-pip python3-venv redis-server sudo \
 && rm -rf /var/lib/apt/lists/* \
 && echo 'node ALL=(ALL) NOPASSWD: ALL' > /etc/sudoers.d/node
USER node
