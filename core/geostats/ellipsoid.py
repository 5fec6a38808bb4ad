"""The ellipsoid behind both anisotropic ranges and search neighbourhoods."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..notation import format_number


def direction(azimuth: float, dip: float) -> Floats:
    """Unit vector; azimuth runs clockwise from north and a negative dip points down."""
    a, d = np.radians(azimuth), np.radians(dip)
    return np.array([np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), np.sin(d)])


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
    def sphere(cls, radius: float) -> "Ellipsoid":
        return cls(radius, radius, radius)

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

    def __str__(self) -> str:
        radii = [self.major, self.semi_major, self.minor]
        while len(radii) > 1 and radii[-1] == radii[-2]:
            radii.pop()
        angles = {"azimuth": self.azimuth, "dip": self.dip, "rake": self.rake}
        named = [f"{name}={format_number(angle)}" for name, angle in angles.items() if angle]
        return " ".join(["/".join(map(format_number, radii)), *named])
