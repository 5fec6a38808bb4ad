"""A grid in words."""

from __future__ import annotations

from ...core.language import tr
from ...core.planning.grid import DrillGrid


def grid_name(grid: DrillGrid, unit: str, usual: DrillGrid | None = None) -> str:
    """Its spacing and, in brief, how its layout differs from the `usual` one."""
    words = ["\N{NO-BREAK SPACE}".join([*str(grid).replace("x", " × ").split(), unit])]
    if usual and grid.staggered != usual.staggered:
        words.append(tr("staggered") if grid.staggered else tr("aligned"))
    if usual and grid.rotation != usual.rotation:
        words.append(tr("turned {angle:g}°", angle=grid.rotation))
    if usual and grid.rig != usual.rig:
        words.append(f"{grid.rig.azimuth % 360:g}°/{-abs(grid.rig.dip):g}°")
    return ", ".join(words)


def layout_statement(grid: DrillGrid, unit: str) -> str:
    """Enough to set it out."""
    sentences = [
        tr(
            "Holes are {along:g} {unit} apart along rows that run at azimuth {azimuth:g}°, and the "
            "rows are {across:g} {unit} apart.",
            along=grid.spacing[0],
            across=grid.spacing[1],
            azimuth=((grid.rotation or 0) + 90) % 180,
            unit=unit,
        )
    ]
    if grid.staggered:
        sentences.append(tr("Every other row is shifted by half a spacing."))
    if abs(grid.rig.dip) != 90:
        sentences.append(
            tr(
                "Holes dip {dip:g}° towards {azimuth:g}°.",
                dip=abs(grid.rig.dip),
                azimuth=grid.rig.azimuth % 360,
            )
        )
    return " ".join(sentences)
