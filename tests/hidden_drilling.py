"""Drill a hidden deposit, cut and assay its core, and check the holes by nearest neighbour."""

from __future__ import annotations

import copy
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from hidden_bodies import Sheet, quasi_random, turned
from scipy.spatial import ConvexHull, cKDTree

FOOT = 0.3048
APART = 10_000.0  # Hole number times this, plus depth, orders all the core on one line.


@dataclass(frozen=True)
class Case:
    """Tables for `read_drillholes`, and the truth. `content` is tonnes times grade.

    For an open body, `is_ore` and `wireframe` give all of it, but `tonnes` and `content` only
    what is `in_drilled_ground`. Points are in the unit of the collars.
    """

    tables: dict
    ore: dict
    density: float
    tonnes: float
    content: float
    is_ore: Callable
    in_drilled_ground: Callable
    wireframe: Callable = lambda: None
    filled: Callable = lambda: None  # Points in the ore, with their tonnes and grades.
    with_holes: Callable = lambda planned: None  # The same deposit, with these holes too.


def hull_of(points):
    """A test of whether rows of coordinates lie in the convex hull of these."""
    centre = points.mean(axis=0)
    planes = ConvexHull(points - centre).equations

    def inside(p):
        p = np.asarray(p, dtype=float)[:, : len(centre)] - centre
        chunks = np.array_split(p, len(p) // 2000 + 1)
        return np.concatenate(
            [(c @ planes[:, :-1].T + planes[:, -1]).max(axis=1) <= 1e-6 for c in chunks]
        )

    return inside


def stations(lengths, step):
    """Hole numbers and depths, every `step` from each collar and at each end."""
    counts = np.ceil(lengths / step).astype(int) + 1
    hole = np.repeat(np.arange(len(lengths)), counts)
    index = np.arange(len(hole)) - (np.cumsum(counts) - counts)[hole]
    return hole, np.minimum(index * step, lengths[hole])


def heading(azimuth, dip):
    a, d = np.radians(azimuth), np.radians(dip)
    return np.column_stack([np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), np.sin(d)])


def targets_of(plan, rng, count, open_ended, richest):
    low, high = -np.array(plan.half, float), np.array(plan.half, float)
    if open_ended:
        high *= [rng.uniform(0.25, 0.5), rng.choice([1, 0.5])]
    regular = count if richest is None else 0.62 * count
    step = np.sqrt(np.prod(high - low) / regular) * plan.stretch ** np.array([0.5, -0.5])
    shape = np.round((high - low) / step).astype(int)
    step = (high - low) / shape
    nodes = np.indices(shape).reshape(2, -1).T + 0.5
    if richest is not None:
        infill = np.indices(2 * shape - 1).reshape(2, -1).T
        infill = infill[(infill % 2).any(axis=1)] / 2 + 0.5
        centre = ((richest - plan.centre) @ plan.axes.T)[:2]
        order = np.argsort(np.linalg.norm(low + infill * step - centre, axis=1))
        nodes = np.vstack([nodes, infill[order[: int(count - regular)]]])
    nodes += rng.uniform(-0.25, 0.25, 2) + rng.normal(0, 0.06, nodes.shape)
    return plan.centre + (low + nodes * step) @ plan.axes[:2]


def holes_to(deposit, targets, rng):
    """The collars, directions and lengths of straight holes through the targets."""
    plan, count = deposit.plan, len(targets)
    if plan.draped:
        targets = targets + deposit.ground(targets)[:, None] * [0, 0, 1]
    if plan.collars:
        collars = plan.collars(targets)
        collars[:, 2] = deposit.ground(collars)
        reach = np.linalg.norm(targets - collars, axis=1)
        along = (targets - collars) / reach[:, None]
    else:
        wander = rng.normal(0, 1.5, (2, count)) * (plan.dip < 90)
        along = heading(270 + wander[0], wander[1] - plan.dip)
        collars = targets
        for _ in range(12):
            reach = (targets[:, 2] - deposit.ground(collars)) / along[:, 2]
            collars = targets - reach[:, None] * along
    return collars, along, np.round(reach + plan.beyond * rng.uniform(1, 1.2, count))


