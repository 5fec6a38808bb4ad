"""A report as one HTML file. Everything that goes in is escaped, so users' text stays text."""

import base64
import configparser
import io
import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape
from pathlib import Path

from matplotlib.figure import Figure

from ..core.language import tr

_HERE = Path(__file__).parent


@dataclass(frozen=True)
class Setting:
    name: str
    label: str
    value: str


def number(value: float, decimals: int = 0) -> str:
    """Thousands are set off by a thin space, which no language reads as a decimal mark."""
    if not math.isfinite(value):
        return "–"
    return f"{round(value, decimals) + 0.0:,.{decimals}f}".replace(",", "\N{NARROW NO-BREAK SPACE}")


def significant(value: float, digits: int = 3) -> str:
    if not math.isfinite(value) or value == 0:
        return number(value)
    if abs(value) < 1e-5:
        return f"{value:.{digits - 1}e}"
    rounded = float(f"{value:.{digits}g}")
    return number(rounded, max(digits - 1 - math.floor(math.log10(abs(rounded))), 0))


def percent(value: float, decimals: int = 1) -> str:
    return number(value, decimals) + "%" * math.isfinite(value)


def chance(probability: float) -> str:
    if probability < 0.0005 or probability > 0.9995:
        return "<0.1%" if probability < 0.5 else ">99.9%"
    return percent(100 * probability)


def confidence(deviations: float) -> str:
    return percent(100 * math.erf(deviations / math.sqrt(2)), 1 if deviations > 2.5 else 0)


class Page:
    """The answer comes first, then any warnings from the run, then the evidence."""

    def __init__(self, title: str, answer: str, is_good: bool = True) -> None:
        self._title = title
        self._answer = f'<p class="answer{"" if is_good else " short"}">{escape(answer)}</p>'
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str, small: bool = False) -> None:
        self._parts.append(f'<p class="{"small" * small}">{escape(text)}</p>')

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def bullets(self, items: Iterable[str]) -> None:
        self._parts.append(_list(items))

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[str]],
        marked: Collection[int] = (),
        word_columns: int = 1,
    ) -> None:
        """The first `word_columns` are set left, and the numbers after them right."""

        def line(cells: Sequence[str], tag: str, is_marked: bool = False) -> str:
            items = (
                f'<{tag} class="{"words" * (i < word_columns)}">{escape(cell)}</{tag}>'
                for i, cell in enumerate(cells)
            )
            return f'<tr class="{"marked" * is_marked}">{"".join(items)}</tr>'

        body = "\n".join(line(row, "td", i in marked) for i, row in enumerate(rows))
        self._parts.append(f"<table>{line(header, 'th')}\n{body}</table>".replace(' class=""', ""))

    def figure(self, figure: Figure, caption: str) -> None:
        image = io.BytesIO()
        # Matplotlib's layout can push the labels of a map, with its fixed shape, off the figure.
        is_map = figure.get_constrained_layout() and any(a.get_aspect() == 1 for a in figure.axes)
        box = "tight" if is_map else None
        figure.savefig(
            image, format="png", dpi=140, bbox_inches=box, pil_kwargs={"compress_level": 3}
        )
        data = base64.b64encode(image.getvalue()).decode("ascii")
        self._parts.append(
            f'<figure><img alt="{escape(caption)}" src="data:image/png;base64,{data}">'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def render(
        self, remarks: Mapping[str, bool], settings: Sequence[Setting], earlier: Sequence[str] = ()
    ) -> str:
        """`remarks` maps each line of the log to whether it is a warning. `earlier` are those
        of the runs that made the input.
        """
        if earlier:
            self.heading(tr("Warnings from earlier steps"))
            self._parts.append(_list(earlier, "warnings"))
        if notes := [text for text, is_warning in remarks.items() if not is_warning]:
            self.heading(tr("How the input was read"))
            self.bullets(notes)
        self.heading(tr("Parameters"))
        rows = [(s.label, s.name, s.value) for s in settings if s.value]
        self.table([tr("Parameter"), tr("Name"), tr("Value")], rows, word_columns=3)
        if empty := [s.name for s in settings if not s.value]:
            self.paragraph(tr("Left empty: {names}.", names=", ".join(empty)), small=True)
        warnings = [text for text, is_warning in remarks.items() if is_warning]
        if earlier:
            warnings.append(
                tr(
                    "Earlier steps gave warnings too: {count}. They are listed below.",
                    count=len(earlier),
                )
            )
        return "\n".join(
            [
                f'<!DOCTYPE html><html lang="{tr("en")}"><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{escape(self._title)}</title>",
                f"<style>{(_HERE / 'page.css').read_text(encoding='utf-8')}</style></head><body>",
                f"<h1>{escape(self._title)}</h1>",
                f'<p class="dateline">OreRisk {_version()} · {date.today().isoformat()}</p>',
                self._answer,
                _list(warnings, "warnings"),
                *self._parts,
                "</body></html>",
            ]
        )


def _list(items: Iterable[str], style: str = "") -> str:
    entries = "".join(f"<li>{escape(item)}</li>" for item in items)
    return entries and f'<ul class="{style}">{entries}</ul>'


def _version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(_HERE.parent / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
