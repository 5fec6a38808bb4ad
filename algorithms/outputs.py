"""A run's results. Files are staged, and reach their destinations only through the delivery."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ..core.monitor import Monitor
from ..layers.metadata import with_record
from ..layers.optional import optional_styling
from ..layers.record import Record
from ..layers.writing.fitting import short_names
from ..layers.writing.places import Place, is_provider_uri, sink_place
from ..layers.writing.sinks import write_features
from ..layers.writing.staging import unwritable
from ..layers.writing.stored import store_style_and_record
from ..layers.writing.styles import Style, with_full_names
from ..layers.writing.writer import Features
from ..reports.page import html_page
from ..reports.parts import Part
from ..reports.study.word import word_document
from .delivery import TEMPORARY, Delivery, is_appended, spelled


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds only the C++ half of a post-processor, so the Python half waits here.
    waiting: list[_Dresser] = []  # noqa: RUF012

    def __init__(self, style: Style | None, record: Record) -> None:
        super().__init__()
        self.style, self.record = style, record
        self.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        with optional_styling():
            self.waiting.remove(self)
            layer.setMetadata(with_record(layer.metadata(), self.record))
            if self.style:
                self.style(layer)
            layer.triggerRepaint()


@dataclass(frozen=True, eq=False)
class _Layer:
    name: str
    label: str
    features: Features
    crs: QgsCoordinateReferenceSystem
    style: Style | None


class Outputs:
    """Layers are written by `finish`, when the run's record is complete."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        delivery: Delivery,
        monitor: Monitor,
    ) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self._context, self._delivery, self._monitor = context, delivery, monitor
        self._layers: list[_Layer] = []
        self.results: dict[str, Any] = {}

    def wants(self, name: str) -> bool:
        return bool(self._algorithm.parameterDefinition(name)) and self.destination(name) != ""

    def protect(self, paths: list[Path]) -> None:
        self._delivery.protect(paths)

    def offer(self, source: str, title: str) -> None:
        """A layer within a file output, for a dialog to load."""
        hint = QgsProcessingUtils.LayerHint.Vector
        details = QgsProcessingContext.LayerDetails(title, self._context.project(), "", hint)
        details.forceName = True
        self._delivery.after.append(
            partial(self._context.addLayerToLoadOnCompletion, source, details)
        )

    def set(self, **values: Any) -> None:
        self.results.update(values)

    def write(
        self,
        name: str,
        features: Features,
        crs: QgsCoordinateReferenceSystem | None = None,
        style: Style | None = None,
    ) -> None:
        if self.wants(name):
            label = self._algorithm.parameterDefinition(name).description()
            crs = crs or QgsCoordinateReferenceSystem()
            self._layers.append(_Layer(name, label, features, crs, style))

    def write_file(
        self, name: str, write: Callable[[Path], object], kind: str = "FileOutput"
    ) -> None:
        read = getattr(self._algorithm, f"parameterAs{kind}")
        self.write_to(name, read(self._parameters, name, self._context), write)

    def put_text(self, name: str, text: str, destination: str = "") -> None:
        """Give the `destination` if it was asked for before: a temporary one is new each time."""
        destination = destination or self._algorithm.parameterAsFileOutput(
            self._parameters, name, self._context
        )
        self.write_to(name, destination, lambda path: path.write_text(text, encoding="utf-8"))

    def write_report(self, title: str, parts: Sequence[Part], destination: str = "") -> None:
        if self.wants("REPORT"):
            self.put_text("REPORT", html_page(title, parts), destination)
        if self.wants("DOCUMENT"):
            self.write_file("DOCUMENT", lambda path: path.write_bytes(word_document(parts)))

    def write_to(self, name: str, destination: str, write: Callable[[Path], object]) -> None:
        self._monitor.check()
        staged = self._delivery.staging.reserve(Place.of(destination))
        try:
            write(staged.path)
        except OSError as error:
            raise unwritable(destination, error) from None
        self.results[name] = destination

    def finish(self, record: Record) -> None:
        for number, layer in enumerate(self._layers):
            destination = self.destination(layer.name)
            watch = self._monitor.share(number, len(self._layers))
            is_plain_write = not is_appended(self._parameters.get(layer.name))
            place = sink_place(destination) if destination != TEMPORARY else None
            if (
                place
                and is_plain_write
                and (not place.table or place.path.suffix.lower() == ".gpkg")
            ):
                self._stage(layer, place, record, watch)
            elif destination == TEMPORARY or destination.startswith("memory:"):
                self._write_directly(layer, record, watch)
            else:
                # A model deletes each step's algorithm before the delivery.
                self._algorithm = self._algorithm.create()
                self._delivery.before.append(partial(self._write_directly, layer, record, watch))
                self.results[layer.name] = destination

    def _stage(self, layer: _Layer, place: Place, record: Record, monitor: Monitor) -> None:
        typed, given = self.destination(layer.name), self._parameters.get(layer.name)
        staged = self._delivery.staging.reserve(place)
        target = QgsProcessingOutputLayerDefinition(str(staged.path))
        if isinstance(given, QgsProcessingOutputLayerDefinition):
            target.createOptions = given.createOptions
        self._fill(layer, target, place.path.suffix.lower(), monitor)
        if place.path.suffix.lower() == ".shp":
            short = short_names(layer.features.fields.names())
            layer = replace(layer, style=with_full_names(layer.style, short))
        final = typed if Path(typed).resolve() == place.path else str(place.path)
        if is_provider_uri(typed):
            final = f"{place.path}|layername={place.table}"
            self._delivery.after.append(partial(store_style_and_record, final, layer.style, record))
        store_style_and_record(str(staged.path), None if place.table else layer.style, record)
        self.results[layer.name] = str(staged.path)
        self._delivery.renamed[str(staged.path)] = final
        if isinstance(given, QgsProcessingOutputLayerDefinition) and given.destinationProject:
            details = QgsProcessingContext.LayerDetails(
                given.destinationName,
                given.destinationProject,
                layer.name,
                QgsProcessingUtils.LayerHint.Vector,
            )
            self._delivery.after.append(
                partial(self._context.addLayerToLoadOnCompletion, final, details)
            )
        self._delivery.after.append(partial(self._dress, layer, final, record))

    def _write_directly(self, layer: _Layer, record: Record, monitor: Monitor) -> None:
        destination = self._fill(layer, self._parameters.get(layer.name), "", monitor)
        if (made := self._context.getMapLayer(destination)) and made.providerType() == "memory":
            made.setMetadata(with_record(made.metadata(), record))
            if not layer.crs.isValid():
                # Some versions label a temporary layer that has no reference system as degrees.
                made.setCrs(QgsCoordinateReferenceSystem())
        self.results[layer.name] = destination
        self._delivery.after.append(partial(self._dress, layer, destination, record))

    def _fill(self, layer: _Layer, target: Any, suffix: str, monitor: Monitor) -> str:
        def open_sink(features: Features, options: list[str]) -> tuple[Any, str]:
            given = {**self._parameters, layer.name: target}
            return self._algorithm.parameterAsSink(
                given,
                layer.name,
                self._context,
                features.fields,
                features.shapes.wkb_type,
                layer.crs,
                layerOptions=options,
            )

        try:
            return write_features(open_sink, layer.features, suffix, monitor)
        except (OSError, QgsProcessingException) as error:
            cause = error if isinstance(error, OSError) else str(error)
            raise unwritable(self.destination(layer.name), cause) from None

    def _dress(self, layer: _Layer, destination: str, record: Record) -> None:
        if self._context.willLoadLayerOnCompletion(destination):
            details = self._context.layerToLoadOnCompletionDetails(destination)
            if details.name in ("", layer.name):  # As a model would leave it.
                details.name = layer.label
            details.setPostProcessor(_Dresser(layer.style, record))

    def destination(self, name: str) -> str:
        value = spelled(self._parameters.get(name), self._context)
        return str(value.source()) if isinstance(value, QgsMapLayer) else value
