"""The house style for charts. No pyplot and no global settings: we run in worker threads."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from .page import number

Axes = Any
INK, GREY, PALE = "#1d2733", "#7c8792", "#e4e7ea"
BLUE, ORANGE, GREEN, RED = "#2f6f9e", "#d9822b", "#17795e", "#c23b4e"
SERIES = (BLUE, ORANGE, GREEN, RED, "#7a5ea8", "#8c6d46", "#3aa6b9", GREY)
WIDTH = 9.0


def new_figure(
    rows: int = 1, columns: int = 1, height: float = 3.6, used: int | None = None
) -> tuple[Figure, list[Axes]]:
    """A page-wide figure, with `used` of its panels or all of them."""
    figure = Figure(figsize=(WIDTH, height), constrained_layout=True)
    FigureCanvasAgg(figure)
    count = rows * columns if used is None else used
    return figure, [dress(figure.add_subplot(rows, columns, i + 1)) for i in range(count)]


def panels(count: int, columns: int = 3, height: float = 2.9) -> tuple[Figure, list[Axes]]:
    columns = min(columns, count)
    rows = -(-count // columns)
    return new_figure(rows, columns, height * rows + 0.4, count)


def fix_layout(figure: Figure, shared: Sequence[Axes], bottom: float) -> None:
    """For panels with the same scales: only the outer ones are labelled, within set margins.
    Measuring every label takes longer than drawing the figure. `bottom` is in inches.
    """
    figure.set_layout_engine("none")
    columns, height = shared[0].get_gridspec().ncols, figure.get_figheight()
    for place, axes in enumerate(shared):
        axes.yaxis.label.set_visible(not place % columns)
        axes.xaxis.label.set_visible(place + columns >= len(shared))
        axes.tick_params(labelleft=not place % columns, labelbottom=place + columns >= len(shared))
        # With a set height, the title is not measured against the ticks either.
        axes.set_title(axes.get_title("left"), loc="left", y=1.0, fontsize=9, fontweight="bold")
    grid = shared[0].get_gridspec()
    grid.update(
        left=0.08,
        right=0.985,
        bottom=bottom / height,
        top=1 - 0.3 / height,
        wspace=0.08,
        hspace=0.16,
    )
    for axes in shared:
        axes.set_position(axes.get_subplotspec().get_position(figure))


def dress(axes: Axes) -> Axes:
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    axes.grid(color=PALE, linewidth=0.7)
    axes.set_axisbelow(True)
    axes.tick_params(labelsize=9, color=GREY)
    return axes


def label(axes: Axes, x: str = "", y: str = "", title: str = "") -> None:
    axes.set_xlabel(literal(x), fontsize=10)
    axes.set_ylabel(literal(y), fontsize=10)
    axes.set_title(literal(title), fontsize=10, loc="left", fontweight="bold")


def literal(text: str) -> str:
    """Matplotlib would read text between dollar signs as a formula."""
    return text.replace("$", r"\$")


def legend(axes: Axes, **options: Any) -> None:
    axes.legend(**{"fontsize": 9, "framealpha": 0.85, "edgecolor": "none", **options})


def legend_below(figure: Figure, handles: Sequence[Any]) -> None:
    # A blank label makes the layout leave room, which it does not for a figure's legend.
    rows = -(-len(handles) // 6)
    figure.supxlabel(" ", fontsize=8 + 14 * rows)
    columns = -(-len(handles) // rows)
    figure.legend(handles=handles, loc="lower center", ncol=columns, frameon=False, fontsize=9)


def swatches(labels: Sequence[str], colours: Sequence[str]) -> list[Any]:
    return [Patch(color=colour, label=text) for text, colour in zip(labels, colours)]


def plain_ticks(axis: Any, most: int = 6) -> None:
    """Numbers written out, never as an offset or a power of ten."""
    axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 5, 10]))
    axis.set_major_formatter(FuncFormatter(lambda v, _: number(v) if abs(v) >= 1000 else f"{v:g}"))


def log_scale(axes: Axes) -> None:
    """Along X, with numbers written out."""
    axes.set_xscale("log", nonpositive="mask")
    low, high = axes.get_xlim()
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 200 * low else (1,)))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda v, _: number(v) if v >= 1000 else f"{v:g}"))
    axes.xaxis.set_minor_formatter(NullFormatter())


def scatter(axes: Axes, x: Any, y: Any, colour: str = BLUE) -> None:
    """Every point, fainter and smaller the more there are."""
    is_many = len(x) > 1500
    axes.plot(x, y, "o", ms=2 if is_many else 4, mew=0, alpha=0.3 if is_many else 0.7, color=colour)
