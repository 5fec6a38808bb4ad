#!/usr/bin/env bash
# Runs one algorithm of this checkout with qgis_process, in a profile of its own:
#   scripts/process.sh variogram SAMPLES=demo/samples.csv FIELD=FE OUTPUT=results/variogram.csv
source "$(dirname "$0")/setup.sh"
QGIS_CUSTOM_CONFIG_PATH=$(mktemp -d)
trap 'rm -r "$QGIS_CUSTOM_CONFIG_PATH"' EXIT
export QGIS_CUSTOM_CONFIG_PATH QGIS_PLUGINPATH=$plugins XDG_RUNTIME_DIR=$QGIS_CUSTOM_CONFIG_PATH
# QGIS embeds the system Python, and finds it by the PATH. GSTools is in the virtual environment.
export PATH=/usr/bin:$PATH PYTHONPATH=$PYTHONPATH:$(echo "$venv"/lib/python3*/site-packages)
# Debian 12's wrapper passes a flag that QGIS 3.22 rejects.
process=$(command -v qgis_process.bin || command -v qgis_process)
"$process" plugins enable orerisk >/dev/null
"$process" run "orerisk:$1" -- "${@:2}"
