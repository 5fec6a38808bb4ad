"""An infill campaign: which holes to drill next, in what stages, and against a regular grid."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..drillholes.samples import COINCIDENT, Samples, merge_coincident
from ..drillholes.statistics import declustered_mean
from ..errors import InputError
from ..geometry.surfaces import Area, Surface
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..notation import round_significant
from ..remarks import Remedy
from ..resources.blocks import BlockModel
from ..resources.method import RiskMethod
from ..resources.risk import MEASURED, Classification, called_ore
from ..variography.folding import Folding
from .grid import DrillGrid, drill_grid
from .ground import Ground
from .hole_scores import HoleScores
from .outcomes import Forecast
from .prospects import Prospects
from .ranking import USUAL_ROUNDS, Allowance, rank_holes
from .stated_ore import StatedOre, classes_from
from .virtual_holes import Rig, VirtualHoles

USUAL_CANDIDATES, MOST_CANDIDATES = 2000, 20_000
# Holes go only as deep, and as far out, as blocks with this chance of ore.
_PLAUSIBLE = 0.2
# Blocks from which shares are forecast: enough to keep within half a point.
_MOST_FORECAST = 30_000
# In points of share. A smaller gain rounds to nothing, and is within the forecast's own error.
_LEAST_GAIN = 0.5
# The ore's share of the ground is kept this far from 0 and from 1.
_LEAST_SHARE = 0.02
_GRID_POSITIONS = 3
# On the spacing that would spread the plan's holes evenly: the regular grids that are tried.
_GRID_FACTORS = np.geomspace(0.8, 1.8, 24)
Sieve = Callable[[VirtualHoles], VirtualHoles]


@dataclass(frozen=True, eq=False)
class Site:
    """Where and how holes may be drilled. `ore` is the interpreted model's, if there is one."""

    blocks: BlockModel
    weights: Floats
    rigs: Sequence[Rig] = (Rig(),)
    ore: Floats | None = None
    topography: Surface | None = None
    allowed: Area | None = None
    separation: float | None = None  # between collars; by default the width of a block
    candidate_spacing: float | None = None
    stated: StatedOre | None = None

    @property
    def is_body_only(self) -> bool:
        """Whether the blocks leave out the waste around the ore."""
        return self.stated is not None or (self.ore is not None and bool((self.ore == 1).all()))

    @property
    def wanted(self) -> Ints:
        """The blocks that are worth upgrading."""
        return np.flatnonzero(self.weights > 0 if self.ore is None else self.ore == 1)

    @property
    def least_apart(self) -> float:
        return (
            float(self.blocks.parent_size[:2].min()) if self.separation is None else self.separation
        )


@dataclass(frozen=True, eq=False)
class Campaign:
    """Holes, the class shares expected after them, and the `ore` that those are shares of."""

    holes: int
    metres: float
    shares: Floats
    ore: float


Expect = Callable[[VirtualHoles, Monitor], Campaign]


@dataclass(frozen=True, eq=False)
class InfillPlan:
    """`order` lists the chosen `candidates`. `stages` starts with the existing holes alone."""

    candidates: VirtualHoles
    candidate_spacing: float
    order: Ints
    gains: Floats
    stages: list[Campaign]
    today: Classification
    prospects: Prospects
    regular: tuple[DrillGrid, Campaign] | None

    @property
    def lengths(self) -> Floats:
        return self.candidates.lengths[self.order]

    @property
    def stage_of(self) -> Ints:
        return np.searchsorted(
            [stage.holes for stage in self.stages], np.arange(len(self.order)), "right"
        )

    @property
    def pays(self) -> bool:
        """Whether the holes are expected to add more than a trace of measured ore."""
        return self.adds(MEASURED)

    def adds(self, lowest: int) -> bool:
        """The same for the ore of this class or a better one."""
        before, after = self.stages[0], self.stages[-1]
        # Holes that bring new ground into the classes dilute the share, even as measured ore grows.
        dilution = before.ore / after.ore if after.ore > before.ore else 1.0
        gain = (after.shares - dilution * before.shares)[: lowest + 1].sum()
        return bool(gain >= _LEAST_GAIN)

    @property
    def diminishing_after(self) -> int | None:
        """How many holes come before the return per metre stays under half the first five's."""
        rates = self.gains / self.lengths
        last = int(np.flatnonzero(rates >= rates[:5].mean() / 2)[-1]) + 1
        return last if last < len(rates) else None


