"""Surfaces and areas, as functions of plan position."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import map_coordinates
from scipy.spatial import Delaunay, QhullError

from ..arrays import Flags, Floats

Surface = Callable[[Floats], Floats]  # rows of X, Y -> elevations, NaN where unknown
Area = Callable[[Floats], Flags]  # rows of X, Y -> inside or not


def surface_through(points: Floats) -> Surface:
    """Triangles between the points. Beyond them it stays level with the nearest edge or, downhill,
    keeps falling with their general slope: where the ground is unknown, it is never raised.
    """
    origin = points[:, :2].mean(axis=0)
    plan, heights = points[:, :2] - origin, points[:, 2]
    # Points that are nearly in line say nothing of the slope across that line.
    slope = np.linalg.lstsq(plan, heights - heights.mean(), rcond=0.1)[0]
    try:
        triangles = Delaunay(plan)
        inside = LinearNDInterpolator(triangles, heights)
        outline = triangles.convex_hull
    except QhullError:
        order = np.argsort(plan[:, np.ptp(plan, axis=0).argmax()], kind="stable")
        inside = None
        outline = np.column_stack([order, np.append(order[1:], order[-1])])

    def beyond(xy: Floats) -> Floats:
        nearest: Floats = np.full(len(xy), np.inf)
        level: Floats = np.zeros(len(xy))
        for start, end in outline:
            edge = plan[end] - plan[start]
            along = ((xy - plan[start]) @ edge / (edge @ edge or 1)).clip(0, 1)
            away = xy - plan[start] - along[:, None] * edge
            distance = np.hypot(*away.T)
            height = heights[start] + along * (heights[end] - heights[start])
            level = np.where(distance < nearest, height + np.minimum(away @ slope, 0), level)
            nearest = np.minimum(nearest, distance)
        return level

    def elevation(xy: Floats) -> Floats:
        local = xy - origin
        level = np.full(len(xy), np.nan) if inside is None else inside(local)
        outside = np.isnan(level)
        level[outside] = beyond(local[outside])
        return level

    return elevation


def surface_of_grid(heights: Floats, south_west: Floats, north_east: Floats) -> Surface:
    """Bilinear between the centres of cells, whose rows run from north to south."""
    by_x_and_y = heights[::-1].T
    known, filled = np.isfinite(by_x_and_y).astype(float), np.nan_to_num(by_x_and_y)

    def elevation(xy: Floats) -> Floats:
        share = (xy - south_west) / (north_east - south_west)
        index = (share * known.shape - 0.5).T
        total, weight = (
            map_coordinates(a, index, order=1, mode="nearest") for a in (filled, known)
        )
        covered = ((share >= 0) & (share <= 1)).all(axis=1) & (weight >= 0.5)
        return np.where(covered, total / np.maximum(weight, 0.5), np.nan)

    return elevation
