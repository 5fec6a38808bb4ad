"""A block model's sizes: as typed, from its columns, or from its centroids."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_size, parse_size, split_list
from ...core.remarks import Remark, Remedy
from ...core.resources.block_grid import size_remedy, sub_block_remedy, warn_of_hidden_parents
from ...core.resources.block_overlaps import overlapping
from ...core.resources.blocks import BlockModel
from ...core.resources.sub_blocks import (
    completed_model,
    has_volumes,
    lies_face_to_face,
    unrounded,
)
from .size_columns import may_be_a_grade, sizes_by_axis, volume_column
from .table import Table


@dataclass(frozen=True, eq=False)
class Sized:
    """`fields` are the columns that the sizes come from: one for each axis, if `is_complete`."""

    model: BlockModel
    fields: list[str] = field(default_factory=list)
    is_complete: bool = False


@dataclass(frozen=True, eq=False)
class Centroids:
    """The table's `located` rows. `rotation` is None if it is to be inferred."""

    table: Table
    located: Flags
    points: Floats
    rotation: float | None

    def numbers(self, name: str) -> Floats:
        return self.table.numbers(name)[self.located]

    def positive(self, name: str) -> Floats | None:
        """Of a column that need not be what its name says, so nothing is remarked on."""
        parsed = self.table.parse_if_clear(name) if name else None
        values = parsed.values[self.located] if parsed else np.zeros(1)
        return values if (values > 0).all() else None

    def model(self, size: Floats | None) -> BlockModel:
        points, monitor = self.points, self.table.monitor
        if self.is_level and (size is None or size.shape[-1] < 3):
            monitor.note(tr("All blocks share one elevation, so the model is taken as 2D."))
            points = points[:, :2]
        return BlockModel.from_centroids(points, size, self.rotation, monitor)

    @property
    def is_level(self) -> bool:
        return self.points.shape[1] == 3 and not np.ptp(self.points[:, 2])

    def into(self, remarks: list[Remark]) -> Centroids:
        """For a trial, whose remarks count only if it is taken."""
        return replace(self, table=replace(self.table, monitor=self.table.monitor.into(remarks)))


def sized_blocks(rows: Centroids, typed: str, is_own: bool) -> Sized:
    """`typed` is a size, the names of size columns, or empty. It `is_own` if the user gave it, and
    not if it came with the table.
    """
    names, dimensions = rows.table.names, rows.points.shape[1]
    if typed and re.match(r"[^\W\d]", typed.lstrip("_")):
        names = [rows.table.named(name) for name in split_list(typed, ";,")]
        if len(names) >= dimensions or not (sizes_by_axis(names) or volume_column(names)):
            return _of_columns(rows, names)
        typed = ""
    by_axis = {axis: name for axis, name in sizes_by_axis(names).items() if axis < dimensions}
    volume = volume_column(names) if dimensions == 3 else ""
    if typed:
        size = np.array(parse_size(typed, "BLOCK_SIZE"))
        return _of_one_size(rows, size, by_axis, volume, is_own)
    if len(by_axis) == dimensions:
        return _of_columns(rows, list(by_axis.values()))
    return _inferred(rows, by_axis, volume)


def _of_columns(rows: Centroids, names: list[str]) -> Sized:
    sizes = np.column_stack([unrounded(rows.numbers(name)) for name in names])
    return Sized(rows.model(sizes), names, is_complete=True)


def _of_one_size(
    rows: Centroids, size: Floats, by_axis: dict[int, str], volume: str, is_own: bool
) -> Sized:
    """It may be only the parent's, or the smallest sub-block's. Then the columns know better."""
    monitor = rows.table.monitor
    remarks: list[Remark] = []
    model = rows.into(remarks).model(size)
    varied = {
        axis: name
        for axis, name in by_axis.items()
        if axis < model.dimensions and (own := rows.positive(name)) is not None and np.ptp(own)
    }
    if own_sizes := _with_own_sizes(rows, model, by_axis, volume, varied):
        monitor.say(
            is_own,
            tr(
                "{table} has sub-blocks, so their sizes come from {names}, and are not all {size}.",
                table=rows.table.title,
                names="; ".join(own_sizes.fields),
                size=format_size(size),
            ),
        )
        return own_sizes
    for remark in remarks:
        monitor.tell(remark)
    if is_own and not remarks:
        warn_of_hidden_parents(model.cells, model.size[0, : model.dimensions], monitor)
    return Sized(model)


