"""Processing models that chain the algorithms. They are built in code, so that they translate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QIcon

from ..core.language import tr
from ..layers.compat import plain
from ..layers.writing.loaded import show_anew
from ..layers.writing.places import Place
from ..reports.wording import for_tool
from . import parameters as p
from .base import ICON, Algorithm, group_titles, project_at_hand, run_delivered
from .belt.chronovariogram import ChronoVariogram
from .belt.extension_variance import ExtensionVariance
from .belt.sampling_error import SamplingError
from .drillholes.composite_drill_holes import CompositeDrillHoles
from .kriging.indicator_kriging import IndicatorKriging
from .parameters import labels_of
from .planning.compare_spacings import CompareSpacings
from .planning.virtual_drill_grid import VirtualDrillGrid
from .resources.classify_resources import ClassifyResources
from .resources.create_block_model import CreateBlockModel

_Source = QgsProcessingModelChildParameterSource


@dataclass(frozen=True)
class Step:
    """`asks` names the parameters left to the user, and `takes` those fed by "step.OUTPUT"."""

    algorithm: type[Algorithm]
    asks: str
    takes: dict[str, str] = field(default_factory=dict)
    gives: dict[str, str] = field(default_factory=dict)  # output -> label
    sets: dict[str, Any] = field(default_factory=dict)  # values other than the defaults


class ReadyModel(QgsProcessingModelAlgorithm):
    """A subclass sets `ID` and writes `displayName`, `shortHelpString` and `steps`."""

    ID = ""
    written: Sequence[Place] = ()

    def __init__(self) -> None:
        super().__init__(self.displayName(), group_titles()["models"], "models")
        # Loaded with no version, a model names its outputs by step, not by translated label.
        self.loadVariant({k: v for k, v in self.toVariant().items() if k != "internal_version"})
        for number, step in enumerate(self.steps()):
            self._add(step, QPointF(520 + 40 * number, 80 + 190 * number))
        self.setParameterOrder(list(self._asked()))
        self.updateDestinationParameters()
        for definition in self.destinationParameterDefinitions():
            definition.setCreateByDefault(True)

    def steps(self) -> list[Step]:
        raise NotImplementedError

    def own_inputs(self) -> list[p.Parameter]:
        """Inputs that differ from the step's parameter of the same name."""
        return []

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return "models"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def createInstance(self) -> ReadyModel:
        model = type(self)()
        model.setProvider(self.provider())
        p.preselected(model)
        return model

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        """The steps share one delivery, so a failure in any leaves nothing of the others."""
        run_steps = partial(super().processAlgorithm, parameters, context, feedback)
        wording = partial(for_tool, labels=labels_of(self))
        return run_delivered(self, parameters, context, feedback, lambda _: run_steps(), wording)

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        show_anew(project_at_hand(context), self.written)
        return {}

    def _asked(self) -> dict[str, None]:
        return dict.fromkeys(name for step in self.steps() for name in step.asks.split())

    def _add(self, step: Step, position: QPointF) -> None:
        algorithm, name = step.algorithm(), step.algorithm.ID
        child = QgsProcessingModelChildAlgorithm(f"orerisk:{name}")
        child.setChildId(name)
        child.setDescription(algorithm.displayName())
        child.setPosition(position)
        definitions = {
            d.name(): d
            for d in (*algorithm.definitions(), *self.own_inputs())
            if hasattr(d, "isDestination")
        }
        for key, definition in definitions.items():
            if plain(definition.defaultValue()) is not None and not definition.isDestination():
                child.addParameterSources(key, [_Source.fromStaticValue(definition.defaultValue())])
        for key, value in step.sets.items():
            child.addParameterSources(key, [_Source.fromStaticValue(value)])
        for asked in step.asks.split():
            if self.parameterDefinition(asked) is None:
                box = QgsProcessingModelParameter(asked)
                box.setPosition(QPointF(140, 40 + 55 * len(self.parameterComponents())))
                self.addModelParameter(definitions[asked], box)
            child.addParameterSources(asked, [_Source.fromModelParameter(asked)])
        for taken, origin in step.takes.items():
            child.addParameterSources(taken, [_Source.fromChildOutput(*origin.split("."))])
        child.setModelOutputs(
            {
                key: _output(name, key, label, position + QPointF(330, 45 * row))
                for row, (key, label) in enumerate(step.gives.items())
            }
        )
        self.addChildAlgorithm(child)


def _output(step: str, name: str, label: str, position: QPointF) -> Any:
    output = QgsProcessingModelOutput(name, label)
    output.setChildId(step)
    output.setChildOutputName(name)
    output.setPosition(position)
    return output


