#!/usr/bin/env bash
# Writes the wheel and, from the same files, dist/orerisk.zip for Install from ZIP.
source "$(dirname "$0")/setup.sh"
out=${1:-$root/dist}
stage=$(mktemp -d)
trap 'rm -r "$stage"' EXIT
mkdir -p "$out"
out=$(cd "$out" && pwd)
cd "$stage"
(cd "$root" && "$python" -m hatchling build -t wheel -d "$stage" >/dev/null)
"$python" -m zipfile -e orerisk-*.whl .
"$python" -m zipfile -c orerisk.zip orerisk
cp orerisk.zip orerisk-*.whl "$out"
echo "Wrote $out/orerisk.zip and $out/$(echo orerisk-*.whl)"
