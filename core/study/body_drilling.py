"""The search for a drill grid, through the very ore that the statement holds."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, as_xyz, distinct_rows
from ..columns import Columns
from ..drillholes.collar_surface import Terrain
from ..drillholes.sample_set import SampleSet
from ..errors import InputError
from ..fields import Attributes, attributes_of
from ..geology.orebody import Orebody
from ..geology.sheets import Sheet
from ..geometry.ellipsoid import direction
from ..geometry.surfaces import Surface
from ..language import tr
from ..monitor import Monitor
from ..notation import round_significant
from ..planning.aims import collars_for, rig_angles
from ..planning.virtual_holes import Rig
from ..remarks import Remark
from ..resources.block_set import Blocks
from ..resources.blocks import BlockModel
from ..resources.method import RiskMethod
from ..resources.ore_rule import OreDefinition
from ..resources.risk import INFERRED
from ..variography.folding import Folding
from .body_classes import ProductionClasses
from .choices import StudyChoices
from .drill_plans import DrillPlans, plan_drilling
from .estimation import Resources, with_only
from .in_plane import IS_ORE
from .indicator import KrigedIndicator
from .journal import Journal
from .orebody import ground_of
from .preparation import Prepared
from .spacing import ComparedSpacings, DrillSite, SpacingSettings, compare_drill_grids
from .tonnage import TonnageSettings

# In metres: how far a hole goes on past the footwall.
_PAST_FOOTWALL = 5.0
# In blocks, from their centres: so that a barren hole lies beyond the ore.
_RIM = 1.5
_TONNES = "tonnes"


@dataclass(frozen=True, eq=False)
class SheetRig:
    """Turns places on a thin body's plane into holes from the ground, drilled across it."""

    sheet: Sheet
    ground: Surface
    past_middle: float

    @property
    def angles(self) -> tuple[float, float]:
        return rig_angles(self.sheet.axes[2])

    def holes(self, plan: Floats) -> tuple[Floats, Floats]:
        """Their collars and lengths."""
        targets = self.sheet.on_middle(plan)
        collars = collars_for(targets, direction(*self.angles), self.ground)
        return collars, np.linalg.norm(targets - collars, axis=1) + self.past_middle

    def columns(self, plan: Floats) -> Columns:
        collars, lengths = self.holes(plan)
        azimuth, dip = np.tile(self.angles, (len(plan), 1)).T
        return {**dict(zip("xyz", collars.T)), "azimuth": azimuth, "dip": dip, "length": lengths}


