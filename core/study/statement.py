"""The resource statement: tonnes, grade and metal of the classified blocks."""

from __future__ import annotations

import re
from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Floats, Ints
from ..columns import Columns
from ..errors import InputError
from ..geometry.surfaces import Surface
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.amounts import LengthUnit
from ..resources.block_set import Blocks
from ..resources.risk import INFERRED, MEASURED, UNCLASSIFIED, WASTE, class_codes
from ..resources.statement import Element, Inventory, Line, block_dispersion
from ..variography.model import VariogramModel
from .elements import ElementSettings, stated_elements, unit_word
from .terrain import pit_shares
from .tonnage import TonnageSettings, tonnes_remedies, weigh_blocks
from .total_check import TotalCheck

# The domain of the diluted totals. It is stored, and never translated.
DILUTED = "diluted"
# Of the metal that is stated: more than this in waste blocks that pay is worth a warning.
_MUCH_METAL = 0.2


@dataclass(frozen=True)
class StatementSettings:
    """The main cut-off comes first. With the first grade's `model`, the smoothing is measured."""

    elements: ElementSettings = ElementSettings()
    cutoffs: tuple[float, ...] = ()
    domain_field: str = ""
    class_field: str = ""
    model: VariogramModel | None = None
    tonnage: TonnageSettings = TonnageSettings()


@dataclass(frozen=True, eq=False)
class Confines:
    """What the statement is confined to. The arrays are the tonnes that each block loses."""

    is_in_solids: bool = False
    in_air: Floats | None = None
    beyond_pit: Floats | None = None

    def __str__(self) -> str:
        bounds = {
            tr("inside the solids"): self.is_in_solids,
            tr("inside the pit shell"): self.beyond_pit is not None,
            tr("below the topography"): self.in_air is not None,
        }
        return ", ".join(text for text, applies in bounds.items() if applies)


@dataclass(frozen=True, eq=False)
class Diluted:
    """The totals at the main cut-off, once no ore is mined narrower than the `width`."""

    width: float
    lines: list[Line]


@dataclass(frozen=True, eq=False)
class Statement:
    """`name` is the first grade's. `dispersion` is the variance that true blocks would have."""

    name: str
    inventory: Inventory
    lines: list[Line]
    confines: Confines
    dispersion: float | None
    check: TotalCheck | None = None
    diluted: Diluted | None = None
    elements: tuple[Element, ...] = ()

    @property
    def given_units(self) -> dict[str, str]:
        """By assay, for the layers to remember."""
        return {e.assay: unit_word(e.unit) for e in self.elements if e.source == "given"}

    def columns(self) -> Columns:
        columns = _table(
            [*self.lines, *(self.diluted.lines if self.diluted else ())], self.inventory
        )
        if self.check is None:
            return columns
        verdict = "failed" if self.check.has_failed else "passed"
        return {**columns, "check": [verdict] * len(columns["tonnes"])}


def diluted_to(statement: Statement, thickness: Floats, width: float) -> Diluted:
    """Where the true `thickness` is less, barren rock of the same density makes up the width.
    What is no grade is not zero in that rock, so it has no diluted value.
    """
    own, factor = statement.inventory, np.fmax(width / thickness, 1)
    others = tuple(
        replace(each, grades=each.grades / (np.nan if each.unit.is_no_grade else factor))
        for each in own.others
    )
    grades = own.grades if own.unit.is_no_grade else own.grades / factor
    inventory = replace(own, tonnes=own.tonnes * factor, grades=grades, others=others, domains=None)
    lines = inventory.lines([statement.lines[0].cutoff])
    if own.unit.is_no_grade:
        lines = (replace(line, grade=np.nan) for line in lines)
    return Diluted(width, [replace(line, domain=DILUTED) for line in lines])


def state_resources(
    blocks: Blocks,
    unit: LengthUnit,
    topography: Surface | None,
    pit_shell: Surface | None,
    settings: StatementSettings,
    monitor: Monitor,
) -> Statement:
    cutoffs = list(dict.fromkeys(settings.cutoffs)) or [0.0]
    tonnes = weigh_blocks(blocks, unit, settings.tonnage, monitor).tonnes
    if tonnes is None:
        raise InputError(tr("A statement needs tonnes."), *tonnes_remedies())
    in_ground, in_pit = pit_shares(blocks, topography, pit_shell, monitor)
    first, *others = stated_elements(blocks, unit, settings.elements, monitor)
    classes, domains = _classes(blocks, settings.class_field, monitor), None
    if settings.domain_field:
        domains = blocks.codes(settings.domain_field)
        domains[domains == ""] = "?"
    inventory = Inventory(
        tonnes=tonnes * in_pit,
        grades=first.grades,
        classes=np.full(len(tonnes), MEASURED) if classes is None else classes,
        unit=first.unit,
        domains=domains,
        others=tuple(others),
        has_classes=classes is not None,
    )
    _check(inventory, cutoffs[0], bool(topography or pit_shell), monitor)
    _warn_of_paying_waste(inventory, cutoffs[0], monitor)
    dispersion, rows = None, inventory.is_resource
    if settings.model:
        dispersion = block_dispersion(
            settings.model, blocks.model.take(rows), inventory.tonnes[rows]
        )
    confines = Confines(
        is_in_solids=blocks.inside is not None,
        in_air=tonnes * (1 - in_ground) if topography else None,
        beyond_pit=tonnes * (in_ground - in_pit) if pit_shell else None,
    )
    lines = list(inventory.lines(cutoffs))
    return Statement(first.name, inventory, lines, confines, dispersion, elements=(first, *others))


