"""What moved between classes from one run of a study to the next."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from .block_set import Blocks
from .blocks import BlockModel
from .risk import CLASSES, WASTE, class_codes


@dataclass(frozen=True, eq=False)
class Classed:
    blocks: BlockModel
    classes: Ints
    weights: Floats


def classed(blocks: Blocks) -> Classed:
    """By res_class, and weighed by volume."""
    codes = class_codes(blocks.codes("res_class"))
    return Classed(
        blocks.model, np.where(codes < 0, WASTE, codes), blocks.model.volumes * blocks.shares
    )


def moves(before: Classed, after: Classed) -> Floats:
    """The weight that went from the class of each row to that of each column. Ground that only
    one of the models covers is waste in the other.
    """
    found = before.blocks.locate(after.blocks.xyz)
    earlier = np.where(found < 0, WASTE, before.classes[found])
    table = np.zeros((len(CLASSES), len(CLASSES)))
    # A block's share of the body may have grown or shrunk, and the rest of it is waste.
    now, filled = (
        np.nan_to_num(after.weights),
        np.nan_to_num(before.weights) / before.blocks.volumes,
    )
    then = np.where(found < 0, 0, filled[found]) * after.blocks.volumes
    both = np.minimum(then, now)
    np.add.at(table, (earlier, after.classes), both)
    np.add.at(table[WASTE], after.classes, now - both)
    np.add.at(table[:, WASTE], earlier, then - both)
    is_gone = after.blocks.locate(before.blocks.xyz) < 0
    np.add.at(table[:, WASTE], before.classes[is_gone], np.nan_to_num(before.weights[is_gone]))
    table[WASTE, WASTE] = 0
    return table
