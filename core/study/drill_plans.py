"""The holes that would make the ore indicated, and those that would make it measured."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..columns import Columns
from ..drillholes.collar_surface import Terrain
from ..drillholes.nearest_holes import hole_distances
from ..drillholes.samples import Samples, merge_coincident
from ..geology.orebody import Orebody
from ..monitor import Monitor
from ..notation import format_size
from ..planning.aims import Aim, aim_at_mass, through_blocks, through_sheets
from ..planning.fill_in import Holes, Lattice, Worksite, fill_in, lattices
from ..planning.money import Prices
from ..planning.screening import drawn_evenly
from ..planning.virtual_holes import hole_names
from ..resources.amounts import LengthUnit
from ..resources.block_set import Blocks
from ..resources.blocks import BlockModel
from ..resources.coverage import drill_coverage, drill_spacing, scale_of
from ..resources.method import RiskMethod
from ..resources.risk import INDICATED, INFERRED, MEASURED, SHARE_FIELDS, classify, percentages
from ..resources.shapes import Window, without_spots
from .body_classes import ProductionClasses
from .in_plane import Plane
from .orebody import ground_of

# A plan of more holes is grade control, and one that converts fewer points of the ore is not worth
# its rig.
MOST_HOLES, LEAST_GAIN = 500, 5.0
_FIRST_PART = 200
# Holes in the ore. Fewer show neither its size nor how it varies.
FEWEST_TO_PLAN = 8
# In metres.
_PAST_FOOTWALL = 10.0
_JUDGED, _DRAWS, _STAGES = 4000, 3, 3
# Shares of the limit that are tried in turn, until this percentage of the ore reaches the class.
_CLOSER, _ENOUGH = np.array([1, 0.75, 0.56]), 60
# A limit from n holes is in doubt by about this share over the root of n.
_DOUBT = 0.9
# In points of the ore: a cheaper grid may convert this much less.
_AS_GOOD = 4.0


@dataclass(frozen=True, eq=False)
class Plan:
    """To reach the class `aim`. The holes come in the order of their `stage`, and `shares` has the
    percentages of the classes after each stage. `spread` is that of the measured share.
    """

    aim: int
    lattice: Lattice
    holes: Holes
    stage: Ints
    shares: Floats
    gain: float
    spread: tuple[float, float]

    @property
    def name(self) -> str:
        return format_size((self.lattice.spacing,) * 2)

    @property
    def pays(self) -> bool:
        return 0 < len(self.holes) <= MOST_HOLES and self.gain >= LEAST_GAIN


@dataclass(frozen=True, eq=False)
class DrillPlans:
    """`plans` are for indicated and then measured, and leave out a class that all the ore has.
    `now` are today's percentages of the classes, and `held` the percentage of the ore, for each
    class, that is drilled closely enough but falls short all the same.
    """

    classes: ProductionClasses
    now: Floats
    held: tuple[float, float]
    plans: list[Plan]
    prices: Prices
    unit: LengthUnit
    holes_in_ore: int

    @property
    def next_class(self) -> int | None:
        """The first that most of the ore lacks."""
        return next((c for c in (INDICATED, MEASURED) if self.now[: c + 1].sum() < 50), None)

    @property
    def best(self) -> Plan | None:
        """For the next class or, if that does not pay, for the rest of the one below."""
        wanted = INFERRED if self.next_class is None else self.next_class
        return next((p for p in self.plans[::-1] if p.aim >= wanted and p.pays), None)

    @property
    def stages(self) -> Floats:
        return self.best.shares if self.best else np.empty(0)

    @property
    def recommended(self) -> str:
        """`existing` if no more holes are needed, and empty if more would not pay."""
        return "existing" if self.next_class is None else self.best.name if self.best else ""

    def columns(self) -> Columns:
        """With the fields of a spacing comparison. Mistakes are not judged."""
        plans = [plan for plan in self.plans if plan.pays]
        holes = np.array([float(len(plan.holes)) for plan in plans])
        metres = np.array([plan.holes.lengths.sum() for plan in plans])
        shares = np.reshape([plan.shares[-1] for plan in plans], (-1, len(SHARE_FIELDS)))
        azimuth, dip = np.reshape([plan.holes.angles[0] for plan in plans], (-1, 2)).T
        low, high = np.reshape([plan.spread for plan in plans], (-1, 2)).T
        unknown = np.full(len(plans), np.nan)
        return {
            "spacing": np.array([plan.name for plan in plans], dtype=object),
            "holes": holes,
            "metres": metres,
            "cost": np.array([self.prices.of_drilling(each) for each in metres]),
            **dict(zip(SHARE_FIELDS, shares.T)),
            "meas_min": low,
            "meas_max": high,
            "pct_missed": unknown,
            "pct_false": unknown,
            "rotation": np.array([float(-plan.lattice.turn % 90) for plan in plans]),
            "staggered": np.zeros(len(plans), dtype=bool),
            "azimuth": azimuth,
            "dip": dip,
            "stage": np.array([len(p.shares) * (p is self.best) for p in plans], dtype=int),
            "holes_avg": holes,
            "metres_avg": metres,
            "cost_error": unknown,
            "cost_total": unknown,
        }

    def planned(self) -> tuple[Ints, Columns]:
        holes = self.best.holes if self.best else Holes.none()
        return np.arange(len(holes)), {
            "hole_id": np.array(hole_names(len(holes), "V"), dtype=object),
            **dict(zip("xyz", holes.collars.T)),
            "stage": self.best.stage if self.best else np.empty(0, dtype=int),
            **dict(zip(("azimuth", "dip"), holes.angles.T)),
            "length": holes.lengths,
        }


@dataclass(frozen=True, eq=False)
class _Trial:
    """Classifies an even sample of the ore again, with new holes. `model` has all the blocks as
    they are kriged, and `chance` their chance of ore.
    """

    site: Worksite
    existing: Samples
    method: RiskMethod
    model: BlockModel
    chance: Floats
    rows: Ints
    window: Window
    monitor: Monitor

    def samples(self, holes: Holes, draw: int = 0) -> Samples:
        """A new hole finds ore only as often as the kriging expects, and not always."""
        if not len(holes):
            return self.existing
        found = self.site.passes(holes.collars, holes.headings)
        kept = found.depth <= holes.lengths[found.hole]
        luck = (np.random.default_rng(0).random(len(holes)) + draw / _DRAWS) % 1
        is_ore = (luck[found.hole] < self.chance[found.block]) & (found.block >= 0)
        names = found.hole if self.existing.is_3d else np.arange(len(kept))
        new = Samples(found.places[kept], 1.0 * is_ore[kept], names[kept], self.existing.is_3d)
        return self.existing.joined(new)

    def close_enough(self, holes: Holes, limit: float) -> float:
        """The percentage of the ore that is drilled within the limit."""
        distances = hole_distances(self.samples(holes), self.model.xyz[self.rows], self.monitor)
        is_close = self.window.grid_spacing(drill_spacing(distances)) <= limit
        return 100 * float(np.average(is_close, weights=self.window.weights))

    def shares(self, holes: Holes, draw: int = 0) -> Floats:
        method, blocks = self.method, self.model.take(self.rows)
        samples = merge_coincident(self.samples(holes, draw), self.monitor)
        kriged = method.krige(samples, blocks, self.monitor)
        scale = scale_of(self.existing, method.model)
        coverage = drill_coverage(samples, scale, blocks.xyz, kriged.n_holes, self.monitor)
        barriers = method.rules.barriers(
            replace(coverage, spacing=self.window.grid_spacing(coverage.spacing))
        )
        found = classify(
            kriged.value, kriged.variance, method.limits, np.ones(len(blocks)), barriers
        )
        found = replace(found, classes=np.minimum(found.classes, INFERRED))
        return without_spots(found, self.window, method.limits, barriers).shares(
            self.window.weights
        )


def plan_drilling(
    body: Orebody,
    plane: Plane | None,
    terrain: Terrain,
    blocks: Blocks,
    classes: ProductionClasses,
    existing: Samples,
    method: RiskMethod,
    prices: Prices,
    monitor: Monitor,
) -> DrillPlans:
    ground = ground_of(body, terrain)
    final, amounts = classes.classes.found.final, classes.classes.amounts
    weights = amounts.weights * (final.classes <= INFERRED)
    model = plane.blocks.model if plane else blocks.model
    passes = (
        partial(through_sheets, body.sheets, plane.offsets, model)
        if plane
        else partial(through_blocks, model)
    )
    site = Worksite(
        blocks.model.xyz,
        float(model.parent_size.max()),
        ground,
        passes,
        _PAST_FOOTWALL / amounts.unit.metres,
    )
    rows, counts = drawn_evenly(model.xyz, weights, _JUDGED)
    window = Window.over(model.xyz[rows], counts, classes.window_width)
    chance, watch = np.nan_to_num(final.p_ore, nan=0.5), monitor.quiet().without_progress()
    trial = _Trial(site, existing, method, model, chance, rows, window, watch)
    now, before = final.shares(weights), trial.shares(Holes.none())
    aims, plans, held = _aims(body, blocks, weights), [], [0.0, 0.0]
    # New holes will move the limits, the more so the fewer holes they rest on.
    count = len(set(body.intercepts.hole))
    caution = np.exp(-_DOUBT / np.sqrt(count))
    # A grid of far more holes than any plan would take long only to lay out.
    closest = classes.production.risk.breadth / np.sqrt(20 * MOST_HOLES)
    for aim in (INDICATED, MEASURED):
        monitor.progress(0.5 * (aim == MEASURED))
        limit, is_short = classes.limits[aim], final.classes > aim
        is_wide = ~(classes.spacing <= limit)
        held[aim] = 100 * float(weights[is_short & ~is_wide].sum() / weights.sum())
        if count < FEWEST_TO_PLAN:
            continue
        best, reached = None, now[: aim + 1].sum()
        # The risk index may ask for closer holes than the production does.
        for spacing in limit * caution * _CLOSER:
            if not (lacking := weights * (is_short & ~(classes.spacing <= spacing))).any():
                continue
            lattice, holes = _cheapest(trial, body, aims, lacking, max(spacing, closest))
            if len(holes) > MOST_HOLES:
                # A mine can start on a part of its ore, but needs that much indicated.
                first = np.argsort(-holes.yields, kind="stable")[:_FIRST_PART]
                best = best or (lattice, holes.take(first) if aim == INDICATED else holes)
                break
            share = float((now + trial.shares(holes) - before)[: aim + 1].sum())
            if best is None or share >= reached + 2 * LEAST_GAIN:
                best, reached = (lattice, holes), share
            if reached >= _ENOUGH:
                break
        if best:
            plans.append(_staged(trial, aim, *best, now, before))
    return DrillPlans(classes, now, (held[0], held[1]), plans, prices, amounts.unit, count)


def _aims(body: Orebody, blocks: Blocks, weights: Floats) -> list[Aim]:
    domain = blocks.codes("domain")
    if not body.sheets:
        largest = max(set(domain), key=lambda name: (weights[domain == name].sum(), name))
        return [aim_at_mass(blocks.model.xyz, weights, 1.0 * (domain == largest))]
    return [
        Aim(np.flatnonzero((domain == solid.name) & (weights > 0)), sheet.origin, sheet.axes, sheet)
        for sheet, solid in zip(body.sheets, body.solids)
    ]


def _cheapest(
    trial: _Trial, body: Orebody, aims: list[Aim], lacking: Floats, limit: float
) -> tuple[Lattice, Holes]:
    """One aim after another, so that a hole through several sheets serves them all."""
    chosen, holes, found = [], Holes.none(), body.intercepts
    for aim in (aim for aim in aims if lacking[aim.rows].any()):
        longest = np.lexsort((-found.lengths, found.hole))
        middles = found.middles[longest[np.unique(found.hole[longest], return_index=True)[1]]]
        existing = aim.sheet.plan if aim.sheet else aim.plan(middles)
        drilled, tried = cKDTree(trial.samples(holes).xyz), []
        for lattice in lattices(existing, limit):
            more = holes.joined(fill_in(trial.site, aim, lattice, lacking, drilled))
            tried.append((lattice, more, trial.close_enough(more, limit)))
        enough = max(share for *_, share in tried) - _AS_GOOD
        good = (each for each in tried if each[2] >= enough)
        lattice, holes, _ = min(good, key=lambda each: each[1].lengths.sum())
        chosen.append(lattice)
    return chosen[0], holes


def _staged(
    trial: _Trial, aim: int, lattice: Lattice, holes: Holes, now: Floats, before: Floats
) -> Plan:
    """The sample of the ore gives only the change, which is added to today's true shares."""
    holes = holes.take(np.argsort(-holes.yields, kind="stable"))
    count = min(_STAGES, max(len(holes) // 8, 1)) if len(holes) <= MOST_HOLES else 1
    done = (np.cumsum(holes.lengths) - holes.lengths / 2) / (holes.lengths.sum() or 1)
    stage = 1 + (count * done).astype(int)

    def promised(own: Holes, draw: int) -> Floats:
        running = np.cumsum(now) + np.cumsum(trial.shares(own, draw) - before)
        return percentages(np.diff(np.maximum.accumulate(running.clip(0, 100)), prepend=0))

    draws = np.array([promised(holes, n) for n in range(_DRAWS if len(holes) <= MOST_HOLES else 1)])
    earlier = [promised(holes.take(stage <= number), 0) for number in range(1, count)]
    shares = np.array([*earlier, draws.mean(axis=0)])
    gain = float((shares[-1] - now)[: aim + 1].sum())
    return Plan(aim, lattice, holes, stage, shares, gain, (draws[:, 0].min(), draws[:, 0].max()))
