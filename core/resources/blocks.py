"""A block model's geometry: regular, sparse, sub-blocked or rotated."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints, as_xyz
from ..drillholes.samples import SAME_LENGTH
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes, project
from ..kriging.covariance import Discretization
from ..kriging.engine import Targets
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..notation import format_size
from ..remarks import Remedy
from .block_grid import SLACK, infer_rotation, infer_size, on_grid, size_remedy

USUAL_DISCRETIZATION: Discretization = (4, 4, 2)


@dataclass(frozen=True, eq=False)
class BlockModel:
    """`size` is one row, or a row for each block. In 2D, Z and the height are zero."""

    xyz: Floats
    size: Floats
    rotation: float = 0.0

    @classmethod
    def from_centroids(
        cls,
        centroids: ArrayLike,
        size: ArrayLike | None = None,
        rotation: float | None = None,
        monitor: Monitor = UNWATCHED,
    ) -> BlockModel:
        """From rows of X, Y or X, Y, Z. The size and rotation are inferred when not given."""
        xyz, dimensions = as_xyz(centroids), np.shape(centroids)[1]
        if not len(xyz):
            raise InputError(tr("The block model has no blocks. Check the layer and its filter."))
        if size is None:
            rotation = infer_rotation(xyz) if rotation is None else rotation
            return cls(xyz, infer_size(xyz, rotation, dimensions, monitor)[None], rotation)
        sizes = _checked_sizes(size, dimensions)
        if rotation is None:
            # The blocks that hold most of the volume, of those that are alike in plan.
            kind = np.unique(sizes[:, 0] + 1j * sizes[:, 1], return_inverse=True)[1]
            is_main = kind == np.argmax(np.bincount(kind, sizes[:, :dimensions].prod(axis=1)))
            alike = xyz if len(sizes) == 1 else xyz[is_main]
            rotation = infer_rotation(alike, sizes[np.argmax(is_main)])
        if len(sizes) == 1 and not on_grid(xyz, sizes[0], rotation):
            monitor.warn(
                tr(
                    "The centroids are not on a grid of {size} blocks, so the blocks overlap "
                    "or leave gaps.",
                    size=format_size(sizes[0, :dimensions]),
                ),
                Remedy(tr("Check the block size"), "BLOCK_SIZE"),
                Remedy(tr("Check the rotation of the block model"), "BLOCK_ROTATION"),
            )
        return cls(xyz, sizes, rotation)

    @classmethod
    def of_points(cls, points: Floats) -> BlockModel:
        """For rows whose size is not known, and is not needed."""
        return cls(as_xyz(points), as_xyz(np.ones((1, points.shape[1]))))

    def __len__(self) -> int:
        return len(self.xyz)

    @property
    def is_3d(self) -> bool:
        return bool(self.size[0, 2] > 0)

    @property
    def dimensions(self) -> int:
        return 3 if self.is_3d else 2

    @property
    def sizes(self) -> Floats:
        return np.broadcast_to(self.size, self.xyz.shape)

    @cached_property
    def parent_size(self) -> Floats:
        return self.size.max(axis=0)

    @property
    def volumes(self) -> Floats:
        """Areas, in 2D."""
        return self.sizes[:, : self.dimensions].prod(axis=1)

    @cached_property
    def top(self) -> float:
        return float((self.xyz[:, 2] + self.size[:, 2] / 2).max())

    @cached_property
    def base(self) -> float:
        return float((self.xyz[:, 2] - self.size[:, 2] / 2).min())

    def sized(self, size: ArrayLike) -> BlockModel:
        return replace(self, size=_checked_sizes(size, self.dimensions))

    def take(self, rows: Ints | Flags) -> BlockModel:
        size = self.size if len(self.size) == 1 else self.size[rows]
        return replace(self, xyz=self.xyz[rows], size=size)

    def targets(self, discretization: Discretization = USUAL_DISCRETIZATION) -> Targets:
        nx, ny, nz = discretization
        return Targets(self.xyz, self.size, self.rotation, (nx, ny, nz if self.is_3d else 1))

    def outline(self) -> Floats:
        """The four plan corners of the model's own bounding box, at Z = 0."""
        return self._outline.copy()

    @cached_property
    def _outline(self) -> Floats:
        local = self.in_cells(self.xyz)
        half = self.size / self._cell / 2
        (x0, y0, _), (x1, y1, _) = (local - half).min(axis=0), (local + half).max(axis=0)
        corners = self.from_cells(np.array([[x0, y0, 0], [x1, y0, 0], [x1, y1, 0], [x0, y1, 0]]))
        return corners * [1, 1, 0]

    def in_cells(self, points: Floats) -> Floats:
        """Position along the model's axes in parent cells, whose faces are whole numbers."""
        return project(points - self._anchor, plan_axes(self.rotation)) / self._cell + 0.5

    def from_cells(self, cells: Floats) -> Floats:
        local = (cells - 0.5) * self._cell
        return project(local, plan_axes(self.rotation).T) + self._anchor

    @cached_property
    def cells(self) -> Ints:
        """The parent cell of each block, counted from zero."""
        cells = np.floor(self.in_cells(self.xyz)).astype(np.int64)
        return cells - cells.min(axis=0)

    @cached_property
    def columns(self) -> Ints:
        """Numbers the columns of parent cells from zero, and gives each block its column."""
        key = self.cells[:, 0] + self.cells[:, 1] * (self.cells[:, 0].max() + 1)
        return np.unique(key, return_inverse=True)[1].ravel()

    @cached_property
    def column_centres(self) -> Floats:
        member = np.unique(self.columns, return_index=True)[1]
        return self.from_cells(np.floor(self.in_cells(self.xyz[member])) + 0.5)[:, :2]

    def column_tops(self, xy: Floats) -> Floats:
        """The top of the nearest column."""
        tree, tops = self._tops
        # The nudge settles points on a face the same way as `locate` does.
        return tops[tree.query(xy + SAME_LENGTH * plan_axes(self.rotation)[:2, :2].sum(axis=0))[1]]

    def locate(self, points: Floats) -> Ints:
        """The block that holds each point, or -1. A face belongs to the block past it."""
        keys, members, centres = self._index
        position = self.in_cells(points) + SAME_LENGTH / self._cell
        wanted = cell_keys(np.floor(position))
        slot, end = np.searchsorted(keys, wanted), np.searchsorted(keys, wanted, side="right")
        found = np.full(len(points), -1)
        best = np.full(len(points), 0.5 + SLACK)
        extent = np.broadcast_to(np.where(self.size > 0, self.size / self._cell, 1), centres.shape)
        rows = np.flatnonzero(slot < end)
        while len(rows):
            block = members[slot[rows]]
            off_centre = np.abs((position[rows] - centres[block]) / extent[block]).max(axis=1)
            closer = off_centre < best[rows]
            found[rows[closer]], best[rows[closer]] = block[closer], off_centre[closer]
            slot[rows] += 1
            rows = rows[(slot[rows] < end[rows]) & (best[rows] > 0.5 - SLACK)]
        return found

    def by_cell(self) -> tuple[Ints, Ints]:
        """A key for each parent cell that a block reaches into, in order, and that block."""
        return self._index[:2]

    @cached_property
    def _cell(self) -> Floats:
        return np.where(self.parent_size > 0, self.parent_size, 1.0)

    @cached_property
    def _anchor(self) -> Floats:
        """The centre of the largest block, which is the centre of a parent cell."""
        return self.xyz[np.argmax(self.size[:, : self.dimensions].prod(axis=1))]

    @cached_property
    def _tops(self) -> tuple[cKDTree, Floats]:
        tops = np.full(len(self.column_centres), -np.inf)
        np.maximum.at(tops, self.columns, self.xyz[:, 2] + self.size[:, 2] / 2)
        return cKDTree(self.column_centres), tops

    @cached_property
    def _index(self) -> tuple[Ints, Ints, Floats]:
        """Every block, filed under each parent cell that it reaches into."""
        centres = self.in_cells(self.xyz)
        half = (0.5 - SLACK) * self.size / self._cell
        low, high = np.floor(centres - half), np.floor(centres + half)
        keys, members = [], []
        for corner in map(np.array, product([False, True], repeat=3)):
            rows = np.flatnonzero((high > low)[:, corner].all(axis=1))
            keys.append(cell_keys(np.where(corner, high[rows], low[rows])))
            members.append(rows)
        order = np.argsort(np.concatenate(keys), kind="stable")
        return np.concatenate(keys)[order], np.concatenate(members)[order], centres


def cell_keys(cells: Floats) -> Ints:
    """One number for each cell, with 21 bits to an axis."""
    x, y, z = (np.clip(cells, -(2**20), 2**20 - 1).astype(np.int64) + 2**20).T
    return x + (y << 21) + (z << 42)


def _checked_sizes(size: ArrayLike, dimensions: int) -> Floats:
    sizes = np.atleast_2d(np.asarray(size, dtype=float))
    if sizes.shape[1] == 1 and dimensions == 2:
        sizes = np.repeat(sizes, 2, axis=1)
    if sizes.shape[1] < dimensions:
        raise InputError(
            tr("The blocks are 3D, so their size needs three numbers, as in 25x25x10."),
            size_remedy(),
        )
    sizes = sizes[:, :dimensions]
    if not (sizes > 0).all():
        raise InputError(
            tr(
                "{count} {count:block has|blocks have} a size that is missing, zero or negative. "
                "Mend or remove {count:it|them}.",
                count=int((~(sizes > 0).all(axis=1)).sum()),
            )
        )
    return as_xyz(sizes[:1] if (sizes == sizes[0]).all() else sizes)
