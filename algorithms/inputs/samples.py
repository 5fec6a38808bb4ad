"""Samples: positions, holes and a value each."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats, Texts
from ...core.drillholes.layout import lined_up
from ...core.drillholes.samples import Samples
from ...core.errors import InputError
from ...core.language import tr
from ...layers.reading.block_table import BlockTable
from ...layers.reading.coordinates import located_rows, plan_unit, read_positions
from ...layers.reading.table import Table
from ...layers.reference_systems import transformed, unit_of
from .. import parameters as p
from ..job import Job
from .ore import read_ore_rule
from .tables import coordinate_fields, coordinate_parameters, read_table

# Starts the key that is made up for a sample with no hole name.
_UNNAMED = " "


@dataclass(frozen=True, eq=False)
class SampleTable:
    table: Table
    positions: Floats
    crs: Any
    holes: Texts | None
    # A typed model keeps the search that it has always had, with no limit on unnamed holes.
    limits_unnamed: bool = False

    def usable(self, values: Floats, name: str) -> Flags:
        """The rows with a place and a value. The log counts the others."""
        located = located_rows(self.table, self.positions)
        self.table.count_left_out(located & np.isnan(values), tr("no value in “{name}”", name=name))
        if not (rows := located & ~np.isnan(values)).any():
            raise InputError(
                tr(
                    "{table}: no row has both coordinates and a value in “{name}”. Choose another "
                    "field.",
                    table=self.table.title,
                    name=name,
                )
            )
        return rows

    def samples(self, values: Floats, name: str) -> Samples:
        return self.at_rows(values, self.usable(values, name))

    def at_rows(self, values: Floats, rows: Flags) -> Samples:
        holes = None if self.holes is None else self.holes[rows].astype(str)
        samples = Samples.at(self.positions[rows], values[rows], holes)
        if holes is None:
            unnamed: Flags = np.ones(len(samples), dtype=bool)
        else:
            unnamed = np.char.startswith(holes, _UNNAMED)
        if samples.is_3d and unnamed.any():
            return self._with_recognised(samples, unnamed)
        return samples

    def _with_recognised(self, samples: Samples, unnamed: Flags) -> Samples:
        found = lined_up(samples.xyz[unnamed])
        recognised = samples.hole_codes().copy()
        recognised[unnamed] = len(samples) + found
        has_lines = found.max() + 1 < len(found)
        tell = self.table.monitor.warn if has_lines else self.table.monitor.note
        tell(
            tr(
                "{table}: samples with no hole name: {count}. Those that lie in a line are taken "
                "as one hole, and any other as a hole of its own, which makes {holes}. If there "
                "are names, set HOLE_FIELD.",
                table=self.table.title,
                count=len(found),
                holes=int(found.max()) + 1,
            )
        )
        holes = recognised if has_lines and self.limits_unnamed else samples.holes
        return replace(samples, holes=holes, recognised=recognised)


def sample_parameters(parent: str = "SAMPLES") -> list[p.Parameter]:
    hole = p.explained(
        p.field("HOLE_FIELD", tr("Hole name"), parent),
        tr("Left empty, a column with a usual name is used, such as BHID or FURO."),
    )
    return [*p.advanced(hole), *coordinate_parameters("SAMPLE", parent, tr("Samples"))]


def read_samples(job: Job, blocks: BlockTable | None = None, name: str = "SAMPLES") -> SampleTable:
    return located_samples(job, read_table(job, name, job.monitor.part(0.2, 0.25)), blocks, name)


def located_samples(
    job: Job, table: Table, blocks: BlockTable | None = None, name: str = "SAMPLES"
) -> SampleTable:
    """With `blocks`, the samples are brought into their reference system and dimensions."""
    is_main = name == "SAMPLES"
    positions, crs = read_positions(table, coordinate_fields(job, "SAMPLE" if is_main else name))
    is_level = positions.shape[1] == 3 and np.nanmin(positions[:, 2]) == np.nanmax(positions[:, 2])
    if is_level and not (blocks and blocks.model.is_3d):
        positions = positions[:, :2]
    if blocks is not None:
        _check_dimensions(positions.shape[1], blocks.model.dimensions)
        _check_units(table, blocks.table)
        positions, crs = _in_system_of(job, table, positions, crs, blocks.crs), blocks.crs
    column = table.find("hole", job.text("HOLE_FIELD") if is_main else None, "HOLE_FIELD")
    holes = _hole_keys(table, column) if column else None
    has_typed_model = job.text("MODEL") or job.text("DOMAIN_MODELS")
    return SampleTable(table, positions, crs, holes, limits_unnamed=not has_typed_model)


def read_values(job: Job, found: SampleTable) -> Samples:
    """FIELD as grades or, if an ore rule is given, as indicators."""
    if read_ore_rule(job).is_given:
        return read_indicators(job, found)
    name = found.table.named(job.text("FIELD"))
    return found.samples(found.table.grades(name), name)


def describe_field(job: Job) -> str:
    rule = read_ore_rule(job)
    return rule.describe(job.text("FIELD")) if rule.is_given else job.text("FIELD")


def read_indicators(job: Job, found: SampleTable) -> Samples:
    """FIELD coded 1 for ore and 0 for waste."""
    rule = read_ore_rule(job)
    name = found.table.named(job.text("FIELD"))
    samples = found.samples(rule.indicator(found.table, name), name)
    ore = int(samples.values.sum())
    counted = tr(
        "{ore} of {total} samples {ore:is|are} ore ({rule}).",
        ore=ore,
        total=len(samples),
        rule=rule.describe(name),
    )
    if 0 < ore < len(samples):
        job.monitor.note(counted)
    else:
        contents = rule.contents(found.table, name)
        advice = tr(
            "All ore or no ore shows no contact. Check the rule: {contents}.", contents=contents
        )
        job.monitor.warn(f"{counted} {advice}")
    return samples


def _hole_keys(table: Table, column: str) -> Texts:
    """A sample with no hole name is a hole of its own."""
    names = table.texts(column)
    return np.array(
        [name.casefold() or f"{_UNNAMED}{i}" for i, name in enumerate(names)], dtype=object
    )


def _check_dimensions(samples: int, blocks: int) -> None:
    if samples > blocks:
        raise InputError(
            tr(
                "The samples have elevations but the blocks are 2D. Set BLOCK_Z (for a single "
                "bench, also give BLOCK_SIZE a height), or tick IGNORE_Z to work in plan."
            )
        )
    if samples < blocks:
        raise InputError(
            tr(
                "The blocks are 3D but the samples have no elevation. Set SAMPLE_Z, or tick "
                "IGNORE_Z to work in plan."
            )
        )


def _check_units(samples: Table, blocks: Table) -> None:
    """Between two reference systems, the transform takes care of the unit."""
    units = [plan_unit(table) or table.record.unit for table in (samples, blocks)]
    if all(units) and units[0] != units[1] and not (samples.crs.isValid() and blocks.crs.isValid()):
        raise InputError(
            tr(
                "The samples' coordinates are marked as {samples}, and the blocks' as {blocks}. "
                "Convert one of them.",
                samples=units[0],
                blocks=units[1],
            )
        )


def _in_system_of(job: Job, table: Table, positions: Floats, crs: Any, target: Any) -> Floats:
    transform = job.transform(crs, target)
    if transform is None:
        return positions
    located = np.isfinite(positions).all(axis=1)
    moved = positions.copy()
    moved[located, :2] = transformed(positions[located, :2], transform)
    job.monitor.note(
        tr(
            "{table} was transformed from {source} to {target}.",
            table=table.title,
            source=crs.authid(),
            target=target.authid(),
        )
    )
    if positions.shape[1] == 3 and unit_of(crs) != unit_of(target):
        moved[:, 2] *= unit_of(crs).metres / unit_of(target).metres
        job.monitor.warn(
            tr(
                "{table}: elevations were converted from {source} to {target}, like X and Y.",
                table=table.title,
                source=unit_of(crs).symbol,
                target=unit_of(target).symbol,
            )
        )
    return moved
