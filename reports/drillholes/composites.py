"""The report of a drillhole database and its composites."""

from matplotlib.collections import LineCollection

from ...core.drillholes.records import LEFT_OUT
from ...core.language import tr
from ...core.study.compositing import Composited
from .. import charts
from ..page import Page, number


def composites_answer(result: Composited) -> str:
    holes, composites = result.holes.holes, result.composites
    return tr(
        "{holes} {holes:hole|holes} gave {count} {count:composite|composites}. Another {empty} "
        "{empty:was|were} too little sampled to have any value, and {empty:was|were} left out.",
        holes=number(len(holes)),
        count=number(len(composites.tops)),
        empty=number(composites.empty),
    )


def composites_page(result: Composited) -> Page:
    traces, problems, dips = result.holes.traces, result.holes.problems, result.holes.dip_statement
    is_whole = all(problem.action != LEFT_OUT for problem in problems)
    page = Page(tr("Drillhole composites"), f"{composites_answer(result)} {dips}", is_whole)
    figure, views = charts.new_figure(1, 2, 4.4)
    for axes, shown, title in zip(views, ([0, 1], [0, 2]), (tr("Plan"), tr("Looking north"))):
        axes.add_collection(
            LineCollection([t[:, shown] for t in traces], colors=charts.BLUE, linewidths=0.7)
        )
        axes.plot(*zip(*(trace[0, shown] for trace in traces)), ".", ms=3, color=charts.INK)
        axes.set_aspect("equal", adjustable="datalim")
        charts.label(axes, "X", "XYZ"[shown[1]], title)
        charts.plain_ticks(axes.xaxis, 3)
        charts.plain_ticks(axes.yaxis, 5)
    page.figure(
        figure, tr("Dots are collars. Check that the holes go the way that they were drilled.")
    )
    return page
