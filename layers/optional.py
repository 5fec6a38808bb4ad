"""Work that a result can do without."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import Qgis, QgsMessageLog

from ..core.language import tr


@contextmanager
def optional_styling() -> Iterator[None]:
    """A failure goes to QGIS's log. Raised while results load, it would leave the dialog stuck."""
    try:
        yield
    except Exception:
        message = tr("A layer could not be given all of its style. Its data are not affected.")
        QgsMessageLog.logMessage(
            f"{message}\n{traceback.format_exc()}", "OreRisk", Qgis.MessageLevel.Warning
        )
