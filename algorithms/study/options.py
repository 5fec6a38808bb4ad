"""A study's OPTIONS: the parameters of its single tools, read as those tools read them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_number
from ...layers.study.options import options_text, split_options
from .. import parameters as p
from ..base import Algorithm
from ..drillholes.composite_drill_holes import CompositeDrillHoles
from ..drillholes.sample_statistics import SampleStatistics
from ..geometry.apply_solids import ApplySolids
from ..geometry.make_surface import MakeSurface
from ..geometry.model_orebody import ModelOrebody
from ..job import Job
from ..kriging.indicator_kriging import IndicatorKriging
from ..kriging.krige_grades import KrigeGrades
from ..planning.compare_spacings import CompareSpacings
from ..resources.back_test_classes import BackTestClasses
from ..resources.classify_resources import ClassifyResources
from ..resources.create_block_model import CreateBlockModel
from ..resources.resource_statement import ResourceStatement


class OwnOptions(Algorithm):
    """Settings of the study that belong to no single tool. It is never run."""

    ID = "resourcestudy"

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.flag("OREBODY", tr("Base the study on an orebody"), True)
        yield p.number("MINING_WIDTH", tr("Minimum mining width"), low=0)
        yield p.number("SAMPLE_LENGTH", tr("Length of a sample, or height of a bench"), low=0)


TOOLS = (
    OwnOptions,
    CompositeDrillHoles,
    ModelOrebody,
    MakeSurface,
    ApplySolids,
    SampleStatistics,
    CreateBlockModel,
    IndicatorKriging,
    KrigeGrades,
    ClassifyResources,
    BackTestClasses,
    ResourceStatement,
    CompareSpacings,
)
# They mean one thing in one tool, and another in the next.
_AMBIGUOUS = ("METHOD", "FIELD", "FIELDS", "MODEL", "CUTOFF", "DENSITY_FIELD", "ROTATION")
# They are read, and questioned, when the files are given their roles.
OF_SAMPLES = ("SAMPLE_X", "SAMPLE_Y", "SAMPLE_Z", "SAMPLE_LENGTH")


def option_names() -> set[str]:
    """Those that need no tool's id before them."""
    return {d.name() for tool in TOOLS for d in _settings_of(tool)} - set(_AMBIGUOUS)


class Options:
    """Of two settings with one name, the later holds. One for a tool outweighs one for all."""

    def __init__(self, text: str, study: Job) -> None:
        self._study, self._jobs = study, list[Job]()
        self._defined = {tool.ID: {d.name(): d for d in _settings_of(tool)} for tool in TOOLS}
        self._values: dict[tuple[str, str], str] = {}
        for key, value in split_options(text):
            tool, _, name = key.rpartition(".")
            found = [
                own[name]
                for each, own in self._defined.items()
                if tool in ("", each) and name in own
            ]
            self._check(f"{key}={value}".rstrip("="), bool(found), not tool and name in _AMBIGUOUS)
            # A choice may be given in its words, but is kept by its number.
            numbers = {
                words.casefold(): str(number)
                for definition in found
                if p.setting_type(definition) == "enum"
                for number, words in enumerate(definition.options())
            }
            self._values[tool, name] = numbers.get(value.strip('“”"').casefold(), value)

    def __str__(self) -> str:
        return options_text(
            [(f"{t}.{name}".lstrip("."), v) for (t, name), v in self._values.items()]
        )

    def sets(self, tool: type[Algorithm], name: str) -> bool:
        return ("", name) in self._values or (tool.ID, name) in self._values

    def job(self, tool: type[Algorithm], **usual: Any) -> Job:
        """To read the tool's settings from. `usual` are the study's own defaults for it."""
        defined, context = self._defined[tool.ID], self._study.context
        given = {
            n: v
            for (own, n), v in sorted(self._values.items())
            if own in ("", tool.ID) and n in defined
        }
        for name, text in given.items():
            is_number = p.setting_type(defined[name]) == "number"
            usual[name] = parse_number(text, name) if is_number and text else text
            if text and not defined[name].checkValueIsAcceptable(usual[name], context):
                raise InputError(tr("OPTIONS: “{text}” is out of range.", text=f"{name}={text}"))
        self._jobs.append(self._study.of_tool(tool().create(), usual))
        return self._jobs[-1]

    def question_unused(self) -> None:
        for tool, name in self._values:
            jobs = [job for job in self._jobs if tool in ("", job.algorithm.name())]
            if name not in OF_SAMPLES and not any(name in job.used for job in jobs):
                self._study.warn_of_no_effect(name)

    def _check(self, item: str, is_known: bool, is_ambiguous: bool) -> None:
        if not is_known:
            raise InputError(
                tr(
                    "OPTIONS: “{text}” sets no parameter of these tools: {names}.",
                    text=item,
                    names=", ".join(self._defined),
                )
            )
        if is_ambiguous:
            raise InputError(tr("OPTIONS: “{text}” needs the id of its tool before it.", text=item))


def _settings_of(tool: type[Algorithm]) -> list[Any]:
    return list(filter(p.setting_type, tool().definitions()))
