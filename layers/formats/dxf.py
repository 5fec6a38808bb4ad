"""Text DXF, in and out. GDAL is not used: it cannot open Vulcan's files."""

from __future__ import annotations

import io
import re
from array import array
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.geometry.meshes import Mesh
from ...core.language import tr
from ...core.monitor import Monitor
from .drawings import Damaged, Drawing, Line, check_count, coordinates, decoded, named_meshes

# Group codes. X, Y and Z are those of an entity's first corner, and the others follow on.
_NAME, _LAYER, _ELEVATION, _PAPER_SPACE, _FLAGS = 2, 8, 38, 67, 70
_X, _Y, _Z = 10, 20, 30
_NORMAL_X, _NORMAL_Y, _NORMAL_Z = 210, 220, 230
_GRID_ROWS, _GRID_COLUMNS, _FACE_LIST = 71, 72, 93
_FACE_CORNERS = range(71, 75)
# A layer is switched off if its colour is negative, and frozen by its first flag.
_COLOUR, _FROZEN = 62, 1
# The flags of a polyline.
_CLOSED, _IN_3D, _GRID, _CLOSED_ACROSS, _POLYFACE = 1, 8, 16, 32, 64
# The flags of a vertex.
_GRID_VERTEX, _FACE_RECORD, _SPLINE_FRAME = 64, 128, 16
# They hold no ground, so leaving them out needs no remark.
_LETTERING = (b"TEXT", b"MTEXT", b"ATTRIB", b"ATTDEF", b"DIMENSION", b"VIEWPORT", b"SEQEND")
_ESCAPE = re.compile(r"\\U\+([0-9A-Fa-f]{4})")
Point = tuple[float, float, float]


@dataclass(frozen=True)
class _Entity:
    kind: bytes
    tags: list[tuple[int, bytes]] = field(default_factory=list)
    last: dict[int, bytes] = field(default_factory=dict)

    def point(self, corner: int = 0) -> Point:
        x, y, z = self.last[_X + corner], self.last[_Y + corner], self.last.get(_Z + corner, 0)
        return float(x), float(y), float(z)

    def whole(self, code: int) -> int:
        return int(self.last.get(code, 0))

    def number(self, code: int, default: float = 0) -> float:
        return float(self.last.get(code, default))

    def all(self, code: int) -> list[float]:
        return [float(value) for own, value in self.tags if own == code]


class _Collector:
    """Polygons and lines, by layer."""

    def __init__(self) -> None:
        self.numbers, self.corners = array("d"), array("q")
        self.counts, self.parts = array("q"), array("q")
        self.layers: dict[bytes, int] = {}
        self.lines: list[Line] = []
        self.skipped: Counter[str] = Counter()

    def add_faces(self, entity: _Entity, points: list[Point], faces: list[list[int]]) -> None:
        start = len(self.numbers) // 3
        part = self.layers.setdefault(entity.last.get(_LAYER, b"0"), len(self.layers))
        for point in points:
            self.numbers.extend(point)
        for face in faces:
            if not all(0 <= corner < len(points) for corner in face):
                raise Damaged
            # A triangle is written as four corners, one of which repeats another.
            corners = list({points[corner]: start + corner for corner in face}.values())
            if len(corners) > 2:
                self.corners.extend(corners)
                self.counts.append(len(corners))
                self.parts.append(part)
        check_count(len(self.counts))

    def add_line(self, entity: _Entity, points: list[Point], is_flat: bool = False) -> None:
        """A flat line is drawn in its own plane, which may be the plan seen from below."""
        is_closed = entity.whole(_FLAGS) & _CLOSED
        vertices = coordinates(points + points[:1] if is_closed else points)
        if is_flat and any(abs(entity.number(code)) > 1e-9 for code in (_NORMAL_X, _NORMAL_Y)):
            self.skipped[decoded(entity.kind)] += 1
        elif points:
            side = np.sign(entity.number(_NORMAL_Z, 1)) if is_flat else 1
            name = _name(entity.last.get(_LAYER, b"0"))
            self.lines.append(Line(name, vertices * [side, 1, side]))


def read_dxf(raw: bytes, monitor: Monitor) -> Drawing:
    """Each layer is a part."""
    if raw.startswith(b"AutoCAD Binary DXF"):
        raise InputError(tr("It is a binary DXF. Save it as ASCII DXF."))
    found, entities = _Collector(), _entities(raw, monitor)
    unseen = set()
    for entity in entities:
        if entity.kind == b"LAYER":
            if entity.whole(_COLOUR) < 0 or entity.whole(_FLAGS) & _FROZEN:
                unseen.add(_name(entity.last.get(_NAME, b"0")).casefold())
        elif entity.kind == b"POLYLINE":
            _add_polyline(found, entity, list(takewhile(lambda e: e.kind != b"SEQEND", entities)))
        elif entity.kind in _LETTERING or entity.whole(_PAPER_SPACE):
            continue
        elif entity.kind == b"3DFACE":
            corners = 4 if _X + 3 in entity.last else 3
            points = [entity.point(corner) for corner in range(corners)]
            found.add_faces(entity, points, [list(range(len(points)))])
        elif entity.kind == b"MESH":
            found.add_faces(entity, *_mesh(entity))
        elif entity.kind == b"LWPOLYLINE":
            level = entity.number(_ELEVATION)
            points = [(x, y, level) for x, y in zip(entity.all(_X), entity.all(_Y))]
            found.add_line(entity, points, is_flat=True)
        elif entity.kind == b"LINE":
            found.add_line(entity, [entity.point(0), entity.point(1)])
        elif entity.kind == b"POINT":
            found.add_line(entity, [entity.point()])
        else:
            found.skipped[decoded(entity.kind)[:20]] += 1
    names, vertices = list(map(_name, found.layers)), coordinates(found.numbers)
    meshes = named_meshes(vertices, found.corners, found.counts, found.parts, names)
    used = {name.casefold(): name for name in [*(line.name for line in found.lines), *names]}
    hidden = [name for key, name in used.items() if key in unseen]
    return Drawing(meshes, found.lines, found.skipped, hidden=hidden)


