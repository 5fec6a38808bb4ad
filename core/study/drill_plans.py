"""The holes that would make the ore indicated, and those that would make it measured."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..columns import Columns
from ..drillholes.collar_surface import Terrain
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
from ..resources.method import RiskMethod
from ..resources.risk import INDICATED, INFERRED, MEASURED, SHARE_FIELDS
from ..resources.shapes import Window
from .body_classes import ProductionClasses
from .in_plane import Plane
from .orebody import ground_of
from .plan_trials import DRAWS, Trial

# A plan of more holes is grade control, and one that converts fewer points of the ore is not worth
# its rig.
MOST_HOLES, LEAST_GAIN = 500, 5.0
_FIRST_PART = 200
# In limits for indicated.
_FAR_TOO_WIDE = 2
# Holes in the ore. Fewer show neither its size nor how it varies.
FEWEST_TO_PLAN = 8
# In metres.
_PAST_FOOTWALL = 10.0
_JUDGED, _STAGES = 4000, 3
# Shares of the limit that are tried in turn, until this percentage of the ore reaches the class.
_CLOSER, _ENOUGH = np.array([1, 0.75, 0.56]), 60
# A limit from n holes is in doubt by about this share over the root of n.
_DOUBT = 0.7
# In points of the ore: a cheaper grid may convert this much less.
_AS_GOOD = 8.0
# A closer grid's further metres must convert this share of what the first ones do.
_STILL_PAYS = 0.6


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
    def is_sparse(self) -> bool:
        """The holes are so far apart for this ore that its shape is mostly a guess."""
        return not self.classes.now <= _FAR_TOO_WIDE * self.classes.limits[INDICATED]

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
    inside = np.ones(len(model)) if plane else blocks.shares
    site = Worksite(
        blocks.model.xyz,
        float(model.parent_size.max()),
        ground,
        passes,
        _PAST_FOOTWALL / amounts.unit.metres,
        inside,
    )
    rows, counts = drawn_evenly(model.xyz, weights, _JUDGED)
    window = Window.over(model.xyz[rows], counts, classes.window_width)
    chance, watch = np.nan_to_num(final.p_ore, nan=0.5), monitor.quiet().without_progress()
    if not (plane or body.is_given):
        # Between far holes, the kriging falls to its mean, though the ore must lie somewhere.
        chance = np.maximum(chance, (chance + inside) / 2)
    count, now = len(set(body.intercepts.hole)), final.shares(weights)
    trial = Trial(
        site,
        merge_coincident(existing, watch),
        method,
        model,
        chance,
        final.variance,
        rows,
        window,
        classes.production.spacing,
        _DOUBT / count**0.5,
        now,
        watch,
    )
    held = [
        100
        * float(weights[(final.classes > aim) & (classes.spacing <= limit)].sum() / weights.sum())
        for aim, limit in enumerate(classes.limits)
    ]
    aims, plans = _aims(body, blocks, weights), []
    for aim in (INDICATED, MEASURED) if count >= FEWEST_TO_PLAN else ():
        monitor.progress(0.5 * (aim == MEASURED))
        if plan := _plan_for(aim, trial, body, aims, classes, weights):
            plans.append(plan)
    found = DrillPlans(classes, now, (held[0], held[1]), plans, prices, amounts.unit, count)
    return replace(found, plans=[_staged(trial, p) if p is found.best else p for p in plans])


def _plan_for(
    aim: int, trial: Trial, body: Orebody, aims: list[Aim], classes: ProductionClasses, ore: Floats
) -> Plan | None:
    """The risk index may ask for closer holes than the production does. They are taken while they
    convert nearly as much for each metre.
    """
    is_short, best = classes.classes.found.final.classes > aim, None
    # A grid of far more holes than any plan would take long only to lay out.
    closest = classes.production.risk.breadth / np.sqrt(20 * MOST_HOLES)
    for limit in classes.limits[aim] * _CLOSER:
        if not (lacking := ore * (is_short & ~(classes.spacing <= limit * trial.caution))).any():
            continue
        lattice, holes = _cheapest(trial, body, aims, lacking, max(limit, closest))
        if len(holes) > MOST_HOLES:
            # A mine can start on a part of its ore, but needs that much indicated.
            first = holes.take(np.argsort(-holes.yields, kind="stable")[:_FIRST_PART])
            return best or _judged(trial, aim, lattice, first if aim == INDICATED else holes)
        plan = _judged(trial, aim, lattice, holes)
        if best is None or _is_worth_more(plan, best):
            best = plan
        elif best.pays:
            break
        if best.shares[-1][: aim + 1].sum() >= _ENOUGH:
            break
    return best


def _is_worth_more(closer: Plan, wider: Plan) -> bool:
    more, first = closer.gain - wider.gain, wider.holes.lengths.sum()
    extra = closer.holes.lengths.sum() - first
    return more >= 2 * LEAST_GAIN and more * first >= _STILL_PAYS * wider.gain * extra


def _judged(trial: Trial, aim: int, lattice: Lattice, holes: Holes) -> Plan:
    """In one stage. What is too many to be offered is not judged."""
    draws = np.array(
        [trial.promised(holes, draw) for draw in range(DRAWS)]
        if 0 < len(holes) <= MOST_HOLES
        else [trial.now]
    )
    shares, spread = draws.mean(axis=0), (draws[:, 0].min(), draws[:, 0].max())
    gain = float((shares - trial.now)[: aim + 1].sum())
    return Plan(aim, lattice, holes, np.ones(len(holes), dtype=int), shares[None], gain, spread)


def _staged(trial: Trial, plan: Plan) -> Plan:
    """The holes are parted by the ore around them. Each stage takes the part that gains most."""
    holes = plan.holes.take(np.argsort(-plan.holes.yields, kind="stable"))
    count = min(_STAGES, max(len(holes) // 8, 1))
    part = (count * (np.cumsum(holes.lengths) - holes.lengths / 2) / holes.lengths.sum()).astype(
        int
    )
    stage, shares = np.full(len(holes), count), []
    for number in range(1, count):
        tried = {
            each: trial.promised(holes.take((stage < number) | (part == each)))
            for each in np.unique(part[stage == count])
        }
        chosen = max(tried, key=lambda each: tried[each][: plan.aim + 1].sum())
        stage[part == chosen] = number
        shares.append(tried[chosen])
    # A stage is judged on one draw, and must not seem to give more than the whole plan.
    running = np.minimum.accumulate(np.cumsum([*shares, plan.shares[-1]], axis=1)[::-1])[::-1]
    gains = running[:, plan.aim] - trial.now[: plan.aim + 1].sum()
    ends = _falling_returns(np.cumsum(np.bincount(stage - 1, holes.lengths, count)), gains)
    order = np.argsort(stage, kind="stable")
    stage = 1 + np.searchsorted(ends, stage[order] - 1)
    by_stage = np.diff(running[ends], axis=1, prepend=0)
    return replace(plan, holes=holes.take(order), stage=stage, shares=by_stage)


def _falling_returns(metres: Floats, gains: Floats) -> list[int]:
    """The stages to stop after, from their running totals. One that converts less for each metre
    than the next is joined to it, since its holes prove little by themselves.
    """
    ends, done, gained = [-1], 0.0, 0.0
    while (first := ends[-1] + 1) < len(metres):
        ends.append(first + int(np.argmax((gains[first:] - gained) / (metres[first:] - done))))
        done, gained = metres[ends[-1]], gains[ends[-1]]
    return ends[1:]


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
    trial: Trial, body: Orebody, aims: list[Aim], lacking: Floats, limit: float
) -> tuple[Lattice, Holes]:
    """One aim after another, so that a hole through several sheets serves them all."""
    chosen, holes, found = [], Holes.none(), body.intercepts
    for aim in (aim for aim in aims if lacking[aim.rows].any()):
        longest = np.lexsort((-found.lengths, found.hole))
        middles = found.middles[longest[np.unique(found.hole[longest], return_index=True)[1]]]
        existing = aim.sheet.plan if aim.sheet else aim.plan(middles)
        drilled, tried = cKDTree(trial.samples(holes).xyz), []
        for lattice in lattices(existing, limit * trial.caution):
            more = holes.joined(fill_in(trial.site, aim, lattice, lacking, drilled))
            tried.append((lattice, more, trial.close_enough(more, limit)))
            if len(more) > 1.5 * MOST_HOLES:
                break  # The rest are closer still.
        enough = max(share for *_, share in tried) - _AS_GOOD
        good = (each for each in tried if each[2] >= enough)
        lattice, holes, _ = min(good, key=lambda each: each[1].lengths.sum())
        chosen.append(lattice)
    return chosen[0], holes
