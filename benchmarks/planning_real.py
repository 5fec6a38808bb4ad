"""Infill, money and simulation on the blocks and composites of two real studies, in QGIS.

Give the names of some deposits, or none for both: skarn, babbitt.
"""

import os
import sys
import tempfile
import time
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis_session import columns_of, run, start
from tonnes import DATA

# The ore, the spacings, and the deposits that are simulated.
CASES = {
    "skarn": ({"FIELD": "Fe", "CUTOFF": 30, "DENSITY": 4}, "100; 70; 50; 35; 25", 50),
    "babbitt": ({"FIELD": "CU", "CUTOFF": 0.3, "DENSITY": 3}, "600; 400; 300; 200", 10),
}
# Invented: for a metre or a foot, a tonne of ore lost and a tonne of waste treated.
DRILLING, MISTAKES = {"COST_PER_METRE": 150}, {"ORE_LOSS_COST": 10, "WASTE_COST": 5}


def show(columns: dict, names: str) -> None:
    for name in names.split():
        cells = (f"{v:>10.4g}" if isinstance(v, float) else f"{v:>10}" for v in columns[name])
        print(f"  {name:12}", *cells)


def tool(name: str, output: str, names: str, **given: object) -> None:
    began, result = time.perf_counter(), run(name, **given)
    print(f"{name}, {time.perf_counter() - began:.0f} s")
    show(result.columns(output), names)


def deposit(name: str, package: Path) -> None:
    ore, spacings, deposits = CASES[name]
    study = run("resourcestudy", FOLDER=DATA / name, OUTPUT=package, **ore)
    print(f"{name}: limits {study['MEASURED_SPACING']:g} and {study['INDICATED_SPACING']:g}")
    show(columns_of(QgsVectorLayer(f"{package}|layername=classes")), "res_class tonnes pct")
    given = {
        "BLOCKS": f"{package}|layername=blocks",
        "SAMPLES": f"{package}|layername=composites",
        **ore,
    }
    classes = "holes metres cost pct_meas pct_ind"
    tool("planinfill", "SUMMARY", classes, **given, **DRILLING)
    given["SPACINGS"] = spacings
    money = f"spacing {classes} pct_missed pct_false cost_error"
    tool("comparespacings", "OUTPUT", money, **given, **DRILLING, **MISTAKES)
    errors = "spacing q_ore q_metal y_ore y_metal meas_p50"
    tool("spacinguncertainty", "OUTPUT", errors, **given, REALISATIONS=deposits)


if __name__ == "__main__":
    sys.stdout.reconfigure(line_buffering=True)
    start()
    with tempfile.TemporaryDirectory() as folder:
        for each in sys.argv[1:] or CASES:
            deposit(each, Path(folder) / f"{each}.gpkg")
    os._exit(0)
