"""Reads Open Mining Format 1: a header, zlib arrays, and JSON that points into them."""

from __future__ import annotations

import json
import struct
import zlib
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from .drawings import (
    MOST_CELLS,
    MOST_ROWS,
    MOST_TRIANGLES,
    Columns,
    Damaged,
    Drawing,
    Line,
    check_count,
    coordinates,
    triangle_meshes,
)

MAGIC, VERSION = b"\x84\x83\x82\x81", b"OMF-v0.9.0"
HEADER = struct.Struct("<4s32s16sQ")
# Where each kind of table keeps its data.
_LOCATIONS = {"VolumeElement": "cells", "PointSetElement": "vertices", "LineSetElement": "segments"}
_PIECE = 2**24
# Even the nodes of a regular grid do not pack as tightly. A run of zeros packs 1000 times.
_MOST_EXPANSION = 400
Node = dict[str, Any]


class _File:
    def __init__(self, raw: bytes, monitor: Monitor) -> None:
        if raw.startswith(b"PK") or raw[4:10] == b"OMF-v2":
            raise InputError(tr("It is OMF 2, which OreRisk cannot read. Export it as OMF 1."))
        magic, version, _, start = HEADER.unpack_from(raw)
        if magic != MAGIC or not version.startswith(VERSION):
            raise Damaged
        self._raw, self._monitor = memoryview(raw), monitor
        self.nodes: dict[str, Node] = json.loads(raw[start:])
        (project,) = (node for node in self.nodes.values() if node["__class__"] == "Project")
        self.elements = [self.nodes[key] for key in project["elements"]]
        self._origin = coordinates(project.get("origin") or [0, 0, 0])[0]
        self._unpacked = 0

    def geometry(self, element: Node) -> tuple[Node, Floats]:
        geometry = self.nodes[element["geometry"]]
        return geometry, self._origin + coordinates(geometry.get("origin") or [0, 0, 0])[0]

    def shape(self, key: str, width: int, most: int) -> Floats:
        """Vertices, or the indices that join them, of which there may be `most` rows."""
        packed = min(self.nodes[key]["array"]["length"], len(self._raw))
        values = self.numbers(key, min(most * width, max(packed * _MOST_EXPANSION // 8, 10**5)))
        return values.reshape(-1, width)

    def numbers(self, key: str, most: int) -> Floats:
        """Unpacked a piece at a time, and no further than `most` numbers."""
        place = self.nodes[key]["array"]
        stream = zlib.decompressobj()
        unpacked = bytearray()
        if place["dtype"] not in ("<f8", "<i8") or place["start"] < HEADER.size:
            raise Damaged
        left: Any = self._raw[place["start"] :][: place["length"]]
        while not stream.eof:
            self._monitor.check()
            if not (piece := stream.decompress(left, min(_PIECE, 8 * most + 8))) and not stream.eof:
                raise Damaged
            unpacked += piece
            left = stream.unconsumed_tail
            if len(unpacked) > 8 * most:
                raise InputError(
                    tr(
                        "One of its arrays expands to more than the {limit:,} numbers that it may "
                        "hold. Export it again, or split it.",
                        limit=most,
                    )
                )
        # Many elements could all point to one large array.
        self._unpacked += len(unpacked) // 8
        check_count(self._unpacked, MOST_CELLS)
        return np.frombuffer(unpacked, place["dtype"])


def read_drawing(raw: bytes, monitor: Monitor) -> Drawing:
    """Each element is a part."""
    file = _File(raw, monitor)
    found = Drawing(meshes=[])
    for element in file.elements:
        geometry, origin = file.geometry(element)
        name = str(element.get("name", ""))
        if geometry["__class__"] == "SurfaceGridGeometry":
            found.skipped[tr("grid surface “{name}”", name=name)] += 1
        elif "vertices" in geometry:
            vertices = coordinates(file.shape(geometry["vertices"], 3, 3 * MOST_TRIANGLES) + origin)
            if "triangles" in geometry:
                triangles = _indices(file.shape(geometry["triangles"], 3, MOST_TRIANGLES))
                found.meshes.extend(triangle_meshes(vertices, triangles, 0, [name]))
                check_count(sum(map(len, found.meshes)))
            elif "segments" in geometry:
                segments = _indices(file.shape(geometry["segments"], 2, MOST_TRIANGLES))
                found.lines.extend(Line(name, ends) for ends in vertices[segments])
            else:
                found.lines.extend(Line(name, point[None]) for point in vertices)
    return found


def read_table(raw: bytes, wanted: str | None, monitor: Monitor) -> Columns:
    """A block model, a set of points, or the middles of line segments."""
    file = _File(raw, monitor)
    element = _chosen([e for e in file.elements if e["__class__"] in _LOCATIONS], wanted)
    geometry, origin = file.geometry(element)
    location = _LOCATIONS[element["__class__"]]
    every = [file.nodes[key] for key in element.get("data", [])]
    if location == "cells":
        widths = [np.array(geometry[f"tensor_{axis}"], dtype=float) for axis in "uvw"]
        count = len(widths[0]) * len(widths[1]) * len(widths[2])
    else:
        points = coordinates(file.shape(geometry["vertices"], 3, MOST_ROWS) + origin)
        if location == "segments":
            points = points[_indices(file.shape(geometry["segments"], 2, MOST_ROWS))].mean(axis=1)
        count = len(points)
    check_count(count, MOST_ROWS)
    check_count(count * (len(every) + 6), MOST_CELLS)
    data = _data(file, every, location, count, monitor)
    if location != "cells":
        return Columns({**dict(zip("XYZ", points.T)), **data})
    return _blocks(geometry, origin, widths, data, monitor)


def _data(
    file: _File, items: list[Node], location: str, count: int, monitor: Monitor
) -> dict[str, Any]:
    """The columns, under names that clash neither with each other nor with places and sizes."""
    data: dict[str, Any] = {}
    for item in items:
        name = str(item.get("name") or "value")
        column = _column(file, item, count) if item["location"] == location else None
        if column is None:
            monitor.warn(
                tr("“{name}” is not a number or a code for each row, and was not read.", name=name)
            )
        else:
            taken = {each.casefold() for each in (*data, "x", "y", "z", "dx", "dy", "dz")}
            names = (name, *(f"{name}_{number}" for number in range(2, len(taken) + 2)))
            data[next(each for each in names if each.casefold() not in taken)] = column
    return data


def _indices(values: Floats) -> Floats:
    if values.dtype.kind != "i" or (values < 0).any():
        raise Damaged
    return values


def _chosen(elements: list[Node], wanted: str | None) -> Node:
    names = [str(element.get("name", "")) for element in elements]
    found = [e for e, n in zip(elements, names) if not wanted or n.casefold() == wanted.casefold()]
    if not elements:
        raise InputError(tr("It holds no block model, points or lines. Export one of those."))
    if len(found) != 1:
        raise InputError(
            tr(
                "Its tables are: {names}. Name one of them in Import table, as the sheet.",
                names="; ".join(f"“{name}”" for name in names),
            )
        )
    return found[0]


def _column(file: _File, item: Node, count: int) -> Floats | list[str] | None:
    kind = item["__class__"]
    column: Any = None
    if kind in ("StringData", "DateTimeData"):
        column = [str(cell or "") for cell in file.nodes[item["array"]]["array"]]
    elif kind in ("ScalarData", "MappedData"):
        column = file.numbers(item["array"], count)
    if column is not None and len(column) != count:
        raise Damaged
    legends = [file.nodes[key]["values"] for key in item.get("legends", [])]
    for key in legends:
        if file.nodes[key]["__class__"] == "StringArray":
            names = np.array([*map(str, file.nodes[key]["array"]), ""], dtype=object)
            return names[_indices(np.add(column, 1)) - 1].tolist()
    for key in legends:
        if file.nodes[key]["__class__"] == "ScalarArray":
            return np.append(file.numbers(key, MOST_ROWS), np.nan)[_indices(np.add(column, 1)) - 1]
    return np.where(np.less(column, 0), np.nan, column) if kind == "MappedData" else column


def _blocks(
    geometry: Node, origin: Floats, widths: list[Floats], data: dict[str, Any], monitor: Monitor
) -> Columns:
    """W runs fastest, and U slowest. A cell with no value at all is no block."""
    axes = coordinates([geometry.get(f"axis_{a}", usual) for a, usual in zip("uvw", np.eye(3))])
    is_sound = all(w.ndim == 1 and ((w > 0) & (w < 1e7)).all() for w in widths)
    if not is_sound or not np.allclose(axes @ axes.T, np.eye(3), atol=1e-4):
        raise Damaged
    shape = tuple(map(len, widths))
    is_block = np.full(shape, not data).ravel()
    for column in data.values():
        is_block |= np.array(column, dtype=bool) if isinstance(column, list) else ~np.isnan(column)
    rows = np.flatnonzero(is_block)
    if empty := len(is_block) - len(rows):
        monitor.note(
            tr("Cells with no value in any field, which are not blocks: {count}.", count=empty)
        )
    cells = np.unravel_index(rows, shape)
    local = np.column_stack([(np.cumsum(w) - w / 2)[cell] for w, cell in zip(widths, cells)])
    sizes = [width[cell] for width, cell in zip(widths, cells)]
    kept = {
        name: [column[row] for row in rows] if isinstance(column, list) else column[rows]
        for name, column in data.items()
    }
    centres = dict(zip("XYZ", (origin + local @ axes).T))
    upright = int(np.abs(axes[:, 2]).argmax())
    if np.abs(axes[upright, :2]).max() > 1e-6:
        return Columns({**centres, **dict(zip(("du", "dv", "dw"), sizes)), **kept}, is_tilted=True)
    east, north = (axis for axis in range(3) if axis != upright)
    rotation = round(float(np.degrees(np.arctan2(-axes[east, 1], axes[east, 0]))), 9) + 0.0
    own = {"dx": sizes[east], "dy": sizes[north], "dz": sizes[upright]}
    return Columns({**centres, **own, **kept}, rotation)
