"""Numbers, sizes and lists as users type them into parameters."""

import math
import re
from collections.abc import Iterable
from typing import Any

from .errors import InputError
from .language import tr

NUMBER = r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?"


def parse_number(text: str, what: str) -> float:
    """One number, with a decimal point or a decimal comma."""
    typed = text.strip().replace("\N{MINUS SIGN}", "-")
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},000", typed):
        raise InputError(
            tr(
                "{what}: “{text}” could be thousands or decimals. Write it without the comma.",
                what=what,
                text=typed,
            )
        )
    value = float(typed.replace(",", ".")) if re.fullmatch(NUMBER, typed) else math.nan
    if not math.isfinite(value):
        raise InputError(
            tr(
                "{what}: “{text}” is not a number. Separate the items of a list with semicolons.",
                what=what,
                text=typed,
            )
        )
    return value


def parse_size(text: str, what: str, most: int = 3) -> tuple[float, ...]:
    """`25x25x10`, `200 x 100` or `100`: up to `most` positive numbers."""
    parts = re.split(r"[xX*\N{MULTIPLICATION SIGN}]", text)
    size = tuple(parse_number(part, what) for part in parts if part.strip())
    if len(size) != len(parts) or len(size) > most or min(size) <= 0:
        raise InputError(
            tr(
                "{what}: “{text}” must be up to {most} numbers above zero, as in {example}.",
                what=what,
                text=text.strip(),
                most=most,
                example=format_size((50, 25, 10)[:most]),
            )
        )
    return size


def split_list(text: str, separators: str = ";") -> list[str]:
    return [item.strip() for item in re.split(f"[{separators}\n]", text) if item.strip()]


def split_codes(text: str) -> list[str]:
    """Rock codes, between semicolons or commas. One that holds either stands in double quotes."""
    found = re.findall(r'\s*"([^"]*)"\s*(?=[;,\n]|$)|([^;,\n]+)', text)
    return [code for quoted, plain in found if (code := (quoted or plain).strip())]


def format_codes(codes: Iterable[str]) -> str:
    return "; ".join(f'"{code}"' if re.search("[;,]", code) else code for code in codes)


def first_few(items: Any, most: int, separator: str = ", ") -> str:
    listed = [*map(str, items[:most]), "…"] if len(items) > most else map(str, items)
    return separator.join(listed)


def parse_numbers(text: str, what: str) -> list[float]:
    return [parse_number(item, what) for item in split_list(text)]


def format_number(value: float) -> str:
    """Short text that parses back to the same number, to twelve digits."""
    return f"{value + 0.0:.12g}"


def format_size(size: Iterable[float]) -> str:
    return "x".join(map(format_number, size))


def round_significant(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def as_inert_text(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets the apostrophe that keeps it text."""
    is_formula = isinstance(value, str) and value[:1] in tuple("=+-@") and len(value) > 1
    return f"'{value}" if is_formula and not re.fullmatch(NUMBER, value) else value
