"""Reads a study's files into the values that its steps take, and sets those steps going."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.fields import Attributes
from ...core.geometry.surfaces import Surface, surface_of_grid
from ...core.language import tr
from ...core.monitor import UNWATCHED, Monitor
from ...core.names import matching
from ...core.resources.amounts import LENGTH_UNITS, LengthUnit, settled_unit
from ...core.resources.block_set import Blocks
from ...core.resources.proposals import Sampling
from ...core.study.choices import StudyChoices, guessed_unit
from ...core.study.compositing import Composited, Drillholes
from ...core.study.journal import Journal, Proposal
from ...core.study.preparation import Site
from ...core.study.resource_study import Study, study_steps
from ...core.study.solids import Solids
from ...core.study.surfaces import SurfaceSettings, grid_surface
from ..reading.block_table import BlockTable, block_table
from ..reading.coordinates import CoordinateFields, mixed_units_error, plan_unit
from ..reading.drill_database import Database, DrillChoices, DrillTables, read_database
from ..reading.headers import recognised
from ..reading.reading_rules import ReadingRules
from ..reading.sample_table import read_samples
from ..reading.solid_files import SolidChoices, solids_of
from ..reading.surface_sources import surface_in_drawing, surface_in_table
from .readers import Readers
from .roles import StudyFiles
from .source import Source
from .sources import read_table, read_wireframe


@dataclass(frozen=True)
class BlockChoices:
    """How to read a block model that is given. `size` may also name its size columns."""

    coordinates: CoordinateFields = CoordinateFields("BLOCK")
    size: str = ""
    rotation: float | None = None
    share_field: str | None = ""
    tonnes_field: str = ""


@dataclass(frozen=True)
class SurfaceChoices:
    """How to read a topography or a pit shell that is no raster."""

    settings: SurfaceSettings = SurfaceSettings()
    parts: tuple[str, ...] = ()
    coordinates: CoordinateFields = CoordinateFields("POINTS")


@dataclass(frozen=True)
class ReadingChoices:
    cells: ReadingRules = ReadingRules()
    unit: LengthUnit | None = None
    holes: DrillChoices = DrillChoices()
    solids: SolidChoices = SolidChoices()
    surfaces: SurfaceChoices = SurfaceChoices()
    blocks: BlockChoices = BlockChoices()


@dataclass(frozen=True, eq=False)
class GivenBlocks:
    """The file's own `rows`, and the same as the steps take them."""

    rows: BlockTable
    blocks: Blocks


