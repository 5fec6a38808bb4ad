"""PLY, text or binary."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.monitor import Monitor
from .drawings import (
    MOST_TRIANGLES,
    Damaged,
    Drawing,
    Line,
    check_count,
    coordinates,
    named_meshes,
)

_TYPES = {
    **{"char": "i1", "uchar": "u1", "short": "i2", "ushort": "u2", "int": "i4", "uint": "u4"},
    **{"float": "f4", "double": "f8", "float32": "f4", "float64": "f8"},
    **{f"{u}int{bits}": f"{u or 'i'}{bits // 8}" for u in ("", "u") for bits in (8, 16, 32, 64)},
}
_ORDERS = {"ascii": "", "binary_little_endian": "<", "binary_big_endian": ">"}


@dataclass(frozen=True)
class _Property:
    name: str
    kind: str
    count_kind: str = ""  # for a list


@dataclass(frozen=True)
class _Element:
    name: str
    count: int
    properties: list[_Property] = field(default_factory=list)


def read_ply(raw: bytes, monitor: Monitor) -> Drawing:
    end = re.search(rb"^end_header[ \t\r]*\n", raw[:100_000], re.MULTILINE)
    if not raw.startswith(b"ply") or end is None:
        raise Damaged
    order, elements = _header(raw[: end.start()].decode("latin-1"))
    body = raw[end.end() :]
    place = 0
    found = {}
    if not order:
        # As doubles, text is read just as binary is.
        body = np.array([float(word) for word in body.split()]).tobytes()
    for element in elements:
        found[element.name], place = _rows(body, place, element, order, monitor)
    if body[place:].strip(b"\r\n" if order else b""):
        raise Damaged
    vertices = coordinates(np.column_stack([found["vertex"][axis][0] for axis in "xyz"]))
    faces = found.get("face", {"vertex_index": ([], [])})
    corners, counts = faces.get("vertex_indices") or faces["vertex_index"]
    if np.any(np.floor(corners) != corners) or np.any(np.abs(corners) > len(vertices)):
        raise Damaged
    meshes = named_meshes(vertices, corners, counts, 0, [""])
    kinds = {p.kind for e in elements for p in e.properties if p.name == "y"}
    points = [] if meshes else [Line("", vertex[None]) for vertex in vertices]
    return Drawing(meshes, points, is_single_precision=bool(order) and "f4" in kinds)


def _header(text: str) -> tuple[str, list[_Element]]:
    order, elements = None, []
    for key, *words in filter(None, map(str.split, text.splitlines())):
        if key == "format":
            order = _ORDERS[words[0]]
        elif key == "element":
            elements.append(_Element(words[0], int(words[1])))
            check_count(
                elements[-1].count, 3 * MOST_TRIANGLES if words[0] == "vertex" else MOST_TRIANGLES
            )
        elif key == "property":
            count_kind = _TYPES[words[1]] if words[0] == "list" else ""
            elements[-1].properties.append(_Property(words[-1], _TYPES[words[-2]], count_kind))
    if order is None:
        raise Damaged
    return order, elements


def _rows(
    body: bytes, place: int, element: _Element, order: str, monitor: Monitor
) -> tuple[dict[str, tuple[Any, Any]], int]:
    """Each property's values and how many each row has, and where the next element starts.

    Rows are taken in runs whose lists are as long as those of the run's first row.
    """
    values: list[list[Any]] = [[np.empty(0)] for _ in element.properties]
    counts: list[list[Any]] = [[np.empty(0, dtype=int)] for _ in element.properties]
    left = element.count if element.properties else 0
    tried = element.count
    while left:
        monitor.check()
        layout = _layout(body, place, element, order)
        fitting = min(left, tried, (len(body) - place) // layout.itemsize)
        if not fitting:
            raise Damaged
        rows = np.frombuffer(body, layout, fitting, place)
        for name in (name for name in layout.names or () if name.startswith("count")):
            rows = rows[: np.append(rows[name] != rows[name][0], True).argmax()]
        for index in range(len(element.properties)):
            column = rows[f"values {index}"]
            values[index].append(column.ravel())
            counts[index].append(np.full(len(rows), column.shape[1]))
        left -= len(rows)
        place += rows.nbytes
        tried = 2 * len(rows)
    with np.errstate(invalid="ignore"):
        joined = [(np.concatenate(v), np.concatenate(c)) for v, c in zip(values, counts)]
    return {each.name: both for each, both in zip(element.properties, joined)}, place


def _layout(body: bytes, place: int, element: _Element, order: str) -> Any:
    fields: list[Any] = []
    for index, each in enumerate(element.properties):
        length = 1
        if each.count_kind:
            kind = order + each.count_kind if order else "f8"
            length = int(np.frombuffer(body, kind, 1, place + np.dtype(fields).itemsize)[0])
            fields.append((f"count {index}", kind))
        if not 0 <= length <= len(body):
            raise Damaged
        fields.append((f"values {index}", order + each.kind if order else "f8", (length,)))
    return np.dtype(fields)
