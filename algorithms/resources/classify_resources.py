"""orerisk:classifyresources"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict

from ...core.language import tr
from ...core.resources.schemes import (
    Scheme,
)
from ...core.study.classes import (
    ClassSettings,
    class_comparison,
    classify_blocks,
    no_spacing_error,
)
from ...layers.writing.styles import by_class, symbol_of
from ...layers.writing.writer import block_features, new_features
from ...reports.resources.class_moves import smoothing_answer
from ...reports.resources.classification import classification_answer, classification_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.blocks import (
    block_parameters,
    needs_volumes,
    read_blocks,
    read_tonnage_settings,
    tonnage_parameters,
)
from ..inputs.classes import limit_parameters, read_limits, read_rules, rule_parameters
from ..inputs.ore import ore_rule_parameters, read_ore
from ..inputs.tables import read_unit, reading_parameters
from ..job import Job


class ClassifyResources(Algorithm):
    ID = "classifyresources"
    GROUP = "classification"

    def displayName(self) -> str:
        return tr("Classify resources")

    def explanation(self) -> list[str]:
        return [
            tr("Which ore is measured, which indicated and which inferred?"),
            tr(
                "Takes the output of Indicator kriging. The risk index, ir, joins the chance of "
                "waste and the kriging variance: 0 is certain ore. Only ore is classified: the "
                "blocks that the ore field calls ore or, without one, those with p_ore of 0.5 or "
                "more."
            ),
            tr(
                "ir_class is the class by the risk index alone. res_class also needs enough holes, "
                "near enough and closely enough spaced; held_by names the rule that lowered it. "
                "sp_class is the class by drill spacing alone."
            ),
            tr(
                "risk_cause says why a block is not measured: sparse (more drilling helps), "
                "contact (the ore boundary is near) or both. The classes support a Competent "
                "Person's judgement and do not replace it."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Kriged blocks"))
        yield from limit_parameters()
        yield p.field("ORE_FIELD", tr("Interpreted grade or rock code"), "INPUT")
        yield from ore_rule_parameters()
        yield from tonnage_parameters("INPUT")
        yield p.added(
            p.choice("METHOD", tr("Classify by"), [tr("Risk index"), tr("Drill spacing alone")])
        )
        yield p.explained(
            p.added(
                p.integer("MIN_BODY", tr("Smooth into bodies of at least this many blocks"), 0)
            ),
            tr("0 leaves each block its own class."),
        )
        yield from rule_parameters()
        yield from block_parameters("INPUT")
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Classified blocks"), "any")
        yield p.sink("SUMMARY", tr("Totals by class"), optional=True)
        yield p.sink("COMPARISON", tr("Risk index against drill spacing"), by_default=False)
        yield p.report()

    def execute(self, job: Job) -> None:
        needs_size = needs_volumes(job) or job.integer("MIN_BODY") > 0
        blocks = read_blocks(job, "INPUT", needs_size)
        settings = read_class_settings(job, blocks.model.is_3d, bool(blocks.density))
        result = classify_blocks(blocks, read_unit(job, blocks.crs), settings, job.monitor)
        found, amounts, scheme = result.found, result.amounts, result.scheme
        if job.outputs.wants("COMPARISON") and found.by_spacing is None:
            raise no_spacing_error()
        job.remember(classes=asdict(scheme))
        job.announce(classification_answer(found.final, amounts))
        if scheme.least_body:
            job.monitor.note(smoothing_answer(found, amounts))
        job.report(
            lambda: classification_page(found, blocks.model, amounts, scheme, result.coverage)
        )
        style = by_class(symbol_of(blocks), blocks.model.is_3d)
        job.outputs.write("OUTPUT", block_features(blocks, result.columns()), blocks.crs, style)
        job.outputs.write("SUMMARY", new_features(result.totals()))
        job.outputs.write("COMPARISON", new_features(class_comparison(found, amounts)))


def read_class_settings(job: Job, is_3d: bool, has_own_density: bool) -> ClassSettings:
    scheme = Scheme(
        read_limits(job),
        read_rules(job),
        is_by_spacing=job.choice("METHOD") == 1,
        least_body=job.integer("MIN_BODY"),
    )
    tonnage = read_tonnage_settings(job, is_3d, has_own_density)
    return ClassSettings(scheme, read_ore(job, "ORE_FIELD"), tonnage)
