"""Kriged blocks sorted into measured, indicated and inferred."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..columns import Columns
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..resources.amounts import Amounts, LengthUnit
from ..resources.block_set import Blocks
from ..resources.coverage import DrillCoverage
from ..resources.coverage_fields import read_coverage
from ..resources.ore_rule import OreDefinition
from ..resources.risk import (
    CLASS_FIELDS,
    CLASSES,
    INFERRED,
    SPARSE,
    UNCLASSIFIED,
    WASTE,
    Classification,
    ore_of_classes,
)
from ..resources.schemes import Classified, Scheme, can_class_by_spacing, classify_stored, moves
from .tonnage import TonnageSettings, weigh_blocks

_MUCH_IS_FAR = 0.1
CLASS_COLUMNS = ("ir", "res_class", "risk_cause", "ir_class", "held_by", "sp_class")
DISTANCES = ("MEASURED_DISTANCE", "INDICATED_DISTANCE", "INFERRED_DISTANCE")
SPACINGS = ("MEASURED_SPACING", "INDICATED_SPACING")


@dataclass(frozen=True)
class ClassSettings:
    """With no `interpreted` ore, it is all that lies inside any solids, as far as that `pays`, and
    none of it is left unclassified. With no solids, or unless it `trusts_solids`, it is the blocks
    that are more likely ore than waste.
    """

    scheme: Scheme = Scheme()
    interpreted: OreDefinition = OreDefinition()
    tonnage: TonnageSettings = TonnageSettings()
    trusts_solids: bool = True
    pays: OreDefinition = OreDefinition()


@dataclass(frozen=True, eq=False)
class ClassifiedBlocks:
    found: Classified
    amounts: Amounts
    scheme: Scheme
    coverage: DrillCoverage | None

    def columns(self) -> Columns:
        columns = self.found.final.columns()
        if self.found.by_spacing is not None:
            columns["sp_class"] = np.array(CLASSES, dtype=object)[self.found.by_spacing]
        return columns

    def totals(self) -> Columns:
        return class_totals(self.found.final, self.amounts)


def classify_blocks(
    blocks: Blocks, unit: LengthUnit, settings: ClassSettings, monitor: Monitor
) -> ClassifiedBlocks:
    scheme, amounts = settings.scheme, weigh_blocks(blocks, unit, settings.tonnage, monitor)
    kriged, coverage = blocks.kriged(), read_coverage(blocks)
    _check_rules_apply(coverage, scheme, monitor)
    ore = _interpreted_ore(blocks, settings.interpreted, monitor)
    is_in_solids = (
        ore is None and settings.trusts_solids and blocks.is_coded and blocks.has("inside")
    )
    if is_in_solids:
        ore = 1.0 * (blocks.shares > 0) * (blocks.numbers("inside") > 0)
        if (pays := _interpreted_ore(blocks, settings.pays, monitor.quiet())) is not None:
            ore *= np.nan_to_num(pays)
    found = classify_stored(kriged, coverage, ore, scheme, blocks.model)
    if is_in_solids:
        found = _at_least_inferred(found, amounts, monitor)
    return ClassifiedBlocks(found, amounts, scheme, coverage)


def no_spacing_error() -> InputError:
    return InputError(
        tr(
            "Classes by drill spacing need the fields hole_dist, drill_sp and ik_range. Run "
            "Indicator kriging again to add them."
        )
    )


def _at_least_inferred(found: Classified, amounts: Amounts, monitor: Monitor) -> Classified:
    """The body says what is ore, and the risk index only how sure that is."""
    result = found.final
    is_far = (result.classes == UNCLASSIFIED) & (result.interpreted == 1)
    if is_far.any():
        share = amounts.weights[is_far].sum() / amounts.weights[result.is_ore].sum()
        monitor.say(
            share > _MUCH_IS_FAR,
            tr(
                "{share:.1%} of the ore is farther from the holes than the variogram's continuity "
                "reaches. It is inferred only because it is inside the solids.",
                share=share,
            ),
        )

    def raised(classes: Ints) -> Ints:
        return np.where(
            (classes == UNCLASSIFIED) & (result.interpreted == 1), INFERRED, classes
        ).astype(classes.dtype)

    final = replace(
        result,
        classes=raised(result.classes),
        ir_classes=raised(result.ir_classes),
        causes=np.where(is_far, SPARSE, result.causes),
    )
    by_spacing = None if found.by_spacing is None else raised(found.by_spacing)
    return Classified(final, raised(found.unsmoothed), raised(found.by_risk), by_spacing)


def _check_rules_apply(coverage: DrillCoverage | None, scheme: Scheme, monitor: Monitor) -> None:
    rules = scheme.rules
    if scheme.is_by_spacing and not can_class_by_spacing(coverage, rules):
        raise no_spacing_error()
    if not (rules.apply or scheme.is_by_spacing):
        return
    if coverage is None or not np.isfinite(coverage.distance).any():
        monitor.warn(
            tr(
                "These blocks do not record their distance from the holes, so the rules on "
                "distance and spacing could not be applied. Run Indicator kriging again to add it."
            )
        )
        return
    distances = rules.distance_limits(coverage.scale)
    spacings = rules.spacing_limits(coverage.scale, is_alone=scheme.is_by_spacing)
    for name, limit in zip(DISTANCES + SPACINGS, distances + spacings):
        if np.isfinite(limit):
            monitor.settle(name, limit)


def _interpreted_ore(blocks: Blocks, ore: OreDefinition, monitor: Monitor) -> Floats | None:
    if not ore.field:
        if ore.rule.is_given:
            raise InputError(tr("CUTOFF and ORE_CODES apply to ORE_FIELD. Choose that field too."))
        return None
    name = blocks.table.named(ore.field)
    if name.lower() in CLASS_FIELDS and not ore.rule.is_given:
        return blocks.within(ore_of_classes(blocks.codes(name)))
    flags = blocks.within(ore.rule.indicator(blocks.table, name, monitor)[blocks.located])
    if unknown := int(np.isnan(flags).sum()):
        monitor.warn(
            tr(
                "{count} {count:block has|blocks have} no value in “{name}” and {count:is|are} "
                "unclassified.",
                count=unknown,
                name=name,
            )
        )
    return flags


def class_totals(result: Classification, amounts: Amounts) -> Columns:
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


def class_comparison(found: Classified, amounts: Amounts) -> Columns:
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
