"""Holes as a driller would drill them: from the ground, across the body, and through its blocks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, as_xyz, runs
from ..geology.correlation import axes_across
from ..geology.sheets import Sheet
from ..geometry.ellipsoid import direction
from ..geometry.surfaces import Surface
from ..resources.blocks import BlockModel

# A rig's flattest dip, and the tilt of a body below which it is drilled vertically, in degrees.
_FLATTEST_DIP, _NEARLY_LEVEL = 50, 20
# A body is flat enough to be drilled across if it is under this share as thick as it is broad.
_FLAT = 0.5


@dataclass(frozen=True, eq=False)
class Passes:
    """Where holes pass: each point's hole and depth, its place as it is kriged, and its block or
    -1. `below` is the further depth to the far side of that block's ore.
    """

    hole: Ints
    depth: Floats
    places: Floats
    block: Ints
    below: Floats


@dataclass(frozen=True, eq=False)
class Aim:
    """A plane in which a grid is laid out over the blocks of the `rows`. `axes` run along strike,
    up the dip and across. On a `sheet`, the grid follows its middle surface.
    """

    rows: Ints
    origin: Floats
    axes: Floats
    sheet: Sheet | None = None

    @property
    def angles(self) -> tuple[float, float]:
        return rig_angles(self.axes[2])

    def plan(self, xyz: Floats) -> Floats:
        """Where a hole through each point meets the plane."""
        local = (xyz - self.origin) @ self.axes.T
        if self.sheet:
            return local[:, :2]
        heading = self.axes @ direction(*self.angles)
        return local[:, :2] - local[:, 2:] * heading[:2] / heading[2]

    def targets(self, plan: Floats) -> Floats:
        return self.sheet.on_middle(plan) if self.sheet else plan @ self.axes[:2] + self.origin


def rig_angles(normal: Floats) -> tuple[float, float]:
    """The azimuth and the dip that cross a body whose upper side faces that way."""
    east, north, up = normal
    if (tilt := np.degrees(np.arccos(min(up, 1)))) < _NEARLY_LEVEL:
        return 0.0, -90.0
    dip = max(5 * round((90 - tilt) / 5), _FLATTEST_DIP)
    return float(round(np.degrees(np.arctan2(-east, -north))) % 360), -float(dip)


def collars_for(targets: Floats, heading: Floats, ground: Surface) -> Floats:
    """Where holes that pass through the targets start."""
    depth: Floats = np.zeros(len(targets))
    for _ in range(16):
        level = ground((targets - depth[:, None] * heading)[:, :2])
        wanted = (level - targets[:, 2]) / -heading[2]
        depth = np.where(np.isnan(wanted), depth, 0.3 * depth + 0.7 * wanted)
    return targets - depth[:, None] * heading


def aim_at_mass(xyz: Floats, weights: Floats, is_largest: Floats) -> Aim:
    """Across the largest body if that is flat, and otherwise straight down."""
    own = weights * is_largest
    origin = np.average(xyz, axis=0, weights=own)
    spreads, ways = np.linalg.eigh(((xyz - origin) * own[:, None]).T @ (xyz - origin))
    normal, axes = ways[:, 0] * np.copysign(1, ways[2, 0]), np.eye(3)
    if spreads[0] < _FLAT**2 * spreads[1] and rig_angles(normal)[1] != -90:
        axes = axes_across(normal)
    return Aim(np.flatnonzero(weights > 0), origin, axes)


def through_blocks(model: BlockModel, collars: Floats, headings: Floats) -> Passes:
    """A point in each bench, from a little above the blocks to their base."""
    step = float(model.parent_size[2])
    drop = -headings[:, 2]
    first = np.maximum(collars[:, 2] - model.top - 2 * step, 0)
    counts = np.ceil((collars[:, 2] - first - model.base) / step + 2).clip(0).astype(np.int64)
    hole, place = runs(counts)
    depth = (first[hole] + (place + 0.5) * step) / drop[hole]
    places = collars[hole] + depth[:, None] * headings[hole]
    return Passes(hole, depth, places, model.locate(places), step / drop[hole])


def through_sheets(
    sheets: list[Sheet], offsets: Floats, flat: BlockModel, collars: Floats, headings: Floats
) -> Passes:
    """A point where each hole meets each sheet, whose blocks lie `flat` at its offset along X."""
    found, tree = [], cKDTree(flat.xyz)
    for sheet, offset in zip(sheets, offsets):
        start, way = sheet.local(collars), headings @ sheet.axes.T
        cut = np.copysign(np.maximum(np.abs(way[:, 2]), 0.05), way[:, 2])
        depth = -start[:, 2] / cut
        for _ in range(12):
            local = start + depth[:, None] * way
            depth = depth + 0.6 * (np.nan_to_num(sheet.middle(local[:, :2])) - local[:, 2]) / cut
        plan = (start + depth[:, None] * way)[:, :2]
        apart, near = cKDTree(sheet.plan).query(plan)
        rows = np.flatnonzero((depth > 0) & (apart < 2 * sheet.spacing.wide))
        places = as_xyz(plan[rows] + [offset, 0]) if len(rows) else np.empty((0, 3))
        distance, block = tree.query(places)
        half = np.maximum(sheet.thickness[near[rows]], sheet.usual_thickness) / 2
        is_in = distance < 0.6 * flat.parent_size[0]
        found.append(
            (rows, depth[rows], places, np.where(is_in, block, -1), half / np.abs(cut[rows]))
        )
    return Passes(*(np.concatenate(each) for each in zip(*found)))
