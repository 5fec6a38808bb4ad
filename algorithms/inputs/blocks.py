"""The block model: its centroids, sizes and tonnes."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_size
from ...core.resources.amounts import (
    DENSITY_UNITS,
    MASS_UNITS,
    Amounts,
    in_tonnes_per_cubic_metre,
    tonnes_from_density,
)
from ...core.units import unit_in
from ...layers.reading.block_table import BlockTable, block_table
from ...layers.reading.headers import size_columns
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

# In t/m³: lighter than lignite, and heavier than massive galena.
_LIGHT, _HEAVY = 1.0, 8.0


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


def read_blocks(job: Job, name: str = "BLOCKS", needs_size: bool = True) -> BlockTable:
    return as_blocks(job, read_table(job, name, job.monitor.part(0.05, 0.2)), needs_size)


def as_blocks(job: Job, table: Table, needs_size: bool = True) -> BlockTable:
    known = table.record
    job.remember(
        model=known.model, grades=known.grades, classes=known.classes, density=known.density
    )
    has_shares = job.has("WHOLE_BLOCKS") and not job.flag("WHOLE_BLOCKS")
    share_field = job.text("SHARE_FIELD") if has_shares else None
    fields, rotation = coordinate_fields(job, "BLOCK"), job.optional_number("BLOCK_ROTATION")
    blocks = block_table(table, fields, job.text("BLOCK_SIZE"), rotation, needs_size, share_field)
    if blocks.has_size:
        model = blocks.model
        size = "; ".join(blocks.size_fields) or format_size(model.size[0, : model.dimensions])
        job.settle("BLOCK_SIZE", size)
        job.settle("BLOCK_ROTATION", model.rotation)
        # Size columns of the usual names speak for themselves, and may be edited.
        is_own = (
            blocks.size_fields
            and blocks.size_fields == size_columns(table.names)[: model.dimensions]
        )
        job.remember(block_size="" if is_own else size, rotation=model.rotation)
    return blocks


def read_amounts(job: Job, blocks: BlockTable, ore: Floats | None = None) -> Amounts:
    """Inside the solids, if there are any. Given the `ore`, waste counts whole: it can be mistaken
    for ore wherever it lies.
    """
    whole = whole_amounts(job, blocks)
    if blocks.inside is None:
        return whole
    note_shares(job, blocks)
    return whole.within(blocks.inside if ore is None else np.where(ore == 0, 1, blocks.inside))


def note_shares(job: Job, blocks: BlockTable) -> None:
    is_own = any(step.algorithm in ("applysolids", "createblockmodel") for step in job.record.steps)
    say = job.monitor.note if is_own or job.has("SHARE_FIELD") else job.monitor.warn
    say(
        tr(
            "Each block counts for its share in “{name}”, which averages {share:.1%}. "
            "WHOLE_BLOCKS turns that off.",
            name=job.text("SHARE_FIELD") or "inside",
            share=np.average(blocks.shares, weights=blocks.model.volumes),
        )
    )


def whole_amounts(job: Job, blocks: BlockTable) -> Amounts:
    model, unit = blocks.model, read_unit(job, blocks.crs)
    volumes = model.volumes if blocks.has_size else np.full(len(model), np.nan)
    tonnes = None
    if job.has("TONNES_FIELD"):
        name = blocks.table.named(job.text("TONNES_FIELD"))
        masses = _complete(blocks.numbers(name), blocks, "TONNES_FIELD")
        mass_unit = _unit(job, "TONNES_UNIT", list(MASS_UNITS), blocks.table.unit(name))
        tonnes = masses * MASS_UNITS[mass_unit]
    elif _density_field(job, blocks) or job.optional_number("DENSITY"):
        thickness = 1.0 if model.is_3d else job.positive("THICKNESS") or 1.0
        if not model.is_3d:
            job.monitor.note(
                tr(
                    "The model is 2D: tonnes are for a THICKNESS of {thickness:g}.",
                    thickness=thickness,
                )
            )
        density = _densities(job, blocks)
        tonnes = tonnes_from_density(volumes * thickness, density, unit)
        if odd := int(((density > 0) & ((density < _LIGHT) | (density > _HEAVY))).sum()):
            job.monitor.warn(
                tr(
                    "Blocks with a density under {light:g} or over {heavy:g} t/m³, which few rocks "
                    "have: {count}. Check DENSITY, DENSITY_FIELD and DENSITY_UNIT.",
                    light=_LIGHT,
                    heavy=_HEAVY,
                    count=odd,
                )
            )
    return Amounts(volumes, tonnes, unit, model.is_3d)


def _densities(job: Job, blocks: BlockTable) -> Floats:
    """In t/m³. A header's unit is that of its own column only."""
    typed = np.full(len(blocks.model), job.optional_number("DENSITY") or np.nan)
    typed = in_tonnes_per_cubic_metre(typed, _unit(job, "DENSITY_UNIT", list(DENSITY_UNITS), ""))
    if not (name := _density_field(job, blocks)):
        return typed
    job.settle("DENSITY_FIELD", name)
    in_header = blocks.table.unit(name) or unit_in(job.record.grades.get(name, ""))
    unit = _unit(job, "DENSITY_UNIT", list(DENSITY_UNITS), in_header)
    own = in_tonnes_per_cubic_metre(blocks.numbers(name), unit)
    if (lacking := int((np.isnan(own) & (blocks.shares > 0)).sum())) and job.has("DENSITY"):
        job.monitor.note(
            tr(
                "{count} {count:block has|blocks have} no density and {count:takes|take} DENSITY.",
                count=lacking,
            )
        )
    return _complete(np.where(np.isnan(own), typed, own), blocks, "DENSITY_FIELD")


def _density_field(job: Job, blocks: BlockTable) -> str:
    """The chosen one or, if no density is given at all, the one that was kriged."""
    if job.has("DENSITY_FIELD"):
        return blocks.table.named(job.text("DENSITY_FIELD"))
    is_kriged = job.record.density in blocks.table.names and not job.has("DENSITY")
    return job.record.density if is_kriged and blocks.has_size else ""


def _unit(job: Job, parameter: str, units: list[str], in_header: str) -> str:
    """The chosen one of the `units`, or else the header's, or else the first."""
    if in_header == "tons":
        in_header = ""
        if not job.choice(parameter):
            job.monitor.warn(
                tr("“Tons” were taken as metric tonnes. If they are short tons, set TONNES_UNIT.")
            )
    chosen = units[job.choice(parameter) - 1] if job.choice(parameter) else None
    if in_header in units and chosen not in (None, in_header):
        job.monitor.warn(
            tr(
                "{parameter} was followed, but the header says {unit}.",
                parameter=parameter,
                unit=in_header,
            )
        )
    elif in_header in units[1:]:
        job.settle(parameter, in_header)
        job.monitor.note(
            tr("The values were converted from {unit}, as the header says.", unit=in_header)
        )
    return chosen or (in_header if in_header in units else units[0])


def needs_volumes(job: Job) -> bool:
    return not job.has("TONNES_FIELD") and (job.has("DENSITY") or job.has("DENSITY_FIELD"))


def _complete(values: Floats, blocks: BlockTable, parameter: str) -> Floats:
    values = np.where(np.isnan(values) & (blocks.shares == 0), 0, values)
    if lacking := int((~(values >= 0)).sum()):
        raise InputError(
            tr(
                "{parameter} is missing or negative in {count} {count:block|blocks}. Fill those "
                "in, or give a DENSITY in its place.",
                parameter=parameter,
                count=lacking,
            )
        )
    return values
