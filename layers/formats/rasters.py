"""Rasters as 2D block models, in and out."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.slices import PlanGrid
from ..reading.files import check_row_count, no_rows_error
from ..reading.surfaces import read_band
from ..reading.table import Table
from ..reference_systems import in_system
from .geopackage import vector_tables

NO_DATA = -99999.0


def read_raster(layer: Any, monitor: Monitor) -> Table:
    """A row for each cell with data: `value` is band 1, and `band_2` and so on follow."""
    width, height, extent = layer.width(), layer.height(), layer.extent()
    check_row_count(layer.name(), width * height)
    provider = layer.dataProvider().clone()
    bands = [
        read_band(provider, band + 1, extent, width, height) for band in range(layer.bandCount())
    ]
    row, column = np.nonzero(np.isfinite(bands).any(axis=0))
    if not len(row):
        raise no_rows_error(layer.name())
    monitor.note(
        tr(
            "{table}: {count} {count:cell has|cells have} no data and {count:is no block|are not "
            "blocks}.",
            table=layer.name(),
            count=width * height - len(row),
        )
    )
    dx, dy = extent.width() / width, extent.height() / height
    columns = {
        "x": extent.xMinimum() + (column + 0.5) * dx,
        "y": extent.yMaximum() - (row + 0.5) * dy,
        "dx": np.full(len(row), dx),
        "dy": np.full(len(row), dy),
        **{f"band_{i + 1}" if i else "value": band[row, column] for i, band in enumerate(bands)},
    }
    return in_system(Table(layer.name(), columns, np.arange(1, len(row) + 1), monitor), layer.crs())


def check_holds_no_tables(path: Path) -> None:
    """A raster takes the place of the whole file."""
    is_geopackage = path.suffix.lower() == ".gpkg" and path.is_file()
    if is_geopackage and (count := vector_tables(path)):
        raise InputError(
            tr(
                "{file} holds {count} {count:table|tables}, which a raster would replace. Save the "
                "raster as .tif, or in a GeoPackage of its own.",
                file=path.name,
                count=count,
            )
        )


def write_raster(
    path: Path, grid: PlanGrid, crs: Any, categories: Sequence[tuple[str, str]] = ()
) -> None:
    """With `categories` (a name and a colour each), values index them and are stored from 1."""
    height, width = grid.values.shape
    is_coded = 0 < len(categories) < 255
    raster = gdal.GetDriverByName("MEM").Create(
        "", width, height, 1, gdal.GDT_Byte if is_coded else gdal.GDT_Float64
    )
    raster.SetGeoTransform(grid.transform)
    if crs.isValid():
        raster.SetProjection(crs.toWkt())
    band = raster.GetRasterBand(1)
    empty = 0 if is_coded else NO_DATA
    band.SetNoDataValue(empty)
    first_code = 1 if categories else 0
    band.WriteArray(np.nan_to_num(grid.values + first_code, nan=empty))
    if is_coded:
        palette = gdal.ColorTable()
        palette.SetColorEntry(0, (0, 0, 0, 0))
        for code, (_, colour) in enumerate(categories, 1):
            palette.SetColorEntry(code, tuple(bytes.fromhex(colour[1:])))
        band.SetColorTable(palette)
        band.SetCategoryNames(["", *(name for name, _ in categories)])
    name = QgsRasterFileWriter.driverForExtension(path.suffix) or "GTiff"
    if name == "VRT":
        raise InputError(tr("A VRT file only points to other rasters. Save the raster as .tif."))
    if name == "GPKG" and not is_coded:
        # A GeoPackage holds no double precision.
        raster = gdal.Translate("", raster, format="MEM", outputType=gdal.GDT_Float32)
    _save_checked(raster, path, name)


def _save_checked(raster: Any, path: Path, name: str) -> None:
    """Saves with the driver of that `name`, and reads the values back."""
    try:
        is_written = gdal.GetDriverByName(name).CreateCopy(str(path), raster) is not None
        copy = gdal.Open(str(path)) if is_written else None
        stored = copy.GetRasterBand(1).ReadAsArray() if copy else None
    except RuntimeError:
        stored = None
    if stored is None:
        kinds = gdal.GetDriverByName(name).GetMetadataItem("DMD_CREATIONDATATYPES") or ""
        if gdal.GetDataTypeName(raster.GetRasterBand(1).DataType) in kinds.split():
            raise OSError(0, gdal.GetLastErrorMsg() or name)
    if stored is None or not np.allclose(stored, raster.GetRasterBand(1).ReadAsArray(), rtol=1e-6):
        raise InputError(
            tr("The format {name} cannot hold these values. Save the raster as .tif.", name=name)
        )
