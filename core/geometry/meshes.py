"""Triangle meshes, as other packages store solids and surfaces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, runs


@dataclass(frozen=True, eq=False)
class Mesh:
    """Each of the `triangles` is three rows of `vertices`, wound either way."""

    name: str
    vertices: Floats
    triangles: Ints

    @classmethod
    def of_corners(cls, name: str, corners: Floats) -> Mesh:
        """From the three corners of each triangle, in turn."""
        vertices = corners.reshape(-1, 3)
        return cls(name, vertices, np.arange(len(vertices)).reshape(-1, 3))

    @classmethod
    def joined(cls, name: str, parts: Sequence[Mesh]) -> Mesh:
        starts = np.cumsum([0, *(len(part.vertices) for part in parts)])
        return cls(
            name,
            np.vstack([part.vertices for part in parts]),
            np.vstack([part.triangles + start for part, start in zip(parts, starts)]),
        )

    def __len__(self) -> int:
        return len(self.triangles)

    @property
    def corners(self) -> Floats:
        return self.vertices[self.triangles]

    @property
    def normals(self) -> Floats:
        """Each as long as its triangle's area."""
        first, second, third = (self.vertices[column] for column in self.triangles.T)
        return np.cross(second - first, third - first) / 2

    @property
    def areas(self) -> Floats:
        return np.linalg.norm(self.normals, axis=1)

    @property
    def plan_areas(self) -> Floats:
        return np.abs(self.normals[:, 2])

    @property
    def bounds(self) -> Floats:
        """The lowest corner and the highest."""
        return np.array([self.vertices.min(axis=0), self.vertices.max(axis=0)])

    def with_triangles(self, triangles: Ints) -> Mesh:
        """Keeps only the vertices that they use."""
        used, renumbered = np.unique(triangles, return_inverse=True)
        return Mesh(self.name, self.vertices[used], renumbered.reshape(-1, 3))


def edges_of(faces: Ints) -> tuple[Ints, Ints]:
    """The distinct edges, as pairs of vertices, and the edge that follows each corner."""
    following = np.roll(faces, -1, axis=1)
    width = faces.max(initial=0) + 1
    keys = np.minimum(faces, following) * width + np.maximum(faces, following)
    distinct, own = np.unique(keys, return_inverse=True)
    return np.column_stack(np.divmod(distinct, width)), own.reshape(faces.shape)


def triangulated(vertices: Floats, corners: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """Polygons as triangles, and the polygon of each. `corners` lists the vertices of all the
    polygons in turn, and `counts` says how many each has.
    """
    polygon, step = runs(np.maximum(counts - 2, 0))
    starts = np.cumsum(counts) - counts
    first = starts[polygon]
    triangles = corners[np.column_stack([first, first + step + 1, first + step + 2])]
    normals = Mesh("", vertices, triangles).normals
    whole = np.column_stack([np.bincount(polygon, axis, len(counts)) for axis in normals.T])
    # A fan folds back on itself where the polygon is not convex.
    for index in np.unique(polygon[(normals * whole[polygon]).sum(axis=1) < 0]):
        ring = corners[starts[index] : starts[index] + counts[index]]
        start = np.searchsorted(polygon, index)
        triangles[start : start + len(ring) - 2] = ring[_ears(vertices[ring], whole[index])]
    return triangles, polygon


def _ears(points: Floats, normal: Floats) -> Ints:
    """Cuts off, one by one, the corners whose triangle holds no other."""
    ring = list(range(len(points)))
    triangles: list[list[int]] = []
    while len(ring) > 2:
        for place in range(len(ring)):
            ear = [ring[place - 2], ring[place - 1], ring[place]]
            sides = np.roll(points[ear], -1, axis=0) - points[ear]
            others = points[[corner for corner in ring if corner not in ear]]
            holds = (np.cross(sides, others[:, None] - points[ear]) @ normal >= 0).all(axis=1)
            if np.cross(sides[0], sides[1]) @ normal > 0 and not holds.any():
                break
        else:
            # It crosses itself, and no cut is better than another.
            return np.array(triangles + [[ring[0], *pair] for pair in zip(ring[1:], ring[2:])])
        triangles.append(ear)
        ring.remove(ear[1])
    return np.array(triangles)


def cut_by_plane(mesh: Mesh, point: Floats, normal: Floats) -> Floats:
    """The segments along which a plane cuts the mesh, as (segments, 2, 3)."""
    heights = np.einsum("na,a->n", mesh.vertices - point, normal)[mesh.triangles]
    face, corner = np.nonzero((heights > 0) != np.roll(heights > 0, -1, axis=1))
    following = (corner + 1) % 3
    start, end = (mesh.vertices[mesh.triangles[face, each]] for each in (corner, following))
    along = heights[face, corner] / (heights[face, corner] - heights[face, following])
    return (start + along[:, None] * (end - start)).reshape(-1, 2, 3)


def outlines_in_plan(mesh: Mesh) -> list[Floats]:
    """Closed rings, which between them wind round just the ground that the mesh covers. They are
    what is left of the triangles' edges when all run anticlockwise, and opposite ones cancel.
    """
    count = len(mesh.vertices)
    starts = np.where(mesh.normals[:, 2:] < 0, mesh.triangles[:, ::-1], mesh.triangles)
    ends = np.roll(starts, -1, axis=1)
    keys = np.minimum(starts, ends).astype(np.int64) * count + np.maximum(starts, ends)
    edges, edge = np.unique(keys.ravel(), return_inverse=True)
    net = np.bincount(edge, np.sign(ends - starts).ravel()).astype(np.int64)
    pairs = np.column_stack(np.divmod(edges, count))
    starts, ends = np.where(net[:, None] < 0, pairs[:, ::-1], pairs).repeat(np.abs(net), axis=0).T
    # As many edges leave each vertex as reach it.
    following = dict(zip(map(int, np.argsort(ends)), map(int, np.argsort(starts))))
    rings = []
    while following:
        ring = list(following.popitem())
        while ring[-1] != ring[0]:
            ring.append(following.pop(ring[-1]))
        rings.append(mesh.vertices[starts[ring], :2])
    return rings
