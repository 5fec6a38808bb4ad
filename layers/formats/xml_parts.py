"""Streams one XML part of a zipped workbook, within a size limit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from xml.parsers import expat
from zipfile import ZipFile

from ...core.monitor import Monitor

LARGEST_PART = 2_000_000_000
MOST_CELLS = 50_000_000
Attributes = dict[str, str]
# OpenDocument's marks inside a paragraph, and the text that each stands for.
_WITHIN_TEXT = {
    "text:span": "",
    "text:a": "",
    "text:s": " ",
    "text:tab": " ",
    "text:line-break": " ",
}


@dataclass(frozen=True)
class SheetEntry:
    name: str
    is_hidden: bool
    read: Callable[[], list[list[str]]]


class TooLarge(Exception):
    """A part, or the cells that it spells out, would not fit in memory."""


def walk(
    archive: ZipFile,
    part: str,
    monitor: Monitor,
    start: Callable[[str, Attributes], None],
    end: Callable[[str, str], None] = lambda tag, text: None,
) -> None:
    """Tags and attributes come without their prefixes. `end` gets the text since the last tag."""
    if archive.getinfo(part).file_size > LARGEST_PART:
        raise TooLarge
    parser = expat.ParserCreate()
    pieces: list[str] = []

    def on_start(tag: str, attributes: Attributes) -> None:
        if tag in _WITHIN_TEXT:
            pieces.append(_WITHIN_TEXT[tag])
            return
        pieces.clear()
        start(tag.rpartition(":")[2], {k.rpartition(":")[2]: v for k, v in attributes.items()})

    def on_end(tag: str) -> None:
        if tag not in _WITHIN_TEXT:
            end(tag.rpartition(":")[2], "".join(pieces))
            pieces.clear()

    def refuse(*_: object) -> None:
        """No workbook declares entities, which could expand without bound."""
        raise expat.ExpatError

    parser.StartElementHandler = on_start
    parser.EndElementHandler = on_end
    parser.CharacterDataHandler = pieces.append
    parser.StartDoctypeDeclHandler = refuse
    with archive.open(part) as file:
        while chunk := file.read(1 << 20):
            monitor.check()
            parser.Parse(chunk)
    parser.Parse(b"", True)


def elements(archive: ZipFile, part: str, monitor: Monitor) -> list[tuple[str, Attributes]]:
    """Of a small part, which may be absent."""
    found: list[tuple[str, Attributes]] = []
    if part in archive.namelist():
        walk(archive, part, monitor, lambda tag, attributes: found.append((tag, attributes)))
    return found