def core_of(deposit, collars, along, lengths):
    """Runs of one rock: hole, top, bottom and part, with contacts to the centimetre."""

    def part_at(hole, depth):
        if deposit.background is None:
            return np.full(len(hole), -1)
        return deposit.part_at(collars[hole] + depth[:, None] * along[hole])

    hole, depth = stations(lengths, 0.5)
    part = part_at(hole, depth)
    change = np.flatnonzero((np.diff(part) != 0) & (np.diff(hole) == 0))
    above, below = depth[change], depth[change + 1]
    for _ in range(7):
        middle = (above + below) / 2
        same = part_at(hole[change], middle) == part[change]
        above, below = np.where(same, middle, above), np.where(same, below, middle)
    first = np.r_[np.flatnonzero(depth == 0), change + 1]
    top = np.r_[np.zeros(len(lengths)), np.round((above + below) / 2, 2)]
    order = np.argsort(first)
    hole, top, part = hole[first[order]], top[order], part[first[order]]
    bottom = np.where(np.diff(hole, append=-1) == 0, np.roll(top, -1), lengths[hole])
    return [column[bottom > top] for column in (hole, top, bottom, part)]


def assays_of(deposit, collars, along, runs, rng, selective):
    hole, top, bottom, part = runs
    pieces = np.maximum(np.round((bottom - top) / deposit.sample), 1).astype(int)
    run = np.repeat(np.arange(len(hole)), pieces)
    index = np.arange(len(run)) - (np.cumsum(pieces) - pieces)[run]
    start = np.round(top[run] + index * deposit.sample, 2)
    end = np.where(index == pieces[run] - 1, bottom[run], np.round(start + deposit.sample, 2))
    hole, part, middle = hole[run], part[run], (start + end) / 2
    p = collars[hole] + middle[:, None] * along[hole]
    if deposit.background is None:
        grade = deposit.grade(p)
        visible = grade >= 0.7 * deposit.cutoff
    else:
        grade, visible = deposit.background(p), deposit.in_body(part)
        grade[visible] = deposit.grade(p[visible])
    keep = rng.uniform(size=len(p)) > 0.01  # Lost core.
    if deposit.picks:
        keep &= part >= 0
    elif selective:
        line = hole * APART + middle
        keep &= cKDTree(line[visible, None]).query(line[:, None])[0] <= 3.2 + deposit.sample / 2
    grade *= rng.lognormal(-(deposit.noise**2) / 2, deposit.noise, len(p))
    return hole[keep], start[keep], end[keep], np.maximum(np.round(grade[keep], 3), 0.001)


