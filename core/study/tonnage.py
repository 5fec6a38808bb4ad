"""The volume and the tonnes of each block."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..names import without_unit
from ..remarks import Remedy
from ..resources.amounts import (
    DENSITY_UNITS,
    MASS_UNITS,
    Amounts,
    LengthUnit,
    in_tonnes_per_cubic_metre,
    tonnes_from_density,
)
from ..resources.block_set import Blocks
from ..units import unit_in

# In t/m³: lighter than lignite, and heavier than massive galena.
LIGHT, HEAVY = 1.0, 8.0
_TONNES = ("tonnes", "tonnage", "toneladas", "tonelagem", "tonelaje")
_NOTABLE_DIFFERENCE = 0.05


@dataclass(frozen=True)
class TonnageSettings:
    """`density` also stands in where `density_field` has no value. `thickness` is that of a 2D
    model. The units are keys of `DENSITY_UNITS` and `MASS_UNITS`. `share_field` is as
    `counted_shares` takes it.
    """

    density: float | None = None
    density_field: str = ""
    tonnes_field: str = ""
    thickness: float = 1.0
    density_unit: str = ""
    tonnes_unit: str = ""
    share_field: str | None = ""


def weigh_blocks(
    blocks: Blocks,
    unit: LengthUnit,
    settings: TonnageSettings,
    monitor: Monitor,
    ore: Floats | None = None,
) -> Amounts:
    """Inside the solids, if there are any. Given the `ore`, waste counts whole: it can be mistaken
    for ore wherever it lies.
    """
    whole = weigh_whole_blocks(blocks, unit, settings, monitor)
    if blocks.inside is None:
        return whole
    note_shares(blocks, settings.share_field or "", monitor)
    return whole.within(blocks.inside if ore is None else np.where(ore == 0, 1, blocks.inside))


def tonnes_remedies() -> tuple[Remedy, ...]:
    return (
        Remedy(tr("Give a density"), "DENSITY"),
        Remedy(tr("Choose the column of densities"), "DENSITY_FIELD"),
        Remedy(tr("Choose the column of tonnes"), "TONNES_FIELD"),
    )


def note_shares(blocks: Blocks, share_field: str, monitor: Monitor) -> None:
    text = tr(
        "Each block counts for its share in “{name}”, which averages {share:.1%}.",
        name=share_field or "inside",
        share=np.average(blocks.shares, weights=blocks.model.volumes),
    )
    whole = Remedy(tr("Count every block whole"), "WHOLE_BLOCKS", True)
    monitor.say(not (blocks.is_coded or share_field), text, whole)


def weigh_whole_blocks(
    blocks: Blocks, unit: LengthUnit, settings: TonnageSettings, monitor: Monitor
) -> Amounts:
    model, tonnes = blocks.model, None
    volumes = model.volumes if blocks.has_size else np.full(len(model), np.nan)
    if settings.tonnes_field:
        name = blocks.table.named(settings.tonnes_field)
        marked = blocks.table.unit(name)
        mass_unit = _unit("TONNES_UNIT", settings.tonnes_unit, list(MASS_UNITS), marked, monitor)
        tonnes = _complete(blocks.numbers(name), blocks, name) * MASS_UNITS[mass_unit]
        if model.is_3d:
            _question_tonnes(tonnes, volumes * unit.metres**3, name, monitor)
    elif _density_field(blocks, settings) or settings.density:
        thickness = 1.0 if model.is_3d else settings.thickness
        if not model.is_3d:
            monitor.note(
                tr("The model is 2D: tonnes are for a thickness of {length:g}.", length=thickness),
                Remedy(tr("Give the blocks' thickness"), "THICKNESS"),
            )
        density = _densities(blocks, settings, monitor)
        tonnes = tonnes_from_density(volumes * thickness, density, unit)
        _compare_with_own_tonnes(blocks, tonnes, monitor)
        if odd := int(((density > 0) & ((density < LIGHT) | (density > HEAVY))).sum()):
            monitor.warn(
                tr(
                    "Blocks with a density under {light:g} or over {heavy:g} t/m³, which few rocks "
                    "have: {count}. Check the density and its unit.",
                    light=LIGHT,
                    heavy=HEAVY,
                    count=odd,
                ),
                Remedy(tr("Give the density's unit"), "DENSITY_UNIT"),
            )
    return Amounts(volumes, tonnes, unit, model.is_3d)


def _question_tonnes(tonnes: Floats, cubic_metres: Floats, name: str, monitor: Monitor) -> None:
    """A light block may be partly air, but no block can be heavier than solid ore."""
    if heavy := int((tonnes > HEAVY * cubic_metres + 1).sum()):
        monitor.warn(
            tr(
                "“{name}” gives {count} {count:block|blocks} a density over {heavy:g} t/m³. Check "
                "its unit, and that sub-blocks do not carry their parent's tonnes.",
                name=name,
                count=heavy,
                heavy=HEAVY,
            ),
            Remedy(tr("Give a density in its place"), "DENSITY"),
        )


def _compare_with_own_tonnes(blocks: Blocks, tonnes: Floats, monitor: Monitor) -> None:
    table = blocks.table
    name = next((name for name in table.names if without_unit(name) in _TONNES), "")
    if not name or table.unit(name) not in ("", "t") or not table.is_numeric(name):
        return
    own = blocks.numbers(name)
    is_given = own >= 0
    total, whole, counted = (each[is_given].sum() for each in (own, tonnes, tonnes * blocks.shares))
    if min(abs(total - whole), abs(total - counted)) > _NOTABLE_DIFFERENCE * whole:
        monitor.warn(
            tr(
                "“{name}” adds up to {total:,.0f} t, but the blocks' sizes and density give "
                "{tonnes:,.0f} t, which was used.",
                name=name,
                total=total,
                tonnes=counted,
            ),
            Remedy(tr("Choose the column of tonnes"), "TONNES_FIELD", name),
        )


def _densities(blocks: Blocks, settings: TonnageSettings, monitor: Monitor) -> Floats:
    """In t/m³. A header's unit is that of its own column only."""
    typed = np.full(len(blocks.model), settings.density or np.nan)
    typed = in_tonnes_per_cubic_metre(typed, settings.density_unit or "t/m3")
    if not (name := _density_field(blocks, settings)):
        return typed
    monitor.settle("DENSITY_FIELD", name)
    marked = blocks.table.unit(name) or unit_in(blocks.estimates.get(name, ""))
    unit = _unit("DENSITY_UNIT", settings.density_unit, list(DENSITY_UNITS), marked, monitor)
    own = in_tonnes_per_cubic_metre(blocks.numbers(name), unit)
    if (lacking := int((np.isnan(own) & (blocks.shares > 0)).sum())) and settings.density:
        monitor.note(
            tr(
                "{count} {count:block has|blocks have} no density of {count:its|their} own, and "
                "{count:takes|take} the one that was given.",
                count=lacking,
            )
        )
    return _complete(np.where(np.isnan(own), typed, own), blocks, name)


