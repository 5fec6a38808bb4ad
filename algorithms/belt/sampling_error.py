"""orerisk:samplingerror"""

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Floats
from ...core.belt.basis import BY_TIME, Basis
from ...core.belt.belt_variography import NuggetRule
from ...core.belt.cycles import find_cycle
from ...core.belt.error_generator import POINT_BY_POINT
from ...core.belt.resampling import estimate_of
from ...core.belt.sampling_plan import advise
from ...core.belt.series import MOST_SLOTS, Chronovariogram, extrapolated_nugget
from ...core.errors import InputError
from ...core.language import tr
from ...core.names import matching, plain_name
from ...core.remarks import Remedy
from ...layers.reading.table import Table
from ...layers.writing.writer import new_features
from ...reports.belt.sampling_error import interval_answer, sampling_error_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import belt
from ..inputs import lot as lots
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
                "Takes the table from Chronovariogram, or any with gamma and minutes or tonnes. "
                "lot_var is the exact variance of the lot's composite, in the variogram's unit, "
                "and lot_error its error in the grade's unit, at about 95%. The interval is "
                "recommended from them. If the table counts its pairs, lot_var_lo and lot_var_hi "
                "give the range in which lot_var may lie."
            ),
            tr(
                "The w columns are Gy's error generators. variance is the published "
                "approximation, W over the number of increments, and half_width, lower and upper "
                "follow from it. Avoid intervals marked resonant: they meet a cycle at one phase."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("VARIOGRAM", tr("Chronovariogram"))
        yield p.number("MEAN", tr("Mean grade"))
        yield from lots.size_parameters(None)
        yield p.number("TARGET_PRECISION", tr("Wanted precision (± grade)"), low=0)
        yield from lots.lot_parameters(POINT_BY_POINT)
        forms = [tr("As its form column says, or else absolute"), *belt.form_names()[:2]]
        yield from p.advanced(p.choice("FORM", tr("The variogram is"), forms))
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Error by interval"))
        yield p.report()
        yield from lots.interval_outputs()

    def execute(self, job: Job) -> None:
        table = read_table(job, "VARIOGRAM")
        variogram, is_relative = _variogram(job, table), _is_relative(job, table)
        sampler, plan = lots.read_samplers(job, [""])[""], lots.read_plan(job, variogram.basis)
        cycle = find_cycle(variogram)
        advice = advise(
            variogram,
            plan.lot(job.needed("MEAN"), job.positive("TARGET_PRECISION"), sampler),
            plan,
            job.monitor,
            is_relative=is_relative,
            cycle=cycle,
            estimate=estimate_of(variogram, cycle),
            count=0 if variogram.pairs is None else int(variogram.pairs.max()) + 1,
        )
        job.announce(interval_answer(advice, sampler))
        job.report(lambda: sampling_error_page(advice, sampler))
        job.outputs.write("OUTPUT", new_features(advice.table.columns() | advice.columns()))
        lots.set_interval(job, advice, advice.recommended)


def _variogram(job: Job, table: Table) -> Chronovariogram:
    lengths, basis = _lengths(table)
    gamma = table.numbers(table.named("gamma"))
    known = ~np.isnan(lengths + gamma)
    table.count_left_out(~known, tr("no value in “{name}”", name="gamma"))
    steps = np.diff(np.unique([0, *lengths[~np.isnan(lengths)]]))
    lags = lengths[known] / (steps.min() if len(steps) else 1)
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
    values = np.full(slots.max() + 1, np.nan)
    values[slots] = gamma[known]
    if np.isnan(values[0]):
        first = np.sort(slots)
        values[0] = max(extrapolated_nugget(first, values[first], NuggetRule().lags), 0)
        job.monitor.warn(
            tr(
                "The table has no lag 0, so the nugget was extrapolated: {nugget:.4g}.",
                nugget=values[0],
            )
        )
    pairs = np.bincount(slots, np.nan_to_num(_optional(table, "pairs")[known]).clip(min=0))
    is_counted = pairs[slots[slots > 0]].all()
    if not is_counted:
        job.monitor.note(
            tr(
                "The table does not count its pairs, so it is taken as exact, and the error has "
                "no range."
            )
        )
    sources = set(table.texts("source")) if "source" in table.names else set()
    return Chronovariogram(
        float(lengths[known].max() / slots.max()),
        values,
        pairs if is_counted else None,
        basis,
        roughness=float(np.nanmax(_optional(table, "roughness"), initial=1)),
        is_nugget_measured=bool({"given", "duplicates"} & sources),
    )


def _lengths(table: Table) -> tuple[Floats, Basis]:
    """In tonnes if the table has any, and otherwise in minutes."""
    tonnes = _optional(table, "tonnes")
    if np.isnan(tonnes).all():
        return table.numbers(table.named("minutes")), BY_TIME
    flow = np.nanmax(tonnes) / (np.nanmax(_optional(table, "minutes"), initial=0) or np.nan)
    return tonnes, Basis(True, float(flow))


def _optional(table: Table, name: str) -> Floats:
    is_there = matching(name, table.names)
    return table.numbers(table.named(name)) if is_there else np.full(len(table), np.nan)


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
                    "relative.",
                    table=table.title,
                    words="; ".join(words[:5]),
                ),
                Remedy(tr("Take the variogram as absolute"), "FORM", 1),
                Remedy(tr("Take the variogram as relative"), "FORM", 2),
            )
        if meanings:
            return True in meanings
    job.monitor.note(
        tr("The variogram was taken as absolute, in the grade's unit squared."),
        Remedy(tr("If it is relative, say so"), "FORM", 2),
    )
    return False
