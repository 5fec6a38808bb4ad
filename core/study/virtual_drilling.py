"""The ground that virtual holes go through, the rig, and the holes that are there already."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..drillholes.collar_surface import Terrain
from ..drillholes.sample_set import SampleSet
from ..drillholes.samples import Samples
from ..errors import InputError
from ..fields import count_left_out
from ..geometry.surfaces import Area
from ..language import tr
from ..monitor import Monitor
from ..names import matching
from ..planning.grid import DrillGrid
from ..planning.ground import Ground
from ..planning.virtual_holes import Rig
from ..remarks import Remedy
from ..resources.block_set import Blocks
from ..resources.blocks import BlockModel
from ..resources.ore_rule import OreDefinition, ore_rule_remedies
from ..variography.experimental import parse_directions
from .in_plane import IS_ORE
from .terrain import collar_level


@dataclass(frozen=True)
class GridSettings:
    """All of a grid but its spacing. With no `rotation`, it follows the block model."""

    rig: Rig = Rig()
    rotation: float | None = None
    is_staggered: bool = False
    origin: tuple[float, float] | None = None
    rim: float | None = None


def interpreted_ground(
    blocks: Blocks,
    ore: OreDefinition,
    terrain: Terrain,
    boundary: Area | None,
    outside_is_waste: bool | None,
    monitor: Monitor,
) -> Ground:
    rule, table = ore.rule, blocks.table
    name = _ore_column(blocks, ore.field, monitor)
    # The share is itself a common choice of field, and then every block with any is ore.
    is_share = name.lower() == "inside" and blocks.inside is not None and not rule.is_given
    flags = np.ones(len(table)) if is_share else rule.indicator(table, name, monitor)
    own = blocks.within(flags[blocks.located])
    if (
        outside_is_waste is not False
        and not (own == 0).any()
        and (count := int(np.isnan(own).sum()))
    ):
        own = np.nan_to_num(own)
        monitor.warn(
            tr(
                "Every block with a value is ore, so the {count} with none {count:was|were} taken "
                "as waste.",
                count=count,
            ),
            Remedy(tr("Leave the ground outside the blocks unsampled"), "OUTSIDE", 2),
        )
    flags[blocks.located] = own
    reason = tr("no value in “{name}”", name=name)
    count_left_out(table, blocks.located & np.isnan(flags), reason, monitor)
    if not (own == 1).any():
        raise InputError(
            tr(
                "No block is ore under the rule {rule}; {contents}.",
                rule=rule.describe(name),
                contents=rule.contents(table, name),
            ),
            *ore_rule_remedies(),
        )
    ground = Ground(blocks.model, own, None, boundary, outside_is_waste, blocks.inside)
    if ground.has_assumed_cover and not (terrain.topography or terrain.collars):
        _warn_of_assumed_cover(ground, monitor)
    else:
        ground = replace(ground, topography=collar_level(blocks.model, own, terrain, monitor))
    if outside_is_waste is None:
        _tell_of_outside(ground, monitor)
    return ground


def _warn_of_assumed_cover(ground: Ground, monitor: Monitor) -> None:
    monitor.warn(
        tr(
            "Nothing shows where the ground is, so new holes start in waste at an elevation of "
            "{level:g}, just above the highest ore. Under deeper cover they are longer.",
            level=ground.surface(ground.blocks.xyz[:1, :2])[0],
        ),
        Remedy(tr("Give a topography"), "TOPOGRAPHY"),
    )


def _tell_of_outside(ground: Ground, monitor: Monitor) -> None:
    unsampled = Remedy(tr("Leave the ground outside the blocks unsampled"), "OUTSIDE", 2)
    if not ground.has_barren_rim:
        monitor.note(tr("The model has waste blocks, so ground outside it is not sampled."))
    elif (ground.ore == 0).any():
        monitor.note(
            tr("The blocks cover only the solids, so the ground around them is taken as waste."),
            unsampled,
        )
    else:
        monitor.warn(
            tr("Every block is ore, so the ground around the blocks is taken as waste."), unsampled
        )


def _ore_column(blocks: Blocks, field: str, monitor: Monitor) -> str:
    """Kriged blocks hold an assay's estimate, under another name."""
    kriged = [name for name, assay in blocks.estimates.items() if matching(field, [assay])]
    if blocks.has(field) or not kriged:
        return blocks.table.named(field)
    monitor.note(tr("“{name}” holds the blocks' estimate of {field}.", name=kriged[0], field=field))
    return blocks.table.named(kriged[0])


def tell_of_rig(rig: Rig, blocks: BlockModel, monitor: Monitor) -> None:
    if blocks.is_3d:
        monitor.settle("COMPOSITE_LENGTH", round(rig.composite_length(blocks), 3))
    else:
        monitor.warn(
            tr(
                "The model is 2D, so each hole gives one sample. Lengths and costs assume holes "
                "{depth:g} long.",
                depth=rig.depth_2d,
            ),
            Remedy(tr("Give the holes' length"), "HOLE_DEPTH"),
        )


def usual_grid(blocks: BlockModel, settings: GridSettings, monitor: Monitor) -> DrillGrid:
    tell_of_rig(settings.rig, blocks, monitor)
    return DrillGrid(
        spacing=(1, 1),
        rotation=blocks.rotation if settings.rotation is None else settings.rotation,
        staggered=settings.is_staggered,
        origin=settings.origin,
        rig=settings.rig,
        rim=settings.rim,
    )


def allowed_rigs(rig: Rig, directions: str, blocks: BlockModel) -> list[Rig]:
    """The rig turned to each of the `directions`, which are as typed: `0/-90; 90/-60`."""
    parsed = parse_directions(directions)
    if any(each.azimuth is None or not each.dip for each in parsed):
        raise InputError(tr("DIRECTIONS needs an azimuth and a dip for each, as in 0/-90; 90/-60."))
    rigs = [replace(rig, azimuth=each.azimuth or 0, dip=each.dip) for each in parsed]
    return rigs if blocks.is_3d else [replace(rig, azimuth=0, dip=-90)]


def existing_samples(
    found: SampleSet, ground: Ground, of_blocks: OreDefinition, own: OreDefinition, monitor: Monitor
) -> Samples:
    """They keep their own values if they have the field, or else take the model's."""
    table = found.table
    if wanted := own.field or next(iter(matching(of_blocks.field, table.names)), ""):
        name = table.named(wanted)
        monitor.settle("SAMPLE_FIELD", name)
        # The flags that virtual holes and a study's composites carry are already indicators.
        is_flag = name in ("ore", IS_ORE) and of_blocks.field != name
        rule = own.rule if own.rule.is_given or is_flag else of_blocks.rule
        return found.samples(rule.indicator(table, name, monitor), name, monitor)
    monitor.warn(
        tr(
            "{table} has no column “{name}”, so its samples take the block model's value.",
            table=table.title,
            name=of_blocks.field,
        ),
        Remedy(tr("Choose the samples' own column"), "SAMPLE_FIELD"),
    )
    located = np.isfinite(found.positions).all(axis=1)
    xyz = np.zeros((len(table), 3))
    xyz[located, : found.positions.shape[1]] = found.positions[located]
    return found.samples(ground.indicator(xyz), of_blocks.field, monitor)
