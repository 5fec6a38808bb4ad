#!/usr/bin/env bash
# Sourced by the other scripts. Installs what is missing on Debian 12 or 13, and sets $root and
# $python: a virtual environment on the system Python, the only one that sees Debian's QGIS.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
venv=${ORERISK_VENV:-$root/.venv}
python=$venv/bin/python

need_packages() {
    local missing=() package sudo=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing ${missing[*]}"
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

need_packages qgis python3-qgis python3-gdal python3-numpy python3-scipy python3-matplotlib \
    python3-venv fonts-dejavu-core git xvfb xauth

if ! cmp -s "$root/pyproject.toml" "$venv/installed.toml"; then
    echo "Setting up $venv"
    /usr/bin/python3 -m venv --system-site-packages "$venv"
    # QGIS and GDAL are built against the system's NumPy, so pip must not replace it.
    "$python" - "$root/pyproject.toml" >"$venv/requirements.txt" <<'PYTHON'
import sys, tomllib, matplotlib, numpy, scipy
project = tomllib.load(open(sys.argv[1], "rb"))["project"]
print(*project["dependencies"], *sum(project["optional-dependencies"].values(), []), sep="\n")
print(*(f"{m.__name__}=={m.__version__}" for m in (numpy, scipy, matplotlib)), sep="\n")
PYTHON
    "$python" -m pip install -q -r "$venv/requirements.txt"
    cp "$root/pyproject.toml" "$venv/installed.toml"
fi

# Makes `import orerisk` find this checkout, whatever its folder is called. The link lives
# outside the checkout, where it would be a loop.
plugins=${XDG_CACHE_HOME:-$HOME/.cache}/orerisk/$(cksum <<<"$root" | cut -d' ' -f1)
mkdir -p "$plugins"
ln -sfn "$root" "$plugins/orerisk"
export PYTHONPATH=$plugins:/usr/share/qgis/python/plugins
export QT_QPA_PLATFORM=offscreen
