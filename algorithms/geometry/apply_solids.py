"""orerisk:applysolids"""

from __future__ import annotations

from collections.abc import Iterator

from ...core.language import tr
from ...core.remarks import Remedy
from ...core.resources.blocks import BlockModel
from ...core.study.solids import code_blocks, code_samples
from ...layers.reading.block_table import BlockTable
from ...layers.reading.coordinates import located_rows, read_positions
from ...layers.reading.headers import recognised
from ...layers.reading.size_columns import size_columns
from ...layers.reading.table import Table
from ...layers.writing import styles
from ...layers.writing.styles import symbol_of
from ...layers.writing.writer import block_features, new_features
from ...reports.geometry.solids import solids_answer, solids_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.blocks import as_blocks, block_parameters
from ..inputs.solids import read_solids, solid_options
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
        watch = job.monitor.part(0.3, 0.8)
        if rows.has_size:
            coding = code_blocks(rows.model, solids, watch)
        else:
            coding = code_samples(rows.positions[rows.located], solids, watch)
        unit, columns = read_unit(job, rows.crs), coding.columns()
        job.announce(solids_answer(coding, unit))
        job.report(lambda: solids_page(coding, unit))
        style = styles.by_value("domain", columns["domain"], symbol_of(rows))
        job.outputs.write("OUTPUT", block_features(rows, columns), rows.crs, style)
        job.outputs.write("SUMMARY", new_features(coding.summary()))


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
            tr("The rows have no size and are on no grid, so they were coded as samples."),
            Remedy(tr("If they are blocks, give their size"), "BLOCK_SIZE"),
        )
    job.settle("TREAT_AS", tr("Samples"))
    positions, crs = read_positions(table, coordinate_fields(job, "BLOCK"))
    located = located_rows(table, positions)
    model = BlockModel.of_points(positions[located])
    return BlockTable(table, located, model, has_size=False, positions=positions, crs=crs)
