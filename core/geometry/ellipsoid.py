"""The ellipsoid behind both anisotropic ranges and search neighbourhoods."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..notation import format_number, round_significant


def direction(azimuth: float, dip: float) -> Floats:
    """Unit vector; azimuth runs clockwise from north and a negative dip points down."""
    a, d = np.radians(azimuth), np.radians(dip)
    return np.array([np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), np.sin(d)])


def angles_of(vector: Floats) -> tuple[float, float]:
    """The azimuth and dip of a line: pointing down or, if it is level, east of north."""
    downward = -1 if vector[2] > 1e-12 else 1
    # Adding zero turns -0 into 0, which arctan2 tells apart.
    x, y, z = np.where(np.abs(vector) < 1e-12, 0, vector) * downward + 0.0
    azimuth = float(np.degrees(np.arctan2(x, y))) % (360 if z else 180)
    return azimuth, float(np.degrees(np.arctan2(z, np.hypot(x, y))))


def plan_axes(rotation: float) -> Floats:
    """Rows are the X, Y and Z axes of a grid turned clockwise by `rotation` degrees."""
    sin, cos = np.sin(np.radians(rotation)), np.cos(np.radians(rotation))
    return np.array([[cos, -sin, 0.0], [sin, cos, 0.0], [0.0, 0.0, 1.0]])


def project(points: Floats, axes: Floats) -> Floats:
    """`points @ axes.T` without BLAS, whose threads fight ours and round by row position."""
    return np.einsum("...j,ij->...i", points, axes)


@dataclass(frozen=True)
class Ellipsoid:
    """Three radii and their orientation, with angles as in GSLIB and gstat."""

    major: float
    semi_major: float
    minor: float
    azimuth: float = 0.0
    dip: float = 0.0
    rake: float = 0.0

    @classmethod
    def sphere(cls, radius: float) -> Ellipsoid:
        return cls(radius, radius, radius)

    @classmethod
    def from_axes(cls, radii: Floats, axes: Floats) -> Ellipsoid:
        azimuth, dip = angles_of(axes[0])
        _, level, upright = cls(1, 1, 1, azimuth, dip).axes
        rake = (np.degrees(np.arctan2(axes[1] @ upright, axes[1] @ level)) + 90) % 180 - 90
        return cls(radii[0], radii[1], radii[2], azimuth, dip, round(float(rake), 11))

    def sorted(self, is_3d: bool) -> Ellipsoid:
        """The same ellipsoid with its longest radius first. In 2D the third is not used."""
        order = np.argsort(-self.radii[: 3 if is_3d else 2], kind="stable")
        return self.from_axes(self.radii[order[[0, 1, -1]]], self.axes[order])

    def scaled(self, factor: float) -> Ellipsoid:
        major, semi_major, minor = map(float, self.radii * factor)
        return replace(self, major=major, semi_major=semi_major, minor=minor)

    def rounded(self) -> Ellipsoid:
        radii = [round_significant(radius, 3) for radius in self.radii]
        return Ellipsoid(*radii, *(float(round(a)) for a in (self.azimuth, self.dip, self.rake)))

    @property
    def radii(self) -> Floats:
        return np.array([self.major, self.semi_major, self.minor], dtype=float)

    @property
    def axes(self) -> Floats:
        """Rows are the major, semi-major and minor directions."""
        major = direction(self.azimuth, self.dip)
        level = direction(self.azimuth - 90, 0)
        rake = np.radians(self.rake)
        semi_major = level * np.cos(rake) + np.cross(major, level) * np.sin(rake)
        return np.array([major, semi_major, np.cross(major, semi_major)])

    @property
    def to_unit_sphere(self) -> Floats:
        return self.axes / self.radii[:, None]

    def shadow(self, plane: Floats) -> Floats:
        """The longer and shorter radius of its outline on a plane, given by two directions."""
        return np.linalg.svd(plane @ self.axes.T * self.radii, compute_uv=False)

    def narrowest_way(self, plane: Floats) -> Floats:
        """The direction of the `shadow`'s shorter radius, in the plane's own coordinates."""
        return np.linalg.svd(plane @ self.axes.T * self.radii)[0][:, 1]

    def plan_outline(self) -> Floats:
        """Where the ellipsoid meets the level plane through its centre, as rows of X, Y."""
        around = np.array([direction(azimuth, 0) for azimuth in range(0, 361, 3)])
        return around[:, :2] / np.linalg.norm(project(around, self.to_unit_sphere), axis=1)[:, None]

    def __str__(self) -> str:
        radii = [self.major, self.semi_major, self.minor]
        while len(radii) > 1 and radii[-1] == radii[-2]:
            radii.pop()
        angles = {"azimuth": self.azimuth, "dip": self.dip, "rake": self.rake}
        named = [f"{name}={format_number(angle)}" for name, angle in angles.items() if angle]
        return " ".join(["/".join(map(format_number, radii)), *named])
