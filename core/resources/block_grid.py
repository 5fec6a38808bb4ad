"""Infers the size and rotation of a block model's grid from its centroids."""

from __future__ import annotations

from itertools import product

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, tolerant_ranks
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes, project
from ..language import tr
from ..monitor import Monitor
from ..notation import format_size
from ..remarks import Remedy

# Exported centroids are rounded, so they may sit this share of a block off the grid.
SLACK = 0.03
PROBES = 2000
# The length of the mean direction from each column to its nearest, which is 1 on a true grid.
_LEAST_ALIGNMENT = 0.95
# Shares of the blocks: that must touch another along each axis, and that may touch none unremarked.
LEAST_TOUCHING, _MOST_ALONE = 0.25, 0.005
# Of the short gaps along an axis: how many parent blocks must account for, and what share.
_FEWEST_GAPS, _LEAST_EXPLAINED = 8, 0.8
_FINEST_SPLIT = 25


def infer_rotation(xyz: Floats, size: Floats | None = None) -> float:
    """Degrees clockwise. Of two answers 90° apart, the one that suits `size`, or the smaller."""
    plan = _columns(xyz)
    if len(plan) < 3:
        return 0.0
    steps, distance = _steps_to_nearest(plan)
    pitch = float(np.median(distance))
    steps = steps[np.abs(distance - pitch) <= SLACK * pitch]
    # Four times the azimuth is the same along all four directions of a grid.
    mean = np.exp(4j * np.arctan2(steps[:, 0], steps[:, 1])).sum() / max(len(steps), 1)
    if abs(mean) < _LEAST_ALIGNMENT:
        return 0.0
    rotation = _refined(plan, float(np.degrees(np.angle(mean)) / 4), pitch)
    if size is not None and not on_grid(plan, size, rotation):
        turned = rotation + 90 if rotation <= 0 else rotation - 90
        return turned if rotation and on_grid(plan, size, turned) else rotation
    return rotation


def on_grid(xyz: Floats, size: Floats, rotation: float) -> bool:
    steps = project(xyz - xyz[0], plan_axes(rotation))[:, size > 0] / size[size > 0]
    return bool(np.abs(steps - np.rint(steps)).max() <= SLACK)


def infer_size(xyz: Floats, rotation: float, dimensions: int, monitor: Monitor) -> Floats:
    local = project(xyz - xyz[0], plan_axes(rotation))
    plan = _columns(xyz)
    pitch = float(np.median(_steps_to_nearest(plan)[1])) if len(plan) > 1 else np.inf
    size, cells = np.zeros(3), np.zeros((len(xyz), 3), dtype=np.int64)
    for axis in range(dimensions):
        tolerance = 1e-3 if axis == 2 or np.isinf(pitch) else SLACK * pitch
        size[axis], cells[:, axis] = grid_step(local[:, axis], tolerance, "XYZ"[axis])
    _check_neighbours(cells, size[:dimensions], monitor)
    return size


