"""A study's report, with a cover and with numbered chapters, figures and tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...core.language import tr
from ..page import Page, dateline
from ..parts import Bullets, Part, Picture, Table, Text


@dataclass(frozen=True)
class Cover:
    title: str
    project: str
    author: str


def parts_of(page: Page, warnings: Sequence[str]) -> list[Part]:
    """A tool's page as a section. Its warnings stand beside its answer."""
    own = (
        replace(part, style="heading")
        if isinstance(part, Text) and part.style == "chapter"
        else part
        for part in page.parts
    )
    return [Text(page.title, "heading"), page.answer, Bullets(warnings, "warnings"), *own]


def technical_report(cover: Cover, body: Sequence[Part], references: Sequence[str]) -> list[Part]:
    byline = [
        tr("Project: {name}", name=cover.project) if cover.project else "",
        tr("Author: {name}", name=cover.author) if cover.author else "",
    ]
    opening = [Text(cover.title, "title"), *(Text(line, "dateline") for line in byline if line)]
    closing: list[Part] = [Text(tr("References"), "chapter"), Bullets(references)]
    return list(_numbered([*opening, dateline(), *body, *closing]))


class StudyPage(Page):
    """The page of a study that is one tool's run."""

    def __init__(self, cover: Cover, answer: str, is_good: bool, references: Sequence[str]) -> None:
        super().__init__(cover.title, answer, is_good)
        self.cover, self.references = cover, references

    def framed(self, body: Sequence[Part]) -> list[Part]:
        chapters = [Text(tr("The answer"), "chapter"), *body]
        return technical_report(self.cover, chapters, self.references)


def _numbered(parts: Sequence[Part]) -> Iterator[Part]:
    """A table with no caption of its own takes the heading that it stands under."""
    chapters, figures, tables, subject = 0, 0, 0, ""
    for part in parts:
        if isinstance(part, Picture):
            figures += 1
            yield replace(part, caption=f"{tr('Figure {number}.', number=figures)} {part.caption}")
        elif isinstance(part, Table):
            tables += 1
            label = tr("Table {number}.", number=tables)
            yield replace(part, caption=f"{label} {part.caption or subject}")
        elif isinstance(part, Text) and part.style == "chapter":
            chapters, subject = chapters + 1, part.text
            yield replace(part, text=f"{chapters}. {part.text}")
        else:
            if isinstance(part, Text) and part.style == "heading":
                subject = part.text
            yield part
