"""Tonnes, grade and metal by class, domain and cut-off, and how much the estimates are smoothed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..arrays import Flags, Floats, Ints, Texts, at_least, lowest_reaching
from ..geometry.ellipsoid import plan_axes
from ..kriging.covariance import Covariance
from ..variography.model import VariogramModel
from .amounts import SHORT_TON
from .blocks import BlockModel
from .risk import INDICATED, INFERRED, MEASURED, UNCLASSIFIED, WASTE

_TROY_OUNCE = 31.1034768  # in grams
# Of points drawn at random, for the mean variogram over a volume.
_PAIRS = 200_000
GROUPS = {
    "measured": (MEASURED,),
    "indicated": (INDICATED,),
    "measured+indicated": (MEASURED, INDICATED),
    "inferred": (INFERRED,),
}
# The one group of a model that has no classes.
ALL = "all"


@dataclass(frozen=True)
class GradeUnit:
    """A tonne at a grade of 1 holds `metal_per_tonne` of `metal`. `pure` is the highest grade.
    What is no grade, or has no known unit, has no `metal`, and its amounts of it are NaN.
    """

    symbol: str
    metal: str
    metal_per_tonne: float
    pure: float
    is_known: bool = True

    @property
    def is_no_grade(self) -> bool:
        return self.is_known and not self.metal


PERCENT = GradeUnit("%", "t", 0.01, 100)
GRADE_UNITS = (
    PERCENT,
    GradeUnit("g/t", "oz", 1 / _TROY_OUNCE, 1e6),
    GradeUnit("ppm", "kg", 0.001, 1e6),
    GradeUnit("oz/st", "oz", 1 / SHORT_TON, 1e6 * SHORT_TON / _TROY_OUNCE),
    GradeUnit("t/t", "t", 1, 1),
    GradeUnit("ppb", "kg", 1e-6, 1e9),
    GradeUnit("kg/t", "t", 0.001, 1000),
    GradeUnit("lb/st", "t", 1 / 2000, 2000),
)
NO_GRADE = GradeUnit("", "", np.nan, np.inf)
UNKNOWN = GradeUnit("", "", np.nan, np.inf, is_known=False)


@dataclass(frozen=True)
class Line:
    cutoff: float
    domain: str  # empty for all domains
    res_class: str
    blocks: int
    tonnes: float
    grade: float
    metal: float
    others: tuple[tuple[float, float], ...] = ()  # the grade and the metal of each other element


@dataclass(frozen=True, eq=False)
class Element:
    """`assay` is the column that it was estimated from, and `source` that of its unit."""

    name: str
    grades: Floats
    unit: GradeUnit
    assay: str = ""
    source: Literal["data", "given", "inferred", "assumed"] = "data"

    def over(self, tonnes: Floats, rows: Flags) -> tuple[float, float]:
        """The mean grade and the metal of those of the rows that have a grade."""
        rows = rows & ~np.isnan(self.grades)
        mass, content = float(tonnes[rows].sum()), float(tonnes[rows] @ self.grades[rows])
        return content / mass if mass else np.nan, content * self.unit.metal_per_tonne


@dataclass(frozen=True)
class LeftOut:
    """The classified tonnes that have no grade, and their share of all that is classified; then the
    unclassified tonnes that reach the cut-off, and their metal.
    """

    ungraded: float
    ungraded_share: float
    unclassified: float
    unclassified_metal: float


@dataclass(frozen=True, eq=False)
class Inventory:
    """One entry a block. `grades` is NaN where there is no estimate, and is what the cut-offs
    apply to. Without `has_classes`, every block stands as measured, and is stated as `ALL`.
    """

    tonnes: Floats
    grades: Floats
    classes: Ints
    unit: GradeUnit
    domains: Texts | None = None
    others: tuple[Element, ...] = ()
    has_classes: bool = True

    @property
    def is_resource(self) -> Flags:
        return (self.classes <= INFERRED) & ~np.isnan(self.grades) & (self.tonnes > 0)

    def lines(self, cutoffs: Sequence[float]) -> Iterator[Line]:
        """Inferred is never added to the other classes."""
        names = [] if self.domains is None else sorted(set(self.domains[self.is_resource]))
        own = Element("", self.grades, self.unit)
        groups = GROUPS if self.has_classes else {ALL: (MEASURED,)}
        members = {name: self.is_resource & np.isin(self.classes, c) for name, c in groups.items()}
        for cutoff in cutoffs:
            for domain in [*names, ""]:
                inside = at_least(self.grades, cutoff) & (not domain or self.domains == domain)
                for name, member in members.items():
                    rows = inside & member
                    grade, metal = own.over(self.tonnes, rows)
                    yield Line(
                        cutoff=cutoff,
                        domain=domain,
                        res_class=name,
                        blocks=int(rows.sum()),
                        tonnes=float(self.tonnes[rows].sum()),
                        grade=grade,
                        metal=metal,
                        others=tuple(each.over(self.tonnes, rows) for each in self.others),
                    )

    def left_out(self, cutoff: float) -> LeftOut:
        is_classified = self.classes <= INFERRED
        ungraded = float(self.tonnes[is_classified & np.isnan(self.grades)].sum())
        beyond = (self.classes == UNCLASSIFIED) & at_least(self.grades, cutoff)
        content = float(self.tonnes[beyond] @ self.grades[beyond])
        return LeftOut(
            ungraded=ungraded,
            ungraded_share=ungraded / float(self.tonnes[is_classified].sum()),
            unclassified=float(self.tonnes[beyond].sum()),
            unclassified_metal=content * self.unit.metal_per_tonne,
        )

    def balance(self, cutoff: float) -> tuple[Floats, Floats]:
        """Every tonne once, and its estimated metal: stated, below the cut-off, classified with no
        grade, unclassified, and waste.
        """
        stated, below, ungraded, unclassified, waste = range(5)
        # Each line overrules those before it.
        fate = np.where(at_least(self.grades, cutoff), stated, below)
        fate[np.isnan(self.grades)] = ungraded
        fate[self.classes == UNCLASSIFIED] = unclassified
        fate[self.classes == WASTE] = waste
        metal = self.tonnes * np.nan_to_num(self.grades) * self.unit.metal_per_tonne
        return np.bincount(fate, self.tonnes, 5), np.bincount(fate, metal, 5)


def grade_tonnage(grades: Floats, tonnes: Floats, cutoffs: Floats) -> tuple[Floats, Floats]:
    """The tonnes at or above each cut-off, and their mean grade."""
    order = np.argsort(-grades)
    count = len(grades) - np.searchsorted(grades[order][::-1], lowest_reaching(cutoffs))
    above, content = (np.append(0, np.cumsum(v[order]))[count] for v in (tonnes, tonnes * grades))
    return above, content / np.where(above > 0, above, np.nan)


def weighted_variance(grades: Floats, tonnes: Floats) -> float:
    return float(np.average((grades - np.average(grades, weights=tonnes)) ** 2, weights=tonnes))


def affine_correction(grades: Floats, tonnes: Floats, variance: float) -> Floats:
    """A change of support: the grades stretched about their mean until they have the variance."""
    mean = np.average(grades, weights=tonnes)
    return mean + (grades - mean) * np.sqrt(variance / weighted_variance(grades, tonnes))


def block_dispersion(model: VariogramModel, blocks: BlockModel, weights: Floats) -> float:
    """The variance of true block grades within the blocks' own volume, by Krige's relation:
    the mean variogram over that volume, less the mean variogram within one block.
    """
    points = (6, 6, 4 if blocks.is_3d else 1)
    covariances = Covariance(model, blocks.rotation, points).within_block(blocks.size.T)
    shares = weights / weights.sum()
    gamma_in_block = model.sill - (covariances * shares).sum()
    rng = np.random.default_rng(0)
    rows = rng.choice(len(blocks), (2, _PAIRS), p=shares)
    inside = (rng.random((*rows.shape, 3)) - 0.5) * blocks.sizes[rows] @ plan_axes(blocks.rotation)
    first, second = blocks.xyz[rows] + inside
    gamma_in_volume = model.gamma(first - second).mean()
    return max(float(gamma_in_volume - gamma_in_block), 0.0)
