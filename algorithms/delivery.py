"""Holds back everything that a run, or a whole ready-made model, makes until it has succeeded."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..layers.compat import plain
from ..layers.reading.files import is_table_file
from ..layers.reading.mine_files import MESH_SUFFIXES, companions
from ..layers.study.study_file import SUFFIX
from ..layers.writing.places import Place, harms, layer_places, sink_place
from ..layers.writing.staging import Staging, check_replaceable

TEMPORARY = "TEMPORARY_OUTPUT"
_INPUT_TYPES = ("source", "raster", "file", "multilayer")
_under_way = threading.local()


class Delivery:
    """`before` write to servers, and run once all else is staged. `after` only dress and load what
    is in place. `renamed` maps each staged result to its final one.
    """

    def __init__(self, context: Any) -> None:
        self.staging, self._context = Staging(), context
        self.before: list[Callable[[], None]] = []
        self.after: list[Callable[[], None]] = []
        self.renamed: dict[str, str] = {}
        self._inputs: list[Place] = []
        self._is_complete = False

    def guard(self, algorithm: Any, parameters: dict[str, Any]) -> None:
        """Refuses destinations that would reach an input, or each other."""
        definitions = algorithm.parameterDefinitions()
        for definition in (d for d in definitions if d.type() in _INPUT_TYPES):
            given = parameters.get(definition.name())
            for value in given if isinstance(given, list) else [given]:
                # A study's file is written again by each run of it.
                if not str(value).lower().endswith(SUFFIX):
                    self._inputs += _input_places(value, self._context)
        self._inputs += _model_inputs(self._context)
        taken: list[Place] = []
        for definition in (d for d in definitions if d.isDestination()):
            for place in destination_places(definition, parameters, self._context):
                self._refuse_over(definition.name(), place, self._inputs + taken)
                check_replaceable(place)
                taken.append(place)

    def protect(self, paths: list[Path]) -> None:
        """Inputs that no parameter names."""
        self._inputs += map(Place.of, paths)

    def complete(self, monitor: Monitor) -> None:
        # A driver may have made more files than its destination named, so they are checked too.
        for item in (item for item in self.staging.items if not item.place.table):
            for _, target in item.moves():
                self._refuse_over(item.place.path.name, Place.of(target), self._inputs)
        self._close_staged_layers()

        def write_to_servers() -> None:
            for write in self.before:
                write()

        self.staging.put_in_place(monitor, write_to_servers)
        self._is_complete = True
        for finish in self.after:
            finish()

    def final(self, results: Any) -> Any:
        """Results under the names that they have now. Until the delivery, those are the staged
        ones.
        """
        if isinstance(results, dict):
            return {key: self.final(value) for key, value in results.items()}
        is_moved = self._is_complete and isinstance(results, str)
        return self.renamed.get(results, results) if is_moved else results

    def discard(self) -> None:
        self._close_staged_layers()
        self.staging.discard()

    def _refuse_over(self, name: str, place: Place, others: list[Place]) -> None:
        if any(harms(place, other) for other in others):
            raise InputError(
                tr(
                    "{name} would overwrite {file}, which this run also uses. Choose another file.",
                    name=name,
                    file=place.path.name,
                )
            )

    def _close_staged_layers(self) -> None:
        """A later step of a model may have opened what an earlier one staged."""
        store = self._context.temporaryLayerStore()
        folders = [item.path.parents[1].name for item in self.staging.items]
        for key, layer in store.mapLayers().items():
            if any(folder in layer.source() for folder in folders):
                store.removeMapLayer(key)


@contextmanager
def delivering(context: Any, monitor: Monitor) -> Iterator[Delivery]:
    """A step of a ready-made model joins that model's delivery."""
    if enclosing := getattr(_under_way, "delivery", None):
        yield enclosing
        return
    delivery = _under_way.delivery = Delivery(context)
    loading = set(context.layersToLoadOnCompletion())
    try:
        yield delivery
        monitor.check()
        delivery.complete(monitor)
    except BaseException:
        now = context.layersToLoadOnCompletion()
        context.setLayersToLoadOnCompletion({key: now[key] for key in loading if key in now})
        raise
    finally:
        _under_way.delivery = None
        delivery.discard()


def spelled(value: Any, context: Any) -> Any:
    """A source or a destination as text or as a layer, with any expression worked out."""
    value = plain(value)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = plain(value.value(context.expressionContext())[0])
    return value if isinstance(value, QgsMapLayer) else str(value or "")


def is_appended(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def destination_places(definition: Any, parameters: dict[str, Any], context: Any) -> list[Place]:
    value = parameters.get(definition.name())
    text = spelled(value, context)
    if isinstance(text, QgsMapLayer):
        text = text.source()
    if text in ("", TEMPORARY):
        return []
    if is_appended(value):
        return _input_places(text, context)
    place = sink_place(text) if definition.type() == "sink" else Place.of(text)
    return [place] if place else []


def _input_places(value: Any, context: Any) -> list[Place]:
    source = spelled(value, context)
    if isinstance(source, str) and source:
        path = Path(source.partition("|")[0])
        if path.is_dir() and path.suffix.lower() != ".gdb":
            return []
        # QGIS would scan the whole of a text file, only to tell us its name.
        if (is_table_file(path) or path.suffix.lower() in MESH_SUFFIXES) and path.is_file():
            return [Place.of(each) for each in (path, *companions(path))]
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
        if layer is None:
            return [Place.of(path)] if path.is_file() else []
        source = layer
    return layer_places(source, context.project()) if source else []


def _model_inputs(context: Any) -> list[Place]:
    """In a model of the user's own, QGIS tells each step the layers that the model was given."""
    expressions = context.expressionContext()
    scope = expressions.scope(expressions.indexOfScope("algorithm_inputs"))
    values = [scope.variable(name) for name in scope.variableNames()] if scope else []
    layers = [value for value in values if isinstance(value, QgsMapLayer)]
    return [place for layer in layers for place in layer_places(layer, context.project())]
