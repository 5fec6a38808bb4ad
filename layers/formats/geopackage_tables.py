"""Replaces tables inside a GeoPackage in one transaction, leaving the others alone."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.monitor import Monitor


@contextmanager
def replacing_tables(path: Path, sources: Mapping[str, Path], monitor: Monitor) -> Iterator[None]:
    """Each table is copied from the one layer of its source. An error in the body undoes it all."""
    try:
        exists = path.exists()
        driver = ogr.GetDriverByName("GPKG")
        flags = gdal.OF_VECTOR | gdal.OF_UPDATE
        if not exists:
            driver.CreateDataSource(str(path))
        target = gdal.OpenEx(str(path), flags, ["GPKG"])
        if target is None or target.StartTransaction() != ogr.OGRERR_NONE:
            raise _failure()
        try:
            for table, source in sources.items():
                _copy(gdal.OpenEx(str(source), gdal.OF_VECTOR), target, table, monitor)
            yield
            if target.CommitTransaction() != ogr.OGRERR_NONE:
                raise _failure()
        except BaseException:
            target.RollbackTransaction()
            raise
        finally:
            # Closes the file; a traceback would otherwise keep it open.
            del target
    except RuntimeError as error:
        raise OSError(0, str(error)) from None


def _copy(source: Any, target: Any, table: str, monitor: Monitor) -> None:
    layer = source.GetLayer(0)
    created = [
        f"FID={layer.GetFIDColumn()}",
        f"GEOMETRY_NAME={layer.GetGeometryColumn() or 'geom'}",
    ]
    options = gdal.VectorTranslateOptions(
        # Ours holds the whole copy. With the first option alone, GDAL commits after every feature.
        options=["-gt", "0", "-lyr_transaction"],
        accessMode="overwrite",
        layers=[layer.GetName()],
        layerName=table,
        layerCreationOptions=created,
        callback=(lambda *_: not monitor.is_cancelled()) if layer.GetFeatureCount() else None,
    )
    is_done = gdal.VectorTranslate(target, source, options=options)
    monitor.check()
    copied = target.GetLayerByName(table)
    if not is_done or copied is None or copied.GetFeatureCount() != layer.GetFeatureCount():
        raise _failure()


def _failure() -> OSError:
    return OSError(0, gdal.GetLastErrorMsg() or "GeoPackage")
