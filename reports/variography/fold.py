"""The fold's surface, its uncertainty, and the samples before and after unfolding."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.drillholes.intercepts import intercepts_of
from ...core.geometry.ellipsoid import project
from ...core.geometry.fold import Fold
from ...core.language import tr
from ...core.study.continuity import FollowedFold, trial_statement
from ...core.variography.folding import as_flags
from .. import charts
from ..page import Page

_MOST_DOTS = 15_000


def add_fold(page: Page, followed: FollowedFold) -> None:
    fold, samples, trial = followed.surface, followed.samples, followed.trial
    attitude = fold.attitude
    page.heading(tr("The fold"))
    plane = tr("The body was unfolded onto a level plane.")
    if attitude.dip:
        plane = tr(
            "The body was unfolded onto a plane that dips {dip:g}° towards {direction:g}°. The "
            "figures look across that plane and along it.",
            dip=attitude.dip,
            direction=attitude.direction,
        )
    page.paragraph(f"{plane} {trial_statement(trial) if trial else tr('Its surface was given.')}")
    figure, (heights, deviations, before, after) = charts.new_figure(2, 2, 6.4)
    flags = as_flags(samples)
    middles = project(intercepts_of(flags).middles, attitude.axes)
    highest = np.abs(fold.offsets).max()
    _draw_map(heights, fold, fold.offsets, middles, "BrBG_r", limits=(-highest, highest))
    charts.label(heights, title=tr("Height above the plane"))
    _draw_map(
        deviations,
        fold,
        fold.deviations,
        middles,
        "Purples",
        limits=(0, fold.deviations.max() or 1),
    )
    charts.label(deviations, title=tr("Uncertainty (one standard deviation)"))
    shown = flags.take(np.random.default_rng(0).permutation(len(flags))[:_MOST_DOTS])
    is_ore = shown.values >= 0.5
    _draw_side(before, fold, shown.xyz, is_ore, tr("As drilled"))
    _draw_side(after, fold, fold.flattened(shown.xyz), is_ore, tr("Unfolded"))
    page.figure(
        figure,
        tr(
            "Above, dots are the middles of the intercepts. Below, all the samples are seen from "
            "the side, with ore in red."
        ),
    )


def _draw_map(
    axes: charts.Axes,
    fold: Fold,
    grid: Floats,
    middles: Floats,
    palette: str,
    limits: tuple[float, float],
) -> None:
    cells = fold.cells
    rows, columns = cells.shape
    east = cells.west + columns * cells.size
    south = cells.north - rows * cells.size
    extent = (cells.west, east, south, cells.north)
    image = axes.imshow(grid.reshape(cells.shape), extent=extent, cmap=palette)
    image.set_clim(limits)
    axes.plot(*middles.T[:2], ".", color=charts.INK, ms=3)
    axes.grid(False)
    axes.figure.colorbar(image, ax=axes, shrink=0.8)
    charts.plain_ticks(axes.xaxis, 3)
    charts.plain_ticks(axes.yaxis, 4)


def _draw_side(axes: charts.Axes, fold: Fold, xyz: Floats, is_ore: Flags, title: str) -> None:
    """In the view in which the surface bends most."""
    heights = fold.offsets.reshape(fold.cells.shape)
    north_south, east_west = (np.square(np.diff(heights, axis=axis)).mean() for axis in (0, 1))
    along = 1 if north_south > east_west else 0
    local = project(xyz, fold.attitude.axes)[:, [along, 2]]
    for rows, colour in ((~is_ore, charts.PALE), (is_ore, charts.RED)):
        axes.plot(*local[rows].T, "s", ms=1.6, mew=0, color=colour)
    axes.grid(False)
    charts.label(axes, title=title)
    charts.plain_ticks(axes.xaxis, 3)
