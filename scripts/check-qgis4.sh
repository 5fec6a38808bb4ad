#!/usr/bin/env bash
# What can be checked of QGIS 4 without it: our names against the stubs of QGIS 4.2, and our widgets
# on real PyQt6. Arguments go to pytest.
source "$(dirname "$0")/setup.sh"
need_packages libegl1 libxkbcommon0 libdbus-1-3
# Apart from the tests' packages, since Matplotlib and mypy would take to them.
qt6=$venv/qt6
[ -d "$qt6/qgis-stubs" ] || "$python" -m pip install -q --no-deps --target "$qt6" \
    PyQt6==6.12.1 PyQt6-Qt6==6.12.1 PyQt6-sip==13.13.2 qgis-stubs==1.0.0.dev2
cd "$root"
PYTHONPATH=$plugins:$qt6:$root/tests/qgis4 "$python" -m pytest -p stand_in tests/qgis4/checks.py "$@"
