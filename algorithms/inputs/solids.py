"""The geologist's solids, and blocks coded by them."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core.arrays import Floats, Ints, Texts
from ...core.errors import InputError
from ...core.geometry.meshes import Mesh
from ...core.geometry.solids import Solid, solid_of
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.names import code_key
from ...core.notation import first_few, split_list
from ...core.resources.block_shares import SolidShares, shares_in_solids
from ...core.resources.blocks import BlockModel
from ...layers.reading.mine_files import read_drawing
from .. import parameters as p
from ..job import Job

# Of a solid's volume or area. Less is rounding, or a pinhole.
_SLIGHT = 0.005
_MOST_LISTED = 20


def solid_options() -> list[p.Parameter]:
    return p.advanced(
        p.files("MORE_SOLIDS", tr("More files of solids")),
        p.explained(
            p.text("PRIORITY", tr("Where solids overlap, these win, as in dyke; high grade")),
            tr("The strongest first. Of those not listed, the smaller wins."),
        ),
        p.text("LEAVE_OUT_SOLIDS", tr("Solids to leave out")),
    )


def read_solids(job: Job, monitor: Monitor) -> list[Solid]:
    """The strongest first."""
    paths = job.paths("SOLIDS") + job.paths("MORE_SOLIDS")
    files = {path: read_drawing(path, monitor).meshes for path in dict.fromkeys(paths)}
    names = [mesh.name for meshes in files.values() for mesh in meshes]
    unwanted = named_parts(job, "LEAVE_OUT_SOLIDS", names)
    ranked = named_parts(job, "PRIORITY", names)
    solids: list[Solid] = []
    for number, (path, meshes) in enumerate(files.items()):
        kept = [mesh for mesh in meshes if mesh.name not in unwanted]
        if kept or not meshes:
            solids += _solids_in(path, kept, monitor.share(number, len(files)))
    if not solids:
        raise InputError(tr("LEAVE_OUT_SOLIDS leaves no solid. List fewer."))
    for solid in solids:
        _remark_on(solid, monitor.about(solid.name))
    places = {name: place for place, name in enumerate(ranked)}
    return sorted(solids, key=lambda s: (places.get(s.name, len(places)), round(s.volume, 3)))


def named_parts(job: Job, parameter: str, names: list[str]) -> list[str]:
    """The names that a parameter lists, as the file spells them."""
    listed: list[str] = []
    for typed in split_list(job.text(parameter)):
        if not (found := [name for name in names if code_key(name) == code_key(typed)]):
            raise InputError(
                tr(
                    "{parameter}: no part is named “{name}”. The parts are: {names}.",
                    parameter=parameter,
                    name=typed,
                    names=listing(names),
                )
            )
        listed += found
    return listed


def listing(names: list[str]) -> str:
    return first_few([f"“{name}”" for name in names], _MOST_LISTED, "; ")


def domain_names(solids: list[Solid], owners: Ints) -> Texts:
    """Empty outside."""
    return np.array([*(solid.name for solid in solids), ""], dtype=object)[owners]


def code_blocks(job: Job, blocks: BlockModel, solids: list[Solid], monitor: Monitor) -> SolidShares:
    shares = shares_in_solids(blocks, solids, monitor)
    if not shares.inside.any():
        raise apart_error(solids, blocks.xyz)
    for solid, cover, keeps in zip(solids, shares.cover, shares.keeps):
        about = job.monitor.about(solid.name)
        if abs(cover / solid.volume - 1) > _SLIGHT:
            advice = (
                tr("The rest lies beyond the model, and is in no total.")
                if cover < solid.volume
                else tr("Look for blocks that overlap, and for faults in the solid.")
            )
            share = tr("The blocks hold {share:.1%} of its volume.", share=cover / solid.volume)
            about.warn(f"{share} {advice}")
        if cover - keeps > _SLIGHT * cover:
            say = about.note if job.has("PRIORITY") else about.warn
            say(
                tr(
                    "{share:.1%} of it also lies in a stronger solid, which takes that ground. "
                    "Unless PRIORITY says otherwise, the smaller solid is the stronger.",
                    share=1 - keeps / cover,
                )
            )
    return shares


def apart_error(solids: list[Solid], points: Floats) -> InputError:
    def centre(corners: Floats) -> str:
        return "; ".join(f"{value:.0f}" for value in (corners.min(0) + corners.max(0)) / 2)

    return InputError(
        tr(
            "Nothing lies inside the solids. They are centred on ({solids}), and the input on "
            "({rows}). Check that both are on one grid and in one unit, with easting first and Z "
            "up.",
            solids=centre(np.vstack([solid.mesh.bounds for solid in solids])),
            rows=centre(points),
        )
    )


def _solids_in(path: Path, meshes: list[Mesh], monitor: Monitor) -> list[Solid]:
    if not meshes:
        raise InputError(
            tr(
                "{name} holds only lines or points. Triangulate them into a closed solid, and "
                "export that.",
                name=path.name,
            )
        )
    found = [solid_of(mesh, monitor.share(n, len(meshes))) for n, mesh in enumerate(meshes)]
    solids = [solid for solid in found if solid]
    sheets = [mesh for mesh, solid in zip(meshes, found) if solid is None]
    names = listing([mesh.name for mesh in sheets])
    # The roof, floor and sides of one solid are often on layers of their own.
    if len(sheets) > 1 and (whole := solid_of(Mesh.joined(path.stem, sheets), monitor.part(1, 1))):
        monitor.note(tr("{names} close only together, and make one solid.", names=names))
        return [*solids, whole]
    if not solids:
        raise InputError(
            tr(
                "{file}: {names} {count:is an open surface|are open surfaces}, not a closed solid. "
                "Close it in your modelling package. For a topography or a pit shell, use Make "
                "surface.",
                file=path.name,
                names=names,
                count=len(sheets),
            )
        )
    if sheets:
        monitor.warn(
            tr("{file}: open surfaces, which were left out: {names}.", file=path.name, names=names)
        )
    return solids


def _remark_on(solid: Solid, monitor: Monitor) -> None:
    repairs = solid.repairs
    if repairs.doubled:
        monitor.note(
            tr("Faces that repeat another, and were dropped: {count}.", count=repairs.doubled)
        )
    if repairs.open_edges:
        say = monitor.warn if repairs.patched > _SLIGHT else monitor.note
        say(
            tr(
                "Its holes were closed: {count} open edges, and {share:.3%} of its area.",
                count=repairs.open_edges,
                share=repairs.patched,
            )
        )
    if repairs.loose:
        monitor.warn(
            tr("Loose faces that enclose nothing, and were dropped: {count}.", count=repairs.loose)
        )
    if solid.cavities:
        monitor.warn(
            tr(
                "Shells that lie wholly inside it, and were taken as cavities: {count}. If they "
                "are bodies of their own, give them names of their own.",
                count=solid.cavities,
            )
        )
