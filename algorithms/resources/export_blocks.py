"""orerisk:exportblocks"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...core.arrays import Floats
from ...core.columns import Columns
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.resources import slices
from ...core.resources.blocks import BlockModel
from ...core.resources.tensor_grid import tensor_grid
from ...layers.formats.drawings import MOST_ROWS
from ...layers.formats.omf_export import write_omf
from ...layers.formats.rasters import check_holds_no_tables, write_raster
from ...layers.formats.text_exports import numbered, write_csv, write_geoeas
from ...layers.reading.headers import coordinate_columns
from ...layers.reading.typed_columns import typed_columns
from ...layers.writing import styles, writer
from .. import parameters as p
from ..base import Algorithm
from ..inputs.blocks import BlockTable, block_parameters, read_blocks
from ..inputs.tables import reading_parameters
from ..job import Job
from .class_outlines import write_outlines


class ExportBlocks(Algorithm):
    ID = "exportblocks"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Export blocks")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Makes a map of a bench or of the whole model in plan, or a file for mine planning."
            ),
            tr(
                "The raster and the polygons show one field. With an elevation they show that "
                "bench; without one, each column of blocks is reduced to one value. Codes are "
                "numbered in the raster, and the log gives the key."
            ),
            tr(
                "The CSV and GeoEAS files hold every block and every field, with centroids in XC, "
                "YC, ZC and sizes in XINC, YINC, ZINC. In GeoEAS, -999 means missing."
            ),
            tr(
                "OMF holds the model as a full grid. DXF and OBJ hold a closed solid for measured, "
                "indicated and inferred, or for each of your own codes."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        rules = [
            tr("Mean"),
            tr("Highest"),
            tr("Lowest"),
            tr("Sum"),
            tr("Topmost block"),
            tr("Majority"),
        ]
        yield p.table("BLOCKS", tr("Block model"))
        yield p.field("FIELD", tr("Field to map"), "BLOCKS")
        yield p.number("ELEVATION", tr("Bench elevation (empty: plan projection)"))
        yield p.choice("PROJECTION", tr("Value of a column in the projection"), rules)
        yield from p.advanced(
            p.explained(
                p.field("OUTLINE_FIELD", tr("Codes to outline"), "BLOCKS"),
                tr(
                    "Left empty, it is the field to map if that holds codes, or else res_class or "
                    "domain."
                ),
            )
        )
        yield from block_parameters()
        yield from reading_parameters()
        yield p.raster_output("RASTER", tr("Block raster"), optional=True)
        yield p.sink("POLYGONS", tr("Block polygons"), "polygons", optional=True)
        yield p.file("CSV", tr("CSV file"), "CSV (*.csv)")
        yield p.file("GEOEAS", tr("GeoEAS file"), "GeoEAS (*.dat)")
        yield p.file("OMF", tr("OMF 1 file"), "OMF (*.omf)")
        yield p.file("DXF", tr("Outlines as DXF"), "DXF (*.dxf)")
        yield p.file("OBJ", tr("Outlines as OBJ"), "OBJ (*.obj)")

    def execute(self, job: Job) -> None:
        outputs, blocks = job.outputs, read_blocks(job)
        if not any(
            map(outputs.wants, ("RASTER", "POLYGONS", "CSV", "GEOEAS", "OMF", "DXF", "OBJ"))
        ):
            raise InputError(tr("Choose at least one output."))
        if outputs.wants("RASTER") or outputs.wants("POLYGONS"):
            _write_maps(job, blocks)
        if outputs.wants("CSV"):
            outputs.write_file(
                "CSV",
                lambda path: write_csv(path, _all_columns(blocks), job.monitor.part(0.5, 0.7)),
            )
        if outputs.wants("GEOEAS"):
            title = f"{blocks.table.title}, rotation {blocks.model.rotation:g}"
            outputs.write_file(
                "GEOEAS",
                lambda path: write_geoeas(
                    path, title, _all_columns(blocks), job.monitor.part(0.7, 1)
                ),
            )
        if outputs.wants("OMF"):
            _write_grid(job, blocks)
        if outputs.wants("DXF") or outputs.wants("OBJ"):
            write_outlines(job, blocks)


def _write_grid(job: Job, blocks: BlockTable) -> None:
    grid = tensor_grid(blocks.model, MOST_ROWS)
    columns = _own_columns(blocks)
    if (filled := int((grid.block >= 0).sum())) > len(blocks.model):
        job.monitor.warn(
            tr(
                "OMF 1 has no sub-blocks, so the {count:,} blocks were cut into {cells:,} cells. "
                "Each has its block's values: do not add up a field of tonnes or volumes there.",
                count=len(blocks.model),
                cells=filled,
            )
        )
    # An empty cell is told from a block by having no value, so every block needs one.
    if not any(c.dtype != object and np.isfinite(c).all() for c in columns.values()):
        columns["is_block"] = np.ones(len(blocks.model))
    watch = job.monitor.part(0.5, 0.7)
    title = Path(blocks.table.title).stem
    job.outputs.write_file(
        "OMF", lambda path: write_omf(path, title, grid, columns, styles.code_colours, watch)
    )


def _write_maps(job: Job, blocks: BlockTable) -> None:
    table, name = blocks.table, "blocks"
    codes: list[str] = []
    values, rule = np.ones(len(blocks.model)), slices.SUM
    if job.has("FIELD"):
        name, rule = table.named(job.text("FIELD")), job.choice("PROJECTION")
        if table.is_numeric(name):
            values = blocks.numbers(name)
        else:
            values, codes = numbered(blocks.codes(name))
            rule = rule if rule == slices.TOPMOST else slices.MAJORITY
    flat, values = _view(job, blocks.model, values, rule)
    if job.outputs.wants("RASTER"):
        check_holds_no_tables(Path(job.outputs.destination("RASTER")))
        grid = slices.rasterised(flat, values)
        key = list(zip(codes, styles.code_colours(codes)))
        job.outputs.write_file(
            "RASTER", lambda path: write_raster(path, grid, blocks.crs, key), "OutputLayer"
        )
        if codes:
            job.announce(", ".join(f"{number} = {code}" for number, code in enumerate(codes, 1)))
    if codes:
        values = np.array([*codes, ""], dtype=object)[np.nan_to_num(values, nan=-1).astype(int)]
    features = writer.new_features({name: values}, writer.polygons(slices.footprints(flat)))
    job.outputs.write("POLYGONS", features, blocks.crs, styles.by_value(name, values))


def _view(job: Job, model: BlockModel, values: Floats, rule: int) -> tuple[BlockModel, Floats]:
    if model.is_3d and not job.has("ELEVATION"):
        return slices.projected(model, values, rule)
    rows = slices.on_bench(model, job.number("ELEVATION"))
    if not len(rows):
        raise InputError(
            tr(
                "No block is at that elevation. The model runs from {base:g} to {top:g}.",
                base=model.base,
                top=model.top,
            ),
            Remedy(tr("Choose another bench"), "ELEVATION"),
        )
    return slices.flattened(model.take(rows)), values[rows]


def _all_columns(blocks: BlockTable) -> Columns:
    model, axes = blocks.model, "XYZ"[: blocks.model.dimensions]
    place = {f"{axis}C": values for axis, values in zip(axes, model.xyz.T)}
    place |= {f"{axis}INC": values for axis, values in zip(axes, model.sizes.T)}
    others = _own_columns(blocks)
    return place | {f"{name}_1" if name.upper() in place else name: c for name, c in others.items()}


def _own_columns(blocks: BlockTable) -> dict[str, Floats]:
    """All but those that place or size the blocks."""
    names, axes = blocks.table.names, "xyz"[: blocks.model.dimensions]
    repeated = {
        *blocks.size_fields,
        "fid",
        *(name for role, name in coordinate_columns(names).items() if role in axes),
    }
    return {
        n: c[blocks.located] for n, c in typed_columns(blocks.table).items() if n not in repeated
    }
