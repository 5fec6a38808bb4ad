"""The resource statement, rounded as such statements are, with its grade-tonnage curves."""

from __future__ import annotations

from itertools import groupby

import numpy as np

from ...core.arrays import Floats
from ...core.language import tr
from ...core.resources.legend import CLASS_COLOURS, class_labels
from ...core.resources.risk import INFERRED, MEASURED, UNCLASSIFIED
from ...core.resources.statement import GROUPS, GradeUnit, Inventory, Line, grade_tonnage
from .. import charts
from ..page import Page, number, percent, significant


def _labels() -> dict[str, str]:
    measured, indicated, inferred, *_ = class_labels()
    return dict(zip(GROUPS, (measured, indicated, tr("Measured + indicated"), inferred)))


def _with(figure: str, unit: str) -> str:
    return figure + "\N{NO-BREAK SPACE}" * (unit != "%") + unit


def _scale(largest: float, unit: str) -> tuple[float, str]:
    """Kilograms become tonnes, and other units take k or M."""
    names = {"kg": ("kg", "t", "kt")}.get(unit, (unit, f"k{unit}", f"M{unit}"))
    power = int(largest >= 1e4) + int(largest >= 1e7)
    return 1000.0**power, names[power]


def _figures(line: Line, tonnes: float, metal: float) -> list[str]:
    digits = 2 if line.res_class == "inferred" else 3
    return [
        significant(v, digits) if line.tonnes else "–"
        for v in (line.tonnes / tonnes, line.grade, line.metal / metal)
    ]


def _scales(lines: list[Line], unit: GradeUnit) -> tuple[tuple[float, str], tuple[float, str]]:
    return _scale(max(line.tonnes for line in lines), "t"), _scale(
        max(line.metal for line in lines), unit.metal
    )


def _amount(value: float, unit: str) -> str:
    size, name = _scale(value, unit)
    return _with(significant(value / size), name)


def left_out_statement(inventory: Inventory, cutoff: float) -> list[str]:
    left, parts = inventory.left_out(cutoff), []
    if left.ungraded:
        parts.append(
            tr(
                "Left out for having no grade: {tonnes}, or {share} of the classified tonnes.",
                tonnes=_amount(left.ungraded, "t"),
                share=percent(100 * left.ungraded_share),
            )
        )
    if left.unclassified:
        parts.append(
            tr(
                "Left out as unclassified, and not a resource: {tonnes} estimated above the "
                "cut-off, holding {metal}.",
                tonnes=_amount(left.unclassified, "t"),
                metal=_amount(left.unclassified_metal, inventory.unit.metal),
            )
        )
    return parts


def statement_answer(name: str, lines: list[Line], inventory: Inventory) -> str:
    unit = inventory.unit
    tonnes, metal = _scales(lines, unit)
    parts = [
        tr(
            "{name}, at a cut-off of {cutoff}.",
            cutoff=_with(f"{lines[0].cutoff:g}", unit.symbol),
            name=name,
        )
    ]
    for line in [line for line in lines if not line.domain][2:4]:
        mass, grade, content = _figures(line, tonnes[0], metal[0])
        amount = tr(
            "{tonnes} at {grade}, holding {metal}",
            tonnes=_with(mass, tonnes[1]),
            grade=_with(grade, unit.symbol),
            metal=_with(content, metal[1]),
        )
        parts.append(f"{_labels()[line.res_class]}: {amount if line.tonnes else tr('none')}.")
    return " ".join(parts + left_out_statement(inventory, lines[0].cutoff))


def statement_page(
    name: str, inventory: Inventory, lines: list[Line], dispersion: float | None
) -> Page:
    unit = inventory.unit
    is_whole = not inventory.left_out(lines[0].cutoff).ungraded
    page = Page(
        tr("Mineral resource statement"), statement_answer(name, lines, inventory), is_whole
    )
    tonnes, metal = _scales(lines, unit)
    has_domains = inventory.domains is not None
    header = [
        *[tr("Domain")] * has_domains,
        tr("Class"),
        f"{tr('Tonnes')} ({tonnes[1]})",
        f"{name} ({unit.symbol})",
        f"{tr('Metal')} ({metal[1]})",
    ]
    for cutoff, group in groupby(lines, lambda line: line.cutoff):
        shown = [line for line in group if line.tonnes or not line.domain]
        page.heading(tr("Cut-off") + " " + _with(f"{cutoff:g}", unit.symbol))
        rows = (
            [
                *[line.domain or tr("All")] * has_domains,
                _labels()[line.res_class],
                *_figures(line, tonnes[0], metal[0]),
            ]
            for line in shown
        )
        page.table(
            header,
            rows,
            [i for i, line in enumerate(shown) if "+" in line.res_class],
            1 + has_domains,
        )
    page.paragraph(
        tr(
            "Figures are rounded to three significant digits, and inferred to two, so totals may "
            "not add. Tonnes are metric and ounces troy. Mineral resources are not ore reserves, "
            "and a Competent Person must judge their prospects of economic extraction."
        ),
        small=True,
    )
    page.heading(tr("Grade and tonnage"))
    _add_curves(page, name, inventory, tonnes, dispersion)
    page.heading(tr("Where every tonne of the model is"))
    fates = (
        tr("In the statement, at the first cut-off"),
        tr("Below that cut-off"),
        tr("Classified, but with no grade"),
        *class_labels()[UNCLASSIFIED:],
        tr("The whole model"),
    )
    totals = [[*parts, parts.sum()] for parts in inventory.balance(lines[0].cutoff)]
    page.table(
        ["", tr("Tonnes"), f"{tr('Metal')} ({unit.metal})"],
        zip(
            fates, map(number, totals[0]), (number(metal) if metal else "–" for metal in totals[1])
        ),
        marked=[len(fates) - 1],
    )
    return page


def _add_curves(
    page: Page, name: str, inventory: Inventory, scale: tuple[float, str], dispersion: float | None
) -> None:
    rows = inventory.is_resource
    grades, tonnes, is_inferred = (
        inventory.grades[rows],
        inventory.tonnes[rows],
        inventory.classes[rows] == INFERRED,
    )
    mean = np.average(grades, weights=tonnes)
    variance = float(np.average((grades - mean) ** 2, weights=tonnes))
    cutoffs = np.linspace(grades.min(), np.percentile(grades, 99.5), 80)
    figure, panels = charts.new_figure(1, 2)

    def draw(values: Floats, kept: Floats, **style: object) -> None:
        for axes, curve, unit in zip(
            panels, grade_tonnage(values[kept], tonnes[kept], cutoffs), (scale[0], 1)
        ):
            axes.plot(cutoffs, curve / unit, **style)

    draw(grades, ~is_inferred, color=CLASS_COLOURS[MEASURED], label=tr("Measured + indicated"))
    draw(grades, is_inferred, color=CLASS_COLOURS[INFERRED], label=class_labels()[INFERRED])
    if dispersion is not None and variance:
        stretched = mean + (grades - mean) * np.sqrt(dispersion / variance)
        draw(
            stretched,
            ~is_inferred,
            color=CLASS_COLOURS[MEASURED],
            linestyle="--",
            label=tr("The first, without smoothing"),
        )
    for axes, title in zip(
        panels, (f"{tr('Tonnes')} ({scale[1]})", f"{name} ({inventory.unit.symbol})")
    ):
        charts.label(axes, f"{tr('Cut-off')} ({inventory.unit.symbol})", title)
    charts.legend(panels[0])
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
