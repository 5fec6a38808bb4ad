"""A table of centroids as a block model."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_size, split_list
from ...core.remarks import Severity
from ...core.resources.block_grid import on_grid
from ...core.resources.block_set import Blocks, counted_shares
from ...core.resources.blocks import BlockModel
from .block_checks import overlap_remark, question_volumes
from .block_sizes import Centroids, sized_blocks
from .coordinates import CoordinateFields, located_rows, read_positions
from .headers import coordinate_columns
from .size_columns import size_columns
from .table import Table


@dataclass(frozen=True, eq=False)
class BlockTable(Blocks):
    """With what it takes to write the rows out again. `size_fields` hold the sizes along every
    axis. Failing those, `size_clues` are the columns that the sizes were worked out from.
    """

    table: Table
    positions: Floats = field(default_factory=lambda: np.empty((0, 3)))
    crs: Any = None
    size_fields: list[str] = field(default_factory=list)
    size_clues: list[str] = field(default_factory=list)

    @property
    def typed_size(self) -> str:
        return "; ".join(self.size_fields or self.size_clues) or format_size(
            self.model.size[0, : self.model.dimensions]
        )

    @property
    def size_to_remember(self) -> str:
        """Size columns of the usual names speak for themselves, and may be edited."""
        if self.size_clues:
            # The columns size the sub-blocks again, along with this.
            return format_size(self.model.parent_size[: self.model.dimensions])
        usual = size_columns(self.table.names)[: self.model.dimensions]
        return "" if self.size_fields and self.size_fields == usual else self.typed_size

    def value_names(self) -> list[str]:
        """The columns, with those that only number, place or size a block last."""
        layout = {
            "fid",
            "block_id",
            *coordinate_columns(self.table.names).values(),
            *self.size_fields,
            *self.size_clues,
            *size_columns(self.table.names),
        }
        return sorted(self.table.names, key=lambda name: name in layout)


def block_table(
    table: Table,
    fields: CoordinateFields,
    typed_size: str = "",
    rotation: float | None = None,
    needs_size: bool = True,
    share_field: str | None = "",
    tonnes_field: str = "",
    is_weighed: bool = True,
) -> BlockTable:
    """`typed_size` is a size or the names of size columns. Left empty, it is worked out. So is
    `share_field`, and with None every block counts whole. Blocks that overlap are refused if the
    model `is_weighed`, and are otherwise warned of.
    """
    if {"du", "dv", "dw"} <= set(table.names) and not size_columns(table.names):
        raise InputError(
            tr(
                "{table} is a tilted block model, and OreRisk takes only upright blocks. Export it "
                "on a grid that is turned about the vertical alone.",
                table=table.title,
            )
        )
    positions, crs = read_positions(table, fields)
    is_typed = bool(typed_size)
    if not typed_size and _suits(table.record.block_size, table, positions.shape[1]):
        typed_size = table.record.block_size
    rotation = table.record.rotation if rotation is None else rotation
    located = located_rows(table, positions)
    rows = Centroids(table, located, positions[located], rotation)
    tonnes_field = tonnes_field and table.named(tonnes_field)
    try:
        sized = sized_blocks(rows, typed_size, is_typed)
    except InputError:
        if needs_size or is_typed or len(size_columns(table.names)) >= positions.shape[1]:
            raise
        sized = None
    model = sized.model if sized else _as_points(rows)
    inside = counted_shares(table, located, share_field, table.monitor, model)
    overlap = None
    if sized:
        overlap = overlap_remark(rows, model, inside, tonnes_field, has_size=True)
        if overlap and not (needs_size or is_typed or sized.fields) and not _is_regular(model):
            # The file's header gave the parent's size, and no size is needed.
            sized, model = None, _as_points(rows)
    if sized:
        question_volumes(rows, model, inside)
    elif tonnes_field or overlap:
        overlap = overlap_remark(rows, model, inside, tonnes_field, has_size=False)
    if overlap and is_weighed and overlap.severity == Severity.STOP:
        raise InputError(overlap.text, *overlap.remedies)
    if overlap:
        table.monitor.warn(overlap.text, *overlap.remedies)
    return BlockTable(
        table,
        located,
        model,
        has_size=sized is not None,
        inside=inside,
        estimates=table.record.grades,
        density=table.record.density,
        is_coded=table.record.is_coded,
        positions=positions,
        crs=crs,
        size_fields=sized.fields if sized and sized.is_complete else [],
        size_clues=sized.fields if sized and not sized.is_complete else [],
    )


def _as_points(rows: Centroids) -> BlockModel:
    return BlockModel.of_points(rows.points[:, :2] if rows.is_level else rows.points)


def _is_regular(model: BlockModel) -> bool:
    return on_grid(model.xyz, model.size[0], model.rotation)


def _suits(size: str, table: Table, dimensions: int) -> bool:
    """A remembered size is of no use once the table has lost its size columns or its elevations."""
    if ";" in size:
        return set(split_list(size)) <= set(table.names)
    return bool(size) and size.count("x") + 1 >= dimensions
