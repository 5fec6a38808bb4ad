"""The skin of a set of blocks, as a mesh that mine-planning packages accept as a solid."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats, Ints, distinct_rows
from ..geometry.meshes import Mesh, edges_of
from .tensor_grid import TensorGrid

# In cells. Enough to survive another package's welding, and too little to matter in a volume.
_DENT = 0.004


def outline(name: str, grid: TensorGrid, chosen: Flags) -> Mesh:
    """Around the `chosen` blocks, wound outward, with exactly two faces on every edge."""
    squares, cells = _exposed(np.append(chosen, False)[grid.block])
    first, corner = distinct_rows(squares.reshape(-1, 3))
    nodes = squares.reshape(-1, 3)[first].astype(float)
    corners = corner.reshape(-1, 4)
    own = edges_of(corners)[1]
    is_pinched = (np.bincount(own.ravel()) > 2)[own]
    is_plain = ~is_pinched.any(axis=1)
    plain = corners[is_plain][:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
    nodes, dented = _parted(nodes, corners[~is_plain], cells[~is_plain], is_pinched[~is_plain])
    return Mesh(name, grid.at(nodes), np.vstack([plain, dented]))


def _exposed(filled: Flags) -> tuple[Ints, Ints]:
    """The four corners of each cell face that has nothing behind it, and its cell."""
    unit = np.eye(3, dtype=np.int64)
    squares, cells = [], []
    for axis in range(3):
        steps = np.diff(filled.view(np.int8), axis=axis, prepend=np.int8(0), append=np.int8(0))
        first, second = unit[(axis + 1) % 3], unit[(axis + 2) % 3]
        ring = np.array([0 * first, first, first + second, second])
        for step, turn in ((-1, ring), (1, ring[::-1])):
            places = np.argwhere(steps == step)
            squares.append(places[:, None] + turn)
            cells.append(places - unit[axis] * (step < 0))
    return np.concatenate(squares), np.concatenate(cells)


def _parted(nodes: Floats, corners: Ints, cells: Ints, is_pinched: Flags) -> tuple[Floats, Ints]:
    """Cells that touch along an edge alone would put four faces on it. Each cell gets its own
    vertex halfway along, drawn a little into the cell, and the face becomes a fan from its middle.
    """
    following = np.roll(corners, -1, axis=1)
    middles = np.broadcast_to(len(nodes) + np.arange(len(corners))[:, None], corners.shape)
    halfway = (nodes[corners] + nodes[following]) / 2
    dents = (halfway + 2 * _DENT * (cells[:, None] + 0.5 - halfway))[is_pinched]
    first, dent = distinct_rows(dents)
    dent += len(nodes) + len(corners)
    triangles = [
        np.stack([corners, following, middles], axis=2)[~is_pinched],
        np.column_stack([corners[is_pinched], dent, middles[is_pinched]]),
        np.column_stack([dent, following[is_pinched], middles[is_pinched]]),
    ]
    return np.vstack([nodes, nodes[corners].mean(axis=1), dents[first]]), np.vstack(triangles)
