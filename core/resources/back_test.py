"""Tests the classes on the user's own holes: withhold some, classify the ground that they passed
through from the others, and see how much of it was ore.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.stats import t as student

from ..arrays import Flags, Floats, Ints
from ..drillholes.nearest_holes import hole_distances
from ..drillholes.samples import Samples, random_hole_groups, spatial_order
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from .blocks import BlockModel
from .method import RiskMethod
from .risk import INDICATED, MEASURED, Classification, ClassLimits, called_ore, classify
from .rules import Barriers

CONFIDENCE = 0.9
FEWEST_HOLES = 6
# The risk limits that may be suggested: 0.05 to 1.
_LIMITS = np.arange(1, 21) / 20


@dataclass(frozen=True)
class Reliability:
    """The share of some withheld samples that was ore, and its two-sided confidence interval."""

    samples: int
    holes: int
    share: float
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class BackTest:
    """One entry a sample, whose chance of ore was kriged without its own hole.

    `variances` and `rules` use no assay. The first of each is that in the gap which the hole
    leaves, and the second that of a block nearby with every hole in place, for ore alone.
    """

    samples: Samples
    folds: Ints
    p_ore: Floats
    variances: Floats
    rules: Ints
    limits: ClassLimits

    @cached_property
    def result(self) -> Classification:
        return self.classified(self.limits)

    def classified(self, limits: ClassLimits) -> Classification:
        """Removing a hole demotes good ore to indicated, which would make that class look too
        reliable. Such ore is counted as measured, as it would be with the hole in place.
        """

        def under(variance: Floats, rules: Ints) -> Classification:
            barriers = Barriers(rules, np.zeros(len(variance), dtype=bool))
            return classify(self.p_ore, variance, limits, None, barriers)

        in_gap, nearby = (under(*each).classes for each in zip(self.variances, self.rules))
        chosen = 1 * ((in_gap == INDICATED) & (nearby == MEASURED))
        return under(np.choose(chosen, self.variances), np.choose(chosen, self.rules))

    def reliability(self, rows: Flags) -> Reliability:
        return reliability(self.samples.values[rows], self.samples.drilled[rows])

    def of_class(self, code: int) -> Reliability:
        return self.reliability(self.result.classes == code)

    def suggested_limits(
        self, measured: float, indicated: float
    ) -> tuple[float | None, float | None]:
        """The highest limits at which each class is shown to hold the wanted share of ore: even the
        low end of its interval reaches it. None where no limit does.
        """

        def highest(candidates: list[ClassLimits], code: int, wanted: float) -> ClassLimits | None:
            best, most = None, 0
            for limits in candidates:
                found = self.reliability(self.classified(limits).classes == code)
                # A higher limit that adds no sample to the class has not been tested.
                if found.low >= wanted and found.samples > most:
                    best, most = limits, found.samples
            return best

        first = highest([ClassLimits(x, x) for x in map(float, _LIMITS)], MEASURED, measured)
        floor = first.measured if first else 1e-6
        wider = [ClassLimits(floor, x) for x in map(float, _LIMITS) if x > floor]
        second = highest(wider, INDICATED, indicated)
        return first.measured if first else None, second.indicated if second else None


def back_test(
    samples: Samples,
    method_for: Callable[[Samples, Monitor], RiskMethod],
    block: Floats,
    folds: int,
    monitor: Monitor,
) -> BackTest:
    """`samples` are ore flags that do not coincide. `method_for` gets only the holes that are kept,
    and may refit the model to them. Each withheld sample is the centre of a `block`.
    """
    samples = replace(samples, recognised=samples.drilled)
    fold = hole_folds(samples, folds)
    nearby = _within_their_cells(samples)
    p_ore = np.full(len(samples), np.nan)
    variances = np.full((2, len(samples)), np.nan)
    rules = np.zeros((2, 3, len(samples)), dtype=np.int8)
    for number in range(fold.max() + 1):
        watch = monitor.quiet().share(number, fold.max() + 1)
        rows = fold == number
        kept = samples.take(~rows)
        method = method_for(kept, watch.part(0, 0.8))
        for place, (holes, centres) in enumerate([(kept, samples.xyz), (samples, nearby)]):
            step = watch.part(0.8, 1).share(place, 2)
            blocks = BlockModel(centres[rows], block[None])
            kriged = method.krige(holes, blocks, step.part(0, 0.7))
            if holes is kept:
                p_ore[rows] = kriged.value
            # Waste has no class for a rule, or for the gap, to lower.
            is_ore = called_ore(p_ore)
            wanted = is_ore[rows] & (kriged.passes > 0)
            found = method.barriers(holes, blocks.xyz, kriged.n_holes, wanted, step.part(0.7, 1))
            variances[place, rows] = kriged.variance
            rules[place][:, rows] = 0 if found is None else found.rules
            if not (rows := rows & is_ore).any():
                break
    return BackTest(samples, fold, p_ore, variances, rules, method.limits)


def _within_their_cells(samples: Samples) -> Floats:
    """For each sample, a point across the holes within half the way to the neighbouring ones."""
    # On a square grid the third nearest hole, counting its own, is one spacing away.
    spacing = np.nan_to_num(hole_distances(samples, samples.xyz)[:, -1:])
    shares = np.empty((len(samples), 2))
    shares[spatial_order(samples.xyz)] = np.random.default_rng(0).uniform(-0.5, 0.5, shares.shape)
    return samples.xyz + spacing * shares @ samples.layout.across


def hole_folds(samples: Samples, folds: int) -> Ints:
    if (count := len(np.unique(samples.drilled))) < FEWEST_HOLES:
        raise InputError(
            tr(
                "A back-test needs at least {least} holes, and there {count:is|are} {count}.",
                least=FEWEST_HOLES,
                count=count,
            ),
            Remedy(tr("Choose the column of hole names"), "HOLE_FIELD"),
        )
    return random_hole_groups(samples, folds)


def usual_block(samples: Samples) -> Floats:
    """A quarter of the hole spacing wide, and one sample high."""
    width = samples.layout.usual / 4 or 1.0
    holes = samples.drilled
    order = np.lexsort((samples.xyz[:, 2], holes))
    steps = np.linalg.norm(np.diff(samples.xyz[order], axis=0), axis=1)[np.diff(holes[order]) == 0]
    height = float(np.median(steps)) if len(steps) else width
    return np.array([width, width, height * samples.is_3d])


def reliability(flags: Floats, holes: Ints) -> Reliability:
    """Wilson's interval. Samples of one hole go together, so it counts the number of independent
    samples that would give the same spread between holes.
    """
    hole = np.unique(holes, return_inverse=True)[1].ravel()
    count, groups = len(flags), int(hole.max(initial=-1)) + 1
    if not count:
        return Reliability(count, groups, share=np.nan, low=np.nan, high=np.nan)
    share = float(flags.mean())
    if groups < 2:
        return Reliability(count, groups, share, low=0.0, high=1.0)
    # The variance of the share, with each hole as one draw.
    residuals = np.bincount(hole, flags - share)
    spread = np.square(residuals).sum() / count**2 * groups / (groups - 1)
    # With no waste at all there is no spread to go by, and each hole counts as one sample.
    effective = min(share * (1 - share) / spread, count) if spread > 1e-15 else groups
    z = float(student.ppf((1 + CONFIDENCE) / 2, groups - 1))
    pull = z**2 / effective
    middle = (share + pull / 2) / (1 + pull)
    half = np.sqrt(pull * share * (1 - share) + pull**2 / 4) / (1 + pull)
    return Reliability(count, groups, share, max(middle - half, 0.0), min(middle + half, 1.0))
