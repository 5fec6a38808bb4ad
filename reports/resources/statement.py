"""The resource statement, rounded as such statements are, with its grade-tonnage curves."""

from __future__ import annotations

from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...core.arrays import Flags, Floats
from ...core.language import tr
from ...core.notation import round_significant
from ...core.resources.legend import CLASS_COLOURS, class_labels
from ...core.resources.risk import INFERRED, MEASURED, UNCLASSIFIED
from ...core.resources.statement import (
    ALL,
    GROUPS,
    PERCENT,
    Element,
    GradeUnit,
    Inventory,
    Line,
    affine_correction,
    grade_tonnage,
    weighted_variance,
)
from ...core.study.statement import Confines, Statement
from .. import charts
from ..page import Page, number, percent, significant

# With more elements, most are impurities, and their metal is left to the output table.
_MOST_METALS = 3


class _Scale(NamedTuple):
    """A multiple of a unit, such as kt, and how many of the unit it holds."""

    size: float
    name: str


def group_labels() -> dict[str, str]:
    measured, indicated, inferred, *_ = class_labels()
    classes = dict(zip(GROUPS, (measured, indicated, tr("Measured + indicated"), inferred)))
    return {**classes, ALL: tr("Not classified")}


def _with(figure: str, unit: str) -> str:
    return figure + unit if unit in ("%", "") else f"{figure}\N{NO-BREAK SPACE}{unit}"


def _headed(name: str, unit: GradeUnit) -> str:
    return f"{name} ({unit.symbol})" if unit.symbol else name


def _scale(largest: float, unit: str) -> _Scale:
    """Kilograms become tonnes, and other units take k or M."""
    names = ("kg", "t", "kt") if unit == "kg" else (unit, f"k{unit}", f"M{unit}")
    power = int(largest >= 1e4) + int(largest >= 1e7)
    return _Scale(1000.0**power, names[power])


def _rounded(line: Line, value: float) -> str:
    digits = 2 if line.res_class == "inferred" else 3
    return significant(value, digits) if line.tonnes and not np.isnan(value) else "–"


def _contents(line: Line) -> list[tuple[float, float]]:
    """The grade and the metal of every element."""
    return [(line.grade, line.metal), *line.others]


def _named_units(name: str, inventory: Inventory) -> list[tuple[str, GradeUnit]]:
    return [(name, inventory.unit), *((each.name, each.unit) for each in inventory.others)]


def _tonnes_scale(lines: list[Line]) -> _Scale:
    return _scale(max(line.tonnes for line in lines), "t")


def _metal_scale(lines: list[Line], place: int, unit: GradeUnit) -> _Scale:
    return _scale(max(_contents(line)[place][1] for line in lines), unit.metal)


def _amount(value: float, unit: str) -> str:
    size, name = _scale(value, unit)
    return _with(significant(value / size), name)


def left_out_statement(inventory: Inventory, cutoff: float) -> list[str]:
    left, parts = inventory.left_out(cutoff), []
    if left.ungraded and not inventory.has_classes:
        parts.append(
            tr("Left out for having no grade: {tonnes}.", tonnes=_amount(left.ungraded, "t"))
        )
    elif left.ungraded:
        parts.append(
            tr(
                "Left out for having no grade: {tonnes}, or {share} of the classified tonnes.",
                tonnes=_amount(left.ungraded, "t"),
                share=percent(100 * left.ungraded_share),
            )
        )
    if left.unclassified and not inventory.unit.metal:
        parts.append(
            tr(
                "Left out as unclassified, and not a resource: {tonnes} estimated above the "
                "cut-off.",
                tonnes=_amount(left.unclassified, "t"),
            )
        )
    elif left.unclassified:
        parts.append(
            tr(
                "Left out as unclassified, and not a resource: {tonnes} estimated above the "
                "cut-off, holding {metal}.",
                tonnes=_amount(left.unclassified, "t"),
                metal=_amount(left.unclassified_metal, inventory.unit.metal),
            )
        )
    return parts


