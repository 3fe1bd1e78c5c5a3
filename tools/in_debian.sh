#!/usr/bin/env bash
# Runs a command in another release of Debian, which is kept in a folder and entered with chroot.
# Usage: tools/in_debian.sh SUITE "PACKAGE..." COMMAND...
#
# The folder is built on first use, from the mirror that this machine's apt uses, and any package
# that it lacks is added. The checkout, /tmp and the field data are seen inside, at their own paths.
set -euo pipefail
cd "$(dirname "$0")/.."
if [ "$(id -u)" != 0 ]; then
  exec sudo --preserve-env=QGIS_ROOTS,LEVEE_FIELD_DATA AS_USER="$(id -u):$(id -g)" tools/in_debian.sh "$@"
fi
suite=$1 root=${QGIS_ROOTS:-/var/tmp/qgis-roots}/$1
read -r -d '' -a packages <<<"$2" || true
shift 2

# enter USER COMMAND... The mounts are private, and end with the command.
enter() {
  unshare --mount bash -euc '
    root=$1 user=$2 && shift 2
    for folder in /proc /sys /dev /tmp "$PWD" "${LEVEE_FIELD_DATA:-}"; do
      [ -z "$folder" ] || { mkdir -p "$root$folder" && mount --rbind "$folder" "$root$folder"; }
    done
    exec chroot --userspec "$user" "$root" env -C "$PWD" -u TMPDIR PATH=/usr/sbin:/usr/bin:/sbin:/bin LANG=C.UTF-8 "$@"
  ' bash "$root" "$@"
}

build() {
  local release mirror
  release=$(. /etc/os-release && echo "$VERSION_CODENAME")
  # shellcheck disable=SC2016
  mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' "Release: $release" "Component: main" | sed -n 1p)
  [ -n "$mirror" ] || { echo "apt has no Debian mirror for $release." >&2 && exit 1; }
  apt-get update -qq
  # The keyring is brought up to date, because a newer suite is signed with newer keys.
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends mmdebstrap debian-archive-keyring
  rm -rf --one-file-system "$root.partial"
  apt-config dump | grep -E '^Acquire::(Check-(Valid-Until|Date)|https?::Proxy) ' >"$root.conf" || true
  mmdebstrap --quiet --mode=root --variant=apt --aptopt="$root.conf" "$suite" "$root.partial" "deb $mirror $suite main"
  mv -T "$root.partial" "$root"
}

add_packages() {
  local installed
  installed=$(dpkg-query --admindir="$root/var/lib/dpkg" -W -f '${Status}\n' "${packages[@]}" 2>/dev/null |
    grep -c 'ok installed' || true)
  [ "$installed" -lt ${#packages[@]} ] || return 0
  echo "Installing packages into $root. The first time, this takes some minutes."
  cp --remove-destination /etc/resolv.conf /etc/hosts "$root/etc/"
  printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # No package may start a service.
  chmod +x "$root/usr/sbin/policy-rc.d"
  enter 0:0 DEBIAN_FRONTEND=noninteractive sh -ec '
    dpkg --configure -a
    apt-get update -qq
    apt-get install -y -qq --no-install-recommends "$@"
    apt-get clean' sh "${packages[@]}" >/dev/null
}

mkdir -p "$(dirname "$root")"
(
  flock 9
  [ -d "$root" ] || build
  add_packages
) 9>"$root.lock" >&2
enter "${AS_USER:-0:0}" "$@"
