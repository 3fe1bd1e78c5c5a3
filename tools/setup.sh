#!/usr/bin/env bash
# Installs what is missing on Debian 12 or 13. Usage: tools/setup.sh qgis|cli|latest|minimum|peer
#
# There are two environments because rasterio's wheel carries its own GDAL, which crashes QGIS:
#   .venv      sees Debian's QGIS, numpy and shapely
#   .venv-cli  has no QGIS, and current releases from PyPI
# .venv-latest holds what the tests add to a newer Debian's QGIS, .venv-minimum-* the oldest releases
# that we support, and .venv-peer and .venv-xslope the programs that the benchmarks compare ours with.
set -euo pipefail
cd "$(dirname "$0")/.."

apt_install() {
  local missing=() sudo=() package
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# make_venv FOLDER REQUIREMENTS [venv flags]
make_venv() {
  local folder=$1 requirements=$2
  shift 2
  cmp -s "$requirements" "$folder/requirements.txt" && return 0
  /usr/bin/python3 -m venv "$@" "$folder"
  "$folder/bin/pip" install -q -r "$requirements"
  # The checkout is the package, whatever its folder is called.
  mkdir -p "$folder/link"
  ln -sfn ../.. "$folder/link/levee_screen"
  echo "$PWD/$folder/link" >"$("$folder/bin/python" -c 'import site; print(site.getsitepackages()[0])')/levee_screen.pth"
  cp "$requirements" "$folder/requirements.txt"
}

# make_folder FOLDER "REQUIREMENTS" [pip flags] makes a folder for the PYTHONPATH of another Python.
make_folder() {
  local folder=$1 requirements=$2
  shift 2
  [ "$requirements" != "$(cat "$folder/requirements.txt" 2>/dev/null)" ] || return 0
  tools/setup.sh cli
  rm -rf "$folder"
  .venv-cli/bin/pip download -q --dest "$folder/wheels" "$@" -r <(echo "$requirements")
  for wheel in "$folder"/wheels/*.whl; do /usr/bin/python3 -m zipfile -e "$wheel" "$folder"; done
  ln -s .. "$folder/levee_screen"
  echo "$requirements" >"$folder/requirements.txt"
}

case "${1:-}" in
qgis)
  # shellcheck disable=SC2046
  apt_install python3-venv $(cat tools/packages-qgis.txt)
  make_venv .venv tools/requirements-qgis.txt --system-site-packages
  ;;
cli)
  apt_install python3-venv git
  make_venv .venv-cli tools/requirements-cli.txt
  ;;
latest)
  make_folder .venv-latest "$(cat tools/requirements-latest.txt)" --no-deps
  ;;
minimum)
  oldest=(--python-version 3.9 --only-binary :all:)
  tests=$(cat tools/requirements-minimum.txt)
  declared=$(sed -n '/^dependencies/,/^\[project.scripts/p' pyproject.toml | grep -oE '[a-z]+>=[0-9.]+' | sed 's/>=/==/')
  make_folder .venv-minimum-cli "$declared"$'\n'"$tests" "${oldest[@]}"
  make_folder .venv-minimum-plugin $'numpy==1.20.0\nscipy==1.6.0\nshapely==1.7.1\npyproj\n'"$tests" "${oldest[@]}"
  ;;
peer)
  apt_install python3-venv
  make_venv .venv-peer tools/requirements-peer.txt
  make_venv .venv-xslope tools/requirements-xslope.txt
  ;;
*)
  echo "usage: $0 qgis|cli|latest|minimum|peer" >&2
  exit 2
  ;;
esac