def plan_infill(
    existing: Samples,
    site: Site,
    method: RiskMethod,
    allowance: Allowance,
    *,
    stages: int = 3,
    monitor: Monitor = UNWATCHED,
    rounds: int = USUAL_ROUNDS,
) -> InfillPlan:
    """`existing` are ore flags. Nothing that a new hole would find is used."""
    existing = merge_coincident(existing, monitor)
    today = classes_from(
        method, site.stated, existing, site.blocks, site.ore, monitor.part(0, 0.05)
    )
    fold = method.fold(existing, monitor)
    variance = today.variance
    if fold and fold.deviations.any():
        # New holes will settle the surface too, so they are ranked as if it were sure.
        sure = replace(method, folding=Folding.given(replace(fold, deviations=0 * fold.deviations)))
        variance = sure.krige(existing, site.blocks, monitor.part(0.05, 0.1)).variance
    prospects = Prospects(
        p_ore=today.p_ore,
        variance=variance,
        weights=site.weights,
        is_interpreted=site.ore is not None,
        ore_share=float(np.clip(declustered_mean(existing), _LEAST_SHARE, 1 - _LEAST_SHARE)),
        nugget_share=method.model.nugget / method.model.sill,
        limits=method.limits,
    ).take(site.wanted)
    ground = _plausible_ground(site, today.p_ore)
    spacing = site.candidate_spacing or _usual_spacing(ground, len(site.rigs))
    clear = _clear_of(existing, site.least_apart)
    candidates = _candidates(ground, site, clear, spacing, allowance)
    targets = site.blocks.take(site.wanted).targets(method.discretization)

    def scores_of(holes: VirtualHoles, watch: Monitor) -> HoleScores:
        return HoleScores(
            holes, existing, targets, prospects, method=method, fold=fold, monitor=watch
        )

    watch = monitor.part(0.1, 0.7)
    order, gains = rank_holes(candidates, scores_of, allowance, site.least_apart, rounds, watch)
    if not len(order):
        raise InputError(
            tr(
                "No single hole is expected to upgrade any ore. It may be measured already; "
                "otherwise check the model's ranges and the class limits."
            )
        )
    expect = _forecaster(existing, site, method, prospects.ore_share)
    undrilled = Campaign(0, 0.0, today.shares(site.weights), today.ore_totals(site.weights).sum())
    staged = _stages(candidates, order, stages, expect, monitor.part(0.7, 0.85))
    grids = [
        entry
        for each in _grounds_for_grids(ground, site, today.p_ore)
        for entry in _regular_grids(each, site, clear, staged[-1])
    ]
    return InfillPlan(
        candidates=candidates,
        candidate_spacing=spacing,
        order=order,
        gains=gains,
        stages=[undrilled, *staged],
        today=today,
        prospects=prospects,
        regular=_best_regular(grids, expect, monitor.part(0.85, 1)),
    )


def _plausible_ground(site: Site, p_ore: Floats) -> Ground:
    """Its ore is what holes are aimed at: the interpreted ore, or else all that may be ore."""
    plausible = np.nan_to_num(p_ore, nan=1) >= _PLAUSIBLE if site.ore is None else site.ore == 1
    if not (plausible & ~np.isnan(p_ore)).any():
        raise InputError(
            tr(
                "No block is near an ore sample. Check the ore rule, and that the samples and the "
                "blocks share a coordinate system."
            )
        )
    return Ground(site.blocks, 1.0 * plausible, site.topography, site.allowed, site.is_body_only)


def _forecaster(existing: Samples, site: Site, method: RiskMethod, ore_share: float) -> Expect:
    drawn = np.sort(np.random.default_rng(0).permutation(site.wanted)[:_MOST_FORECAST])
    drawn_part = site.weights[drawn].sum() / site.weights[site.wanted].sum()
    forecast = Forecast(
        existing=existing,
        blocks=site.blocks.take(drawn),
        weights=site.weights[drawn],
        method=method,
        ore_share=ore_share,
        is_interpreted=site.ore is not None,
        stated=site.stated,
    )

    def expect(holes: VirtualHoles, monitor: Monitor) -> Campaign:
        shares, ore = forecast.expected(holes.samples, monitor)
        return Campaign(len(holes), float(holes.lengths.sum()), shares, ore / drawn_part)

    return expect


def _stages(
    candidates: VirtualHoles, order: Ints, count: int, expect: Expect, monitor: Monitor
) -> list[Campaign]:
    """Of about as many holes each. A stage includes those before it."""
    ends = np.unique(np.ceil(np.arange(1, count + 1) * len(order) / count).astype(int))
    stages = []
    for number, end in enumerate(ends):
        is_drilled = np.isin(np.arange(len(candidates)), order[:end])
        stages.append(expect(candidates.take(is_drilled), monitor.share(number, len(ends))))
    return stages


