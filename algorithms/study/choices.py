"""A study's parameters. Each is as given, or else as saved, or else the tools' own default."""

from __future__ import annotations

from typing import Any

from ...core.language import tr
from ...core.notation import parse_number
from ...layers.study.source import role_labels
from ...layers.study.study_file import refuse_unknown
from .. import parameters as p
from ..inputs.ore import ore_rule_parameters
from ..job import Job


def choice_parameters() -> list[p.Parameter]:
    """None has a default, which would hide the saved choice."""
    return [
        p.text("FIELD", tr("Grade or rock code")),
        *ore_rule_parameters(),
        p.explained(
            p.number("DENSITY", tr("Density (t/m³)"), low=0),
            tr("Not needed if the assays or the block model have a density column."),
        ),
        p.explained(
            p.added(p.number("PRODUCTION", tr("Tonnes of ore a year"), low=0)),
            tr("It sets the spacings for measured and indicated. Empty takes Taylor's rule."),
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
