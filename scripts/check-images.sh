#!/usr/bin/env bash
# Builds both images with Buildah, which needs no engine, and uses each as docker-compose.yml does: read-only, as its
# own user and with no capabilities. Needs root, buildah and bubblewrap.
#
#   scripts/check-images.sh [BASE_IMAGE]
set -euo pipefail
cd "$(dirname "$0")/.."

base=${1:-docker.io/library/node:22-bookworm-slim}
problem=daily-revenue-per-product
volumes=(var/lib/sparring var/cache/sparring secrets)
work=$(mktemp -d)
declare -A container root

clean_up() {
  [ ${#container[@]} -eq 0 ] || buildah rm "${container[@]}" >/dev/null
  rm -rf "$work"
}
trap clean_up EXIT

stage() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }
fail() { echo "Failed: $1" >&2 && exit 1; }

build() {
  buildah bud --isolation chroot --layers --ulimit nofile=1024:1024 --ulimit nproc=4096:4096 \
    --build-arg "BASE=$base" --target "$1" --tag "sparring-$1" .
  container[$1]=$(buildah from --pull-never "sparring-$1")
  root[$1]=$(buildah mount "${container[$1]}")
  # As with a new volume, these start as copies of what they cover.
  mkdir "$work/$1"
  (cd "${root[$1]}" && cp -a --parents "${volumes[@]}" "$work/$1")
}

# Runs a command in an image. Not by chroot, inside which the kernel refuses the namespaces that a lab needs.
inside() {
  local image=$1 user environment mounts=()
  user=$(buildah inspect --type image --format '{{.OCIv1.Config.User}}' "sparring-$image")
  mapfile -t environment < <(
    buildah inspect --type image --format '{{range .OCIv1.Config.Env}}{{println .}}{{end}}' "sparring-$image" | grep .
  )
  for path in "${volumes[@]}"; do mounts+=(--bind "$work/$image/$path" "/$path"); done
  bwrap --ro-bind "${root[$image]}" / "${mounts[@]}" --bind /proc /proc --dev /dev \
    --perms 1777 --tmpfs /tmp --perms 1777 --tmpfs /dev/shm --chdir / \
    setpriv --reuid "$user" --regid "$user" --clear-groups --inh-caps -all --bounding-set -all \
    env -i "HOME=/home/$user" "${environment[@]}" "${@:2}"
}

grade() {
  inside worker sparring grade "$problem" "/opt/app/problems/$problem/solutions/$1" 2>&1 | tee "$work/log"
}

for image in api worker; do
  stage "Building $image"
  build "$image"
  [ "$(inside "$image" id -u)" -ne 0 ] || fail "$image runs as root."
  [ ! -e "${root[$image]}/opt/app/node_modules/vite" ] || fail "$image holds the build tools."
done

stage 'The API image makes secrets, loads the API and holds the web app'
inside api node /opt/app/docker/make-secrets.js /secrets
inside api test -s /secrets/database-url
inside api sparring api --openapi | grep -c /auth/register >/dev/null
inside api test -s /opt/app/web/dist/index.html

stage 'The worker image grades at its first start, and fetches nothing'
grade dataframe.py
grep -q 'Rehearsing' "$work/log" || fail 'The first start showed no progress.'
! grep -E 'Fetching|Compiling' "$work/log" || fail 'The image lacks part of the toolchain.'

stage 'A second start builds nothing'
grade rdd.scala
! grep -E 'Rehearsing|Archiving' "$work/log" || fail 'The volume was not used again.'

stage 'Passed'
