"""Text for people. The core knows no Qt, so the plugin hands it a translator."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(message: str, /, **values: object) -> str:
    """Translate a message and fill in its `{placeholders}`."""
    return _translate(message).format(**values)
