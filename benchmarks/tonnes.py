"""The default study's tonnes and metal beside the truth, and the time to model an orebody.

Give the names of some parts, or none for all: seen, unseen, public, wireframes, real, speed.
"""

import multiprocessing
import sys
import tempfile
import time
import warnings
from pathlib import Path

import hidden_deposits as hidden
import numpy as np
from _shared import peak_megabytes
from body_cases import QUIET, against_truth, holes_of, study_of, study_of_case, totals
from deposits import ROOT

from orerisk import api
from orerisk.core.geometry.meshes import Mesh
from orerisk.core.variography.down_holes import DownHoles
from orerisk.layers.formats.obj import write_obj

DATA = ROOT.parent / "shared" / "data"
# No seed from this one on was looked at while the method was designed.
FIRST_SEED = 100
REAL = {
    "Babbitt, with its solid": ("babbitt", "CU", 0.3, 3, {}),
    "Babbitt, without": ("babbitt", "CU", 0.3, 3, {"solids": False}),
    "Copper Creek": ("copper-creek", "Cu_pct", 0.3, 2.7, {}),
    "Forrestania": ("forrestania", "Ni_ppm", 2000, 2.8, {}),
    "Skarn": ("skarn", "Fe", 30, 4, {}),
}


def one_run(kind: str, number: int) -> tuple:
    """The bits of the number say if it is assayed selectively, clustered and open."""
    case = hidden.drilled(kind, FIRST_SEED + number, *(bool(number & bit) for bit in (1, 2, 4)))
    try:
        return against_truth(study_of_case(case), case)
    except api.InputError as error:
        print(f"{kind} {number}: {error}")
        return 0, 0, np.nan


def kinds(names: tuple) -> None:
    print("kind        tonnes  metal   both within 20%   truly ore   (least to most metal)")
    for kind in names:
        tonnes, metal, ore = np.transpose([one_run(kind, number) for number in range(8)])
        close = (np.abs([tonnes - 1, metal - 1]) <= 0.2).all(axis=0).sum()
        print(
            f"{kind:12}{tonnes.mean():5.0%}  {metal.mean():5.0%}   {close} of 8"
            f"{np.nanmean(ore):17.0%}       ({metal.min():.0%} to {metal.max():.0%})"
        )


def public() -> None:
    cases = [(f"Walker Lake, {cut} ppm", hidden.walker_lake(cut)) for cut in (200, 400, 600)]
    cases += [
        (f"McLaughlin, {spacing} ft, {cut} oz/ton", hidden.mclaughlin(spacing, cut))
        for spacing in (100, 150, 200)
        for cut in (0.02, 0.05, 0.1)
    ]
    for name, case in cases:
        tonnes, metal, ore = against_truth(study_of_case(case), case)
        print(f"{name:36} tonnes {tonnes:4.0%}   metal {metal:4.0%}   truly ore {ore:.0%}")


def wireframes() -> None:
    for kind in ("lens", "vein", "laterite", "folded", "coal"):
        case = hidden.drilled(kind, FIRST_SEED)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "truth.obj"
            write_obj(path, [Mesh("ore", *case.wireframe())], QUIET)
            study = study_of(holes_of(case, solids=path), case.ore, case.density)
        tonnes, content = totals(study)
        own = study.prepared.body.volume * case.density
        print(f"{kind:12} {tonnes / own:.1%} of its tonnes, {content / case.content:.0%} of metal")


def real() -> None:
    """Nearest neighbour takes the assays as they are, so it holds more than blocks can select."""
    for name, (folder, field, cutoff, density, files) in REAL.items():
        holes = api.read_drillholes(DATA / folder, **files, progress=False)
        study = study_of(holes, {"field": field, "cutoff": cutoff}, density)
        body, found = study.prepared.body, study.resources
        tonnes, content = totals(study)
        line = f"{name:24} {tonnes / 1e6:7.1f} Mt at {content / tonnes:.4g}"
        if not body.is_given:
            values = body.readings.values
            is_ore = np.where(np.isnan(values), np.nan, values >= cutoff)
            volume, metal = (body.by_nearest_neighbour(v) for v in (is_ore, is_ore * values))
            weight = density * study.prepared.site.unit.metres**3
            line += f"; nearest neighbour {volume * weight / 1e6:.1f} Mt at {metal / volume:.4g}"
        domain = max(found.grades.grades[0].domains, key=lambda each: len(each.samples))
        misfits = [
            DownHoles.of(samples).misfit(model)
            for samples, model in (
                (study.indicator.continuity.fit.samples, study.indicator.model),
                (domain.unfolded, domain.model),
            )
        ]
        print(
            f"{line}; check {found.statement.check.metal:.0%}; top cut {domain.metal_cut:.1%}; "
            f"misfit down the holes {misfits[0]:.0%} and {misfits[1]:.0%}"
        )


def modelling(kind: str, scale: float) -> tuple:
    case = hidden.drilled(kind, FIRST_SEED, True, scale=scale)
    holes, start = holes_of(case), time.perf_counter()
    api.model_orebody(holes, **case.ore, progress=False)
    return holes.collars.n_rows, time.perf_counter() - start, peak_megabytes()


def speed() -> None:
    """Each in a process of its own, whose peak includes making the deposit."""
    for kind, scale in (("lens", 4.4), ("lens", 44), ("porphyry", 5), ("porphyry", 50)):
        with multiprocessing.Pool(1) as pool:
            holes, seconds, peak = pool.apply(modelling, (kind, scale))
        print(f"{kind:10} {holes:5} holes {seconds:6.1f} s {peak:6.0f} MB")


PARTS = {
    "speed": speed,
    "seen": lambda: kinds(hidden.SEEN),
    "unseen": lambda: kinds(hidden.UNSEEN),
    "public": public,
    "wireframes": wireframes,
    "real": real,
}

if __name__ == "__main__":
    warnings.simplefilter("ignore", api.OreRiskWarning)
    sys.stdout.reconfigure(line_buffering=True)
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
