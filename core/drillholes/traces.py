"""Hole traces as straight pieces, and the parts of them near a bench or a section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Texts


@dataclass(frozen=True, eq=False)
class Traces:
    """`pieces` is (count, 2, 3). `holes` indexes `names`."""

    pieces: Floats
    holes: Ints
    names: Texts

    @classmethod
    def through(cls, points: Floats, holes: Ints, names: Texts) -> Traces:
        """Joins each point to the next of its hole. A hole of one point is a piece of no length."""
        is_joined = np.append(holes[1:] == holes[:-1], False)
        rows = np.arange(len(points))
        return cls(np.stack([points, points[rows + is_joined]], axis=1), holes, names)

    def within(self, axis: int, middle: float, reach: float) -> Traces:
        """Cut to a slab. Pieces with no coordinate on that axis, as in 2D, are kept whole."""
        offsets = np.nan_to_num(self.pieces[..., axis] - middle)
        rows = (offsets.min(axis=1) <= reach) & (offsets.max(axis=1) >= -reach)
        offsets, pieces = offsets[rows], self.pieces[rows]
        change = offsets[:, 1:] - offsets[:, :1]
        share = (offsets.clip(-reach, reach) - offsets[:, :1]) / np.where(change, change, 1)
        share[change[:, 0] == 0] = 0, 1
        cut = pieces[:, :1] + share[..., None] * (pieces[:, 1:] - pieces[:, :1])
        return Traces(cut, self.holes[rows], self.names)

    def near_section(self, start: Floats, end: Floats, reach: float) -> Traces:
        """As distance along the section, distance off it, and elevation."""
        length = float(np.linalg.norm(end - start))
        east, north = (end - start) / length
        plan = (self.pieces[..., :2] - start) @ np.array([[east, -north], [north, east]])
        turned = Traces(np.dstack([plan, self.pieces[..., 2]]), self.holes, self.names)
        return turned.within(1, 0, reach).within(0, length / 2, length / 2)

    def marks(self, elevation: float) -> tuple[Floats, Texts]:
        """Each hole's point nearest to an elevation, and its name."""
        ends = self.pieces.reshape(-1, 3)
        crossing = self.within(2, elevation, 0)
        points = np.vstack([crossing.pieces[:, 0], ends])
        holes = np.append(crossing.holes, np.repeat(self.holes, 2))
        order = np.argsort(np.abs(points[:, 2] - elevation), kind="stable")
        found, first = np.unique(holes[order], return_index=True)
        return points[order[first]], self.names[found]
