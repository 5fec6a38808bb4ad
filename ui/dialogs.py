"""Opens an algorithm's own dialog, filled in."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip

# Qt holds only the C++ half of a dialog, whose Run button is in the Python half.
_opened: list[Any] = []


def open_algorithm(name: str, parameters: dict[str, Any]) -> None:
    import processing

    dialog = processing.createAlgorithmDialog(f"orerisk:{name}", parameters)
    _opened[:] = [*still_open(), dialog]
    if hasattr(dialog, "showWidget"):
        # Since 4.2 it is a widget, in a window or a dock that QGIS sizes and shows.
        dialog.showWidget()
    else:
        dialog.resize(max(dialog.width(), 860), max(dialog.height(), 700))
        dialog.show()


def still_open() -> list[Any]:
    return [dialog for dialog in _opened if not sip.isdeleted(dialog)]


def close_algorithms() -> None:
    """Their algorithms are about to lose their provider."""
    for dialog in still_open():
        # Closing only the widget of 4.2 would leave its window open.
        getattr(dialog, "forceClose", dialog.close)()