@dataclass(eq=False)
class StudyData:
    """The rest is filled in as it is read. `unit` stays empty if metres are only the default."""

    files: StudyFiles
    reading: ReadingChoices
    readers: Readers
    journal: Journal
    hole_crs: Any = None
    given: GivenBlocks | None = None
    unit: str = ""
    _guessed: LengthUnit | None = None
    _bench_height: float | None = None

    @property
    def block_crs(self) -> Any:
        return self.given.rows.crs if self.given else self.hole_crs

    def check_files(self, monitor: Monitor) -> None:
        watch = self.journal.of("data", monitor)
        self._guess_unit(self.files.contents.sampling, watch)
        for source in (source for source in self.files.unused if source.needs_qgis):
            watch.warn(f"{tr('{name} was not used.', name=source.name)} {source.reason}")

    def read_holes(self, rock_field: str, monitor: Monitor) -> Drillholes:
        """Numbers in the `rock_field` are read as codes."""
        sheets = [self.files.get(role) for role in ("COLLARS", "INTERVALS", "SURVEYS", "LITHOLOGY")]
        choices = self.reading.holes
        if any(sheet and rock_field in sheet.grades for sheet in sheets):
            choices = replace(choices, columns={"ROCK_FIELD": rock_field, **choices.columns})
        choices = replace(choices, columns={**choices.columns, **self.files.sample_columns})
        length = self.files.sample_length
        found = self._run("composites", _database, sheets, choices, length, monitor=monitor)
        self.hole_crs, self.unit, self._bench_height = found.crs, found.unit, found.bench_height
        if sheets[1] and sheets[1].sampling is None and not sheets[0]:
            # The lengths of samples that have no depths are known only now.
            assays = replace(sheets[1], sampling=Sampling.of(found.holes.tables[0]))
            self.files = replace(self.files, roles={**self.files.roles, "INTERVALS": [assays]})
            if not found.unit:
                self._guess_unit(assays.sampling, self.journal.of("composites", monitor))
        return found.holes

    def read_site(self, composited: Composited, monitor: Monitor) -> Site:
        files, reading, solids, moved = self.files, self.reading, None, None
        if sources := files.roles["SOLIDS"]:
            solids = self.journal.run("solids", _solids, sources, reading.solids, monitor=monitor)
        covered = [*composited.holes.traces]
        if source := files.get("BLOCKS"):
            assayed = files.contents.grades
            self.given = self._run(
                "blocks", _blocks, source, reading.blocks, assayed, monitor=monitor
            )
            covered = [self.given.blocks.model.xyz]
            moved = self._moved(composited, self.journal.of("blocks", monitor))
        around = np.vstack([*covered, *([solids.vertices] if solids else [])])[:, :2]
        corners = np.array([around.min(axis=0), around.max(axis=0)])
        topography, pit_shell = (
            self._surface(role, corners, monitor) for role in ("TOPOGRAPHY", "PIT_SHELL")
        )
        blocks = self.given.blocks if self.given else None
        return Site(self._length_unit(monitor), solids, topography, pit_shell, blocks, moved)

    def steps(self, choices: StudyChoices, monitor: Monitor) -> Iterator[Study]:
        holes = self.read_holes(choices.rock_field, monitor.part(0, 0.03))
        if self._bench_height:
            choices = self._for_blast_holes(choices, self._bench_height, monitor)
        yield from study_steps(
            holes, self.files.contents, self.read_site, choices, self.journal, monitor.part(0.03, 1)
        )

    def _for_blast_holes(
        self, choices: StudyChoices, height: float, monitor: Monitor
    ) -> StudyChoices:
        if not (choices.length or choices.compositing.length):
            self.journal.proposals["LENGTH"] = Proposal(height, tr("It is the height of a bench."))
            choices = replace(choices, length=height)
        if choices.spacing and not choices.searches_grids:
            self.journal.of("composites", monitor).warn(
                tr(
                    "No drilling is planned from blast holes. Their pattern is set by the blast, "
                    "and they tell only of the benches that they pass through."
                )
            )
            choices = replace(choices, spacing=None)
        return choices

    def _guess_unit(self, sampling: Sampling | None, monitor: Monitor) -> None:
        if not (self.reading.unit or any(source.has_unit for source in self.files.used)):
            self._guessed = guessed_unit(sampling, monitor)

    def _run(self, part: str, read: Callable[..., Any], *arguments: Any, monitor: Monitor) -> Any:
        return self.journal.run(
            part, read, *arguments, self.reading.cells, monitor=monitor, readers=self.readers
        )

    def _length_unit(self, monitor: Monitor) -> LengthUnit:
        of_system = self.readers.unit_of(self.block_crs) or self.readers.unit_of(self.hole_crs)
        table = self.given.rows.table if self.given else None
        of_blocks = (table.record.unit or plan_unit(table)) if table else ""
        if (
            of_blocks
            and self.unit
            and of_blocks != self.unit
            and not self.readers.mover(self.hole_crs, self.block_crs)
        ):
            raise mixed_units_error(self.unit, of_blocks)
        known = of_system or LENGTH_UNITS.get(of_blocks or self.unit)
        chosen = self.reading.unit or self._guessed
        unit = settled_unit(chosen, known, self.journal.of("blocks", monitor))
        self.unit = unit.symbol if chosen or known else ""
        return unit

    def _moved(self, composited: Composited, monitor: Monitor) -> tuple[Floats, Floats] | None:
        if (move := self.readers.mover(self.hole_crs, self.block_crs)) is None:
            return None
        monitor.note(
            tr(
                "{table} was transformed from {source} to {target}.",
                table=tr("Composites"),
                source=self.hole_crs.authid(),
                target=self.block_crs.authid(),
            )
        )
        return move(composited.composites.xyz), move(composited.collars)

    def _surface(self, role: str, around: Floats, monitor: Monitor) -> Surface | None:
        if (source := self.files.get(role)) is None:
            return None
        return self._run(
            role.lower(),
            _surface_in,
            source,
            self.reading.surfaces,
            around,
            self.block_crs,
            monitor=monitor,
        )


