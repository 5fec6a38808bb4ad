"""Reads a folder, a workbook or tables in memory into checked drillholes."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..core.drillholes.collar_checks import SuspectCollars
from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import UNWATCHED, Monitor
from ..core.remarks import Remark
from ..core.resources.amounts import FOOT, METRE
from ..core.study import compositing
from ..core.study.journal import Journal, Memory
from ..layers.reading.column_roles import PARAMETERS
from ..layers.reading.drill_database import DrillChoices
from ..layers.reading.drill_sheets import NONE
from ..layers.reading.reading_rules import ReadingRules
from ..layers.study.readers import Readers
from ..layers.study.recognition import in_role, source_of_table
from ..layers.study.roles import Answers, StudyFiles, assign_roles
from ..layers.study.source import Source
from ..layers.study.sources import read_table, sources_in, sources_of
from ..layers.study.study_data import ReadingChoices, StudyData
from ..reports.page import number
from ..reports.parts import Bullets, Text
from ..reports.wording import for_report
from .arguments import FilePath, TableLike, choice, listed, positive, reading_rules, table_from
from .resource_arguments import (
    DIP_WORDS,
    FILE_KEYWORDS,
    LENGTH_UNIT_WORDS,
    NEGATIVE_WORDS,
    ROLE_KEYWORDS,
)
from .running import Keyword, Progress, running
from .showing import ResultTable, notebook_html

DEMO = Path(__file__).resolve().parents[1] / "demo"


class _Column(Keyword):
    """An entry of `columns`."""

    def typed(self, value: object) -> str:
        return f"columns={{{self.name!r}: {'…' if value is None else repr(value)}}}"


_KEYWORDS = {
    **FILE_KEYWORDS,
    **{name: _Column(name) for name in PARAMETERS},
    "SAMPLE_LENGTH": Keyword("sample_length"),
}


@dataclass(frozen=True, eq=False, repr=False)
class Drillholes:
    """Desurveyed and checked holes, with the other files of their folder. From `read_drillholes`.

    It also keeps the steps of the last study that was made of it, so that a second study redoes
    only what its changes reach.

    Attributes
    ----------
    collars : ResultTable
        The holes that are usable: `hole_id`, `x`, `y`, `z` and `length`.
    problems : ResultTable
        Every finding by hole and row, and what was done about it.
    grades : tuple of str
        The columns that can take a cut-off.
    codes : dict of str to list of str
        The columns of rock codes, each with its values, the commonest first.
    files : dict of str to str
        The role that each file was given.
    remarks : tuple of Remark
        Every note and warning. Each has a `text`, a `severity` and `remedies`.

    Examples
    --------
    >>> from orerisk import api
    >>> holes = api.read_drillholes(api.DEMO, blocks=False)
    >>> holes.collars.n_rows, holes.files["assays.csv"]
    (46, 'Assays')
    """

    collars: ResultTable
    problems: ResultTable
    grades: tuple[str, ...]
    codes: dict[str, list[str]]
    files: dict[str, str]
    remarks: tuple[Remark, ...]
    _files: StudyFiles
    _reading: ReadingChoices
    _memory: Memory

    def __repr__(self) -> str:
        return tr(
            "{holes} {holes:hole|holes}, with the columns {names}.",
            holes=number(self.collars.n_rows),
            names="; ".join([*self.grades, *self.codes]),
        )

    def _repr_html_(self) -> str:
        files = Bullets([f"{role}: {name}" for name, role in self.files.items()])
        warnings = Bullets([for_report(each) for each in self.remarks if each.is_warning])
        return notebook_html([Text(repr(self)), files, warnings]) + self.collars._repr_html_()


def study_data(holes: Drillholes) -> StudyData:
    """For one more run on them."""
    data = StudyData(holes._files, holes._reading, Readers(), Journal(holes._memory))
    data.check_files(UNWATCHED.quiet())
    return data


def read_drillholes(
    folder: FilePath | None = None,
    *,
    collars: TableLike = None,
    surveys: TableLike = None,
    assays: TableLike = None,
    logs: TableLike = None,
    solids: FilePath | list[FilePath] | bool | None = None,
    topography: TableLike = None,
    pit_shell: TableLike = None,
    blocks: TableLike = None,
    length_unit: str | None = None,
    dip_convention: str | None = None,
    upward_holes: Sequence[str] = (),
    repair_collars: bool = False,
    negative_assays: str = "detection limits",
    decimal_mark: str | None = None,
    below_detection: str = "half",
    missing_codes: Sequence[object] = (),
    columns: Mapping[str, str] | None = None,
    sample_length: float | None = None,
    progress: Progress = True,
) -> Drillholes:
    """Read, desurvey and check a drillhole database, as the plugin's study does.

    Files and columns are known by their usual English, Portuguese or Spanish names and by their
    contents. What those cannot settle is asked for. Holes are desurveyed by minimum curvature or,
    where there are no collars, rebuilt from one table of desurveyed samples or of blast holes.
    Nothing is left out without a row in `problems` and a warning.

    Parameters
    ----------
    folder : path, optional
        A folder of CSV, text, xlsx or ods files, or one workbook. Its wireframes, surfaces and
        block model are taken too. GeoPackages and Shapefiles need the plugin.
    collars, surveys, assays, logs : path or mapping of columns, optional
        Each outweighs the folder's. A DataFrame is such a mapping, and "book.xlsx|sheet" names a
        sheet. False leaves the folder's out. With no surveys, holes are vertical. With no
        collars, the assays need X, Y and Z of their own.
    solids : path or list of paths, optional
        Closed wireframes that bound the ore, in DXF, OBJ, STL, PLY, Surpac, Datamine or OMF.
    topography, pit_shell : path or mapping of columns, optional
        A wireframe, a GeoTIFF, or points with X, Y and Z.
    blocks : path or mapping of columns, optional
        Your own block model. By default the study lays one out.
    length_unit : {"m", "ft"}, optional
        By default as the headers say, or else metres unless the core is plainly in feet.
    dip_convention : {"negative down", "positive down", "both down", "from vertical"}, optional
        By default, down is the way that most holes go.
    upward_holes : list of str, optional
        The holes that really go up.
    repair_collars : bool, optional
        Move collars whose X and Y look swapped, or that lost a decimal point. By default they are
        left out.
    negative_assays : {"detection limits", "missing", "real"}, optional
        By default -0.01 means <0.01.
    decimal_mark : {".", ","}, optional
        Needed only where 1,234 could be either.
    below_detection : {"half", "limit", "zero", "missing"}, optional
        What stands for a value such as <0.01.
    missing_codes : list, optional
        Your own codes for a missing value. -99, -999 and the like always are.
    columns : dict of str to str, optional
        The columns that you choose, by the tools' parameters, as in {"COLLAR_X": "Este"}.
    sample_length : float, optional
        For samples with no depths: their length, the height of a bench, or the thickness of a
        layer. By default it is inferred from their spacing.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    Drillholes

    Raises
    ------
    InputError
        If the data leave a question open. It names the keyword that answers it.

    Examples
    --------
    >>> from orerisk import api
    >>> holes = api.read_drillholes(
    ...     collars={"hole": ["A", "B"], "x": [500, 550], "y": [900, 900], "z": [80, 82]},
    ...     assays={"hole": ["A", "B"], "from": [0, 0], "to": [4, 3], "Cu": [1.4, 0.7]},
    ... )
    >>> holes
    2 holes, with the columns Cu.
    >>> holes.collars["length"].tolist()
    [4.0, 3.0]
    """
    given = dict(
        zip(ROLE_KEYWORDS, (collars, surveys, assays, logs, solids, topography, pit_shell, blocks))
    )
    with running(tr("Reading…"), progress, _KEYWORDS) as run:
        chosen = _chosen_columns(columns)
        reading = ReadingChoices(
            reading_rules(decimal_mark, below_detection, missing_codes),
            (None, METRE, FOOT)[choice(length_unit, LENGTH_UNIT_WORDS, "length_unit")],
            DrillChoices(
                columns=chosen,
                dip_convention=choice(dip_convention, DIP_WORDS, "dip_convention"),
                upward=listed(upward_holes),
                negatives=choice(negative_assays, NEGATIVE_WORDS, "negative_assays"),
                suspects=SuspectCollars(repair=bool(repair_collars)),
            ),
        )
        readers, journal = Readers(), Journal()
        answers = Answers(
            lambda source: read_table(source, reading.cells, readers, UNWATCHED.quiet()),
            chosen,
            positive(sample_length, "sample_length"),
        )
        files = _files(folder, given, answers, reading.cells, readers, run.monitor.part(0, 0.6))
        if sample_length and files.get("COLLARS"):
            run.monitor.warn(
                tr(
                    "{name} was given, but has no effect with these inputs and choices.",
                    name="sample_length",
                )
            )
        data = StudyData(files, reading, readers, journal)
        data.check_files(run.monitor)
        holes = data.read_holes("", run.monitor.part(0.6, 1))
    return Drillholes(
        _collars(holes),
        ResultTable(holes.problem_columns()),
        files.contents.grades,
        files.contents.codes,
        {name: role for role, name, _ in files.listed()},
        tuple(run.remarks),
        data.files,
        reading,
        journal.memory,
    )


def _chosen_columns(columns: Mapping[str, str] | None) -> dict[str, str]:
    given = {} if columns is None else columns
    if not hasattr(given, "items") or {str(key).upper() for key in given} - set(PARAMETERS):
        raise InputError(
            tr("columns must be a dict whose keys are among: {names}.", names=", ".join(PARAMETERS))
        )
    return {key.upper(): str(name) for key, name in given.items()}


def _collars(holes: compositing.Drillholes) -> ResultTable:
    places = np.array([hole.path.collar for hole in holes.holes])
    names, lengths = holes.trace_columns().values()
    return ResultTable({"hole_id": names, **dict(zip("xyz", places.T)), "length": lengths})


def _files(
    folder: FilePath | None,
    given: dict[str, Any],
    answers: Answers,
    rules: ReadingRules,
    readers: Readers,
    monitor: Monitor,
) -> StudyFiles:
    if folder is None and given["INTERVALS"] is None:
        raise InputError(tr("Give a folder, or at least collars= and assays=."))
    if not isinstance(folder, (str, os.PathLike, type(None))):
        raise InputError(
            tr("folder must be a path. Give tables as collars=, surveys=, assays= and logs=.")
        )
    place = None if folder is None else Path(folder).expanduser().absolute()
    sources = sources_in(place, rules, readers, monitor) if place else []
    named = {
        role: [
            in_role(_source(each, role, sources, rules, readers), role)
            for each in (
                value if role == "SOLIDS" and isinstance(value, (list, tuple)) else [value]
            )
            if each is not False and not (isinstance(each, str) and each == NONE)
        ]
        for role, value in given.items()
        if value is not None
    }
    return assign_roles(sources, {}, place.name if place else "read_drillholes", answers, named)


def _source(
    given: Any, role: str, known: list[Source], rules: ReadingRules, readers: Readers
) -> Source:
    """A file of the folder by its name, a sheet of the workbook, any other file, or columns."""
    keyword, quiet = ROLE_KEYWORDS[role], UNWATCHED.quiet()
    if not isinstance(given, (str, os.PathLike)):
        if role == "SOLIDS":
            raise InputError(tr("solids must be the path of a wireframe, or a list of them."))
        return source_of_table(Source(Path(keyword)), table_from(given, keyword, rules, quiet))
    name = os.fspath(given)
    if found := [s for s in known if name.casefold() in (s.name.casefold(), s.sheet.casefold())]:
        return found[0]
    file, _, sheet = name.partition("|")
    if not (path := Path(file).expanduser().absolute()).is_file():
        raise InputError(tr("{name} was not found. Check its folder and name.", name=path))
    found = [s for s in sources_of(path, rules, readers, quiet) if sheet in ("", s.sheet)]
    return next((s for s in found if s.role == role), found[0] if found else Source(path, sheet))
