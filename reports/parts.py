"""What a report is made of, and each part as HTML. Users' text is escaped, and so stays text."""

from __future__ import annotations

import base64
import io
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any, Union

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text as Label

from ..core.language import tr

# A number that stands alone, and is not a part of a name, a version or a quoted cell.
_DECIMAL = re.compile(r"“[^”]*”|(?<![\w.])(?<![^\W\d]-)(\d+)\.(\d+)(?!\w|\.\w)")
_DOTS_AN_INCH = 140
_TAGS = {"title": "h1", "chapter": "h2", "heading": "h3", "code": "pre"}


@dataclass(frozen=True)
class Text:
    """`style` is title, chapter, heading, code, answer, shortfall, dateline, small or none."""

    text: str
    style: str = ""

    @property
    def shown(self) -> str:
        is_literal = self.style in ("code", "title", "dateline", "chapter", "heading")
        return self.text if is_literal else localised(self.text)


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]
    style: str = ""


@dataclass(frozen=True)
class Table:
    """The first `word_columns` are set left, and the numbers after them right."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    marked: Collection[int] = ()
    word_columns: int = 1
    caption: str = ""


@dataclass(frozen=True)
class Picture:
    png: bytes
    caption: str

    @classmethod
    def of(cls, figure: Figure, caption: str) -> Picture:
        if localised("0.5") != "0.5":
            _localise_labels(figure)
        # Matplotlib's layout can push the labels of a map, with its fixed shape, off the figure.
        is_map = figure.get_constrained_layout() and any(a.get_aspect() == 1 for a in figure.axes)
        image, packing = io.BytesIO(), {"compress_level": 3}
        figure.set_dpi(_DOTS_AN_INCH)
        if is_map:
            figure.savefig(
                image, format="png", dpi=_DOTS_AN_INCH, bbox_inches="tight", pil_kwargs=packing
            )
        else:
            # `savefig` would draw it twice.
            FigureCanvasAgg(figure).print_png(image, pil_kwargs=packing)
        return cls(image.getvalue(), caption)


Part = Union[Text, Bullets, Table, Picture]


def localised(text: str) -> str:
    """With the decimal mark of the language."""
    if tr("en") == "en":
        return text
    return _DECIMAL.sub(lambda found: f"{found[1]},{found[2]}" if found[1] else found[0], text)


def _localise_labels(figure: Figure) -> None:
    for label in figure.findobj(Label):
        label.set_text(localised(label.get_text()))
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        formatter: Any = axis.get_major_formatter()
        formatter.format_ticks = lambda at, own=formatter.format_ticks: [*map(localised, own(at))]


def as_html(part: Part) -> str:
    if isinstance(part, Text):
        tag = _TAGS.get(part.style, "p")
        style = {"shortfall": "answer short"}.get(part.style, part.style) if tag == "p" else ""
        return f"<{tag}{_styled(style)}>{escape(part.shown)}</{tag}>"
    if isinstance(part, Bullets):
        entries = "".join(f"<li>{_safe(item)}</li>" for item in part.items)
        return entries and f"<ul{_styled(part.style)}>{entries}</ul>"
    if isinstance(part, Picture):
        data, caption = base64.b64encode(part.png).decode("ascii"), _safe(part.caption)
        return (
            f'<figure><img alt="{caption}" src="data:image/png;base64,{data}">'
            f"<figcaption>{caption}</figcaption></figure>"
        )
    return _table_html(part)


def _table_html(table: Table) -> str:
    def line(cells: Sequence[str], tag: str, is_marked: bool = False) -> str:
        items = (
            f"<{tag}{_styled('words', i < table.word_columns)}>{_safe(cell)}</{tag}>"
            for i, cell in enumerate(cells)
        )
        return f"<tr{_styled('marked', is_marked)}>{''.join(items)}</tr>"

    body = "\n".join(line(row, "td", i in table.marked) for i, row in enumerate(table.rows))
    caption = table.caption and f"<caption>{_safe(table.caption)}</caption>"
    return f"<table>{caption}<thead>{line(table.header, 'th')}</thead>\n{body}</table>"


def _safe(text: str) -> str:
    return escape(localised(text))


def _styled(style: str, applies: bool = True) -> str:
    return f' class="{style}"' if style and applies else ""
