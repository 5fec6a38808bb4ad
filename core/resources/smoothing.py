"""Smooths classes into shapes that can be mined, without breaking the rules on drilling."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints, linked_groups
from ..geometry.ellipsoid import plan_axes, project
from .blocks import BlockModel
from .risk import BOTH, INFERRED, LOW, MEASURED, NO_CAUSE, UNCLASSIFIED, Classification
from .rules import SMOOTHING

_MOST_ROUNDS = 20
# A block's vote for its own class. The half settles a tie in its favour.
_OWN_VOTE = 1.5


def smoothed(result: Classification, blocks: BlockModel, least: int, best: Ints) -> Classification:
    """Spurs and notches take the class around them. Then each body of fewer than `least` blocks
    joins the class that it touches most, or is unclassified if it stands alone in waste.

    No block rises by more than one class, or above its `best`. Waste never becomes ore.
    """
    rows = np.flatnonzero(result.classes <= INFERRED)
    ore, classes = blocks.take(rows), result.classes[rows]
    if not len(rows):
        return result
    faces = _faces(ore)
    highest = np.maximum(classes - 1, best[rows])
    classes = np.maximum(_by_majority(classes, faces), highest)
    whole = _bodies(np.zeros(len(rows)), faces)
    is_stray = _sizes(whole, ore) < least
    for _ in range(_MOST_ROUNDS):
        before, classes = classes, _absorbed(classes, faces, ore, least, highest)
        if (before == classes).all():
            break
    final = result.classes.copy()
    final[rows] = np.where(is_stray, UNCLASSIFIED, classes)
    moved = final != result.classes
    causes = np.select(
        [final == MEASURED, final >= UNCLASSIFIED, result.causes == LOW],
        [LOW, NO_CAUSE, BOTH],
        result.causes,
    )
    return replace(
        result,
        classes=final,
        causes=causes.astype(np.int8),
        held_by=np.where(moved, SMOOTHING, result.held_by).astype(np.int8),
    )


def count_bodies(classes: Ints, blocks: BlockModel) -> list[int]:
    """The separate bodies of measured, indicated and inferred blocks, joined by their faces."""
    rows = np.flatnonzero(classes <= INFERRED)
    body = _bodies(classes[rows], _faces(blocks.take(rows))) if len(rows) else rows
    return [len(np.unique(body[classes[rows] == code])) for code in range(UNCLASSIFIED)]


def _faces(blocks: BlockModel) -> Ints:
    """Two rows: each block, and one that it touches. Sub-blocks may touch several on a side."""
    axes, pairs = plan_axes(blocks.rotation), []
    past_face = blocks.sizes / 2 + blocks.size.min(axis=0) / 4
    for step in np.vstack([np.eye(3), -np.eye(3)])[np.tile(blocks.parent_size > 0, 2)]:
        other = blocks.locate(blocks.xyz + project(past_face * step, axes.T))
        own = np.flatnonzero(other >= 0)
        pairs += [own * len(blocks) + other[own], other[own] * len(blocks) + own]
    return np.array(np.divmod(np.unique(np.concatenate(pairs)), len(blocks)))


def _bodies(classes: Ints, faces: Ints) -> Ints:
    joined = faces[:, classes[faces[0]] == classes[faces[1]]]
    return linked_groups(len(classes), joined.T)


def _sizes(body: Ints, blocks: BlockModel) -> Floats:
    """Of each block's body, in whole blocks."""
    parent = blocks.parent_size[: blocks.dimensions].prod()
    return np.bincount(body, blocks.volumes / parent)[body] + 1e-6


def _votes(voter: Ints, classes: Ints, count: int) -> Ints:
    return np.bincount(voter * 3 + classes, minlength=3 * count).reshape(count, 3)


def _by_majority(classes: Ints, faces: Ints) -> Ints:
    """A block keeps its class unless another outvotes it and its like neighbours together."""
    votes = _votes(faces[0], classes[faces[1]], len(classes)).astype(float)
    votes[np.arange(len(classes)), classes] += _OWN_VOTE
    return _commonest(votes)


def _commonest(votes: Floats) -> Ints:
    """Of equals, the lower class."""
    return (INFERRED - votes[:, ::-1].argmax(axis=1)).astype(np.int8)


def _absorbed(classes: Ints, faces: Ints, blocks: BlockModel, least: int, highest: Ints) -> Ints:
    body = _bodies(classes, faces)
    size = _sizes(body, blocks)
    own, other = faces
    # A body yields only to a larger one, or to an equal one of a lower class, so none swap places.
    rank = size + 1e-3 * classes
    yields = (size[own] < least) & (rank[other] > rank[own])
    votes = _votes(body[own[yields]], classes[other[yields]], body.max() + 1)
    return np.where(
        (votes.sum(axis=1) > 0)[body], np.maximum(_commonest(votes)[body], highest), classes
    )