def next_grid_in_body(
    prepared: Prepared,
    body: Orebody,
    indicator: KrigedIndicator,
    resources: Resources,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> ComparedSpacings:
    own, amounts = choices.spacing or SpacingSettings(), resources.classes.amounts
    is_ore = resources.classes.found.final.classes <= INFERRED
    model, unit, rig = resources.blocks.model, prepared.site.unit, None
    kriging = replace(own.method.kriging, model=indicator.continuity.model, follows_fold=False)
    if prepared.plane:
        rig = _rig(body, prepared)
        blocks = _seen_across(
            body.sheets[0],
            model.xyz[is_ore],
            amounts.weights[is_ore],
            float(model.parent_size.max()),
        )
        depth = float(rig.holes(blocks.model.xyz[:, :2])[1].mean())
        grid = replace(own.grid, rig=Rig(depth_2d=round_significant(depth, 3)), origin=None)
        site = DrillSite(blocks, unit, Terrain(), _pierced(body))
    else:
        fold = indicator.continuity.fold
        kriging = replace(kriging, follows_fold=bool(fold), is_fold_known=bool(fold))
        # A block that is partly in the body is met as a whole, or a narrow body would be missed.
        is_met = is_ore & (
            resources.blocks.shares
            >= min(0.5, np.median(resources.blocks.shares[is_ore]) if is_ore.any() else 0)
        )
        tonnes = _gathered_in(model, amounts.weights * is_ore, is_met)
        table = Attributes.of(tr("Blocks"), {IS_ORE: 1.0 * is_met, _TONNES: tonnes})
        blocks, grid = Blocks(table, resources.blocks.located, model), own.grid
        samples = replace(
            prepared.samples, table=attributes_of(prepared.samples.table).only([IS_ORE])
        )
        site = DrillSite(
            blocks,
            unit,
            prepared.terrain,
            samples.take(np.isfinite(samples.table.numbers(IS_ORE))),
            fold=fold,
        )
    settings = replace(
        own,
        ore=OreDefinition(IS_ORE),
        sample_ore=OreDefinition(IS_ORE),
        outside_is_waste=True,
        grid=replace(grid, rim=grid.rim or _RIM * float(blocks.model.parent_size[:2].max())),
        directions="" if rig else own.directions,
        method=replace(own.method, kriging=kriging, rules=resources.rules_for(own.method.rules)),
        tonnage=TonnageSettings(tonnes_field=_TONNES),
    )
    found = journal.run("spacings", compare_in_body, site, settings, bool(rig), monitor=monitor)
    return replace(found, across=rig.columns) if rig else found


def compare_in_body(
    site: DrillSite, settings: SpacingSettings, is_in_plane: bool, monitor: Monitor
) -> ComparedSpacings:
    if not is_in_plane:
        return compare_drill_grids(site, settings, monitor)
    monitor.note(
        tr(
            "The grids lie in the body's own plane, with X along its strike. Their totals are for "
            "holes of the mean length, {length:g}. Each planned hole has its own.",
            length=settings.grid.rig.depth_2d,
        )
    )

    def tell(remark: Remark) -> None:
        if not any(remedy.setting == "HOLE_DEPTH" for remedy in remark.remedies):
            monitor.tell(remark)

    return compare_drill_grids(site, settings, replace(monitor, tell=tell))


def _rig(body: Orebody, prepared: Prepared) -> SheetRig:
    """Its holes go through the lowest of the sheets that lie over one another."""
    main, ground = body.sheets[0], ground_of(body, prepared.terrain)
    ends = main.local(body.intercepts.ends[body.intercepts.body >= 0].reshape(-1, 3))
    below = float(np.nanpercentile(main.middle(ends[:, :2]) - ends[:, 2], 95))
    rig = SheetRig(main, ground, 0.0)
    cut = max(abs(float(direction(*rig.angles) @ main.axes[2])), 0.3)
    return replace(rig, past_middle=below / cut + _PAST_FOOTWALL / prepared.site.unit.metres)


def _seen_across(sheet: Sheet, xyz: Floats, tonnes: Floats, width: float) -> Blocks:
    """All the ore, gathered into the cells of the main sheet's plane."""
    if not len(xyz):
        raise InputError(tr("No block is ore, so there is nothing to drill for."))
    cells = np.floor(sheet.local(xyz)[:, :2] / width)
    first, cell = distinct_rows(cells)
    model = BlockModel(as_xyz((cells[first] + 0.5) * width), np.array([[width, width, 0.0]]))
    table = Attributes.of(
        tr("Blocks"), {IS_ORE: np.ones(len(first)), _TONNES: np.bincount(cell, tonnes)}
    )
    return Blocks(table, np.ones(len(first), dtype=bool), model)


def _pierced(body: Orebody) -> SampleSet:
    """Each hole once, on the main sheet's plane, as ore if it meets any sheet."""
    main = body.sheets[0]
    plan = np.vstack([main.local(sheet.on_middle(sheet.plan))[:, :2] for sheet in body.sheets])
    hole = np.concatenate([sheet.hole for sheet in body.sheets])
    is_ore = np.concatenate([sheet.intercept >= 0 for sheet in body.sheets])
    order = np.lexsort((~is_ore, hole))
    rows = order[np.unique(hole[order], return_index=True)[1]]
    table = Attributes.of(tr("Intercepts"), {IS_ORE: 1.0 * is_ore[rows]})
    return SampleSet(table, plan[rows], hole[rows].astype(str).astype(object))


def _gathered_in(model: BlockModel, tonnes: Floats, is_met: Flags) -> Floats:
    """The ore of blocks that no hole would meet goes to the nearest that one would. Waste weighs as
    a full block of ore does.
    """
    if not is_met.any():
        return tonnes
    nearest = np.flatnonzero(is_met)[cKDTree(model.xyz[is_met]).query(model.xyz)[1]]
    return np.where(
        is_met,
        np.bincount(nearest, tonnes, len(model)),
        (tonnes / model.volumes).max() * model.volumes,
    )


def plans_in_body(
    prepared: Prepared,
    body: Orebody,
    indicator: KrigedIndicator,
    resources: Resources,
    classes: ProductionClasses,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> DrillPlans:
    scheme, kriging, fold = classes.classes.scheme, choices.indicator, indicator.continuity.fold
    method = RiskMethod(
        indicator.continuity.model,
        kriging.neighbourhood,
        kriging.discretization,
        scheme.limits,
        scheme.rules,
        Folding.given(fold) if fold else None,
    )
    return journal.run(
        "spacings",
        plan_drilling,
        body,
        prepared.plane,
        prepared.terrain,
        with_only(resources.blocks, "domain"),
        classes,
        indicator.samples,
        method,
        (choices.spacing or SpacingSettings()).prices,
        monitor=monitor,
    )
