"""One report from the pages of a study's tools, with numbered chapters, figures and tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...core.language import tr
from ..page import Page, dateline
from ..parts import Bullets, Part, Picture, Table, Text

_REFERENCES = (
    "Isaaks, E. H. and Srivastava, R. M. (1989). An Introduction to Applied Geostatistics. "
    "Oxford University Press.",
    "Journel, A. G. (1983). Nonparametric estimation of spatial distributions. Mathematical "
    "Geology 15, 445–468.",
    "Journel, A. G. and Huijbregts, C. J. (1978). Mining Geostatistics. Academic Press.",
    "Ribeiro, Monteiro Filho, Souza, Costa and Almeida (2012). Rem: Revista Escola de Minas "
    "65(1), 113–118.",
    "Wilson, E. B. (1927). Probable inference, the law of succession, and statistical inference. "
    "Journal of the American Statistical Association 22, 209–212.",
)


@dataclass(frozen=True)
class Cover:
    title: str
    project: str
    author: str


@dataclass(frozen=True)
class Chapter:
    title: str
    parts: Sequence[Part]


def parts_of(page: Page, warnings: Sequence[str]) -> list[Part]:
    """A tool's page as a section. Its warnings stand beside its answer."""
    own = (
        replace(part, style="heading")
        if isinstance(part, Text) and part.style == "chapter"
        else part
        for part in page.parts
    )
    return [Text(page.title, "heading"), page.answer, Bullets(warnings, "warnings"), *own]


def technical_report(cover: Cover, chapters: Sequence[Chapter]) -> list[Part]:
    byline = [
        tr("Project: {name}", name=cover.project) if cover.project else "",
        tr("Author: {name}", name=cover.author) if cover.author else "",
    ]
    parts: list[Part] = [Text(cover.title, "title")]
    parts += [*(Text(line, "dateline") for line in byline if line), dateline()]
    every = [*(c for c in chapters if c.parts), Chapter(tr("References"), [Bullets(_REFERENCES)])]
    for number, chapter in enumerate(every, 1):
        parts += Text(f"{number}. {chapter.title}", "chapter"), *chapter.parts
    return list(_numbered(parts))


def _numbered(parts: Sequence[Part]) -> Iterator[Part]:
    """A table with no caption of its own takes the heading that it stands under."""
    figures, tables, subject = 0, 0, ""
    for part in parts:
        if isinstance(part, Picture):
            figures += 1
            yield replace(part, caption=f"{tr('Figure {number}.', number=figures)} {part.caption}")
        elif isinstance(part, Table):
            tables += 1
            label = tr("Table {number}.", number=tables)
            yield replace(part, caption=f"{label} {part.caption or subject}")
        else:
            if isinstance(part, Text) and part.style in ("chapter", "heading"):
                subject = part.text.lstrip("0123456789. ")
            yield part
