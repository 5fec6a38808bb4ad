"""STL, binary or text."""

from __future__ import annotations

import re

import numpy as np

from ...core.geometry.meshes import Mesh
from .drawings import Damaged, Drawing, check_count, coordinates, decoded

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
_HEADER = 84
_KEYWORD = re.compile(rb"^[ \t]*(solid|endsolid)\b(.*)", re.IGNORECASE | re.MULTILINE)
_VERTEX = re.compile(rb"vertex\s+(\S+)\s+(\S+)\s+(\S+)")


def read_stl(raw: bytes) -> Drawing:
    count = int.from_bytes(raw[_HEADER - 4 : _HEADER], "little")
    # A binary file may start with "solid" too, and may have a few bytes to spare.
    if count and 0 <= len(raw) - _HEADER - count * _FACET.itemsize < _FACET.itemsize:
        check_count(count)
        corners = coordinates(np.frombuffer(raw, _FACET, count, _HEADER)["corners"])
        return Drawing([Mesh.of_corners("", corners)], is_single_precision=True)
    return Drawing(_text_solids(raw))


def _text_solids(raw: bytes) -> list[Mesh]:
    marks, meshes = list(_KEYWORD.finditer(raw)), []
    if not marks or [m[1].lower() for m in marks] != [b"solid", b"endsolid"] * (len(marks) // 2):
        raise Damaged
    for start, end in zip(marks[::2], marks[1::2]):
        body = raw[start.end() : end.start()].lower()
        check_count(facets := body.count(b"endfacet"))
        corners = coordinates([float(cell) for row in _VERTEX.findall(body) for cell in row])
        if len(corners) != 3 * facets:
            raise Damaged
        if facets:
            meshes.append(Mesh.of_corners(decoded(start[2]), corners))
    return meshes
