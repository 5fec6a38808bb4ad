"""Finds collars that are missing, repeated or mistyped."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from ..arrays import Floats
from ..language import tr
from ..remarks import Remedy
from .records import CHANGED, KEPT, LEFT_OUT, Collars

# In multiples of the collars' usual distance from their middle.
_FAR, _NEAR = 10, 4
# Within a district, a far collar may be a real scout hole, and any repair is only a guess. Past the
# width of a map zone, no collar is real. Both hold in metres and in feet.
_DISTRICT, _ZONE = 30_000, 1_000_000
# The powers of ten by which a coordinate may have slipped.
_POWERS = (0, -4, -3, -2, -1, 1, 2, 3)
# Under one, so that a swap of X and Y is preferred to a lost decimal point.
_SLIPS_IN_A_SWAP = 0.9
# Repeated collars agree if no coordinate differs by more.
_SAME_COLLAR = 0.01


@dataclass(frozen=True)
class SuspectCollars:
    """What to do with those that look mistyped. With neither, they are left out."""

    keep: bool = False
    repair: bool = False


@dataclass(frozen=True, eq=False)
class _Finding:
    problem: str
    detail: str
    is_sure: bool
    repaired: Floats | None = None


def usable_collars(
    collars: Collars, hole_length: float, suspects: SuspectCollars
) -> dict[str, int]:
    """The row of each usable collar, keyed by its name in lower case. Repairs are made in place."""
    usable = _one_collar_each(collars)
    if len(usable) < 3:
        return usable
    xyz = collars.xyz[list(usable.values())]
    middle = np.median(xyz, axis=0)
    scale = _usual_distances(xyz - middle, hole_length)
    for key, index in list(usable.items()):
        finding = _misplacement(collars.xyz[index], middle, scale)
        if finding is None:
            continue
        action = KEPT if suspects.keep or not finding.is_sure else LEFT_OUT
        remedies = []
        if finding.repaired is not None and suspects.repair:
            collars.xyz[index] = finding.repaired
            action = CHANGED
        elif finding.repaired is not None:
            repair = tr("Repair swapped X and Y and lost decimal points")
            remedies.append(Remedy(repair, "REPAIR_COLLARS", True))
        collars.report(index, finding.problem, action, finding.detail, *remedies)
        if action == LEFT_OUT:
            del usable[key]
    return usable


def _one_collar_each(collars: Collars) -> dict[str, int]:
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
        if repeats and np.ptp(collars.xyz[[first, *repeats]], axis=0).max() > _SAME_COLLAR:
            for index in (first, *repeats):
                detail = tr("The hole has several collars that disagree, and was left out.")
                collars.report(index, "duplicate_collar", LEFT_OUT, detail)
            continue
        for index in repeats:
            detail = tr("Repeats row {row}.", row=collars.rows[first])
            collars.report(index, "duplicate_collar", LEFT_OUT, detail)
        usable[key] = first
    return usable


def _usual_distances(offsets: Floats, hole_length: float) -> Floats:
    """Along X, Y and Z, from the collars' `offsets` from their middle."""
    plan = max(float(np.median(np.linalg.norm(offsets[:, :2], axis=1))), hole_length, 1)
    relief = max(float(np.median(np.abs(offsets[:, 2]))), min(hole_length, 100), 20)
    return np.array([plan, plan, relief])


def _misplacement(xyz: Floats, middle: Floats, scale: Floats) -> _Finding | None:
    def remoteness(points: Floats) -> Floats:
        return np.abs((points - middle) / scale).max(axis=-1)

    if remoteness(xyz) <= _FAR:
        return None
    distance = float(np.hypot(*(xyz - middle)[:2]))
    is_sure = distance > _DISTRICT or abs(xyz[2] - middle[2]) > _FAR * scale[2]
    powers = np.array(list(product(_POWERS, repeat=3)))
    repairs = np.vstack([xyz * 10.0**powers, xyz[[1, 0, 2]] * 10.0**powers]).round(9)
    is_swapped = np.arange(len(repairs)) >= len(powers)
    slips = np.tile(np.count_nonzero(powers, axis=1), 2) + _SLIPS_IN_A_SWAP * is_swapped
    # Enough slips could bring any collar home, so within a district only one is tried.
    fitting = np.flatnonzero(
        (remoteness(repairs) <= _NEAR) & ((slips <= 1) | (distance > _DISTRICT))
    )
    if not len(fitting):
        detail = tr("The collar lies far from all the others. Check its coordinates.")
        return _Finding("far_collar", detail, distance > _ZONE)
    best = min(fitting, key=lambda row: (slips[row], remoteness(repairs[row])))
    place = "; ".join(f"{value:.10g}" for value in repairs[best])
    if is_swapped[best]:
        detail = tr("X and Y look swapped: at ({place}) it would lie among the rest.", place=place)
        return _Finding("swapped_xy", detail, is_sure, repairs[best])
    detail = tr(
        "A decimal point looks lost: at ({place}) it would lie among the rest.", place=place
    )
    return _Finding("lost_decimal", detail, is_sure, repairs[best])
