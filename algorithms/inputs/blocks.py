"""The block model: its centroids, sizes and tonnes."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats, as_xyz
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_size, parse_size, split_list
from ...core.resources.amounts import Amounts, tonnes_from_density
from ...core.resources.blocks import BlockModel
from ...layers.coordinates import located_rows, read_positions
from ...layers.headers import recognised
from ...layers.styles import SymbolMaker, block_symbol
from ...layers.table import Table
from ...layers.writer import Columns, Features, extended_features
from .. import parameters as p
from ..job import Job
from .tables import (
    coordinate_fields,
    coordinate_parameters,
    flat_parameter,
    read_table,
    read_unit,
    unit_parameter,
)


@dataclass(frozen=True, eq=False)
class BlockTable:
    """`model` holds the table's `located` rows: those with coordinates."""

    table: Table
    positions: Floats
    located: Flags
    crs: Any
    model: BlockModel
    has_size: bool
    size_fields: list[str]

    def numbers(self, name: str) -> Floats:
        return self.table.numbers(self.table.named(name))[self.located]

    def with_columns(self, columns: Columns) -> Features:
        """The whole table with a column for each result. Rows with no coordinates get nulls."""
        spread = {}
        for name, values in columns.items():
            empty = {"f": np.nan, "O": ""}.get(values.dtype.kind, 0)
            spread[name] = np.full(len(self.located), empty, dtype=values.dtype)
            spread[name][self.located] = values
        taken = [name for name in self.table.names if name.casefold() in columns]
        if taken:
            self.table.monitor.note(
                tr("The output replaces the input's columns {names}.", names=", ".join(taken))
            )
        return extended_features(self.table, spread, self.positions)

    @property
    def symbol(self) -> SymbolMaker:
        return block_symbol(self.model if self.has_size else None, self.size_fields)


def block_parameters(parent: str = "BLOCKS") -> list[p.Parameter]:
    """The advanced parameters that go with a table of blocks."""
    size = p.explained(
        p.text("BLOCK_SIZE", tr("Block size, as in 25x25x10")),
        tr(
            "Left empty, it comes from size columns or from the centroids. For sub-blocks, name "
            "the size columns: XINC; YINC; ZINC."
        ),
    )
    rotation = p.explained(
        p.number("BLOCK_ROTATION", tr("Rotation of the block model (degrees clockwise)")),
        tr("Left empty, it is inferred from the centroids."),
    )
    return [
        *p.advanced(size, rotation),
        *coordinate_parameters("BLOCK", parent, tr("Blocks")),
        *flat_parameter(),
    ]


def tonnage_parameters(parent: str = "BLOCKS") -> list[p.Parameter]:
    return [
        p.explained(
            p.number("DENSITY", tr("Density (t/m³)"), low=0),
            tr("With no density or tonnes, ore is totalled by volume."),
        ),
        *p.advanced(
            p.field("DENSITY_FIELD", tr("Density of each block (t/m³)"), parent),
            p.field("TONNES_FIELD", tr("Tonnes of each block"), parent),
            p.number("THICKNESS", tr("Thickness of the blocks in a 2D model"), 1, low=0),
        ),
        *unit_parameter(),
    ]


def read_blocks(job: Job, name: str = "BLOCKS", needs_size: bool = True) -> BlockTable:
    table = read_table(job, name, job.monitor.part(0.05, 0.2))
    positions, crs = read_positions(table, coordinate_fields(job, "BLOCK"))
    located = located_rows(table, positions)
    size, size_fields = _given_size(job, table, located, positions.shape[1])
    centroids = positions[located]
    has_height = size is not None and np.shape(size)[-1] == 3
    if centroids.shape[1] == 3 and not has_height and not np.ptp(centroids[:, 2]):
        job.monitor.note(tr("All blocks share one elevation, so the model is taken as 2D."))
        centroids = centroids[:, :2]
    try:
        rotation = job.optional_number("BLOCK_ROTATION")
        model = BlockModel.from_centroids(centroids, size, rotation, job.monitor)
    except InputError:
        if needs_size or size is not None:
            raise
        model = BlockModel(as_xyz(centroids), as_xyz(np.ones((1, centroids.shape[1]))))
        return BlockTable(table, positions, located, crs, model, False, [])
    job.settle(
        "BLOCK_SIZE", "; ".join(size_fields) or format_size(model.size[0, : model.dimensions])
    )
    job.settle("BLOCK_ROTATION", model.rotation)
    if repeated := model.repeated():
        job.monitor.warn(
            tr(
                "{table}: {count} blocks repeat the centroid of another, and count twice in "
                "totals. Remove the repeats or, if the model is 3D, set BLOCK_Z.",
                table=table.title,
                count=repeated,
            )
        )
    return BlockTable(table, positions, located, crs, model, True, size_fields)


def read_amounts(job: Job, blocks: BlockTable) -> Amounts:
    model, unit = blocks.model, read_unit(job, blocks.crs)
    volumes = model.volumes if blocks.has_size else np.full(len(model), np.nan)
    tonnes = None
    if job.has("TONNES_FIELD"):
        tonnes = _complete(blocks.numbers(job.text("TONNES_FIELD")), "TONNES_FIELD")
    elif job.has("DENSITY_FIELD") or job.optional_number("DENSITY"):
        density = np.full(len(model), job.optional_number("DENSITY") or np.nan)
        if job.has("DENSITY_FIELD"):
            own = blocks.numbers(job.text("DENSITY_FIELD"))
            if (lacking := int(np.isnan(own).sum())) and job.has("DENSITY"):
                job.monitor.note(
                    tr("{count} blocks have no density and take DENSITY.", count=lacking)
                )
            density = _complete(np.where(np.isnan(own), density, own), "DENSITY_FIELD")
        thickness = 1.0 if model.is_3d else job.positive("THICKNESS") or 1.0
        if not model.is_3d:
            job.monitor.note(
                tr(
                    "The model is 2D: tonnes are for a THICKNESS of {thickness:g}.",
                    thickness=thickness,
                )
            )
        tonnes = tonnes_from_density(volumes * thickness, density, unit)
    return Amounts(volumes, tonnes, unit, model.is_3d)


def needs_volumes(job: Job) -> bool:
    return not job.has("TONNES_FIELD") and (job.has("DENSITY") or job.has("DENSITY_FIELD"))


def _complete(values: Floats, parameter: str) -> Floats:
    if lacking := int((~(values >= 0)).sum()):
        raise InputError(
            tr(
                "{parameter} is missing or negative in {count} blocks. Fill those in, or give a "
                "DENSITY in its place.",
                parameter=parameter,
                count=lacking,
            )
        )
    return values


def _given_size(job: Job, table: Table, located: Flags, dimensions: int) -> tuple[Any, list[str]]:
    typed = job.text("BLOCK_SIZE")
    if typed and not re.match(r"[^\W\d]", typed.lstrip("_")):
        return parse_size(typed, "BLOCK_SIZE"), []
    if typed:
        names = [table.named(name) for name in split_list(typed, ";,")]
    else:
        found = [recognised(role, table.names) for role in ("dx", "dy", "dz")[:dimensions]]
        names = [matches[0] for matches in found if len(matches) == 1]
        if len(names) < dimensions:
            return None, []
    return np.column_stack([table.numbers(name)[located] for name in names]), names
