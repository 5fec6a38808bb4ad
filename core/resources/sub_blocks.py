"""Works out the sizes of sub-blocks from those along some axes, or from their volumes.

Sizes are taken only if the blocks then lie face to face, and have the volumes that were given.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..arrays import Flags, Floats, Ints, as_xyz, tolerant_ranks
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes, project
from ..monitor import Monitor
from .block_grid import (
    LEAST_TOUCHING,
    PROBES,
    SLACK,
    grid_step,
    hides_parents,
    infer_rotation,
    infer_size,
    rounding_step,
)
from .block_overlaps import overlapping
from .blocks import BlockModel

_MOST_KINDS = 64
# Of a volume: what the rounding of three sizes may come to.
_VOLUME_SLACK = 0.01


def completed_model(
    centroids: Floats,
    known: Mapping[int, Floats],
    volumes: Floats | None,
    rotation: float | None,
    monitor: Monitor,
) -> BlockModel | None:
    """`known` has the sizes along some axes, by number. None if the rest cannot be told."""
    xyz, dimensions = as_xyz(centroids), centroids.shape[1]
    bulk = np.prod([np.ones(len(xyz)), *known.values()], axis=0) if volumes is None else volumes
    is_large = bulk > (1 - SLACK) * bulk.max()
    angles = (
        [infer_rotation(xyz[is_large]), infer_rotation(xyz)] if rotation is None else [rotation]
    )
    sizes = np.zeros_like(xyz)
    for axis, own in known.items():
        sizes[:, axis] = own
    missing = [axis for axis in range(dimensions) if axis not in known]
    for angle in dict.fromkeys(angles):
        partial = BlockModel(xyz, sizes, angle)
        for model in _candidates(partial, missing, volumes, monitor):
            if volumes is None or not overlapping(model, monitor).any():
                return model.sized(model.size)
    return None


def has_volumes(of_sizes: Floats, given: Floats) -> Flags:
    return np.abs(of_sizes - given) <= _VOLUME_SLACK * of_sizes + rounding_step(given) / 2


def lies_face_to_face(model: BlockModel, axis: int, among: Flags | None = None) -> bool:
    """Whether a fair share of the blocks have another against one of their faces on this axis."""
    rows = np.arange(len(model)) if among is None else np.flatnonzero(among)
    rows = rows[:: 1 + len(rows) // PROBES]
    direction, sizes = plan_axes(model.rotation)[axis], model.sizes[:, axis]
    touches = np.zeros(len(rows), dtype=bool)
    for side in (-1, 1):
        beyond = side * (0.5 + 2 * SLACK) * sizes[rows, None] * direction
        other = model.locate(model.xyz[rows] + beyond)
        apart = np.abs((model.xyz[other] - model.xyz[rows]) @ direction)
        flush = (sizes[other] + sizes[rows]) / 2
        touches |= (other >= 0) & (np.abs(apart - flush) <= SLACK * flush)
    return bool(touches.mean() >= LEAST_TOUCHING)


def unrounded(sizes: Floats) -> Floats:
    """Along one axis. A third of 5 is written as 1.67, and three of those are more than 5."""
    step = rounding_step(sizes)
    if not (0 < step <= 0.1 and (sizes > 0).all()):
        return sizes
    exact = sizes.max() / np.rint(sizes.max() / sizes)
    return exact if np.abs(exact - sizes).max() <= 0.501 * step else sizes


def _candidates(
    partial: BlockModel, missing: list[int], volumes: Floats | None, monitor: Monitor
) -> Iterator[BlockModel]:
    """The simplest first: one size along each missing axis, then along all but one of them, and
    then a size for each volume.
    """
    local = project(partial.xyz - partial.xyz[0], plan_axes(partial.rotation))
    steps = {axis: _step(local, axis) for axis in missing}
    for free in [None] if volumes is None else [None, *reversed(missing)]:
        regular = [axis for axis in missing if axis != free]
        if not all(steps[axis][0] for axis in regular):
            continue
        sizes = partial.size.copy()
        sizes[:, regular] = [steps[axis][0] for axis in regular]
        if free is not None and volumes is not None:
            sizes[:, free] = volumes / np.delete(sizes, free, axis=1).prod(axis=1)
        model = replace(partial, size=sizes)
        if volumes is not None and not has_volumes(model.volumes, volumes).all():
            continue
        # The parents may be few, and too low for the height that was inferred.
        is_parent = model.volumes > (1 - SLACK) * model.volumes.max()
        trials = [(axis, is_parent if axis == 2 else None) for axis in missing]
        fits = all(lies_face_to_face(model, *trial) for trial in trials) or (
            2 not in regular and _is_seam(model, monitor)
        )
        if fits and not any(hides_parents(steps[n][1], _lines(local, sizes, n)) for n in regular):
            yield model
    if volumes is not None and (by_kind := _sizes_by_volume(local, volumes)) is not None:
        model = replace(partial, size=np.where(partial.size > 0, partial.size, by_kind))
        is_right = has_volumes(model.volumes, volumes).all()
        if is_right and all(lies_face_to_face(model, axis) for axis in missing):
            yield model


def _step(local: Floats, axis: int) -> tuple[float, Ints]:
    """The centroids' step along an axis and the cell of each, or zero if there is none."""
    positions, position = np.unique(local[:, axis], return_inverse=True)
    # Rounding scatters the rows of a rotated grid.
    for tolerance in (1e-3, 0.02, 0.2):
        with suppress(InputError):
            size, cells = grid_step(positions, tolerance, "XYZ"[axis])
            if size > tolerance / SLACK:
                return size, cells[position]
    return 0.0, np.empty(0, dtype=np.int64)


def _lines(local: Floats, sizes: Floats, axis: int) -> Ints:
    """Numbers the lines of blocks that run along an axis."""
    first, second = (
        tolerant_ranks(local[:, other], SLACK * sizes[:, other].min())
        for other in range(3)
        if other != axis
    )
    return np.unique(first + second * (first.max() + 1), return_inverse=True)[1]


def _is_seam(model: BlockModel, monitor: Monitor) -> bool:
    """Thin blocks on a regular grid in plan, which may step up and down too far to touch."""
    if not model.is_3d or lies_face_to_face(model, 2):
        return False
    try:
        in_plan = infer_size(model.xyz * [1, 1, 0], model.rotation, 2, monitor.quiet())
    except InputError:
        return False
    return bool(np.allclose(model.size[:, :2], in_plan[:2], rtol=SLACK))


def _sizes_by_volume(local: Floats, volumes: Floats) -> Floats | None:
    """Where all the blocks of one volume have one shape, as in an octree or a regular split."""
    kind = tolerant_ranks(-np.log(volumes), _VOLUME_SLACK)
    if kind.max() >= _MOST_KINDS:
        return None
    shapes: list[Floats] = []
    for number in range(kind.max() + 1):
        own, volume = local[kind == number], volumes[kind == number]
        steps = np.array([_step(own, axis)[0] for axis in range(3)])
        options = [steps]
        if shapes:
            options.append(shapes[0] / np.rint(np.cbrt(shapes[0].prod() / volume[0])))
        # Along one axis the blocks may be a single layer, or layers that lie apart.
        for axis in (2, 1, 0):
            if area := np.delete(steps, axis).prod():
                options.append(np.where(np.arange(3) == axis, volume[0] / area, steps))
        fitting = (size for size in options if has_volumes(size.prod(), volume[:1]).all())
        if (shape := next(fitting, None)) is None or not shape.all():
            return None
        shapes.append(shape)
    return np.array(shapes)[kind]
