"""Asks about one value that stands in for the assays that were not made."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import round_significant
from ...core.remarks import Remedy
from ...core.substances import is_no_grade
from . import suspect_values
from .cells import Numbers
from .reading_rules import ReadingRules


def question_filler(
    title: str, name: str, values: Floats, parsed: Numbers, rules: ReadingRules, monitor: Monitor
) -> None:
    measured = values.copy()
    measured[parsed.below + parsed.above + parsed.undetected] = np.nan
    for real in rules.values_of(name, are_real=True):
        measured[np.isin(values, [real, float(np.float32(real))])] = np.nan
    if is_no_grade(name) or (filler := suspect_values.filler(measured)) is None:
        return
    known, is_filler = values >= 0, measured == filler
    # As short as it can be typed, and still be found again.
    single = np.float32(filler)
    shown = str(single if float(single) == filler else filler).removesuffix(".0")

    def listing(code: str) -> str:
        return "; ".join([*rules.missing_codes, f"{name}: {code}"])

    monitor.warn(
        tr(
            "{table}, column “{name}”: {count} values, or {share:.0%}, are exactly {value}, "
            "far more than the values around it explain. Is it a filler for ground that was "
            "not assayed? It was kept, and makes up {metal:.0%} of the metal in these rows. "
            "Their mean is {mean:g} with it, and {without:g} without.",
            table=title,
            name=name,
            count=int(is_filler.sum()),
            share=is_filler.sum() / np.isfinite(values).sum(),
            value=shown,
            metal=values[is_filler].sum() / values[known].sum(),
            mean=round_significant(values[known].mean(), 3),
            without=round_significant(values[known & ~is_filler].mean(), 3),
        ),
        Remedy(tr("Treat {value} as missing", value=shown), "MISSING_CODES", listing(shown)),
        Remedy(
            tr("Keep {value} as a grade", value=shown), "MISSING_CODES", listing(f"not {shown}")
        ),
    )
