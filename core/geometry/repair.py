"""Closes a mesh as it comes from a modelling package, or finds that it is only a surface.

A mesh is closed when every edge has an even number of faces. Which way they are wound is never
used.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints, distinct_rows, gathered_points, linked_groups
from .meshes import Mesh, edges_of

# Packages write three decimals, so the same vertex may differ by one in the last.
WELD = 1.5e-3
# A lid over a pit with walls of 60° has half the pit's area, and one over a topography all of it.
_LARGEST_LID = 1 / 3
# Of the whole area. More than this in open sheets is a surface, and not litter beside a solid.
_MOST_LITTER = 0.05
_MOST_SEAM_EDGES = 20_000


@dataclass(frozen=True)
class Repairs:
    """`patched` is the area that closed the holes, as a share of the mesh's own. `loose` faces
    were in sheets that enclose nothing.
    """

    doubled: int = 0
    open_edges: int = 0
    patched: float = 0.0
    loose: int = 0


@dataclass(frozen=True, eq=False)
class Closed:
    """`shells` numbers the separate skins, and gives each triangle its own."""

    mesh: Mesh
    shells: Ints
    repairs: Repairs


def closed(mesh: Mesh) -> Closed | None:
    """None if it is a surface."""
    vertices, merged = gathered_points(mesh.vertices, WELD)
    faces = np.sort(merged[mesh.triangles], axis=1)
    faces = faces[(faces[:, 0] < faces[:, 1]) & (faces[:, 1] < faces[:, 2])]
    if not len(faces):
        return None
    single = _without_doubles(faces)
    sewn = np.vstack([single, _seams(vertices, _open_edges(single))])
    gaps = _open_edges(sewn)
    middles, lids = _lids(vertices, gaps)
    whole = Mesh(mesh.name, np.vstack([vertices, middles]), np.vstack([sewn, lids]))
    shells = _joined_by_edges(edges_of(whole.triangles)[1])
    areas = whole.areas
    is_lid = np.arange(len(whole)) >= len(sewn)
    own, patch = np.bincount(shells, areas * ~is_lid), np.bincount(shells, areas * is_lid)
    is_sheet = patch >= _LARGEST_LID * own
    if own[is_sheet].sum() >= _MOST_LITTER * own.sum():
        return None
    is_kept = ~is_sheet[shells]
    repairs = Repairs(
        doubled=len(faces) - len(distinct_rows(faces)[0]),
        open_edges=int((is_kept & is_lid).sum()),
        patched=float(patch[~is_sheet].sum() / own[~is_sheet].sum()),
        loose=int((~is_kept & ~is_lid).sum()),
    )
    renumbered = (np.cumsum(~is_sheet) - 1)[shells[is_kept]]
    return Closed(whole.with_triangles(whole.triangles[is_kept]), renumbered, repairs)


def _open_edges(faces: Ints) -> Ints:
    edges, own = edges_of(faces)
    return edges[np.bincount(own.ravel(), minlength=len(edges)) % 2 == 1]


def _joined_by_edges(own: Ints, joins: Flags | None = None) -> Ints:
    """Groups the faces, given the three edges of each, that hang together across edges."""
    links = np.column_stack([np.arange(len(own)).repeat(3), len(own) + own.ravel()])
    links = links if joins is None else links[joins[own.ravel()]]
    groups = linked_groups(len(own) + own.max(initial=0) + 1, links)[: len(own)]
    return np.unique(groups, return_inverse=True)[1]


def _without_doubles(faces: Ints) -> Ints:
    """A patch that was written twice is kept once if the skin needs it. If the skin is whole
    without it, it is a wall between two bodies, or a flap, and goes.
    """
    first, kind = distinct_rows(faces)
    faces = faces[first]
    times = np.bincount(kind)
    is_doubled = times > 1
    if not is_doubled.any():
        return faces
    own = edges_of(faces)[1]
    sharing = np.bincount(own.ravel())
    doubled_edges = own[is_doubled]
    patch = _joined_by_edges(doubled_edges, sharing == 2)
    # On a patch's rim, an odd count with the patch is an even one without it.
    is_odd = sharing[doubled_edges] % 2 == 1
    has_single = np.bincount(own[~is_doubled].ravel(), minlength=len(sharing)) > 0
    is_needed = ~is_odd & has_single[doubled_edges]
    is_wall = is_odd & (sharing[doubled_edges] > 1)
    votes = np.bincount(patch, is_needed.sum(axis=1) - is_wall.sum(axis=1))
    # Where a whole skin is doubled too, the wall is the patch that was written most often.
    is_outer = np.bincount(patch, times[is_doubled] == times.min()) > 0
    is_kept = ~is_doubled
    is_kept[is_doubled] = ((votes >= 0) | is_outer)[patch]
    return faces[is_kept]


def _seams(vertices: Floats, gaps: Ints) -> Ints:
    """Faces of no area that sew an edge to the shorter edges which run along it."""
    faces: list[tuple[int, int, int]] = []
    if 0 < len(gaps) <= _MOST_SEAM_EDGES:
        loose = np.unique(gaps)
        tree = cKDTree(vertices[loose])
        starts = vertices[gaps[:, 0]]
        steps = vertices[gaps[:, 1]] - starts
        lengths = np.linalg.norm(steps, axis=1)
        for (first, last), start, step, length in zip(gaps, starts, steps, lengths):
            near = loose[tree.query_ball_point(start + step / 2, length / 2 - WELD / 2)]
            if len(near):
                along = (vertices[near] - start) @ step / length**2
                off = np.linalg.norm(vertices[near] - start - along[:, None] * step, axis=1)
                chain = [*near[off < WELD][np.argsort(along[off < WELD])], last]
                faces += [(first, *pair) for pair in zip(chain, chain[1:])]
    return np.array(faces, dtype=np.int64).reshape(-1, 3)


def _lids(vertices: Floats, gaps: Ints) -> tuple[Floats, Ints]:
    """A new vertex in the middle of each hole, and a face from it to each open edge."""
    hole = np.unique(linked_groups(len(vertices), gaps)[gaps[:, 0]], return_inverse=True)[1]
    sums = np.column_stack([np.bincount(hole, axis) for axis in vertices[gaps].mean(axis=1).T])
    return sums / np.bincount(hole)[:, None], np.column_stack([gaps, len(vertices) + hole])
