"""Datamine .dm tables, in single or extended precision, and wireframes made of two of them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_number
from .drawings import (
    MOST_CELLS,
    MOST_ROWS,
    Columns,
    Damaged,
    Drawing,
    check_count,
    coordinates,
    decoded,
    triangle_meshes,
)

# Lengths in words: of a page, of the part of it that holds rows, and of a field's entry.
_PAGE, _PAGE_DATA, _ENTRY = 512, 508, 7
# Places in the first page, in words from 0: of its three counts, and of the first entry.
_COUNTS, _ENTRIES = 25, 28
_MOST_ENTRIES = 68
# Absent is -1e30, "top" 1e30 and a trace 1e-30.
_ABSENT, _TRACE = 9e29, 2e-30
# What names a wireframe's parts, in order of preference.
_PART_FIELDS = ("ZONE", "DOMAIN", "NAME", "ROCK", "GROUP")


@dataclass(frozen=True)
class _Entry:
    """A number, or four characters of a text. At `position` 0, every row has the `default`."""

    name: str
    is_text: bool
    position: int
    part: int
    default: bytes


def read_table(raw: bytes) -> Columns:
    word = _word_size(raw)
    entries, last_page, on_last = _header(raw, word)
    length = max(entry.position for entry in entries)
    per_page = _PAGE_DATA // max(length, 1)
    count = max((last_page - 2) * per_page + on_last, 0)
    if not 0 < length <= _PAGE_DATA or on_last > per_page:
        raise Damaged
    check_count(count, MOST_ROWS)
    check_count(count * len(entries), MOST_CELLS)
    if count and len(raw) < ((last_page - 1) * _PAGE + on_last * length) * word:
        raise Damaged
    pages = np.frombuffer(raw.ljust(last_page * _PAGE * word), f"V{word}", last_page * _PAGE)
    records = pages.reshape(-1, _PAGE)[1:, : per_page * length].reshape(-1, length)[:count]
    fields: dict[str, list[_Entry]] = {}
    for entry in entries:
        fields.setdefault(entry.name, []).append(entry)
    values = {name: _column(records, parts, word) for name, parts in fields.items()}
    _refuse_rotated(values)
    rotation = 0.0 if "XINC" in values else None
    return Columns(values, rotation, is_single_precision=word == 4)


def read_wireframe(points_file: bytes, triangles_file: bytes) -> Drawing:
    points, triangles = read_table(points_file), read_table(triangles_file).values
    if not ({"PID", "XP", "YP", "ZP"} <= set(points.values) and "PID1" in triangles):
        raise InputError(
            tr(
                "A wireframe needs PID, XP, YP and ZP in its pt file, and PID1 to PID3 in its tr "
                "file."
            )
        )
    vertices = coordinates(np.column_stack([points.values[f"{axis}P"] for axis in "XYZ"]))
    numbers = np.asarray(points.values["PID"], dtype=float)
    wanted = np.column_stack([triangles[f"PID{corner}"] for corner in "123"]).astype(float)
    order = np.argsort(numbers)
    corners = order[np.searchsorted(numbers[order], wanted)]
    if (numbers[corners] != wanted).any() or (np.diff(numbers[order]) == 0).any():
        raise Damaged
    names: np.ndarray = np.array([""])
    parts: np.ndarray = np.zeros(len(corners), dtype=int)
    for column in (triangles[name] for name in _PART_FIELDS if name in triangles):
        is_text = isinstance(column, list)
        labels = column if is_text else [format_number(v) if v == v else "" for v in column]
        if len(set(labels)) > 1 or (is_text and any(labels)):
            names, parts = np.unique(labels, return_inverse=True)
            break
    meshes = triangle_meshes(vertices, corners, parts, list(map(str, names)))
    return Drawing(meshes, is_single_precision=points.is_single_precision)


def _word_size(raw: bytes) -> int:
    for word in (8, 4):
        if len(raw) >= _PAGE * word:
            count = float(np.frombuffer(raw, f"<f{word}", 1, _COUNTS * word)[0])
            if count.is_integer() and count > 0 and raw[(_ENTRIES + 2) * word] in b"NA":
                return word
    raise Damaged


def _header(raw: bytes, word: int) -> tuple[list[_Entry], int, int]:
    def whole(place: int) -> int:
        value = float(np.frombuffer(raw, f"<f{word}", 1, place * word)[0])
        if not value.is_integer() or value < 0:
            raise Damaged
        return int(value)

    if whole(_COUNTS) > _MOST_ENTRIES:
        raise InputError(
            tr(
                "It has over {limit} fields, and the layout of such files is not known. Export "
                "fewer fields, or export it as CSV.",
                limit=_MOST_ENTRIES,
            )
        )
    entries = []
    for start in range(_ENTRIES, _ENTRIES + whole(_COUNTS) * _ENTRY, _ENTRY):
        own = raw[start * word : (start + _ENTRY) * word]
        name, kind = own[:4] + own[word : word + 4], own[2 * word : 2 * word + 1]
        if word == 8 and own[20:24] == b"LONG":
            name += own[4:8] + own[12:16] + own[40:48]
        if kind not in (b"N", b"A"):
            raise Damaged
        position, part = whole(start + 3), whole(start + 4)
        entries.append(_Entry(_text(name), kind == b"A", position, part, own[-word:]))
    return entries, whole(_COUNTS + 1), whole(_COUNTS + 2)


def _text(raw: bytes) -> str:
    return decoded(raw.replace(b"\0", b" "))


def _column(records: Any, parts: list[_Entry], word: int) -> Floats | list[str]:
    stored = [
        records[:, part.position - 1].tobytes() if part.position else part.default * len(records)
        for part in sorted(parts, key=lambda each: each.part)
    ]
    if parts[0].is_text:
        letters = np.hstack([np.frombuffer(s, np.uint8).reshape(-1, word)[:, :4] for s in stored])
        kinds, kind = np.unique(letters.copy().view(f"S{4 * len(parts)}"), return_inverse=True)
        return np.array([_text(each) for each in kinds], dtype=object)[kind.ravel()].tolist()
    with np.errstate(invalid="ignore"):
        values = np.frombuffer(stored[0], f"<f{word}").astype(float)
    values[values < -_ABSENT] = np.nan
    values[np.abs(values) < _TRACE] = 0
    return values


def _refuse_rotated(values: dict[str, Any]) -> None:
    angles = (np.asarray(values.get(f"ANGLE{axis}", 0), dtype=float) for axis in "123")
    shifts = (np.asarray(values.get(f"{axis}0", 0), dtype=float) for axis in "XYZ")
    is_framed = "XC" in values and "ANGLE1" in values
    if is_framed and any(np.nan_to_num(each).any() for each in (*angles, *shifts)):
        raise InputError(
            tr(
                "It is a rotated Datamine model, whose centres are not world coordinates. Export "
                "it as CSV with the centres in world coordinates."
            )
        )
