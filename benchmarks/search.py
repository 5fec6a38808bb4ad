"""The search for a grid: its metres beside an exhaustive list, and its time beside the release.

Name `speed`, `walker` or `mclaughlin` to run one part.
"""

import statistics
import sys
import tempfile
from itertools import product
from pathlib import Path

import numpy as np
from _shared import ROOT, current_plugins, race, seconds_in_qgis, show, timed, unpack_release
from deposits import lattice
from qgis_session import point_layer, run, start

DATA = ROOT.parent / "shared" / "data"
DEMO = {
    "BLOCKS": ROOT / "demo" / "blocks.csv",
    "TOPOGRAPHY": ROOT / "demo" / "topography.tif",
    "FIELD": "ROCK",
    "ORE_CODES": "HEM; ITA",
    "DENSITY_FIELD": "DENSITY",
    "MODEL": "0.1 nug + 0.9 sph(400/200/60 azimuth=90)",
}


def speed() -> None:
    with tempfile.TemporaryDirectory() as name:
        search = {**DEMO, "REPORT": Path(name) / "report.html"}
        six = {**search, "SPACINGS": "200; 200x100; 150x100; 100; 75; 50"}
        release = unpack_release(Path(name)).parent
        runs = [(release, six), (current_plugins(), six), (current_plugins(), search)]
        times = [[seconds_in_qgis(p, "comparespacings", g) for p, g in runs] for _ in range(3)]
    old, new, searching = map(statistics.median, zip(*times))
    race("The demo's six grids, with the report", new, old, rival="release")
    show("The demo's search, with the report", searching, f"{searching / old:.1f} such studies")
    against("Demo", DEMO, [200, 100, 75, 50], squares_only=True)


def against(
    name: str, given: dict, sides: list, turns: tuple = (0,), squares_only: bool = False
) -> None:
    """The list is held to the same test: the target at each of eight positions."""
    found, seconds = timed(lambda: run("comparespacings", **given), 1)
    rows = found.columns()
    (metres,) = rows["metres"][rows["spacing"] == found["RECOMMENDED"]]
    grids = [
        f"{a}x{b} rotation={turn} {pattern}"
        for a, b, turn, pattern in product(sides, sides, turns, ("aligned", "staggered"))
        if (a == b and pattern == "aligned") or (not squares_only and 1 / 3 <= a / b <= 3)
    ]
    # Only a grid that passes at one position, and is cheaper, needs the other seven.
    first = run("comparespacings", **given, SPACINGS="; ".join(grids), ORIGINS=1).columns()
    target = given.get("TARGET_MEASURED", 70)
    for row in (row for row in np.argsort(first["metres"]) if first["pct_meas"][row] >= target):
        whole = run("comparespacings", **given, SPACINGS=first["spacing"][row], ORIGINS=8).columns()
        if whole["meas_min"][0] >= target:
            listed = f"best of {len(grids)}: {whole['spacing'][0]}, {whole['metres'][0]:,.0f}"
            return show(f"{name}: {found['RECOMMENDED']}, {metres:,.0f}", seconds, listed)


def walker() -> None:
    table = np.genfromtxt(DATA / "walker-lake" / "exhaustive.csv", delimiter=",", names=True)
    grades = np.zeros((260, 300))
    grades[table["X"].astype(int) - 1, table["Y"].astype(int) - 1] = table["V"]
    blocks = point_layer(
        lattice((52, 60), (5, 5)), V=grades.reshape(52, 5, 60, 5).mean(axis=(1, 3)).ravel()
    )
    given = {"BLOCKS": blocks, "FIELD": "V", "CUTOFF": 300, "TARGET_MEASURED": 50}
    given["MODEL"] = "0.3 nug + 0.7 sph(60/30 azimuth=160)"
    against("Walker Lake", given, [8, 10, 12, 14, 15, 16, 18, 20, 25, 30, 35], (0, 45, 70))


def mclaughlin() -> None:
    given = {"BLOCKS": DATA / "mclaughlin" / "blocks.csv", "FIELD": "AU", "CUTOFF": 0.03}
    given |= {"LENGTH_UNIT": 2, "TARGET_MEASURED": 50}
    given["MODEL"] = run("comparespacings", **given, SPACINGS="300", ORIGINS=1)["MODEL"]
    against("McLaughlin", given, [50, 60, 75, 90, 100, 125, 150])


start()
for part in sys.argv[1:] or ["speed", "walker", "mclaughlin"][: 3 if DATA.exists() else 1]:
    globals()[part]()
