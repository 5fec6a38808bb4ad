"""Nested variogram models.

With h the distance over the practical range: spherical 1.5h - 0.5h³ up to h = 1,
exponential 1 - exp(-3h), Gaussian 1 - exp(-3h²). For series: linear h, periodic 1 - cos(2πh).
"""

from __future__ import annotations

import warnings
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError
from ..geometry.ellipsoid import Ellipsoid, direction, project
from ..language import tr
from ..notation import format_number, round_significant
from ..remarks import Remedy


@dataclass(frozen=True)
class Shape:
    """The unit variogram is `offset + scale * kernel(h²)`.

    Kernels overwrite their argument and leave the constants to the caller, who can apply
    them once to a sum. Kriging spends most of its time here.
    """

    kernel: Callable[[Floats], Floats]
    offset: float
    scale: float

    def gamma(self, h: ArrayLike) -> Floats:
        squared = np.atleast_1d(np.square(h, dtype=float))
        return (self.offset + self.scale * self.kernel(squared)).reshape(np.shape(h))


def _spherical(squared: Floats) -> Floats:
    """h³ - 3h, which its scale of -0.5 makes 1.5h - 0.5h³."""
    if squared.size and squared.max() > 1:
        np.clip(squared, 0.0, 1.0, out=squared)
    h = np.sqrt(squared)
    squared -= 3
    squared *= h
    return squared


def _exponential(squared: Floats) -> Floats:
    return _gaussian(np.sqrt(squared, out=squared))


def _gaussian(squared: Floats) -> Floats:
    squared *= -3
    return np.exp(squared, out=squared)


SHAPES = {
    "sph": Shape(_spherical, offset=0.0, scale=-0.5),
    "exp": Shape(_exponential, offset=1.0, scale=-1.0),
    "gau": Shape(_gaussian, offset=1.0, scale=-1.0),
    "lin": Shape(np.sqrt, offset=0.0, scale=1.0),
    "per": Shape(lambda squared: np.cos(2 * np.pi * np.sqrt(squared)), offset=1.0, scale=-1.0),
}
SPATIAL_SHAPES = ("sph", "exp", "gau")
# Text with no square brackets is of version 1.
TEXT_VERSION = 2


@dataclass(frozen=True)
class Structure:
    contribution: float
    shape: str
    ranges: Ellipsoid

    def gamma(self, lags: Floats) -> Floats:
        h = np.linalg.norm(project(lags, self.ranges.to_unit_sphere), axis=-1)
        return self.contribution * SHAPES[self.shape].gamma(h)

    def range_along(self, heading: Floats) -> float:
        return 1 / float(np.linalg.norm(self.ranges.to_unit_sphere @ heading))

    def __str__(self) -> str:
        return f"{format_number(self.contribution)} {self.shape}({self.ranges})"


@dataclass(frozen=True)
class VariogramModel:
    """A nugget and nested structures. `str(model)` is the text that `parse_model` reads.

    A fitted model carries `trusted_range`, the longest range that its holes could prove, and so
    does its text. A model without one is the user's own judgement, and is trusted in full.
    """

    nugget: float
    structures: tuple[Structure, ...] = ()
    trusted_range: float | None = None

    @property
    def contributions(self) -> list[float]:
        return [self.nugget, *(structure.contribution for structure in self.structures)]

    @property
    def sill(self) -> float:
        return sum(self.contributions)

    def gamma(self, lags: ArrayLike) -> Floats:
        """The variogram at lag vectors, whose last axis is X, Y, Z. For a list of distances, use
        `gamma_along`.
        """
        vectors = np.asarray(lags, dtype=float)
        advice = tr("For a list of distances, use gamma_along.")
        if vectors.shape[-1:] != (3,):
            raise InputError(f"{tr('A lag is a vector of X, Y and Z.')} {advice}")
        if vectors.ndim == 1 and 0 <= vectors[0] < vectors[1] < vectors[2]:
            taken = tr("The three numbers were taken as one lag, in X, Y and Z.")
            warnings.warn(f"{taken} {advice}", stacklevel=2)
        total = self.nugget * np.any(vectors != 0, axis=-1)
        return np.asarray(sum((s.gamma(vectors) for s in self.structures), total), dtype=float)

    def gamma_along(self, distances: ArrayLike, azimuth: float = 0.0, dip: float = 0.0) -> Floats:
        """The variogram at each of the distances, in one direction. A negative dip points down."""
        lags = np.asarray(distances, dtype=float)
        return self.gamma(np.outer(lags, direction(azimuth, dip))).reshape(lags.shape)

    def gamma_in_time(self, minutes: Floats) -> Floats:
        """For a belt's model, whose ranges are the same in every direction."""
        return self.gamma(np.outer(minutes, [0, 1, 0]))

    def scaled(self, factor: float, digits: int = 17) -> VariogramModel:
        nugget, *sills = (round_significant(factor * sill, digits) for sill in self.contributions)
        structures = tuple(replace(s, contribution=c) for s, c in zip(self.structures, sills))
        return replace(self, nugget=nugget, structures=structures)

    def with_unit_sill(self) -> VariogramModel:
        return self.scaled(1 / self.sill)

    def longest_ranges(self) -> Ellipsoid:
        if not self.structures:
            raise InputError(
                tr(
                    "The model is a pure nugget, so it has no range for the search to follow. "
                    "Add a structure, as in 0.1 nug + 0.9 sph(300)."
                ),
                Remedy(tr("To keep a pure nugget, give the search ellipsoid"), "SEARCH"),
            )
        return max((s.ranges for s in self.structures), key=lambda ranges: ranges.radii.max())

    def __str__(self) -> str:
        nugget = [f"{format_number(self.nugget)} nug"] if self.nugget else []
        text = " + ".join(nugget + [str(s) for s in self.structures]) or "0 nug"
        if self.trusted_range is None:
            return text
        return f"{text} [v{TEXT_VERSION} trusted={format_number(self.trusted_range)}]"
