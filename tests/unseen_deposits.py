"""Kinds held back from the modeller's design. Do not read these until that design is fixed."""

import numpy as np
from hidden_bodies import Deposit, Plan, Sheet, Solid, frame, hills, lognormal, waves


def faulted(rng):
    """A lens cut in two by a steep cross fault, one side thrown down."""
    axes, centre = frame(rng.uniform(20, 40)), (0, 0, -190)
    radii = rng.uniform(0.9, 1.1, 2) * [280, 160]
    throw, at, skew = rng.uniform([28, -70, -0.4], [45, 20, 0.4])
    warp = hills(rng, 3, 500)

    def middle(uv):
        return warp(uv) + throw * ((uv[:, 0] > at + skew * uv[:, 1]) - 0.5)

    sheet = Sheet(rng, centre, axes, radii, 10, middle)
    half = np.r_[1.15 * radii, 55]
    body = Solid(centre, axes, half, lambda q: sheet.holds(centre + (q * half) @ axes), power=17)
    plan = Plan(centre, axes, 1.3 * radii, 75, dip=70)
    grades = lognormal(rng, 2.2, 0.35, 250), lognormal(rng, 0.05, 0.6, 100)
    return Deposit([body], *grades, hills(rng, 4), plan, "Cu_pct", 0.6, 2.9, noise=0.15)


def channel(rng):
    """A meandering palaeochannel with a flat top, drilled on fences."""
    phase, bends, swing = rng.uniform([0, 4, 0.3], [2 * np.pi, 6, 0.42])
    width = waves(rng, [0.9])

    def test(q):
        across = (q[:, 1] - swing * np.sin(bends * q[:, 0] + phase)) / (0.4 + 0.04 * width(q))
        return (q[:, 2] + 1) / 2 < (1 - across**2) * np.sqrt(1 - q[:, 0] ** 6)

    body = Solid((0, 0, -48), frame(0), (700, 220, 6), test)
    plan = Plan((0, 0, -48), frame(0), (840, 260), 25, holes=150, stretch=2.8)
    grades = lognormal(rng, 600, 0.45, 400), lognormal(rng, 18, 0.6, 150)
    return Deposit([body], *grades, hills(rng, 2), plan, "U3O8_ppm", 150.0, 1.9, noise=0.2)


def pipe(rng):
    """A steep breccia pipe, mineralised around a barren core, drilled in fans from a few sites."""
    lumps, axes, centre = waves(rng, [1.5, 1.5, 1.2]), frame(rng.uniform(0, 12)), (0, 0, -200)

    def test(q):
        radius = 1.3 * np.hypot(q[:, 0], q[:, 1]) + 0.07 * lumps(q)
        return (radius > 0.42) & (radius < (1 - q[:, 2] ** 6) ** 0.25)

    def collars(targets):
        x = np.where(targets[:, 2] > -200, 190.0, 330.0)
        return np.column_stack([x, np.round(targets[:, 1] / 60) * 60, 0 * x])

    body = Solid(centre, axes, rng.uniform(0.9, 1.1, 3) * [105, 80, 125], test)
    plan = Plan((0, 0, -215), frame(90), (135, 215), 150, holes=100, collars=collars)
    grades = lognormal(rng, 1.5, 0.4, 160), lognormal(rng, 0.08, 0.5, 90)
    return Deposit([body], *grades, hills(rng, 4), plan, "Cu_pct", 0.5, 2.75, 2, 0.2)


def crossing(rng):
    """Two veins of different strike and dip that cross each other."""
    dip, centre, radii = rng.uniform(62, 74), (0, 0, -215), rng.uniform(0.9, 1.1, 2) * [230, 125]
    other = frame(dip - rng.uniform(8, 16), rng.choice([-1, 1]) * rng.uniform(18, 28))
    bodies = [
        Sheet(rng, centre, frame(dip), radii, 5, swell=0.25),
        Sheet(rng, centre, other, 0.75 * radii, 3.5, swell=0.25),
    ]
    plan = Plan(centre, frame(dip), 1.35 * radii, 125, dip=55, holes=140)
    grades = lognormal(rng, 260, 0.55, 190), lognormal(rng, 3, 0.8, 80)
    return Deposit(bodies, *grades, hills(rng, 4), plan, "Ag_gpt", 60.0, 2.8, noise=0.3)


KINDS = {f"unseen_{n}": kind for n, kind in enumerate((faulted, channel, pipe, crossing), 1)}
