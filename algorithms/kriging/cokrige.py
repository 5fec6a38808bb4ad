"""orerisk:cokrige"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ...core.columns import Columns
from ...core.drillholes.samples import Samples, merge_coincident
from ...core.errors import InputError
from ...core.kriging.covariance import POINT
from ...core.kriging.domains import KrigedDomain, KrigedGrade
from ...core.kriging.engine import Secondary
from ...core.kriging.unfolded import flat_samples, krige_along
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.study.grades import KrigedGrades, check_sill, physical_limits
from ...core.study.kriging import check_coverage
from ...core.variography.coregionalisation import Coregionalisation
from ...core.variography.cross_fitting import cross_variogram_studies, fit_coregionalisation
from ...core.variography.model_text import parse_model
from ...core.variography.study import VariogramStudy
from ...layers.reading.block_table import BlockTable
from ...layers.writing.writer import new_features
from ...reports.kriging.grades import cokriging_page, grades_answer
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.blocks import block_parameters, read_blocks
from ..inputs.fold import fold_parameters, read_fold
from ..inputs.samples import read_samples, sample_parameters
from ..inputs.tables import coordinate_parameters, reading_parameters
from ..job import Job
from .grade_layers import estimate_parameters, write_grades

_WEAK_CORRELATION = 0.4


class Cokrige(Algorithm):
    ID = "cokrige"
    GROUP = "estimation"

    def displayName(self) -> str:
        return tr("Cokrige")

    def explanation(self) -> list[str]:
        return [
            tr("Can a cheaper or better-sampled variable improve the estimate of a grade?"),
            tr(
                "Ordinary cokriging. The secondary variable may be in the same table or in "
                "another, at the same places or at others. Left empty, the three models are "
                "fitted so that together they are valid."
            ),
            tr(
                "The fields are those of Krige grades. Cokriging helps most where the secondary "
                "is sampled and the primary is not."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELD", tr("Grade"), "SAMPLES", optional=False)
        yield p.table("SECONDARY", tr("Samples of the secondary variable"))
        yield p.field("SECONDARY_FIELD", tr("Secondary variable"), "SECONDARY", optional=False)
        yield p.table("BLOCKS", tr("Block model"))
        yield kriging.model_parameter()
        yield from fold_parameters()
        yield from p.advanced(
            p.text("SECONDARY_MODEL", tr("Model of the secondary variable")),
            p.explained(
                p.text("CROSS_MODEL", tr("Cross model")),
                tr(
                    "With the same shapes and ranges as the other two. Contributions may be "
                    "negative."
                ),
            ),
        )
        yield from estimate_parameters()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from coordinate_parameters("SECONDARY", "SECONDARY", tr("Secondary variable"))
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Kriged grades"), "any")
        yield p.sink("VARIOGRAMS", tr("Direct and cross-variograms"), by_default=False)
        yield p.report()
        yield p.model_output()
        yield p.text_output("SECONDARY_MODEL", tr("Model of the secondary variable"))
        yield p.text_output("CROSS_MODEL", tr("Cross model"))

    def execute(self, job: Job) -> None:
        points = kriging.read_discretization(job)
        blocks = read_blocks(job, needs_size=points != POINT, is_weighed=False)
        primary, name, unit = _read_variable(job, blocks, "SAMPLES", "FIELD")
        secondary, other_name, _ = _read_variable(job, blocks, "SECONDARY", "SECONDARY_FIELD")
        _, fold = read_fold(job, primary, blocks.crs, blocks.model.xyz)
        unfolded = flat_samples(primary, fold), flat_samples(secondary, fold)
        both = _models(job, *unfolded)
        neighbourhood = kriging.read_neighbourhood(job, both.primary)
        reach = neighbourhood.first_search(both.primary).radii.max()
        distance, _ = cKDTree(secondary.xyz).query(blocks.model.xyz, distance_upper_bound=reach)
        if np.isinf(distance).all():
            raise InputError(
                tr(
                    "No secondary sample is within the search of any block. Check that they share "
                    "a coordinate system."
                )
            )
        result = krige_along(
            fold,
            primary,
            blocks.model.targets(points),
            both.primary,
            neighbourhood,
            job.monitor.part(0.4, 0.8),
            secondary=Secondary(secondary, both.secondary, both.cross),
        )
        check_coverage(result, primary, blocks.model, neighbourhood, job.monitor)
        if abs(both.correlation) < _WEAK_CORRELATION:
            job.monitor.warn(
                tr(
                    "The model's correlation is only {value:.2f}, so cokriging gains little.",
                    value=both.correlation,
                )
            )
        domain = KrigedDomain(
            name="",
            samples=primary,
            model=both.primary,
            rows=np.arange(len(blocks.model)),
            estimates=result,
            blocks=blocks.model,
            shares=blocks.shares,
            fold=fold,
        )
        job.announce(grades_answer([domain], len(blocks.model)))
        limits = physical_limits(unit, primary.values)
        write_grades(job, blocks, KrigedGrades([KrigedGrade(name, [domain], limits, unit)]))
        if job.wants_report or job.outputs.wants("VARIOGRAMS"):
            studies = cross_variogram_studies(*unfolded, both, job.monitor.part(0.8, 0.85))
            job.report(lambda: cokriging_page([name, other_name], domain, blocks.model, studies))
            job.outputs.write("VARIOGRAMS", new_features(_variograms(studies)))
        job.outputs.set(
            MODEL=str(both.primary),
            SECONDARY_MODEL=str(both.secondary),
            CROSS_MODEL=str(both.cross),
        )


def _read_variable(
    job: Job, blocks: BlockTable, table: str, field: str
) -> tuple[Samples, str, str]:
    """Its samples, its name and its unit. `table` and `field` are names of parameters."""
    found = read_samples(job, blocks, table)
    name = found.table.named(job.text(field))
    unit = found.table.unit(name)
    samples = found.samples(found.table.grades(name), name, job.monitor)
    return merge_coincident(samples, job.monitor), name, unit


def _models(job: Job, primary: Samples, secondary: Samples) -> Coregionalisation:
    typed = [bool(job.text(name)) for name in ("MODEL", "SECONDARY_MODEL", "CROSS_MODEL")]
    if any(typed[1:]) and not all(typed):
        actions = {
            "MODEL": tr("Type a variogram model"),
            "SECONDARY_MODEL": tr("Type the model of the secondary variable"),
            "CROSS_MODEL": tr("Type the cross model"),
        }
        raise InputError(
            tr(
                "The primary, secondary and cross models must be given together, or the "
                "last two left to be fitted."
            ),
            *(
                Remedy(actions[name], name)
                for name, is_typed in zip(actions, typed)
                if not is_typed
            ),
        )
    own = kriging.read_or_fit_model(job, primary)
    check_sill(own, primary, job.monitor)
    if all(typed):
        return Coregionalisation(
            own,
            parse_model(job.text("SECONDARY_MODEL")),
            parse_model(job.text("CROSS_MODEL"), is_cross=True),
        )
    both = fit_coregionalisation(primary, secondary, own, job.monitor.part(0.3, 0.3))
    job.settle("SECONDARY_MODEL", both.secondary)
    job.settle("CROSS_MODEL", both.cross)
    return both


def _variograms(studies: list[VariogramStudy]) -> Columns:
    rows = [
        (variable, str(curve.direction), *point)
        for variable, study in zip(("primary", "secondary", "cross"), studies)
        for curve in study.curves
        for point in zip(curve.distance, curve.pairs, curve.gamma)
    ]
    return {
        name: [row[i] for row in rows]
        for i, name in enumerate(("variable", "direction", "distance", "pairs", "gamma"))
    }
