"""A study's other settings as text: `UNSAMPLED=1; krigegrades.MAX_SAMPLES=32`."""

from __future__ import annotations

import re

# A value may hold semicolons of its own, so only one before a name parts two settings.
_BETWEEN = re.compile(r"[;\n]\s*(?=(?:[a-z]+\.)?[A-Z_]+\s*=)")


def split_options(text: str) -> list[tuple[str, str]]:
    """Each setting's name, with any tool's id before it, and its value. Text that is no setting
    comes back as a name.
    """
    items = (item.partition("=") for item in _BETWEEN.split(text) if item.strip())
    return [(name.strip(), value.strip().strip(" ;")) for name, _, value in items]


def options_text(settings: list[tuple[str, str]]) -> str:
    return "; ".join(f"{name}={value}" for name, value in settings)
