"""Minimum-curvature desurvey: between two stations a hole follows a circular arc."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints


def headings(azimuths: Floats, dips: Floats) -> Floats:
    """Unit vectors, one row a station. A negative dip points down."""
    a, d = np.radians(azimuths), np.radians(dips)
    return np.column_stack([np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), np.sin(d)])


def doglegs(heading: Floats) -> Floats:
    """The angle between consecutive headings, in radians."""
    apart = np.linalg.norm(heading[1:] - heading[:-1], axis=1)
    together = np.linalg.norm(heading[1:] + heading[:-1], axis=1)
    return 2 * np.arctan2(apart, together)


@dataclass(frozen=True, eq=False)
class Legs:
    """One entry an arc, from a station to the next. A hole's last is straight, and has no end."""

    tops: Floats
    lengths: Floats
    starts: Floats
    first: Floats
    last: Floats
    angles: Floats

    @classmethod
    def joined(cls, parts: Sequence[Legs]) -> Legs:
        return cls(*(np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)))

    def at(self, leg: Ints, depths: Floats, deepest: Floats | float) -> Floats:
        """An endless leg is taken to just past the `deepest` point that is wanted."""
        tops, lengths = self.tops[leg], self.lengths[leg]
        lengths = np.where(np.isinf(lengths), deepest + 1 - tops, lengths)
        share = (depths - tops) / lengths
        part = _along_arc(self.first[leg], self.last[leg], self.angles[leg], share)
        return self.starts[leg] + part * lengths[:, None]


@dataclass(frozen=True, eq=False)
class HolePath:
    """Stations in order of depth. Above the first and below the last, the hole runs straight."""

    collar: Floats
    depths: Floats
    heading: Floats

    @cached_property
    def legs(self) -> Legs:
        stations, heading = self.depths, self.heading
        if stations[0] > 0:
            stations, heading = np.append(0, stations), np.vstack([heading[:1], heading])
        following = np.vstack([heading[1:], heading[-1:]])
        lengths, angles = np.diff(stations), np.append(doglegs(heading), 0)
        whole = _along_arc(heading[:-1], heading[1:], angles[:-1], np.ones(len(lengths)))
        starts = np.vstack([np.zeros(3), np.cumsum(whole * lengths[:, None], axis=0)])
        return Legs(
            stations, np.append(lengths, np.inf), self.collar + starts, heading, following, angles
        )

    def at(self, depths: Floats) -> Floats:
        leg = np.searchsorted(self.legs.tops, depths, side="right") - 1
        return self.legs.at(leg, depths, depths.max(initial=0))

    def trace(self, end: float) -> Floats:
        """Points that follow the hole to within a degree of its curve."""
        turned = np.append(0, np.cumsum(np.degrees(doglegs(self.heading))))
        between = np.interp(np.arange(1, turned[-1]), turned, self.depths)
        depths = np.unique(np.concatenate([[0, end], self.depths, between]))
        return self.at(depths[depths <= end])


def _along_arc(first: Floats, last: Floats, angle: Floats, share: Floats) -> Floats:
    """The chord to a `share` of the way along an arc of unit length. Exact for straight
    holes too.
    """

    def sinc(x: Floats) -> Floats:
        return np.sinc(x / np.pi)

    # The chord points along the heading at its own middle.
    middle = share / 2
    from_first = (1 - middle) * sinc((1 - middle) * angle) / sinc(angle)
    from_last = middle * sinc(middle * angle) / sinc(angle)
    heading = first * from_first[:, None] + last * from_last[:, None]
    chord_length = share * sinc(middle * angle)
    return heading * chord_length[:, None]
