"""Draws a section or a bench whole, with its legend, for a large window or for print."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.lines import Line2D

from ...core.arrays import Floats
from ...core.drillholes.traces import Traces
from ...core.geometry.meshes import Mesh, cut_by_plane
from ...core.geometry.surfaces import Surface
from ...core.language import tr
from ...core.resources.blocks import BlockModel
from ...core.resources.slices import footprints, on_bench
from ...reports import charts
from .colouring import Colouring
from .section import Section

_GROUND, _SOLID = "#8c6d46", "#7a2ea8"
_MOST_LABELS = 60


@dataclass(frozen=True, eq=False)
class Assays:
    xyz: Floats
    colouring: Colouring
    name: str


@dataclass(frozen=True, eq=False)
class Scene:
    """All that can be drawn. Holes and assays show within `reach` of a section."""

    blocks: BlockModel
    colouring: Colouring
    traces: Traces | None
    reach: float
    assays: Assays | None = None
    ground: Surface | None = None
    solids: list[Mesh] = field(default_factory=list)

    def legend(self) -> list[Any]:
        entries = self.colouring.legend()[:12]
        keys = charts.swatches([label for _, label in entries], [colour for colour, _ in entries])
        for colour, label in (
            self.assays.colouring.legend()[: len(self.assays.colouring.labels)]
            if self.assays
            else ()
        ):
            name = f"{self.assays.name if self.assays else ''} {label}"
            keys.append(
                Line2D(
                    [],
                    [],
                    marker="s",
                    ls="",
                    color=colour,
                    mec=charts.INK,
                    mew=0.3,
                    label=charts.literal(name),
                )
            )
        lines = ((tr("Topography"), _GROUND, self.ground), (tr("Solids"), _SOLID, self.solids))
        return keys + [
            Line2D([], [], color=colour, label=name) for name, colour, own in lines if own
        ]


def section_limits(scene: Scene, ends: Floats) -> tuple[float, float, float]:
    """The length, and the lowest and highest elevations that are drawn."""
    section = Section(scene.blocks, ends, scene.traces, scene.reach)
    levels = [section.tiles[..., 1].ravel(), _profile(scene, ends)[1]]
    levels += [section.traces.pieces[..., 2].ravel()] if section.traces else []
    known = (every := np.concatenate(levels))[np.isfinite(every)]
    low, high = (known.min(), known.max()) if len(known) else (scene.blocks.base, scene.blocks.top)
    margin = 0.04 * (high - low) + 1
    return float(np.linalg.norm(ends[1] - ends[0])), float(low - margin), float(high + margin)


def draw_section(axes: charts.Axes, scene: Scene, ends: Floats) -> None:
    section = Section(scene.blocks, ends, scene.traces, scene.reach)
    (length, low, high), along = section_limits(scene, ends), ends[1] - ends[0]
    turn = np.array([[along[0], -along[1]], [along[1], along[0]]]) / length
    section.draw_blocks(axes, scene.colouring)
    section.draw_holes(axes)
    if scene.assays:
        local = (scene.assays.xyz[:, :2] - ends[0]) @ turn
        _dots(
            axes,
            scene.assays,
            local[:, 0],
            scene.assays.xyz[:, 2],
            np.abs(local[:, 1]) <= scene.reach,
        )
    for mesh in scene.solids:
        cut = cut_by_plane(mesh, np.append(ends[0], 0), np.append(turn[:, 1], 0))
        _outline(axes, np.dstack([(cut[..., :2] - ends[0]) @ turn[:, 0], cut[..., 2]]))
    axes.plot(*_profile(scene, ends), color=_GROUND, lw=1.4)
    axes.set(xlim=(0, length), ylim=(low, high))
    if section.traces is not None:
        _name_holes(axes, section.traces, length)
    start, end = (f"{x:.0f}, {y:.0f}" for x, y in ends)
    charts.label(axes, f"{tr('Distance from A to B')}   A: {start}   B: {end}", tr("Elevation"))
    axes.grid(False)


def draw_bench(axes: charts.Axes, scene: Scene, elevation: float) -> None:
    rows = on_bench(scene.blocks, elevation)
    colours = np.array(scene.colouring.palette)[scene.colouring.codes[rows]].tolist()
    tiles = list(footprints(scene.blocks.take(rows))[..., :2]) if len(rows) else []
    axes.add_collection(PolyCollection(tiles, facecolors=colours, antialiaseds=False, linewidths=0))
    height = float(scene.blocks.parent_size[2])
    if scene.traces is not None:
        axes.plot(
            *scene.traces.within(2, elevation, height).marks(elevation)[0].T[:2],
            ".",
            color=charts.INK,
            ms=3,
        )
    if scene.assays:
        east, north, level = scene.assays.xyz.T
        _dots(axes, scene.assays, east, north, np.abs(level - elevation) <= height / 2)
    for mesh in scene.solids:
        _outline(axes, cut_by_plane(mesh, np.array([0, 0, elevation]), np.eye(3)[2])[..., :2])
    outline = scene.blocks.outline()
    axes.set(
        xlim=(outline[:, 0].min(), outline[:, 0].max()),
        ylim=(outline[:, 1].min(), outline[:, 1].max()),
    )
    charts.label(axes, "X", "Y")
    charts.plain_ticks(axes.xaxis)
    charts.plain_ticks(axes.yaxis)


def _profile(scene: Scene, ends: Floats) -> tuple[Floats, Floats]:
    shares = np.linspace(0, 1, 300 if scene.ground else 0)
    heights = (
        scene.ground(ends[0] + shares[:, None] * (ends[1] - ends[0])) if scene.ground else shares
    )
    return shares * np.linalg.norm(ends[1] - ends[0]), heights


def _dots(axes: charts.Axes, assays: Assays, x: Floats, y: Floats, is_near: Any) -> None:
    shown = is_near & (assays.colouring.codes >= 0)
    colours = np.array(assays.colouring.palette)[assays.colouring.codes[shown]].tolist()
    axes.scatter(
        x[shown], y[shown], 11, colours, "s", edgecolors=charts.INK, linewidths=0.2, zorder=3
    )


def _outline(axes: charts.Axes, segments: Floats) -> None:
    axes.add_collection(LineCollection(list(segments), colors=_SOLID, linewidths=1.1))


def _name_holes(axes: charts.Axes, traces: Traces, length: float) -> None:
    """Above the frame, clear of the geology. A name that would touch the last is left out."""
    tops, names = traces.marks(1e9)
    last, above = -np.inf, axes.get_xaxis_transform()
    for row in np.argsort(tops[:, 0]):
        if tops[row, 0] - last >= length / _MOST_LABELS and np.isfinite(tops[row, 2]):
            last = tops[row, 0]
            axes.plot(
                [last, last], [tops[row, 2], axes.get_ylim()[1]], ":", color=charts.GREY, lw=0.5
            )
            axes.text(
                last,
                1.01,
                charts.literal(str(names[row])),
                transform=above,
                fontsize=6.5,
                rotation=90,
                ha="center",
                va="bottom",
            )
