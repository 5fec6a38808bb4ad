"""Places a belt's increments by the tonnes that have passed, where the flow varies."""

from __future__ import annotations

import re

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.belt.basis import (
    SINCE_LAST,
    Basis,
    kind_of_tonnes,
    mean_flow,
    tonnes_from_flow,
    tonnes_from_readings,
)
from ...core.errors import InputError
from ...core.language import tr
from ...layers.reading.headers import recognised
from ...layers.reading.table import Table
from .. import parameters as p
from ..job import Job

_NOT_TONNES_AN_HOUR = re.compile(
    r"/\s*(min|s|seg|sec|d|day|d[ií]a)\b|kg|m3|m³|\b(tpd|stph)\b", re.I
)


def tonnes_parameters() -> list[p.Parameter]:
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


def is_by_tonnes(job: Job) -> bool:
    return any(map(job.has, ("FLOW_FIELD", "TONNES_FIELD", "INTERVAL_TONNES", "LOT_TONNES")))


def places_of_rows(table: Table) -> Ints:
    """In a file of one column, an empty line is a missed increment."""
    return table.row_numbers if len(table.names) == 1 else np.arange(len(table))


def read_tonnes(job: Job, table: Table, minutes: Floats | None) -> tuple[Floats, Basis]:
    """The tonnes passed at each row, or NaN. With no times, the rows are in their own order."""
    times = np.arange(len(table)) if minutes is None else minutes
    rows = np.argsort(times, kind="stable")[: np.isfinite(times).sum()]
    weighed, flow = _columns(job, table)
    if weighed:
        rows, tonnes = _weighed(job, table, weighed, rows)
        is_stopped = np.diff(tonnes, prepend=-1) == 0
    elif flow and minutes is not None:
        flows = _flows(table, flow, rows)
        rows = rows[np.isfinite(flows[rows])]
        tonnes, is_stopped = tonnes_from_flow(minutes[rows], flows[rows]), flows[rows] == 0
    elif interval := job.positive("INTERVAL_TONNES"):
        tonnes = interval * np.sort(places_of_rows(table)[rows])
        is_stopped = np.zeros(len(rows), dtype=bool)
    else:
        raise InputError(
            tr(
                "{table}: sampling by tonnes needs TONNES_FIELD, or FLOW_FIELD and times, or "
                "INTERVAL_TONNES.",
                table=table.title,
            )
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
    return positions, Basis(True, np.nan if minutes is None else mean_flow(minutes[rows], tonnes))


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
                    "times hold unequal tonnes. To sample by tonnes, set FLOW_FIELD.",
                    name=name,
                )
            )


def _columns(job: Job, table: Table) -> tuple[str | None, str | None]:
    """Those of the tonnes and of the flow, as chosen or else by their headers."""
    if job.has("FLOW_FIELD") and not job.has("TONNES_FIELD"):
        return None, table.named(job.text("FLOW_FIELD"))
    weighed = table.find("tonnes", job.text("TONNES_FIELD"), "TONNES_FIELD")
    return weighed, None if weighed else table.find("flow", None, "FLOW_FIELD")


def _flows(table: Table, name: str, rows: Ints) -> Floats:
    if _NOT_TONNES_AN_HOUR.search(name):
        raise _wrong_unit(table, name, "t/h")
    flows = table.assays(name)
    # An empty belt's weigher drifts a little below zero.
    flows = np.where(flows < 0, 0, flows)
    is_placed = np.isin(np.arange(len(table)), rows)
    table.count_left_out(is_placed & np.isnan(flows), tr("no value in “{name}”", name=name))
    return flows


def _weighed(job: Job, table: Table, name: str, rows: Ints) -> tuple[Ints, Floats]:
    if table.unit(name) not in ("", "t", "tons") or re.search(r"/\s*h|tph", name, re.I):
        raise _wrong_unit(table, name, "t")
    readings = table.numbers(name)[rows]
    is_known = readings >= 0
    if is_known.sum() < 2:
        return rows[:0], readings[:0]
    kind = job.choice("TONNES_ARE") or kind_of_tonnes(readings[is_known])
    if kind == SINCE_LAST:
        said = tr("“{name}” was read as the tonnes since the last increment.", name=name)
        table.monitor.note(said)
        # Leaving the row out would bring its neighbours together.
        what = tr("without tonnes, and taken as the usual")
        table.count_cells(name, rows[~is_known], what, table.monitor.warn)
        usual = np.median(readings[is_known])
        return rows, tonnes_from_readings(np.where(is_known, readings, usual), kind)
    resets = int((np.diff(readings[is_known]) < 0).sum())
    table.monitor.note(
        tr("“{name}” was read as a running total. Resets: {count}.", name=name, count=resets)
    )
    is_lost = np.isin(np.arange(len(table)), rows[~is_known])
    table.count_left_out(is_lost, tr("no value in “{name}”", name=name))
    return rows[is_known], tonnes_from_readings(readings[is_known], kind)


def _wrong_unit(table: Table, name: str, unit: str) -> InputError:
    return InputError(
        tr(
            "{table}: by its header, “{name}” is not in {unit}. Convert it, or choose another "
            "column.",
            table=table.title,
            name=name,
            unit=unit,
        )
    )
