"""Variograms with their model, as a report and as a part of other reports."""

import numpy as np

from ...core.arrays import Floats
from ...core.language import tr
from ...core.variography.experimental import Direction, Experimental
from ...core.variography.model import VariogramModel
from ...core.variography.study import VariogramStudy
from .. import charts
from ..page import Page, number, percent, significant

_MOST_LABELLED = 24
# Dots with fewer pairs do not set the height of a plot.
_TRUSTED_PAIRS = 30


def direction_title(direction: Direction) -> str:
    if direction.azimuth is None:
        return tr("Downhole") if direction.downhole else tr("All directions")
    if abs(direction.dip) == 90:
        return tr("Vertical")
    if direction.dip:
        return tr(
            "Azimuth {azimuth:g}°, dip {dip:g}°", azimuth=direction.azimuth, dip=direction.dip
        )
    return tr("Azimuth {azimuth:g}°", azimuth=direction.azimuth)


def _short_count(count: float) -> str:
    if count >= 1e6:
        return f"{count / 1e6:.1f}M"
    if count >= 1e4:
        return f"{count / 1e3:.0f}k"
    return f"{count:.0f}"


def draw_points(
    axes: charts.Axes, distance: Floats, gamma: Floats, pairs: Floats, colour: str = charts.BLUE
) -> None:
    """Dots sized by their pairs and, where there is room, labelled with them."""
    sizes = (8 + 45 * np.sqrt(pairs / pairs.max(initial=1))) * min(1, 40 / max(len(pairs), 1))
    axes.scatter(distance, gamma, sizes, colour, zorder=3)
    if len(pairs) > _MOST_LABELLED:
        return
    for i, (x, y, count) in enumerate(zip(distance, gamma, pairs)):
        offset = (0, -12 if i % 2 else 6)
        axes.annotate(
            _short_count(count),
            (x, y),
            offset,
            textcoords="offset points",
            ha="center",
            fontsize=6.5,
            color=charts.GREY,
        )


def draw_experimental(axes: charts.Axes, study: VariogramStudy, curve: Experimental) -> None:
    draw_points(axes, curve.distance, curve.gamma, curve.pairs)
    reach = 1.05 * curve.distance.max()
    if not study.is_relative:
        axes.axhline(study.facts.variance, color=charts.GREY, linestyle="--", linewidth=0.8)
    trusted = [
        c.gamma[c.pairs >= min(_TRUSTED_PAIRS, c.pairs.max(initial=0))] for c in study.curves
    ]
    shown = np.concatenate([[0], study.modelled(curve.direction, np.array([reach])), *trusted])
    axes.set_xlim(0, reach)
    # A cross-variogram can be negative.
    axes.set_ylim(1.15 * shown.min(), 1.15 * shown.max() if shown.any() else 1)
    charts.label(axes, tr("Distance"), "γ", direction_title(curve.direction))


def draw_model(axes: charts.Axes, study: VariogramStudy, direction: Direction) -> None:
    if not study.model.sill:
        return
    # A belt has hundreds of lags, and may have a cycle every few of them.
    lags = max((len(curve.distance) for curve in study.curves), default=0)
    distances = np.linspace(1e-4, 1, max(120, 4 * lags)) * axes.get_xlim()[1]
    for as_paired, style in ((True, "-"), (False, ":")):
        axes.plot(
            distances, study.modelled(direction, distances, as_paired), style, color=charts.ORANGE
        )


def add_variograms(page: Page, study: VariogramStudy) -> None:
    curves = [curve for curve in study.curves if len(curve.pairs)]
    if not curves:
        return
    figure, panels = charts.panels(len(curves), 2, 2.9)
    for axes, curve in zip(panels, curves):
        draw_experimental(axes, study, curve)
        draw_model(axes, study, curve.direction)
    page.figure(
        figure,
        tr(
            "Dots are the experimental variogram, with their numbers of pairs. The solid curve is "
            "the model averaged over the same angular tolerance, the dotted one is the model "
            "along the exact direction, and the dashed line is the samples' variance."
        ),
    )


def add_model(page: Page, study: VariogramStudy) -> None:
    page.heading(tr("Variogram model"))
    page.code(str(study.model))
    add_variograms(page, study)


def model_summary(model: VariogramModel) -> str:
    if not model.structures:
        return tr("No structure was found: the samples look unrelated, or are too few to tell.")
    ranges = model.longest_ranges()
    nugget = tr(
        "The nugget is {share} of the sill.", share=percent(100 * model.nugget / model.sill, 0)
    )
    if ranges.major == ranges.minor:
        reach = tr(
            "Samples are related up to {major} apart, in every direction.",
            major=significant(ranges.major),
        )
    else:
        along = direction_title(Direction(ranges.azimuth, ranges.dip)).lower()
        reach = tr(
            "Samples are related up to {major} apart at most ({direction}), and up to {minor} "
            "across.",
            major=significant(ranges.major),
            direction=along if ranges.major > ranges.semi_major or ranges.dip else tr("in plan"),
            minor=significant(ranges.minor),
        )
    return f"{reach} {nugget}"


def variogram_page(
    study: VariogramStudy, values: Floats, subject: str, plan: Floats, reach: float
) -> Page:
    page = Page(
        tr("Variogram of {name}", name=subject),
        model_summary(study.model),
        bool(study.model.structures),
    )
    page.paragraph(
        tr(
            "{count} samples, with a mean of {mean} and a variance of {variance}. Distances are in "
            "the layer's own unit.",
            count=number(len(values)),
            mean=significant(values.mean()),
            variance=significant(values.var()),
        )
    )
    add_model(page, study)
    if np.isfinite(plan).any():
        page.heading(tr("Variogram map"))
        figure, (axes,) = charts.new_figure(height=4.4)
        image = axes.imshow(
            plan,
            origin="lower",
            extent=(-reach, reach, -reach, reach),
            vmin=0,
            vmax=np.nanpercentile(plan, 95) or 1,
        )
        figure.colorbar(image, ax=axes).set_label("γ")
        if study.model.structures:
            axes.plot(
                *study.model.longest_ranges().plan_outline().T,
                color="white",
                linewidth=1.5,
                scalex=False,
                scaley=False,
            )
        axes.grid(False)
        charts.label(axes, tr("Lag east"), tr("Lag north"))
        page.figure(
            figure,
            tr("Dark is continuous. The white ellipse is the model's longest range in plan."),
        )
    return page
