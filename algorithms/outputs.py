"""Writes a run's results, and takes them back if the run does not finish."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSink,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..layers.compat import plain
from ..layers.formats.geopackage import insert_points
from ..layers.writing.styles import Style
from ..layers.writing.writer import Features, defused

# Past this, a spatial index doubles the time to write a GeoPackage, and cannot be cancelled.
LARGE_LAYER = 10_000
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qml")


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds only the C++ half of a post-processor, so the Python half waits here.
    waiting: list[_Styler] = []  # noqa: RUF012

    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style
        self.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self.style(layer)
        layer.triggerRepaint()
        self.waiting.remove(self)


class Outputs:
    """As a context, checks the destinations first and removes what was written on an error."""

    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, monitor: Monitor
    ) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self._context, self._monitor = context, monitor
        self._written: list[str] = []
        self.results: dict[str, Any] = {}

    def __enter__(self) -> None:
        definitions = self._algorithm.parameterDefinitions()
        kinds = ("source", "raster", "file")
        taken = [self._place(d.name()) for d in definitions if d.type() in kinds]
        for name in (d.name() for d in definitions if d.isDestination()):
            path, layer = self._place(name)
            if path is None:
                continue
            if any(path == p and (layer == other or not layer or not other) for p, other in taken):
                raise InputError(
                    tr(
                        "{name} would overwrite {file}, which this run also uses. Choose another "
                        "file.",
                        name=name,
                        file=path.name,
                    )
                )
            taken.append((path, layer))
            _check_writable(path)

    def __exit__(self, kind: type | None, *_: object) -> None:
        if kind is not None:
            for destination in self._written:
                self._withdraw(destination)

    def wants(self, name: str) -> bool:
        return self._destination(name) != ""

    def set(self, **values: Any) -> None:
        self.results.update(values)

    def write(
        self,
        name: str,
        features: Features,
        crs: QgsCoordinateReferenceSystem | None = None,
        style: Style | None = None,
    ) -> None:
        is_large = features.count > LARGE_LAYER and ".gpkg" in self._destination(name).lower()
        sink, destination = self._algorithm.parameterAsSink(
            self._parameters,
            name,
            self._context,
            features.fields,
            features.wkb_type,
            crs or QgsCoordinateReferenceSystem(),
            layerOptions=["SPATIAL_INDEX=NO"] if is_large else [],
        )
        if sink is None:
            return
        self._written.append(destination)
        if not (crs and crs.isValid()) and (made := self._context.getMapLayer(destination)):
            # Some versions label a temporary layer that has no reference system as degrees.
            made.setCrs(QgsCoordinateReferenceSystem())
        in_bulk = features.in_bulk if is_large and Path(destination).is_file() else None
        try:
            is_csv, fast = destination.lower().endswith(".csv"), QgsFeatureSink.Flag.FastInsert
            for done, feature in enumerate(() if in_bulk else features.stream):
                if not sink.addFeature(defused(feature) if is_csv else feature, fast):
                    raise _unwritable(destination, sink.lastError())
                if done % 2000 == 0:
                    self._monitor.progress(done / features.count)
        finally:
            # Closes the file; a traceback would otherwise keep it open.
            del sink
        if in_bulk:
            try:
                insert_points(Path(destination), features.fields.names(), *in_bulk, self._monitor)
            except sqlite3.Error as error:
                raise _unwritable(destination, str(error)) from None
        self._monitor.check()
        self.results[name] = destination
        if style:
            _store_style(destination, style)
        if self._context.willLoadLayerOnCompletion(destination):
            details = self._context.layerToLoadOnCompletionDetails(destination)
            if details.name == name:  # As a model would leave it.
                details.name = self._algorithm.parameterDefinition(name).description()
            if style:
                details.setPostProcessor(_Styler(style))

    def write_file(
        self, name: str, write: Callable[[Path], object], kind: str = "FileOutput"
    ) -> None:
        read = getattr(self._algorithm, f"parameterAs{kind}")
        destination = read(self._parameters, name, self._context)
        self._monitor.check()
        self._written.append(destination)
        try:
            write(Path(destination))
        except OSError as error:
            raise _unwritable(destination, error.strerror) from None
        self.results[name] = destination

    def _destination(self, name: str) -> str:
        value = plain(self._parameters.get(name))
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.staticValue()
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        if isinstance(value, str):
            value = self._context.getMapLayer(value) or value
        return str(value.source() if isinstance(value, QgsMapLayer) else value or "")

    def _place(self, name: str) -> tuple[Path | None, str]:
        """The file that a parameter names, and the layer inside it."""
        uri = self._destination(name)
        if inside := re.match(r"ogr:dbname='(.+)' table=\"(.+?)\"", uri):
            return Path(inside.group(1)).resolve(), inside.group(2)
        path, _, options = uri.partition("|")
        if not Path(path).suffix or re.match(r"\w\w+:|\w+\?", path):
            return None, ""
        layer = re.search(r"layername=([^|]+)", options)
        return Path(path).resolve(), layer.group(1) if layer else ""

    def _withdraw(self, destination: str) -> None:
        loading = self._context.layersToLoadOnCompletion()
        self._context.setLayersToLoadOnCompletion(
            {k: v for k, v in loading.items() if k != destination}
        )
        path = Path(destination)
        if path.is_file():
            parts = _SHAPEFILE_PARTS if path.suffix.lower() == ".shp" else (path.suffix,)
            for suffix in parts:
                with suppress(OSError):
                    path.with_suffix(suffix).unlink()
        elif layer := QgsProcessingUtils.mapLayerFromString(destination, self._context):
            layer.dataProvider().truncate()


def _store_style(destination: str, style: Style) -> None:
    """Keep the style with the file, for outputs that are opened later."""
    suffix = Path(destination).suffix.lower()
    if suffix not in (".gpkg", ".shp"):
        return
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(destination, "", "ogr", options)
    if layer.isValid() and layer.isSpatial():
        style(layer)
        if suffix == ".gpkg":
            layer.saveStyleToDatabase("OreRisk", "", True, "")
        else:
            layer.saveNamedStyle(str(Path(destination).with_suffix(".qml")))


def _check_writable(path: Path) -> None:
    """Fail now, not after the work, on a file that a spreadsheet holds open."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists():
            path.open("ab").close()
    except OSError as error:
        raise _unwritable(str(path), error.strerror) from None


def _unwritable(destination: str, reason: str | None) -> InputError:
    return InputError(
        tr(
            "{file} could not be written ({reason}). Close it in other programs, or choose "
            "another file.",
            file=destination,
            reason=reason,
        )
    )
