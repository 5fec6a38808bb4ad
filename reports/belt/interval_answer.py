"""Says which interval to cut at, why, and how sure that is."""

from __future__ import annotations

import math

import numpy as np

from ...core.belt.advice import Advice
from ...core.belt.bias import ACCEPTABLE
from ...core.belt.lot import SYSTEMATIC
from ...core.belt.sampler_check import SamplerErrors
from ...core.language import tr
from ...core.notation import round_significant
from ..page import confidence, number, percent, significant, span


def error_at(advice: Advice, row: int) -> str:
    error, mean = advice.error[row], advice.table.lot.mean
    return f"±{significant(error, 2)} ({percent(100 * error / abs(mean) if mean else np.nan)})"


def interval_answer(advice: Advice, sampler: SamplerErrors) -> str:
    row, table = advice.recommended, advice.table
    if row is None:
        return joined(shortfall(advice), bias_remark(sampler))
    known = tr(
        "The grade of a lot of {lot} is then known to {error}, with {confidence} confidence.",
        lot=table.basis.say(table.lot.size),
        error=error_at(advice, row),
        confidence=confidence(table.lot.deviations),
    )
    return joined(instruction(advice, row), known, reason(advice, row), bias_remark(sampler))


def instruction(advice: Advice, row: int) -> str:
    basis, interval = advice.table.basis, advice.table.intervals[row]
    cut = tr("Cut an increment every {interval}.", interval=basis.say(interval))
    if not np.isfinite(basis.flow):
        return cut
    at_mean_flow = tr(
        "At the mean flow of {flow} t/h, that is every {minutes:g} minutes.",
        flow=significant(60 * basis.flow),
        minutes=round_significant(interval / basis.flow, 2),
    )
    return joined(cut, at_mean_flow)


def placing(advice: Advice, row: int | None) -> list[str]:
    """The errors are those of increments in the middle of their intervals."""
    table = advice.table
    if row is None or table.lot.selection != SYSTEMATIC:
        return []
    count = math.ceil(table.increments[row] - 1e-9)
    step = table.lot.size / count
    return [
        tr(
            "In practice, take {count} {count:increment|increments} a lot: one every {step}, and "
            "the first after {first}. Off the middle of their intervals, they err more.",
            count=count,
            step=table.basis.say(round_significant(step, 3)),
            first=table.basis.say(round_significant(step / 2, 3)),
        )
    ]


def reason(advice: Advice, row: int) -> str:
    target = advice.table.lot.precision
    if target is None:
        bend = tr(
            "No target was set, so this is the bend of the curve: more sample buys little, and "
            "less costs much."
        )
        doubt = tr(
            "From {count} increments, the error may lie from {span}.",
            count=number(advice.count),
            span=span(advice.least_error[row], advice.most_error[row], 2),
        )
        return joined(bend, doubt) if advice.has_range else bend
    if not advice.has_range:
        return tr(
            "It is the longest interval studied that meets the target of ±{target:g}.",
            target=round_significant(target, 3),
        )
    sure = tr(
        "From {count} increments, it is the longest interval that is {sure} sure to meet the "
        "target of ±{target:g}.",
        count=number(advice.count),
        sure=percent(100 * advice.exact.confidence, 0),
        target=round_significant(target, 3),
    )
    return joined(sure, _prospect(advice) or _settled(advice, row))


def shortfall(advice: Advice) -> str:
    """Why no interval can be recommended."""
    table, lot = advice.table, advice.table.lot
    shortest, target = table.basis.say(table.intervals[0]), lot.precision or np.inf
    once = lot.deviations * abs(lot.mean) * np.sqrt(lot.assay + lot.preparation)
    if once**2 > advice.most_error[0] ** 2 / 2:
        return tr(
            "No interval meets the target of ±{target:g}: preparation and assay alone err by "
            "±{error}. Improve those first.",
            target=round_significant(target, 3),
            error=significant(once),
        )
    if advice.error[0] > target or not advice.has_range:
        return tr(
            "No interval meets the target: even every {interval}, a lot's grade is only known to "
            "{error}. Take larger increments, or sample more often than this series did.",
            interval=shortest,
            error=error_at(advice, 0),
        )
    unsure = tr(
        "No interval is {sure} sure to meet the target. Every {interval}, the error is probably "
        "{error}, but from {count} increments it may be up to ±{most}.",
        sure=percent(100 * advice.exact.confidence, 0),
        interval=shortest,
        error=error_at(advice, 0),
        count=number(advice.count),
        most=significant(advice.most_error[0]),
    )
    return joined(unsure, _prospect(advice))


def is_sound(sampler: SamplerErrors) -> bool:
    return sampler.verdict == ACCEPTABLE or not (sampler.verdict or sampler.bias)


def bias_remark(sampler: SamplerErrors) -> str:
    if is_sound(sampler):
        return ""
    if not sampler.bias:
        return tr("The sampler's check has not yet shown its bias to be tolerable.")
    return tr(
        "The sampler's check found a bias of {bias:.2g}%, which no interval mends.",
        bias=abs(sampler.bias),
    )


def joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def _prospect(advice: Advice) -> str:
    prospect, table = advice.prospect, advice.table
    if prospect is None:
        return ""
    return tr(
        "About {more} more increments would confirm {interval}, if the variogram holds.",
        more=number(prospect.more),
        interval=table.basis.say(table.intervals[prospect.row]),
    )


def _settled(advice: Advice, row: int) -> str:
    table = advice.table
    if row == len(table.lags) - 1 and table.increments[row] >= 2:
        return tr("The series is too short to judge longer intervals.")
    return tr("More increments would hardly lengthen it.")
