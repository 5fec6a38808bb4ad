"""A study's one GeoPackage: its layers with their styles and records, and its findings."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsProviderRegistry

from ...core.language import tr
from ...core.monitor import Monitor
from ..formats.geopackage import table_kinds
from ..formats.geopackage_tables import replacing_tables
from ..opening import open_layer
from .findings import Finding, findings_text, parse_findings


def layer_titles() -> dict[str, str]:
    """Of each table, from the bottom of the map to the top."""
    return {
        "problems": tr("Problems"),
        "statistics": tr("Statistics"),
        "back_test": tr("Back-test"),
        "classes": tr("Classes"),
        "statement": tr("Resource statement"),
        "spacings": tr("Spacing comparison"),
        "blocks": tr("Classified blocks"),
        "composites": tr("Composites"),
        "traces": tr("Hole traces"),
        "planned": tr("Planned collars"),
    }


def write_package(
    path: Path, tables: Mapping[str, Path], findings: list[Finding], monitor: Monitor
) -> None:
    with replacing_tables(path, tables, monitor):
        pass
    package = ogr.Open(str(path), 1)
    table = package.CreateLayer("findings", geom_type=ogr.wkbNone)
    table.CreateField(ogr.FieldDefn("json", ogr.OFTString))
    row = ogr.Feature(table.GetLayerDefn())
    row.SetField("json", findings_text(findings))
    table.CreateFeature(row)
    del row, table, package
    for name, source in tables.items():
        monitor.check()
        address, made = f"{path}|layername={name}", open_layer(f"{source}|layername={source.stem}")
        QgsProviderRegistry.instance().saveLayerMetadata("ogr", address, made.metadata())
        if made.isSpatial():
            copy = open_layer(address)
            copy.setRenderer(made.renderer().clone())
            copy.setMetadata(made.metadata())
            copy.saveStyleToDatabase("OreRisk", "", True, "")


def is_package(path: Path) -> bool:
    return path.is_file() and {"findings", "blocks"} <= set(table_kinds(path))


def stored_findings(path: Path) -> list[Finding]:
    if not is_package(path):
        return []
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True)) as database:
        (text,) = database.execute("select json from findings").fetchone() or ("",)
    return parse_findings(text)
