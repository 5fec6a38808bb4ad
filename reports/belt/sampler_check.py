"""The report of a sampler's check: its precision, its bias, and the stage to improve."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.belt.bias import ACCEPTABLE, BIASED, MOST_PAIRS, UNDECIDED, BiasTest
from ...core.belt.nested import ENOUGH_PAIRS, ErrorSplit, stage_names
from ...core.belt.sampler_check import SamplerCheck
from ...core.language import tr
from ...core.notation import first_few
from .. import charts
from ..page import Page, number, percent, significant, span
from .duplicates import add_duplicates, duplicates_answer, precision_answer
from .interval_answer import joined

_MOST_LISTED = 20


def check_answer(check: SamplerCheck) -> str:
    split = _split_answer(check.split) if check.split else ""
    if not check.bias.verdict:
        return joined(split, duplicates_answer(check.pairs))
    return joined(_bias_answer(check), split or precision_answer(check.pairs))


def cautions(check: SamplerCheck) -> Iterator[str]:
    if count := int(check.outlying.sum()):
        rows = check.row_numbers[check.outlying]
        yield tr(
            "{count} {count:pair differs|pairs differ} far more than the rest, for the grade "
            "({count:row|rows} {rows}). All were kept: remove one only if you find a mistake in "
            "it.",
            count=count,
            rows=first_few(rows, 5),
        )
        yield from _without_outliers(check)
    if split := check.split:
        if check.pairs.p_value < 0.01:
            yield tr(
                "One gross sample reads higher than the other, which counts as sampling error. "
                "They should be alternate increments from one sampler."
            )
        for name, pairs, estimate in zip(stage_names(split.pairs), split.pairs, split.estimates):
            if estimate < 0:
                yield tr(
                    "The variance of {stage} came out negative ({variance}), and was taken as "
                    "zero. It is too small to be seen behind the later stages: add lots, or check "
                    "that the columns are in their right places.",
                    stage=name,
                    variance=significant(estimate, 2),
                )
            if 0 < pairs < min(ENOUGH_PAIRS, split.pairs[0]):
                yield tr(
                    "Only {count} lots have a pair for {stage}. Take 20 or more.",
                    count=pairs,
                    stage=name,
                )


def check_page(check: SamplerCheck) -> Page:
    page = Page(tr("Duplicate precision"), check_answer(check), check.is_good)
    if check.split:
        page.heading(tr("Where the error arises"))
        _add_split(page, check.split)
    if len(check.row_numbers) > 1:
        page.heading(tr("Bias"))
        _add_bias(page, check)
    page.heading(tr("Pairs"))
    add_duplicates(page, check.pairs, check.outlying)
    if check.outlying.any():
        page.subheading(tr("Outlying pairs"))
        pairs = check.pairs
        page.table(
            [tr("Row"), tr("Original"), tr("Duplicate"), "HARD (%)"],
            (
                [
                    str(check.row_numbers[i]),
                    f"{pairs.routine[i]:g}",
                    f"{pairs.test[i]:g}",
                    number(100 * abs(pairs.half_differences[i]), 1),
                ]
                for i in np.flatnonzero(check.outlying)[:_MOST_LISTED]
            ),
        )
    return page


def _without_outliers(check: SamplerCheck) -> Iterator[str]:
    other = check.without_outliers
    if other.bias.verdict != check.bias.verdict:
        yield tr(
            "Without the outlying pairs, the verdict would be: {verdict}.",
            verdict=_verdict_word(other.bias.verdict),
        )
    if check.split and other.split and other.split.worst != check.split.worst:
        yield tr(
            "Without the outlying pairs, the stage to improve would be: {stage}.",
            stage=stage_names(other.split.pairs)[other.split.worst],
        )


def _verdict_word(verdict: str) -> str:
    return {ACCEPTABLE: tr("acceptable"), BIASED: tr("biased"), UNDECIDED: tr("undecided")}[verdict]


def _bias_range(check: SamplerCheck) -> str:
    low, high = check.bias.interval
    return tr(
        "The duplicates less the originals average {mean:+.3g} ({bias:+.1f}%). The true bias lies "
        "from {span}, with {confidence} confidence at each end.",
        mean=check.bias.mean,
        bias=check.pairs.bias,
        span=span(low, high, 2),
        confidence=percent(100 * check.bias.confidence, 0),
    )


def _bias_answer(check: SamplerCheck) -> str:
    bias, tolerance = check.bias, significant(check.bias.tolerance or 0)
    if bias.verdict == ACCEPTABLE:
        verdict = tr("The bias is acceptable: it is within ±{tolerance}.", tolerance=tolerance)
    elif bias.verdict == BIASED:
        verdict = tr("The sampler is biased by more than ±{tolerance}.", tolerance=tolerance)
    else:
        verdict = tr(
            "It is undecided whether the bias is within ±{tolerance}.", tolerance=tolerance
        )
    return joined(verdict, _bias_range(check), _pairs_needed(bias))


def _pairs_needed(bias: BiasTest) -> str:
    if bias.more_pairs is None:
        return tr(
            "The estimate is so near the limit that, if it holds, {count} more pairs would not "
            "settle it.",
            count=number(MOST_PAIRS),
        )
    needed = tr("About {count} more {count:pair|pairs} should settle it.", count=bias.more_pairs)
    return needed if bias.more_pairs else ""


def _add_bias(page: Page, check: SamplerCheck) -> None:
    bias = check.bias
    if not bias.verdict:
        page.paragraph(
            joined(_bias_range(check), tr("For a verdict, give the bias that you can tolerate."))
        )
    figure, (pairs, verdict) = charts.new_figure(1, 2, 3.2)
    charts.scatter(pairs, check.row_numbers, bias.differences)
    ringed = check.row_numbers[check.outlying], bias.differences[check.outlying]
    pairs.plot(*ringed, "o", ms=9, mfc="none", color=charts.RED)
    pairs.axhline(0, color=charts.GREY, lw=1)
    charts.plain_ticks(pairs.xaxis)
    charts.label(pairs, tr("Row"), tr("Duplicate less original"))
    if bias.tolerance:
        verdict.axvspan(-bias.tolerance, bias.tolerance, color=charts.GREEN, alpha=0.15, lw=0)
    verdict.axvline(0, color=charts.GREY, lw=1)
    margin = bias.interval[1] - bias.mean
    verdict.errorbar(bias.mean, 0, xerr=margin, fmt="o", capsize=6, color=charts.BLUE)
    verdict.set_yticks([])
    verdict.margins(x=0.15)
    charts.label(verdict, tr("Bias"))
    caption = tr(
        "Left, each pair, ringed if it is an outlier for its grade. Right, the bias and its range."
    )
    page.figure(figure, joined(caption, tr("Green is tolerable.") if bias.tolerance else ""))


def _split_answer(split: ErrorSplit) -> str:
    names = stage_names(split.pairs)
    if not split.total:
        return tr("All the results of each lot are the same, so there is no error to split.")
    answer = tr(
        "The overall precision is ±{precision}, from {count} lots. Improve {stage} first: it makes "
        "{share} of the variance.",
        precision=percent(split.precision),
        count=split.pairs[0],
        stage=names[split.worst],
        share=percent(100 * split.variances[split.worst] / split.total, 0),
    )
    doubt = tr(
        "From so few lots, {stages} could be as large.",
        stages=" / ".join(names[stage] for stage in split.rivals),
    )
    return joined(answer, doubt) if split.rivals else answer


def _add_split(page: Page, split: ErrorSplit) -> None:
    stages = np.flatnonzero(split.pairs)
    names = [stage_names(split.pairs)[stage].capitalize() for stage in stages]
    precisions, low, high = (200 * np.sqrt(v[stages]) for v in (split.variances, *split.limits))
    figure, (axes,) = charts.new_figure(height=2.4)
    colours = [charts.ORANGE if stage == split.worst else charts.BLUE for stage in stages]
    axes.barh(names, precisions, color=colours, height=0.55)
    axes.hlines(names, low, high, color=charts.INK, lw=1.2)
    axes.invert_yaxis()
    charts.label(axes, tr("Precision (± % of the grade)"))
    caption = tr(
        "A precision is two standard deviations. Lines show its range, with {confidence} "
        "confidence at each end.",
        confidence=percent(100 * split.confidence, 0),
    )
    page.figure(figure, caption)
    columns = {
        tr("Stage"): names,
        tr("Pairs"): [number(split.pairs[stage]) for stage in stages],
        tr("Relative variance"): [significant(split.variances[stage]) for stage in stages],
        tr("Share"): [percent(100 * split.variances[s] / (split.total or 1), 0) for s in stages],
        tr("Precision (± % of the grade)"): [significant(each, 2) for each in precisions],
        tr("Its range"): [span(*ends, 2) for ends in zip(low, high)],
    }
    page.table(list(columns), zip(*columns.values()), list(np.flatnonzero(stages == split.worst)))