def _database(
    sheets: list[Source | None],
    choices: DrillChoices,
    sample_length: float | None,
    rules: ReadingRules,
    monitor: Monitor,
    readers: Readers,
) -> Database:
    watch = monitor.without_progress()
    tables: list[Any] = [sheet and read_table(sheet, rules, readers, watch) for sheet in sheets]
    if tables[0] is None:
        return read_samples(tables[1], tables[2], tables[3], choices, sample_length, monitor)
    return read_database(DrillTables(*tables), choices, monitor)


def _solids(sources: list[Source], choices: SolidChoices, monitor: Monitor) -> Solids:
    watch = monitor.without_progress()
    return solids_of({s.path: read_wireframe(s, watch).meshes for s in sources}, choices, watch)


def _blocks(
    source: Source,
    choices: BlockChoices,
    assayed: tuple[str, ...],
    rules: ReadingRules,
    monitor: Monitor,
    readers: Readers,
) -> GivenBlocks:
    """Only the columns that a study usually works with are remarked on."""
    table = read_table(source, rules, readers, monitor.without_progress())
    rows = block_table(
        table,
        choices.coordinates,
        choices.size,
        choices.rotation,
        share_field=choices.share_field,
        tonnes_field=choices.tonnes_field,
    )
    silent = replace(table, monitor=UNWATCHED.quiet())
    grades = {column for name in assayed for column in matching(name, table.names)}
    masses = {name for role in ("density", "tonnes") for name in recognised(role, table.names)}
    columns = {}
    for name in table.names:
        if silent.parse_if_clear(name) is None or not silent.is_numeric(name):
            columns[name] = silent.codes(name)
        else:
            columns[name] = (
                table.grades(name)
                if name in grades
                else (table if name in masses else silent).numbers(name)
            )
    units = {name: silent.unit(name) for name in columns}
    attributes = Attributes(table.title, columns, table.row_numbers, units).take(rows.located)
    located = np.ones(len(rows.model), dtype=bool)
    blocks = Blocks(
        attributes,
        located,
        rows.model,
        True,
        rows.inside,
        rows.estimates,
        rows.density,
        rows.is_coded,
    )
    return GivenBlocks(replace(rows, table=replace(silent)), blocks)


def _surface_in(
    source: Source,
    choices: SurfaceChoices,
    around: Floats,
    crs: Any,
    rules: ReadingRules,
    monitor: Monitor,
    readers: Readers,
) -> Surface:
    if source.form == "raster":
        return readers.read_surface(source.path, around, crs)
    watch, move = monitor.without_progress(), None
    if source.form == "mesh":
        given = surface_in_drawing(read_wireframe(source, watch), choices.parts)
    else:
        given, own_crs = surface_in_table(
            read_table(source, rules, readers, watch), choices.coordinates
        )
        move = readers.mover(crs, own_crs)
    grid = grid_surface(given, choices.settings, watch)
    west, size, _, north, _, _ = grid.transform
    height, width = size * np.array(grid.values.shape)
    surface = surface_of_grid(
        grid.values, np.array([west, north - height]), np.array([west + width, north])
    )
    return (lambda xy: surface(move(xy) if len(xy) else xy)) if move else surface
