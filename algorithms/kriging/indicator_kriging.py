"""orerisk:indicatorkriging"""

from collections.abc import Iterator

from ...core.drillholes.collar_surface import Terrain
from ...core.kriging.covariance import POINT
from ...core.language import tr
from ...core.study.indicator import krige_ore
from ...core.study.without_body import warn_of_thin_ore
from ...layers.writing.styles import by_probability, symbol_of
from ...layers.writing.writer import block_features
from ...reports.kriging.indicator import indicator_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.blocks import block_parameters, read_blocks
from ..inputs.fold import fold_parameters, read_continuity
from ..inputs.ground import collar_surface_parameter, read_terrain
from ..inputs.ore import ore_rule_parameters
from ..inputs.samples import read_indicators, read_samples, sample_parameters
from ..inputs.tables import reading_parameters
from ..job import Job


class IndicatorKriging(Algorithm):
    ID = "indicatorkriging"
    GROUP = "classification"

    def displayName(self) -> str:
        return tr("Indicator kriging")

    def explanation(self) -> list[str]:
        return [
            tr("How likely is each block to be ore, and how well is it drilled?"),
            tr(
                "Samples are coded 1 for ore and 0 for waste, and kriged into the blocks. Ranges "
                "and the search are in the layer's own unit of length."
            ),
            tr(
                "p_ore is the probability of ore, from 0 to 1. ik_var is the kriging variance "
                "under a sill of 1: low near the holes, about 1 far from them. Both are empty "
                "where there are too few samples. Next, run Classify resources."
            ),
            tr(
                "n_holes counts the holes that informed the block, and ik_pass is the pass of the "
                "search that found them. hole_dist is the distance to the nearest sample, and "
                "drill_sp the local drill spacing. The class rules use these."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELD", tr("Grade or rock code"), "SAMPLES", optional=False)
        yield from ore_rule_parameters()
        yield p.table("BLOCKS", tr("Block model"))
        yield kriging.model_parameter()
        yield from fold_parameters()
        yield from p.advanced(
            p.explained(
                p.raster("TOPOGRAPHY", tr("Topography")), tr("Blocks above it are marked in_air.")
            )
        )
        yield from collar_surface_parameter()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Kriged blocks"), "any")
        yield p.report()
        yield p.model_output()

    def execute(self, job: Job) -> None:
        blocks = read_blocks(
            job, needs_size=kriging.read_discretization(job) != POINT, is_weighed=False
        )
        found, model = read_samples(job, blocks), blocks.model
        samples = read_indicators(job, found)
        terrain = (
            read_terrain(job, blocks.crs, model.column_centres, found) if model.is_3d else Terrain()
        )
        continuity = read_continuity(job, samples, blocks.crs, model.xyz)
        settings = kriging.read_kriging_settings(job, model.is_3d)
        result = krige_ore(
            samples, continuity, blocks, terrain, settings, job.monitor.part(0.4, 0.8)
        )
        warn_of_thin_ore(result, blocks, job.monitor)
        job.report(lambda: indicator_page(result, model, job.monitor.part(0.8, 0.85)))
        job.outputs.set(MODEL=str(continuity.model))
        job.remember(model=str(continuity.model))
        features = block_features(blocks, result.columns(blocks))
        job.outputs.write("OUTPUT", features, blocks.crs, by_probability(symbol_of(blocks)))
