"""A plain GeoTIFF of elevations, for where GDAL is absent. Pillow comes with Matplotlib."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from PIL import Image

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ..reading.cells import BELOW_ANY_MINE, HUGE

RASTER_SUFFIXES = (".tif", ".tiff", ".asc", ".img", ".vrt", ".grd", ".sdat", ".nc")
# TIFF tags, from the GeoTIFF standard and from GDAL.
_CELL_SIZE, _TIE_POINT, _GEO_KEYS, _GDAL_METADATA, _NO_DATA = 33550, 33922, 34735, 42112, 42113
# The key that says whether the tie point is a cell's corner, and its value if it is the centre.
_RASTER_TYPE, _PIXEL_IS_POINT = 1025, 2
_FAULTS = (OSError, ValueError, KeyError, AttributeError, Image.DecompressionBombError)


def may_hold_elevations(path: Path) -> bool:
    """Only a picture surely does not."""
    try:
        with Image.open(path) as image:
            return image.mode[0] in "FI"
    except _FAULTS:
        return True


def read_geotiff(path: Path) -> tuple[Floats, Floats, Floats]:
    """The heights in rows from north to south, the south-west corner and the north-east one."""
    try:
        with Image.open(path) as image:
            tags, heights = dict(image.getexif()), np.array(image, dtype=float)
        cell = np.array(tags[_CELL_SIZE][:2]) * [1, -1]
        column, row, _, x, y, _ = tags[_TIE_POINT]
        if re.search('role="(scale|offset)"', tags.get(_GDAL_METADATA, "")):
            raise ValueError
        no_data = float(tags.get(_NO_DATA, "nan"))
    except _FAULTS:
        raise InputError(
            tr(
                "Outside QGIS, a raster must be a north-up GeoTIFF of whole numbers or single "
                "precision, and {name} is not. Save it as one, or as a table of X, Y and Z.",
                name=path.name,
            )
        ) from None
    keys = np.reshape(tags.get(_GEO_KEYS, ()), (-1, 4))
    is_centre = ((keys[:, 0] == _RASTER_TYPE) & (keys[:, 3] == _PIXEL_IS_POINT)).any()
    west, north = np.array([x, y]) - (np.array([column, row]) + 0.5 * is_centre) * cell
    east, south = np.array([west, north]) + cell * heights.shape[::-1]
    is_missing = np.isclose(heights, no_data, rtol=1e-7, atol=0) | (np.abs(heights) > HUGE)
    heights[is_missing | (heights <= BELOW_ANY_MINE)] = np.nan
    return heights, np.array([west, south]), np.array([east, north])
