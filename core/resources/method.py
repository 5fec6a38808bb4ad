"""From samples to classes: the one classification that every tool uses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import Samples
from ..kriging.covariance import Discretization
from ..kriging.engine import Estimates
from ..kriging.search import Neighbourhood
from ..monitor import Monitor
from ..variography.model import VariogramModel
from .blocks import USUAL_DISCRETIZATION, BlockModel
from .risk import Classification, ClassLimits, called_ore, classify, krige_indicator
from .rules import Barriers, ClassRules
from .support import scale_of, support_of


@dataclass(frozen=True)
class RiskMethod:
    """Everything that turns samples into classes."""

    model: VariogramModel
    neighbourhood: Neighbourhood = Neighbourhood()
    discretization: Discretization = USUAL_DISCRETIZATION
    limits: ClassLimits = ClassLimits()
    rules: ClassRules = ClassRules()

    def krige(self, samples: Samples, blocks: BlockModel, monitor: Monitor) -> Estimates:
        targets = blocks.targets(self.discretization)
        return krige_indicator(samples, targets, self.model, self.neighbourhood, monitor)

    def barriers(
        self, samples: Samples, centres: Floats, n_holes: Ints, wanted: Flags, monitor: Monitor
    ) -> Barriers | None:
        """For the `wanted` blocks. Distances to the others are not worked out."""
        if not self.rules.apply:
            return None
        return self.rules.barriers(
            support_of(samples, scale_of(samples, self.model), centres, n_holes, monitor, wanted)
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
