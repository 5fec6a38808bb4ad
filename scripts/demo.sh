#!/usr/bin/env bash
# Runs a spacing study on the synthetic demo deposit, and says where the results are.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
out=${1:-$root/results}
mkdir -p "$out"
"$root/scripts/process.sh" comparespacings \
    BLOCKS="$root/demo/blocks.csv" FIELD=ROCK ORE_CODES="HEM; ITA" DENSITY_FIELD=DENSITY \
    TOPOGRAPHY="$root/demo/topography.tif" SPACINGS="200; 200x100; 150x100; 100; 75; 50" \
    MODEL="0.1 nug + 0.9 sph(400/200/60 azimuth=90)" COST_PER_METRE=150 \
    OUTPUT="$out/spacings.csv" CLASSIFIED="$out/classified.gpkg" REPORT="$out/spacing-study.html"
echo
echo "The results are in $out. Open spacing-study.html first."
