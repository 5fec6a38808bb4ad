"""Samples: positions, holes and a value each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.drillholes.sample_set import SampleSet, check_dimensions, hole_keys
from ...core.drillholes.samples import Samples
from ...core.language import tr
from ...core.notation import split_list
from ...core.variography.model_text import parse_model
from ...layers.reading.block_table import BlockTable
from ...layers.reading.coordinates import mixed_units_error, plan_unit, read_positions
from ...layers.reading.table import Table
from ...layers.reference_systems import moved_points, unit_of
from .. import parameters as p
from ..job import Job
from .ore import read_ore, read_ore_rule
from .tables import coordinate_fields, coordinate_parameters, read_table


@dataclass(frozen=True, eq=False)
class SampleTable(SampleSet):
    table: Table
    crs: Any = None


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
        check_dimensions(positions.shape[1], blocks.model.dimensions)
        _check_units(table, blocks.table)
        positions, crs = _in_system_of(job, table, positions, crs, blocks.crs), blocks.crs
    column = table.find("hole", job.text("HOLE_FIELD") if is_main else None, "HOLE_FIELD")
    holes = hole_keys(table.texts(column)) if column else None
    return SampleTable(table, positions, holes, table.record.is_coded, _has_fitted_model(job), crs)


def read_indicators(job: Job, found: SampleTable) -> Samples:
    return found.indicators(read_ore(job), job.monitor)


def read_values(job: Job, found: SampleTable) -> Samples:
    """FIELD as grades or, if an ore rule is given, as indicators."""
    if read_ore_rule(job).is_given:
        return read_indicators(job, found)
    name = found.table.named(job.text("FIELD"))
    return found.samples(found.table.grades(name), name, job.monitor)


def describe_field(job: Job) -> str:
    rule = read_ore_rule(job)
    return rule.describe(job.text("FIELD")) if rule.is_given else job.text("FIELD")


def _has_fitted_model(job: Job) -> bool:
    """One that is fitted in this run, or the text of an earlier fit."""
    if job.text("MODEL"):
        return parse_model(job.text("MODEL")).trusted_range is not None
    texts = (item.rpartition(":")[2] for item in split_list(job.text("DOMAIN_MODELS")))
    return all(parse_model(text).trusted_range is not None for text in texts)


def _check_units(samples: Table, blocks: Table) -> None:
    """Between two reference systems, the transform takes care of the unit."""
    units = [plan_unit(table) or table.record.unit for table in (samples, blocks)]
    if all(units) and units[0] != units[1] and not (samples.crs.isValid() and blocks.crs.isValid()):
        raise mixed_units_error(*units)


def _in_system_of(job: Job, table: Table, positions: Floats, crs: Any, target: Any) -> Floats:
    transform = job.transform(crs, target)
    if transform is None:
        return positions
    job.monitor.note(
        tr(
            "{table} was transformed from {source} to {target}.",
            table=table.title,
            source=crs.authid(),
            target=target.authid(),
        )
    )
    if positions.shape[1] == 3 and unit_of(crs) != unit_of(target):
        job.monitor.warn(
            tr(
                "{table}: elevations were converted from {source} to {target}, like X and Y.",
                table=table.title,
                source=unit_of(crs).symbol,
                target=unit_of(target).symbol,
            )
        )
    return moved_points(positions, transform)
