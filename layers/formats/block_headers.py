"""The headers that Vulcan, Leapfrog and Micromine write on a block model's CSV file."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import NUMBER, format_size
from ..reading.sheet import VULCAN_ROW, Sheet, numbers_in

_MICROMINE_TYPE = re.compile(
    r"[cnrfls]|char(acter)?|numeric|real|float|double|long|short|int(eger)?|string|text",
    re.IGNORECASE,
)
# Where a block's coordinates lie, in half blocks from its centre.
_POSITIONS = {-1: r"(bottom|lower)\W*left.*", 0: r"cent(re|er|roid).*", 1: r"(top|upper)\W*right.*"}


@dataclass(frozen=True)
class BlockHeader:
    """`size` is as it would be typed, and `rotation` clockwise. `defaults` are the missing codes,
    by column. `corner` is -1 if the coordinates are the lowest corner, and 1 if the highest.
    """

    size: str = ""
    rotation: float | None = None
    defaults: dict[str, float] = field(default_factory=dict)
    corner: int = 0


def split_header(sheet: Sheet, path: Path) -> tuple[Sheet, BlockHeader]:
    """The sheet with the header's extra rows set aside, and what those say."""
    rows = sheet.rows
    head = rows[:30]
    if any(VULCAN_ROW.fullmatch(cell) for row in head for cell in row):
        return sheet, _vulcan(head)
    is_typed = (
        len(rows) > 3
        and len(rows[1]) > 2
        and all(_MICROMINE_TYPE.fullmatch(c.strip()) for c in rows[1] if c)
    )
    if is_typed and numbers_in(rows[2][:6]) == 6 and len(_filled(rows[2])) == 7:
        return _micromine(sheet, path.name)
    lines = [sheet.delimiter.join(row) for row in rows[:100] if row and row[0].startswith("#")]
    beside = path.with_name(f"{path.name}.txt")
    if not lines and beside.is_file():
        with beside.open(encoding="utf-8", errors="replace") as file:
            lines = file.read(20_000).splitlines()
    return sheet, _leapfrog(lines, path.name)


def _filled(row: list[str]) -> list[str]:
    return [cell.strip() for cell in row if cell.strip()]


def _number(text: str) -> float:
    return float(text.replace(",", ".")) if re.fullmatch(NUMBER, text.strip()) else np.nan


def _vulcan(rows: list[list[str]]) -> BlockHeader:
    words = [next((c.lower() for c in row if VULCAN_ROW.fullmatch(c)), "") for row in rows]
    above = rows[: next(place for place, word in enumerate(words) if word)]
    names = max(above, key=lambda row: len(_filled(row)), default=[])
    listed = next((row for row, word in zip(rows, words) if "default" in word), [])
    # A default of zero, or a usual density, is a real value.
    codes = {name.strip(): _number(cell) for name, cell in zip(names, listed)}
    return BlockHeader(defaults={name: code for name, code in codes.items() if code < 0})


def _micromine(sheet: Sheet, title: str) -> tuple[Sheet, BlockHeader]:
    *numbers, position = _filled(sheet.rows[2])
    corner = next(
        (k for k, word in _POSITIONS.items() if re.fullmatch(word, position, re.IGNORECASE)), None
    )
    if corner is None:
        raise InputError(
            tr(
                "{table}: the block position “{word}” is not understood. Export the model from "
                "Micromine with the block origin at the centre, or write Centre there.",
                table=title,
                word=position,
            )
        )
    size = [_number(text) for text in numbers[1::2]]
    after = _filled(sheet.rows[3])
    # A rotation is a row of six numbers. With six columns, so may the first block be.
    is_turn = len(after) == 6 == numbers_in(after) and (
        len(sheet.rows[0]) != 6 or _number(after[1]) == _number(after[2]) == 0
    )
    is_turn = is_turn and max(abs(_number(angle)) for angle in after[:3]) <= 360
    if is_turn:
        about_z, about_x, about_y = map(_number, after[:3])
        _refuse_tilt(title, {"X": about_x, "Y": about_y})
        if about_z and corner:
            raise InputError(
                tr(
                    "{table} is rotated, and gives the blocks' corners. Export it with the block "
                    "origin at the centre.",
                    table=title,
                )
            )
    # The sense of Micromine's angle is not published, so the centroids are left to show it.
    header = BlockHeader(format_size(size), None if is_turn else 0.0, corner=corner)
    return replace(sheet, has_header_first=True, skipped=3 if is_turn else 2), header


def _leapfrog(lines: list[str], title: str) -> BlockHeader:
    facts = {}
    for line in lines:
        key, _, text = line.lstrip("# ").partition(":")
        facts[key.strip().lower()] = [
            float(n) for n in re.findall(r"-?\d+(?:\.\d+)?", text.split("(")[0])
        ]
    size = facts.get("parent block size") or facts.get("block size") or []
    if len(size) != 3:
        return BlockHeader()
    _refuse_tilt(title, {angle: sum(facts.get(angle, [])[:1]) for angle in ("dip", "pitch")})
    return BlockHeader(format_size(size), next(iter(facts.get("azimuth", [])), None))


def _refuse_tilt(title: str, angles: dict[str, float]) -> None:
    if tilted := [f"{name} = {angle:g}°" for name, angle in angles.items() if angle % 360]:
        raise InputError(
            tr(
                "{table} is a tilted block model ({angles}), and OreRisk takes only upright "
                "blocks. Export it on a grid that is turned about the vertical alone.",
                table=title,
                angles="; ".join(tilted),
            )
        )
