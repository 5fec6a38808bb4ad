#!/usr/bin/env bash
# Runs Python with QGIS, this checkout and the tests' helpers importable.
source "$(dirname "$0")/setup.sh"
PYTHONPATH=$PYTHONPATH:$root/tests exec "$python" "$@"
