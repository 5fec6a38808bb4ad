"""What the editor draws: the experimental points, and over them the model as it is now."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ...core.arrays import Floats
from ...core.geometry.ellipsoid import Ellipsoid, direction
from ...core.language import tr
from ...core.monitor import UNWATCHED
from ...core.variography.experimental import OMNI, Experimental, Pairing, parse_directions
from ...core.variography.model import VariogramModel
from ...core.variography.study import SampleFacts, VariogramStudy
from ...layers.reading.reader import Snapshot
from ...reports import charts
from ...reports.variography.variogram import draw_experimental, draw_model
from .handles import handles

_MOST_PANELS = 6
# The limits of the plan and the section, in longest ranges.
_VIEW = (-1.1, 1.1)


def study_from(results: dict[str, Any], pairing: Pairing, is_indicator: bool) -> VariogramStudy:
    """From the outputs of the variogram or the chronovariogram algorithm."""
    table = Snapshot(results["OUTPUT"]).read(UNWATCHED.quiet())
    pairs, gamma = table.numbers("pairs"), table.numbers("gamma")
    downhole = direction(0, -90)
    if "minutes" in table.names:
        rows = pairs > 0
        curves = [Experimental(OMNI, table.numbers("minutes")[rows], pairs[rows], gamma[rows])]
        facts = SampleFacts(variance=np.nan, is_3d=False, is_indicator=False, downhole=downhole)
        return VariogramStudy(VariogramModel(0), curves, facts)
    curves, names = [], table.texts("direction")
    for name in dict.fromkeys(names):
        (each,) = parse_directions(name)
        rows = names == name
        curves.append(Experimental(each, table.numbers("distance")[rows], pairs[rows], gamma[rows]))
        if each.downhole:
            downhole = direction(table.numbers("azimuth")[rows][0], table.numbers("dip")[rows][0])
    facts = SampleFacts(results["VARIANCE"], results["DIMENSIONS"] == 3, is_indicator, downhole)
    curves = [curve for curve in curves if curve.direction != OMNI] or curves
    return VariogramStudy(VariogramModel(0), curves[:_MOST_PANELS], facts, pairing)


def map_from(results: dict[str, Any]) -> Floats | None:
    """The variogram map, with its rows from south to north."""
    if "MAP" not in results:
        return None
    gamma = Snapshot(results["MAP"]).read(UNWATCHED.quiet()).numbers("gamma")
    return gamma.reshape(math.isqrt(len(gamma)), -1) if np.isfinite(gamma).any() else None


def draw_still(
    figure: Figure,
    study: VariogramStudy,
    model: VariogramModel,
    dimensions: int,
    plan: Floats | None,
) -> None:
    curves = study.curves
    columns = int(np.clip(math.ceil(len(curves) / 2), 1, 3))
    rows = max(math.ceil(len(curves) / columns), 1)
    widths = [3] if dimensions == 1 else [3, 1]
    halves = figure.add_gridspec(1, len(widths), width_ratios=widths)
    left = halves[0].subgridspec(rows, columns)
    for number, curve in enumerate(curves):
        axes = charts.dress(figure.add_subplot(left[number]))
        draw_experimental(axes, replace(study, model=model), curve)
        if dimensions == 1:
            charts.label(axes, tr("Minutes"), "γ")
    if dimensions == 1:
        return
    right = halves[1].subgridspec(dimensions - 1, 1)
    axes = _add_view(figure, right[0], tr("Plan: click a direction"))
    if plan is not None:
        top = float(np.nanpercentile(plan, 95)) or 1
        axes.imshow(
            plan, "Blues_r", origin="lower", extent=(-1, 1, -1, 1), vmin=np.nanmin(plan), vmax=top
        )
        axes.set(xlim=_VIEW, ylim=_VIEW)
    if dimensions == 3:
        _add_view(figure, right[1], tr("Section along the azimuth"))


def _add_view(figure: Figure, place: Any, title: str) -> charts.Axes:
    """A bare square, for the outlines of the model's ellipsoids."""
    axes = figure.add_subplot(
        place,
        xlim=_VIEW,
        ylim=_VIEW,
        aspect=1,
        xticks=[0],
        yticks=[0],
        xticklabels=[],
        yticklabels=[],
    )
    charts.label(charts.dress(axes), title=title)
    axes.set_frame_on(False)
    return axes


def draw_live(figure: Figure, study: VariogramStudy, model: VariogramModel) -> None:
    own = replace(study, model=model)
    for axes, curve in zip(figure.axes, study.curves):
        draw_model(axes, own, curve.direction)
        points = handles(own, curve.direction, axes.get_xlim()[1]).T
        axes.plot(
            *points,
            "s",
            mfc="white",
            mec=charts.ORANGE,
            mew=1.5,
            clip_on=False,
            scalex=False,
            scaley=False,
        )
    if not model.structures:
        return
    longest = model.longest_ranges()
    planes = [
        (direction(90, 0), direction(0, 0)),
        (direction(longest.azimuth, 0), direction(0, 90)),
    ]
    for axes, plane in zip(figure.axes[len(study.curves) :], planes):
        for structure in model.structures:
            outline = _shadow(structure.ranges, np.array(plane)) / longest.radii.max()
            axes.plot(*outline, color=charts.ORANGE, scalex=False, scaley=False)
        axes.plot([-1, 0], [-1.05, -1.05], color=charts.INK)
        axes.text(0.05, -1.05, f"{longest.radii.max():g}", fontsize=8, va="center")


def _shadow(ellipsoid: Ellipsoid, plane: Floats) -> Floats:
    """The ellipsoid's outline, projected on the plane of two unit vectors."""
    turn, stretch, _ = np.linalg.svd(plane @ ellipsoid.axes.T * ellipsoid.radii)
    angle = np.linspace(0, 2 * np.pi, 90)
    return turn * stretch @ np.array([np.cos(angle), np.sin(angle)])
