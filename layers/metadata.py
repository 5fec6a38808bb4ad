"""A layer's record as one line of JSON in the history of its QGIS metadata, which a GeoPackage
and a project both keep.
"""

from __future__ import annotations

import json
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerMetadata
from qgis.PyQt.QtXml import QDomDocument

from ..core.language import tr
from ..core.monitor import Monitor
from .record import Record, Step

VERSION = 1


_MARK = "OreRisk record: "


def with_record(metadata: QgsLayerMetadata, record: Record) -> QgsLayerMetadata:
    line = _MARK + json.dumps({"version": VERSION, **asdict(record)}, ensure_ascii=False)
    changed = QgsLayerMetadata(metadata)
    changed.setHistory([*(item for item in metadata.history() if not item.startswith(_MARK)), line])
    return changed


def stored_metadata(layer: Any) -> QgsLayerMetadata:
    """Processing opens a Shapefile without the metadata beside it."""
    if layer.metadata().history() or layer.providerType() != "ogr":
        return layer.metadata()
    beside = Path(layer.source().partition("|")[0]).with_suffix(".qmd")
    if not beside.is_file():
        return layer.metadata()
    document, metadata = QDomDocument(), QgsLayerMetadata()
    document.setContent(beside.read_bytes())
    metadata.readMetadataXml(document.documentElement())
    return metadata


def read_record(metadata: QgsLayerMetadata, title: str, monitor: Monitor) -> Record:
    """An empty record for a layer that has none, or one that cannot be read."""
    lines = [item for item in metadata.history() if item.startswith(_MARK)]
    if not lines:
        return Record()
    try:
        return _parsed(json.loads(lines[-1][len(_MARK) :]))
    except (ValueError, TypeError, KeyError, AttributeError):
        monitor.warn(
            tr(
                "{table}: its record of how it was made is damaged, or from a newer OreRisk, and "
                "was not used. Check the block size and the unit; earlier warnings are not shown.",
                table=title,
            )
        )
        return Record()


def _parsed(stored: dict[str, Any]) -> Record:
    if stored["version"] != VERSION:
        raise ValueError
    known = {each.name: stored[each.name] for each in fields(Record) if each.name in stored}
    steps = [
        Step(str(step["algorithm"]), dict(step["parameters"]), list(map(str, step["warnings"])))
        for step in known.pop("steps", [])
    ]
    record, empty = Record(**known, steps=steps), Record()
    for name in (each.name for each in fields(Record)):
        kinds = (int, float, type(None)) if name == "rotation" else type(getattr(empty, name))
        if not isinstance(getattr(record, name), kinds):
            raise TypeError
    return record
