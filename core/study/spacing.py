"""The drill grid that would make enough of the ore measured."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..columns import Columns
from ..drillholes.collar_surface import Terrain
from ..drillholes.sample_set import SampleSet
from ..drillholes.samples import Samples
from ..errors import InputError
from ..geometry.fold import Fold
from ..geometry.surfaces import Area
from ..language import tr
from ..monitor import Monitor
from ..planning.grid import DrillGrid, close_holes, grid_text, parse_grids
from ..planning.grid_search import Freedom
from ..planning.ground import Ground
from ..planning.money import Prices
from ..planning.searched_study import Found, searched_study
from ..planning.spacing_study import Drilling, GridResult, SpacingStudy, judged_grids
from ..planning.stated_ore import StatedOre
from ..planning.virtual_holes import hole_names
from ..remarks import Remedy
from ..resources.amounts import Amounts, LengthUnit
from ..resources.block_set import Blocks
from ..resources.ore_rule import OreDefinition
from ..resources.risk import SHARE_FIELDS
from .continuity import Continuity, find_continuity
from .method import MethodSettings, risk_method
from .tonnage import TonnageSettings, tonnes_remedies, weigh_blocks
from .variograms import Fit, fit_variogram
from .virtual_drilling import (
    GridSettings,
    allowed_rigs,
    existing_samples,
    interpreted_ground,
    usual_grid,
)

# Samples of ore, and of waste. With fewer, the variogram is fitted to the block model.
_FEWEST_TO_FIT = 25


@dataclass(frozen=True)
class SpacingSettings:
    """`ore` is that of the blocks, and `sample_ore` that of the existing holes where it differs.
    `target` is a percentage. `spacings` and `directions` are as typed; with no spacings, the best
    grid is searched for.
    """

    ore: OreDefinition = OreDefinition()
    sample_ore: OreDefinition = OreDefinition()
    outside_is_waste: bool | None = None
    grid: GridSettings = GridSettings()
    spacings: str = ""
    target: float = 70.0
    prices: Prices = Prices()
    origins: int = 4
    directions: str = ""
    may_stagger: bool = True
    most_grids: float | None = None
    twin_distance: float | None = None
    method: MethodSettings = MethodSettings()
    tonnage: TonnageSettings = TonnageSettings()


@dataclass(frozen=True, eq=False)
class SpacingQuestion:
    """`usual` is the layout that the parameters give."""

    drilling: Drilling
    amounts: Amounts
    target: float
    prices: Prices
    usual: DrillGrid

    @property
    def unit(self) -> str:
        return self.amounts.unit.symbol

    def economic(self, study: SpacingStudy) -> GridResult | None:
        """The grid that costs least with its mistakes, if those have a price."""
        ore = self.drilling.ore_total
        is_known = all(np.isfinite(self.prices.total(result, ore)) for result in study.results)
        return self.prices.cheapest(study.results, ore) if is_known else None

    def is_cheaper_undrilled(self, study: SpacingStudy) -> bool:
        best, ore = self.economic(study), self.drilling.ore_total
        if best is None or study.before is None:
            return False
        return self.prices.of_mistakes(study.before, ore) <= self.prices.total(best, ore)


@dataclass(frozen=True, eq=False)
class ComparedSpacings:
    question: SpacingQuestion
    found: Found
    continuity: Continuity
    # For grids in a thin body's plane: the holes that reach some places on it.
    across: Callable[[Floats], Columns] | None = None

    @property
    def best(self) -> GridResult:
        """The cheapest grid that reaches the target, or else the nearest to it."""
        return self.found.study.best_for(self.question.target)

    @property
    def stages(self) -> list[GridResult]:
        return self.found.stages or [self.best]

    @property
    def recommended(self) -> str:
        """A grid as it is typed, `existing` if no more holes are needed, or else empty."""
        study, target = self.found.study, self.question.target
        return (
            "existing"
            if study.already_reaches(target)
            else self.typed(study.cheapest_reaching(target))
        )

    @property
    def economic(self) -> str:
        """The same for the grid at which more drilling stops paying."""
        study, question = self.found.study, self.question
        return (
            "existing"
            if question.is_cheaper_undrilled(study)
            else self.typed(question.economic(study))
        )

    def typed(self, result: GridResult | None) -> str:
        return grid_text(result.grid, self.question.usual) if result else ""

    def columns(self) -> Columns:
        return _table(self.found, self.question)

    def planned(self) -> tuple[Ints, Columns]:
        """The best grid's holes in the order of the first stage that drills each, and their
        columns in that order.
        """
        stages, holes = self.stages, self.stages[-1].holes
        stage = np.full(len(holes), len(stages))
        for number, earlier in reversed(list(enumerate(stages[:-1], 1))):
            stage[cKDTree(holes.collars).query(earlier.holes.collars)[1]] = number
        order = np.argsort(stage, kind="stable")
        azimuth, dip = holes.angles[order].T
        axes = "xyz"[: self.question.drilling.ground.blocks.dimensions]
        columns = {
            "hole_id": hole_names(len(order), "V"),
            **dict(zip(axes, holes.collars[order].T)),
            "stage": stage[order],
            "azimuth": azimuth,
            "dip": dip,
            "length": holes.lengths[order],
        }
        return order, {**columns, **(self.across(holes.collars[order, :2]) if self.across else {})}


@dataclass(frozen=True, eq=False)
class DrillSite:
    """The interpreted blocks, the holes that are there already, and where new ones may start."""

    blocks: Blocks
    unit: LengthUnit
    terrain: Terrain
    samples: SampleSet | None = None
    boundary: Area | None = None
    fold: Fold | None = None
    stated: StatedOre | None = None


def compare_drill_grids(
    site: DrillSite, settings: SpacingSettings, monitor: Monitor, known: Sequence[Fit] = ()
) -> ComparedSpacings:
    """None of the `known` fits is made again."""
    blocks, prices = site.blocks, settings.prices
    ground = interpreted_ground(
        blocks, settings.ore, site.terrain, site.boundary, settings.outside_is_waste, monitor
    )
    amounts = weigh_blocks(blocks, site.unit, settings.tonnage, monitor, ground.ore)
    if prices.counts_mistakes and amounts.tonnes is None:
        raise InputError(tr("The costs of mistakes are by the tonne."), *tonnes_remedies())
    usual = usual_grid(blocks.model, settings.grid, monitor)
    grids = parse_grids(settings.spacings, usual) if settings.spacings else []
    existing = None
    if site.samples:
        # The samples hold the assay that a column of estimates was kriged from.
        assayed = replace(
            settings.ore, field=blocks.estimates.get(settings.ore.field, settings.ore.field)
        )
        existing = existing_samples(site.samples, ground, assayed, settings.sample_ore, monitor)
    continuity = _continuity(site, ground, existing, settings, monitor.part(0, 0.1), known)
    method = risk_method(continuity, settings.method, monitor, refits=True)
    drilling = Drilling(
        ground, method, amounts.tonnes, existing, settings.twin_distance, site.stated
    )
    question, watch = (
        SpacingQuestion(drilling, amounts, settings.target, prices, usual),
        monitor.part(0.1, 1),
    )
    if grids:
        monitor.settle("ROTATION", usual.rotation)
        found = Found(judged_grids(drilling, grids, settings.origins, watch), [], None, [])
    else:
        found = _searched(question, settings, watch)
    if existing is None and not any(result.mean.holes for result in found.study.results):
        raise InputError(
            tr("No hole meets the blocks. Check the spacing, the origin and the boundary.")
        )
    return ComparedSpacings(question, found, continuity)


def _continuity(
    site: DrillSite,
    ground: Ground,
    existing: Samples | None,
    settings: SpacingSettings,
    monitor: Monitor,
    known: Sequence[Fit],
) -> Continuity:
    kriging, fitted_to = settings.method.kriging, existing
    is_few = (
        existing is None or min(existing.values.sum(), (1 - existing.values).sum()) < _FEWEST_TO_FIT
    )
    if is_few and kriging.model is None:
        fitted_to = ground.as_samples()
        monitor.warn(
            tr(
                "The variogram was fitted to the block model, which is smoother than real "
                "samples, so the measured shares are likely to be optimistic."
            ),
            Remedy(tr("Give the existing samples"), "SAMPLES"),
            Remedy(tr("Type the samples' variogram model"), "MODEL"),
        )
    if kriging.follows_fold:
        # Close holes through the model say whether it is folded. Each grid draws its own surface.
        holes = close_holes(ground, settings.grid.rig)
        return find_continuity(holes, kriging, monitor, site.fold, fitted_to, known)
    if kriging.model:
        return Continuity(kriging.model)
    fit = fit_variogram(fitted_to or ground.as_samples(), monitor, known)
    return Continuity(fit.model, fit=fit)


def _searched(question: SpacingQuestion, settings: SpacingSettings, monitor: Monitor) -> Found:
    usual, blocks, rotation = (
        question.usual,
        question.drilling.ground.blocks,
        settings.grid.rotation,
    )
    freedom = Freedom(
        rigs=allowed_rigs(usual.rig, settings.directions, blocks)
        if settings.directions
        else [usual.rig],
        staggers=[False, True]
        if settings.may_stagger and not usual.staggered
        else [usual.staggered],
        rotations=[] if rotation is None else [rotation],
        most_grids=settings.most_grids or np.inf,
    )
    return searched_study(
        question.drilling,
        usual,
        freedom,
        target=question.target,
        positions=2 * settings.origins,
        prices=question.prices,
        monitor=monitor,
    )


def _table(found: Found, question: SpacingQuestion) -> Columns:
    """Holes and metres are those laid out. Shares are means over the grid's positions."""
    results, prices, ore = found.study.results, question.prices, question.drilling.ore_total
    means, grids = [result.mean for result in results], [result.grid for result in results]
    low, high = np.array([result.measured_range for result in results]).T
    return {
        "spacing": [grid_text(grid, question.usual) for grid in grids],
        "holes": [float(len(result.holes)) for result in results],
        "metres": [result.metres for result in results],
        "cost": [prices.of_drilling(result.metres) for result in results],
        **dict(zip(SHARE_FIELDS, np.array([mean.shares for mean in means]).T)),
        "meas_min": low,
        "meas_max": high,
        "pct_missed": [mean.ore_missed for mean in means],
        "pct_false": [mean.waste_as_ore for mean in means],
        "rotation": [float(grid.rotation or 0) for grid in grids],
        "staggered": [grid.staggered for grid in grids],
        "azimuth": [float(grid.rig.azimuth) for grid in grids],
        "dip": [-abs(float(grid.rig.dip)) for grid in grids],
        "stage": [found.stages.index(r) + 1 if r in found.stages else 0 for r in results],
        "holes_avg": [mean.holes for mean in means],
        "metres_avg": [mean.metres for mean in means],
        "cost_error": [prices.of_mistakes(mean, ore) for mean in means],
        "cost_total": [prices.total(result, ore) for result in results],
    }