def rounding_step(values: Floats) -> float:
    """The coarsest step that the values may have been rounded to, or zero if it is very fine."""
    some = values[:: 1 + len(values) // PROBES]
    for step in (1, 0.5, 0.25, 0.1, 0.01, 0.001, 0.0001):
        if all(np.abs(v / step - np.rint(v / step)).max() < 1e-4 for v in (some, values)):
            return step
    return 0.0


def hides_parents(cells: Ints, lines: Ints) -> bool:
    """Whether the gaps along the lines of a grid are those that parent blocks would fill.

    Split in an odd number, a parent has its centroid on the grid of its sub-blocks, with empty
    cells to either side. The gaps in a model that is merely sparse keep no such rhythm.
    """
    last = int(cells.max())
    width = last + 2 * _FINEST_SPLIT
    keys = np.sort(lines * width + cells)
    keys = keys[np.append(True, np.diff(keys) > 0)]
    gaps, is_void = np.diff(keys), np.bincount(cells) == 0
    clearance = np.minimum(np.append(gaps, width), np.append(width, gaps))
    short = np.flatnonzero((gaps > 1) & (gaps <= _FINEST_SPLIT))
    gaps, ends = gaps[short], np.array([short, short + 1])
    place, clearance = keys[ends] % width, clearance[ends]
    for split in range(3, _FINEST_SPLIT + 1, 2):
        reach = (split + 1) // 2
        is_clear = clearance >= reach
        # The cell of a parent that would close each gap.
        parents = np.append(
            place[0, (gaps == split) & is_clear.all(axis=0)], place[is_clear & (gaps == reach)]
        )
        if len(parents) < 2:
            continue
        middle = int(np.bincount(parents % split).argmax())
        parents = parents[parents % split == middle]
        unexplained = (gaps <= split).sum() - len(parents)
        # A block at the model's edge has empty cells beyond it in any case. It proves little,
        # unless the whole layer within it is empty too.
        is_inner = (parents >= reach - 1) & (parents <= last - reach + 1)
        inner = (
            is_inner | is_void[parents.clip(1) - 1] | is_void[(parents + 1).clip(0, last)]
        ).sum()
        if inner >= max(_FEWEST_GAPS, _LEAST_EXPLAINED * (inner + unexplained)):
            return True
        if not unexplained and _fill_parents(keys, width, split, middle):
            return True
    return False


def _fill_parents(keys: Ints, width: int, split: int, middle: int) -> bool:
    """Whether every parent would hold all its sub-blocks, or only one block at its middle."""
    lines, cells = np.divmod(keys, width)
    parent = lines * width + (cells - middle + split // 2) // split
    _, first, counts = np.unique(parent, return_index=True, return_counts=True)
    is_split, is_whole = counts == split, (counts == 1) & (cells[first] % split == middle)
    return bool(is_split.any() and (is_split | is_whole).all())


def warn_of_hidden_parents(cells: Ints, size: Floats, monitor: Monitor) -> None:
    if _has_parents(cells, len(size)):
        monitor.warn(_of_parents(size), sub_block_remedy())


def _has_parents(cells: Ints, dimensions: int) -> bool:
    for axis in range(dimensions):
        first, second = np.delete(cells, axis, axis=1).T
        if hides_parents(cells[:, axis], first + second * (first.max() + 1)):
            return True
    return False


def _of_parents(size: Floats) -> str:
    return tr(
        "Blocks of {size} leave regular gaps, as if larger blocks lay among sub-blocks. At that "
        "one size, tonnes would be missed.",
        size=format_size(size),
    )


def _columns(xyz: Floats) -> Floats:
    plan = np.unique(np.round(xyz[:, 0] - xyz[0, 0], 6) + 1j * np.round(xyz[:, 1] - xyz[0, 1], 6))
    return np.column_stack([plan.real, plan.imag, np.zeros(len(plan))])


def _steps_to_nearest(plan: Floats) -> tuple[Floats, Floats]:
    """From some of the columns to the nearest other one, and the lengths of those steps."""
    probes = plan[:: 1 + len(plan) // PROBES]
    distance, index = cKDTree(plan, balanced_tree=False).query(probes, [2])
    return plan[index[:, 0]] - probes, distance[:, 0]


def _refined(plan: Floats, rotation: float, pitch: float) -> float:
    """Straighten the rows over ever longer baselines, then prefer a round angle."""
    reach = np.linalg.norm(plan - plan[len(plan) // 2], axis=1)
    for baseline in (10 * pitch, 60 * pitch, np.inf):
        local = project(plan[reach <= baseline], plan_axes(rotation))
        row = tolerant_ranks(local[:, 1], 0.3 * pitch)
        x, y = (v - (np.bincount(row, v) / np.bincount(row))[row] for v in local.T[:2])
        if (x * x).sum() > 0 and np.abs(y).max() < 0.3 * pitch:
            rotation -= float(np.degrees(np.arctan((x * y).sum() / (x * x).sum())))
    unseen = np.degrees(1e-3 * pitch / reach.max())
    roundings = (round(rotation, decimals) for decimals in range(13))
    return next(angle for angle in roundings if abs(angle - rotation) < unseen) + 0.0


def grid_step(values: Floats, tolerance: float, axis: str) -> tuple[float, Ints]:
    """The block size along one axis, and the cell that each value is in."""
    level = tolerant_ranks(values, tolerance)
    positions = np.bincount(level, values) / np.bincount(level)
    if len(positions) == 1:
        raise InputError(
            tr(
                "The block size along {axis} cannot be inferred, because all centroids "
                "share one {axis}.",
                axis=axis,
            ),
            size_remedy(),
        )
    gaps = np.diff(positions)
    typical = np.median(gaps[gaps < 1.5 * gaps.min()])
    cells = np.concatenate([[0], np.cumsum(np.rint(gaps / typical))]).astype(np.int64)
    step = float((positions[-1] - positions[0]) / cells[-1])
    error = np.abs(values - positions[0] - cells[level] * step).max()
    if error > SLACK * step:
        raise _irregular()
    unseen = 2 * error / cells[-1] + 1e-9 * step
    roundings = (round(step, decimals) for decimals in range(9))
    roundest = next((size for size in roundings if abs(size - step) <= unseen), step)
    return roundest, cells[level]


def _check_neighbours(cells: Ints, size: Floats, monitor: Monitor) -> None:
    """Sub-blocks also lie on a grid, a finer one, on which few blocks touch."""
    dimensions, shape = len(size), cells.max(axis=0) + 3
    strides = np.array([1, shape[0], shape[0] * shape[1]])[:dimensions]
    keys = np.unique((cells[:, :dimensions] + 1) @ strides)
    touches = [np.isin(keys + s, keys) | np.isin(keys - s, keys) for s in strides]
    if min(t.mean() for t in touches) < LEAST_TOUCHING:
        raise InputError(
            tr(
                "The centroids lie on a grid of {size}, but few blocks of that size would "
                "touch, as happens with sub-blocks.",
                size=format_size(size),
            ),
            size_remedy(),
            sub_block_remedy(),
        )
    if _has_parents(cells, dimensions):
        raise InputError(_of_parents(size), sub_block_remedy(), size_remedy())
    # A parent touches nothing even at a corner, unlike most blocks of a sparse model.
    loose = keys[~np.any(touches, axis=0)]
    for step in filter(any, product((-1, 0, 1), repeat=dimensions)):
        beside = loose + strides @ step
        loose = loose[keys[np.searchsorted(keys, beside).clip(max=len(keys) - 1)] != beside]
    alone = len(loose)
    if alone > _MOST_ALONE * len(keys):
        monitor.warn(
            tr(
                "{count} {count:block touches|blocks touch} no other at the inferred "
                "size. If the model has sub-blocks, its tonnes will be wrong.",
                count=alone,
            ),
            sub_block_remedy(),
        )


def _irregular() -> InputError:
    return InputError(
        tr("The block size cannot be inferred, because the centroids are not on one regular grid."),
        size_remedy(),
        sub_block_remedy(),
    )


def size_remedy() -> Remedy:
    return Remedy(tr("Give the block size"), "BLOCK_SIZE")


def sub_block_remedy() -> Remedy:
    return Remedy(tr("For sub-blocks, name the size columns, as in XINC; YINC; ZINC"), "BLOCK_SIZE")
