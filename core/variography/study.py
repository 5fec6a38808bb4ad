"""A model together with the experimental variograms that it should be judged against."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import Ellipsoid, angles_of
from ..monitor import Monitor
from ..notation import round_significant
from .experimental import (
    DOWNHOLE,
    OMNI,
    Direction,
    Experimental,
    Pairing,
    experimental_variograms,
    random_rows,
)
from .fitting import usual_reach
from .model import VariogramModel

USUAL_LAGS = 15
GLANCE = Pairing(tolerance=22.5, vertical_tolerance=10)
_PAIRED_AT_A_GLANCE = 8000
# A curve runs to this many ranges, of the structures with more than this share of the sill.
_RANGES_SHOWN = 1.8
_WEIGHTY_SHARE = 0.05


@dataclass(frozen=True, eq=False)
class SampleFacts:
    """What a plot needs to know of the samples."""

    variance: float
    is_3d: bool
    is_indicator: bool
    downhole: Floats  # the heading of the longest hole

    @classmethod
    def of(cls, samples: Samples) -> SampleFacts:
        hole = samples.xyz[samples.hole_codes() == np.bincount(samples.hole_codes()).argmax()]
        heading = np.linalg.svd(hole - hole.mean(axis=0), full_matrices=False)[2][0]
        return cls(float(samples.values.var()), samples.is_3d, samples.is_indicator, heading)

    def heading(self, direction: Direction) -> Floats:
        return self.downhole if direction.downhole else direction.vector


@dataclass(frozen=True, eq=False)
class VariogramStudy:
    model: VariogramModel
    curves: list[Experimental]
    facts: SampleFacts
    pairing: Pairing = Pairing()

    @property
    def is_relative(self) -> bool:
        return self.pairing.is_relative

    def modelled(self, direction: Direction, distances: Floats, as_paired: bool = False) -> Floats:
        """The model along a direction or, for all directions, its mean over those in plan.

        `as_paired` averages it over the direction's tolerance, as the experimental points are.
        """
        if direction == OMNI:
            vectors = np.array([Direction(azimuth).vector for azimuth in range(0, 180, 10)])
        elif as_paired and not direction.downhole:
            vectors = _within_tolerance(direction, self.pairing, self.facts.is_3d)
        else:
            vectors = self.facts.heading(direction)[None]
        gamma = self.model.gamma(distances[:, None, None] * vectors).mean(axis=1)
        return gamma * self.drawn_scale

    @property
    def drawn_scale(self) -> float:
        """An indicator model is often typed with a sill of 1, and only its shape is used."""
        is_rescaled = self.facts.is_indicator and not self.is_relative and self.model.sill > 0.5
        return self.facts.variance / self.model.sill if is_rescaled else 1


def _within_tolerance(direction: Direction, pairing: Pairing, is_3d: bool) -> Floats:
    """Unit vectors spread evenly over the wedge or cone from which a direction takes its pairs."""
    # The centres of 8 by 8 cells, from -1 to 1 each way.
    across, up = (np.mgrid[0:8, 0:8].reshape(2, -1) - 3.5) / 4
    if direction.dip:
        inside = np.hypot(across, up) <= 1
        across, up = across[inside], up[inside]
        tilt = pairing.tolerance
    else:
        tilt = pairing.vertical_tolerance if is_3d else 0.0
    local = [Direction(90 - a * pairing.tolerance, u * tilt).vector for a, u in zip(across, up)]
    return np.array(local) @ Ellipsoid(1, 1, 1, direction.azimuth or 0, direction.dip).axes


def has_downhole_lags(samples: Samples) -> bool:
    """Whether any named hole has more than two samples."""
    return samples.holes is not None and bool(np.bincount(samples.holes).max() > 2)


def principal_directions(model: VariogramModel, samples: Samples) -> list[Direction]:
    """The model's own axes, and the downhole direction where there are holes."""
    directions = [OMNI]
    if model.structures:
        ranges = model.longest_ranges()
        axes = (angles_of(axis) for axis in ranges.axes[: 3 if samples.is_3d else 2])
        directions = [Direction(round(azimuth) % 360, round(dip)) for azimuth, dip in axes]
    return [*directions, DOWNHOLE] if has_downhole_lags(samples) else directions


def curves_for(
    samples: Samples,
    model: VariogramModel,
    directions: Sequence[Direction],
    pairing: Pairing,
    monitor: Monitor,
    n_lags: int = USUAL_LAGS,
) -> list[Experimental]:
    """Each direction with a lag that suits the model's range along it."""
    curves, facts = [], SampleFacts.of(samples)
    for number, each in enumerate(directions):
        reach = usual_reach(samples)
        if model.structures:
            heading = model.longest_ranges().axes[0] if each == OMNI else facts.heading(each)
            # Across the holes, lags much shorter than their spacing would find no pairs.
            least = reach / 100 if each.downhole else reach / 10
            wanted = _RANGES_SHOWN * _range_along(model, heading, each.downhole)
            reach = min(reach, max(wanted, least))
        lag = round_significant(reach / n_lags, 2) or 1.0
        watch = monitor.share(number, len(directions))
        curves += experimental_variograms(samples, [each], lag, n_lags, pairing, watch)
    return curves


def _range_along(model: VariogramModel, heading: Floats, is_downhole: bool) -> float:
    """Of the longest structure that matters or, down the holes, of the shortest."""
    weighty = [s for s in model.structures if s.contribution > _WEIGHTY_SHARE * model.sill]
    ranges = [s.range_along(heading) for s in weighty or model.structures]
    return min(ranges) if is_downhole else max(ranges)


def drawn_at_random(samples: Samples, most: int) -> Samples:
    return samples.take(random_rows(samples, most))


def quick_study(samples: Samples, model: VariogramModel, monitor: Monitor) -> VariogramStudy:
    """For a glance at a fit: of a large set, only some samples are paired."""
    directions = principal_directions(model, samples)
    paired = drawn_at_random(samples, _PAIRED_AT_A_GLANCE)
    curves = curves_for(paired, model, directions, GLANCE, monitor)
    return VariogramStudy(model, curves, SampleFacts.of(samples), GLANCE)
