"""Unfolding: each point slides across the body until the reference surface is a plane.

The slide is a shear, so volumes are kept, and so are the directions in which a variogram is given.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import distance_transform_edt, map_coordinates

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from .ellipsoid import Ellipsoid, angles_of, project
from .heights import Cells, mesh_heights
from .meshes import Mesh
from .surfaces import Surface

# A body that dips less is unfolded up and down, and made level.
_STEEP = 25
# Along the longer side of a surface that is given.
_GIVEN_CELLS = 400
# Of the cells that a surface covers, the share in which it may have two sheets.
_MOST_OVERTURNED = 0.02
# A mesh with no more triangles shows its plane by their corners, as even two do.
_FEW_TRIANGLES = 20


@dataclass(frozen=True)
class Attitude:
    """The plane onto which the body is unfolded, by its dip and the direction of that dip."""

    dip: float = 0.0
    direction: float = 0.0

    @classmethod
    def through(cls, points: Floats, weights: Floats | None = None) -> Attitude:
        """Level, unless the points plainly lie along a steeper plane."""
        if len(points) < 4:
            return cls()
        spreads, axes = np.linalg.eigh(np.cov(points.T, aweights=weights))
        direction, plunge = angles_of(axes[:, 0])
        dip = 90 + plunge
        thinnest, middle, widest = spreads
        if dip < _STEEP or middle < 2 * thinnest + 1e-6 * widest:
            return cls()
        return cls(round(dip), round(direction + 180) % 360)

    @property
    def axes(self) -> Floats:
        """Two directions in the plane, and the one across it."""
        if not self.dip:
            return np.eye(3)
        return Ellipsoid(1, 1, 1, self.direction, -self.dip).axes


@dataclass(frozen=True, eq=False)
class Fold:
    """The surface's `offsets` from its plane, and the standard deviation of each, on `cells` that
    lie in the plane. Beyond the cells, both stay as at the edge.
    """

    attitude: Attitude
    cells: Cells
    offsets: Floats
    deviations: Floats

    def flattened(self, xyz: Floats) -> Floats:
        return xyz - self._at(self.offsets, xyz)[:, None] * self.attitude.axes[2]

    def deviation(self, xyz: Floats) -> Floats:
        return self._at(self.deviations, xyz)

    def rise(self, xyz: Floats, step: Floats) -> Floats:
        """How much the surface rises over a step that is centred on each point."""
        return self._at(self.offsets, xyz + step / 2) - self._at(self.offsets, xyz - step / 2)

    def _at(self, grid: Floats, xyz: Floats) -> Floats:
        along, across = project(xyz, self.attitude.axes[:2]).T
        place = np.array([self.cells.north - across, along - self.cells.west]) / self.cells.size
        return map_coordinates(grid.reshape(self.cells.shape), place - 0.5, order=1, mode="nearest")


def fold_of_surface(surface: Surface, around: Floats) -> Fold:
    """From elevations, over the points `around`."""
    cells = _cells_over(around[:, :2])
    return _given(Attitude(), cells, surface(cells.centres(np.arange(cells.count))))


def fold_of_mesh(mesh: Mesh, around: Floats, monitor: Monitor) -> Fold:
    """From a wireframe of any dip, over the points `around`."""
    if len(mesh) > _FEW_TRIANGLES:
        attitude = Attitude.through(mesh.corners.mean(axis=1), mesh.areas)
    else:
        attitude = Attitude.through(mesh.vertices)
    cells = _cells_over(project(around, attitude.axes[:2]))
    turned = Mesh(mesh.name, project(mesh.vertices, attitude.axes), mesh.triangles)
    lowest, highest = mesh_heights(turned, cells, monitor)
    if (highest - lowest > cells.size).sum() > _MOST_OVERTURNED * np.isfinite(highest).sum():
        raise InputError(
            tr(
                "The fold's surface is overturned, closed or in several sheets, and cannot be "
                "unfolded. Give one sheet, or estimate each limb as a domain of its own."
            )
        )
    return _given(attitude, cells, (lowest + highest) / 2)


def _cells_over(points: Floats) -> Cells:
    size = float(np.ptp(points, axis=0).max()) / _GIVEN_CELLS or 1.0
    return Cells.over(points, size, margin=size)


def _given(attitude: Attitude, cells: Cells, heights: Floats) -> Fold:
    """It is sure where it is given. Beyond its edge it may go on at its usual slope."""
    grid = heights.reshape(cells.shape)
    if np.isnan(grid).all():
        raise InputError(
            tr(
                "The fold's surface does not cover the samples. Check that they share a coordinate "
                "system."
            )
        )
    slopes = np.hypot(*np.gradient(grid, cells.size))
    slopes = slopes[np.isfinite(slopes)]
    usual_slope = float(np.sqrt(np.mean(np.square(slopes)))) if len(slopes) else 1.0
    cells_beyond, nearest = distance_transform_edt(np.isnan(grid), return_indices=True)
    offsets = grid[tuple(nearest)].ravel() - np.nanmean(grid)
    deviations = usual_slope * cells.size * cells_beyond.ravel()
    return Fold(attitude, cells, offsets, deviations)
