"""A belt's table of increments."""

from __future__ import annotations

from ...core.belt.belt_variography import NuggetRule
from ...core.belt.campaign import VariogramSettings
from ...core.language import tr
from ...core.monitor import Monitor
from ...layers.reading.belt_series import MASS_UNITS, BeltTable, SeriesSettings, read_belt
from ...layers.reading.belt_tonnes import TonnesSettings
from .. import parameters as p
from ..job import Job
from .tables import date_parameter, read_table, reading_parameters

_BY_TONNES = ("FLOW_FIELD", "TONNES_FIELD", "INTERVAL_TONNES", "LOT_TONNES")
# Only the table shows whether these have any effect.
_DEPENDENT = ("DATE_FIELD", "TIME_UNIT", "INTERVAL", "FLOW_FIELD", "TONNES_ARE", "MASS_UNIT")


def series_parameters() -> list[p.Parameter]:
    units = [
        tr("Detect"),
        tr("Minutes"),
        tr("Hours"),
        tr("Seconds"),
        tr("Days, or spreadsheet dates"),
        tr("Hours and minutes, as in 0630"),
    ]
    return [
        p.explained(
            p.field("TIME_FIELD", tr("Time"), "INPUT"),
            tr(
                "Clock times, dates with times, or numbers. Left empty, a column with a usual "
                "name is used."
            ),
        ),
        p.field("MASS_FIELD", tr("Mass of each increment"), "INPUT"),
        *_tonnes_parameters(),
        *p.advanced(
            p.explained(
                p.number("INTERVAL", tr("Minutes between increments"), low=0),
                tr("Needed when there are no times. Otherwise it is the commonest step."),
            ),
            p.field("DATE_FIELD", tr("Date, if it has a column of its own"), "INPUT"),
            p.choice("TIME_UNIT", tr("Times that are plain numbers are"), units),
            p.choice(
                "MASS_UNIT",
                tr("Unit of the masses"),
                [tr("From the header, or else kg"), "kg", "g"],
            ),
            p.integer("N_LAGS", tr("Number of lags"), None, 1, 100_000),
            p.integer(
                "NUGGET_LAGS", tr("Lags to extrapolate the nugget from"), NuggetRule().lags, 2, 50
            ),
        ),
        *date_parameter(),
        *reading_parameters(),
    ]


def form_names() -> list[str]:
    return [tr("Absolute"), tr("Relative"), tr("Mass-weighted")]


def read_increments(job: Job, name: str = "INPUT", monitor: Monitor | None = None) -> BeltTable:
    table = read_table(job, name, monitor or job.monitor.part(0, 0.4))
    found = read_belt(table, _series_settings(job))
    for parameter in set(_DEPENDENT) - found.unused:
        job.text(parameter)  # Reading it counts it as used.
    if name == "INPUT":
        job.settle("INTERVAL_TONNES" if found.basis.is_tonnes else "INTERVAL", found.interval)
    if found.mass_unit:
        job.settle("MASS_UNIT", found.mass_unit)
    return found


def read_variogram_settings(job: Job) -> VariogramSettings:
    return VariogramSettings(
        job.integer("N_LAGS"),
        job.integer("NUGGET_LAGS"),
        job.optional_number("NUGGET"),
        from_repeats=not job.has("DUPLICATE_FIELD") and job.choice("NUGGET_METHOD") == 1,
    )


def _series_settings(job: Job) -> SeriesSettings:
    tonnes = TonnesSettings(
        job.peek("FLOW_FIELD", "String", "").strip(),
        job.text("TONNES_FIELD"),
        job.peek("TONNES_ARE", "Enum", 0),
        job.positive("INTERVAL_TONNES"),
    )
    return SeriesSettings(
        job.text("TIME_FIELD"),
        job.peek("DATE_FIELD", "String", "").strip(),
        job.peek("TIME_UNIT", "Enum", 0),
        job.peek("INTERVAL", "Double", None),
        job.text("MASS_FIELD"),
        MASS_UNITS[job.peek("MASS_UNIT", "Enum", 0)],
        tonnes if any(map(job.has, _BY_TONNES)) else None,
        job.peek("NUGGET_METHOD", "Enum", 0) == 1,
    )


def _tonnes_parameters() -> list[p.Parameter]:
    kinds = [tr("Detect"), tr("A running total"), tr("Those since the last increment")]
    tip = tr("Choose it to sample by tonnes instead of by time.")
    return [
        p.explained(p.field("FLOW_FIELD", tr("Flow (t/h)"), "INPUT"), tip),
        p.explained(p.field("TONNES_FIELD", tr("…or tonnes, from the weightometer"), "INPUT"), tip),
        *p.advanced(
            p.added(p.choice("TONNES_ARE", tr("The tonnes are"), kinds)),
            p.explained(
                p.number("INTERVAL_TONNES", tr("Tonnes between increments"), low=0),
                tr("For increments that were cut every so many tonnes, this alone will do."),
            ),
        ),
    ]
