"""A model together with the experimental variograms that it should be judged against."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..monitor import Monitor
from ..notation import round_significant
from .ellipsoid import angles_of
from .fitting import usual_reach
from .model import VariogramModel
from .samples import Samples, spatial_order
from .variography import DOWNHOLE, OMNI, Direction, Experimental, Pairing, experimental_variograms

USUAL_LAGS = 15


@dataclass(frozen=True, eq=False)
class VariogramStudy:
    model: VariogramModel
    curves: list[Experimental]
    samples: Samples
    is_relative: bool = False

    def modelled(self, direction: Direction, distances: Floats) -> Floats:
        """The model along a direction or, for all directions, its mean over those in plan."""
        around = [Direction(azimuth).vector for azimuth in range(0, 180, 10)]
        vectors = around if direction == OMNI else [heading_of(direction, self.samples)]
        gamma = self.model.gamma(distances[:, None, None] * np.array(vectors)).mean(axis=1)
        # An indicator model is often typed with a sill of 1, and only its shape is used.
        is_rescaled = self.samples.is_indicator and not self.is_relative and self.model.sill > 0.5
        return gamma * (self.samples.values.var() / self.model.sill if is_rescaled else 1)


def principal_directions(model: VariogramModel, samples: Samples) -> list[Direction]:
    """The model's own axes, and the downhole direction where there are holes."""
    directions = [OMNI]
    if model.structures:
        ranges = model.longest_ranges()
        axes = (angles_of(axis) for axis in ranges.axes[: 3 if samples.is_3d else 2])
        directions = [Direction(round(azimuth) % 360, round(dip)) for azimuth, dip in axes]
    has_holes = samples.holes is not None and np.bincount(samples.holes).max() > 2
    return directions + [DOWNHOLE] * bool(has_holes)


def curves_for(
    samples: Samples,
    model: VariogramModel,
    directions: Sequence[Direction],
    pairing: Pairing,
    monitor: Monitor,
    n_lags: int = USUAL_LAGS,
) -> list[Experimental]:
    """Each direction with a lag that suits the model's range along it."""
    curves = []
    for number, each in enumerate(directions):
        reach = usual_reach(samples)
        if model.structures:
            ranges = model.longest_ranges()
            unit = ranges.to_unit_sphere @ (
                ranges.axes[0] if each == OMNI else heading_of(each, samples)
            )
            reach = min(reach, max(1.8 / float(np.linalg.norm(unit)), reach / 20))
        lag = round_significant(reach / n_lags, 2) or 1.0
        watch = monitor.share(number, len(directions))
        curves += experimental_variograms(samples, [each], lag, n_lags, pairing, watch)
    return curves


def quick_study(
    samples: Samples, model: VariogramModel, monitor: Monitor, most: int = 8000
) -> VariogramStudy:
    """For a glance at a fit: of a large set, only `most` samples drawn at random are paired."""
    rows = np.random.default_rng(0).permutation(spatial_order(samples.xyz))[:most]
    curves = curves_for(
        samples.take(rows), model, principal_directions(model, samples), Pairing(22.5, 10), monitor
    )
    return VariogramStudy(model, curves, samples)


def heading_of(direction: Direction, samples: Samples) -> Floats:
    """The vector along which to draw the model. Downhole, it is that of the longest hole."""
    if not direction.downhole:
        return direction.vector
    hole = samples.xyz[samples.hole_codes() == np.bincount(samples.hole_codes()).argmax()]
    return np.linalg.svd(hole - hole.mean(axis=0), full_matrices=False)[2][0]
