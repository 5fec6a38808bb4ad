"""What the classes would be after new holes, before they are drilled."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import ndtr

from ..arrays import Floats, Ints
from ..drillholes.nearest_holes import NEAREST_HOLES, hole_distances
from ..drillholes.samples import Samples, merge_coincident
from ..monitor import Monitor
from ..planning.fill_in import Holes, Worksite
from ..resources.blocks import BlockModel
from ..resources.coverage import drill_coverage, drill_spacing, scale_of
from ..resources.method import RiskMethod
from ..resources.risk import INFERRED, classify, percentages
from ..resources.shapes import Window, without_spots

# For each draw of what the new holes find: how far they move the limits, in standard deviations.
_MOVES = (0, -1.22, 1.22)
DRAWS, _WAVES = len(_MOVES), 60
# New holes have shown what a block is if they leave this share of its kriging variance.
_SEEN = 0.7


@dataclass(frozen=True, eq=False)
class Trial:
    """Classifies an even sample of the ore again, with new holes. `model` has all the blocks as
    they are kriged, with their `chance` of ore and its `variance`. Today's holes are `spacing`
    apart, and new ones will move the limits by about the share `doubt`. `now` are today's
    percentages of the classes, in all the ore.
    """

    site: Worksite
    existing: Samples
    method: RiskMethod
    model: BlockModel
    chance: Floats
    variance: Floats
    rows: Ints
    window: Window
    spacing: float
    doubt: float
    now: Floats
    monitor: Monitor

    @property
    def caution(self) -> float:
        """The share of a limit that a plan aims for."""
        return float(np.exp(-self.doubt))

    def samples(self, holes: Holes, draw: int = 0) -> Samples:
        return self.existing.joined(self._found_by(holes, draw)) if len(holes) else self.existing

    def _found_by(self, holes: Holes, draw: int = 0) -> Samples:
        """A new hole finds ore only as often as the kriging expects, and not always."""
        found = self.site.passes(holes.collars, holes.headings)
        kept = found.depth <= holes.lengths[found.hole]
        is_ore = (self._luck(found.places, draw) < self.chance[found.block]) & (found.block >= 0)
        names = found.hole if self.existing.is_3d else np.arange(len(kept))
        return Samples(found.places[kept], 1.0 * is_ore[kept], names[kept], self.existing.is_3d)

    def _luck(self, places: Floats, draw: int) -> Floats:
        """Evenly between 0 and 1. But for the nugget, surprises come in patches as large as the
        gaps between today's holes.
        """
        rng, model = np.random.default_rng(draw), self.method.model
        waves = rng.normal(0, 2 / self.spacing, (3, _WAVES))
        phases = (places - self.model.xyz[0]) @ waves + rng.uniform(0, 2 * np.pi, _WAVES)
        patches, noise = np.cos(phases).sum(axis=1) * np.sqrt(2 / _WAVES), model.nugget / model.sill
        return ndtr(np.sqrt(1 - noise) * patches + np.sqrt(noise) * rng.normal(size=len(places)))

    def close_enough(self, holes: Holes, limit: float) -> float:
        """The percentage of the ore that is expected to be drilled within the limit."""
        distances = self._to_existing
        if len(holes) and len(new := self._found_by(holes)):
            to_new = hole_distances(new, self.model.xyz[self.rows], self.monitor)
            distances = np.sort(np.hstack([distances, to_new]), axis=1)[:, :NEAREST_HOLES]
        spacing = np.nan_to_num(self.window.grid_spacing(drill_spacing(distances)), nan=np.inf)
        chance = ndtr((np.log(limit) - np.log(spacing)) / self.doubt)
        return 100 * float(np.average(chance, weights=self.window.weights))

    def promised(self, holes: Holes, draw: int = 0) -> Floats:
        """The percentages of the classes. The sample gives only the change from today's."""
        running: Floats = np.cumsum(self.now + self._shares(holes, draw) - self._before)
        return percentages(np.diff(np.maximum.accumulate(running.clip(0, 100)), prepend=0))

    @cached_property
    def _to_existing(self) -> Floats:
        return hole_distances(self.existing, self.model.xyz[self.rows], self.monitor)

    @cached_property
    def _before(self) -> Floats:
        return self._shares(Holes.none(), 0)

    def _shares(self, holes: Holes, draw: int) -> Floats:
        method, blocks = self.method, self.model.take(self.rows)
        samples = merge_coincident(self.samples(holes, draw), self.monitor)
        kriged = method.krige(samples, blocks, self.monitor)
        scale = scale_of(self.existing, method.model)
        coverage = drill_coverage(samples, scale, blocks.xyz, kriged.n_holes, self.monitor)
        # Ground that the new holes show to be waste is ore no longer.
        is_seen = kriged.variance < _SEEN * self.variance[self.rows]
        is_lost = is_seen & (kriged.value < self.site.inside[self.rows] / 2)
        window = replace(self.window, weights=self.window.weights * np.where(is_lost, 1e-6, 1))
        spacing = window.grid_spacing(coverage.spacing) * np.exp(_MOVES[draw] * self.doubt)
        barriers = method.rules.barriers(replace(coverage, spacing=spacing))
        found = classify(
            kriged.value, kriged.variance, method.limits, np.ones(len(blocks)), barriers
        )
        found = replace(found, classes=np.minimum(found.classes, INFERRED))
        return without_spots(found, window, method.limits, barriers).shares(window.weights)
