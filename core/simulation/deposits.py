"""Possible deposits that honour the real samples: where the ore is, and its grade."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples
from ..drillholes.statistics import declustered_mean, sample_weights
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..variography.fitting import fit_model
from ..variography.model import VariogramModel
from .normal_scores import NormalScores
from .random_fields import ConditionalField
from .truncated_gaussian import gaussian_model, hidden_scores
from .warp import Warp

# The scores at which mean grades are tabulated, and equally likely values of a standard nugget.
_GRID = np.linspace(-6, 6, 601)
_NUGGETS = ndtri((np.arange(400) + 0.5) / 400)


@dataclass(frozen=True, eq=False)
class Variable:
    """A Gaussian field and what its values mean. `scores` has one column, or one a realisation."""

    samples: Samples
    field: ConditionalField
    scores: Floats
    transform: NormalScores | None = None  # None where the field only separates ore from waste

    def realise(self, number: int, rng: np.random.Generator) -> Floats:
        return self.field.realise(self.scores[:, number % self.scores.shape[1]], rng)

    def mean_grade(self, smooth: Floats, above: float = -np.inf) -> Floats:
        """Over the nugget, counting scores below `above` as zero."""
        scores = _GRID[:, None] + np.sqrt(self.field.model.nugget) * _NUGGETS
        grades = self.transform.back(scores) if self.transform else np.nan
        return np.interp(smooth, _GRID, (grades * (scores >= above)).mean(axis=1))


@dataclass(frozen=True, eq=False)
class Deposit:
    """One realisation. For each block, the share that is ore and the metal in that ore."""

    ore: Floats
    metal: Floats
    ore_field: Floats
    grade_field: Floats


@dataclass(frozen=True, eq=False)
class Simulator:
    """Ore is where `ore` passes the threshold. `grade` is the same variable, another, or none.
    A `warp` gives each deposit a fold of its own.
    """

    ore: Variable
    threshold: float
    grade: Variable | None
    warp: Warp | None = None

    def deposit(self, number: int, rng: np.random.Generator) -> Deposit:
        rows = self.warp.rows(rng) if self.warp else slice(None)
        field = self.ore.realise(number, rng)[rows]
        # The share of a block in which the nugget lifts the field past the threshold.
        deviation = max(np.sqrt(self.ore.field.model.nugget), 1e-12)
        share = ndtr((field - self.threshold) / deviation)
        if self.grade is None:
            return Deposit(share, np.full(len(share), np.nan), field, field)
        if self.grade is self.ore:
            return Deposit(share, self.ore.mean_grade(field, self.threshold), field, field)
        grades = self.grade.realise(number, rng)[rows]
        return Deposit(share, share * self.grade.mean_grade(grades), field, grades)

    def assay(
        self, deposit: Deposit, blocks: Ints, rng: np.random.Generator
    ) -> tuple[Floats, Floats]:
        """The ore flag and the grade of a sample in each of these blocks."""
        scores = self.ore.field.with_nugget(deposit.ore_field[blocks], rng)
        flags = 1.0 * (scores >= self.threshold)
        if self.grade is None or self.grade.transform is None:
            return flags, np.full(len(blocks), np.nan)
        if self.grade is not self.ore:
            scores = self.grade.field.with_nugget(deposit.grade_field[blocks], rng)
        return flags, self.grade.transform.back(scores)


def grade_variable(
    samples: Samples, points: Floats, model: VariogramModel | None, monitor: Monitor
) -> Variable:
    """By declustered normal scores. `model` is that of the scores; left out, it is fitted."""
    transform = NormalScores.of(samples.values, sample_weights(samples))
    scores = transform.forward(samples.values)
    model = model or fit_model(replace(samples, values=scores), monitor=monitor.part(0, 0))
    field = ConditionalField.of(samples, points, _standardised(model), monitor)
    return Variable(samples, field, scores[:, None], transform)


def by_cutoff(grade: Variable, cutoff: float) -> Simulator:
    table, values = grade.transform, grade.samples.values
    if table is None or not values.min() < cutoff <= values.max():
        raise _no_contact()
    above = int(np.searchsorted(table.grades, cutoff))
    edge = slice(above - 1, above + 1)
    threshold = float(np.interp(cutoff, table.grades[edge], table.scores[edge]))
    return Simulator(ore=grade, threshold=threshold, grade=grade)


def by_rock(
    flags: Samples,
    points: Floats,
    indicator: VariogramModel,
    grade: Variable | None,
    count: int,
    rng: np.random.Generator,
    monitor: Monitor,
) -> Simulator:
    """A truncated Gaussian field for ore and waste, and grades within the ore independent of it."""
    share = declustered_mean(flags)
    if not 1e-9 < share < 1 - 1e-9:
        raise _no_contact()
    model = _standardised(gaussian_model(indicator, share))
    threshold = float(-ndtri(share))
    scores = hidden_scores(flags, model, threshold, count, rng, monitor.part(0, 0.6))
    field = ConditionalField.of(flags, points, model, monitor.part(0.6, 1))
    return Simulator(Variable(flags, field, scores), threshold, grade)


def _standardised(model: VariogramModel) -> VariogramModel:
    if not model.structures:
        raise InputError(
            tr("The samples show no continuity, so no deposit can be simulated from them.")
        )
    return model.scaled(1 / model.sill, digits=4)


def _no_contact() -> InputError:
    return InputError(
        tr(
            "The samples are all ore or all waste, so no contact can be simulated. Check the ore "
            "rule."
        )
    )
