"""Sums up the rows of the Problems table, in one remark for each kind of finding."""

from __future__ import annotations

from collections.abc import Sequence

from ..language import tr
from ..remarks import Remark, Severity
from .records import CHANGED, KEPT, LEFT_OUT, Problem

# The weightiest first.
_ACTIONS = (LEFT_OUT, CHANGED, KEPT)


def problem_remarks(problems: Sequence[Problem]) -> list[Remark]:
    """Each gives its first case, and the remedies of all of them."""
    kinds: dict[tuple[str, str], list[Problem]] = {}
    for problem in problems:
        kinds.setdefault((problem.action, problem.problem), []).append(problem)
    ordered = sorted(kinds.values(), key=lambda own: _ACTIONS.index(own[0].action))
    return [_remark(own) for own in ordered]


def _remark(problems: list[Problem]) -> Remark:
    first, count = problems[0], len(problems)
    fates = {
        LEFT_OUT: tr("{count:That row was|Those rows were} left out.", count=count),
        CHANGED: tr("{count:That row was|Those rows were} adjusted.", count=count),
        KEPT: tr("Nothing was changed."),
    }
    example = tr(
        "The Problems table lists every case, starting with hole {hole} ({table}, row {row}): "
        "{detail}",
        hole=first.hole_id,
        table=first.table,
        row=first.row,
        detail=first.detail,
    )
    remedies = dict.fromkeys(remedy for problem in problems for remedy in problem.remedies)
    text = f"{_findings(count)[first.problem]} {fates[first.action]} {example}"
    return Remark(text, Severity.WARNING, tuple(remedies))


def _findings(n: int) -> dict[str, str]:
    """By the code that the Problems table stores."""
    return {
        "bad_collar": tr("{n} {n:collar lacks|collars lack} a name or a coordinate.", n=n),
        "duplicate_collar": tr("{n} {n:collar repeats|collars repeat} a hole's name.", n=n),
        "far_collar": tr("{n} {n:collar lies|collars lie} far from the rest.", n=n),
        "swapped_xy": tr("{n} {n:collar seems|collars seem} to have X and Y swapped.", n=n),
        "lost_decimal": tr("{n} {n:collar seems|collars seem} to have lost a decimal point.", n=n),
        "no_collar": tr("{n} {n:row names|rows name} a hole that has no collar.", n=n),
        "hole_name": tr("{n} hole {n:name is|names are} spelled unlike the collar's.", n=n),
        "no_intervals": tr("{n} {n:hole has|holes have} no assays.", n=n),
        "no_survey": tr("{n} {n:hole has|holes have} no survey.", n=n),
        "bad_survey": tr("{n} survey {n:station is|stations are} incomplete or out of range.", n=n),
        "duplicate_survey": tr("{n} survey {n:station repeats|stations repeat} a depth.", n=n),
        "unsorted_survey": tr("{n} {n:hole has|holes have} survey stations out of order.", n=n),
        "no_collar_station": tr("{n} {n:hole has|holes have} no station at the collar.", n=n),
        "survey_past_end": tr("{n} {n:survey runs|surveys run} far past the hole's end.", n=n),
        "dip_flipped": tr("{n} {n:hole has|holes have} dips of the wrong sign.", n=n),
        "dip_sign": tr("{n} {n:dip differs|dips differ} in sign from the rest of the hole.", n=n),
        "upward_hole": tr("{n} {n:hole goes|holes go} upward.", n=n),
        "dogleg": tr("{n} survey {n:station shows|stations show} a sharp turn.", n=n),
        "bad_interval": tr("{n} {n:interval has|intervals have} missing or reversed depths.", n=n),
        "overlap": tr("{n} {n:interval overlaps another|intervals overlap others}.", n=n),
        "gap": tr("{n} {n:interval follows|intervals follow} a gap in the hole.", n=n),
        "past_end": tr("{n} {n:interval runs|intervals run} past the hole's end.", n=n),
        "not_a_number": tr("{n} {n:assay is|assays are} text, and not a number.", n=n),
        "detection_limit": tr("{n} {n:assay is|assays are} beyond a detection limit.", n=n),
        "negative_value": tr("{n} {n:assay is|assays are} negative.", n=n),
    }
