"""Vertical holes whose samples share their levels, as in a virtual grid.

Every block of a column sees them alike in plan, so most of a search can be done once a column.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Ints

# Far below the tolerance for ties, so that what is taken as alike is never ordered differently.
_EXACT = 1e-8
# With fewer samples in a hole, or blocks in a column, there is too little to share.
_FEWEST_IN_LINE = 3


@dataclass(frozen=True, eq=False)
class UprightHoles:
    """A row a hole. Its samples are at `base + step * level`, from the level `bottom` to `top`.
    `first` is the place of its lowest sample. Unless `is_whole`, some levels between are missing.
    """

    plan: Floats
    first: Ints
    bottom: Ints
    top: Ints
    is_whole: Flags
    base: float
    step: float

    @classmethod
    def of(cls, xyz: Floats, holes: Ints | None) -> UprightHoles | None:
        """From samples in spatial order. None if they are not laid out so."""
        is_next = (xyz[1:, :2] == xyz[:-1, :2]).all(axis=1)
        first = np.flatnonzero(np.append(True, ~is_next))
        if len(xyz) < _FEWEST_IN_LINE * len(first):
            return None
        if holes is not None and (
            (np.diff(holes)[is_next] != 0).any() or len(np.unique(holes[first])) < len(first)
        ):
            return None
        base = float(xyz[:, 2].min())
        least = float(np.diff(xyz[:, 2])[is_next].min())
        if least < 1e-3:
            return None
        level = np.rint((xyz[:, 2] - base) / least).astype(np.int64)
        step = float(np.ptp(xyz[:, 2]) / level.max())
        if np.abs(base + step * level - xyz[:, 2]).max() > _EXACT:
            return None
        last = np.append(first[1:], len(xyz)) - 1
        return cls(
            plan=xyz[first, :2],
            first=first,
            bottom=level[first],
            top=level[last],
            is_whole=level[last] - level[first] == last - first,
            base=base,
            step=step,
        )

    def __len__(self) -> int:
        return len(self.plan)

    def levels_of(self, points: Floats) -> Floats:
        return (points[:, 2] - self.base) / self.step


def columns_of(points: Floats) -> tuple[Floats, Ints] | None:
    """The distinct plan positions and each point's own. None if few points share one."""
    spots, column = np.unique(points[:, 0] + 1j * points[:, 1], return_inverse=True)
    if len(points) < _FEWEST_IN_LINE * len(spots):
        return None
    return np.column_stack([spots.real, spots.imag]), column.ravel()
