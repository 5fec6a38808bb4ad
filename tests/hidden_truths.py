"""Ore bodies whose truth is known everywhere, and the holes that a company might drill in them.

Each fills a box of 800 x 800 x 300 m whose top, the ground, is at zero.
"""

import numpy as np
from deposits import lattice
from scipy.spatial import cKDTree

from orerisk.core import BlockModel, RiskMethod, Samples, fit_model
from orerisk.core.monitor import UNWATCHED

SIDE, DEPTH, COMPOSITE = 800.0, 300.0, 5.0
QUIET = UNWATCHED.quiet()
BLOCK = (12.5, 12.5, 10.0)


def waves(seed, lengths, count=150):
    """A smooth random field of unit variance, correlated over about `lengths`."""
    rng = np.random.RandomState(seed)
    frequencies, phases = rng.normal(size=(3, count)), rng.uniform(0, 2 * np.pi, count)
    frequencies *= 2.4 / np.array(lengths, dtype=float)[:, None]
    return lambda xyz: np.cos(xyz @ frequencies + phases).sum(axis=1) * np.sqrt(2 / count)


def folded(seed):
    """A band 40 m thick, in a fold 180 m high and 450 m long."""
    wobble = waves(seed, (300, 300, 1e9))

    def is_ore(xyz):
        middle = -150 + 90 * np.sin(2 * np.pi * xyz[:, 0] / 450 + seed) + 6 * wobble(xyz)
        return np.abs(xyz[:, 2] - middle) < 20

    return is_ore


def steep_fold(seed):
    """The same band stood on end, dipping 75° east and folded along strike."""
    wobble = waves(seed, (1e9, 300, 300))

    def is_ore(xyz):
        middle = 350 - xyz[:, 2] / np.tan(np.radians(75)) + 6 * wobble(xyz)
        return np.abs(xyz[:, 0] - middle - 90 * np.sin(2 * np.pi * xyz[:, 1] / 450 + seed)) < 20

    return is_ore


def chevrons(seed):
    """Straight limbs and sharp hinges, at an angle to the grid, in a band that swells."""
    swell = waves(seed, (200, 200, 1e9))

    def is_ore(xyz):
        phase = (0.8 * xyz[:, 0] + 0.6 * xyz[:, 1]) / 520 + 0.3 * seed
        return np.abs(xyz[:, 2] + 230 - 320 * np.abs(phase % 1 - 0.5)) < 20 + 4 * swell(xyz)

    return is_ore


def overturned(seed):
    """A band that doubles back over itself, so that the holes in the middle cut it three times."""
    along = np.linspace(-1.6, 1.6, 800)
    curve = np.column_stack([400 + 7 * seed % 50 + 330 * (along**3 - along), -150 + 75 * along])
    return lambda xyz: cKDTree(curve).query(xyz[:, [0, 2]])[0] < 15


def two_bands(seed):
    """The lower one dies out halfway across."""
    upper = folded(seed)
    return lambda xyz: (
        upper(xyz * [1, 1, 2] + [0, 0, 20]) | ((np.abs(xyz[:, 2] + 230) < 15) & (xyz[:, 1] > 400))
    )


def vein(seed):
    """About 30 m thick, dipping 70° east, pinching and swelling."""
    wobble, swell = waves(seed, (1e9, 300, 300)), waves(seed + 99, (1e9, 200, 200))

    def is_ore(xyz):
        middle = 350 - xyz[:, 2] / np.tan(np.radians(70)) + 10 * wobble(xyz)
        return np.abs(xyz[:, 0] - middle) < 16 + 5 * swell(xyz)

    return is_ore


def pods(seed):
    """Separate lenses about 150 m across, with ragged edges."""
    field, ragged = waves(seed, (170, 170, 70)), waves(seed + 99, (25, 25, 15))
    return lambda xyz: field(xyz) + 0.15 * ragged(xyz) > 0.9


def blanket(seed):
    """A thick, flat body with a ragged edge and some internal waste."""
    ragged, inner = waves(seed, (150, 150, 60)), waves(seed + 99, (60, 60, 15))

    def is_ore(xyz):
        radius = np.linalg.norm((xyz - [400, 400, -150]) / [330, 280, 80], axis=1)
        return (radius + 0.12 * ragged(xyz) < 1) & (inner(xyz) < 1.7)

    return is_ore


def drilled(is_ore, spacing, seed, dip=-90, clustered=False):
    """A jittered grid of holes, inclined to the west. `clustered` follows up the four best holes
    with eight close ones each, as explorers do.
    """
    rng = np.random.RandomState(seed)
    count = int(SIDE // spacing)
    collars = lattice((count, count), (spacing, spacing), (SIDE - count * spacing) / 2)
    collars = collars + rng.normal(0, 0.08 * spacing, collars.shape)
    heading = np.array([-np.cos(np.radians(dip)), 0, np.sin(np.radians(dip))]).round(12)
    along = np.arange(COMPOSITE / 2, DEPTH / -heading[2], COMPOSITE)

    def composites(spots):
        return (np.pad(spots, [(0, 0), (0, 1)])[:, None] + along[:, None] * heading).reshape(-1, 3)

    if clustered:
        best = np.argsort(-is_ore(composites(collars)).reshape(len(collars), -1).sum(axis=1))[:4]
        collars = np.vstack([collars, collars[best].repeat(8, axis=0) + rng.normal(0, 20, (32, 2))])
    xyz = composites(collars)
    return Samples.at(xyz, 1.0 * is_ore(xyz), np.arange(len(xyz)) // len(along))


def blocks():
    counts = np.rint(np.array([SIDE, SIDE, DEPTH]) / BLOCK).astype(int)
    return BlockModel(lattice(counts, BLOCK, np.array([0, 0, -DEPTH])), np.array([BLOCK]))


# The body, and how it is drilled.
KINDS = {
    "folded": (folded, {}),
    "steep vein": (vein, {"dip": -60}),
    "pods": (pods, {}),
    "clustered": (pods, {"clustered": True}),
    "blanket": (blanket, {}),
}

FOLDS = {
    "steep fold": (steep_fold, {"dip": -55}),
    "chevrons": (chevrons, {}),
    "overturned": (overturned, {}),
    "two bands": (two_bands, {}),
}


def case(kind, spacing, seed):
    body, drilling = (KINDS | FOLDS)[kind]
    is_ore = body(seed)
    return is_ore, drilled(is_ore, spacing, seed, **drilling)


def default_method(samples, monitor=QUIET):
    """As the algorithms make it when nothing is typed."""
    return RiskMethod(fit_model(samples, monitor=monitor))


def judged(kind, spacing, seed):
    """Of some of the blocks, drawn at random: which are truly ore, and their default classes."""
    is_ore, samples = case(kind, spacing, seed)
    every = blocks()
    drawn = every.take(np.random.RandomState(0).permutation(len(every))[:20_000])
    return is_ore(drawn.xyz), default_method(samples).classify(samples, drawn, None, QUIET)
