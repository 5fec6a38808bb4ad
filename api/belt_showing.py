"""A belt's results at the prompt, and in a notebook."""

from __future__ import annotations

from collections.abc import Sequence
from textwrap import fill

from ..core.remarks import Remark
from ..reports.page import Page
from ..reports.parts import Bullets
from ..reports.wording import for_report
from .showing import ResultTable, notebook_html

_WIDTH = 100


def as_text(result: object, answer: str, remarks: Sequence[Remark], table: ResultTable) -> str:
    opening = fill(f"{type(result).__name__}: {answer}", _WIDTH)
    warnings = (fill(f"! {text}", _WIDTH, subsequent_indent="  ") for text in _warnings(remarks))
    return "\n".join([opening, *warnings, "", repr(table)])


def as_notebook(page: Page, remarks: Sequence[Remark], table: ResultTable | None = None) -> str:
    html = notebook_html([page.answer, Bullets(_warnings(remarks), "warnings"), *page.parts])
    return html if table is None else f"{html}\n{table._repr_html_()}"


def some_of(table: ResultTable, *names: str) -> ResultTable:
    """The named columns, less those that hold nothing."""
    filled = (name for name in names if any(c == c and c != "" for c in table[name].tolist()))
    return ResultTable({name: table[name] for name in filled})


def _warnings(remarks: Sequence[Remark]) -> list[str]:
    return [for_report(remark) for remark in remarks if remark.is_warning]
