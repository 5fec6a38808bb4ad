"""The holes and collars behind a table of samples."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats, Texts, as_xyz
from ...core.drillholes.collar_surface import CollarSurface, collar_surface
from ...core.drillholes.layout import lined_up
from ...core.study.compositing import COLLAR_FIELDS
from .headers import recognised
from .table import Table


def collars_of(table: Table, positions: Floats, hole_field: str = "") -> CollarSurface | None:
    """From 3D samples."""
    rows = np.isfinite(positions).all(axis=1)

    def complete(names: list[str]) -> Floats | None:
        parsed = [table.parse_if_clear(name) for name in names]
        columns = [each.values[rows] for each in parsed if each is not None]
        is_whole = names and len(columns) == len(names) and np.isfinite(columns).all()
        return np.column_stack(columns) if is_whole else None

    xyz, holes = positions[rows], hole_names(table, positions, hole_field)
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


def hole_names(table: Table, positions: Floats, hole_field: str = "") -> Texts:
    """Of the rows with a position. Unless all have a name, holes are numbered as they line up."""
    rows = np.isfinite(positions).all(axis=1)
    named = [table.named(hole_field)] if hole_field else recognised("hole", table.names)
    names = np.char.upper(table.texts(named[0])[rows].astype(str)) if named else np.array([""])
    return names if (names != "").all() else lined_up(as_xyz(positions[rows])) + 1
