import sys

import numpy as np
import pytest

import orerisk
from orerisk.ui import requirements

pytestmark = pytest.mark.usefixtures("qgis")


def test_a_missing_or_old_package_gives_a_remedy_and_no_traceback(monkeypatch):
    assert requirements.shortfalls() == {}
    monkeypatch.setitem(sys.modules, "scipy", None)
    monkeypatch.setattr(np, "__version__", "1.20.1")
    message = orerisk.classFactory(None).message
    assert "numpy 1.24 or later, and this QGIS has 1.20.1" in message and "scipy 1.10" in message
    lacking = requirements.shortfalls()
    assert "OSGeo4W Setup" in requirements.explanation(lacking, "win32")
    assert '"numpy>=1.24,<2" "scipy>=1.10"' in requirements.explanation(lacking, "darwin")


def test_the_need_for_gstools_shows_before_run(monkeypatch):
    from orerisk.algorithms.planning import spacing_uncertainty

    monkeypatch.setattr(spacing_uncertainty, "find_spec", lambda _: None)
    can_run, advice = spacing_uncertainty.SpacingUncertainty().canExecute()
    assert not can_run and "pip install gstools" in advice
