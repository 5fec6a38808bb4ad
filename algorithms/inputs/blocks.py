"""The block model: its centroids, sizes and tonnes."""

from __future__ import annotations

from dataclasses import replace

from ...core.arrays import Floats
from ...core.language import tr
from ...core.resources.amounts import (
    DENSITY_UNITS,
    MASS_UNITS,
    Amounts,
)
from ...core.study.tonnage import TonnageSettings, weigh_blocks
from ...layers.reading.block_table import BlockTable, block_table
from ...layers.reading.table import Table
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


def block_parameters(parent: str = "BLOCKS", has_shares: bool = True) -> list[p.Parameter]:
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
    shares = [
        p.explained(
            p.field("SHARE_FIELD", tr("Share of each block that counts, from 0 to 1"), parent),
            tr("Left empty, it is inside, as Apply solids writes it."),
        ),
        p.added(p.flag("WHOLE_BLOCKS", tr("Count every block whole"))),
    ]
    return [
        *p.advanced(size, rotation, *(shares if has_shares else [])),
        *coordinate_parameters("BLOCK", parent, tr("Blocks")),
        *flat_parameter(),
    ]


def tonnage_parameters(parent: str = "BLOCKS") -> list[p.Parameter]:
    densities = [
        tr("From the header, or else t/m³"),
        "t/m³",
        "kg/m³",
        "lb/ft³",
        tr("Short tons per ft³"),
        tr("ft³ per short ton"),
    ]
    masses = [
        tr("From the header, or else tonnes"),
        tr("Tonnes"),
        tr("Short tons"),
        tr("Long tons"),
        "kt",
    ]
    return [
        p.explained(
            p.number("DENSITY", tr("Density (t/m³)"), low=0),
            tr("With no density or tonnes, ore is totalled by volume."),
        ),
        *p.advanced(
            p.field("DENSITY_FIELD", tr("Density of each block (t/m³)"), parent),
            p.field("TONNES_FIELD", tr("Tonnes of each block"), parent),
            p.number("THICKNESS", tr("Thickness of the blocks in a 2D model"), 1, low=0),
            p.added(p.choice("DENSITY_UNIT", tr("Unit of the density"), densities)),
            p.added(p.choice("TONNES_UNIT", tr("Unit of the blocks' tonnes"), masses)),
        ),
        *unit_parameter(),
    ]


def read_blocks(
    job: Job, name: str = "BLOCKS", needs_size: bool = True, is_weighed: bool = True
) -> BlockTable:
    table = read_table(job, name, job.monitor.part(0.05, 0.2))
    return as_blocks(job, table, needs_size, is_weighed)


def as_blocks(
    job: Job, table: Table, needs_size: bool = True, is_weighed: bool = True
) -> BlockTable:
    known = table.record
    job.remember(
        model=known.model, grades=known.grades, classes=known.classes, density=known.density
    )
    share_field = read_share_field(job)
    fields, rotation = coordinate_fields(job, "BLOCK"), job.optional_number("BLOCK_ROTATION")
    size = job.text("BLOCK_SIZE")
    tonnes = job.text("TONNES_FIELD") if job.has("TONNES_FIELD") else ""
    blocks = block_table(table, fields, size, rotation, needs_size, share_field, tonnes, is_weighed)
    if blocks.has_size:
        job.settle("BLOCK_SIZE", blocks.typed_size)
        job.settle("BLOCK_ROTATION", blocks.model.rotation)
        job.remember(block_size=blocks.size_to_remember, rotation=blocks.model.rotation)
    return blocks


def needs_volumes(job: Job) -> bool:
    return not job.has("TONNES_FIELD") and (job.has("DENSITY") or job.has("DENSITY_FIELD"))


def read_share_field(job: Job) -> str | None:
    has_shares = job.has("WHOLE_BLOCKS") and not job.flag("WHOLE_BLOCKS")
    return job.text("SHARE_FIELD") if has_shares else None


def read_tonnage_settings(job: Job, is_3d: bool, has_own_density: bool) -> TonnageSettings:
    """Only those that have an effect are read, so that the others are questioned."""
    settings = TonnageSettings(share_field=read_share_field(job))
    if job.has("TONNES_FIELD"):
        unit = ("", *MASS_UNITS)[job.choice("TONNES_UNIT")]
        return replace(settings, tonnes_field=job.text("TONNES_FIELD"), tonnes_unit=unit)
    settings = replace(
        settings, density=job.optional_number("DENSITY"), density_field=job.text("DENSITY_FIELD")
    )
    if not (settings.density or settings.density_field or has_own_density):
        return settings
    return replace(
        settings,
        thickness=1.0 if is_3d else job.positive("THICKNESS") or 1.0,
        density_unit=("", *DENSITY_UNITS)[job.choice("DENSITY_UNIT")],
    )


def read_amounts(job: Job, blocks: BlockTable, ore: Floats | None = None) -> Amounts:
    settings = read_tonnage_settings(job, blocks.model.is_3d, bool(blocks.density))
    return weigh_blocks(blocks, read_unit(job, blocks.crs), settings, job.monitor, ore)
