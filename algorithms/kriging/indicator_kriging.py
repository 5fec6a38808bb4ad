"""orerisk:indicatorkriging"""

from collections.abc import Iterator
from dataclasses import replace

from ...core.kriging.covariance import POINT
from ...core.language import tr
from ...core.resources.coverage import drill_coverage, scale_of
from ...core.resources.risk import krige_indicator
from ...layers.reading.block_coverage import INDICATOR_HOLES, coverage_columns
from ...layers.writing.styles import by_probability, symbol_of
from ...layers.writing.writer import block_features
from ...reports.kriging.indicator import indicator_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.blocks import block_parameters, read_blocks
from ..inputs.fold import fold_parameters, read_continuity
from ..inputs.ground import collar_surface_parameter, read_air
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
        points = kriging.read_discretization(job)
        blocks = read_blocks(job, needs_size=points != POINT)
        found = read_samples(job, blocks)
        samples = read_indicators(job, found)
        in_air = read_air(job, blocks, found)
        continuity = read_continuity(job, samples, blocks.crs, blocks.model.xyz)
        model = continuity.model
        neighbourhood = kriging.read_neighbourhood(job, model)
        targets = blocks.model.targets(points)
        result = krige_indicator(
            samples, targets, model, neighbourhood, job.monitor.part(0.4, 0.75), continuity.fold
        )
        kriging.check_coverage(job, result, samples, blocks.model)
        watch = job.monitor.part(0.75, 0.8)
        coverage = drill_coverage(
            samples, scale_of(samples, model), targets.xyz, result.n_holes, watch
        )
        coverage = replace(coverage, in_air=in_air)
        job.report(
            lambda: indicator_page(
                result,
                blocks.model,
                kriging.variogram_evidence(job, continuity.flat(samples), model),
            )
        )
        job.outputs.set(MODEL=str(model))
        job.remember(model=str(model))
        columns = {
            "p_ore": result.value,
            "ik_var": result.variance,
            "n_samples": result.n_samples,
            "ik_pass": result.passes,
            **coverage_columns(coverage),
        }
        if blocks.has(INDICATOR_HOLES):
            columns[INDICATOR_HOLES] = result.n_holes
        job.outputs.write(
            "OUTPUT", block_features(blocks, columns), blocks.crs, by_probability(symbol_of(blocks))
        )
