"""Drilled deposits whose tonnes and metal are known, to judge an orebody model by."""

import zlib

import numpy as np
from deposits import shared
from hidden_bodies import Deposit, Plan, Sheet, Solid, blob, frame, hills, lognormal, waves
from hidden_drilling import FOOT, Case, drill, heading, hull_of, nearest_neighbour, stations
from unseen_deposits import KINDS as UNSEEN_KINDS

__all__ = ["SEEN", "UNSEEN", "Case", "drilled", "mclaughlin", "nearest_neighbour", "walker_lake"]
FLAT = frame(0)


def lens(rng):
    axes, centre, radii = frame(rng.uniform(25, 50)), (0, 0, -190), rng.uniform(0.9, 1.1, 2)
    radii *= [260, 160]
    body = Sheet(rng, centre, axes, radii, 14)
    plan = Plan(centre, axes, 1.3 * radii, 55, dip=65)
    grades = lognormal(rng, 7, 0.33, 260), lognormal(rng, 0.12, 0.7, 120)
    return Deposit([body], *grades, hills(rng, 4), plan, "Zn_pct", 2.0, 3.3, noise=0.18)


def vein(rng):
    axes, centre, radii = frame(rng.uniform(70, 86)), (0, 0, -210), rng.uniform(0.9, 1.1, 2)
    radii *= [240, 130]
    body = Sheet(rng, centre, axes, radii, 3, swell=0.3)
    plan = Plan(centre, axes, 1.3 * radii, 55, dip=52, holes=140)
    grades = lognormal(rng, 6.5, 0.7, 170), lognormal(rng, 0.03, 0.8, 80)
    return Deposit([body], *grades, hills(rng, 4), plan, "Au_gpt", 1.0, 2.7, noise=0.4)


def laterite(rng):
    ground, cover = hills(rng, 14, 800), waves(rng, [300, 300])
    radii = rng.uniform(0.9, 1.1, 2) * [420, 300]

    def depth(uv):
        return 12 + 0.8 * cover(uv) - ground(uv[:, ::-1])

    body = Sheet(rng, (0, 0, 0), FLAT, radii, 6, depth, swell=0.25)
    # Every hole goes about as far below the ground, wherever on the hills it starts.
    plan = Plan((0, 0, 0), FLAT, 1.3 * radii, 38, holes=140, draped=True)
    grades = lognormal(rng, 1.6, 0.17, 350), lognormal(rng, 0.3, 0.25, 150)
    return Deposit([body], *grades, ground, plan, "Ni_pct", 0.9, 1.6, noise=0.08)


def porphyry(rng):
    axes, centre = frame(rng.uniform(0, 15)), np.array([0, 0, -220])
    radii, texture = rng.uniform(0.9, 1.1, 3) * [260, 190, 150], lognormal(rng, 1, 0.2, 260)

    def grade(p):
        fading = np.exp(-1.15 * np.square((p - centre) @ axes.T / radii).sum(axis=1))
        return (0.02 + 0.9 * fading) * texture(p)

    body = Solid(centre, axes, 1.45 * radii, lambda q: np.linalg.norm(q, axis=1) < 1, power=17)
    plan = Plan(centre, FLAT, 1.4 * radii[:2], 200, holes=100)
    return Deposit([body], grade, None, hills(rng, 6), plan, "Cu_pct", 0.3, 2.65, 2, 0.15)


def pods(rng):
    sites = np.array([(x, y, -120.0) for x in (-85, 85) for y in (-170, 0, 170)])
    sites += rng.uniform(-1, 1, sites.shape) * [18, 18, 45]
    bodies = [
        blob(rng, site, frame(*rng.uniform(0, [35, 360])), rng.uniform([55, 42, 16], [75, 60, 30]))
        for site in sites
    ]
    plan = Plan((0, 0, -120), FLAT, (290, 205), 105, holes=144)
    grades = lognormal(rng, 6, 0.35, 200), lognormal(rng, 0.1, 0.7, 100)
    return Deposit(bodies, *grades, hills(rng, 4), plan, "Zn_pct", 2.0, 3.2, 2, 0.18)


