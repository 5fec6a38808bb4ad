"""Seeded data that tests share, and the way to the public data sets."""

from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[1]
DEMO = ROOT / "demo"
UTM = np.array([654_321.37, 7_765_432.19, 1000.5])
NESTED = (
    "0.1 nug + 0.5 sph(80/40/10 azimuth=30 dip=-20 rake=15) "
    "+ 0.3 exp(200/120/60 azimuth=110 dip=25 rake=-40) + 0.1 gau(90)"
)


def shared(name):
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"the public file {name} is not beside the checkout, in ../shared")
    return path


def reference(name):
    return np.loadtxt(ROOT / "tests" / "reference" / f"{name}.csv", delimiter=",", ndmin=2)


def lattice(counts, size, corner=0.0):
    cells = np.indices(counts).reshape(len(counts), -1).T
    return corner + (cells + 0.5) * np.asarray(size, dtype=float)


def scattered(count=300, seed=1):
    """Points in a 200 x 200 x 60 box, with a smooth grade plus noise."""
    rng = np.random.RandomState(seed)
    xyz = rng.uniform(0, 1, (count, 3)) * [200, 200, 60]
    return xyz, 2 + np.sin(xyz[:, 0] / 30) + xyz[:, 1] / 150 + rng.normal(0, 0.3, count)


def lens(xyz):
    """A grade above 1 inside an ellipsoid centred in the 400 x 300 x 100 box."""
    return 2 - np.square((xyz - [200, 150, 50]) / [150, 110, 35]).sum(axis=1)


def simulated(model, xyz, seed):
    """An exact Gaussian field, by Cholesky."""
    covariance = model.sill - model.gamma(xyz[:, None] - xyz)
    return np.linalg.cholesky(covariance) @ np.random.RandomState(seed).normal(size=len(xyz))


# Composite length, grade, cut-off, block size and further parameters of each public database.
DATABASES = {
    "babbitt": (20, "CU", 0.3, "200x200x40", {"LENGTH_UNIT": 2}),
    "copper-creek": (15, "Cu_pct", 0.3, "30x30x30", {}),
    "forrestania": (2, "Ni_ppm", 2000, "40x40x20", {"GRADE_UNIT": 2}),
}


def sheets_of(database):
    names = {"COLLARS": "collar", "SURVEYS": "survey", "INTERVALS": "assay"}
    return {key: shared(f"data/{database}/{name}.csv") for key, name in names.items()}


def fault(case, name):
    """A small input on which the first release went wrong."""
    return next((ROOT / "tests" / "faults").glob(f"*/{case}")) / name


def holes_at(collars, depth=100.0, step=10.0):
    """Vertical holes from rows of X, Y, Z: the composites' positions, and each one's hole."""
    down = np.arange(step / 2, depth, step)[:, None] * [0, 0, -1]
    xyz = (np.asarray(collars, dtype=float)[:, None] + down).reshape(-1, 3)
    return xyz, np.arange(len(xyz)) // len(down)


def grid_of_holes(counts, spacing, **options):
    return holes_at(np.pad(lattice(counts, spacing), [(0, 0), (0, 1)]), **options)
