"""Cuts a block model into compact production volumes that each hold the same ore."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, group_means
from .blocks import BlockModel, cell_keys

_MOST_CELLS = 8000


def coarse_cells(blocks: BlockModel) -> tuple[Ints, Floats]:
    """Groups of neighbouring blocks, to make cutting quick: each block's, and their centres."""
    side = 1
    while True:
        cell = np.unique(cell_keys(blocks.cells // side), return_inverse=True)[1]
        if cell.max() < _MOST_CELLS:
            return cell, group_means(blocks.xyz, cell)
        side += 1


def parcels(centres: Floats, ore: Floats, size: float) -> Ints:
    """Halves the ore across its longest side, again and again. -1 is ore left over, or no ore."""
    parcel = np.full(len(ore), -1)
    count = 0
    pending = [(np.flatnonzero(ore > 0), ore.sum() / size)]
    while pending:
        rows, sizes = pending.pop()
        if sizes < 1 - 1e-6 or not len(rows):
            continue
        if sizes < 1 + 1e-6 or len(rows) == 1:
            parcel[rows] = count
            count += 1
            continue
        points, weights = centres[rows], ore[rows] / ore[rows].sum()
        spread = weights @ (points - weights @ points) ** 2
        order = np.argsort(points[:, spread.argmax()], kind="stable")
        first = max(sizes // 2, 1)
        cut = np.searchsorted(np.cumsum(weights[order]) - weights[order] / 2, first / sizes)
        pending += [(rows[order[:cut]], first), (rows[order[cut:]], sizes - first)]
    return parcel
