"""A body of any shape, from the kriged distance to its contacts."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples, merge_coincident, random_hole_groups
from ..drillholes.statistics import quantiles
from ..geometry.contouring import enclosed_volume, isosurface
from ..geometry.ellipsoid import Ellipsoid
from ..kriging.engine import Targets, krige
from ..kriging.search import Neighbourhood
from ..monitor import UNWATCHED, Monitor
from ..variography.model import Structure, VariogramModel
from .deposits import Deposit
from .intercepts import Intercepts
from .readings import Readings

# Nodes in a deposit's box: for each hole, at least, and at most, as among a pit's blast holes.
_NODES_A_HOLE, _FEWEST_NODES, _MOST_NODES = 1500, 400_000, 2_000_000
# The finest cells, in each close spacing and in each usual intercept.
_IN_A_SPACING, _IN_AN_INTERCEPT = 6, 3
# A flattened search is this many times as wide as it is thick, and must spare this share of errors.
_FLATTENING, _LEAST_GAIN = 3, 0.08
_PROBES, _GROUPS = 2500, 4
_SEARCH = Neighbourhood(min_samples=1, max_samples=12, max_per_hole=2)
# The field runs from -1 to 1, and is raised or lowered by at most this between the holes.
_MOST_SHIFT = 0.7


def massive_mesh(
    readings: Readings, intercepts: Intercepts, deposit: Deposit, volume: float, monitor: Monitor
) -> tuple[Floats, Ints]:
    """Kriging smooths, so its zero level would shrink small bodies. Between the holes, the level is
    moved until the body has this `volume`. At the holes it stays at their contacts.
    """
    spacing, own = deposit.spacing, intercepts.take(deposit.rows)
    thickness = float(quantiles(own.lengths, own.lengths, [0.5])[0])
    sides = np.ptp(deposit.box, axis=0)
    most = min(
        max(_NODES_A_HOLE * len(deposit.holes), _FEWEST_NODES),
        _FEWEST_NODES * len(deposit.holes) / 20,
        _MOST_NODES,
    )
    finest = min(spacing.close / _IN_A_SPACING, thickness / _IN_AN_INTERCEPT)
    cell = max(finest, float(sides.prod() / most) ** (1 / 3))
    shape = np.ceil(sides / cell).astype(int) + 3
    origin = deposit.box[0] - cell
    nodes = origin + cell * np.indices(shape[:]).reshape(3, -1).T

    samples = _distances_to_contacts(readings, own, deposit, cell, max(thickness / 2, cell))
    if not (samples.values > 0).any():
        return np.empty((0, 3)), np.empty((0, 3), dtype=np.int64)
    shape_of_search = _flattening(samples, 3 * spacing.wide)
    rows = _near_ore(samples, nodes, shape_of_search, spacing.wide + cell)
    depth = deposit.drilled.depth_in(nodes[rows])
    rows, depth = rows[depth > -2 * cell], depth[depth > -2 * cell]
    model = VariogramModel(0.001, (Structure(1, "exp", shape_of_search),))
    kriged = np.nan_to_num(
        krige(samples, Targets.points(nodes[rows]), model, _SEARCH, monitor).value, nan=-1
    )
    to_hole = cKDTree(samples.xyz).query(nodes[rows], workers=-1)[0]
    freedom = np.clip((to_hole - cell / 2) / (spacing.close / 3), 0, 1)

    def mesh_at(shift: float) -> tuple[Floats, Ints]:
        field = np.full(shape, -1.0)
        field.ravel()[rows] = np.minimum(kriged + shift * freedom, depth / max(thickness / 2, cell))
        field[[0, -1]] = field[:, [0, -1]] = field[:, :, [0, -1]] = -1
        return isosurface(field, origin, np.full(3, cell))

    shifts = np.sort((-kriged / np.maximum(freedom, 1e-6))[depth > 0])

    def shift_for(wanted: float) -> float:
        place = min(int(wanted / cell**3), len(shifts) - 1)
        return float(np.clip(shifts[place], -_MOST_SHIFT, _MOST_SHIFT)) if len(shifts) else 0.0

    # A mesh holds a little less than the nodes within it stand for.
    first = enclosed_volume(*mesh_at(shift_for(volume)))
    return mesh_at(shift_for(volume * np.clip(volume / (first or volume or 1), 0.7, 1.5)))


def _near_ore(samples: Samples, nodes: Floats, search: Ellipsoid, reach: float) -> Ints:
    """The nodes that could be ore. A search that is flattened along the holes does not reach from
    one fence to the next, so any node whose nearest hole is in ore is among them.
    """
    is_ore, stretch = samples.values > 0, (search.to_unit_sphere * search.major).T
    local, nodes = samples.xyz - nodes[0], nodes - nodes[0]

    def apart(points: Floats, others: Floats) -> Floats:
        return cKDTree(points).query(others, distance_upper_bound=reach, workers=-1)[0]

    to_ore = apart(local[is_ore], nodes)
    rows = np.flatnonzero(np.isfinite(to_ore))
    is_near = np.isfinite(apart(local[is_ore] @ stretch, nodes[rows] @ stretch))
    is_near[~is_near] = to_ore[rows[~is_near]] <= apart(local, nodes[rows[~is_near]]) + 1e-6
    return rows[is_near]


def _distances_to_contacts(
    readings: Readings, own: Intercepts, deposit: Deposit, cell: float, most: float
) -> Samples:
    """Along the holes, positive in ore, and as a share of `most`."""
    hole, tops, bottoms = readings.steps(cell, deposit.holes)
    depths = (tops + bottoms) / 2
    xyz, is_ore = readings.places(hole, depths), own.holding(readings, hole, depths) >= 0
    lengths = np.array([each.length for each in readings.holes])[own.hole]
    # Where a hole starts or stops in ore, it shows no contact.
    is_contact = np.column_stack([own.tops > 1e-3, own.bottoms < lengths - 1e-3])
    contacts = (readings.starts[own.hole, None] + np.column_stack([own.tops, own.bottoms]))[
        is_contact
    ]
    owners = own.hole.repeat(2)[is_contact.ravel()]
    distance = np.full(len(hole), most)
    at = readings.starts[hole] + depths
    after = np.searchsorted(contacts, at)
    for side in (after - 1, after) if len(contacts) else ():
        near = side.clip(0, len(contacts) - 1)
        distance = np.minimum(
            distance, np.where(owners[near] == hole, np.abs(contacts[near] - at), most)
        )
    margin = 2 * deposit.spacing.wide
    is_near = ((xyz > deposit.box[0] - margin) & (xyz < deposit.box[1] + margin)).all(axis=1)
    is_kept = is_near & (
        is_ore | np.isfinite(readings.mean_over(readings.values, hole, tops, bottoms)[0])
    )
    values = np.where(is_ore, 1, -1) * distance / most
    return merge_coincident(
        Samples(xyz[is_kept], values[is_kept], hole[is_kept]), UNWATCHED.quiet()
    )


def _flattening(samples: Samples, reach: float) -> Ellipsoid:
    """The search in which the nearest sample of other holes is most often right about the ore."""
    local, is_ore = samples.xyz - samples.xyz.mean(axis=0), samples.values > 0
    group = random_hole_groups(samples, _GROUPS)
    rng = np.random.default_rng(0)
    near_ore = np.flatnonzero(
        cKDTree(local[is_ore]).query(local, distance_upper_bound=reach / 3)[0] < np.inf
    )
    probes = rng.permutation(near_ore)[:_PROBES]
    is_used = cKDTree(local[probes]).query(local, distance_upper_bound=reach / 2)[0] < np.inf

    def errors(search: Ellipsoid) -> int:
        points, count = local @ search.to_unit_sphere.T, 0
        for number in range(_GROUPS):
            own, others = (
                probes[group[probes] == number],
                np.flatnonzero(is_used & (group != number)),
            )
            if len(own) and len(others):
                nearest = cKDTree(points[others], balanced_tree=False, compact_nodes=False).query(
                    points[own]
                )[1]
                count += int((is_ore[others[nearest]] != is_ore[own]).sum())
        return count

    attitudes = [(0, 0), *((azimuth, dip) for dip in (25, 50, 75) for azimuth in range(0, 360, 45))]
    flat = [
        Ellipsoid(reach, reach, reach / _FLATTENING, azimuth, -dip) for azimuth, dip in attitudes
    ]
    counts = list(map(errors, flat))
    sphere = Ellipsoid.sphere(reach)
    return (
        flat[int(np.argmin(counts))] if min(counts) < (1 - _LEAST_GAIN) * errors(sphere) else sphere
    )
