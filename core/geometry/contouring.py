"""Closed meshes around where a field is positive, in space or over a plane."""

from __future__ import annotations

from itertools import permutations

import numpy as np

from ..arrays import Floats, Ints

# No vertex comes nearer than this share of an edge to a node, so no triangle is a sliver.
_CLEAR = 0.002


def isosurface(field: Floats, origin: Floats, cell: Floats) -> tuple[Floats, Ints]:
    """The vertices and the outward triangles, by marching tetrahedra. The field must be negative
    all round its edge. Cutting every cube alike leaves no holes and no pinched edges.
    """
    is_in, strides = field > 0, np.array([field.shape[1] * field.shape[2], field.shape[2], 1])
    corners = sum(
        is_in[
            x : field.shape[0] - 1 + x, y : field.shape[1] - 1 + y, z : field.shape[2] - 1 + z
        ].astype(np.int8)
        for x, y, z in np.ndindex(2, 2, 2)
    )
    cubes = np.argwhere((corners > 0) & (corners < 8)) @ strides
    paths = np.array([np.cumsum([0, *strides[list(order)]]) for order in permutations(range(3))])
    nodes = (cubes[:, None, None] + paths).reshape(-1, 4)
    values = field.ravel()
    # The nodes that are inside come first.
    nodes = np.take_along_axis(nodes, np.argsort(values[nodes] <= 0, axis=1, kind="stable"), axis=1)
    inside = (values[nodes] > 0).sum(axis=1)
    cuts = {
        1: [[(0, 1), (0, 2), (0, 3)]],
        2: [[(0, 2), (0, 3), (1, 3)], [(0, 2), (1, 3), (1, 2)]],
        3: [[(0, 3), (1, 3), (2, 3)]],
    }
    edges = np.vstack(
        [nodes[inside == count][:, np.array(cut)] for count, own in cuts.items() for cut in own]
    )
    keys, triangles = np.unique(edges[..., 0] * values.size + edges[..., 1], return_inverse=True)
    start, end = np.divmod(keys, values.size)
    first, last = (
        np.column_stack(np.unravel_index(each, field.shape)) * cell for each in (start, end)
    )
    vertices = first + (last - first) * _crossing(values[start], values[end])[:, None]
    triangles = triangles.reshape(-1, 3)
    return vertices + origin, _facing(vertices, triangles, (last - first)[triangles[:, 0]])


def slab(
    plan: Floats, triangles: Ints, level: Floats, floor: Floats, roof: Floats
) -> tuple[Floats, Ints]:
    """The same for the ground between a floor and a roof, over a triangulated plane."""
    nodes = np.take_along_axis(
        triangles, np.argsort(level[triangles] <= 0, axis=1, kind="stable"), axis=1
    )
    inside = (level[nodes] > 0).sum(axis=1)
    # A node that is kept is written as the edge from itself to itself.
    cuts = {
        1: [[(0, 0), (0, 1), (0, 2)]],
        2: [[(0, 0), (1, 1), (1, 2)], [(0, 0), (1, 2), (0, 2)]],
        3: [[(0, 0), (1, 1), (2, 2)]],
    }
    edges = np.vstack(
        [nodes[inside == count][:, np.array(cut)] for count, own in cuts.items() for cut in own]
    )
    keys, faces = np.unique(
        edges[..., 0].astype(np.int64) * len(plan) + edges[..., 1], return_inverse=True
    )
    start, end = np.divmod(keys, len(plan))
    columns = np.column_stack([plan, floor, roof])
    share = np.where(start == end, 0, _crossing(level[start], np.minimum(level[end], 0)))
    kept = columns[start] + (columns[end] - columns[start]) * share[:, None]
    count = len(kept)
    tops = _facing(kept[:, :3] * [1, 1, 0], faces.reshape(-1, 3), np.array([0.0, 0, 1]))
    sides = np.vstack([tops[:, [0, 1]], tops[:, [1, 2]], tops[:, [2, 0]]])
    first, second = sides[~np.isin(sides @ [count, 1], sides @ [1, count])].T
    walls = [
        np.column_stack([first, second, second + count]),
        np.column_stack([first, second + count, first + count]),
    ]
    return np.vstack([kept[:, :3], kept[:, [0, 1, 3]]]), np.vstack(
        [tops[:, ::-1], tops + count, *walls]
    )


def enclosed_volume(vertices: Floats, triangles: Ints) -> float:
    """Of a closed mesh whose triangles face outward."""
    if not len(triangles):
        return 0.0
    first, second, third = ((vertices - vertices[0])[column] for column in triangles.T)
    return float((first * np.cross(second, third)).sum() / 6)


def _crossing(inside: Floats, outside: Floats) -> Floats:
    return np.clip(inside / (inside - outside), _CLEAR, 1 - _CLEAR)


def _facing(vertices: Floats, triangles: Ints, outward: Floats) -> Ints:
    first, second, third = (vertices[column] for column in triangles.T)
    is_backward = (np.cross(second - first, third - first) * outward).sum(axis=1) < 0
    return np.where(is_backward[:, None], triangles[:, ::-1], triangles)
