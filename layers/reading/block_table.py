"""A table of centroids as a block model."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_size, parse_size, split_list
from ...core.remarks import Remedy
from ...core.resources.block_set import Blocks, counted_shares
from ...core.resources.blocks import BlockModel
from .coordinates import CoordinateFields, located_rows, read_positions
from .headers import coordinate_columns, recognised, size_columns
from .table import Table


@dataclass(frozen=True, eq=False)
class BlockTable(Blocks):
    """With what it takes to write the rows out again."""

    table: Table
    positions: Floats = field(default_factory=lambda: np.empty((0, 3)))
    crs: Any = None
    size_fields: list[str] = field(default_factory=list)

    @property
    def typed_size(self) -> str:
        return "; ".join(self.size_fields) or format_size(
            self.model.size[0, : self.model.dimensions]
        )

    @property
    def size_to_remember(self) -> str:
        """Size columns of the usual names speak for themselves, and may be edited."""
        usual = size_columns(self.table.names)[: self.model.dimensions]
        return "" if self.size_fields and self.size_fields == usual else self.typed_size

    def value_names(self) -> list[str]:
        """The columns, with those that only number, place or size a block last."""
        roles = ("dx", "dy", "dz")
        layout = {
            "fid",
            "block_id",
            *coordinate_columns(self.table.names).values(),
            *(n for role in roles for n in recognised(role, self.table.names)),
        }
        return sorted(self.table.names, key=lambda name: name in layout)


def block_table(
    table: Table,
    fields: CoordinateFields,
    typed_size: str = "",
    rotation: float | None = None,
    needs_size: bool = True,
    share_field: str | None = "",
) -> BlockTable:
    """`typed_size` is a size or the names of size columns. Left empty, it is worked out. So is
    `share_field`, and with None every block counts whole.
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
    if not typed_size and _suits(table.record.block_size, table, positions.shape[1]):
        typed_size = table.record.block_size
    rotation = table.record.rotation if rotation is None else rotation
    located = located_rows(table, positions)
    size, size_fields = _given_size(typed_size, table, located, positions.shape[1])
    centroids = positions[located]
    inside = counted_shares(table, located, share_field, table.monitor)
    has_height = size is not None and np.shape(size)[-1] == 3
    if centroids.shape[1] == 3 and not has_height and not np.ptp(centroids[:, 2]):
        table.monitor.note(tr("All blocks share one elevation, so the model is taken as 2D."))
        centroids = centroids[:, :2]
    made = partial(
        BlockTable,
        table,
        located,
        inside=inside,
        estimates=table.record.grades,
        density=table.record.density,
        is_coded=table.record.is_coded,
        positions=positions,
        crs=crs,
    )
    try:
        model = BlockModel.from_centroids(centroids, size, rotation, table.monitor)
    except InputError:
        if needs_size or size is not None:
            raise
        return made(BlockModel.of_points(centroids), has_size=False)
    if repeated := model.repeated():
        table.monitor.warn(
            tr(
                "{table}: {count} {count:block repeats|blocks repeat} the centroid of another, and "
                "{count:counts|count} twice in totals. Remove the repeats.",
                table=table.title,
                count=repeated,
            ),
            Remedy(tr("If the model is 3D, choose the column of elevations"), "BLOCK_Z"),
        )
    return made(model, size_fields=size_fields)


def _suits(size: str, table: Table, dimensions: int) -> bool:
    """A remembered size is of no use once the table has lost its size columns or its elevations."""
    if ";" in size:
        return set(split_list(size)) <= set(table.names)
    return bool(size) and size.count("x") + 1 >= dimensions


def _given_size(typed: str, table: Table, located: Flags, dimensions: int) -> tuple[Any, list[str]]:
    if typed and not re.match(r"[^\W\d]", typed.lstrip("_")):
        return parse_size(typed, "BLOCK_SIZE"), []
    if typed:
        names = [table.named(name) for name in split_list(typed, ";,")]
    else:
        names = size_columns(table.names)[:dimensions]
        if len(names) < dimensions:
            return None, []
    return np.column_stack([table.numbers(name)[located] for name in names]), names
