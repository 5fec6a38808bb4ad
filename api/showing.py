"""Results as tables, as HTML in a notebook, and as files."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..core.columns import Columns
from ..core.errors import InputError
from ..core.language import tr
from ..core.notation import as_inert_text
from ..reports.page import html_page
from ..reports.parts import Part, Table, as_html
from ..reports.study.word import word_document
from .arguments import FilePath

_MOST_ROWS_SHOWN = 20


class ResultTable(dict):
    """A mapping from field names to NumPy arrays, which shows as a table.

    The names are those of the plugin's layers. Missing numbers are NaN, and missing text is empty.
    `pandas.DataFrame(table)` converts it.

    Parameters
    ----------
    columns : mapping of str to array-like
        Columns of one length.

    Examples
    --------
    >>> from orerisk import api
    >>> table = api.ResultTable({"res_class": ["measured", "indicated"], "tonnes": [1200.0, 3400]})
    >>> table
    res_class  tonnes
     measured    1200
    indicated    3400
    >>> table.where(res_class="indicated")["tonnes"].tolist()
    [3400.0]
    """

    def __init__(self, columns: Columns) -> None:
        super().__init__({name: _as_array(values) for name, values in columns.items()})

    @property
    def n_rows(self) -> int:
        return len(next(iter(self.values()), ()))

    def where(self, **wanted: object) -> ResultTable:
        """The rows in which each named column holds the given value."""
        rows = np.ones(self.n_rows, dtype=bool)
        for name, value in wanted.items():
            rows &= self[name] == value
        return ResultTable({name: values[rows] for name, values in self.items()})

    def save_csv(self, path: FilePath) -> None:
        """In UTF-8, with commas, decimal points and empty cells for what is missing."""
        text = io.StringIO()
        rows = zip(*(values.tolist() for values in self.values()))
        csv.writer(text).writerows(
            ["" if cell != cell else as_inert_text(cell) for cell in row] for row in (self, *rows)
        )
        save(Path(path), text.getvalue().encode("utf-8"))

    def __missing__(self, name: str) -> Any:
        raise KeyError(
            tr("There is no column “{name}”. There are: {names}.", name=name, names="; ".join(self))
        )

    def __repr__(self) -> str:
        lines = [list(self), *self._first_rows()]
        widths = [max(map(len, column)) for column in zip(*lines)]
        text = ["  ".join(map(str.rjust, line, widths)) for line in lines]
        return "\n".join(filter(None, [*text, self._caption()]))

    def _repr_html_(self) -> str:
        return as_html(Table(list(self), self._first_rows(), (), 0, self._caption()))

    def _first_rows(self) -> list[list[str]]:
        heads = (values[:_MOST_ROWS_SHOWN].tolist() for values in self.values())
        return [list(map(_shown, row)) for row in zip(*heads)]

    def _caption(self) -> str:
        if self.n_rows <= _MOST_ROWS_SHOWN:
            return ""
        return tr("The first {shown} of {count:,} rows", shown=_MOST_ROWS_SHOWN, count=self.n_rows)


def notebook_html(parts: Iterable[Part]) -> str:
    """With no style sheet, which would restyle the whole notebook."""
    return "\n".join(map(as_html, parts)).replace("<img ", '<img style="max-width:100%" ')


def save_report(path: FilePath, title: str, parts: Sequence[Part]) -> None:
    """As HTML or for a word processor, by the file's extension."""
    check_report_name(path := Path(path))
    is_document = path.suffix.lower() == ".docx"
    save(path, word_document(parts) if is_document else html_page(title, parts).encode("utf-8"))


def check_report_name(path: FilePath) -> None:
    path = Path(path)
    if path.suffix.lower() not in (".html", ".htm", ".docx"):
        raise InputError(
            tr("A report is saved as .html or .docx, and {name} is neither.", name=path.name)
        )


def save(path: Path, content: bytes) -> None:
    """An earlier file stays whole until the new one is."""
    beside = path.with_name(f".{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        beside.write_bytes(content)
        beside.replace(path)
    except OSError as error:
        if beside.is_file():
            beside.unlink()
        raise InputError(
            tr(
                "{name} could not be written ({reason}). Close it in other programs, or choose "
                "another place.",
                name=path,
                reason=error.strerror,
            )
        ) from None


def _as_array(values: Any) -> Any:
    array = np.array(values)
    return array.astype(object) if array.dtype.kind == "U" else array


def _shown(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell)
    if cell != cell:
        return "–"
    return f"{cell:.0f}" if abs(cell) >= 1e5 else f"{cell:.6g}"
