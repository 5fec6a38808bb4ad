"""The fold's surface, its doubt, and the samples before and after unfolding."""

from __future__ import annotations

import numpy as np

from ...core.drillholes.intercepts import intercepts_of
from ...core.drillholes.samples import Samples
from ...core.geometry.ellipsoid import project
from ...core.geometry.fold import Fold
from ...core.language import tr
from ...core.variography.fold_trial import FoldTrial
from ...core.variography.folding import as_flags
from .. import charts
from ..page import Page

_MOST_DOTS = 15_000


def trial_statement(trial: FoldTrial) -> str:
    return tr(
        "Following the fold explains {followed:.0%} of the variance in withheld holes, against "
        "{plain:.0%} without.",
        followed=max(trial.followed.skill, 0),
        plain=max(trial.plain.skill, 0),
    )


def add_fold(page: Page, fold: Fold, samples: Samples, trial: FoldTrial | None) -> None:
    """`trial` is None for a surface that was given."""
    attitude, flags = fold.attitude, as_flags(samples)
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
    figure, (*maps, before, after) = charts.new_figure(2, 2, 6.4)
    middles, cells = project(intercepts_of(flags).middles, attitude.axes), fold.cells
    rows, columns = cells.shape
    extent = (
        cells.west,
        cells.west + columns * cells.size,
        cells.north - rows * cells.size,
        cells.north,
    )
    titles = (tr("Height above the plane"), tr("Doubt (one standard deviation)"))
    for axes, grid, title, palette in zip(
        maps, (fold.offsets, fold.doubts), titles, ("BrBG_r", "Purples")
    ):
        image = axes.imshow(grid.reshape(cells.shape), extent=extent, cmap=palette)
        image.set_clim(
            (0, grid.max() or 1) if grid is fold.doubts else np.abs(grid).max() * np.array([-1, 1])
        )
        axes.plot(*middles.T[:2], ".", color=charts.INK, ms=3)
        axes.grid(False)
        figure.colorbar(image, ax=axes, shrink=0.8)
        charts.label(axes, title=title)
        charts.plain_ticks(axes.xaxis, 3)
        charts.plain_ticks(axes.yaxis, 4)
    # The view in which the surface bends most.
    heights = fold.offsets.reshape(cells.shape)
    along = int(
        np.square(np.diff(heights, axis=0)).mean() > np.square(np.diff(heights, axis=1)).mean()
    )
    shown = flags.take(np.random.default_rng(0).permutation(len(flags))[:_MOST_DOTS])
    views = (
        (before, shown.xyz, tr("As drilled")),
        (after, fold.flattened(shown.xyz), tr("Unfolded")),
    )
    for axes, xyz, title in views:
        local = project(xyz, attitude.axes)[:, [along, 2]]
        for is_ore, colour in ((False, charts.PALE), (True, charts.RED)):
            axes.plot(*local[(shown.values >= 0.5) == is_ore].T, "s", ms=1.6, mew=0, color=colour)
        axes.grid(False)
        charts.label(axes, title=title)
        charts.plain_ticks(axes.xaxis, 3)
    page.figure(
        figure,
        tr(
            "Above, dots are the middles of the intercepts. Below, all the samples are seen from "
            "the side, with ore in red."
        ),
    )
