#!/usr/bin/env bash
# Searches for the cheapest drill grid on the synthetic demo deposit, and says where the results are.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
out=${1:-$root/results}
mkdir -p "$out"
"$root/scripts/process.sh" comparespacings \
    BLOCKS="$root/demo/blocks.csv" FIELD=ROCK ORE_CODES="HEM; ITA" DENSITY_FIELD=DENSITY \
    TOPOGRAPHY="$root/demo/topography.tif" \
    MODEL="0.1 nug + 0.9 sph(400/200/60 azimuth=90)" COST_PER_METRE=150 CURRENCY=USD \
    OUTPUT="$out/spacings.csv" CLASSIFIED="$out/classified.gpkg" \
    COLLAR_SHEET="$out/collars.csv" REPORT="$out/spacing-study.html"
echo
echo "The results are in $out. Open spacing-study.html first."