def _check(inventory: Inventory, cutoff: float, is_cut: bool, monitor: Monitor) -> None:
    rows, tonnes = inventory.is_resource, inventory.tonnes
    if not rows.any():
        message = tr("No block is both classified and estimated. Check the grade and the class.")
        if is_cut:
            message += " " + tr("Check the pit shell and the topography too.")
        raise InputError(message)
    lacking = int(((inventory.classes <= INFERRED) & (tonnes > 0) & ~rows).sum())
    if lacking and inventory.has_classes:
        monitor.warn(
            tr(
                "{count} classified {count:block has|blocks have} no grade, and {count:is|are} "
                "not in the statement. {count:It holds|They hold} {tonnes:,.0f} t. Krige the "
                "grade into the classified blocks, with the default search.",
                count=lacking,
                tonnes=inventory.left_out(cutoff).ungraded,
            )
        )
    for element in inventory.others:
        if (is_lacking := rows & np.isnan(element.grades)).any():
            monitor.warn(
                tr(
                    "{name} is missing in {count} {count:block|blocks}, or {share:.1%} of the "
                    "tonnes. Its grade and metal are those of the other blocks alone.",
                    name=element.name,
                    count=int(is_lacking.sum()),
                    share=tonnes[is_lacking].sum() / tonnes[rows].sum(),
                )
            )


def _table(lines: list[Line], inventory: Inventory) -> Columns:
    """Each other element has a grade, a metal and a unit, named after it."""
    own = [field.name for field in fields(Line) if field.name != "others"]
    columns = {name: [getattr(line, name) for line in lines] for name in own}
    columns["grade_unit"] = [inventory.unit.symbol] * len(lines)
    columns["metal_unit"] = [inventory.unit.metal] * len(lines)
    for place, element in enumerate(inventory.others):
        stem = re.sub(r"\W", "", re.split(r"[_,( ]", element.name)[0])[:5]
        if not stem or f"{stem}_grd".lower() in map(str.lower, columns):
            stem = f"{stem[:3]}{place + 2}"
        contents = [line.others[place] for line in lines]
        columns[f"{stem}_grd"] = [grade for grade, _ in contents]
        columns[f"{stem}_met"] = [metal for _, metal in contents]
        units = "; ".join(filter(None, [element.unit.symbol, element.unit.metal]))
        columns[f"{stem}_unit"] = [units] * len(lines)
    return columns


def _classes(blocks: Blocks, column: str, monitor: Monitor) -> Ints | None:
    if not (column or blocks.has("res_class")):
        monitor.warn(
            tr(
                "The blocks have no res_class, so these are tonnes and grades, and not a mineral "
                "resource."
            ),
            Remedy(tr("Choose the column of classes"), "CLASS_FIELD"),
        )
        return None
    name = blocks.table.named(column or "res_class")
    names = blocks.codes(name)
    codes = class_codes(names)
    if unknown := sorted(set(names[codes < 0]) - {""}):
        raise InputError(
            tr(
                "“{name}” holds {values}. A class must be measured, indicated, inferred, "
                "unclassified or waste.",
                name=name,
                values=", ".join(unknown[:5]),
            )
        )
    return np.where(codes < 0, UNCLASSIFIED, codes)


def _warn_of_paying_waste(inventory: Inventory, cutoff: float, monitor: Monitor) -> None:
    if not (inventory.has_classes and cutoff > 0) or inventory.unit.is_no_grade:
        return
    metal = inventory.tonnes * np.where(inventory.grades >= cutoff, inventory.grades, 0)
    is_waste = inventory.classes == WASTE
    if metal[is_waste].sum() > _MUCH_METAL * metal[inventory.is_resource].sum():
        monitor.warn(
            tr(
                "Blocks that are classed as waste, but estimated above the cut-off, hold "
                "{share:.0%} of the metal above it. They are not in the statement. To count them, "
                "classify with the grade as the ore, or use Resource study.",
                share=metal[is_waste].sum() / metal.sum(),
            )
        )
