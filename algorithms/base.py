"""What every algorithm has in common."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from html import escape
from pathlib import Path
from types import MappingProxyType
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterFeatureSource,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Cancelled, InputError
from ..core.language import tr
from ..core.remarks import Remark, Remedy
from ..layers.reading.headers import recognised
from ..layers.writing.loaded import being_edited, show_anew
from ..layers.writing.places import Place
from ..reports.wording import for_tool
from .delivery import Delivery, delivering
from .job import Job, watching
from .parameters import labels_of, preselected

ICON = Path(__file__).parents[1] / "icon.svg"


def group_titles() -> dict[str, str]:
    return {
        "models": tr("Ready-made models"),
        "data": tr("Data"),
        "estimation": tr("Variography and estimation"),
        "classification": tr("Resource classification"),
        "planning": tr("Drill planning"),
        "belt": tr("Belt sampling"),
    }


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID` and `GROUP`, its place in the toolbox, and writes `displayName`,
    `explanation`, `definitions` and `execute`.
    """

    ID = ""
    GROUP = ""
    # As the run starts: the name of each layer that has unsaved edits, by its file.
    edited: Mapping[Path, str] = MappingProxyType({})
    written: Sequence[Place] = ()

    def explanation(self) -> list[str]:
        """Paragraphs: what it answers, in what units, and how to read the result."""
        raise NotImplementedError

    def definitions(self) -> Iterable[Any]:
        """Parameters and outputs."""
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def wording(self) -> Callable[[Remark], str]:
        """How this tool's user is told to apply a remedy."""
        return partial(for_tool, labels=labels_of(self))

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_titles()[self.groupId()]

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def shortDescription(self) -> str:
        return self.explanation()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.explanation())

    def createInstance(self) -> "Algorithm":
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for definition in self.definitions():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                if definition.name() == "REPORT":
                    # The Results Viewer lists reports by this.
                    definition.setDescription(tr("Report: {tool}", tool=self.displayName()))
                self.addParameter(definition)
        preselected(self)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """As QGIS does, but a table may be any file: we read forms that QGIS cannot."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            is_table = isinstance(definition, QgsProcessingParameterFeatureSource)
            if is_table and isinstance(value, str) and Path(value.split("|")[0]).is_file():
                continue
            if is_table and isinstance(value, QgsRasterLayer):
                continue
            if value is None and definition.defaultValue() is not None:
                continue
            if not definition.checkValueIsAcceptable(value, context):
                return False, tr(
                    "{name} ({label}) is missing, out of range or could not be opened: {value}",
                    name=definition.name(),
                    label=definition.description(),
                    value="–" if value is None else value,
                )
        return True, ""

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        def work(delivery: Delivery) -> Any:
            return self.perform(Job(self, parameters, context, feedback, delivery))

        return run_delivered(self, parameters, context, feedback, work, self.wording())

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self.edited = being_edited(project_at_hand(context))
        return True

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        show_anew(project_at_hand(context), self.written)
        return {}

    def perform(self, job: Job) -> dict[str, Any]:
        _question_preselected_column(job)
        self.execute(job)
        job.finish()
        return job.outputs.results


def project_at_hand(context: Any) -> Any:
    """None in a model's worker thread, where the project must not be touched."""
    project = context.project()
    return project if project and project.thread() == QThread.currentThread() else None


def run_delivered(
    algorithm: Any,
    parameters: dict[str, Any],
    context: Any,
    feedback: Any,
    work: Callable[[Delivery], Any],
    wording: Callable[[Remark], str],
) -> Any:
    """The results of the work, whose files are in place only if all of it succeeded."""
    try:
        with delivering(context, watching(feedback)) as delivery:
            delivery.guard(algorithm, parameters)
            results = work(delivery)
            algorithm.written = [item.place for item in delivery.staging.items]
    except InputError as error:
        message = wording(error.remark)
    except Cancelled:
        message = tr("Cancelled. No file was changed.")
    except MemoryError:
        message = tr("There is not enough memory. Work on a part of the data at a time.")
    else:
        return delivery.final(results)
    raise QgsProcessingException(message)


def _question_preselected_column(job: Job) -> None:
    """A dialog starts on a table's first column, which kriges as smoothly as any grade."""
    for parameter in ("FIELD", "SECONDARY_FIELD"):
        name = job.text(parameter)
        if recognised("x", [name]) or name.lower() in ("fid", "block_id"):
            job.monitor.warn(
                tr(
                    "The column “{name}” looks like a coordinate or a row number. Check that "
                    "it is the one you meant.",
                    name=name,
                ),
                Remedy(tr("Choose another column"), parameter),
            )
