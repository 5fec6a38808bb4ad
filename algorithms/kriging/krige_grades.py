"""orerisk:krigegrades"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.columns import Columns, columns_of
from ...core.kriging.covariance import POINT
from ...core.kriging.domains import KrigedGrade
from ...core.kriging.neighbourhoods import Quality
from ...core.language import tr
from ...core.study.grade_settings import GradeSettings
from ...core.study.grades import krige_grades
from ...core.study.variograms import model_evidence
from ...layers.writing.writer import new_features
from ...reports.kriging.grades import grades_page, several_answer
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.blocks import block_parameters, read_blocks
from ..inputs.fold import fold_parameters, read_given_fold, report_fold
from ..inputs.samples import read_samples, sample_parameters
from ..inputs.tables import reading_parameters
from ..job import Job
from .grade_layers import estimate_parameters, write_grades


class KrigeGrades(Algorithm):
    ID = "krigegrades"
    GROUP = "estimation"

    def displayName(self) -> str:
        return tr("Krige grades")

    def explanation(self) -> list[str]:
        return [
            tr("What is the grade of each block, and how good is that estimate?"),
            tr(
                "estimate is in the samples' unit, and krig_var in its square. With domains, each "
                "block is estimated from its own domain's samples alone. For points, set the "
                "points in each block to 1x1x1."
            ),
            tr(
                "Other grades and the density are kriged in the same run, each with its own model, "
                "into columns such as SIO2_est and SIO2_var. Later tools find that density."
            ),
            tr(
                "krig_eff and slope are near 1 for a well-informed block. A slope well under 1 "
                "means that high estimates will disappoint. In the report, the blocks should "
                "follow the declustered samples and the nearest-neighbour estimate."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        methods = [
            tr("Ordinary"),
            tr("Simple"),
            tr("Universal, linear drift"),
            tr("Universal, quadratic drift"),
        ]
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELD", tr("Grade"), "SAMPLES", optional=False)
        yield p.field("OTHER_FIELDS", tr("Other grades"), "SAMPLES", several=True)
        yield p.field("DENSITY_FIELD", tr("Density"), "SAMPLES")
        yield p.table("BLOCKS", tr("Block model"))
        yield kriging.model_parameter()
        yield from fold_parameters()
        yield p.choice("METHOD", tr("Kriging"), methods)
        yield p.explained(
            p.field("DOMAIN_FIELD", tr("Domain"), "SAMPLES"),
            tr("Left empty, it is domain, if OreRisk coded both the samples and the blocks."),
        )
        yield p.number("TOP_CUT", tr("Top cut"), low=0)
        yield from p.advanced(
            p.explained(
                p.field("BLOCK_DOMAIN_FIELD", tr("Domain of the blocks"), "BLOCKS"),
                tr("Left empty, it is the column named as in the samples."),
            ),
            kriging.domain_models_parameter(),
            p.explained(
                p.text("MODELS", tr("Models by grade, as in P: 1 exp(90); FE/HEM: 8 sph(200)")),
                tr(
                    "MODEL, DOMAIN_MODELS, TOP_CUT and MEAN serve the first grade. Any other model "
                    "is fitted."
                ),
            ),
            p.text("TOP_CUTS", tr("Top cuts by grade, as in NI: 0.6; CU/HEM: 2.5")),
            p.explained(
                p.number("MEAN", tr("Mean, for simple kriging")),
                tr("Left empty, it is each domain's declustered mean."),
            ),
        )
        yield from estimate_parameters()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Kriged grades"), "any")
        yield p.sink("SUMMARY", tr("Means by grade and domain"), by_default=False)
        yield p.sink("NEIGHBOURHOODS", tr("Comparison of neighbourhoods"), by_default=False)
        yield p.report()
        yield p.model_output()
        yield p.text_output("MODELS", tr("Models by grade and domain"))

    def execute(self, job: Job) -> None:
        blocks = read_blocks(
            job, needs_size=kriging.read_discretization(job) != POINT, is_weighed=False
        )
        found, model = read_samples(job, blocks), blocks.model
        settings = read_grade_settings(job, model.is_3d)
        fold = read_given_fold(job, found.positions, blocks.crs, model.xyz) if model.is_3d else None
        kriged = krige_grades(found, blocks, settings, job.monitor.part(0.25, 0.75), fold)
        grades, watch = kriged.grades, job.monitor.part(0.8, 0.85)
        report_fold(job, kriged.followed)
        job.announce(several_answer(grades, len(model)))
        write_grades(job, blocks, kriged)
        is_compared = job.wants_report or job.outputs.wants("NEIGHBOURHOODS")
        searches = kriged.compare_searches(watch.part(0, 0)) if is_compared else {}
        job.report(
            lambda: grades_page(
                grades, model, searches, lambda own: model_evidence(own.unfolded, own.model, watch)
            )
        )
        if job.outputs.wants("SUMMARY"):
            job.outputs.write("SUMMARY", new_features(_summary(grades)))
        job.outputs.write("NEIGHBOURHOODS", new_features(_searches(searches)))
        first = {domain.model for domain in grades[0].domains}
        job.outputs.set(MODEL=str(*first) if len(first) == 1 else "", MODELS=kriged.models_text)


def read_grade_settings(job: Job, is_3d: bool) -> GradeSettings:
    return GradeSettings(
        fields=(job.text("FIELD"), *job.texts("OTHER_FIELDS")),
        density_field=job.text("DENSITY_FIELD"),
        kriging=kriging.read_kriging_settings(job, is_3d),
        is_simple=job.choice("METHOD") == kriging.SIMPLE_KRIGING,
        mean=job.optional_number("MEAN"),
        drift=kriging.read_drift(job),
        domain_field=job.text("DOMAIN_FIELD"),
        block_domain_field=job.text("BLOCK_DOMAIN_FIELD"),
        domain_models=job.text("DOMAIN_MODELS"),
        models=job.text("MODELS"),
        top_cut=job.positive("TOP_CUT"),
        top_cuts=job.text("TOP_CUTS"),
    )


def _summary(grades: list[KrigedGrade]) -> Columns:
    return columns_of(
        {
            "field": str,
            "domain": str,
            "samples": int,
            "blocks": int,
            "n_beyond": int,
            "decl_mean": float,
            "nn_mean": float,
            "mean": float,
        },
        (
            (
                grade.name,
                domain.name,
                len(domain.samples),
                np.isfinite(domain.estimates.value).sum(),
                grade.beyond_limits(domain.estimates.value).sum(),
                domain.sample_mean,
                domain.nearest_mean,
                domain.block_mean,
            )
            for grade in grades
            for domain in grade.domains
        ),
    )


def _searches(searches: dict[str, list[Quality]]) -> Columns:
    return columns_of(
        {
            "domain": str,
            "max_samp": int,
            "per_hole": int,
            "is_used": int,
            "n_samples": float,
            "slope": float,
            "krig_eff": float,
            "neg_weight": float,
            "pct_filled": float,
        },
        (
            (
                domain,
                quality.neighbourhood.max_samples,
                quality.neighbourhood.max_per_hole,
                quality.is_used,
                quality.samples,
                quality.slope,
                quality.efficiency,
                quality.negative,
                100 * quality.filled,
            )
            for domain, tried in searches.items()
            for quality in tried
        ),
    )
