#!/usr/bin/env bash
# Runs a spacing study on the synthetic demo deposit with qgis_process, in a profile of its own.
source "$(dirname "$0")/setup.sh"
out=${1:-$root/results}
mkdir -p "$out"
QGIS_CUSTOM_CONFIG_PATH=$(mktemp -d)
trap 'rm -r "$QGIS_CUSTOM_CONFIG_PATH"' EXIT
export QGIS_CUSTOM_CONFIG_PATH QGIS_PLUGINPATH=$plugins XDG_RUNTIME_DIR=$QGIS_CUSTOM_CONFIG_PATH
# QGIS embeds the system Python, and finds it by the PATH.
export PATH=/usr/bin:$PATH
# Debian 12's wrapper passes a flag that QGIS 3.22 rejects.
process=$(command -v qgis_process.bin || command -v qgis_process)

"$process" plugins enable orerisk >/dev/null
"$process" run orerisk:comparespacings -- \
    BLOCKS="$root/demo/blocks.csv" FIELD=ROCK ORE_CODES="HEM; ITA" DENSITY_FIELD=DENSITY \
    TOPOGRAPHY="$root/demo/topography.tif" SPACINGS="200; 200x100; 150x100; 100; 75; 50" \
    MODEL="0.1 nug + 0.9 sph(400/200/60 azimuth=90)" COST_PER_METRE=150 \
    OUTPUT="$out/spacings.csv" CLASSIFIED="$out/classified.gpkg" REPORT="$out/spacing-study.html"
echo
echo "The results are in $out. Open spacing-study.html first."
