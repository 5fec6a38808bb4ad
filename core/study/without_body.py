"""Warnings of the errors that whole blocks make, for work that stands on no orebody."""

from __future__ import annotations

import numpy as np

from ..drillholes.samples import Samples
from ..geology.readings import run_numbers
from ..geometry.ellipsoid import plan_axes, project
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.block_set import Blocks
from ..resources.blocks import BlockModel
from .compositing import Composited
from .indicator import KrigedIndicator

# Of the drilling.
_MUCH_UNSAMPLED = 0.25
# Blocks that are likely ore hold less than this share of the ore that kriging expects near them.
_LITTLE_KEPT = 0.6
# In blocks: shorter ore is thin.
_THIN = 0.75
# Chances below this are the tail of the kriging, and not thin ore.
_LEAST_CHANCE = 0.1


def warn_of_unsampled(made: Composited, monitor: Monitor) -> None:
    if made.rule.unsampled_is_barren:
        return
    holes = made.holes.holes
    drilled = sum(hole.length for hole in holes)
    shares = []
    for place, table in enumerate(made.holes.tables):
        if table.grades or not made.holes.tables[0].grades:
            has_value = np.asarray(np.isfinite(list(table.grades.values())).any(axis=0))
            is_known = has_value if table.grades else np.ones(len(table.tops), dtype=bool)
            logs = [hole.logs[place] for hole in holes]
            shares.append(sum((g.bottoms - g.tops) @ is_known[g.rows] for g in logs) / drilled)
    if shares and 1 - max(shares) > _MUCH_UNSAMPLED:
        monitor.warn(
            tr(
                "Of the drilling, {share:.0%} has no value and gives no composite. If it is waste "
                "that nobody sampled, kriging will spread ore through it, and the tonnes can be "
                "many times too high. A resource study tells such waste from lost core.",
                share=1 - max(shares),
            ),
            Remedy(tr("Take all blank ground as waste"), "UNSAMPLED", 1),
        )


def warn_of_thin_ore(kriged: KrigedIndicator, blocks: Blocks, monitor: Monitor) -> None:
    if blocks.is_coded and blocks.has("inside"):
        return
    chance, volumes = np.nan_to_num(kriged.estimates.value), blocks.model.volumes
    expected, kept = volumes @ (chance * (chance >= _LEAST_CHANCE)), volumes @ (chance >= 0.5)
    if _ore_in_blocks(kriged.samples, blocks.model) < _THIN or kept < _LITTLE_KEPT * expected:
        monitor.warn(
            tr(
                "The ore is thinner than the blocks, or patchy. Whole blocks that are more likely "
                "ore than waste can then give tonnes that are wrong by many times. Use Resource "
                "study, or make the blocks within the solids from Model orebody."
            )
        )


def _ore_in_blocks(samples: Samples, model: BlockModel) -> float:
    """How many blocks long a run of ore in a hole usually is. NaN if the holes do not show that."""
    holes, is_ore = samples.drilled, samples.values > 0.5
    follows = np.diff(holes) == 0
    if not (model.is_3d and is_ore.any() and follows.mean() > 0.5):
        return np.nan
    steps = project(np.diff(samples.xyz, axis=0)[follows], plan_axes(model.rotation))
    counts = np.bincount(run_numbers(holes, is_ore), is_ore)
    step = np.median(np.abs(steps / model.parent_size).max(axis=1))
    return float(step * np.average(counts, weights=counts))