class HolesToResources(ReadyModel):
    ID = "holestoresources"

    def displayName(self) -> str:
        return tr("Raw drillholes to classified resources")

    def shortHelpString(self) -> str:
        return tr(
            "Composites the holes, lays out blocks around them, fits the variogram, kriges the "
            "ore indicator and classifies. Lengths are in the collars' own unit. Read the "
            "problems table first, then the classification report."
        )

    def own_inputs(self) -> list[p.Parameter]:
        return [p.field("FIELD", tr("Grade or rock code"), "INTERVALS", optional=False)]

    def steps(self) -> list[Step]:
        samples = {"SAMPLES": "compositedrillholes.SAMPLES"}
        return [
            Step(
                CompositeDrillHoles,
                "COLLARS SURVEYS INTERVALS LENGTH DIP_CONVENTION UPWARD_HOLES REPAIR_COLLARS "
                "DECIMAL_MARK",
                gives={
                    "SAMPLES": tr("Composites"),
                    "TRACES": tr("Hole traces"),
                    "PROBLEMS": tr("Problems"),
                },
            ),
            Step(
                CreateBlockModel,
                "BLOCK_SIZE MAX_DISTANCE TOPOGRAPHY",
                takes=samples,
                sets={"TRIM": True},
            ),
            Step(
                IndicatorKriging,
                "FIELD CUTOFF ORE_CODES MODEL SEARCH TOPOGRAPHY",
                takes={**samples, "BLOCKS": "createblockmodel.OUTPUT"},
                gives={"REPORT": tr("Variogram and kriging report")},
            ),
            Step(
                ClassifyResources,
                "DENSITY LENGTH_UNIT MEASURED_MAX INDICATED_MAX APPLY_RULES",
                takes={"INPUT": "indicatorkriging.OUTPUT"},
                gives={"OUTPUT": tr("Classified blocks"), "REPORT": tr("Classification report")},
            ),
        ]


class BlocksToSpacing(ReadyModel):
    ID = "blockstospacing"

    def displayName(self) -> str:
        return tr("Block model to spacing study")

    def shortHelpString(self) -> str:
        return tr(
            "Compares drill spacings, then lays out the cheapest grid that reaches the target or, "
            "if none does, the nearest to it. Spacings are in the layer's own unit. Open the "
            "report first."
        )

    def steps(self) -> list[Step]:
        ground = "BLOCKS FIELD CUTOFF ORE_CODES TOPOGRAPHY"
        return [
            Step(
                CompareSpacings,
                f"{ground} SPACINGS MODEL TARGET_MEASURED COST_PER_METRE DENSITY_FIELD LENGTH_UNIT "
                "CURRENCY",
                gives={
                    "OUTPUT": tr("Spacing comparison"),
                    "CLASSIFIED": tr("Blocks classified under the best grid"),
                    "REPORT": tr("Spacing report"),
                },
            ),
            Step(
                VirtualDrillGrid,
                ground,
                takes={"SPACING": "comparespacings.BEST"},
                gives={"COLLARS": tr("Virtual collars"), "TRACES": tr("Virtual traces")},
            ),
        ]


class BeltToInterval(ReadyModel):
    ID = "belttointerval"

    def displayName(self) -> str:
        return tr("Belt series to sampling interval")

    def shortHelpString(self) -> str:
        return tr(
            "Computes the chronovariogram, the error of a lot at each interval, and the grade "
            "limits at the intervals that you list. Times are in minutes. The sampling error "
            "report names the interval to use."
        )

    def steps(self) -> list[Step]:
        mean = {"MEAN": "chronovariogram.MEAN"}
        return [
            Step(
                ChronoVariogram,
                "INPUT FIELD TIME_FIELD INTERVAL DATE_ORDER DECIMAL_MARK",
                gives={"REPORT": tr("Chronovariogram report")},
            ),
            Step(
                SamplingError,
                "LOT_MINUTES TARGET_PERCENT INCREMENT_MASS",
                takes={**mean, "VARIOGRAM": "chronovariogram.OUTPUT"},
                gives={"OUTPUT": tr("Error by interval"), "REPORT": tr("Sampling error report")},
            ),
            Step(
                ExtensionVariance,
                "LOT_MINUTES INTERVALS UPPER_LIMIT LOWER_LIMIT",
                takes={**mean, "MODEL": "chronovariogram.MODEL"},
                gives={"REPORT": tr("Grade limits report")},
            ),
        ]


MODELS = (HolesToResources, BlocksToSpacing, BeltToInterval)
