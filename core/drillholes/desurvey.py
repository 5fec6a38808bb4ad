"""Minimum-curvature desurvey: between two stations a hole follows a circular arc."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats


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
class HolePath:
    """Stations in order of depth. Above the first and below the last, the hole runs straight."""

    collar: Floats
    depths: Floats
    heading: Floats

    def at(self, depths: Floats) -> Floats:
        stations, heading = self.depths, self.heading
        if stations[0] > 0:
            stations, heading = np.append(0, stations), np.vstack([heading[:1], heading])
        stations = np.append(stations, max(stations[-1], depths.max(initial=0)) + 1)
        heading = np.vstack([heading, heading[-1:]])
        lengths, angles = np.diff(stations), doglegs(heading)
        whole = _along_arc(heading[:-1], heading[1:], angles, np.ones(len(lengths)))
        starts = np.vstack([np.zeros(3), np.cumsum(whole * lengths[:, None], axis=0)])
        leg = np.searchsorted(stations, depths, side="right") - 1
        share = (depths - stations[leg]) / lengths[leg]
        part = _along_arc(heading[leg], heading[leg + 1], angles[leg], share)
        return self.collar + starts[leg] + part * lengths[leg, None]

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