def stacked(rng):
    axes, centre = frame(rng.uniform(15, 40)), np.array([0, 0, -170])
    radii, middle = rng.uniform(0.9, 1.1, 2) * [250, 160], hills(rng, 4, 500)
    below = centre + [rng.uniform(-35, 35), rng.uniform(-20, 20), 18] @ axes
    bodies = [
        Sheet(rng, centre, axes, radii, 9, middle, swell=0.15),
        Sheet(rng, below, axes, 0.85 * radii, 6, None, swell=0.15),
    ]
    shift = ((below - centre) @ axes.T)[:2]
    bodies[1].middle = lambda uv: middle(uv + shift)
    plan = Plan(centre, axes, 1.3 * radii, 70, dip=70)
    grades = lognormal(rng, 6, 0.33, 240), lognormal(rng, 0.15, 0.6, 120)
    return Deposit(bodies, *grades, hills(rng, 4), plan, "Zn_pct", 2.0, 3.2, noise=0.18)


def folded(rng):
    centre, radii = (0, 0, -170), rng.uniform(0.9, 1.1, 2) * [380, 300]
    height, length, plunge, phase = rng.uniform([45, 380, -0.08, 0], [65, 480, 0.08, 2 * np.pi])

    def middle(uv):
        return height * np.sin(2 * np.pi * uv[:, 1] / length + phase) + plunge * uv[:, 0]

    body = Sheet(rng, centre, FLAT, radii, 24, middle, swell=0.15)
    plan = Plan(centre, FLAT, 1.3 * radii, 125, holes=140, stretch=1.7)
    grades = lognormal(rng, 42, 0.1, 350), lognormal(rng, 7, 0.35, 150)
    return Deposit([body], *grades, hills(rng, 6), plan, "Fe_pct", None, 3.5, 2, 0.04, "BIF")


def coal(rng):
    axes, radii = frame(rng.uniform(1, 4)), rng.uniform(0.9, 1.1, 2) * [1200, 850]
    middle = hills(rng, 4, 1800)
    seams = [
        Sheet(rng, (0, 0, z), axes, size * radii, thickness, middle, rock)
        for z, size, thickness, rock in [
            (-165, 1, 2.8, "ORE"),
            (-143, 1.15, 1.1, "SEAM_A"),
            (-181, 0.9, 1.5, "SEAM_C"),
        ]
    ]
    plan = Plan((0, 0, -165), axes, 1.3 * radii, 45)
    grades = lognormal(rng, 16, 0.22, 1200), lognormal(rng, 29, 0.2, 1200)
    ground = hills(rng, 7, 2500)
    return Deposit(seams, *grades, ground, plan, "Ash_pct", None, 1.45, 1, 0.08, "SEAM_B", True)


KINDS = {k.__name__: k for k in (lens, vein, laterite, porphyry, pods, stacked, folded, coal)}
SEEN, UNSEEN = tuple(KINDS), tuple(UNSEEN_KINDS)


def drilled(kind, seed=0, selective=False, clustered=False, open_ended=False, scale=1):
    """One deposit for each kind and seed, however drilled. `scale` tightens the grid."""
    rng = np.random.default_rng([seed, zlib.crc32(kind.encode())])
    deposit = {**KINDS, **UNSEEN_KINDS}[kind](rng)
    return drill(deposit, rng, selective, clustered, open_ended, scale)


def vertical_holes(collars, lengths, hole, top, bottom, field, grade, unit=""):
    names = np.array([f"DH{number + 1:05d}" for number in range(len(collars))])
    xyz = {axis + unit: column for axis, column in zip("xyz", collars.T)}
    zero = np.zeros(len(names))
    return {
        "collars": {"hole": names, **xyz, "length": lengths},
        "surveys": {"hole": names, "depth": zero, "azimuth": zero, "dip": zero - 90},
        "assays": {"hole": names[hole], "from": top, "to": bottom, field: grade},
    }


def in_blocks(ore, corner, size):
    def is_ore(points):
        cell = np.floor((np.atleast_2d(points) - corner) / size).astype(int)
        inside = ((cell >= 0) & (cell < ore.shape)).all(axis=1)
        inside[inside] = ore[tuple(cell[inside].T)]
        return inside

    return is_ore


