"""The classes tested on withheld holes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..columns import Columns
from ..drillholes.samples import Samples, merge_coincident
from ..errors import InputError
from ..kriging.unfolded import flat_samples
from ..language import tr
from ..monitor import Monitor
from ..notation import format_size, round_significant
from ..resources.back_test import BackTest, back_test, usual_block
from ..resources.blocks import BlockModel
from ..resources.method import RiskMethod
from ..resources.risk import CLASSES
from .continuity import Continuity
from .method import MethodSettings, risk_method
from .variograms import silent_fit


@dataclass(frozen=True)
class BackTestSettings:
    """`wanted` are the shares of ore that measured and indicated should hold."""

    method: MethodSettings = MethodSettings()
    block_size: tuple[float, ...] = ()
    folds: int = 10
    wanted: tuple[float, float] = (0.9, 0.7)


@dataclass(frozen=True, eq=False)
class TestedClasses:
    """`suggested` are the highest limits that are shown to give the `wanted` shares."""

    test: BackTest
    method: RiskMethod
    is_refitted: bool
    wanted: tuple[float, float]
    suggested: tuple[float | None, float | None]

    def columns(self) -> Columns:
        found = [self.test.of_class(code) for code in range(len(CLASSES))]
        return {
            "res_class": CLASSES,
            "samples": [each.samples for each in found],
            "holes": [each.holes for each in found],
            "pct_ore": [100 * each.share for each in found],
            "pct_low": [100 * each.low for each in found],
            "pct_high": [100 * each.high for each in found],
        }


def back_test_classes(
    samples: Samples, continuity: Continuity, settings: BackTestSettings, monitor: Monitor
) -> TestedClasses:
    """A model that was fitted to these samples is fitted again without each group of holes."""
    samples = merge_coincident(samples, monitor)
    method = risk_method(continuity, settings.method, monitor, refits=True)
    is_refitted = continuity.fit is not None

    def method_for(kept: Samples, watch: Monitor) -> RiskMethod:
        if not is_refitted:
            return method
        try:
            flat = flat_samples(kept, method.fold(kept, watch))
            return replace(method, model=silent_fit(flat, watch).model)
        except InputError as error:
            cause = tr("With some holes withheld: {reason}", reason=error.cause)
            raise InputError(cause, *error.remedies) from None

    block = _block(samples, settings.block_size, monitor)
    test = back_test(samples, method_for, block, settings.folds, monitor)
    suggested = test.suggested_limits(*settings.wanted)
    return TestedClasses(test, method, is_refitted, settings.wanted, suggested)


def _block(samples: Samples, given: tuple[float, ...], monitor: Monitor) -> Floats:
    dimensions = 2 + samples.is_3d
    size = given or [round_significant(length, 2) for length in usual_block(samples)[:dimensions]]
    monitor.settle("BLOCK_SIZE", format_size(size))
    return BlockModel.from_centroids(np.zeros((1, dimensions)), size, 0.0).size[0]
