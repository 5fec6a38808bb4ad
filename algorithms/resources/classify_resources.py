"""orerisk:classifyresources"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict

import numpy as np

from ...core.arrays import Floats
from ...core.columns import Columns
from ...core.errors import InputError
from ...core.language import tr
from ...core.resources.amounts import Amounts
from ...core.resources.coverage import DrillCoverage
from ...core.resources.risk import (
    CLASS_FIELDS,
    CLASSES,
    UNCLASSIFIED,
    WASTE,
    Classification,
    ore_of_classes,
)
from ...core.resources.schemes import (
    Classified,
    Scheme,
    can_class_by_spacing,
    classify_stored,
    moves,
)
from ...layers.reading.block_coverage import read_coverage
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import by_class, symbol_of
from ...layers.writing.writer import block_features, new_features
from ...reports.resources.class_moves import smoothing_answer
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
from ..inputs.classes import (
    DISTANCES,
    SPACINGS,
    limit_parameters,
    read_limits,
    read_rules,
    rule_parameters,
)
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
        scheme = Scheme(
            read_limits(job),
            read_rules(job),
            is_by_spacing=job.choice("METHOD") == 1,
            least_body=job.integer("MIN_BODY"),
        )
        blocks = read_blocks(job, "INPUT", needs_size=needs_volumes(job) or scheme.least_body > 0)
        amounts = read_amounts(job, blocks)
        kriged = blocks.kriged()
        coverage = _checked_coverage(job, blocks, scheme)
        found = classify_stored(
            kriged, coverage, _interpreted_ore(job, blocks), scheme, blocks.model
        )
        result = found.final
        job.remember(classes=asdict(scheme))
        job.announce(classification_answer(result, amounts))
        if scheme.least_body:
            job.monitor.note(smoothing_answer(found, amounts))
        job.report(lambda: classification_page(found, blocks.model, amounts, scheme, coverage))
        columns = result.columns()
        if found.by_spacing is not None:
            columns["sp_class"] = np.array(CLASSES, dtype=object)[found.by_spacing]
        style = by_class(symbol_of(blocks), blocks.model.is_3d)
        job.outputs.write("OUTPUT", block_features(blocks, columns), blocks.crs, style)
        job.outputs.write("SUMMARY", new_features(_summary(result, amounts)))
        job.outputs.write("COMPARISON", new_features(_comparison(found, amounts)))


def _checked_coverage(job: Job, blocks: BlockTable, scheme: Scheme) -> DrillCoverage | None:
    coverage, rules = read_coverage(blocks), scheme.rules
    needs_spacing = scheme.is_by_spacing or job.outputs.wants("COMPARISON")
    if needs_spacing and not can_class_by_spacing(coverage, rules):
        raise InputError(
            tr(
                "Classes by drill spacing need the fields hole_dist, drill_sp and ik_range. Run "
                "Indicator kriging again to add them."
            )
        )
    if not (rules.apply or scheme.is_by_spacing):
        return coverage
    if coverage is None or not np.isfinite(coverage.distance).any():
        job.monitor.warn(
            tr(
                "These blocks do not record their distance from the holes, so the rules on "
                "distance and spacing could not be applied. Run Indicator kriging again to add it."
            )
        )
        return coverage
    distances = rules.distance_limits(coverage.scale)
    spacings = rules.spacing_limits(coverage.scale, is_alone=scheme.is_by_spacing)
    for name, limit in zip(DISTANCES + SPACINGS, distances + spacings):
        if np.isfinite(limit):
            job.settle(name, limit)
    return coverage


def _interpreted_ore(job: Job, blocks: BlockTable) -> Floats | None:
    rule = read_ore_rule(job)
    if not job.has("ORE_FIELD"):
        if rule.is_given:
            raise InputError(tr("CUTOFF and ORE_CODES apply to ORE_FIELD. Choose that field too."))
        return None
    name = blocks.table.named(job.text("ORE_FIELD"))
    if name.lower() in CLASS_FIELDS and not rule.is_given:
        return blocks.within(ore_of_classes(blocks.codes(name)))
    ore = blocks.within(rule.indicator(blocks.table, name)[blocks.located])
    if unknown := int(np.isnan(ore).sum()):
        job.monitor.warn(
            tr(
                "{count} {count:block has|blocks have} no value in “{name}” and {count:is|are} "
                "unclassified.",
                count=unknown,
                name=name,
            )
        )
    return ore


def _summary(result: Classification, amounts: Amounts) -> Columns:
    unknown = np.full(len(CLASSES), np.nan)
    shares = np.append(result.shares(amounts.weights), np.nan)
    if result.interpreted is None:
        shares[UNCLASSIFIED] = np.nan
    return {
        "res_class": CLASSES,
        "blocks": result.totals().astype(int),
        "volume": result.totals(amounts.volumes),
        "tonnes": unknown if amounts.tonnes is None else result.totals(amounts.tonnes),
        "pct": shares,
    }


def _comparison(found: Classified, amounts: Amounts) -> Columns:
    """A row for each pair of classes that an ore block can have."""
    by_spacing = found.by_risk if found.by_spacing is None else found.by_spacing
    names, count = np.array(CLASSES[:WASTE], dtype=object), len(by_spacing)

    def totals(weights: Floats | None) -> Floats:
        if weights is None:
            return np.full(WASTE**2, np.nan)
        return moves(found.by_risk, by_spacing, weights)[:WASTE, :WASTE].ravel()

    return {
        "risk_class": names.repeat(WASTE),
        "sp_class": np.tile(names, WASTE),
        "blocks": totals(np.ones(count)).astype(int),
        "volume": totals(amounts.volumes),
        "tonnes": totals(amounts.tonnes),
    }
