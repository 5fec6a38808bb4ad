"""orerisk:classifyresources"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.resources.amounts import Amounts
from ...core.resources.risk import CLASSES, Classification, classify, ore_of_classes
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import by_class
from ...layers.writing.writer import Columns, new_features
from ...reports.resources.classification import classification_answer, classification_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.blocks import (
    block_parameters,
    needs_volumes,
    read_amounts,
    read_blocks,
    tonnage_parameters,
)
from ..inputs.kriging import limit_parameters, read_limits
from ..inputs.ore import ore_rule_parameters, read_ore_rule
from ..inputs.tables import reading_parameters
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
        yield from block_parameters("INPUT")
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Classified blocks"), "any")
        yield p.sink("SUMMARY", tr("Totals by class"), optional=True)
        yield p.report()

    def execute(self, job: Job) -> None:
        limits = read_limits(job)
        blocks = read_blocks(job, "INPUT", needs_size=needs_volumes(job))
        amounts = read_amounts(job, blocks)
        result = classify(*blocks.kriged(), limits, _interpreted_ore(job, blocks))
        job.announce(classification_answer(result, amounts))
        job.report(
            lambda: classification_page(result, blocks.model, amounts, limits, job.has("ORE_FIELD"))
        )
        style = by_class(blocks.symbol, blocks.model.is_3d)
        job.outputs.write("OUTPUT", blocks.with_columns(result.columns()), blocks.crs, style)
        job.outputs.write("SUMMARY", new_features(_summary(result, amounts)))


def _interpreted_ore(job: Job, blocks: BlockTable) -> Floats | None:
    rule = read_ore_rule(job)
    if not job.has("ORE_FIELD"):
        if rule.is_given:
            raise InputError(tr("CUTOFF and ORE_CODES apply to ORE_FIELD. Choose that field too."))
        return None
    name = blocks.table.named(job.text("ORE_FIELD"))
    if name.lower() == "res_class" and not rule.is_given:
        return ore_of_classes(blocks.codes(name))
    ore = rule.indicator(blocks.table, name)[blocks.located]
    if unknown := int(np.isnan(ore).sum()):
        job.monitor.warn(
            tr(
                "{count} blocks have no value in “{name}” and are unclassified.",
                count=unknown,
                name=name,
            )
        )
    return ore


def _summary(result: Classification, amounts: Amounts) -> Columns:
    unknown = np.full(len(CLASSES), np.nan)
    return {
        "res_class": CLASSES,
        "blocks": result.totals().astype(int),
        "volume": result.totals(amounts.volumes),
        "tonnes": unknown if amounts.tonnes is None else result.totals(amounts.tonnes),
        "pct": np.append(result.shares(amounts.weights), np.nan),
    }