def statement_answer(statement: Statement) -> str:
    name, lines, inventory = statement.name, statement.lines, statement.inventory
    unit, first = inventory.unit, lines[0].cutoff
    if statement.check and statement.check.has_failed:
        return f"{tr('The total failed its check, and is not to be used.')} {statement.check}"
    tonnes = _tonnes_scale(lines)
    metal = _metal_scale(lines, 0, unit)
    cutoff = ", ".join(filter(None, [_with(f"{first:g}", unit.symbol), str(statement.confines)]))
    parts = [tr("{name}, at a cut-off of {cutoff}.", cutoff=cutoff, name=name)]
    totals = [line for line in lines if not line.domain and line.cutoff == first]
    # Measured plus indicated, and inferred.
    for line in totals[-2:]:
        facts = {
            "tonnes": _with(_rounded(line, line.tonnes / tonnes.size), tonnes.name),
            "grade": _with(_rounded(line, line.grade), unit.symbol),
        }
        amount = tr("{tonnes} at {grade}", **facts)
        if unit.metal:
            held = _with(_rounded(line, line.metal / metal.size), metal.name)
            amount = tr("{tonnes} at {grade}, holding {metal}", metal=held, **facts)
        beside = ", ".join(
            f"{each.name} {_with(_rounded(line, grade), each.unit.symbol)}"
            for each, (grade, _) in zip(inventory.others, line.others)
        )
        if beside:
            amount += f" ({beside})"
        parts.append(f"{group_labels()[line.res_class]}: {amount if line.tonnes else tr('none')}.")
    # Percent is what a reader expects, so that it was inferred is left to the page.
    doubts = _unit_statement(
        [e for e in statement.elements if e.unit is not PERCENT or e.source == "assumed"]
    )
    return " ".join(parts + left_out_statement(inventory, first) + doubts)


def _unit_statement(elements: list[Element]) -> list[str]:
    parts = []
    if inferred := [_headed(e.name, e.unit) for e in elements if e.source == "inferred"]:
        parts.append(tr("Units inferred, not read: {names}.", names=", ".join(inferred)))
    if any(each.source == "assumed" for each in elements):
        parts.append(tr("The grade has no unit in the data, and percent was assumed."))
    if unknown := [each.name for each in elements if not each.unit.is_known]:
        parts.append(
            tr("No metal is stated for {names}, for want of a unit.", names=", ".join(unknown))
        )
    return parts


def statement_page(statement: Statement) -> Page:
    name, lines, inventory = statement.name, statement.lines, statement.inventory
    title = tr("Mineral resource statement") if inventory.has_classes else tr("Grade and tonnage")
    is_whole = not inventory.left_out(lines[0].cutoff).ungraded
    check = statement.check
    if check and check.has_failed:
        title = tr("Totals that failed their check")
    is_sound = is_whole and all(each.unit.is_known for each in statement.elements)
    page = Page(
        title, statement_answer(statement), is_sound and not (check and check.is_questioned)
    )
    if check and not check.is_questioned:
        page.paragraph(str(check))
    for text in _unit_statement([each for each in statement.elements if each.unit is PERCENT]):
        page.paragraph(text, small=True)
    if inventory.has_classes:
        for cutoff, group in groupby(lines, lambda line: line.cutoff):
            page.heading(tr("Cut-off") + " " + _with(f"{cutoff:g}", inventory.unit.symbol))
            _add_table(page, name, inventory, list(group), lines)
        if diluted := statement.diluted:
            page.heading(tr("Diluted to a mining width of {width:g}", width=diluted.width))
            undivided = replace(inventory, domains=None)
            _add_table(
                page, name, undivided, [replace(line, domain="") for line in diluted.lines], lines
            )
        page.paragraph(
            tr(
                "Figures are rounded to three significant digits, and inferred to two, so totals "
                "may not add. Tonnes are metric and ounces troy. Mineral resources are not ore "
                "reserves, and a Competent Person must judge their prospects of economic "
                "extraction."
            ),
            small=True,
        )
        page.heading(tr("Grade and tonnage"))
    else:
        cutoffs = {line.cutoff for line in lines}
        if len(cutoffs) == 1:
            cutoffs |= _round_cutoffs(inventory)
        shown = list(inventory.lines(sorted(cutoffs)))
        _add_table(page, name, inventory, shown, shown)
    _add_curves(page, name, inventory, _tonnes_scale(lines), statement.dispersion)
    _add_balance(page, inventory, lines[0].cutoff, statement.confines)
    return page


def _round_cutoffs(inventory: Inventory) -> set[float]:
    low, high = np.percentile(inventory.grades[inventory.is_resource], [1, 99])
    levels = MaxNLocator(8, steps=[1, 2, 5, 10]).tick_values(low, high)
    return {round_significant(level, 6) for level in levels if 0 < level <= high}


