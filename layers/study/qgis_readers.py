"""GeoPackages, Shapefiles, rasters and reference systems, through QGIS."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.geometry.surfaces import Surface
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.amounts import LengthUnit
from ..formats.geopackage import table_kinds
from ..opening import open_layer
from ..reading.reader import Snapshot
from ..reading.reading_rules import ReadingRules
from ..reading.surfaces import read_surface
from ..reading.table import Table
from ..reference_systems import in_system, moved_points, transform_between, unit_of
from .readers import Readers

# The panel runs a study once for each step, and each run would read every file again.
_SEEN: dict[Path, Any] = {}


class QgisReaders(Readers):
    """`transforms` is QGIS's context for them. Without one, no points are to be moved."""

    def __init__(self, transforms: Any = None) -> None:
        self.seen, self._transforms = _SEEN, transforms

    def layers_in(self, path: Path) -> list[str]:
        tables = [name for name in table_kinds(path) if not re.match("gpkg|rtree|sqlite", name)]
        # A study's own results are not its data.
        return [] if "findings" in tables else [name for name in tables if name != "layer_styles"]

    def read_layer(self, address: str, title: str, monitor: Monitor) -> Table:
        layer = open_layer(address, title, is_styled=False)
        if not layer.isValid():
            raise _unopened(title)
        return Snapshot(layer).read(monitor)

    def read_file(self, path: Path, sheet: str, rules: ReadingRules, monitor: Monitor) -> Table:
        return in_system(super().read_file(path, sheet, rules, monitor), None)

    def holds_elevations(self, path: Path) -> bool:
        try:
            raster = gdal.Open(str(path))
        except RuntimeError:
            return False
        is_one_band = raster is not None and raster.RasterCount == 1
        return is_one_band and raster.GetRasterBand(1).DataType != gdal.GDT_Byte

    def read_surface(self, path: Path, around: Floats, crs: Any) -> Surface:
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsRasterLayer(str(path), path.name, "gdal", options)
        if not layer.isValid():
            raise _unopened(path.name)
        return read_surface(layer, around, transform_between(crs, layer.crs(), self._transforms))

    def unit_of(self, crs: Any) -> LengthUnit | None:
        return unit_of(crs) if crs.isValid() else None

    def mover(self, source: Any, target: Any) -> Callable[[Floats], Floats] | None:
        transform = transform_between(source, target, self._transforms)
        return None if transform is None else partial(moved_points, transform=transform)


def _unopened(name: str) -> InputError:
    return InputError(tr("{name} could not be opened. Choose a layer or a file.", name=name))
