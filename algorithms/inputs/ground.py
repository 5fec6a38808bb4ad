"""The ground surface: a topography or, failing that, the collars."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats, Texts, as_xyz
from ...core.drillholes.collar_surface import CollarSurface, collar_surface
from ...core.drillholes.layout import lined_up
from ...core.errors import InputError
from ...core.geometry.surfaces import Surface
from ...core.language import tr
from ...core.resources.air import above, drilling_surface, stands_in_air
from ...layers.reading.block_table import BlockTable
from ...layers.reading.headers import recognised
from ...layers.reading.surfaces import read_surface
from ...layers.reading.table import Table
from .. import parameters as p
from ..job import Job
from .samples import SampleTable

# Each composite's collar. They are named so that no reader takes them for its own position.
COLLAR_FIELDS = ("start_x", "start_y", "start_z")


def collar_surface_parameter() -> list[p.Parameter]:
    label = tr("With no topography, take the ground from the collars")
    return p.advanced(p.added(p.flag("COLLAR_SURFACE", label, True)))


def read_collar_surface(job: Job, table: Table, positions: Floats) -> CollarSurface | None:
    is_wanted = positions.shape[1] == 3 and job.flag("COLLAR_SURFACE")
    return collars_of(job, table, positions) if is_wanted else None


def collars_of(job: Job, table: Table, positions: Floats) -> CollarSurface | None:
    """From 3D samples."""
    rows = np.isfinite(positions).all(axis=1)

    def complete(names: list[str]) -> Floats | None:
        parsed = [table.parse_if_clear(name) for name in names]
        columns = [each.values[rows] for each in parsed if each is not None]
        is_whole = names and len(columns) == len(names) and np.isfinite(columns).all()
        return np.column_stack(columns) if is_whole else None

    xyz, holes = positions[rows], hole_names(job, table, positions)
    ends = complete(recognised("from", table.names)[:1] + recognised("to", table.names)[:1])
    depths = None if ends is None or ends.shape[1] < 2 else ends.mean(axis=1)
    starts = complete([name for name in table.names if name.lower() in COLLAR_FIELDS])
    # Samples that were moved to another reference system have left their collars behind.
    if starts is not None and not _are_within_reach(xyz, starts, depths):
        starts = None
    return collar_surface(xyz, holes, depths, starts)


def _are_within_reach(xyz: Floats, collars: Floats, depths: Floats | None) -> bool:
    """No sample is farther from its collar than its depth, give or take rounding."""
    if depths is None or collars.shape[1] != 3:
        return False
    return bool((np.linalg.norm(xyz - collars, axis=1) <= 1.01 * depths + 1).all())


def hole_names(job: Job, table: Table, positions: Floats) -> Texts:
    """Of the rows with a position. Unless all have a name, holes are numbered as they line up."""
    rows, chosen = np.isfinite(positions).all(axis=1), job.text("HOLE_FIELD")
    named = [table.named(chosen)] if chosen else recognised("hole", table.names)
    names = np.char.upper(table.texts(named[0])[rows].astype(str)) if named else np.array([""])
    return names if (names != "").all() else lined_up(as_xyz(positions[rows])) + 1


def describe_surface(ground: CollarSurface) -> str:
    if not ground.is_sure:
        return tr(
            "There is no TOPOGRAPHY, so the ground was taken as a surface through the top of each "
            "hole's samples. If the holes start higher, give a TOPOGRAPHY."
        )
    return tr(
        "There is no TOPOGRAPHY, so the ground was taken as a surface through the collars (at the "
        "surface: {count}; underground: {underground}).",
        count=len(ground.collars),
        underground=ground.underground,
    )


def read_air(job: Job, blocks: BlockTable, found: SampleTable) -> Flags | None:
    """The blocks above the ground, if that is known."""
    model = blocks.model
    if not model.is_3d:
        return None
    if job.has("TOPOGRAPHY"):
        in_air = above(model, read_topography(job, blocks.crs, model.column_centres))
    else:
        ground = read_collar_surface(job, found.table, found.positions) if blocks.has_size else None
        if ground is None or not stands_in_air(model, ground):
            return None
        job.monitor.warn(describe_surface(ground))
        in_air = above(model, ground.elevation)
    if in_air.any():
        job.monitor.warn(
            tr(
                "Blocks above the ground: {count}. They are marked in_air, and will not be "
                "classified as ore.",
                count=int(in_air.sum()),
            )
        )
    return in_air


def read_drilling_surface(
    job: Job, blocks: BlockTable, ore: Floats | None, found: SampleTable | None
) -> Surface | None:
    """Where new holes start. None means the top of the blocks."""
    if job.has("TOPOGRAPHY") or not blocks.model.is_3d:
        return _checked_topography(job, blocks, ore)
    ground = found and read_collar_surface(job, found.table, found.positions)
    if not ground:
        job.monitor.note(tr("There is no TOPOGRAPHY, so new holes start at the top of the blocks."))
        return None
    job.monitor.warn(describe_surface(ground))
    return drilling_surface(blocks.model, ground)


def read_topography(job: Job, crs: Any, plan: Floats, warns: bool = True) -> Surface:
    """The raster over the plan positions, of which it must cover some."""
    layer = job.get("TOPOGRAPHY", "RasterLayer")
    surface = read_surface(layer, plan, job.transform(crs, layer.crs()))
    uncovered = int(np.isnan(surface(plan)).sum())
    if uncovered == len(plan):
        raise InputError(
            tr(
                "The topography does not cover the blocks. Check that they share a coordinate "
                "system."
            )
        )
    if uncovered and warns:
        job.monitor.warn(
            tr(
                "The topography misses {count} of {total} columns of blocks. There, the top of "
                "the blocks is the surface.",
                count=uncovered,
                total=len(plan),
            )
        )
    return surface


def _checked_topography(job: Job, blocks: BlockTable, ore: Floats | None) -> Surface | None:
    model = blocks.model
    if not job.has("TOPOGRAPHY"):
        return None
    if not model.is_3d:
        job.monitor.warn(tr("The model is 2D, so the topography is not used."))
        return None
    surface = read_topography(job, blocks.crs, model.column_centres)
    aloft = above(model, surface)
    aloft = aloft if ore is None else aloft[ore == 1]
    if aloft.all():
        raise InputError(tr("All the ore is above the topography. Check its elevations and unit."))
    if aloft.any():
        job.monitor.warn(
            tr(
                "Blocks above the topography: {count}. They give no samples but count in "
                "the totals; filter them out if they are mined.",
                count=int(aloft.sum()),
            )
        )
    return surface
