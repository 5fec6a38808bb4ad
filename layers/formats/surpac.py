"""Surpac strings (.str) and triangulations (.dtm), text or binary. Northing comes first."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ...core.arrays import Floats, Ints
from .drawings import (
    MOST_TRIANGLES,
    Columns,
    Damaged,
    Drawing,
    Line,
    check_count,
    coordinates,
    decoded,
    triangle_meshes,
)

_BINARY = bytes(5)
_STRING_HEADER_LINES, _DTM_HEADER_LINES = 2, 1
_MOST_DESCRIPTIONS = 1000
_POINT, _WHOLE, _TRIANGLE = struct.Struct(">i3d"), struct.Struct(">i"), struct.Struct(">7i")
_END_KIND, _OBJECT_KIND, _TRISOLATION_KIND, _TRIANGLE_KIND = -1, 1, 2, 3
# A triangle's object, and its three vertices.
Face = tuple[int, int, int, int]


@dataclass(frozen=True, eq=False)
class _Strings:
    """Every record up to END. Those of string 0 part the segments, and count as vertices."""

    numbers: Ints
    xyz: Floats
    texts: list[str]


def read_strings(raw: bytes) -> Drawing:
    strings = _string_file(raw)
    lines = []
    start = 0
    for number, run in groupby(strings.numbers.tolist()):
        end = start + len(list(run))
        if number != 0:
            lines.append(Line(str(number), strings.xyz[start:end]))
        start = end
    return Drawing([], lines)


def read_string_table(raw: bytes) -> Columns:
    strings = _string_file(raw)
    rows = np.flatnonzero(strings.numbers)
    described = [strings.texts[row].rstrip(", ").split(",") for row in rows]
    width = max((len(cells) for cells in described if cells != [""]), default=0)
    check_count(width, _MOST_DESCRIPTIONS)
    return Columns(
        {
            "string": strings.numbers[rows],
            "segment": np.cumsum(strings.numbers == 0)[rows] + 1,
            **dict(zip("XYZ", strings.xyz[rows].T)),
            **{
                f"D{place + 1}": ["".join(cells[place : place + 1]).strip() for cells in described]
                for place in range(width)
            },
        }
    )


def string_file_of(triangulation: bytes) -> str:
    return decoded(triangulation[:1000].split(b",")[0])


def read_triangulation(raw: bytes, strings: bytes) -> Drawing:
    """Each object is a part."""
    body = _body(raw, _DTM_HEADER_LINES)
    # The points that it starts with only trace its outline.
    rest = _strings(body)[1]
    read_faces = _binary_faces if body.startswith(_BINARY) else _text_faces
    faces = np.array(list(read_faces(rest)), dtype=np.int64).reshape(-1, 4)
    own = _string_file(strings)
    # A separator is no vertex, so these are not the strings that were triangulated.
    if not own.numbers[faces[:, 1:] - 1].all():
        raise Damaged
    objects, parts = np.unique(faces[:, 0], return_inverse=True)
    names = [str(number) if len(objects) > 1 else "" for number in objects]
    return Drawing(triangle_meshes(own.xyz, faces[:, 1:] - 1, parts, names))


def _string_file(raw: bytes) -> _Strings:
    return _strings(_body(raw, _STRING_HEADER_LINES))[0]


def _body(raw: bytes, header_lines: int) -> bytes:
    return raw.split(b"\n", header_lines)[header_lines]


def _strings(body: bytes) -> tuple[_Strings, bytes]:
    """The points, and what follows their END."""
    records = _binary_points(body) if body.startswith(_BINARY) else _text_points(body)
    numbers: list[int] = []
    places: list[tuple[float, float, float]] = []
    texts: list[str] = []
    for (number, north, east, up), text, end in records:
        if number == 0 and text.strip(b", \r").upper() == b"END":
            strings = _Strings(np.array(numbers, dtype=np.int64), coordinates(places), texts)
            return strings, body[end:]
        numbers.append(number)
        places.append((east, north, up))
        texts.append(decoded(text))
        check_count(len(numbers), MOST_TRIANGLES)
    raise Damaged


def _binary_points(body: bytes) -> Iterator[tuple[tuple[int, float, float, float], bytes, int]]:
    place = len(_BINARY)
    while place < len(body):
        end = body.index(b"\0", place + _POINT.size)
        yield _POINT.unpack_from(body, place), body[place + _POINT.size : end], end + 1
        place = end + 1


def _text_points(body: bytes) -> Iterator[tuple[tuple[int, float, float, float], bytes, int]]:
    place = 0
    for line in body.splitlines(keepends=True):
        place += len(line)
        if line.lstrip().upper().startswith(b"OBJECT"):
            yield (0, 0, 0, 0), b"END", place - len(line)
        elif line.strip(b", \t\r\n"):
            number, north, east, up, *text = line.strip().split(b",", 4)
            yield (int(number), float(north), float(east), float(up)), b"".join(text), place


def _text_faces(rest: bytes) -> Iterator[Face]:
    part = 1
    for count, line in enumerate(rest.upper().splitlines()):
        check_count(count, 2 * MOST_TRIANGLES)
        key, *cells = (cell.strip() for cell in line.split(b","))
        if key == b"END":
            return
        if key == b"OBJECT":
            part = int(cells[0])
        elif key not in (b"", b"TRISOLATION"):
            yield part, int(cells[0]), int(cells[1]), int(cells[2])
    raise Damaged


def _binary_faces(rest: bytes) -> Iterator[Face]:
    place, part = 0, 1
    while (kind := _WHOLE.unpack_from(rest, place)[0]) != _END_KIND:
        if kind not in (_OBJECT_KIND, _TRISOLATION_KIND, _TRIANGLE_KIND):
            raise Damaged
        layout = _TRIANGLE if kind == _TRIANGLE_KIND else _WHOLE
        number, *corners = layout.unpack_from(rest, place + _WHOLE.size)
        place = rest.index(b"\0", place + _WHOLE.size + layout.size) + 1
        if kind == _OBJECT_KIND:
            part = number
        elif kind == _TRIANGLE_KIND:
            yield part, corners[0], corners[1], corners[2]
