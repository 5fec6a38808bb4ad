"""orerisk:applysolids"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.columns import Columns
from ...core.errors import InputError
from ...core.geometry.solids import OUTSIDE, Solid, first_holding
from ...core.language import tr
from ...core.resources.blocks import BlockModel
from ...layers.reading.block_table import BlockTable
from ...layers.reading.coordinates import located_rows, read_positions
from ...layers.reading.headers import recognised, size_columns
from ...layers.reading.table import Table
from ...layers.writing import styles
from ...layers.writing.styles import symbol_of
from ...layers.writing.writer import block_features, new_features
from ...reports.geometry.solids import Coding, solids_answer, solids_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.blocks import as_blocks, block_parameters
from ..inputs.solids import apart_error, code_blocks, domain_names, read_solids, solid_options
from ..inputs.tables import (
    coordinate_fields,
    read_table,
    read_unit,
    reading_parameters,
    unit_parameter,
)
from ..job import Job

# Among the choices of TREAT_AS.
_DETECT, _BLOCKS = 0, 1


class ApplySolids(Algorithm):
    ID = "applysolids"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Apply solids")

    def explanation(self) -> list[str]:
        return [
            tr("Which solid is each block or sample in, and how much of each block is inside?"),
            tr(
                "Reads wireframes from DXF, OBJ, STL, PLY, Surpac, Datamine and OMF 1, in the "
                "input's own coordinates. Each layer or object is a solid of that name. Small "
                "holes, doubled faces and mixed winding are mended, and counted."
            ),
            tr(
                "inside is the share of the block within the solids, from 0 to 1, and later tonnes "
                "honour it. domain is the solid that holds most of that share, and is empty "
                "outside. Run it on the samples too, and then krige by domain."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Blocks or samples"))
        yield p.wireframe("SOLIDS", tr("Solids"))
        yield from solid_options()
        kinds = [tr("Detect"), tr("Blocks"), tr("Samples")]
        yield from p.advanced(p.choice("TREAT_AS", tr("The rows are"), kinds))
        yield from block_parameters("INPUT", has_shares=False)
        yield from unit_parameter()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Coded by solids"), "any")
        yield p.sink("SUMMARY", tr("Volumes by solid"), by_default=False)
        yield p.report()

    def execute(self, job: Job) -> None:
        solids = read_solids(job, job.monitor.part(0, 0.05))
        rows = _rows(job, read_table(job, "INPUT", job.monitor.part(0.05, 0.3)))
        if not rows.model.is_3d:
            raise InputError(
                tr(
                    "Solids need rows with elevations. Set BLOCK_Z or, for a single bench, give "
                    "BLOCK_SIZE a height."
                )
            )
        shares = None
        if rows.has_size:
            shares = code_blocks(job, rows.model, solids, job.monitor.part(0.3, 0.8))
            owners, inside = shares.domain, shares.inside
        else:
            owners = _code_samples(rows.model.xyz, solids, job)
            inside = (owners != OUTSIDE).astype(float)
        coding = Coding(solids, rows.model, owners, shares, read_unit(job, rows.crs))
        job.announce(solids_answer(coding))
        job.report(lambda: solids_page(coding))
        domains = domain_names(solids, owners)
        features = block_features(rows, {"domain": domains, "inside": inside})
        symbol = symbol_of(rows) if rows.has_size else styles.dot
        job.outputs.write("OUTPUT", features, rows.crs, styles.by_value("domain", domains, symbol))
        job.outputs.write("SUMMARY", new_features(_summary(coding)))


def _rows(job: Job, table: Table) -> BlockTable:
    """Samples come as blocks that have no size."""
    chosen, names = job.choice("TREAT_AS"), table.names
    is_drilled = bool(recognised("hole", names) or recognised("from", names))
    is_sized = bool(job.text("BLOCK_SIZE") or size_columns(names))
    is_sized |= bool(table.record.block_size) and not is_drilled
    if chosen == _BLOCKS or (chosen == _DETECT and (is_sized or not is_drilled)):
        blocks = as_blocks(job, table, needs_size=chosen == _BLOCKS or is_sized)
        if blocks.has_size:
            job.settle("TREAT_AS", tr("Blocks"))
            return blocks
        job.monitor.warn(
            tr(
                "The rows have no size and are on no grid, so they were coded as samples. If they "
                "are blocks, give BLOCK_SIZE."
            )
        )
    job.settle("TREAT_AS", tr("Samples"))
    positions, crs = read_positions(table, coordinate_fields(job, "BLOCK"))
    located = located_rows(table, positions)
    model = BlockModel.of_points(positions[located])
    return BlockTable(table, positions, located, crs, model, has_size=False, size_fields=[])


def _code_samples(xyz: Floats, solids: list[Solid], job: Job) -> Ints:
    owners = first_holding(solids, xyz, job.monitor.part(0.3, 0.6))
    if (owners == OUTSIDE).all():
        raise apart_error(solids, xyz)
    from_the_end = first_holding(solids[::-1], xyz, job.monitor.part(0.6, 0.8))
    weakest = len(solids) - 1 - from_the_end
    if shared := int(((owners != OUTSIDE) & (owners != weakest)).sum()):
        say = job.monitor.note if job.has("PRIORITY") else job.monitor.warn
        say(
            tr(
                "Samples in more than one solid: {count}. Unless PRIORITY says otherwise, the "
                "smaller solid takes them.",
                count=shared,
            )
        )
    return owners


def _summary(coding: Coding) -> Columns:
    shares = coding.shares
    unknown = np.full(len(coding.solids), np.nan)
    return {
        "domain": [solid.name for solid in coding.solids],
        "rows": coding.counts,
        "solid_vol": [solid.volume for solid in coding.solids],
        "block_vol": shares.cover if shares else unknown,
        "kept_vol": shares.keeps if shares else unknown,
    }