def _name(layer: bytes) -> str:
    """Layer 0 is where things go that were given no name."""
    name = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), decoded(layer))
    return "" if name == "0" else name


def _entities(raw: bytes, monitor: Monitor) -> Iterator[_Entity]:
    """The table of layers, and then what is drawn."""
    lines = io.BytesIO(raw)
    entity = _Entity(b"")
    is_inside = False
    for number, (text, value) in enumerate(zip(lines, lines)):
        if not number % 500_000:
            monitor.check()
        code, value = int(text), value.strip()
        if code:
            entity.tags.append((code, value))
            entity.last[code] = value
            continue
        if is_inside or entity.kind == b"LAYER":
            yield entity
        if entity.kind == b"SECTION":
            is_inside = entity.last.get(_NAME) == b"ENTITIES"
        if is_inside and value == b"ENDSEC":
            return
        entity = _Entity(value)
    raise Damaged


def _add_polyline(found: _Collector, entity: _Entity, vertices: list[_Entity]) -> None:
    flags = entity.whole(_FLAGS)
    is_face = [v.whole(_FLAGS) & (_GRID_VERTEX | _FACE_RECORD) == _FACE_RECORD for v in vertices]
    points = [
        vertex.point()
        for vertex, is_record in zip(vertices, is_face)
        if not is_record and not vertex.whole(_FLAGS) & _SPLINE_FRAME
    ]
    if flags & _POLYFACE:
        faces = [
            [abs(vertex.whole(code)) - 1 for code in _FACE_CORNERS if vertex.whole(code)]
            for vertex, is_record in zip(vertices, is_face)
            if is_record
        ]
        found.add_faces(entity, points, faces)
    elif flags & _GRID:
        rows, columns = entity.whole(_GRID_ROWS), entity.whole(_GRID_COLUMNS)
        if rows * columns != len(points) or not points:
            raise Damaged
        found.add_faces(entity, points, _grid_faces(rows, columns, flags))
    elif flags & _IN_3D:
        found.add_line(entity, points)
    else:
        level = entity.number(_Z)
        found.add_line(entity, [(x, y, z or level) for x, y, z in points], is_flat=True)


def _grid_faces(rows: int, columns: int, flags: int) -> list[list[int]]:
    """A grid that is closed has faces from its last row, or column, back to its first."""
    around = ((0, 0), (0, 1), (1, 1), (1, 0))
    return [
        [(i + di) % rows * columns + (j + dj) % columns for di, dj in around]
        for i in range(rows if flags & _CLOSED else rows - 1)
        for j in range(columns if flags & _CLOSED_ACROSS else columns - 1)
    ]


def _mesh(entity: _Entity) -> tuple[list[Point], list[list[int]]]:
    """After the length of the list comes each face: its number of corners, and then those."""
    start = [code for code, _ in entity.tags].index(_FACE_LIST)
    length = int(entity.tags[start][1])
    listed = [int(value) for _, value in entity.tags[start + 1 :][:length]]
    faces, place = [], 0
    while place < len(listed):
        if listed[place] < 0:
            raise Damaged
        faces.append(listed[place + 1 : place + 1 + listed[place]])
        place += 1 + listed[place]
    return list(zip(entity.all(_X), entity.all(_Y), entity.all(_Z))), faces


def write_dxf(path: Path, meshes: Sequence[Mesh], colours: Sequence[int], monitor: Monitor) -> None:
    """Release 12, which every package reads: 3DFACEs, on a layer for each mesh."""
    names = [_layer_name(mesh.name) for mesh in meshes]
    corners = "".join(f"\n{axis}{corner}\n%.6f" for corner in range(4) for axis in (1, 2, 3))
    file: Any  # NumPy 2.2 declares that savetxt takes only binary files.
    with path.open("w", encoding="ascii") as file:
        file.write("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n")
        file.write(f"0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLAYER\n70\n{len(names)}\n")
        for name, colour in zip(names, colours):
            file.write(f"0\nLAYER\n2\n{name}\n70\n0\n62\n{colour}\n6\nCONTINUOUS\n")
        file.write("0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n")
        for number, (name, mesh) in enumerate(zip(names, meshes)):
            monitor.progress(number / len(meshes))
            faces = mesh.corners[:, [0, 1, 2, 2]].reshape(-1, 12)
            np.savetxt(file, faces, f"0\n3DFACE\n8\n{name}{corners}")
        file.write("0\nENDSEC\n0\nEOF\n")


def _layer_name(name: str) -> str:
    letters = re.sub(r"[^\w$+.-]", "_", name)
    return "".join(each if each.isascii() else f"\\U+{ord(each):04X}" for each in letters)
