"""A study's one GeoPackage: its layers with their styles and records, and its findings."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import closing
from dataclasses import asdict, dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsVectorFileWriter,
)

from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.block_set import block_columns
from ...core.resources.revisions import Classed, classed
from ...core.study.estimation import Resources
from ...core.study.resource_study import STEPS, Study, study_tables
from ..formats.geopackage import reading, table_kinds
from ..opening import open_layer
from ..reading.block_table import block_table
from ..reading.coordinates import CoordinateFields
from ..reading.reader import Snapshot
from ..record import Record, Step
from ..writing.results import Layer, composite_layer, intercept_layer, trace_layer
from ..writing.sinks import write_features
from ..writing.stored import store_style_and_record
from ..writing.styles import block_symbol, by_class, by_stage, symbol_of
from ..writing.writer import Features, block_features, new_features, points
from .findings import Finding, findings_text, parse_findings
from .study_data import StudyData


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
        "intercepts": tr("Intercepts"),
        "planned": tr("Planned collars"),
    }


@dataclass(frozen=True, eq=False)
class StoredLayer:
    layer: Layer
    crs: Any
    record: Record


def study_layers(study: Study, data: StudyData, step: Step) -> dict[str, StoredLayer]:
    """`step` is the study's run, as each layer is to remember it."""
    record = Record(unit=data.unit, steps=[step], units=study.units)
    mine_grid = QgsCoordinateReferenceSystem()
    body = study.prepared.body if study.prepared else None
    # Without a body the composites carry no domain, and a logged one must not pass for the study's.
    of_holes = replace(record, steps=[replace(step, algorithm="compositedrillholes")])
    layers = {
        "composites": StoredLayer(
            composite_layer(study.composited, study.indicator_column),
            data.hole_crs,
            record if body else of_holes,
        ),
        "traces": StoredLayer(trace_layer(study.composited.holes), data.hole_crs, of_holes),
    }
    if body:
        layers["intercepts"] = StoredLayer(intercept_layer(body), data.hole_crs, record)
    if study.resources and study.indicator:
        kriged = replace(record, model=str(study.indicator.model), units=study.block_units)
        layers["blocks"] = _block_layer(study.resources, data, kriged)
    if study.spacings:
        planned = study.spacings.planned()[1]
        collars = points(np.column_stack([planned[axis] for axis in "xyz" if axis in planned]))
        layer = Layer(new_features(planned, collars), by_stage(len(study.spacings.stages)))
        layers["planned"] = StoredLayer(layer, data.block_crs, record)
    for name, columns in study_tables(study).items():
        layers[name] = StoredLayer(Layer(new_features(columns)), mine_grid, record)
    return layers


def _block_layer(resources: Resources, data: StudyData, record: Record) -> StoredLayer:
    blocks, given = resources.blocks, data.given
    model, columns = blocks.model, block_columns(blocks)
    if given:
        own = block_columns(given.blocks)
        made = {name: values for name, values in columns.items() if own.get(name) is not values}
        features, symbol = block_features(given.rows, made), symbol_of(given.rows)
    else:
        features = new_features(columns, points(model.xyz[:, : model.dimensions]))
        symbol = block_symbol(model)
    record = replace(
        record,
        block_size=given.rows.size_to_remember if given else "",
        rotation=model.rotation,
        grades=blocks.estimates,
        classes=asdict(resources.classes.scheme),
        density=blocks.density,
    )
    return StoredLayer(Layer(features, by_class(symbol, model.is_3d)), data.block_crs, record)


def write_layers(path: Path, layers: Mapping[str, StoredLayer], monitor: Monitor) -> None:
    """Into a new GeoPackage, each with its style and its record."""
    total, done = sum(each.layer.features.count for each in layers.values()) or 1, 0
    for name, stored in layers.items():
        features = stored.layer.features
        watch = monitor.part(done / total, (done := done + features.count) / total)
        write_features(partial(_open_table, path, name, stored.crs), features, ".gpkg", watch, name)
    for name, stored in layers.items():
        monitor.check()
        store_style_and_record(f"{path}|layername={name}", stored.layer.style, stored.record)


def write_package(
    path: Path, layers: Mapping[str, StoredLayer], findings: list[Finding], monitor: Monitor
) -> None:
    write_layers(path, layers, monitor)
    row = new_features({"json": np.array([findings_text(findings)], dtype=object)})
    opener = partial(_open_table, path, "findings", QgsCoordinateReferenceSystem())
    write_features(opener, row, ".gpkg", monitor.part(1, 1), "findings")


def _open_table(
    path: Path, name: str, crs: Any, features: Features, options: list[str]
) -> tuple[Any, str]:
    how = QgsVectorFileWriter.SaveVectorOptions()
    how.driverName, how.layerName, how.layerOptions, how.fileEncoding = (
        "GPKG",
        name,
        options,
        "UTF-8",
    )
    if path.exists():
        how.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    sink = QgsVectorFileWriter.create(
        str(path),
        features.fields,
        features.shapes.wkb_type,
        crs,
        QgsCoordinateTransformContext(),
        how,
    )
    if sink.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(0, sink.errorMessage())
    return sink, str(path)


def stored_classes(path: Path, monitor: Monitor) -> Classed:
    """Of an earlier run's blocks, weighed by their volume."""
    table = Snapshot(open_layer(f"{path}|layername=blocks")).read(monitor.quiet())
    return classed(block_table(table, CoordinateFields("BLOCK"), is_weighed=False))


def stored_totals(path: Path) -> dict[str, tuple[float, float]]:
    """The tonnes and the grade of each class in an earlier statement, at its first cut-off."""
    if "statement" not in table_kinds(path):
        return {}
    with closing(reading(path)) as database:
        rows = database.execute(
            "select res_class, tonnes, grade from statement where coalesce(domain, '') = '' "
            "order by fid desc"
        )
        return {name: (tonnes or 0.0, grade or 0.0) for name, tonnes, grade in rows}


def has_orebody(path: Path) -> bool:
    return "intercepts" in table_kinds(path)


def is_package(path: Path) -> bool:
    return path.is_file() and {"findings", "blocks"} <= set(table_kinds(path))


def stored_findings(path: Path) -> list[Finding]:
    if not is_package(path):
        return []
    with closing(reading(path)) as database:
        (text,) = database.execute("select json from findings").fetchone() or ("",)
    findings = parse_findings(text)
    # A study that stopped early has to be run.
    return findings if len(findings) == len(STEPS) else []
