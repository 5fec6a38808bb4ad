import gc
import io
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

# Started first, so that no worker is left alone with one of them at the end.
LONGEST = [
    "layers/writing/test_failed_runs.py",
    "algorithms/resources/test_defaults.py",
    "algorithms/kriging/test_fold.py",
    "test_install.py",
    "ui/test_desktop.py",
    "algorithms/planning/test_spacing_uncertainty.py",
    "core/planning/test_infill.py",
    "core/variography/test_fitting.py",
    "algorithms/study/test_resource_study.py",
    "core/belt/test_lot_variance.py",
    "algorithms/planning/test_plan_infill.py",
    "core/planning/test_confidence.py",
    "algorithms/planning/test_search.py",
    "core/resources/test_rules.py",
    "core/belt/test_control_chart.py",
    "ui/test_study_panel.py",
    "test_compatibility.py",
]


def pytest_collection_modifyitems(items):
    places = {Path(__file__).parent / name: place for place, name in enumerate(LONGEST)}
    items.sort(key=lambda item: places.get(item.path, len(places)))


def pytest_collection_finish():
    # Searching the imported modules for garbage, over and over, costs 7% of the time.
    gc.collect()
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def qgis(tmp_path_factory):
    """Real QGIS, with the plugin's provider loaded."""
    from qgis_session import start

    return start(tmp_path_factory.mktemp("profile"))


@pytest.fixture
def stop_drawing(monkeypatch):
    """Once called, charts are still built but are saved as a blank picture. Laying them out and
    painting them is most of a report's time. Only for charts that another test draws.
    """
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure
    from PIL import Image

    blank = io.BytesIO()
    Image.new("RGB", (90, 36), "white").save(blank, "png")

    def stop():
        for owner, name in ((Figure, "savefig"), (FigureCanvasAgg, "print_png")):
            monkeypatch.setattr(owner, name, lambda _, file, **__: file.write(blank.getvalue()))

    return stop


@pytest.fixture
def undrawn(stop_drawing):
    """Fixtures of a wider scope are made first, so their charts are drawn."""
    stop_drawing()
