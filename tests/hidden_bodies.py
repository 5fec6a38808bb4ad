"""Shapes and grades for hidden deposits, in local metres: X down dip, Y along strike, Z up."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.stats import qmc


@cache
def quasi_random(power):
    return qmc.Sobol(3, seed=1).random_base2(power)


def waves(rng, lengths, count=8):
    """A smooth field of mean 0 and variance 1, with about these wavelengths along its axes."""
    k = rng.normal(size=(count, len(lengths)))
    k *= rng.uniform(0.6, 1.6, (count, 1)) / np.linalg.norm(k, axis=1, keepdims=True)
    k *= 2 * np.pi / np.asarray(lengths)
    phases = rng.uniform(0, 2 * np.pi, count)

    def field(p):
        p = p[:, : len(lengths)]
        return np.sqrt(2 / count) * sum(np.cos(p @ a + b) for a, b in zip(k, phases))

    return field


def lognormal(rng, median, sigma, length):
    """Grades with a long structure, and a weaker one six times shorter."""
    long, short = waves(rng, [length] * 3), waves(rng, [length / 6] * 3)
    return lambda p: median * np.exp(sigma * (0.85 * long(p) + 0.53 * short(p)))


def hills(rng, relief, length=900):
    field = waves(rng, [length] * 2, 5)
    return lambda p: relief * field(p)


def frame(dip, turn=0.0):
    """Rows: along strike, down dip and the normal. Angles are in degrees."""
    c, s = np.cos(np.radians(dip)), np.sin(np.radians(dip))
    return np.array([[0, 1, 0], [c, 0, -s], [-s, 0, -c]]) @ turned(turn)


def turned(degrees):
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[c, -s, 0], [s, c, 0], [0, 0, 1]])


class Sheet:
    """A middle surface and a thickness normal to a plane, pinching out at a lobed rim."""

    def __init__(self, rng, centre, axes, radii, thickness, middle=None, rock="ORE", swell=0.2):
        self.centre, self.axes, self.radii = np.array(centre, float), axes, np.array(radii, float)
        self.rock, self.usual, self.swell = rock, thickness, swell
        self.middle = middle or hills(rng, 3, 500)
        self.swelling = waves(rng, [min(radii) * 1.4] * 2, 6)
        self.phases = rng.uniform(0, 2 * np.pi, 3)

    def rim(self, angle):
        lobes = zip((0.06, 0.05, 0.03), (2, 3, 5), self.phases)
        return 1 + sum(size * np.cos(n * angle + phase) for size, n, phase in lobes)

    def thickness(self, uv):
        u, v = (uv[:, :2] / self.radii).T
        taper = np.sqrt(np.clip(1 - (np.hypot(u, v) / self.rim(np.arctan2(v, u))) ** 4, 0, 1))
        return 1.2 * self.usual * taper * np.exp(self.swell * self.swelling(uv))

    def place(self, uv, across):
        """Points at `across` (-0.5 to 0.5) of the thickness from the middle surface."""
        w = self.middle(uv) + across * self.thickness(uv)
        return self.centre + np.column_stack([uv, w]) @ self.axes

    def holds(self, p):
        q = (p - self.centre) @ self.axes.T
        off = np.abs(q[:, 2] - self.middle(q[:, :2]))
        inside = off < 0.6 * self.usual * np.exp(3.5 * self.swell)
        inside[inside] = off[inside] < self.thickness(q[inside]) / 2
        return inside

    def fill(self):
        """Points in the body, and the volume that each stands for."""
        q = quasi_random(15)
        uv = (2 * q[:, :2] - 1) * 1.15 * self.radii
        volume = self.thickness(uv) * np.prod(2.3 * self.radii) / len(q)
        return self.place(uv, q[:, 2] - 0.5)[volume > 0], volume[volume > 0]

    def mesh(self, rings=48, spokes=160):
        angle = np.arange(spokes) * 2 * np.pi / spokes
        rim = np.column_stack([np.cos(angle), np.sin(angle)]) * self.rim(angle)[:, None]
        polar = np.arange(1, 2 * rings) * np.pi / (2 * rings)
        uv = (np.sin(polar)[:, None, None] * rim * self.radii).reshape(-1, 2)
        side = np.repeat(np.sign(rings - np.arange(1, 2 * rings)) / 2, spokes)
        vertices = self.place(np.vstack([uv, np.zeros((2, 2))]), np.r_[side, 0.5, -0.5])
        a = np.arange(len(uv)).reshape(-1, spokes)
        b = np.roll(a, -1, axis=1)
        pole = np.full(spokes, len(uv))
        faces = [(a[:-1], a[1:], b[1:]), (a[:-1], b[1:], b[:-1])]
        faces += [(pole, a[0], b[0]), (pole + 1, b[-1], a[-1])]
        return vertices, np.vstack([np.stack(f, axis=-1).reshape(-1, 3) for f in faces])


class Solid:
    """The ground that passes `test`, a function of coordinates from -1 to 1 in a box."""

    def __init__(self, centre, axes, half, test, rock="ORE", power=16):
        self.centre, self.axes, self.half = np.array(centre, float), axes, np.array(half, float)
        self.test, self.rock, self.power = test, rock, power

    def holds(self, p):
        q = (p - self.centre) @ self.axes.T / self.half
        inside = (np.abs(q) <= 1).all(axis=1)
        inside[inside] = self.test(q[inside])
        return inside

    def fill(self):
        q = 2 * quasi_random(self.power) - 1
        p = self.centre + (q[self.test(q)] * self.half) @ self.axes
        return p, np.full(len(p), np.prod(2 * self.half) / len(q))


def blob(rng, centre, axes, radii):
    lumps = waves(rng, [1.2] * 3, 6)

    def test(q):
        return 1.4 * np.linalg.norm(q, axis=1) < 1 + 0.11 * lumps(q)

    return Solid(centre, axes, 1.4 * np.asarray(radii), test, power=14)


@dataclass(frozen=True)
class Plan:
    """Holes aimed at a grid on a plane, within `half` of its centre, and drilled on `beyond` it."""

    centre: tuple
    axes: np.ndarray
    half: tuple
    beyond: float
    dip: float = 90  # Inclined holes head towards -X, against the body's dip.
    holes: int = 120
    stretch: float = 1  # The spacing along strike, as a multiple of that across it.
    collars: Callable | None = None  # From targets to collars, where holes share a site.
    draped: bool = False  # The plane follows the ground.


@dataclass(frozen=True)
class Deposit:
    """Parts named ORE are the body. With no cut-off, that code is what defines the ore."""

    parts: list
    grade: Callable
    background: Callable | None  # None: the grade fades, and there is no contact.
    ground: Callable
    plan: Plan
    field: str
    cutoff: float | None
    density: float
    sample: float = 1
    noise: float = 0.1
    code: str = "ORE"
    picks: bool = False

    def part_at(self, p):
        """The first part that holds each point, or -1."""
        found = np.full(len(p), -1)
        for number, part in reversed(list(enumerate(self.parts))):
            found[part.holds(p)] = number
        return found

    def in_body(self, part):
        return np.array([each.rock == "ORE" for each in self.parts] + [False])[part]

    def is_ore(self, p):
        ore = self.in_body(self.part_at(p))
        ore[ore] = p[ore, 2] <= self.ground(p[ore])
        if self.cutoff is not None:
            ore[ore] = self.grade(p[ore]) >= self.cutoff
        return ore

    def fill(self):
        """Points in the ore, with their volumes and grades. Overlaps count once."""
        rows = []
        for number, part in enumerate(self.parts):
            if part.rock == "ORE":
                p, volume = part.fill()
                grade = self.grade(p)
                keep = (grade >= (self.cutoff or 0)) & (p[:, 2] <= self.ground(p))
                for earlier in self.parts[:number]:
                    keep &= ~earlier.holds(p)
                rows.append((p[keep], volume[keep], grade[keep]))
        return [np.concatenate(column) for column in zip(*rows)]
