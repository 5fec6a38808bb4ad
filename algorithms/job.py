"""One run of an algorithm: its parameters as plain values, its log and its outputs."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
)

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notation import format_number
from ..layers.compat import FIELD_LIST, defined, plain
from ..reports.page import Page, Setting
from .outputs import Outputs


class Job:
    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> None:
        # QGIS would silently read a NumPy number from a script as zero.
        parameters = {
            k: v.item() if isinstance(v, np.generic) else v for k, v in parameters.items()
        }
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self._feedback = context, feedback
        self._remarks: dict[str, bool] = {}
        self._settled: dict[str, str] = {}
        self.monitor = Monitor(
            on_progress=lambda fraction: feedback.setProgress(100 * fraction),
            is_cancelled=feedback.isCanceled,
            note=lambda message: self._remark(message, is_warning=False),
            warn=lambda message: self._remark(message, is_warning=True),
        )
        self.outputs = Outputs(algorithm, parameters, context, self.monitor.part(0.85, 1))

    def has(self, name: str) -> bool:
        """Whether the parameter has a value, the user's or a default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        value = plain(self.parameters.get(name))
        return (plain(definition.defaultValue()) if value is None else value) not in (None, "", [])

    def get(self, name: str, kind: str, *more: Any) -> Any:
        """The parameter through QGIS's own `parameterAs<kind>`."""
        read = getattr(self.algorithm, f"parameterAs{kind}")
        return read(self.parameters, name, self.context, *more)

    def number(self, name: str) -> float:
        return float(self.get(name, "Double"))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.has(name) else None

    def positive(self, name: str) -> float | None:
        """For optional sizes, where zero makes no sense."""
        value = self.optional_number(name)
        if value is not None and value <= 0:
            raise InputError(tr("{name} must be above zero.", name=name))
        return value

    def needed(self, name: str) -> float:
        """An optional size that this run cannot do without."""
        value = self.positive(name)
        if value is None:
            raise InputError(tr("{name} is needed for this. Fill it in.", name=name))
        return value

    def integer(self, name: str) -> int:
        return int(self.get(name, "Int"))

    def choice(self, name: str) -> int:
        return int(self.get(name, "Enum")) if self.has(name) else 0

    def flag(self, name: str) -> bool:
        return self.has(name) and bool(self.get(name, "Boolean"))

    def text(self, name: str) -> str:
        return str(self.get(name, "String")).strip() if self.has(name) else ""

    def texts(self, name: str) -> list[str]:
        return list(self.get(name, FIELD_LIST)) if self.has(name) else []

    def transform(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> QgsCoordinateTransform | None:
        """None when the two are the same, or when either is a mine grid."""
        if not (defined(source).isValid() and defined(target).isValid()) or source == target:
            return None
        return QgsCoordinateTransform(source, target, self.context.transformContext())

    def settle(self, name: str, value: object) -> None:
        """Record what an empty parameter came to mean, for the log and the report."""
        self._settled[name] = format_number(value) if isinstance(value, float) else str(value)
        if not self.has(name):
            self._feedback.pushInfo(f"{name}: {self._settled[name]}")

    def announce(self, answer: str) -> None:
        self._feedback.pushInfo(answer)

    def report(self, build: Callable[[], Page]) -> None:
        """Write REPORT, if it was asked for, closing with the log's remarks and the parameters."""
        if self.outputs.wants("REPORT"):
            html = build().render(self._remarks, self._settings())
            self.outputs.write_file("REPORT", lambda path: path.write_text(html, encoding="utf-8"))

    def _remark(self, message: str, is_warning: bool) -> None:
        if message not in self._remarks:
            self._remarks[message] = is_warning
            (self._feedback.pushWarning if is_warning else self._feedback.pushInfo)(message)

    def _settings(self) -> list[Setting]:
        return [
            Setting(d.name(), d.description(), self._settled.get(d.name()) or self._shown(d))
            for d in self.algorithm.parameterDefinitions()
            if not d.isDestination()
        ]

    def _shown(self, definition: Any) -> str:
        name = definition.name()
        if not self.has(name):
            return ""
        if isinstance(definition, QgsProcessingParameterEnum):
            return str(definition.options()[self.choice(name)])
        if isinstance(
            definition, (QgsProcessingParameterFeatureSource, QgsProcessingParameterRasterLayer)
        ):
            value = self.parameters.get(name)
            if isinstance(value, QgsProcessingFeatureSourceDefinition):
                value = value.source.staticValue()
            layer = (
                value if isinstance(value, QgsMapLayer) else self.context.getMapLayer(str(value))
            )
            return str(layer.name()) if layer else Path(str(value)).name
        if definition.type() == "boolean":
            return tr("yes") if self.flag(name) else tr("no")
        if definition.type() == "field":
            return "; ".join(self.texts(name))
        return (
            format_number(self.number(name)) if definition.type() == "number" else self.text(name)
        )
