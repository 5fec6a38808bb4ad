"""Makes a fitted model follow the variogram down the holes, where the short lags are known best."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import Ellipsoid
from ..notation import round_significant
from .curve_fit import LEAST_CONTRIBUTION
from .model import Structure, VariogramModel

# Lags, in samples along a hole, and the fewest and the most pairs that are taken at each.
_STEPS = (1, 2, 3, 4, 6, 8, 12, 16)
_FEWEST_PAIRS, _MOST_PAIRS = 100, 2000
# Of the sill: a misfit that is left alone. A change must also take this share off it.
_CLOSE, _LEAST_GAIN = 0.04, 0.3
# The structures were chosen for predicting between holes, and keep this share of their sill.
_KEPT = np.linspace(0.7, 1, 7)
_SHARES = np.linspace(0, 1, 21)


@dataclass(frozen=True, eq=False)
class DownHoles:
    """For each lag, its semivariance and some of its pairs' vectors."""

    gamma: Floats
    vectors: list[Floats]

    @classmethod
    def of(cls, samples: Samples) -> DownHoles:
        """The samples are in their order down each hole."""
        xyz, values, holes = samples.xyz, samples.values, samples.drilled
        gamma, vectors, usual = [], [], 0.0
        for step in _STEPS:
            rows = np.flatnonzero(holes[step:] == holes[:-step])
            lags = xyz[rows + step] - xyz[rows]
            lengths = np.linalg.norm(lags, axis=1)
            usual = usual or (float(np.median(lengths)) if len(rows) else 0.0)
            # A pair that spans a gap belongs to a longer lag.
            is_kept = lengths <= 1.25 * step * usual
            if (count := int(is_kept.sum())) < _FEWEST_PAIRS:
                break
            gamma.append(np.square(values[rows + step] - values[rows])[is_kept].mean() / 2)
            vectors.append(lags[is_kept][:: 1 + count // _MOST_PAIRS])
        return cls(np.array(gamma), vectors)

    def modelled(self, model: VariogramModel) -> Floats:
        return np.array([model.gamma(each).mean() for each in self.vectors])

    def misfit(self, model: VariogramModel) -> float:
        """The root mean square, as a share of the sill. NaN with too few pairs."""
        if not len(self.gamma):
            return np.nan
        return float(np.sqrt(np.square(self.modelled(model) - self.gamma).mean()) / model.sill)


def following_holes(model: VariogramModel, samples: Samples) -> VariogramModel:
    """The nugget is shared out anew with a structure that stops short of the next hole. The sill,
    the ranges and the directions stay.
    """
    points = DownHoles.of(samples)
    if len(points.gamma) < 3 or not model.structures or (now := points.misfit(model)) < _CLOSE:
        return model
    structured = model.sill - model.nugget
    of_structures = points.modelled(model) - model.nugget
    first = float(np.linalg.norm(points.vectors[0], axis=1).mean())
    longest = min(samples.layout.usual, model.longest_ranges().major)
    best, least = model, (1 - _LEAST_GAIN) * now
    for radius in np.geomspace(1.5 * first, max(longest, 1.5 * first), 8):
        short = Structure(1, "sph", Ellipsoid.sphere(round_significant(radius, 2)))
        of_short = points.modelled(VariogramModel(0, (short,)))
        for kept in _KEPT:
            rest = model.sill - kept * structured
            curves = kept * of_structures + rest * (1 + _SHARES[:, None] * (of_short - 1))
            misfits = np.sqrt(np.square(curves - points.gamma).mean(axis=1)) / model.sill
            if misfits.min() < least:
                least, share = misfits.min(), _SHARES[misfits.argmin()]
                best = _shared_out(model, kept, short, rest, share)
    return best


def _shared_out(
    model: VariogramModel, kept: float, short: Structure, rest: float, share: float
) -> VariogramModel:
    parts = [(short, rest * share), *((s, kept * s.contribution) for s in model.structures)]
    structures = tuple(
        replace(structure, contribution=round_significant(sill, 3))
        for structure, sill in parts
        if sill >= LEAST_CONTRIBUTION * model.sill
    )
    return replace(model, nugget=round_significant(rest * (1 - share), 3), structures=structures)
