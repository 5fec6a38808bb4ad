"""The reports of a heterogeneity test and of a table of fragments."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.belt.fundamental import Calibration
from ...core.belt.heterogeneity import SizeGroups
from ...core.language import tr
from .. import charts
from ..page import Page, number, significant


def calibration_answer(found: Calibration) -> str:
    return tr(
        "K is {k} and alpha is {alpha:.2f}. The relative variance of a sample is K × d^alpha / "
        "mass, in centimetres and grams.",
        k=significant(found.k),
        alpha=found.alpha,
    )


def calibration_page(groups: SizeGroups, constants: Floats, found: Calibration) -> Page:
    page = Page(tr("Heterogeneity"), calibration_answer(found))
    figure, (axes,) = charts.new_figure()
    ends = np.array([groups.sizes.min() / 1.5, groups.sizes.max() * 1.5])
    axes.loglog(10 * ends, [found(size) for size in ends], color=charts.ORANGE)
    axes.plot(10 * groups.sizes, constants, "o", color=charts.BLUE)
    axes.xaxis.set_major_formatter("{x:g}")
    charts.label(axes, tr("Top size") + " (mm)", tr("Variance × mass (g)"))
    page.figure(figure, tr("The line holds only between the sizes tested, and at their grade."))
    header = [
        tr("Top size") + " (mm)",
        tr("Samples"),
        tr("Mass (g)"),
        tr("Relative variance"),
        tr("Variance × mass (g)"),
    ]
    columns = (10 * groups.sizes, groups.counts, groups.masses, groups.variances, constants)
    page.table(
        header,
        (
            [f"{size:g}", number(count), *map(significant, rest)]
            for size, count, *rest in zip(*columns)
        ),
    )
    return page


def fragments_answer(terms: Floats, volume: float) -> str:
    return tr(
        "The constant of heterogeneity is {constant} g (S1 = {s1} g/cm³, S2 = {s2} cm³). At this "
        "top size, an error of 1% takes a sample of {mass} kg.",
        constant=significant(terms.sum() * volume),
        s1=significant(terms.sum()),
        s2=significant(volume),
        mass=significant(terms.sum() * volume * 10),
    )


def fragments_page(terms: Floats, volume: float) -> Page:
    shares = 100 * np.sort(terms)[::-1] / (terms.sum() or 1)
    page = Page(tr("Heterogeneity"), fragments_answer(terms, volume), shares[0] < 50)
    figure, (axes,) = charts.new_figure(height=3)
    axes.bar(np.arange(len(terms)) + 1, shares, color=charts.BLUE)
    charts.label(axes, tr("Fragments, ranked"), tr("Share") + " (%)")
    page.figure(
        figure,
        tr(
            "Each fragment's share of the constant. If one or two hold most of it, test more "
            "fragments."
        ),
    )
    return page