def _density_field(blocks: Blocks, settings: TonnageSettings) -> str:
    """The chosen one or, if no density is given at all, the one that was kriged."""
    if settings.density_field:
        return blocks.table.named(settings.density_field)
    is_kriged = blocks.density in blocks.table.names and settings.density is None
    return blocks.density if is_kriged and blocks.has_size else ""


def _unit(setting: str, chosen: str, units: list[str], marked: str, monitor: Monitor) -> str:
    """The chosen one of the `units`, or else the header's, or else the first."""
    if marked == "tons" and not chosen:
        short = Remedy(tr("They are short tons"), "TONNES_UNIT", 2)
        monitor.warn(tr("“Tons” were taken as metric tonnes."), short)
    if marked in units and chosen not in ("", marked):
        warn_of_overruled_header(chosen, marked, monitor)
    elif marked in units[1:]:
        monitor.settle(setting, marked)
        monitor.note(tr("The values were converted from {unit}, as the header says.", unit=marked))
    return chosen or (marked if marked in units else units[0])


def warn_of_overruled_header(chosen: str, marked: str, monitor: Monitor) -> None:
    monitor.warn(
        tr(
            "The unit was taken as {chosen}, as given, but the header says {unit}.",
            chosen=chosen,
            unit=marked,
        )
    )


def _complete(values: Floats, blocks: Blocks, name: str) -> Floats:
    values = np.where(np.isnan(values) & (blocks.shares == 0), 0, values)
    if lacking := int((~(values >= 0)).sum()):
        raise InputError(
            tr(
                "“{name}” is missing or negative in {count} {count:block|blocks}. Fill those in.",
                name=name,
                count=lacking,
            ),
            Remedy(tr("Give a density in its place"), "DENSITY"),
        )
    return values
