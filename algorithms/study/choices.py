"""A study's parameters. Each is as given, or else as saved, or else the tools' own default."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_number
from ...layers.study.options import options_text, split_options
from ...layers.study.sources import role_labels
from ...layers.study.study_file import refuse_unknown
from .. import parameters as p
from ..base import Algorithm
from ..inputs.ore import ore_rule_parameters
from ..job import Job

# They mean one thing in one tool, and another in the next.
_AMBIGUOUS = ("METHOD", "FIELD", "FIELDS", "MODEL", "CUTOFF", "DENSITY_FIELD", "ROTATION")


def choice_parameters() -> list[p.Parameter]:
    """None has a default, which would hide the saved choice."""
    return [
        p.text("FIELD", tr("Grade or rock code")),
        *ore_rule_parameters(),
        p.explained(
            p.number("DENSITY", tr("Density (t/m³)"), low=0),
            tr("Not needed if the assays or the block model have a density column."),
        ),
        *p.cover(),
        *p.advanced(
            p.text("GRADES", tr("Grades to state, as in Cu; Ni")),
            p.number("LENGTH", tr("Composite length (empty: propose it)"), low=0),
            p.text("BLOCK_SIZE", tr("Block size (empty: propose it)")),
            p.variogram_model(tr("Variogram model (empty: fit it)"), required=False),
            p.explained(
                p.text("OPTIONS", tr("Other settings")),
                tr(
                    "Parameters of the study's tools, as in UNSAMPLED=1; MEASURED_MAX=0.25. To "
                    "reach one tool alone, put its id first, as in krigegrades.MAX_SAMPLES=32."
                ),
            ),
        ),
    ]


def role_parameters() -> list[p.Parameter]:
    tip = tr("The name of a file or sheet, or “none”. Left empty, it is found by its contents.")
    return p.advanced(*(p.explained(p.text(*each), tip) for each in role_labels().items()))


def read_choices(job: Job, saved: dict[str, Any]) -> dict[str, Any]:
    kinds = {each.name(): each.type() for each in choice_parameters()}
    refuse_unknown(saved, kinds)
    choices: dict[str, Any] = {
        name: parse_number(str(value), name) if kinds[name] == "number" else str(value)
        for name, value in saved.items()
    }
    given: dict[str, Any] = {
        name: job.number(name) if kind == "number" else job.text(name)
        for name, kind in kinds.items()
        if job.has(name)
    }
    if "CUTOFF" in given or "ORE_CODES" in given:
        choices = {k: v for k, v in choices.items() if k not in ("CUTOFF", "ORE_CODES")}
    both = "; ".join(filter(None, [choices.get("OPTIONS"), given.get("OPTIONS")]))
    return {**choices, **given, "OPTIONS": both}


class Options:
    """Settings for the study's tools. Of two with one name, the later holds."""

    def __init__(self, text: str, tools: Sequence[type[Algorithm]]) -> None:
        defined = {tool.ID: list(filter(p.setting_type, tool().definitions())) for tool in tools}
        self._kinds = {
            key: {d.name(): p.setting_type(d) for d in own} for key, own in defined.items()
        }
        # Messages name a choice by its words, but it is kept by its number.
        numbers = {
            (d.name(), words.casefold()): str(number)
            for own in defined.values()
            for d in own
            if p.setting_type(d) == "enum"
            for number, words in enumerate(d.options())
        }
        self._values: dict[tuple[str, str], str] = {}
        self._guessed: set[tuple[str, str]] = set()
        for key, value in split_options(text):
            tool, _, name = key.rpartition(".")
            item = f"{key}={value}".rstrip("=")
            if not any(name in own for key, own in self._kinds.items() if tool in ("", key)):
                raise InputError(
                    tr(
                        "OPTIONS: “{text}” sets no parameter of these tools: {names}.",
                        text=item,
                        names=", ".join(self._kinds),
                    )
                )
            if not tool and name in _AMBIGUOUS:
                raise InputError(
                    tr("OPTIONS: “{text}” needs the id of its tool before it.", text=item)
                )
            self._values[tool, name] = numbers.get((name, value.strip('“”"').casefold()), value)

    def __str__(self) -> str:
        return self._text(self._values)

    @property
    def chosen(self) -> str:
        """Without the guesses, which a later run must make again, and warn of again."""
        return self._text({k: v for k, v in self._values.items() if k not in self._guessed})

    @staticmethod
    def _text(values: dict[tuple[str, str], str]) -> str:
        return options_text(
            [(f"{tool}.{name}".lstrip("."), v) for (tool, name), v in values.items()]
        )

    def get(self, name: str) -> str:
        return self._values.get(("", name), "")

    def guess(self, name: str, value: object) -> None:
        self._values["", name] = str(value)
        self._guessed.add(("", name))

    def of(self, tool: str) -> dict[str, Any]:
        kinds = self._kinds[tool]
        return {
            name: parse_number(value, name) if kinds[name] == "number" and value else value
            for (own, name), value in sorted(self._values.items())
            if own in ("", tool) and name in kinds
        }
