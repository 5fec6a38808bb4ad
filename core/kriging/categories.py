"""Domains from logged codes: each code's indicator is kriged, and the likeliest takes the block."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import Ellipsoid
from ..monitor import Monitor
from ..variography.model import VariogramModel
from .engine import Targets, krige
from .search import Neighbourhood

UNKNOWN = -1
_PROBES = 3000


@dataclass(frozen=True, eq=False)
class Trial:
    """The code of each probed sample, and what kriging and the nearest sample made of it with its
    hole withheld.
    """

    truth: Ints
    kriged: Ints
    nearest: Ints
    chance: Floats


def indicator_of(coded: Samples, code: int) -> Samples:
    """`coded` has a column of values for each code: its share of the sample."""
    return replace(coded, values=coded.values[:, code])


def code_chances(
    coded: Samples,
    targets: Targets,
    models: Sequence[VariogramModel],
    neighbourhood: Neighbourhood,
    monitor: Monitor,
) -> Floats:
    """A row for each target, which adds up to 1, or is NaN where there were too few samples."""
    chances = np.empty((len(targets), len(models)))
    for code, model in enumerate(models):
        watch = monitor.share(code, len(models))
        chances[:, code] = krige(
            indicator_of(coded, code), targets, model, neighbourhood, watch
        ).value
    # A code whose own search found nothing is not near.
    chances = np.nan_to_num(chances).clip(0, 1)
    total = chances.sum(axis=1, keepdims=True)
    return chances / np.where(total > 0, total, np.nan)


def likeliest(chances: Floats) -> Ints:
    # Rounding must not settle a tie.
    return np.where(np.isnan(chances[:, 0]), UNKNOWN, chances.round(9).argmax(axis=1))


def try_on_withheld_holes(
    coded: Samples, models: Sequence[VariogramModel], neighbourhood: Neighbourhood, monitor: Monitor
) -> Trial:
    rows, holes = np.sort(np.random.default_rng(0).permutation(len(coded))[:_PROBES]), coded.drilled
    targets = replace(Targets.points(coded.xyz[rows]), barred=(holes[rows], holes))
    chances = code_chances(coded, targets, models, neighbourhood, monitor.part(0, 0.9))
    logged = coded.values.argmax(axis=1)
    everywhere = Ellipsoid.sphere(float(np.linalg.norm(np.ptp(coded.xyz, axis=0))) + 1)
    one = Neighbourhood(everywhere, min_samples=1, max_samples=1, max_per_hole=0)
    nearest = krige(
        replace(coded, values=1.0 * logged), targets, models[0], one, monitor.part(0.9, 1)
    )
    return Trial(
        truth=logged[rows],
        kriged=likeliest(chances),
        nearest=np.rint(np.nan_to_num(nearest.value, nan=UNKNOWN)).astype(int),
        chance=chances.max(axis=1),
    )
