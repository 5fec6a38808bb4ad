"""Splits the error of a result into sampling, preparation and assay, from nested duplicates.

A lot gives two gross samples, each of which may be split in two, and each split may be assayed
twice. Half the squared difference of a pair holds its own stage's variance, and a known share of
each later stage's. That triangle of equations is the nested analysis of variance. It holds for
any mix of designs, so a lost result costs only itself.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor

STAGES = ("sampling", "preparation", "assay")
SAMPLING, PREPARATION, ASSAY = range(3)
FEWEST_PAIRS, ENOUGH_PAIRS = 4, 20
_DRAWS, _SEED = 20_000, 3085


@dataclass(frozen=True, eq=False)
class ErrorSplit:
    """Relative variances, by stage. One with no pairs is NaN, and lies in the stage before it.

    `estimates` may be negative. `draws` are the variances that could have given the results:
    generalised pivotal quantities, a row for each stage.
    """

    pairs: list[int]
    estimates: Floats
    draws: Floats
    confidence: float

    @property
    def variances(self) -> Floats:
        return np.maximum(self.estimates, 0)

    @property
    def total(self) -> float:
        return float(np.nansum(self.variances))

    @property
    def precision(self) -> float:
        """Two standard deviations, as a percentage of the grade."""
        return float(200 * np.sqrt(self.total))

    @property
    def limits(self) -> Floats:
        """The low and the high limit of each stage, each with the `confidence`."""
        shares = [1 - self.confidence, self.confidence]
        return np.maximum(np.quantile(self.draws, shares, axis=1), 0)

    @property
    def worst(self) -> int:
        return int(np.nanargmax(self.estimates))

    @property
    def rivals(self) -> list[int]:
        """The stages that the worst is not shown to exceed."""
        # The worst was picked from the results, so either could have come out on top.
        needed = (1 + self.confidence) / 2
        exceeds = (self.draws[self.worst] > self.draws).mean(axis=1) >= needed
        return [s for s in range(3) if s != self.worst and self.pairs[s] and not exceeds[s]]


def split_error(results: Floats, confidence: float) -> ErrorSplit:
    """`results` are indexed by lot, gross sample, split and assay, with NaN where there is none.
    Every lot has a result for both its gross samples.
    """
    assays = np.isfinite(results).sum(axis=3)
    splits = (assays > 0).sum(axis=2)
    per_assay = np.where(assays > 0, 1 / np.maximum(assays, 1), 0)
    split_means = np.nansum(results, axis=3) * per_assay
    gross_means = split_means.sum(axis=2) / splits
    grades = gross_means.mean(axis=1)

    def halves(pairs: Floats) -> Floats:
        """Half the squared difference along the last axis, relative to the lot's grade."""
        return (np.diff(pairs)[..., 0].T / grades).T ** 2 / 2

    is_split = splits == 2
    by_stage = [halves(gross_means), halves(split_means)[is_split], halves(results)[assays == 2]]
    pairs = [len(each) for each in by_stage]
    shares = np.eye(3)
    shares[SAMPLING, PREPARATION] = np.mean(1 / splits)
    shares[SAMPLING, ASSAY] = np.mean(per_assay.sum(axis=2) / splits**2)
    shares[PREPARATION, ASSAY] = per_assay[is_split].mean() if is_split.any() else 0

    known = np.flatnonzero(pairs)
    squares, counts = np.array([[by_stage[s].mean(), pairs[s]] for s in known]).T
    chi_squares = np.random.RandomState(_SEED).chisquare(counts, (_DRAWS, len(known)))
    solved = np.full((3, 1 + _DRAWS), np.nan)
    solved[known] = np.linalg.solve(
        shares[np.ix_(known, known)], np.vstack([squares, squares * counts / chi_squares]).T
    )
    return ErrorSplit(pairs, solved[:, 0], solved[:, 1:], confidence)


def stage_names(pairs: list[int]) -> list[str]:
    """A stage with no pairs of its own is named with the one that holds it."""
    return [
        tr("sampling") if pairs[PREPARATION] else tr("sampling and preparation"),
        tr("preparation") if pairs[ASSAY] else tr("preparation and assay"),
        tr("assay"),
    ]


def require_pairs(pairs: list[int]) -> None:
    if not pairs[PREPARATION] + pairs[ASSAY]:
        raise InputError(
            tr(
                "No lot has a second split or a repeated assay beside its two gross samples, so "
                "the error cannot be split. Put all of a lot's results in one row."
            )
        )
    for name, count in zip(stage_names(pairs), pairs):
        if 0 < count < FEWEST_PAIRS:
            raise InputError(
                tr(
                    "Too few lots to split the error: {stage} has {count} {count:pair|pairs}. It "
                    "needs at least {least}, and about {enough} to be of use.",
                    stage=name,
                    count=count,
                    least=FEWEST_PAIRS,
                    enough=ENOUGH_PAIRS,
                )
            )


def question_count(pairs: int, monitor: Monitor) -> None:
    if pairs < ENOUGH_PAIRS:
        monitor.warn(tr("{count} pairs of duplicates are few. Take 20 or more.", count=pairs))
