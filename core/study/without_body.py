"""Warnings of the errors that whole blocks make, for work that stands on no orebody."""

from __future__ import annotations

import numpy as np

from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.block_set import Blocks
from .compositing import Composited
from .indicator import KrigedIndicator

# Of the drilling.
_MUCH_UNSAMPLED = 0.25
# Blocks that are likely ore hold less than this share of the ore that kriging expects near them.
_LITTLE_KEPT = 0.6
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
            has_value = np.isfinite(list(table.grades.values())).any(axis=0)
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
    expected = volumes @ (chance * (chance >= _LEAST_CHANCE))
    if (kept := volumes @ (chance >= 0.5)) < _LITTLE_KEPT * expected:
        monitor.warn(
            tr(
                "The blocks that are more likely ore than waste have only {share:.0%} of the "
                "volume of ore that the kriging expects. The ore is thinner than the blocks, or "
                "patchy, and tonnes from these blocks will be far too low. Use Resource study, or "
                "make the blocks within the solids from Model orebody.",
                share=kept / expected,
            )
        )
