"""One run of an algorithm: its parameters as plain values, its log and its outputs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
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
from ..core.remarks import Remark, Remedy
from ..layers.compat import FIELD_LIST, plain
from ..layers.record import Record, Step
from ..layers.reference_systems import transform_between
from ..reports.page import Page, Setting
from .delivery import Delivery
from .outputs import Outputs
from .parameters import is_default, setting_type


def watching(feedback: Any) -> Monitor:
    return Monitor(lambda fraction: feedback.setProgress(100 * fraction), feedback.isCanceled)


class Job:
    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        feedback: Any,
        delivery: Delivery,
    ) -> None:
        # QGIS would silently read a NumPy number from a script as zero.
        parameters = {
            k: v.item() if isinstance(v, np.generic) else v for k, v in parameters.items()
        }
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback, self._delivery = context, feedback, delivery
        self.record = Record()
        self.remarks: dict[Remark, None] = {}  # in order, and each once
        self.worded: Callable[[Remark], str] = algorithm.wording()
        self._settled: dict[str, str] = {}
        self.used: set[str] = set()
        self.page: Page | None = None
        self._appendices: list[Callable[[Page], None]] = []
        self.monitor = replace(watching(feedback), tell=self._tell, settle=self.settle)
        self.outputs = Outputs(algorithm, parameters, context, delivery, self.monitor.part(0.85, 1))

    @property
    def warnings(self) -> list[str]:
        return [self.worded(remark) for remark in self.remarks if remark.is_warning]

    @property
    def wants_report(self) -> bool:
        return self.outputs.wants("REPORT") or self.outputs.wants("DOCUMENT")

    def has(self, name: str) -> bool:
        """Whether the parameter has a value, the user's or a default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        value = plain(self.parameters.get(name))
        return (plain(definition.defaultValue()) if value is None else value) not in (None, "", [])

    def get(self, name: str, kind: str, *more: Any) -> Any:
        """The parameter through QGIS's own `parameterAs<kind>`."""
        self.used.add(name)
        read = getattr(self.algorithm, f"parameterAs{kind}")
        return read(self.parameters, name, self.context, *more)

    def peek(self, name: str, kind: str, empty: Any) -> Any:
        """As `get`, but the parameter does not yet count as used."""
        read = getattr(self.algorithm, f"parameterAs{kind}")
        return read(self.parameters, name, self.context) if self.has(name) else empty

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
            raise InputError(
                tr("{name} is needed for this.", name=name), Remedy(tr("Fill it in"), name)
            )
        return value

    def integer(self, name: str) -> int:
        return int(self.get(name, "Int"))

    def choice(self, name: str) -> int:
        return int(self.get(name, "Enum")) if self.has(name) else 0

    def flag(self, name: str) -> bool:
        value = self.parameters.get(name)
        # QGIS would take any other word, such as "no", for true.
        if isinstance(value, str) and value.lower() not in ("", "true", "false", "1", "0"):
            raise InputError(
                tr("{name} must be true or false, not “{text}”.", name=name, text=value)
            )
        return self.has(name) and bool(self.get(name, "Boolean"))

    def text(self, name: str) -> str:
        return str(self.get(name, "String")).strip() if self.has(name) else ""

    def texts(self, name: str) -> list[str]:
        return list(self.get(name, FIELD_LIST)) if self.has(name) else []

    def paths(self, name: str) -> list[Path]:
        """Of a parameter that takes one file, or several."""
        if not self.has(name):
            return []
        self.used.add(name)
        is_single = self.algorithm.parameterDefinition(name).type() == "file"
        return list(
            map(Path, [self.get(name, "File")] if is_single else self.get(name, "FileList"))
        )

    def transform(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> QgsCoordinateTransform | None:
        return transform_between(source, target, self.context.transformContext())

    def settle(self, name: str, value: object) -> None:
        """Record what an empty parameter came to mean, for the log and the report."""
        self._settled[name] = format_number(value) if isinstance(value, float) else str(value)
        if not self.has(name):
            self.feedback.pushInfo(f"{name}: {self._settled[name]}")

    def announce(self, answer: str) -> None:
        self.feedback.pushInfo(answer)

    def remember(self, **facts: Any) -> None:
        """For the record that the output layers keep."""
        self.record = replace(self.record, **facts)

    def report(self, build: Callable[[], Page]) -> None:
        """REPORT, if it was asked for. It closes with the whole run's remarks and parameters."""
        if self.wants_report:
            self.page = build()

    def append(self, add: Callable[[Page], None]) -> None:
        """A part that any tool's report ends with."""
        self._appendices.append(add)

    def finish(self) -> None:
        self.question_unused()
        settings, earlier = self.settings(), self._earlier_warnings()
        for warning in earlier:
            self.feedback.pushInfo(warning)
        if self.page:
            for add in self._appendices:
                add(self.page)
            said = {self.worded(remark): remark.is_warning for remark in self.remarks}
            parts = self.page.document(said, settings, earlier)
            self.outputs.write_report(self.page.title, parts)
        step = Step(
            self.algorithm.name(),
            {setting.name: setting.value for setting in settings if setting.value},
            self.warnings,
        )
        units = {name: unit for name, unit in self.record.units.items() if unit}
        self.outputs.finish(replace(self.record, units=units, steps=[*self.record.steps, step]))

    def _earlier_warnings(self) -> list[str]:
        found: dict[str, str] = {}
        for step in self.record.steps:
            tool = QgsApplication.processingRegistry().algorithmById(f"orerisk:{step.algorithm}")
            for warning in step.warnings:
                found.setdefault(warning, tool.displayName() if tool else step.algorithm)
        return [f"{tool}: {warning}" for warning, tool in found.items()]

    def question_unused(self) -> None:
        for definition in self.algorithm.parameterDefinitions():
            name, usual = definition.name(), plain(definition.defaultValue())
            value = plain(self.parameters.get(name))
            if setting_type(definition) and name not in self.used and not is_default(value, usual):
                self.warn_of_no_effect(name)

    def warn_of_no_effect(self, name: str) -> None:
        self.monitor.warn(
            tr("{name} was given, but has no effect with these inputs and choices.", name=name)
        )

    def of_tool(self, algorithm: Any, parameters: dict[str, Any]) -> Job:
        """For reading another tool's parameters. Its remarks are this run's."""
        job = Job(algorithm, parameters, self.context, self.feedback, self._delivery)
        job.monitor = self.monitor
        return job

    def _tell(self, remark: Remark) -> None:
        if remark not in self.remarks:
            self.remarks[remark] = None
            push = self.feedback.pushWarning if remark.is_warning else self.feedback.pushInfo
            push(self.worded(remark))

    def settings(self) -> list[Setting]:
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
        if definition.type() in ("file", "multilayer"):
            return "; ".join(path.name for path in self.paths(name))
        if definition.type() == "boolean":
            return tr("yes") if self.flag(name) else tr("no")
        if definition.type() == "field":
            return "; ".join(self.texts(name))
        return (
            format_number(self.number(name)) if definition.type() == "number" else self.text(name)
        )
