"""A tool's report, as one HTML file."""

import configparser
import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape
from pathlib import Path

from matplotlib.figure import Figure

from ..core.language import tr
from .parts import Bullets, Part, Picture, Table, Text, as_html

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
    return f"{number(value, decimals)}%" if math.isfinite(value) else "–"


def span(low: float, high: float, digits: int = 3) -> str:
    if math.isnan(low):
        return "–"
    return tr("{low} to {high}", low=significant(low, digits), high=significant(high, digits))


def chance(probability: float) -> str:
    if probability < 0.0005 or probability > 0.9995:
        return "<0.1%" if probability < 0.5 else ">99.9%"
    return percent(100 * probability)


def confidence(deviations: float) -> str:
    return percent(100 * math.erf(deviations / math.sqrt(2)), 1 if deviations > 2.5 else 0)


class Page:
    """The answer comes first, then any warnings from the run, then the evidence."""

    def __init__(self, title: str, answer: str, is_good: bool = True) -> None:
        self.title, self.answer = title, Text(answer, "answer" if is_good else "shortfall")
        self.parts: list[Part] = []

    def heading(self, text: str) -> None:
        self.parts.append(Text(text, "chapter"))

    def subheading(self, text: str) -> None:
        self.parts.append(Text(text, "heading"))

    def paragraph(self, text: str, small: bool = False) -> None:
        self.parts.append(Text(text, "small" if small else ""))

    def code(self, text: str) -> None:
        self.parts.append(Text(text, "code"))

    def bullets(self, items: Iterable[str]) -> None:
        self.parts.append(Bullets(list(items)))

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[str]],
        marked: Collection[int] = (),
        word_columns: int = 1,
    ) -> None:
        self.parts.append(Table(header, list(rows), marked, word_columns))

    def figure(self, figure: Figure, caption: str) -> None:
        self.parts.append(Picture.of(figure, caption))

    def document(
        self, remarks: Mapping[str, bool], settings: Sequence[Setting], earlier: Sequence[str] = ()
    ) -> list[Part]:
        """`remarks` maps each line of the log to whether it is a warning. `earlier` are those
        of the runs that made the input.
        """
        warnings = [text for text, is_warning in remarks.items() if is_warning]
        closing: list[Part] = []
        if earlier:
            closing += (
                Text(tr("Warnings from earlier steps"), "chapter"),
                Bullets(earlier, "warnings"),
            )
            warnings.append(
                tr(
                    "Earlier steps gave warnings too: {count}. They are listed below.",
                    count=len(earlier),
                )
            )
        if notes := [text for text, is_warning in remarks.items() if not is_warning]:
            closing += Text(tr("How the input was read"), "chapter"), Bullets(notes)
        if settings:
            closing += Text(tr("Parameters"), "chapter"), settings_table(settings)
        if empty := [s.name for s in settings if not s.value]:
            closing.append(Text(tr("Left empty: {names}.", names=", ".join(empty)), "small"))
        return self.framed([self.answer, Bullets(warnings, "warnings"), *self.parts, *closing])

    def framed(self, body: Sequence[Part]) -> list[Part]:
        return [Text(self.title, "title"), dateline(), *body]


def settings_table(settings: Sequence[Setting]) -> Table:
    rows = [(s.label, s.name, s.value) for s in settings if s.value]
    return Table([tr("Parameter"), tr("Name"), tr("Value")], rows, word_columns=3)


def dateline() -> Text:
    return Text(f"OreRisk {version()} · {date.today().isoformat()}", "dateline")


def html_page(title: str, parts: Iterable[Part]) -> str:
    return "\n".join(
        [
            f'<!DOCTYPE html><html lang="{tr("en")}"><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title>",
            f"<style>{(_HERE / 'page.css').read_text(encoding='utf-8')}</style></head><body>",
            *map(as_html, parts),
            "</body></html>",
        ]
    )


def version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(_HERE.parent / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