def _grounds_for_grids(plausible: Ground, site: Site, p_ore: Floats) -> list[Ground]:
    """A geologist would lay a grid over the likely ore, so that is tried too."""
    if site.ore is None and (likely := called_ore(p_ore)).any():
        return [plausible, replace(plausible, ore=1.0 * likely)]
    return [plausible]


def _best_regular(
    grids: list[tuple[DrillGrid, VirtualHoles]], expect: Expect, monitor: Monitor
) -> tuple[DrillGrid, Campaign] | None:
    campaigns = [
        (grid, expect(holes, monitor.share(number, len(grids))))
        for number, (grid, holes) in enumerate(grids)
    ]
    return max(campaigns, key=lambda entry: entry[1].shares[MEASURED], default=None)


def _usual_spacing(ground: Ground, directions: int) -> float:
    """A whole number of blocks, so that vertical holes pass through centroids."""
    width = ground.blocks.parent_size[0]
    even_spacing = np.sqrt(ground.ore_area * directions / USUAL_CANDIDATES)
    return float(width * np.ceil(even_spacing / width))


def _clear_of(existing: Samples, apart: float) -> Sieve:
    """Drops new holes that are too near an old collar or pass through an old sample."""
    order = np.lexsort((-existing.xyz[:, 2], existing.drilled))
    tops = order[np.unique(existing.drilled[order], return_index=True)[1]]
    collars, samples = cKDTree(existing.xyz[tops, :2]), cKDTree(existing.xyz)

    def sieve(holes: VirtualHoles) -> VirtualHoles:
        is_clear = collars.query(holes.collars[:, :2])[0] >= apart - 1e-6
        is_twin = np.isfinite(samples.query(holes.samples.xyz, distance_upper_bound=COINCIDENT)[0])
        is_clear[holes.samples.hole_codes()[is_twin]] = False
        return holes.take(is_clear)

    return sieve


def _grid(ground: Ground, spacing: float, rig: Rig) -> DrillGrid:
    return DrillGrid((spacing, spacing), rig=rig, rim=float(ground.blocks.parent_size[:2].max()))


def _candidates(
    ground: Ground, site: Site, clear: Sieve, spacing: float, allowance: Allowance
) -> VirtualHoles:
    holes = VirtualHoles.joined(
        [clear(drill_grid(ground, _grid(ground, spacing, rig), 0)) for rig in site.rigs]
    )
    if not len(holes):
        raise InputError(
            tr("There is no allowed ground for a hole that could meet ore."),
            Remedy(tr("Check the no-go areas"), "NO_GO"),
            Remedy(tr("Check the boundary"), "BOUNDARY"),
            Remedy(tr("Allow collars closer together"), "MIN_SEPARATION"),
        )
    if len(holes) > MOST_CANDIDATES:
        raise InputError(
            tr(
                "There are {count:,} candidate holes, and the limit is {limit:,}.",
                count=len(holes),
                limit=MOST_CANDIDATES,
            ),
            Remedy(tr("Space the candidate collars more widely"), "CANDIDATE_SPACING"),
        )
    if holes.lengths.min() > allowance.metres + 1e-6:
        raise InputError(
            tr(
                "The budget buys a length of {allowed:.4g}, and the shortest hole is "
                "{shortest:.4g} long.",
                allowed=allowance.metres,
                shortest=holes.lengths.min(),
            ),
            Remedy(tr("Raise the budget"), "BUDGET"),
        )
    return holes


def _regular_grids(
    ground: Ground, site: Site, clear: Sieve, plan: Campaign
) -> list[tuple[DrillGrid, VirtualHoles]]:
    """At each position, the tightest square grid on this ground that costs no more."""
    centres = ground.blocks.column_centres[ground.ore_columns]
    columns = site.allowed(centres).sum() if site.allowed else len(centres)
    area = max(columns, 1) * ground.blocks.parent_size[:2].prod()
    even_spacing = np.sqrt(area / plan.holes)
    found = []
    for position in range(_GRID_POSITIONS):
        tried = []
        for factor in _GRID_FACTORS:
            spacing = round_significant(max(even_spacing * factor, site.least_apart), 3)
            grid = _grid(ground, spacing, site.rigs[0])
            tried.append((grid, clear(drill_grid(ground, grid, position))))
        affordable = [entry for entry in tried if 0 < entry[1].lengths.sum() <= plan.metres + 1e-6]
        found += sorted(affordable, key=lambda entry: -entry[1].lengths.sum())[:1]
    return found
