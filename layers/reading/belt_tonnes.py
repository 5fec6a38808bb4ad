"""Places a belt's increments by the tonnes that have passed, where the flow varies."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.belt.basis import (
    DETECT,
    RUNNING_TOTAL,
    SINCE_LAST,
    Basis,
    mean_flow,
    tonnes_from_flow,
)
from ...core.belt.totaliser import false_readings, kind_of_tonnes, mostly_rise, tonnes_between
from ...core.errors import InputError
from ...core.language import tr
from ...core.names import matching
from ...core.remarks import Remedy
from .headers import recognised
from .table import Table

_TOTALISER = re.compile("totali[sz]", re.I)
_NOT_TONNES_AN_HOUR = re.compile(
    r"/\s*(min|s|seg|sec|d|day|d[ií]a)\b|kg|m3|m³|\b(tpd|stph)\b", re.I
)


@dataclass(frozen=True)
class TonnesSettings:
    """With neither field, the columns are found by their headers."""

    flow_field: str = ""
    tonnes_field: str = ""
    kind: int = DETECT
    interval: float | None = None


def places_of_rows(table: Table) -> Ints:
    """In a file of one column, an empty line is a missed increment."""
    return table.row_numbers if len(table.names) == 1 else np.arange(len(table))


def read_tonnes(
    table: Table, minutes: Floats | None, settings: TonnesSettings
) -> tuple[Floats, Basis, bool]:
    """The tonnes passed at each row or NaN, their basis, and whether a column of tonnes gave them.
    With no times, the rows are in their own order.
    """
    times = np.arange(len(table)) if minutes is None else minutes
    rows = np.argsort(times, kind="stable")[: np.isfinite(times).sum()]
    weighed, flow = _columns(table, settings)
    if weighed:
        rows, tonnes = _weighed(table, weighed, rows, times, settings.kind)
        # A duplicate has the time and the tonnes of its increment, and is kept or left with it.
        first = np.searchsorted(times[rows], times[rows])
        is_still = np.diff(tonnes, prepend=-1) == 0
        is_stopped = is_still & is_still[first]
    elif flow and minutes is not None:
        flows = _flows(table, flow, rows)
        rows = rows[np.isfinite(flows[rows])]
        tonnes, is_stopped = tonnes_from_flow(minutes[rows], flows[rows]), flows[rows] == 0
    elif settings.interval:
        tonnes = settings.interval * np.sort(places_of_rows(table)[rows])
        is_stopped = np.zeros(len(rows), dtype=bool)
    else:
        raise InputError(
            tr(
                "{table}: sampling by tonnes needs the tonnes, or a flow and times.",
                table=table.title,
            ),
            Remedy(tr("Choose the column of tonnes"), "TONNES_FIELD"),
            Remedy(tr("Choose the time column"), "TIME_FIELD")
            if flow
            else Remedy(tr("Choose the column of flows"), "FLOW_FIELD"),
            Remedy(tr("For cuts every so many tonnes, give those tonnes"), "INTERVAL_TONNES"),
        )
    if len(rows) < 2 or not np.ptp(tonnes):
        raise InputError(
            tr(
                "{table}: no tonnes pass between the increments. Check the column.",
                table=table.title,
            )
        )
    table.count_left_out(np.isin(np.arange(len(table)), rows[is_stopped]), tr("no ore passed"))
    positions = np.full(len(table), np.nan)
    positions[rows[~is_stopped]] = tonnes[~is_stopped]
    basis = Basis(True, np.nan if minutes is None else mean_flow(minutes[rows], tonnes))
    return positions, basis, bool(weighed)


def question_flow(table: Table) -> None:
    """For a study by time, of a table that shows a flow which is not steady."""
    for name in recognised("flow", table.names)[:1]:
        parsed = table.parse_if_clear(name)
        running = parsed.values[parsed.values > 0] if parsed else np.empty(0)
        # Gy's rule for the masses of increments, which follow the flow.
        if len(running) and np.percentile(np.abs(running / running.mean() - 1), 90) > 0.2:
            table.monitor.warn(
                tr(
                    "The flow in “{name}” often strays more than 20% from its mean, so equal "
                    "times hold unequal tonnes.",
                    name=name,
                ),
                Remedy(tr("Sample by tonnes"), "FLOW_FIELD", name),
            )


def _columns(table: Table, settings: TonnesSettings) -> tuple[str | None, str | None]:
    """Those of the tonnes and of the flow, as chosen or else by their headers."""
    if settings.flow_field and not settings.tonnes_field:
        return None, table.named(settings.flow_field)
    weighed = table.find("tonnes", settings.tonnes_field, "TONNES_FIELD")
    return weighed, None if weighed else table.find("flow", None, "FLOW_FIELD")


def _flows(table: Table, name: str, rows: Ints) -> Floats:
    if _NOT_TONNES_AN_HOUR.search(name):
        raise _wrong_unit(table, name, "t/h", "FLOW_FIELD")
    flows = table.assays(name)
    # An empty belt's weigher drifts a little below zero.
    flows = np.where(flows < 0, 0, flows)
    is_placed = np.isin(np.arange(len(table)), rows)
    table.count_left_out(is_placed & np.isnan(flows), tr("no value in “{name}”", name=name))
    return flows


def _weighed(table: Table, name: str, rows: Ints, times: Floats, kind: int) -> tuple[Ints, Floats]:
    if table.unit(name) not in ("", "t", "tons") or re.search(r"/\s*h|tph", name, re.I):
        raise _wrong_unit(table, name, "t", "TONNES_FIELD")
    readings = table.numbers(name)[rows]
    is_known = readings >= 0
    if is_known.sum() < 2:
        return rows[:0], readings[:0]
    if kind_of_tonnes(readings[is_known], kind) == SINCE_LAST:
        said = tr("“{name}” was read as the tonnes since the last increment.", name=name)
        table.monitor.note(said)
        if kind and mostly_rise(readings[is_known]):
            table.monitor.warn(
                tr(
                    "The tonnes mostly rise, as a running total does, but also fall without being "
                    "reset."
                ),
                Remedy(tr("Read them as a running total"), "TONNES_ARE", RUNNING_TOTAL),
            )
        # Leaving the row out would bring its neighbours together.
        what = tr("without tonnes, and taken as the usual")
        table.count_cells(name, rows[~is_known], what, table.monitor.warn)
        between = np.where(is_known, readings, np.median(readings[is_known]))[1:]
        # A duplicate repeats the tonnes of its increment.
        between[(np.diff(times[rows]) == 0) & (np.diff(readings) == 0)] = 0
        return rows, np.append(0, np.cumsum(between))
    is_lost = np.isin(np.arange(len(table)), rows[~is_known])
    table.count_left_out(is_lost, tr("no value in “{name}”", name=name))
    rows, readings = rows[is_known], readings[is_known]
    is_false = false_readings(readings, times[rows])
    what = tr("out of step with the running total, and taken from the rows above and below")
    table.count_cells(name, rows[is_false], what, table.monitor.warn)
    readings[is_false] = np.interp(
        times[rows[is_false]], times[rows[~is_false]], readings[~is_false]
    )
    between, is_unknown = tonnes_between(readings, times[rows])
    what = tr("after a jump in the running total, which was bridged at the usual flow")
    table.count_cells(name, rows[1:][is_unknown], what, table.monitor.warn)
    resets = int((np.diff(readings) < 0).sum())
    table.monitor.note(
        tr("“{name}” was read as a running total. Resets: {count}.", name=name, count=resets)
    )
    return rows, np.append(0, np.cumsum(between))


def totaliser(table: Table, settings: TonnesSettings | None) -> Floats:
    """The running total of tonnes, or NaN. It shows whether the clock can be trusted."""
    chosen = settings.tonnes_field if settings else ""
    names = matching(chosen, table.names) if chosen else recognised("tonnes", table.names)
    for name in names or [name for name in table.names if _TOTALISER.search(name)]:
        if parsed := table.parse_if_clear(name):
            steps = np.diff(parsed.values)
            rises, falls = (steps > 0).sum(), (steps < 0).sum()
            if min(rises, falls) < 0.1 * max(rises, falls):
                return parsed.values
    return np.full(len(table), np.nan)


def _wrong_unit(table: Table, name: str, unit: str, parameter: str) -> InputError:
    return InputError(
        tr(
            "{table}: by its header, “{name}” is not in {unit}, and must be converted to be used.",
            table=table.title,
            name=name,
            unit=unit,
        ),
        Remedy(tr("Choose another column"), parameter),
    )
