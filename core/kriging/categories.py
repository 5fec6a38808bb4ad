"""Domains from logged codes: each code's indicator is kriged, and the likeliest takes the block."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.intercepts import down_the_holes
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import Ellipsoid
from ..monitor import Monitor
from ..variography.folding import Folding
from ..variography.model import VariogramModel
from .cross_validation import withheld_surfaces
from .engine import Targets, krige
from .search import Neighbourhood
from .unfolded import flat_samples, flat_targets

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
    chances: Floats = np.empty((len(targets), len(models)))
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


def marker_code(coded: Samples) -> int:
    """The code that shows a fold best: the one that most holes pass right through, once."""
    order = down_the_holes(coded.xyz, coded.drilled)
    holes, codes = coded.drilled[order], coded.values.argmax(axis=1)[order]
    starts = np.flatnonzero((np.diff(holes, prepend=-1) != 0) | (np.diff(codes, prepend=-1) != 0))
    # From here on, an entry is a run of one code down one hole.
    holes, codes = holes[starts], codes[starts]
    count = coded.values.shape[1]
    is_inner = (np.diff(holes, prepend=-1) == 0) & (np.diff(holes, append=-1) == 0)
    _, pair, times = np.unique(holes * count + codes, return_inverse=True, return_counts=True)
    is_only_run = times[pair] == 1
    return int(np.bincount(codes, weights=is_inner & is_only_run, minlength=count).argmax())


def try_on_withheld_holes(
    coded: Samples,
    models: Sequence[VariogramModel],
    neighbourhood: Neighbourhood,
    folding: Folding | None,
    monitor: Monitor,
) -> Trial:
    rows = np.sort(np.random.default_rng(0).permutation(len(coded))[:_PROBES])
    holes = coded.drilled
    targets = replace(Targets.points(coded.xyz[rows]), barred=(holes[rows], holes))
    band = indicator_of(coded, marker_code(coded))
    chances = np.empty((len(rows), len(models)))
    for own, fold, watch in withheld_surfaces(band, rows, folding, monitor.part(0, 0.9)):
        flat = flat_samples(coded, fold), flat_targets(targets.take(own), fold)
        chances[own] = code_chances(*flat, models, neighbourhood, watch)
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
    )
