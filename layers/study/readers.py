"""The files that take a library to open. This reader has neither QGIS nor GDAL."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.geometry.surfaces import Surface, surface_of_grid
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.amounts import LengthUnit
from ..formats.geotiff import may_hold_elevations, read_geotiff
from ..reading.files import read_file
from ..reading.reading_rules import ReadingRules
from ..reading.table import Table


class Readers:
    """`QgisReaders` opens more. `seen` keeps what each file was found to hold."""

    def __init__(self) -> None:
        self.seen: dict[Path, Any] = {}

    def layers_in(self, path: Path) -> list[str]:
        """Of a GeoPackage."""
        raise NeedsQgis(tr("It can be read only in QGIS. Export it as CSV."))

    def read_layer(self, address: str, title: str, monitor: Monitor) -> Table:
        raise NeedsQgis(tr("It can be read only in QGIS. Export it as CSV."))

    def read_file(self, path: Path, sheet: str, rules: ReadingRules, monitor: Monitor) -> Table:
        return read_file(path, sheet or None, rules, monitor)

    def holds_elevations(self, path: Path) -> bool:
        return may_hold_elevations(path)

    def read_surface(self, path: Path, around: Floats, crs: Any) -> Surface:
        """Over the plan positions `around`, which are in the reference system `crs`."""
        return surface_of_grid(*read_geotiff(path))

    def unit_of(self, crs: Any) -> LengthUnit | None:
        return None

    def mover(self, source: Any, target: Any) -> Callable[[Floats], Floats] | None:
        """What brings points from one reference system into the other, if anything must."""
        return None


class NeedsQgis(InputError):
    """A file that the plugin would read."""
