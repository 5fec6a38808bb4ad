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