def _with_own_sizes(
    rows: Centroids, model: BlockModel, by_axis: dict[int, str], volume: str, varied: dict[int, str]
) -> Sized | None:
    """The model as its columns size it, if they tell of sub-blocks that fit together."""
    quiet, volumes = rows.into([]), rows.positive(volume)
    if varied:
        sizes = model.sizes[:, : model.dimensions].copy()
        for axis, name in varied.items():
            sizes[:, axis] = unrounded(rows.numbers(name))
        own = quiet.model(sizes)
        if all(_is_size(own, axis, name) for axis, name in varied.items()):
            is_complete = len(by_axis) == model.dimensions
            fields = list((by_axis if is_complete else varied).values())
            return Sized(own, fields, is_complete)
    if volumes is None or not model.is_3d or has_volumes(model.volumes, volumes).all():
        return None
    monitor = rows.table.monitor
    # Blocks that fit together as they are have volumes that are only parts of them.
    if _holds(model, volumes) and not overlapping(model, monitor).any():
        return None
    found = completed_model(rows.points, {}, volumes, rows.rotation, monitor)
    return Sized(found, [volume]) if found else None


def _inferred(rows: Centroids, by_axis: dict[int, str], volume: str) -> Sized:
    """With no size column for some of the axes, or for any."""
    table = rows.table
    by_axis = {
        axis: name
        for axis, name in by_axis.items()
        if not may_be_a_grade(name) or _may_be_size(rows, name)
    }
    known = {axis: unrounded(rows.numbers(name)) for axis, name in by_axis.items()}
    if rows.is_level and 2 not in known:
        if len(known) == 2:
            return _of_columns(rows, list(by_axis.values()))
        volume = ""
    remarks: list[Remark] = []
    regular, refusal = None, None
    try:
        regular = rows.into(remarks).model(None)
    except InputError as error:
        refusal = error
    is_plain = regular is not None and not known and _holds(regular, rows.positive(volume))
    found = None if is_plain else _completed(rows, known, volume)
    doubted = [axis for axis, name in by_axis.items() if may_be_a_grade(name)]
    if found and doubted and not all(lies_face_to_face(found.model, axis) for axis in doubted):
        if regular is None or regular.dimensions < found.model.dimensions:
            _warn_of_grade(table, by_axis[doubted[0]])
        else:
            found = None
    if found:
        fields = [*by_axis.values(), *found.fields]
        table.monitor.note(
            tr(
                "{table}: the blocks' sizes were worked out from their centroids and {names}.",
                table=table.title,
                names="; ".join(fields),
            )
        )
        return Sized(found.model, fields)
    if doubted:
        return _inferred(rows, {a: n for a, n in by_axis.items() if a not in doubted}, volume)
    if regular is None or known:
        raise _unsized(table, [*by_axis.values(), *filter(None, [volume])], refusal)
    for remark in remarks:
        table.monitor.tell(remark)
    return Sized(regular)


def _completed(rows: Centroids, known: dict[int, Floats], volume: str) -> Sized | None:
    points = rows.points[:, :2] if rows.is_level and 2 not in known else rows.points
    monitor = rows.table.monitor
    if not all((sizes > 0).all() for sizes in known.values()):
        return None
    volumes = rows.positive(volume)
    if volumes is not None and (
        model := completed_model(points, known, volumes, rows.rotation, monitor)
    ):
        return Sized(model, [volume])
    model = completed_model(points, known, None, rows.rotation, monitor) if known else None
    return Sized(model) if model else None


def _holds(model: BlockModel, volumes: Floats | None) -> bool:
    """Whether no volume is that of a larger block than the model's. A parent has twice or more."""
    return volumes is None or bool(volumes.max() < 1.5 * model.volumes[0])


def _may_be_size(rows: Centroids, name: str) -> bool:
    """On a single bench nothing shows whether a column is a height, unless it never varies."""
    values = rows.positive(name)
    return values is not None and not (rows.is_level and np.ptp(values))


def _is_size(model: BlockModel, axis: int, name: str) -> bool:
    return not may_be_a_grade(name) or lies_face_to_face(model, axis)


def _warn_of_grade(table: Table, name: str) -> None:
    table.monitor.warn(
        tr(
            "{table}: “{name}” was taken as a size of the blocks. If it is a grade, the tonnes are "
            "wrong.",
            table=table.title,
            name=name,
        ),
        Remedy(tr("If it is a grade, give the block size"), "BLOCK_SIZE"),
    )


def _unsized(table: Table, names: list[str], refusal: InputError | None) -> InputError:
    if refusal and not names:
        return refusal
    return InputError(
        tr(
            "{table}: the blocks' sizes cannot be worked out from their centroids and {names}. "
            "Export the model with its sizes along all three axes.",
            table=table.title,
            names="; ".join(names),
        ),
        size_remedy(),
        sub_block_remedy(),
    )
