"""Short ways to declare parameters. Whatever has no default and is not optional is required."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.language import tr
from ..layers.reading.mine_files import MESH_SUFFIXES

Parameter = Any


@dataclass
class Desktop:
    """What the desktop adds while it is loaded: the type for which it has registered the editor's
    button, and a way to open each dialog on the layers and fields that suit it.
    """

    model_type: str = ""
    preselect: Callable[[list[Parameter]], None] | None = None


DESKTOP = Desktop()
_Source = QgsProcessing.SourceType
_SHAPES = {
    "table": _Source.TypeVector,
    "points": _Source.TypeVectorPoint,
    "lines": _Source.TypeVectorLine,
    "polygons": _Source.TypeVectorPolygon,
    "any": _Source.TypeVectorAnyGeometry,
}


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def added(parameter: Parameter) -> Parameter:
    """For a parameter with a default that a released tool gains. Unless it is optional, QGIS
    rejects every saved model that does not mention it.
    """
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def explained(parameter: Parameter, tip: str) -> Parameter:
    parameter.setHelp(tip)
    return parameter


def finely(parameter: Parameter) -> Parameter:
    """For numbers that the usual six decimals would round away."""
    parameter.setMetadata({"widget_wrapper": {"decimals": 10}})
    return parameter


def table(name: str, label: str, optional: bool = False, shape: str = "table") -> Parameter:
    return QgsProcessingParameterFeatureSource(name, label, [_SHAPES[shape]], optional=optional)


def raster(name: str, label: str) -> Parameter:
    return QgsProcessingParameterRasterLayer(name, label, optional=True)


def wireframe(name: str, label: str, optional: bool = False) -> Parameter:
    """Any file may be chosen, so that a format which we cannot read is refused by name."""
    kinds = " ".join(f"*{suffix}" for suffix in MESH_SUFFIXES)
    file_filter = f"{tr('Wireframes')} ({kinds});;{tr('All files')} (*.*)"
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=file_filter)


def files(name: str, label: str) -> Parameter:
    return QgsProcessingParameterMultipleLayers(name, label, _Source.TypeFile, optional=True)


def field(
    name: str, label: str, parent: str, optional: bool = True, several: bool = False
) -> Parameter:
    """Any type of column will do, since numbers often arrive as text."""
    return QgsProcessingParameterField(
        name, label, parentLayerParameterName=parent, allowMultiple=several, optional=optional
    )


def number(
    name: str,
    label: str,
    default: float | None = None,
    low: float | None = None,
    high: float | None = None,
) -> Parameter:
    """With no default it is optional, or its box would open on 0. See `Job.needed`."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None)
    return _bounded(parameter, low, high)


def integer(
    name: str, label: str, default: int | None = None, low: int = 0, high: int = 1_000_000
) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Integer
    return _bounded(
        QgsProcessingParameterNumber(name, label, kind, default, default is None), low, high
    )


def text(name: str, label: str, default: str | None = None, required: bool = False) -> Parameter:
    return QgsProcessingParameterString(name, label, default, optional=not required)


class _ModelText(QgsProcessingParameterString):
    """QGIS 3.22 finds a widget by the parameter's type alone. It is stored as plain text."""

    def type(self) -> str:
        return DESKTOP.model_type or "string"

    def clone(self) -> Parameter:
        copy = _ModelText(self.name())
        copy.fromVariantMap(self.toVariantMap())
        return copy

    def toVariantMap(self) -> dict[str, Any]:
        return {**super().toVariantMap(), "parameter_type": "string"}


def variogram_model(label: str, required: bool) -> Parameter:
    kind = _ModelText if DESKTOP.model_type else QgsProcessingParameterString
    return kind("MODEL", label, optional=not required)


def setting_type(definition: Any) -> str:
    """Number, string, field, enum or boolean. Empty for layers, files and outputs."""
    own = "string" if isinstance(definition, QgsProcessingParameterString) else definition.type()
    is_setting = own in ("number", "string", "field", "enum", "boolean")
    return own if is_setting and isinstance(definition, QgsProcessingParameterDefinition) else ""


def is_default(value: Any, usual: Any) -> bool:
    """qgis_process gives every value as text."""
    if value in (None, "", []) or str(value).lower() == str(usual).lower():
        return True
    try:
        return float(value) == float(usual)
    except (TypeError, ValueError):
        return False


def choice(name: str, label: str, options: Sequence[str], default: int = 0) -> Parameter:
    return QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)


def flag(name: str, label: str, default: bool = False) -> Parameter:
    return QgsProcessingParameterBoolean(name, label, default)


def sink(
    name: str, label: str, shape: str = "table", optional: bool = False, by_default: bool = True
) -> Parameter:
    return QgsProcessingParameterFeatureSink(
        name, label, _SHAPES[shape], optional=optional or not by_default, createByDefault=by_default
    )


def raster_output(name: str, label: str, optional: bool = False) -> Parameter:
    return QgsProcessingParameterRasterDestination(
        name, label, optional=optional, createByDefault=not optional
    )


def preselected(algorithm: Any) -> None:
    if DESKTOP.preselect:
        DESKTOP.preselect(algorithm.parameterDefinitions())


def report() -> Parameter:
    return QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), "HTML (*.html)", optional=True, createByDefault=True
    )


def file(name: str, label: str, kinds: str) -> Parameter:
    return QgsProcessingParameterFileDestination(
        name, label, kinds, optional=True, createByDefault=False
    )


def document() -> Parameter:
    return file("DOCUMENT", tr("Report for a word processor"), "Word (*.docx)")


def cover() -> list[Parameter]:
    return [
        text("TITLE", tr("Title of the report")),
        text("PROJECT", tr("Project")),
        text("AUTHOR", tr("Author")),
    ]


def number_output(name: str, label: str) -> Parameter:
    return QgsProcessingOutputNumber(name, label)


def text_output(name: str, label: str) -> Parameter:
    return QgsProcessingOutputString(name, label)


def model_output() -> Parameter:
    return text_output("MODEL", tr("Variogram model"))


def _bounded(parameter: Parameter, low: float | None, high: float | None) -> Parameter:
    if low is not None:
        parameter.setMinimum(low)
    if high is not None:
        parameter.setMaximum(high)
    return parameter


def labels_of(algorithm: Any) -> dict[str, str]:
    return {d.name(): d.description().lstrip("…") for d in algorithm.parameterDefinitions()}
