"""orerisk:samplingerror"""

from collections.abc import Iterator

import numpy as np

from ...core.belt.error_generator import POINT_BY_POINT, sampling_errors
from ...core.belt.series import MOST_SLOTS, Chronovariogram, extrapolated_nugget
from ...core.belt.series_model import find_cycle
from ...core.errors import InputError
from ...core.language import tr
from ...layers.reading.headers import matching, plain_name
from ...layers.reading.table import Table
from ...layers.writing.writer import new_features
from ...reports.belt.sampling_error import interval_answer, sampling_error_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import belt
from ..inputs.tables import read_table, reading_parameters
from ..job import Job

# Whether each word means a relative variogram.
_FORM_WORDS = {
    **dict.fromkeys(("absolute", "absoluta", "absoluto", "abs"), False),
    **dict.fromkeys(("relative", "relativa", "relativo", "rel", "massweighted"), True),
}


class SamplingError(Algorithm):
    ID = "samplingerror"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Sampling error")

    def explanation(self) -> list[str]:
        return [
            tr("How wrong can a lot's grade be at each sampling interval, and which should I use?"),
            tr(
                "Takes the table from Chronovariogram, or any with minutes and gamma. Times are in "
                "minutes. The w columns are Gy's error generators, and variance is the chosen one "
                "over the number of increments in the lot."
            ),
            tr(
                "half_width is the error of the lot's grade, in the grade's own unit, at about "
                "95%. Avoid intervals marked resonant: they meet a cycle at one phase, so its "
                "whole variance is added."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("VARIOGRAM", tr("Chronovariogram"))
        yield p.number("MEAN", tr("Mean grade"))
        yield p.number("LOT_MINUTES", tr("Length of a lot (minutes)"), low=0)
        yield p.number("TARGET_PRECISION", tr("Wanted precision (± grade)"), low=0)
        yield from belt.lot_parameters(POINT_BY_POINT)
        forms = [tr("As its form column says, or else absolute"), *belt.form_names()[:2]]
        yield from p.advanced(p.choice("FORM", tr("The variogram is"), forms))
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Error by interval"))
        yield p.report()
        yield p.number_output("RECOMMENDED", tr("Recommended interval (minutes)"))

    def execute(self, job: Job) -> None:
        table = read_table(job, "VARIOGRAM")
        variogram, is_relative = _variogram(job, table), _is_relative(job, table)
        job.needed("LOT_MINUTES")
        lot = belt.read_lot(job, job.needed("MEAN"), job.positive("TARGET_PRECISION"))
        if is_relative and lot.mean <= 0:
            raise InputError(tr("{name} must be above zero.", name="MEAN"))
        errors = sampling_errors(
            variogram, is_relative, lot, job.choice("METHOD"), find_cycle(variogram), job.monitor
        )
        job.announce(interval_answer(errors))
        job.report(lambda: sampling_error_page(errors))
        job.outputs.write("OUTPUT", new_features(errors.columns()))
        job.outputs.set(RECOMMENDED=errors.interval)


def _variogram(job: Job, table: Table) -> Chronovariogram:
    minutes, gamma = (table.numbers(table.named(name)) for name in ("minutes", "gamma"))
    known = ~np.isnan(minutes + gamma)
    table.count_left_out(~known, tr("no value in “{name}”", name="gamma"))
    steps = np.diff(np.unique([0, *minutes[~np.isnan(minutes)]]))
    lags = minutes[known] / (steps.min() if len(steps) else 1)
    slots = np.rint(lags).astype(int)
    is_even = len(slots) > 1 and np.abs(lags - slots).max() < 0.02 and len(set(slots)) == len(slots)
    if not is_even or slots.min() < 0 or slots.max() > MOST_SLOTS or (gamma < 0).any():
        raise InputError(
            tr(
                "{table} must hold one variogram: a row for each multiple of one interval, with "
                "no negative gamma.",
                table=table.title,
            )
        )
    values, pairs = np.full(slots.max() + 1, np.nan), None
    values[slots] = gamma[known]
    if matching("pairs", table.names):
        pairs = np.bincount(slots, np.nan_to_num(table.numbers(table.named("pairs"))[known]))
    if np.isnan(values[0]):
        values[0] = extrapolated_nugget(values, 4)
        job.monitor.warn(
            tr(
                "The table has no lag 0, so the nugget was extrapolated: {nugget:.4g}.",
                nugget=values[0],
            )
        )
    return Chronovariogram(
        float(minutes[known].max() / slots.max()),
        values,
        pairs if pairs is not None and pairs.any() else None,
    )


def _is_relative(job: Job, table: Table) -> bool:
    if chosen := job.choice("FORM"):
        return chosen == 2
    if found := matching("form", table.names):
        words = sorted(set(table.texts(found[0])) - {""})
        meanings = {_FORM_WORDS.get(plain_name(word)) for word in words}
        if None in meanings or len(meanings) > 1:
            raise InputError(
                tr(
                    "{table}: the form column holds “{words}”. It must say either absolute or "
                    "relative. Mend it, or set FORM.",
                    table=table.title,
                    words="; ".join(words[:5]),
                )
            )
        if meanings:
            return True in meanings
    job.monitor.note(
        tr("The variogram was taken as absolute, in the grade's unit squared (see FORM).")
    )
    return False
