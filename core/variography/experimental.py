"""Experimental variograms, from every pair of samples, in bounded memory."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import Samples, spatial_order
from ..errors import InputError
from ..geometry.ellipsoid import direction
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..notation import format_number, parse_number, split_list
from ..parallel import map_chunks
from ..remarks import Remedy

# So many samples are paired with so many others at once.
_TILE, _PARTNERS = 64, 1024
_DIRECTIONS_AT_ONCE = 6
# Pairs on a grid sit exactly on the edge of a class or a cone, and belong inside it.
_EDGE = 1e-9


@dataclass(frozen=True)
class Direction:
    """With no azimuth, every direction: of all pairs, or of those within one hole."""

    azimuth: float | None = None
    dip: float = 0.0
    downhole: bool = False

    def __str__(self) -> str:
        if self.azimuth is None:
            return "downhole" if self.downhole else "omni"
        azimuth = format_number(self.azimuth)
        return f"{azimuth}/{format_number(self.dip)}" if self.dip else azimuth

    @property
    def vector(self) -> Floats:
        return direction(self.azimuth or 0, self.dip)


OMNI, DOWNHOLE = Direction(), Direction(downhole=True)


@dataclass(frozen=True)
class Pairing:
    """A level direction takes pairs within `tolerance` degrees in plan and `vertical_tolerance`
    in dip, as gstat does. A dipping one takes a cone of `tolerance`.
    """

    tolerance: float = 22.5
    vertical_tolerance: float = 22.5
    is_relative: bool = False  # the pairwise-relative estimator


@dataclass(frozen=True, eq=False)
class Experimental:
    """The lag classes that have pairs. `distance` is the mean of each."""

    direction: Direction
    distance: Floats
    pairs: Ints
    gamma: Floats


def parse_directions(text: str) -> list[Direction]:
    directions = []
    for item in split_list(text):
        named = {"omni": OMNI, "downhole": DOWNHOLE}.get(item.lower())
        angles = [] if named else [parse_number(part, "DIRECTIONS") for part in item.split("/")]
        if len(angles) > 2 or any(abs(angle) > most for angle, most in zip(angles, (360, 90))):
            raise InputError(
                tr(
                    "DIRECTIONS: “{text}” must be omni, downhole, an azimuth or azimuth/dip.",
                    text=item,
                )
            )
        directions.append(named or Direction(angles[0], sum(angles[1:])))
    return list(dict.fromkeys(directions))


def random_rows(samples: Samples, most: int) -> Ints:
    """The same samples every time, whatever the order of the rows."""
    return np.random.default_rng(0).permutation(spatial_order(samples.xyz))[:most]


def semivariances(first: Floats, second: Floats, is_relative: bool) -> Floats:
    """Twice each pair's contribution. NaN where a relative one is undefined."""
    change = first - second
    if is_relative:
        mean = (first + second) / 2
        change /= np.where(mean > 0, mean, np.nan)
    change *= change
    return change


def experimental_variograms(
    samples: Samples,
    directions: Sequence[Direction],
    lag: float,
    n_lags: int,
    pairing: Pairing = Pairing(),
    monitor: Monitor = UNWATCHED,
) -> list[Experimental]:
    """Classes are (0, lag], (lag, 2 lag] and so on."""
    if DOWNHOLE in directions and samples.holes is None:
        raise InputError(
            tr("A downhole variogram needs the hole names."),
            Remedy(tr("Choose the column of hole names"), "HOLE_FIELD"),
        )
    # In the tree's order, a run of samples is a compact tile that can skip distant ones.
    samples = samples.take(cKDTree(samples.xyz, leafsize=16).indices)
    starts = range(0, len(directions), _DIRECTIONS_AT_ONCE)
    results = []
    for number, start in enumerate(starts):
        group = directions[start : start + _DIRECTIONS_AT_ONCE]
        tally = _Tally(samples, group, lag, n_lags, pairing, monitor)
        parts = map_chunks(tally, len(samples), 4 * _TILE, monitor.share(number, len(starts)))
        # The first and last classes hold the pairs that do not count, and those that are too far.
        totals = np.sum(parts, axis=0).reshape(3, n_lags + 2, -1)[:, 1:-1]
        direction_sets = np.arange(totals.shape[2])
        for bit, each in enumerate(group):
            sums = totals[..., (direction_sets >> bit) & 1 == 1].sum(axis=2)
            pairs, distance, change = sums[:, sums[0] > 0]
            results.append(
                Experimental(each, distance / pairs, pairs.astype(np.int64), change / pairs / 2)
            )
    return results


