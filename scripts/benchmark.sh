#!/usr/bin/env bash
# Runs the named benchmarks, or all of them, beside gstat.
source "$(dirname "$0")/setup.sh"
need_packages r-cran-gstat
cd "$root/benchmarks"
[ $# -gt 0 ] || set -- [a-z]*.py
for name in "$@"; do
    "$root/scripts/python.sh" "${name%.py}.py"
done
