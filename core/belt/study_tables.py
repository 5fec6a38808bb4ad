"""The tables that a belt study writes."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..arrays import Floats
from ..columns import Columns
from .belt_study import GradeStudy
from .belt_variography import BeltVariogram
from .campaign import CampaignStudy
from .control_chart import ZONES
from .extension import extension_variance
from .series import FORMS, Series


def by_interval(study: CampaignStudy) -> Columns:
    return _stacked(map(_intervals, study.grades + study.lots))


def by_increment(study: CampaignStudy) -> Columns:
    return _stacked(map(_increments, study.grades))


def summary(study: CampaignStudy) -> Columns:
    """Each grade and lot at its own interval."""
    rows = [_summary(each, each is study.limiting) for each in study.grades + study.lots]
    return {name: [row[name] for row in rows] for name in rows[0]}


def by_lag(found: BeltVariogram) -> Columns:
    variogram = found.variogram
    count, basis = len(variogram.gamma), variogram.basis
    return {
        "lag": np.arange(count),
        "minutes": basis.minutes(variogram.lengths),
        "pairs": variogram.pairs,
        "gamma": variogram.gamma,
        "form": [FORMS[found.form]] * count,
        "tonnes": basis.tonnes(variogram.lengths),
        "roughness": np.full(count, variogram.roughness),
        "source": [found.rule.source] + ["pairs"] * (count - 1),
    }


def in_order(series: Series) -> Columns:
    since_start = series.positions - series.positions[0]
    return {
        "row": np.asarray(series.row_numbers),
        "minutes": since_start * np.nan if series.basis.is_tonnes else since_start,
        "tonnes": series.basis.tonnes(since_start),
        "grade": series.grades,
    }


def _intervals(study: GradeStudy) -> dict[str, Floats]:
    table, exact, variography = study.advice.table, study.advice.columns(), study.variography
    return {
        "field": np.full(len(table.lags), study.name, dtype=object),
        "lot": np.full(len(table.lags), study.lot_name, dtype=object),
        "gamma": variography.variogram.gamma[table.lags],
        **table.columns(),
        "var_ext": extension_variance(variography.model_in_grade_units, table.intervals),
        "p_breach": study.breach(table.half_width),
        **exact,
        "lot_breach": study.breach(exact["lot_error"]),
    }


def _summary(study: GradeStudy, is_limiting: bool) -> dict[str, Any]:
    variography, row, columns = study.variography, study.advice.recommended, _intervals(study)
    cycle = np.array(variography.cycle.period if variography.cycle else np.nan)
    change = study.nugget_change

    def at_choice(*names: str) -> dict[str, float]:
        return {name: np.nan if row is None else float(columns[name][row]) for name in names}

    return {
        "field": study.name,
        "lot": study.lot_name,
        "count": len(variography.series),
        "mean": variography.mean,
        "form": FORMS[variography.form],
        "nugget": variography.variogram.gamma[0],
        "model": variography.model_text,
        "cycle": float(variography.series.basis.minutes(cycle)),
        **at_choice("minutes", "half_width", "p_breach", "tonnes"),
        **at_choice("lot_var", "lot_var_lo", "lot_var_hi", "lot_error", "lot_breach"),
        "more": study.advice.more_increments,
        "limiting": int(is_limiting),
        "nugget_is": change.verdict if change else "",
    }


def _increments(study: GradeStudy) -> dict[str, Floats]:
    series = study.variography.series
    return {
        "field": np.full(len(series), study.name, dtype=object),
        **in_order(series),
        "zone": np.array(ZONES, dtype=object)[study.zones],
    }


def _stacked(tables: Iterable[dict[str, Floats]]) -> Columns:
    every = list(tables)
    return {name: np.concatenate([table[name] for table in every]) for name in every[0]}
