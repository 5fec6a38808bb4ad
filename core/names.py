"""Column names and rock codes, as people spell them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from typing import Any


def tidy(cell: Any) -> str:
    """A cell as text, with no padding. A whole number has no decimals, however it was stored."""
    if isinstance(cell, str):
        if not cell.isascii():
            cell = unicodedata.normalize("NFC", cell).replace("\u200b", "")
        return " ".join(cell.split())
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return ""
    return str(int(cell)) if isinstance(cell, (float, bool)) and cell % 1 == 0 else str(cell)


def code_key(text: str) -> str:
    """What two spellings of one rock code share: `Hem`, `HEM `; `1`, `01`, `1.0`."""
    whole = re.fullmatch(r"(-?\d+)([.,]0*)?", text)
    if whole:
        return str(int(whole.group(1)))
    return unicodedata.normalize("NFKC", text).casefold().rstrip(".")


def plain_name(name: str) -> str:
    """Lower case, with no accents, spaces or punctuation."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    return "".join(character for character in letters if character.isalnum())


def without_unit(name: str) -> str:
    return plain_name(
        re.sub(r"[(\[].*?[)\]]|\s(in|em|en)\s.*|[_ ](m|ft|feet|deg)$", "", name, flags=re.I)
    )


def matching(wanted: str, names: Sequence[str]) -> list[str]:
    """The columns that a typed name may mean, by the strictest test that finds any."""
    key = plain_name(wanted) or None
    tests = (
        lambda name: name == wanted,
        lambda name: name.casefold() == wanted.strip().casefold(),
        lambda name: plain_name(name) == key,
        lambda name: without_unit(name) == key,
        lambda name: plain_name(re.split(r"[\s,]+", name)[0]) == key,
    )
    return next((found for test in tests if (found := [n for n in names if test(n)])), [])


def columns_meant(typed: str, names: Sequence[str]) -> list[str]:
    """An element's symbol also finds its column with a unit, as Cu does Cu_pct."""
    start = f"{typed.casefold()}_"
    return matching(typed, names) or [name for name in names if name.casefold().startswith(start)]
