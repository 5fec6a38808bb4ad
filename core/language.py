"""Text for people. The core knows no Qt, so the plugin hands it a translator."""

from collections.abc import Callable
from string import Formatter
from typing import Any

_translate: Callable[[str], str] = str


class _Formatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        """A comma between thousands would be read as a decimal mark in Portuguese or Spanish."""
        if "|" in format_spec:
            singular, plural = format_spec.split("|")
            return singular if str(value) in ("1", "1.0") else plural
        text = format(value, format_spec)
        return text.replace(",", "\N{NARROW NO-BREAK SPACE}") if "," in format_spec else text


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(message: str, /, **values: object) -> str:
    """Translate a message and fill in its `{placeholders}`. `{count:hole|holes}` gives the
    singular for a count of one, and otherwise the plural.
    """
    return _Formatter().vformat(_translate(message), (), values)
