"""Whole studies beside release e93472b: their tables, their time and their peak memory.

They model no orebody, as the release did not. Give the names of some cases, or none for all.
"defaults" times Babbitt with its orebody, and "low-cutoff" Copper Creek at 0.2%. "tenfold" times
hidden deposits with some 500 holes and with ten times as many, without the release. "wheel" runs
the example script on Copper Creek from the wheel, in a new environment that has no QGIS, and sets
its statement beside the plugin's.
"""

import csv
import sqlite3
import subprocess
import sys
import tempfile
import venv
from contextlib import closing
from functools import partial
from pathlib import Path

import hidden_deposits as hidden
import numpy as np
from _shared import SECOND_RELEASE, cost_in_qgis, current_plugins, race, show, unpack_release
from deposits import DEMO, ROOT

DATA = ROOT.parent / "shared" / "data"
CASES = {
    "demo": (DEMO, "FE", 30, 3),
    "babbitt": (DATA / "babbitt", "CU", 0.3, 3),
    "forrestania": (DATA / "forrestania", "Ni_ppm", 2000, 2.8),
    "copper-creek": (DATA / "copper-creek", "Cu_pct", 0.3, 2.7),
}
ON_DEFAULTS = {
    "defaults": CASES["babbitt"],
    "low-cutoff": (DATA / "copper-creek", "Cu_pct", 0.2, 2.7),
}
# How much tighter than usual each kind is drilled, to have some 500 holes.
SCALES = {"lens": 4.4, "porphyry": 5}
TABLES = ("composites", "blocks", "classes", "back_test", "statement", "spacings", "planned")


def table_of(package: Path, name: str) -> dict:
    with closing(sqlite3.connect(package)) as database:
        if not database.execute("select 1 from sqlite_master where name = ?", [name]).fetchone():
            return {}
        rows = database.execute(f"select * from {name}")
        return dict(zip((column[0] for column in rows.description), zip(*rows)))


def differences(ours: dict, theirs: dict) -> list[str]:
    found = [f"{name} is missing" for name in theirs.keys() - ours.keys()]
    found += ["a table is new"] if ours and not theirs else []
    for name in (name for name in ours if name in theirs and ours[name] != theirs[name]):
        try:
            gap = np.nanmax(np.abs(np.array(ours[name], float) - np.array(theirs[name], float)))
            found.append(f"{name} differs by {gap:.0e}")
        except ValueError:
            found.append(f"{name} differs")
    return found


def study(plugins: Path, case: tuple, package: Path, options: str = "") -> list[float]:
    given = dict(zip(("FOLDER", "FIELD", "CUTOFF", "DENSITY"), case))
    outputs = {"OPTIONS": options, "OUTPUT": package, "REPORT": package.with_suffix(".html")}
    return cost_in_qgis(plugins, "resourcestudy", given | outputs)


def beside_release(case: str, folder: Path) -> None:
    ours, theirs = folder / f"{case}.gpkg", folder / f"{case} released.gpkg"
    was = study(folder, CASES[case], theirs)
    now = study(current_plugins(), CASES[case], ours, "OREBODY=false")
    gaps = [
        gap for name in TABLES for gap in differences(*(table_of(p, name) for p in (ours, theirs)))
    ]
    verdict = "; ".join(gaps) or "every value is equal"
    race(case, now[0], was[0], f"{now[1]:.0f} MB against {was[1]:.0f} MB; {verdict}", "release")


def on_the_defaults(part: str, folder: Path) -> None:
    runs = ((folder, "released"), (current_plugins(), "new"))
    case = data, _, cutoff, _ = ON_DEFAULTS[part]
    was, now = (study(plugins, case, folder / f"{part} {name}.gpkg") for plugins, name in runs)
    race(
        f"{data.name} at {cutoff}, with its orebody",
        now[0],
        was[0],
        f"{now[1]:.0f} MB against {was[1]:.0f} MB",
        "release",
    )


def drilled_study(kind: str, scale: float, folder: Path) -> tuple[int, float, float]:
    """Its holes, seconds and peak megabytes."""
    case, data = hidden.drilled(kind, 100, selective=True, scale=scale), folder / f"{kind} {scale}"
    data.mkdir()
    for name, columns in case.tables.items():
        with (data / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([columns, *zip(*(c.tolist() for c in columns.values()))])
    given = data, case.ore["field"], case.ore["cutoff"], case.density
    cost = study(current_plugins(), given, folder / f"{data.name}.gpkg")
    return len(case.tables["collars"]["hole"]), *cost


def tenfold(folder: Path) -> None:
    for kind, scale in SCALES.items():
        few, many = (drilled_study(kind, each, folder) for each in (scale, 10 * scale))
        for holes, seconds, peak in (few, many):
            show(f"{kind}, {holes} holes", seconds, f"{peak:.0f} MB; {seconds / few[1]:.1f} times")


def from_the_wheel(folder: Path) -> None:
    case, python = "copper-creek", folder / "env" / "bin" / "python"
    study(current_plugins(), CASES[case], package := folder / "plugin.gpkg")
    subprocess.run([ROOT / "scripts" / "package.sh", folder], check=True, capture_output=True)
    venv.create(folder / "env", with_pip=True)
    subprocess.run([python, "-I", "-m", "pip", "install", "-q", *folder.glob("*.whl")], check=True)
    data, *values = CASES[case]
    flags = [f"--{name}={value}" for name, value in zip(("field", "cutoff", "density"), values)]
    example = [python, "-I", ROOT / "examples" / "resource_study.py", data, *flags]
    subprocess.run(example, cwd=folder, check=True, capture_output=True)
    with (folder / "statement.csv").open(encoding="utf-8") as file:
        rows, theirs = list(csv.DictReader(file)), table_of(package, "statement")
    ratios = [
        float(row[name]) / value
        for name in ("tonnes", "grade", "metal")
        for row, value in zip(rows, theirs[name])
        if value
    ]
    print(f"From the wheel, the statement is within {np.abs(np.subtract(ratios, 1)).max():.0e}")


with tempfile.TemporaryDirectory() as temporary:
    unpack_release(Path(temporary), commit=SECOND_RELEASE)
    others = {name: partial(on_the_defaults, name) for name in ON_DEFAULTS}
    others |= {"tenfold": tenfold, "wheel": from_the_wheel}
    for name in sys.argv[1:] or [*CASES, *others]:
        others.get(name, partial(beside_release, name))(Path(temporary))
        sys.stdout.flush()