def drill(deposit, rng, selective, clustered, open_ended, scale, planned=None):
    again = copy.deepcopy(rng)
    turn = turned(rng.uniform(0, 360))
    origin = np.round(rng.uniform([3e5, 6.5e6, 600], [7e5, 8e6, 1400]))
    points, volume, grade = deposit.fill()
    richest = points[np.argsort(volume * grade)[-len(points) // 10 :]]
    richest = richest[np.argmin(np.linalg.norm(richest - np.median(richest, axis=0), axis=1))]
    count = deposit.plan.holes * scale
    targets = targets_of(deposit.plan, rng, count, open_ended, richest if clustered else None)
    collars, along, lengths = holes_to(deposit, targets, rng)
    runs = core_of(deposit, collars, along, lengths)
    hole, *columns = assays_of(deposit, collars, along, runs, rng, selective)
    if planned:
        starts = (np.column_stack([planned[axis] for axis in "xyz"]) - origin) @ turn.T
        ways, depths = heading(planned["azimuth"], planned["dip"]) @ turn.T, planned["length"]
        new = core_of(deposit, starts, ways, depths)
        more = assays_of(deposit, starts, ways, new, rng, selective)
        runs, (hole, *columns) = (
            [np.append(old[0], own[0] + len(collars)), *map(np.append, old[1:], own[1:])]
            for old, own in ((runs, new), ((hole, *columns), more))
        )
        collars, along = np.vstack([collars, starts]), np.vstack([along, ways])
        lengths = np.append(lengths, depths)

    def world(p):
        return p @ turn + origin

    def local(p):
        return (np.atleast_2d(np.asarray(p, dtype=float)) - origin) @ turn.T

    names = np.array([f"DH{number + 1:04d}" for number in range(len(collars))])
    east, north, up = (along @ turn).T
    azimuth = np.where(up > -1 + 1e-9, np.round(np.degrees(np.arctan2(east, north)), 3) % 360, 0)
    tables = {
        "collars": {
            "hole": names,
            **dict(zip("xyz", world(collars).round(2).T)),
            "length": lengths,
        },
        "surveys": {
            "hole": np.repeat(names, 2),
            "depth": np.column_stack([0 * lengths, lengths]).ravel(),
            "azimuth": np.repeat(azimuth, 2),
            "dip": np.repeat(np.degrees(np.arcsin(up.clip(-1, 1))).round(3), 2),
        },
        "assays": dict(zip(("hole", "from", "to", deposit.field), (names[hole], *columns))),
    }
    ore = {"field": deposit.field, "cutoff": deposit.cutoff}
    if deposit.cutoff is None:
        ore = {"field": deposit.field, "ore_codes": [deposit.code]}
        rocks = [deposit.code if part.rock == "ORE" else part.rock for part in deposit.parts]
        hole, top, bottom, part = (c[(runs[3] >= 0) | (not deposit.picks)] for c in runs)
        rock = np.array(rocks + ["SCHIST"])[part]
        tables["logs"] = {"hole": names[hole], "from": top, "to": bottom, "rock": rock}
    ends = np.vstack([collars, collars + lengths[:, None] * along])
    low, high = world(ends).min(axis=0) - 150, world(ends).max(axis=0) + 150
    x, y = (c.ravel() for c in np.meshgrid(*np.linspace(low[:2], high[:2], 100).round().T))
    z = deposit.ground(local(np.column_stack([x, y, 0 * x]))) + origin[2]
    tables["topography"] = {"x": x, "y": y, "z": z.round(2)}
    hull = hull_of(ends)

    def in_drilled_ground(p):
        p = local(p)
        return hull(p) & (p[:, 2] <= deposit.ground(p))

    def wireframe():
        body = [part for part in deposit.parts if part.rock == "ORE"]
        if len(body) > 1 or not isinstance(body[0], Sheet):
            return None
        vertices, triangles = body[0].mesh()
        return world(vertices), triangles

    tonnes = deposit.density * volume * (hull(points) if open_ended else 1)
    return Case(
        tables,
        ore,
        deposit.density,
        float(tonnes.sum()),
        float(tonnes @ grade),
        lambda p: deposit.is_ore(local(p)),
        in_drilled_ground,
        wireframe,
        lambda: (world(points), tonnes, grade),
        lambda more: drill(
            deposit, copy.deepcopy(again), selective, clustered, open_ended, scale, more
        ),
    )


def nearest_neighbour(case, power=16):
    """Tonnes and content in the drilled ground, each point taking the nearest core.

    It reads only the tables, of straight holes. Core with no assay, or no pick, is barren.
    """
    names, *xyz, lengths = case.tables["collars"].values()
    surveys, collars = case.tables["surveys"], np.column_stack(xyz)
    first = np.unique(surveys["hole"], return_index=True)[1]
    along = heading(surveys["azimuth"][first], surveys["dip"][first])
    owner, depth = stations(lengths, 4.0)
    trace = collars[owner] + depth[:, None] * along[owner]
    tree = cKDTree(trace, balanced_tree=False, compact_nodes=True)

    def read(table, hole, depth, missing):
        name, top, bottom, value = case.tables[table].values()
        start, line = np.searchsorted(names, name) * APART, hole * APART + depth
        row = np.searchsorted(start + top, line, side="right") - 1
        return np.where((row >= 0) & (line <= (start + bottom)[row]), value[row], missing)

    def ore_and_grade(hole, depth):
        grade = read("assays", hole, depth, np.nan)
        if "cutoff" in case.ore:
            return grade >= case.ore["cutoff"], grade
        return np.isin(read("logs", hole, depth, ""), case.ore["ore_codes"]), grade

    # Integrate only in a box around the ore, padded by the reach of the holes that meet it.
    hole, depth = stations(lengths, 1.0)
    met = (collars[hole] + depth[:, None] * along[hole])[ore_and_grade(hole, depth)[0]]
    scouts = trace.min(axis=0) + quasi_random(14) * np.ptp(trace, axis=0)
    scouts = scouts[case.in_drilled_ground(scouts)]
    near = cKDTree(met).query(scouts)[0] < tree.query(scouts)[0] + 5
    centre = met.mean(axis=0)
    axes = np.linalg.eigh(np.cov(met.T))[1].T
    reach = (np.vstack([met, scouts[near]]) - centre) @ axes.T
    low, size = reach.min(axis=0) - 10, np.ptp(reach, axis=0) + 20
    p = centre + (low + quasi_random(power) * size) @ axes
    p = p[case.in_drilled_ground(p)]
    hole = owner[tree.query(p)[1]]
    depth = np.clip(((p - collars[hole]) * along[hole]).sum(axis=1), 0, lengths[hole] - 1e-3)
    ore, grade = ore_and_grade(hole, depth)
    unit = FOOT if "x (ft)" in case.tables["collars"] else 1
    tonnes = ore.sum() * case.density * np.prod(size * unit) / 2**power
    return float(tonnes), float(tonnes * np.nanmean(grade[ore]))
