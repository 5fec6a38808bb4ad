"""The summary of a sampler's checks, as an error budget takes it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.belt.sampler_check import SamplerErrors
from ...core.errors import InputError
from ...core.language import tr
from ...core.names import matching
from ...core.remarks import Remedy
from .table import Table


def read_checks(table: Table, names: Sequence[str]) -> dict[str, SamplerErrors]:
    """For each of the named grades that has a row."""
    needed = ("field", "var_prep", "var_assay", "bias", "bias_lo", "bias_hi", "verdict")
    if not all(matching(name, table.names) for name in needed):
        raise InputError(
            tr("{table} is not a summary from Duplicate precision.", table=table.title),
            Remedy(tr("Give the summary of a check of the sampler"), "CHECKS"),
        )
    checked = list(table.texts(table.named("field")))
    verdicts = [text.casefold() for text in table.texts(table.named("verdict"))]
    preparation, assay, bias, low, high = (
        np.nan_to_num(table.numbers(table.named(name))) for name in needed[1:6]
    )
    if min(preparation.min(), assay.min()) < 0:
        raise InputError(
            tr("{name} must be above zero.", name=f"{table.title}: var_prep, var_assay")
        )
    found = {}
    for name in names:
        # A check's columns are named for its samples, as in A1, so a lone check needs no name.
        own = _bearing(name, checked) or (checked if len(names) == 1 else [])
        if len(own) != 1:
            table.monitor.warn(
                tr(
                    "{table} has no single row for “{name}” in its column “field”, so no check was "
                    "used for that grade.",
                    table=table.title,
                    name=name,
                )
            )
            continue
        row = checked.index(own[0])
        say = table.monitor.warn if name and not _bearing(name, checked) else table.monitor.note
        say(tr("Preparation, assay and bias are from the check of “{name}”.", name=own[0]))
        shown = bias[row] if low[row] > 0 or high[row] < 0 else 0.0
        found[name] = SamplerErrors(preparation[row], assay[row], shown, verdicts[row])
    return found


def _bearing(name: str, checked: list[str]) -> list[str]:
    """The grade's own name, or one that starts with it, as Fe_A1 does."""
    return matching(name, checked) or [
        each for each in checked if matching(name, [each.partition("_")[0]])
    ]
