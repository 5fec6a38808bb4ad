"""What the readers of other packages' files give, and the limits that they share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.errors import InputError
from ...core.geometry.meshes import Mesh, triangulated
from ...core.language import tr

LARGEST_FILE = 1_000_000_000
MOST_ROWS = 20_000_000
MOST_TRIANGLES = 5_000_000
# Rows times columns, of a table that is stored compressed or with its constants left out.
MOST_CELLS = 300_000_000
_MOST_CORNERS = 500
# No coordinate on Earth, in feet, is as large.
_FARTHEST = 1e9


class Damaged(ValueError):
    """The file contradicts itself, or stops short."""


@dataclass(frozen=True, eq=False)
class Line:
    """A string, a contour or, with one vertex, a point."""

    name: str
    vertices: Floats


@dataclass(frozen=True, eq=False)
class Drawing:
    """An unnamed mesh has an empty name. `skipped` counts what was not read, by kind. `hidden`
    names the parts that were read, though their own package would not show them.
    """

    meshes: list[Mesh]
    lines: list[Line] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)
    is_single_precision: bool = False
    hidden: list[str] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Columns:
    """A table whose columns are numeric arrays or lists of text. `rotation` is clockwise."""

    values: dict[str, Any]
    rotation: float | None = None
    is_tilted: bool = False
    is_single_precision: bool = False


def check_count(count: int, limit: int = MOST_TRIANGLES) -> None:
    if count < 0:
        raise Damaged
    if count > limit:
        raise InputError(
            tr(
                "It has more than the limit of {limit:,} triangles, vertices, rows or cells. "
                "Simplify it or split it, or export it again if it is damaged.",
                limit=limit,
            )
        )


def coordinates(values: Any) -> Floats:
    """Rows of X, Y, Z, from numbers or their text."""
    with np.errstate(invalid="ignore"):
        points = np.array(values, dtype=float).reshape(-1, 3)
    if not (np.abs(points) < _FARTHEST).all():
        raise Damaged
    return points


def decoded(raw: bytes) -> str:
    try:
        return raw.decode("utf-8").strip()
    except UnicodeDecodeError:
        return raw.decode("cp1252", "replace").strip()


def named_meshes(
    vertices: Floats, corners: Any, counts: Any, parts: Any, names: Sequence[str]
) -> list[Mesh]:
    """From polygons: all their `corners` in turn, how many each has, and the index of its name."""
    corners, counts = np.asarray(corners, dtype=np.int64), np.asarray(counts, dtype=np.int64)
    if not len(counts):
        return []
    if counts.min() < 3 or corners.min() < 0 or corners.max() >= len(vertices):
        raise Damaged
    if counts.max() > _MOST_CORNERS:
        raise InputError(
            tr("A face has over {limit} corners. Export it as triangles.", limit=_MOST_CORNERS)
        )
    check_count(int((counts - 2).sum()))
    triangles, polygon = triangulated(vertices, corners, counts)
    part: Ints = np.broadcast_to(parts, counts.shape)[polygon]
    order = np.argsort(part, kind="stable")
    used, starts = np.unique(part[order], return_index=True)
    return [
        Mesh(names[index], vertices, triangles).with_triangles(triangles[rows])
        for index, rows in zip(used, np.split(order, starts[1:]))
    ]


def triangle_meshes(
    vertices: Floats, triangles: Any, parts: Any = 0, names: Sequence[str] = ("",)
) -> list[Mesh]:
    corners = np.asarray(triangles, dtype=np.int64).ravel()
    return named_meshes(vertices, corners, np.full(len(corners) // 3, 3), parts, names)
