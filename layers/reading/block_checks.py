"""Checks that a block model's volume adds up: no ground counts twice, and its columns agree."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Flags, Floats, Ints
from ...core.language import tr
from ...core.notation import first_few
from ...core.remarks import Remark, Remedy, Severity
from ...core.resources.block_grid import sub_block_remedy
from ...core.resources.block_overlaps import overlapping, places_of
from ...core.resources.block_set import WHOLE, as_shares
from ...core.resources.blocks import BlockModel
from .block_sizes import Centroids
from .size_columns import volume_column

# Of the model's volume.
_NOTABLE_DIFFERENCE = 0.01


def overlap_remark(
    rows: Centroids, model: BlockModel, shares: Floats | None, tonnes_field: str, has_size: bool
) -> Remark | None:
    """A stop, if any ground would count twice. A block may be listed once for each of its parts."""
    monitor = rows.table.monitor
    is_suspect = overlapping(model, monitor) if has_size else np.ones(len(model), dtype=bool)
    if not is_suspect.any():
        return None
    suspects = np.flatnonzero(is_suspect)
    places = places_of(model.take(suspects))
    first = np.unique(places, return_index=True)[1]
    if has_size:
        # Only repeats are set aside, so the other blocks still show how the model was rounded.
        is_kept = ~is_suspect
        is_kept[suspects[first]] = True
        is_crossed = is_suspect
        if not is_kept.all():
            is_crossed = np.zeros(len(model), dtype=bool)
            is_crossed[is_kept] = overlapping(model.take(is_kept), monitor)
        if is_crossed.any():
            return _of_overlaps(rows, model, is_suspect)
    is_repeated = np.bincount(places)[places] > 1
    suspects, places = suspects[is_repeated], np.unique(places[is_repeated], return_inverse=True)[1]
    if not len(suspects) or (shares is not None and _are_parts(shares[suspects], places)):
        return None
    if tonnes_field and _are_weighed_apart(rows.numbers(tonnes_field), suspects, places):
        return Remark(
            tr(
                "{table}: {count} {count:block is|blocks are} listed more than once, and each row "
                "counts for its own tonnes. Check that they are parts of the block.",
                table=rows.table.title,
                count=int(places.max()) + 1,
            ),
            Severity.WARNING,
        )
    return _of_repeats(rows, model, suspects, places)


def question_volumes(rows: Centroids, model: BlockModel, shares: Floats | None) -> None:
    table = rows.table
    name = volume_column(table.names)
    if not (name and model.is_3d and (parsed := table.parse_if_clear(name))):
        return
    given = parsed.values[rows.located]
    is_given = given >= 0
    total, whole = given[is_given].sum(), model.volumes[is_given].sum()
    counted = whole if shares is None else (model.volumes * shares)[is_given].sum()
    if min(abs(total - whole), abs(total - counted)) <= _NOTABLE_DIFFERENCE * whole:
        return
    as_share = Remedy(
        tr("Count each block for its volume in “{name}”", name=name), "SHARE_FIELD", name
    )
    table.monitor.warn(
        tr(
            "{table}: “{name}” adds up to {total:,.0f}, but the blocks' sizes give a volume of "
            "{volume:,.0f}. The sizes were used.",
            table=table.title,
            name=name,
            total=total,
            volume=whole,
        ),
        *([] if _shares_in(rows, model, name) is None else [as_share]),
        Remedy(tr("Check the block size"), "BLOCK_SIZE"),
    )


def _are_parts(shares: Floats, places: Ints) -> bool:
    return bool((shares >= 0).all() and np.bincount(places, shares).max() <= WHOLE)


def _are_weighed_apart(tonnes: Floats, suspects: Ints, places: Ints) -> bool:
    """Copies of a block have the same tonnes, and its parts seldom do."""
    own = tonnes[suspects]
    sums = np.bincount(places, own)[places]
    is_copy = np.isclose(own, sums / np.bincount(places)[places]) & (own > 0)
    return bool(is_copy.mean() < 0.5)


def _of_overlaps(rows: Centroids, model: BlockModel, overlaps: Flags) -> Remark:
    found = tr(
        "{table}: {count} of {total} blocks overlap others, so their ground would count twice "
        "(rows {rows}).",
        table=rows.table.title,
        count=int(overlaps.sum()),
        total=len(model),
        rows=first_few(rows.table.row_numbers[rows.located][overlaps], 5),
    )
    turn = Remedy(tr("Check the rotation of the block model"), "BLOCK_ROTATION")
    if len(model.size) > 1:
        advice = tr("If parent blocks are listed beside their sub-blocks, remove the parents.")
        return Remark(f"{found} {advice}", Severity.STOP, (turn,))
    advice = tr(
        "All were given one size. If the model has sub-blocks, export it with the size of each."
    )
    size = Remedy(tr("Check the block size"), "BLOCK_SIZE")
    return Remark(f"{found} {advice}", Severity.STOP, (sub_block_remedy(), size, turn))


def _of_repeats(rows: Centroids, model: BlockModel, suspects: Ints, places: Ints) -> Remark:
    table = rows.table
    is_repeat = np.ones(len(suspects), dtype=bool)
    is_repeat[np.unique(places, return_index=True)[1]] = False
    text = tr(
        "{table}: {count} {count:row repeats|rows repeat} an earlier block ({count:row|rows} "
        "{rows}), so blocks overlap and would count twice. Remove the repeats. If they are parts "
        "of one block, each needs its share, from 0 to 1, in a column named “inside”.",
        table=table.title,
        count=int(is_repeat.sum()),
        rows=first_few(table.row_numbers[rows.located][suspects[is_repeat]], 5),
    )
    remedies = [
        Remedy(tr("Count each row for its share in “{name}”", name=name), "SHARE_FIELD", name)
        for name in table.names
        if (shares := _shares_in(rows, model, name)) is not None
        and _are_parts(shares[suspects], places)
        and np.median(np.bincount(places, shares[suspects])) > 2 - WHOLE
    ]
    if not model.is_3d:
        remedies.append(
            Remedy(tr("If the model is 3D, choose the column of elevations"), "BLOCK_Z")
        )
    return Remark(text, Severity.STOP, tuple(remedies))


def _shares_in(rows: Centroids, model: BlockModel, name: str) -> Floats | None:
    """None unless the column would serve as one of shares."""
    if (parsed := rows.table.parse_if_clear(name)) is None:
        return None
    shares = as_shares(rows.table, name, parsed.values[rows.located], model)
    return None if ((shares < 0) | (shares > 1 + 1e-6)).any() else shares