def walker_lake(cutoff):
    """V in a slab from Z = 0 to 10. A 10 m block counts by its share of the samples' hull."""
    x, y, v = np.loadtxt(shared("data/walker-lake/samples.dat"), skiprows=8, usecols=(1, 2, 3)).T
    grid = np.loadtxt(shared("data/walker-lake/exhaustive.csv"), delimiter=",", skiprows=1)
    cell = tuple(((grid[:, :2] - 1) // 10).astype(int).T)
    blocks = np.zeros((26, 30))
    np.add.at(blocks, cell, grid[:, 3] / 100)
    ten, density = np.full(len(x), 10.0), 2.7
    collars = np.column_stack([x, y, ten])
    hull = hull_of(np.vstack([collars, collars * [1, 1, 0]]))
    grade = blocks[cell][hull(np.column_stack([grid[:, :2], np.full(len(grid), 5)]))]
    grade = grade[grade >= cutoff]
    return Case(
        vertical_holes(collars, ten, np.arange(len(x)), 0 * ten, ten, "V_ppm", v, " (m)"),
        {"field": "V_ppm", "cutoff": cutoff},
        density,
        10 * density * len(grade),
        float(10 * density * grade.sum()),
        in_blocks(blocks[..., None] >= cutoff, [0.5, 0.5, 0], 10),
        hull,
    )


def mclaughlin(spacing, cutoff, planned=None):
    """Feet and oz/ton, but metric tonnes. Blocks count as whole, since that is what holes see."""
    table = np.loadtxt(shared("data/mclaughlin/blocks.csv"), delimiter=",", skiprows=1)
    size, density, gold = np.array([25.0, 25, 20]), 2.67, table[:, 4]  # 12 cubic feet a short ton.
    corner = table[:, :3].min(axis=0) - size / 2
    cell = ((table[:, :3] - corner) // size).astype(int)
    model = np.full(cell.max(axis=0) + 1, np.nan)
    model[tuple(cell.T)] = gold
    i, j = (np.unique(np.arange(spacing / 2, 25 * n, spacing) // 25) for n in model.shape[:2])
    sites = np.array([(a, b) for a in i for b in j], dtype=int)
    sites = sites[np.isfinite(model[tuple(sites.T)]).any(axis=1)]
    columns = model[tuple(sites.T)][:, ::-1]
    present = np.isfinite(columns)
    first, last = present.argmax(axis=1), model.shape[2] - present[:, ::-1].argmax(axis=1)
    collars = corner + np.column_stack([sites + 0.5, model.shape[2] - first]) * size
    lengths = 20.0 * (last - first)
    hole, level = np.nonzero(present)
    top = 20.0 * (level - first[hole])
    tables = vertical_holes(
        collars, lengths, hole, top, top + 20, "Au_opt", columns[present], " (ft)"
    )
    if planned:
        tables = with_planned(tables, planned, lambda points: grade_at(model, corner, size, points))
    block, ore = density * np.prod(size * FOOT), gold[gold >= cutoff]
    points = (
        table[gold >= cutoff, :3]
        + np.random.default_rng(0).uniform(-0.5, 0.5, (len(ore), 3)) * size
    )
    return Case(
        tables,
        {"field": "Au_opt", "cutoff": cutoff},
        density,
        float(block * len(ore)),
        float(block * ore.sum()),
        in_blocks(model >= cutoff, corner, size),
        in_blocks(np.isfinite(model), corner, size),
        filled=lambda: (points, np.full(len(ore), block), ore),
        with_holes=lambda more: mclaughlin(spacing, cutoff, more),
    )


def grade_at(model, corner, size, points):
    cell = np.floor((points - corner) / size).astype(int)
    inside = ((cell >= 0) & (cell < model.shape)).all(axis=1)
    return np.where(inside, model[tuple((cell * inside[:, None]).T)], np.nan)


def with_planned(tables, planned, grade):
    """Each new hole has an assay for every 20 ft that lies in the model, and ends with the last."""
    hole, top = stations(planned["length"], 20.0)
    collars = np.column_stack([planned[axis] for axis in "xyz"])
    ways = heading(planned["azimuth"], planned["dip"])
    grades = grade(collars[hole] + (top[:, None] + 10) * ways[hole])
    hole, top, grades = (
        each[np.isfinite(grades) & (top % 20 == 0)] for each in (hole, top, grades)
    )
    names, lengths = planned["hole_id"].astype(str), np.zeros(len(collars))
    np.maximum.at(lengths, hole, top + 20)
    met = lengths > 0
    new = {
        "collars": (names[met], *collars[met].T, lengths[met]),
        "surveys": (names[met], 0 * lengths[met], planned["azimuth"][met], planned["dip"][met]),
        "assays": (names[hole], top, top + 20, grades),
    }
    return {
        name: dict(zip(table, map(np.append, table.values(), new[name])))
        for name, table in tables.items()
    }
