"""The block model: its centroids, sizes and tonnes."""

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_size
from ...core.resources.amounts import Amounts, tonnes_from_density
from ...layers.reading.block_table import BlockTable, block_table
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
    fields, rotation = coordinate_fields(job, "BLOCK"), job.optional_number("BLOCK_ROTATION")
    blocks = block_table(table, fields, job.text("BLOCK_SIZE"), rotation, needs_size)
    if blocks.has_size:
        model = blocks.model
        size = format_size(model.size[0, : model.dimensions])
        job.settle("BLOCK_SIZE", "; ".join(blocks.size_fields) or size)
        job.settle("BLOCK_ROTATION", model.rotation)
    return blocks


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
