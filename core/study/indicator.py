"""Each block's chance of being ore, and how well it is drilled."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..columns import Columns
from ..drillholes.collar_surface import Terrain
from ..drillholes.samples import Samples
from ..kriging.engine import Estimates
from ..monitor import Monitor
from ..resources.block_set import Blocks
from ..resources.coverage import DrillCoverage, drill_coverage, scale_of
from ..resources.coverage_fields import INDICATOR_HOLES, coverage_columns
from ..resources.risk import krige_indicator
from ..variography.model import VariogramModel
from .continuity import Continuity
from .kriging import KrigingSettings, check_coverage
from .terrain import blocks_in_air


@dataclass(frozen=True, eq=False)
class KrigedIndicator:
    samples: Samples
    continuity: Continuity
    estimates: Estimates
    coverage: DrillCoverage
    in_space: VariogramModel | None = None  # of a model that was used in a thin body's plane

    @property
    def model(self) -> VariogramModel:
        return self.in_space or self.continuity.model

    def columns(self, blocks: Blocks) -> Columns:
        found = self.estimates
        return {
            "p_ore": found.value,
            "ik_var": found.variance,
            "n_samples": found.n_samples,
            "ik_pass": found.passes,
            **coverage_columns(self.coverage),
            **({INDICATOR_HOLES: found.n_holes} if blocks.has(INDICATOR_HOLES) else {}),
        }


def krige_ore(
    samples: Samples,
    continuity: Continuity,
    blocks: Blocks,
    terrain: Terrain,
    settings: KrigingSettings,
    monitor: Monitor,
) -> KrigedIndicator:
    """`samples` are coded 1 for ore and 0 for waste."""
    model, search = continuity.model, settings.neighbourhood
    in_air = blocks_in_air(blocks, terrain, monitor)
    monitor.settle("SEARCH", search.first_search(model))
    targets = blocks.model.targets(settings.discretization)
    found = krige_indicator(samples, targets, model, search, monitor.part(0, 0.85), continuity.fold)
    check_coverage(found, samples, blocks.model, search, monitor)
    scale, watch = scale_of(samples, model), monitor.part(0.85, 1)
    coverage = drill_coverage(samples, scale, targets.xyz, found.n_holes, watch)
    return KrigedIndicator(samples, continuity, found, replace(coverage, in_air=in_air))
