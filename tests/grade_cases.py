"""The inputs behind gstat's results for grades: both variables, blocks, models and a mean."""

import numpy as np
from deposits import lattice, scattered, shared

from orerisk.core import parse_model


def _models(text, *sills):
    return [parse_model(text.format(*each), is_cross=True) for each in sills]


def seeded_case():
    """The secondary shares half of the primary's places, and is related to it inversely."""
    (xyz, grade), (others, more) = scattered(120), scattered(150, seed=2)
    secondary = (
        np.vstack([xyz[::2], others]),
        9 - 2 * np.append(grade[::2] + 0.3 * np.sin(xyz[::2, 2]), more),
    )
    text = "{} nug + {} sph(120/70/40 azimuth=30 dip=-20 rake=15) + {} exp(200)"
    models = _models(text, (0.1, 0.4, 0.3), (0.5, 1.5, 1.2), (-0.15, -0.6, -0.5))
    return (
        (xyz, grade),
        secondary,
        lattice((4, 4, 2), (40, 40, 20), np.array([20, 20, 10])),
        (40, 40, 20),
        models,
        2.6,
    )


def walker_case():
    table = np.loadtxt(shared("data/walker-lake/samples.dat"), skiprows=8)
    has_u = table[:, 4] < 1e30
    # Off the samples' whole-number grid, so that no two neighbours are equally near.
    centres = lattice((6, 7), (40, 40), np.array([10.137, 10.291]))
    models = _models(
        "{} nug + {} sph(60/30 azimuth=160)", (22_000, 70_000), (400_000, 170_000), (47_000, 80_000)
    )
    return (
        (table[:, 1:3], table[:, 3]),
        (table[has_u, 1:3], table[has_u, 4]),
        centres,
        (40, 40),
        models,
        280,
    )
