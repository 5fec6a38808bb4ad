"""Finds collars that are missing, repeated or mistyped."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..language import tr
from .records import KEPT, LEFT_OUT, Collars

# In multiples of the collars' usual distance from their middle.
_FAR, _NEAR = 10, 4


def usable_collars(collars: Collars, hole_length: float, keep_suspect: bool) -> dict[str, int]:
    """The row of each usable collar, keyed by its name in lower case."""
    rows: dict[str, list[int]] = {}
    for index, name in enumerate(collars.holes):
        if name and np.isfinite(collars.xyz[index]).all():
            rows.setdefault(name.casefold(), []).append(index)
        else:
            collars.report(
                index, "bad_collar", LEFT_OUT, tr("The name or a coordinate is missing.")
            )
    usable = {}
    for key, (first, *repeats) in rows.items():
        if repeats and np.ptp(collars.xyz[[first, *repeats]], axis=0).max() > 0.01:
            for index in (first, *repeats):
                detail = tr("The hole has several collars that disagree, and was left out.")
                collars.report(index, "duplicate_collar", LEFT_OUT, detail)
            continue
        for index in repeats:
            collars.report(
                index,
                "duplicate_collar",
                LEFT_OUT,
                tr("Repeats row {row}.", row=collars.rows[first]),
            )
        usable[key] = first
    if len(usable) < 3:
        return usable
    xyz = collars.xyz[list(usable.values())]
    middle = np.median(xyz, axis=0)
    plan = max(float(np.median(np.linalg.norm((xyz - middle)[:, :2], axis=1))), hole_length, 1)
    relief = max(float(np.median(np.abs(xyz - middle)[:, 2])), min(hole_length, 100), 20)
    for key, index in list(usable.items()):
        finding = _misplacement(collars.xyz[index], middle, np.array([plan, plan, relief]))
        if finding:
            is_kept = keep_suspect or finding[0] == "far_collar"
            collars.report(index, finding[0], KEPT if is_kept else LEFT_OUT, finding[1])
            if not is_kept:
                del usable[key]
    return usable


def _misplacement(xyz: Floats, middle: Floats, scale: Floats) -> tuple[str, str] | None:
    def remoteness(point: Floats) -> float:
        return float(np.abs((point - middle) / scale).max())

    if remoteness(xyz) <= _FAR:
        return None
    if remoteness(xyz[[1, 0, 2]]) <= _NEAR:
        return "swapped_xy", tr(
            "X and Y look swapped: the other way round, it lies among the rest."
        )
    mended = [
        (remoteness(xyz * np.where(np.arange(3) == axis, 10.0**power, 1)), axis, power)
        for axis in range(3)
        for power in (-4, -3, -2, -1, 1, 2, 3)
    ]
    distance, axis, power = min(mended)
    if distance <= _NEAR:
        return "lost_decimal", tr(
            "{axis} looks to have lost its decimal point: {value:.10g} would lie among the rest.",
            axis="XYZ"[axis],
            value=xyz[axis] * 10.0**power,
        )
    return "far_collar", tr("The collar lies far from all the others. Check its coordinates.")
