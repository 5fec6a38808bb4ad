#!/usr/bin/env bash
# Lints, type-checks and tests. Arguments go to pytest.
source "$(dirname "$0")/setup.sh"
cd "$root"
# The tests read English messages.
export LC_ALL=C.UTF-8 LANGUAGE=en
"$python" -m ruff check .
"$python" -m ruff format --check .
(cd "$plugins" && PYTHONPATH= "$python" -m mypy --config-file "$root/pyproject.toml" \
    --cache-dir "$root/.mypy_cache" orerisk/{__init__.py,plugin.py,algorithms,api,core,i18n,layers,reports,ui})
# Two workers fill two cores. Keeping freed memory, and one BLAS thread each, saves a tenth or more.
export MALLOC_TRIM_THRESHOLD_=2000000000 MALLOC_MMAP_THRESHOLD_=1000000000 OPENBLAS_NUM_THREADS=1
"$python" -m pytest -n 2 --dist loadfile --no-loadscope-reorder "$@"