def _add_table(
    page: Page, name: str, inventory: Inventory, lines: list[Line], every: list[Line]
) -> None:
    """All the grades side by side, and then their metal if there is room."""
    elements = _named_units(name, inventory)
    tonnes = _tonnes_scale(every)
    held = elements if len(elements) <= _MOST_METALS else elements[:1]
    metals = {
        place: _metal_scale(every, place, unit)
        for place, (_, unit) in enumerate(held)
        if unit.metal
    }
    header = [
        tr("Class") if inventory.has_classes else _headed(tr("Cut-off"), inventory.unit),
        f"{tr('Tonnes')} ({tonnes.name})",
        *(_headed(own, unit) for own, unit in elements),
        *(
            f"{held[place][0] if inventory.others else tr('Metal')} ({scale.name})"
            for place, scale in metals.items()
        ),
    ]
    shown = [line for line in lines if line.tonnes or not line.domain]
    rows = [
        [
            group_labels()[line.res_class] if inventory.has_classes else f"{line.cutoff:g}",
            _rounded(line, line.tonnes / tonnes.size),
            *(_rounded(line, grade) for grade, _ in _contents(line)),
            *(
                _rounded(line, _contents(line)[place][1] / scale.size)
                for place, scale in metals.items()
            ),
        ]
        for line in shown
    ]
    has_domains = inventory.domains is not None
    if has_domains:
        header.insert(0, tr("Domain"))
        for row, line in zip(rows, shown):
            row.insert(0, line.domain or tr("All"))
    marked = [i for i, line in enumerate(shown) if line.res_class == "measured+indicated"]
    page.table(header, rows, marked, word_columns=2 if has_domains else 1)


def _add_balance(page: Page, inventory: Inventory, cutoff: float, confines: Confines) -> None:
    page.heading(tr("Where every tonne of the model is"))
    fates = [
        tr("In the statement, at the first cut-off"),
        tr("Below that cut-off"),
        *(
            [tr("Classified, but with no grade"), *class_labels()[UNCLASSIFIED:]]
            if inventory.has_classes
            else [tr("With no grade")]
        ),
    ]
    rows = list(zip(fates, *inventory.balance(cutoff)))
    content = np.nan_to_num(inventory.grades) * inventory.unit.metal_per_tonne
    for fate, lost in (
        (tr("Outside the pit shell"), confines.beyond_pit),
        (tr("Above the topography"), confines.in_air),
    ):
        if lost is not None:
            rows.append((fate, lost.sum(), lost @ content))
    whole = tr("All inside the solids") if confines.is_in_solids else tr("The whole model")
    rows.append((whole, sum(row[1] for row in rows), sum(row[2] for row in rows)))
    header, cells = ["", tr("Tonnes")], [[fate, number(tonnes)] for fate, tonnes, _ in rows]
    if inventory.unit.metal:
        header.append(f"{tr('Metal')} ({inventory.unit.metal})")
        cells = [[*own, number(row[2]) if row[2] else "–"] for own, row in zip(cells, rows)]
    page.table(header, cells, marked=[len(rows) - 1])


def _add_curves(
    page: Page, name: str, inventory: Inventory, scale: _Scale, dispersion: float | None
) -> None:
    rows = inventory.is_resource
    grades, tonnes = inventory.grades[rows], inventory.tonnes[rows]
    is_inferred = inventory.classes[rows] == INFERRED
    variance = weighted_variance(grades, tonnes)
    cutoffs = np.linspace(grades.min(), np.percentile(grades, 99.5), 80)
    figure, (left, right) = charts.new_figure(1, 2)

    def draw(values: Floats, kept: Flags, **style: object) -> None:
        tonnes_above, mean_grades = grade_tonnage(values[kept], tonnes[kept], cutoffs)
        left.plot(cutoffs, tonnes_above / scale.size, **style)
        right.plot(cutoffs, mean_grades, **style)

    colour = CLASS_COLOURS[MEASURED] if inventory.has_classes else charts.BLUE
    draw(
        grades,
        ~is_inferred,
        color=colour,
        label=group_labels()["measured+indicated" if inventory.has_classes else ALL],
    )
    if inventory.has_classes:
        draw(grades, is_inferred, color=CLASS_COLOURS[INFERRED], label=class_labels()[INFERRED])
    if dispersion is not None and variance:
        stretched = affine_correction(grades, tonnes, dispersion)
        draw(
            stretched,
            ~is_inferred,
            color=colour,
            linestyle="--",
            label=tr("The first, without smoothing"),
        )
    across = _headed(tr("Cut-off"), inventory.unit)
    charts.label(left, across, f"{tr('Tonnes')} ({scale.name})")
    charts.label(right, across, _headed(name, inventory.unit))
    charts.legend(left)
    page.figure(figure, tr("The tonnes at or above each cut-off, and their mean grade."))
    if dispersion:
        page.paragraph(
            tr(
                "The estimates have a variance of {variance}. By Krige's relation, true blocks of "
                "this size have {dispersion}, so the estimates hold {share} of it. The dashed "
                "curves stretch them about their mean to match, as a rough guide to what mining "
                "could select.",
                variance=significant(variance),
                dispersion=significant(dispersion),
                share=percent(100 * variance / dispersion, 0),
            )
        )