class _Tally:
    """Sums pairs by lag class and by the set of directions they fall in, all in one count."""

    def __init__(
        self,
        samples: Samples,
        directions: Sequence[Direction],
        lag: float,
        n_lags: int,
        pairing: Pairing,
        monitor: Monitor,
    ) -> None:
        self.samples, self.directions, self.pairing = samples, directions, pairing
        self.lag, self.n_lags, self.monitor = lag, n_lags, monitor
        self.axes = samples.xyz.T[: 3 if samples.is_3d else 2].copy()
        self.slots = (n_lags + 2) << len(directions)

    def __call__(self, chunk: slice) -> Floats:
        totals = np.zeros((3, self.slots))
        for start in range(chunk.start, chunk.stop, _TILE):
            self.monitor.check()
            tile = np.arange(start, min(start + _TILE, chunk.stop))
            # Within a tile every pair is met twice.
            totals += self._sums(tile, tile) / 2
            for partners in self._later_within_reach(tile):
                totals += self._sums(tile, partners)
        return totals

    def _later_within_reach(self, tile: Ints) -> Iterator[Ints]:
        own, later = self.axes[:, tile], self.axes[:, tile[-1] + 1 :]
        outside = later - np.clip(
            later, own.min(axis=1, keepdims=True), own.max(axis=1, keepdims=True)
        )
        is_near = np.einsum("an,an->n", outside, outside) <= (self.lag * (self.n_lags + 1e-6)) ** 2
        if list(self.directions) == [DOWNHOLE]:
            holes = self.samples.hole_codes()
            is_near &= np.isin(holes[tile[-1] + 1 :], holes[tile])
        near = tile[-1] + 1 + np.flatnonzero(is_near)
        return (near[start : start + _PARTNERS] for start in range(0, len(near), _PARTNERS))

    def _sums(self, tile: Ints, partners: Ints) -> Floats:
        apart = [axis[partners] - axis[tile, None] for axis in self.axes]
        plan = np.square(apart[0])
        plan += np.square(apart[1])
        squared = plan + np.square(apart[2]) if self.samples.is_3d else plan
        bits, values = (
            self._directions_of(tile, partners, apart, plan, squared),
            self.samples.values,
        )
        change = semivariances(values[tile, None], values[partners], self.pairing.is_relative)
        if np.count_nonzero(bits) < bits.size / 4:
            # Most pairs lie outside a narrow cone.
            kept = np.flatnonzero(bits > 0)
            bits, squared, change = (each.ravel()[kept] for each in (bits, squared, change))
        distance = np.sqrt(squared)
        steps = distance * (1 / self.lag)
        steps += 1 - _EDGE
        slot = steps.astype(np.intp)
        np.minimum(slot, self.n_lags + 1, out=slot)
        if self.pairing.is_relative:
            slot[np.isnan(change)] = 0
        slot <<= len(self.directions)
        slot += bits
        weights = (None, distance.ravel(), change.ravel())
        return np.array([np.bincount(slot.ravel(), w, self.slots) for w in weights])

    def _directions_of(
        self, tile: Ints, partners: Ints, apart: list[Floats], plan: Floats, squared: Floats
    ) -> Ints:
        """A bit for each direction that the pair falls in."""
        cone, slab = (
            np.cos(np.radians(angle)) ** 2 - _EDGE
            for angle in (self.pairing.tolerance, self.pairing.vertical_tolerance)
        )
        is_level: Flags | None = None
        bits = np.zeros(plan.shape, dtype=np.uint8)
        for bit, each in enumerate(self.directions):
            if each.downhole:
                holes = self.samples.hole_codes()
                inside = holes[tile, None] == holes[partners]
            elif each.azimuth is None:
                inside = np.ones(plan.shape, dtype=bool)
            else:
                terms = [axis * part for axis, part in zip(apart, each.vector) if abs(part) > 1e-15]
                along = sum(terms[1:], terms[0])
                along *= along
                inside = along >= cone * (squared if each.dip else plan)
                if self.samples.is_3d and not each.dip:
                    is_level = plan >= slab * squared if is_level is None else is_level
                    inside &= is_level
            bits += inside.view(np.uint8) * np.uint8(1 << bit)
        return bits
