"""From samples to classes: the one classification that every tool uses."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import Samples
from ..geometry.fold import Fold
from ..kriging.covariance import Discretization
from ..kriging.engine import Estimates
from ..kriging.search import Neighbourhood
from ..kriging.unfolded import IndicatorWeights
from ..monitor import Monitor
from ..variography.folding import Folding
from ..variography.model import VariogramModel
from .blocks import USUAL_DISCRETIZATION, BlockModel
from .coverage import drill_coverage, scale_of
from .risk import Classification, ClassLimits, called_ore, classify, krige_indicator
from .rules import Barriers, ClassRules


@dataclass(frozen=True)
class RiskMethod:
    """Everything that turns samples into classes."""

    model: VariogramModel
    neighbourhood: Neighbourhood = Neighbourhood()
    discretization: Discretization = USUAL_DISCRETIZATION
    limits: ClassLimits = ClassLimits()
    rules: ClassRules = ClassRules()
    folding: Folding | None = None

    def fold(self, samples: Samples, monitor: Monitor) -> Fold | None:
        return self.folding.surface(samples, monitor) if self.folding else None

    def on_surface_of(self, samples: Samples, monitor: Monitor) -> RiskMethod:
        """With the fold's surface drawn once, for several krigings."""
        fold = self.fold(samples, monitor)
        return replace(self, folding=Folding.given(fold) if fold else None)

    def weights(self, samples: Samples, blocks: BlockModel, monitor: Monitor) -> IndicatorWeights:
        targets, fold = blocks.targets(self.discretization), self.fold(samples, monitor)
        return IndicatorWeights.of(samples, targets, self.model, self.neighbourhood, fold, monitor)

    def krige(self, samples: Samples, blocks: BlockModel, monitor: Monitor) -> Estimates:
        targets, fold = blocks.targets(self.discretization), self.fold(samples, monitor)
        return krige_indicator(samples, targets, self.model, self.neighbourhood, monitor, fold)

    def barriers(
        self, samples: Samples, centres: Floats, n_holes: Ints, wanted: Flags, monitor: Monitor
    ) -> Barriers | None:
        """For the `wanted` blocks. Distances to the others are not worked out."""
        if not self.rules.apply:
            return None
        return self.rules.barriers(
            drill_coverage(
                samples, scale_of(samples, self.model), centres, n_holes, monitor, wanted
            )
        )

    def classify(
        self, samples: Samples, blocks: BlockModel, ore: Floats | None, monitor: Monitor
    ) -> Classification:
        if not len(samples) or not len(blocks):
            unknown = np.full(len(blocks), np.nan)
            return classify(unknown, unknown, self.limits, ore)
        kriged = self.krige(samples, blocks, monitor.part(0, 0.9))
        is_ore = called_ore(kriged.value) if ore is None else ore == 1
        barriers = self.barriers(samples, blocks.xyz, kriged.n_holes, is_ore, monitor.part(0.9, 1))
        return classify(kriged.value, kriged.variance, self.limits, ore, barriers)
