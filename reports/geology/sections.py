"""The orebody in plan and in section, with the holes on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.collections import LineCollection, PathCollection
from matplotlib.figure import Figure
from matplotlib.path import Path

from ...core.arrays import Floats, Ints, runs
from ...core.geology.orebody import Orebody
from ...core.geometry.meshes import cut_by_plane, outlines_in_plan
from ...core.geometry.surfaces import Surface
from ...core.language import tr
from .. import charts

# Where along the strike the sections lie, as shares of the ore that was drilled.
_SECTIONS = (0.2, 0.5, 0.8)
_LETTERS = "ABC"
# A body that is flatter than this in section is drawn with its heights stretched.
_FLATTEST = 6


@dataclass(frozen=True, eq=False)
class Cut:
    """A vertical section: the points whose distance along `strike` is `offset`."""

    letter: str
    strike: Floats
    along: Floats
    offset: float


def cuts_through(body: Orebody) -> list[Cut]:
    """Across the strike of the largest body, each through one of its intercepts."""
    found = body.intercepts.take(body.intercepts.body >= 0)
    main = found.take(found.body == found.body.min())
    main = main if len(main) > 0.3 * len(found) else found
    axes = body.sheets[0].axes if body.sheets else None
    if axes is not None and axes[2, 2] < np.cos(np.radians(10)):
        strike = axes[0]
    else:
        plan = main.middles[:, :2] - main.middles[:, :2].mean(axis=0)
        strike = np.append(np.linalg.eigh(plan.T @ plan)[1][:, 1], 0)
    along = np.cross(strike, [0, 0, 1])
    along *= np.copysign(1, along[np.abs(along).argmax()])
    order = np.argsort(main.middles @ strike)
    places = np.searchsorted(np.cumsum(main.lengths[order]) / main.lengths.sum(), _SECTIONS)
    return [
        Cut(letter, strike, along, float(main.middles[order[n]] @ strike))
        for letter, n in zip(_LETTERS, places)
    ]


def plan_figure(
    body: Orebody, traces: list[Floats], cuts: list[Cut], more: Sequence[object] = ()
) -> Figure:
    """`more` are further entries for its legend."""
    figure, (axes,) = charts.new_figure(1, 1, 5.6)
    for solid, colour in zip(body.solids, _colours(body)):
        rings = [Path(ring, closed=True) for ring in outlines_in_plan(solid.mesh)]
        shadow = Path.make_compound_path(*rings)
        axes.add_collection(PathCollection([shadow], color=_pale(colour), linewidths=0.4))
    axes.add_collection(
        LineCollection([trace[:, :2] for trace in traces], colors=charts.GREY, linewidths=0.4)
    )
    axes.plot(
        *np.array([hole.path.collar[:2] for hole in body.readings.holes]).T,
        ".",
        ms=2.5,
        color=charts.GREY,
        label=tr("Collars"),
    )
    found = body.intercepts
    axes.plot(
        *found.middles[found.body >= 0, :2].T, ".", ms=3, color=charts.RED, label=tr("Intercepts")
    )
    vertices = np.vstack([solid.mesh.vertices for solid in body.solids])
    for cut in cuts:
        reach = _reach(body, cut)
        ends = np.outer(reach, cut.along) + cut.offset * cut.strike
        axes.plot(*ends[:, :2].T, "--", color=charts.INK, linewidth=0.8)
        axes.annotate(cut.letter, ends[0, :2], ha="right", va="center", weight="bold")
    margin = 2.5 * body.spacing.usual
    low, high = vertices.min(axis=0) - margin, vertices.max(axis=0) + margin
    axes.dataLim.set_points(np.array([low[:2], high[:2]]))
    axes.set_aspect("equal", adjustable="datalim")
    axes.autoscale_view()
    charts.label(axes, "X", "Y")
    charts.plain_ticks(axes.xaxis, 5)
    charts.plain_ticks(axes.yaxis, 5)
    names = [solid.name for solid in body.solids[:8]]
    charts.legend_below(
        figure,
        [
            *axes.get_legend_handles_labels()[0],
            *charts.swatches(names, list(map(_pale, _colours(body)))),
            *more,
        ],
    )
    return figure


def section_figure(
    body: Orebody, cut: Cut, ground: Surface | None, planned: Floats | None = None
) -> Figure:
    """`planned` are the collar and the toe of each new hole."""
    figure, (axes,) = charts.new_figure(1, 1, 4.2)
    view, reach, heights = np.array([cut.along, [0, 0, 1]]).T, _reach(body, cut), []
    start = np.array([reach[0], 0])
    for solid, colour in zip(body.solids, _colours(body)):
        segments = cut_by_plane(solid.mesh, cut.strike * cut.offset, cut.strike) @ view
        segments = segments[
            ((segments[..., 0] >= reach[0]) & (segments[..., 0] <= reach[1])).any(axis=1)
        ]
        axes.add_collection(
            LineCollection(segments - start, colors=colour, linewidths=1.3, zorder=3)
        )
        heights += [segments[..., 1].ravel()]
    readings = body.readings
    corridor = body.spacing.usual / 2
    hole, tops, bottoms = readings.steps(corridor)
    aside = readings.places(hole, (tops + bottoms) / 2) @ cut.strike - cut.offset
    passing = np.unique(hole[np.abs(aside) <= 2 * corridor])
    hole, tops, bottoms = readings.steps(corridor / 5, passing)
    pieces = np.stack([readings.places(hole, depths) for depths in (tops, bottoms)], axis=1)
    is_valued = np.isfinite(
        readings.mean_over(
            np.where(readings.is_assumed, np.nan, readings.values), hole, tops, bottoms
        )[0]
    )
    ore = _pieces_of_intercepts(body, passing, corridor / 5)
    for lines, colour, width in (
        (pieces[~is_valued], charts.GREY, 0.4),
        (pieces[is_valued], charts.INK, 0.8),
        (ore, charts.RED, 2.6),
    ):
        near = lines[np.abs(lines.mean(axis=1) @ cut.strike - cut.offset) <= corridor] @ view
        near = near[(near[:, 0, 0] >= reach[0]) & (near[:, 0, 0] <= reach[1])]
        axes.add_collection(
            LineCollection(
                near - start, colors=colour, linewidths=width, zorder=2 + (colour == charts.RED) / 2
            )
        )
        heights += [near[..., 1].ravel()]
    if planned is not None:
        near = planned[np.abs(planned[:, 1] @ cut.strike - cut.offset) <= corridor] @ view
        axes.add_collection(
            LineCollection(near - start, colors=charts.ORANGE, linewidths=1, linestyles="--")
        )
        heights += [near[..., 1].ravel()]
    if ground:
        distance = np.linspace(reach[0], reach[1], 200)
        level = ground((np.outer(distance, cut.along) + cut.offset * cut.strike)[:, :2])
        axes.plot(distance - reach[0], level, color=charts.GREEN, linewidth=0.8)
    low, high = np.concatenate(heights).min(), np.concatenate(heights).max()
    stretch = (
        max(int(np.ptp(reach) / (high - low + 1e-9) / _FLATTEST * 2), 1)
        if np.ptp(reach) > _FLATTEST * (high - low)
        else 1
    )
    axes.dataLim.set_points(np.array([[0, low], [np.ptp(reach), high]]))
    axes.set_aspect(stretch, adjustable="datalim")
    axes.autoscale_view()
    azimuth = round(np.degrees(np.arctan2(*cut.along[:2]))) % 360
    title = tr("Section {letter}, running towards {azimuth}°", letter=cut.letter, azimuth=azimuth)
    if stretch > 1:
        title += tr(", with heights stretched {count} times", count=stretch)
    charts.label(axes, "", "Z", title)
    return figure


def _pieces_of_intercepts(body: Orebody, holes: Ints, step: float) -> Floats:
    found = body.intercepts.take(np.isin(body.intercepts.hole, holes))
    counts = np.ceil(found.lengths / step).astype(np.int64)
    owner, place = runs(counts)
    depths = (found.tops[owner] + (found.lengths / counts)[owner] * (place + end) for end in (0, 1))
    return np.stack([body.readings.places(found.hole[owner], own) for own in depths], axis=1)


def _reach(body: Orebody, cut: Cut) -> Floats:
    """How far the section runs: through the solids that it cuts, and a few holes beyond."""
    segments = np.vstack(
        [cut_by_plane(solid.mesh, cut.strike * cut.offset, cut.strike) for solid in body.solids]
    )
    distances = (segments.reshape(-1, 3) if len(segments) else body.intercepts.middles) @ cut.along
    return np.array([distances.min(), distances.max()]) + np.array([-2, 2]) * body.spacing.usual


def _colours(body: Orebody) -> list[str]:
    """Red is kept for the intercepts, and green for the ground."""
    own = [
        colour for colour in charts.SERIES if colour not in (charts.RED, charts.GREEN, charts.GREY)
    ]
    return [own[number % len(own)] for number in range(len(body.solids))]


def _pale(colour: str) -> str:
    return "#" + "".join(f"{(part + 2 * 255) // 3:02x}" for part in bytes.fromhex(colour[1:]))
