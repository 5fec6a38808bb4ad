"""The columns whose names say that they hold a block's sizes or its volume."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.names import plain_name
from .headers import coordinate_columns

_AXES = ("x|east|easting|este|leste", "y|north|northing|norte", "z|rl|elev|elevation|cota")
_BLOCK = "((sub)?(block|blk|cell|bloco|bloque))?"
_SIZE = (
    "size|siz|inc|incr|increment|dim|dimension|length|len|width|height|extent|step|delta|"
    "tam|tamanho|tamano|dimensao|largo"
)
_VOLUMES = ("volume", f"{_BLOCK}(vol|volume|volumen){_BLOCK}")
_LENGTH_UNIT = re.compile(r"[\s_]*([(\[](m|ft|feet)[3³]?[)\]]|[\s_](m|ft|feet)[3³]?)\s*$", re.I)


def sizes_by_axis(names: Sequence[str]) -> dict[int, str]:
    """By the axis's number, from 0 for X. Any may be missing."""
    place, found = coordinate_columns(names), {}
    for number, (axis, words) in enumerate(zip("xyz", _AXES)):
        spelt_out = f"{_BLOCK}(({words}){_BLOCK}({_SIZE})|({_SIZE}){_BLOCK}({words})|d{axis})"
        # Micromine names a size after its coordinate.
        after_coordinate = f"_{place[axis]}" if axis in place else ""
        if name := _one_named(names, (f"{axis}inc", f"d{axis}", spelt_out)):
            found[number] = name
        elif after_coordinate and after_coordinate in names:
            found[number] = after_coordinate
    return found


def size_columns(names: Sequence[str]) -> list[str]:
    """Those for X, Y and Z, as far as they go."""
    found = sizes_by_axis(names)
    return [found[axis] for axis in range(next(n for n in range(4) if n not in found))]


def volume_column(names: Sequence[str]) -> str:
    return _one_named(names, _VOLUMES)


def may_be_a_grade(name: str) -> bool:
    """Datamine's ZINC is also a metal, and dY is dysprosium."""
    return _key(name) in ("zinc", "dy")


def _one_named(names: Sequence[str], patterns: Sequence[str]) -> str:
    """By the first pattern that any name fits. Empty if there is none, or a tie."""
    keys = {name: _key(name) for name in names}
    for pattern in patterns:
        if found := [name for name, key in keys.items() if re.fullmatch(pattern, key)]:
            return found[0] if len(found) == 1 else ""
    return ""


def _key(name: str) -> str:
    """Brackets may hold the axis, as in size(X). A grade keeps its unit, and fits no size."""
    return plain_name(_LENGTH_UNIT.sub("", name).replace("%", "pct"))
