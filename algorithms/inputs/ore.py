"""The rule that says which rows are ore."""

from ...core.language import tr
from ...core.notation import split_codes
from ...core.resources.ore_rule import OreDefinition, OreRule
from .. import parameters as p
from ..job import Job


def ore_rule_parameters() -> list[p.Parameter]:
    return [
        p.explained(
            p.number("CUTOFF", tr("Ore is at or above this cut-off")),
            tr("In the field's own unit. Not needed for a field of 0 and 1."),
        ),
        p.explained(
            p.text("ORE_CODES", tr("…or ore is one of these rock codes")),
            tr("Separated by semicolons or commas, in any letter case."),
        ),
    ]


def read_ore_rule(job: Job, prefix: str = "") -> OreRule:
    codes = tuple(split_codes(job.text(f"{prefix}ORE_CODES")))
    return OreRule(job.optional_number(f"{prefix}CUTOFF"), codes)


def read_ore(job: Job, field: str = "FIELD", prefix: str = "") -> OreDefinition:
    return OreDefinition(job.text(field), read_ore_rule(job, prefix))
