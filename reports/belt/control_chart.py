"""A grade's control chart, and what it says of the process and the nugget."""

from __future__ import annotations

import numpy as np

from ...core.belt import control_chart as control
from ...core.belt.belt_study import GradeStudy
from ...core.language import tr
from .. import charts
from ..page import Page, number, percent, significant, span
from .chronovariogram import draw_series
from .interval_answer import joined

_BANDS = ("#bfe0d3", "#dcebf5", "#fbe9d2")


def monitoring_remarks(study: GradeStudy) -> list[str]:
    """Only for a study that has an earlier campaign."""
    change, earlier = study.nugget_change, study.earlier
    if change is None or earlier is None:
        return []
    facts = {
        "name": study.name,
        "before": significant(change.before),
        "now": significant(change.now),
    }
    nugget = {
        control.HIGHER: tr(
            "{name}: the nugget has risen from {before} to {now}, more than chance allows. Check "
            "the cutter, the preparation and the assay.",
            **facts,
        ),
        control.LOWER: tr(
            "{name}: the nugget has fallen from {before} to {now}, more than chance allows.",
            **facts,
        ),
        control.SAME: tr(
            "{name}: the nugget was {before} and is {now}, which could be chance. These campaigns "
            "can only show a change of over {margin}.",
            margin=significant(change.margin, 2),
            **facts,
        ),
    }[change.verdict]
    process = tr(
        "{name}: the mean was {before} and is {now}. Increments beyond the earlier campaign's "
        "alarm limits: {share}, where an unchanged process gives about {rate}.",
        name=study.name,
        before=significant(earlier.mean, 4),
        now=significant(study.baseline.mean, 4),
        share=percent(100 * np.mean(study.zones == control.ALARM)),
        rate=percent(100 * control.FALSE_ALARMS),
    )
    return [nugget, joined(process, tr("The process has changed.") if study.has_changed else "")]


def add_control_chart(page: Page, study: GradeStudy) -> None:
    series, zones = study.variography.series, study.zones
    lower, upper = study.control.limits
    counts = np.bincount(zones, minlength=len(control.ZONES))
    page.paragraph(
        tr(
            "Sampling noise explains a reading within ±{noise} of the mean. Beyond that lie "
            "{share} of the increments, where noise alone would put {rate}. There the grade "
            "itself has moved, unless the noise has grown.",
            noise=significant(upper[control.SAMPLING] - study.control.mean, 2),
            share=percent(100 * (zones > control.SAMPLING).mean()),
            rate=percent(100 * control.FALSE_ALARMS),
        )
    )
    names = [
        tr("Sampling noise"),
        tr("Change between increments"),
        tr("Cycle"),
        tr("Slow drift"),
        tr("Alarm"),
    ]
    shown = [zone for zone in range(len(names)) if zone != control.CYCLE or study.control.cycle]
    _add_figure(page, study, names, shown)
    limits_shown = [span(*ends, 4) for ends in zip(lower, upper)] + ["–"]
    page.table(
        [tr("What explains the reading"), tr("Limits"), tr("Increments"), tr("Share")],
        (
            [names[z], limits_shown[z], number(counts[z]), percent(100 * counts[z] / len(series))]
            for z in shown
        ),
    )


def _add_figure(page: Page, study: GradeStudy, names: list[str], shown: list[int]) -> None:
    mean, limits = study.control.mean, study.control.limits
    series, is_alarm = study.variography.series, study.zones == control.ALARM
    figure, (axes,) = charts.new_figure(height=3.8)
    bands = [zone for zone in shown if zone < len(_BANDS)]
    for zone in reversed(bands):
        axes.axhspan(*limits[:, zone], color=_BANDS[zone], lw=0, zorder=0)
    along = draw_series(axes, series, mean, study.name)
    for limit in limits[:, -1]:
        alarm = axes.axhline(limit, color=charts.RED, lw=1, label=names[-1])
    axes.plot(along[is_alarm], series.grades[is_alarm], "o", ms=3, color=charts.RED)
    if series.grades.min() >= 0:
        axes.set_ylim(bottom=max(axes.get_ylim()[0], 0))
    swatches = charts.swatches([names[z] for z in bands], [_BANDS[z] for z in bands])
    charts.legend_below(figure, [*swatches, alarm])
    source = (
        tr("The mean and the limits are those of the earlier campaign.")
        if study.earlier
        else tr("The mean and the limits come from this series itself.")
    )
    caption = tr(
        "Beyond the red lines, the process is doing what it does not usually do. They allow for "
        "a skewed grade. The bands take the noise as normal."
    )
    page.figure(figure, f"{source} {caption}")
