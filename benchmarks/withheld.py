"""The default fit and search on the public drillholes: prediction, and speed beside the first
release.
"""

import tempfile
import warnings
from functools import partial
from pathlib import Path

import numpy as np
import qgis_session
import withheld_holes as trial
from _shared import MODEL, SIZE, released_core, timed, workload
from deposits import DATABASES, shared, sheets_of

from orerisk import core
from orerisk.core.drillholes.samples import merge_coincident
from orerisk.core.resources.coverage import CoverageScale, drill_coverage

SEEDS = range(10, 13)
qgis_session.start()
warnings.simplefilter("ignore")


def public_sets() -> dict:
    found = {}
    walker = np.loadtxt(shared("data/walker-lake/samples.dat"), skiprows=8)
    columns = {"walker-lake": ("V", 300, walker[:, 1:3], walker[:, 3], np.arange(len(walker)))}
    for name, (length, field, cutoff, *_) in DATABASES.items():
        rows = qgis_session.run("compositedrillholes", **sheets_of(name), LENGTH=length).columns(
            "SAMPLES"
        )
        known = ~np.isnan(rows[field])
        columns[name] = (
            field,
            cutoff,
            rows["xyz"][known],
            rows[field][known],
            rows["hole_id"][known],
        )
    for name, (field, cutoff, xyz, grades, holes) in columns.items():
        for label, values in ((field, grades), (f"{field} >= {cutoff}", grades >= cutoff)):
            found[f"{name}, {label}"] = merge_coincident(core.Samples.at(xyz, values, holes))
    return found


def compare_predictions(sets: dict) -> None:
    print(f"{'':30} default  empty  inverse  best plain  worst against inverse")
    gaps = []
    for name, samples in sets.items():
        ours, empty = np.transpose([trial.skill(samples, trial.by_default, s) for s in SEEDS])
        inverse, *plain = np.array(
            [
                [trial.skill(samples, predict, seed)[0] for seed in SEEDS]
                for predict in (trial.by_inverse_distance, *map(trial.by_model, trial.PLAIN_MODELS))
            ]
        )
        best = np.mean(plain, axis=1).max()
        gaps.append(ours.mean() - best)
        print(
            f"{name:30} {ours.mean():7.3f} {empty.max():6.1%} {inverse.mean():8.3f} {best:11.3f} "
            f"{(ours - inverse).min():+10.3f}"
        )
    print(f"On average against the best plain model: {np.mean(gaps):+.3f}")


def compare_speed(sets: dict, released: object) -> None:
    for name, samples in sets.items():
        old = released.Samples(samples.xyz, samples.values, samples.holes, samples.is_3d)
        before = timed(partial(released.fit_model, old))[1]
        now = timed(lambda s=samples: core.fit_model(s.take(slice(None))))[1]
        print(f"Fit, {name:30} {now:5.2f} s, {now / before:4.2f} times the release")
    xyz, grade, centres = workload()
    holes = sets["copper-creek, Cu_pct"]
    around = holes.xyz[::3].repeat(10, axis=0)
    around += np.random.default_rng(1).normal(0, 40, around.shape)
    cases = {
        "scattered samples": (xyz, grade, None, centres),
        "real holes": (holes.xyz, holes.values, holes.holes, around),
    }
    for name, (points, values, names, blocks) in cases.items():

        def engine(version: object, given: tuple = (points, values, names, blocks)) -> object:
            targets = version.BlockModel(given[3], np.array([SIZE])).targets()
            model = version.parse_model(str(MODEL))
            return version.krige(
                version.Samples.at(*given[:3]), targets, model, version.Neighbourhood()
            )

        # Turn about, so that a busy moment does not fall on one of them alone.
        times = np.median(
            [[timed(partial(engine, v), 1)[1] for v in (core, released)] for _ in range(7)], axis=0
        )
        samples = core.Samples.at(points, values, names)
        distances = timed(
            partial(drill_coverage, samples, CoverageScale(), blocks, np.ones(len(blocks)))
        )[1]
        print(
            f"Engine, {name:27} {times[0]:5.2f} s, {times[0] / times[1]:4.2f} times the release; "
            f"distances to holes add {distances / times[1]:.0%}"
        )


with tempfile.TemporaryDirectory() as place:
    every_set = public_sets()
    compare_speed(every_set, released_core(Path(place)))
    compare_predictions(every_set)
