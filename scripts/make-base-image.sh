#!/usr/bin/env bash
# Makes localhost/sparring-base, a stand-in for node:22-bookworm-slim, where no image registry can be reached. It trusts
# the certificates that this machine has added. Needs root, buildah and debootstrap.
#
#   scripts/make-base-image.sh NODE_FOLDER    # which holds bin/node, bin/npm and lib/
set -euo pipefail

node=${1:?name the folder of an unpacked Node 22}
container=$(buildah from scratch)
trap 'buildah rm "$container" >/dev/null' EXIT
root=$(buildah mount "$container")

debootstrap --variant=minbase --include=ca-certificates bookworm "$root" >/dev/null
cp -a "$node"/{bin,lib} "$root/usr/local/"
cp -a /usr/local/share/ca-certificates "$root/usr/local/share/"
chroot "$root" sh -ec 'update-ca-certificates; useradd --uid 1000 --create-home --shell /bin/bash node; apt-get clean'
# A slim image has no manuals, and some packages trip over the missing folders.
rm -rf "$root"/usr/share/man/*

certificates=/etc/ssl/certs/ca-certificates.crt
buildah config --env PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin \
  --env "NODE_EXTRA_CA_CERTS=$certificates" --env "PIP_CERT=$certificates" "$container"
buildah commit --quiet "$container" sparring-base
