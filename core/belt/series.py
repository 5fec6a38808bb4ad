"""A belt's grades in time, and their variogram."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft
from scipy.stats import skew

from ..arrays import Flags, Floats, Ints
from ..errors import InputError
from ..language import tr
from ..notation import round_significant
from ..remarks import Remedy
from .basis import BY_TIME, Basis

ABSOLUTE, RELATIVE, MASS_WEIGHTED = range(3)
FORMS = ("absolute", "relative", "mass_weighted")
FEWEST_INCREMENTS = 6
MOST_SLOTS = 20_000_000
# A time within this share of the interval of its slot is on time.
_PUNCTUAL = 0.03
# Gy lets grades stand for heterogeneities while masses stay this close to their mean.
_MASS_TOLERANCE = 0.2
_FEWEST_STEPS = 16  # Four spells of four.


@dataclass(frozen=True, eq=False)
class Series:
    """Increments in order, at `positions` in the minutes or tonnes of the `basis`. `lots` numbers
    stretches that are never paired across.
    """

    positions: Floats
    grades: Floats
    interval: float
    masses: Floats | None = None
    lots: Ints | None = None
    basis: Basis = BY_TIME
    row_numbers: Ints | None = None  # in the user's table

    def __len__(self) -> int:
        return len(self.grades)

    def take(self, rows: Flags | Ints) -> Series:
        def kept(column: Floats | None) -> Floats | None:
            return None if column is None else column[rows]

        return replace(
            self,
            positions=self.positions[rows],
            grades=self.grades[rows],
            masses=kept(self.masses),
            lots=kept(self.lots),
            row_numbers=kept(self.row_numbers),
        )

    def in_lot(self, lot: int) -> Series:
        return self.take(np.flatnonzero(self.lots == lot))

    @property
    def is_mostly_held(self) -> bool:
        return bool(np.mean(np.diff(self.grades) == 0) > 0.5)

    def mean(self, form: int = ABSOLUTE) -> float:
        return float(
            np.average(self.grades, weights=self.masses if form == MASS_WEIGHTED else None)
        )

    def heterogeneities(self, form: int) -> Floats:
        """Deviations from the mean: in grade, over the mean, or over the mean and weighted
        by mass.
        """
        mean = self.mean(form)
        if form == ABSOLUTE:
            return self.grades - mean
        if mean <= 0:
            raise InputError(
                tr("A relative variogram needs a mean grade above zero."),
                Remedy(tr("Use the absolute form"), "FORM"),
            )
        weights = (
            self.masses / self.masses.mean()
            if form == MASS_WEIGHTED and self.masses is not None
            else 1
        )
        return (self.grades - mean) / mean * weights

    def steps(self, reach: int) -> tuple[Ints, Floats]:
        """The rows by lot and time, and their times in intervals, with long gaps closed to
        `reach`.
        """
        lots = np.zeros(len(self)) if self.lots is None else self.lots
        order = np.lexsort((self.positions, lots))
        gaps = np.diff(self.positions[order]) / self.interval
        gaps[(gaps > reach) | (np.diff(lots[order]) != 0)] = reach
        return order, np.append(0, np.cumsum(gaps))

    @property
    def usual_mass(self) -> float | None:
        return (
            float(np.nanmean(self.masses))
            if self.masses is not None and np.isfinite(self.masses).any()
            else None
        )

    @property
    def late(self) -> int:
        """How many increments are not a whole number of intervals after the one before."""
        gaps = np.diff(self.positions) / self.interval
        return int((np.abs(gaps - np.rint(gaps)) > _PUNCTUAL).sum())


@dataclass(frozen=True, eq=False)
class Chronovariogram:
    """Entry j is lag j, and entry 0 the nugget. `gamma` is NaN where there are no pairs.

    With no `pairs` it is a table that was typed in. Spikes and rough spells make an estimate less
    sure than its pairs suggest, as if they were `roughness` times fewer.
    """

    interval: float
    gamma: Floats
    pairs: Ints | None = None
    basis: Basis = BY_TIME
    roughness: float = 1.0
    is_nugget_measured: bool = False

    @property
    def known_lags(self) -> Ints:
        return np.flatnonzero(np.isfinite(self.gamma[1:])) + 1

    @property
    def lengths(self) -> Floats:
        return self.interval * np.arange(len(self.gamma))

    def filled(self) -> Floats:
        """With straight lines across the lags that have no pairs."""
        lags, known = np.arange(len(self.gamma)), np.isfinite(self.gamma)
        return np.interp(lags, lags[known], self.gamma[known])


def needs_weighting(masses: Floats | None, basis: Basis) -> bool:
    """Lags in tonnes give each increment its weight already."""
    known = np.empty(0) if masses is None or basis.is_tonnes else masses[np.isfinite(masses)]
    return bool(len(known) and np.abs(known / known.mean() - 1).max() > _MASS_TOLERANCE)


def basic_interval(positions: Floats) -> float:
    """The commonest step between increments, to the second, or else the median one."""
    steps = np.round(np.diff(np.sort(positions)) * 60)
    values, counts = np.unique(steps[steps > 0], return_counts=True)
    if not len(values):
        raise InputError(
            tr("All increments have the same time."),
            Remedy(tr("Choose another time column"), "TIME_FIELD"),
            Remedy(tr("Choose the unit of the times"), "TIME_UNIT"),
        )
    if counts.max() >= 0.4 * counts.sum():
        return float(values[counts.argmax()] / 60)
    return round_significant(float(np.median(steps[steps > 0])) / 60, 2)


def usual_lags(series: Series, lot_size: float = 0) -> int:
    """Half the series at most. Two days, or a lot, is enough to show a shift's or a day's cycle."""
    lots = np.zeros(len(series)) if series.lots is None else series.lots
    span = (
        max((np.ptp(series.positions[lots == lot]) for lot in np.unique(lots)), default=0)
        / series.interval
    )
    in_two_days = np.nan_to_num(2880 / series.basis.minutes(np.array(series.interval)))
    wanted = max(np.clip(in_two_days, 72, 1440), np.ceil(lot_size / series.interval))
    return int(max(min(round(span) // 2, wanted), 1))


def paired_by_time(series: Series, form: int, n_lags: int) -> Chronovariogram:
    """Every pair counts at the lag nearest to its difference in time. The nugget is left NaN.

    Sums over pairs are correlations of the series laid out in time, so the FFT gives all lags.
    """
    if len(series) < FEWEST_INCREMENTS:
        raise InputError(
            tr(
                "{count} {count:increment is|increments are} too few for a variogram. It needs at "
                "least {least}, and 60 or more to be reliable.",
                count=len(series),
                least=FEWEST_INCREMENTS,
            )
        )
    if not np.ptp(series.grades):
        raise InputError(
            tr(
                "The series is constant ({grade:g}), so it has no variogram. Check the column, "
                "and the analyser.",
                grade=series.grades[0],
            )
        )
    order, steps = series.steps(n_lags + 2)
    if steps[-1] > MOST_SLOTS:
        raise InputError(
            tr(
                "The interval of {interval} is far shorter than the steps between increments.",
                interval=series.basis.say(series.interval),
            ),
            _other_interval(series.basis),
        )
    # Irregular times are laid out on a finer scale, and the fine lags pooled.
    is_regular = np.abs(steps - np.rint(steps)).max() < 0.2
    fine = 1 if is_regular else int(np.clip(2_000_000 // (steps[-1] + 1), 1, 21) - 1) // 2 * 2 + 1
    slots, values = np.rint(steps * fine).astype(np.intp), series.heterogeneities(form)[order]
    size = next_fast_len(int(slots[-1] + (n_lags + 2) * fine), real=True)
    count, total, squares = (rfft(np.bincount(slots, w), size) for w in (None, values, values**2))
    spectra = np.abs(count) ** 2, (squares * count.conj()).real - np.abs(total) ** 2
    wanted = slice(fine // 2 + 1, fine // 2 + 1 + n_lags * fine)
    pairs, halves = (irfft(s, size)[wanted].reshape(n_lags, fine).sum(axis=1) for s in spectra)
    pairs = np.rint(pairs).astype(np.int64)
    if (pairs > 0).sum() < min(2, n_lags):
        raise InputError(
            tr(
                "Too few pairs of increments are a multiple of {interval} apart.",
                interval=series.basis.say(series.interval),
            ),
            _other_interval(series.basis),
            Remedy(tr("Check the time column"), "TIME_FIELD"),
        )
    gamma = np.maximum(halves, 0) / np.where(pairs > 0, pairs, np.nan)
    last = np.flatnonzero(pairs)[-1] + 1
    return Chronovariogram(
        series.interval,
        np.append(np.nan, gamma[:last]),
        np.append(0, pairs[:last]),
        series.basis,
    )


def _other_interval(basis: Basis) -> Remedy:
    if basis.is_tonnes:
        return Remedy(tr("Give the usual tonnes between increments"), "INTERVAL_TONNES")
    return Remedy(tr("Give the usual minutes between increments"), "INTERVAL")


def roughness(series: Series, form: int) -> float:
    """How much more the squared steps of the series vary, from spell to spell, than those of a
    steady normal process would. At least 1.
    """
    order, places = series.steps(3)
    values = series.heterogeneities(form)[order]
    steps = np.diff(values)[np.diff(places) < 2]
    # A short campaign often misses the spikes of a skewed grade, but still shows its skew. For a
    # lognormal, the variance of a square grows about so.
    from_skew = 1 + float(skew(values)) ** 2
    if len(steps) < _FEWEST_STEPS or not steps.any():
        return from_skew
    width = int(np.sqrt(len(steps)))
    spells = steps[: len(steps) // width * width].reshape(-1, width)
    observed = width * np.var((spells**2).mean(axis=1), ddof=1)
    # For normal steps, the covariance of the squares is twice the square of the covariance.
    near = range(1, min(width // 2, 20) + 1)
    covariances = np.array([np.mean(steps[:-lag] * steps[lag:]) for lag in near])
    expected = 2 * (np.mean(steps**2) ** 2 + 2 * np.sum(covariances**2))
    return float(max(observed / expected, from_skew))


def extrapolated_nugget(lags: Ints, gammas: Floats, count: int) -> Floats:
    """A straight line through the first `count` lags, taken back to zero, for one row of `gammas`
    or for several. It may be negative.
    """
    first = lags[:count]
    return np.polyfit(first, gammas[..., :count].T, min(len(first) - 1, 1))[-1]


def repeated_times(series: Series) -> tuple[Floats, Floats]:
    """The grades of increments that share their time with the next, and of those next ones."""
    same = np.diff(series.positions) < _PUNCTUAL * series.interval
    return series.grades[:-1][same], series.grades[1:][same]
