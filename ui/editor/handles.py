"""The points on a variogram's curve that can be dragged, and what dragging does to the model."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.geometry.ellipsoid import direction
from ...core.notation import round_significant
from ...core.variography.experimental import OMNI, Direction
from ...core.variography.model import VariogramModel
from ...core.variography.study import VariogramStudy

_RANGES = ("major", "semi_major", "minor")
# A range beyond the panel has its handle at this share of the width.
_EDGE = 0.97
# Of the sill: the least that is kept between two handles.
_LEAST_APART = 0.01


def handles(study: VariogramStudy, along: Direction, width: float) -> Floats:
    """The nugget's, and then each structure's: its range this way, and the sill up to it."""
    model, heading = study.model, _heading(study, along)
    ranges = [each.range_along(heading) for each in model.structures]
    sills = np.cumsum(model.contributions)
    return np.column_stack([np.minimum([0, *ranges], _EDGE * width), sills * study.drawn_scale])


def dragged(
    study: VariogramStudy, along: Direction, handle: int, x: float, y: float
) -> VariogramModel:
    """With no `x`, the range stays. The sills of the other handles stay too, as far as they can."""
    model, heading = study.model, _heading(study, along)
    sills = np.cumsum(model.contributions)
    margin = _LEAST_APART * model.sill
    lowest = sills[handle - 1] + margin if handle else 0
    highest = sills[handle + 1] - margin if handle + 1 < len(sills) else np.inf
    sills[handle] = np.clip(y / study.drawn_scale, lowest, max(highest, lowest))
    nugget, *shares = (round_significant(own, 3) for own in np.diff(sills, prepend=0).clip(0))
    structures = [replace(each, contribution=own) for each, own in zip(model.structures, shares)]
    if handle and x > 0:
        held = structures[handle - 1]
        ranges = held.ranges
        factor = x / held.range_along(heading)
        nearest = np.abs(ranges.axes @ heading).argmax()
        names = _RANGES if along == OMNI else [_RANGES[nearest]]
        longer = {name: round_significant(getattr(ranges, name) * factor, 3) for name in names}
        structures[handle - 1] = replace(held, ranges=replace(ranges, **longer))
    return VariogramModel(nugget, tuple(structures))


def turned(model: VariogramModel, azimuth: float) -> VariogramModel:
    own = (replace(each, ranges=replace(each.ranges, azimuth=azimuth)) for each in model.structures)
    return VariogramModel(model.nugget, tuple(own))


def _heading(study: VariogramStudy, along: Direction) -> Floats:
    return direction(0, 0) if along == OMNI else study.facts.heading(along)
