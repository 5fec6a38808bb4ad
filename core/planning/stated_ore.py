"""Classes as a resource study gives them in its orebody, for the tools that plan on its blocks."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import Samples
from ..monitor import Monitor
from ..resources.blocks import BlockModel
from ..resources.coverage import drill_coverage, scale_of
from ..resources.method import RiskMethod
from ..resources.risk import INFERRED, SPARSE, UNCLASSIFIED, Classification, ClassLimits, classify
from ..resources.rules import Barriers
from ..resources.shapes import Window, without_spots


@dataclass(frozen=True, eq=False)
class StatedOre:
    """The `volumes` of ore in a study's blocks, and the `width` of the window that shaped their
    classes.
    """

    blocks: BlockModel
    volumes: Floats
    width: float

    def window(self, centres: Floats) -> Window:
        """Over some or all of the blocks."""
        return Window.over(centres, self.volumes[self.blocks.locate(centres)], self.width)


@dataclass(frozen=True, eq=False)
class Classifier:
    """For one layout of holes, whatever they find. With a `window`, the ore is at least inferred
    and has no spots.
    """

    limits: ClassLimits
    barriers: Barriers | None
    window: Window | None = None

    @classmethod
    def of(
        cls,
        method: RiskMethod,
        stated: StatedOre | None,
        samples: Samples,
        centres: Floats,
        n_holes: Ints,
        wanted: Flags,
        monitor: Monitor,
    ) -> Classifier:
        if stated is None or not method.rules.apply:
            return cls(method.limits, method.barriers(samples, centres, n_holes, wanted, monitor))
        window, scale = stated.window(centres), scale_of(samples, method.model)
        coverage = drill_coverage(samples, scale, centres, n_holes, monitor, wanted)
        averaged = replace(coverage, spacing=window.grid_spacing(coverage.spacing))
        return cls(method.limits, method.rules.barriers(averaged), window)

    def __call__(self, p_ore: Floats, variance: Floats, ore: Floats | None) -> Classification:
        found = classify(p_ore, variance, self.limits, ore, self.barriers)
        if self.window is None or ore is None:
            return found
        is_far = (found.classes == UNCLASSIFIED) & (ore == 1)
        found = replace(
            found,
            classes=np.where(is_far, INFERRED, found.classes).astype(np.int8),
            causes=np.where(is_far, SPARSE, found.causes).astype(np.int8),
        )
        return without_spots(found, self.window, self.limits, self.barriers)


def classes_from(
    method: RiskMethod,
    stated: StatedOre | None,
    samples: Samples,
    blocks: BlockModel,
    ore: Floats | None,
    monitor: Monitor,
) -> Classification:
    """`RiskMethod.classify`, in a study's shapes if the ore is one that it has `stated`."""
    if stated is None or ore is None or not len(samples):
        return method.classify(samples, blocks, ore, monitor)
    kriged = method.krige(samples, blocks, monitor.part(0, 0.9))
    classifier = Classifier.of(
        method, stated, samples, blocks.xyz, kriged.n_holes, ore == 1, monitor.part(0.9, 1)
    )
    return classifier(kriged.value, kriged.variance, ore)
