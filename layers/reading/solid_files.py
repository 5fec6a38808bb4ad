"""The meshes of wireframe files as closed solids."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ...core.errors import InputError
from ...core.geometry.meshes import Mesh
from ...core.geometry.solids import Solid, solid_of
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.names import code_key
from ...core.notation import first_few
from ...core.study.solids import Solids

# Of a solid's area. Less is a pinhole.
_SLIGHT = 0.005
_MOST_LISTED = 20


@dataclass(frozen=True)
class SolidChoices:
    """By the solids' names: those that win where they overlap, and those to leave out."""

    priority: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()


def solids_of(files: Mapping[Path, list[Mesh]], choices: SolidChoices, monitor: Monitor) -> Solids:
    files = _in_one_spelling(files)
    names = [mesh.name for meshes in files.values() for mesh in meshes]
    unwanted = named_parts(choices.left_out, "LEAVE_OUT_SOLIDS", names)
    ranked = named_parts(choices.priority, "PRIORITY", names)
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
    solids.sort(key=lambda s: (places.get(s.name, len(places)), round(s.volume, 3)))
    return Solids(solids, is_ranked=bool(ranked))


def named_parts(wanted: Sequence[str], parameter: str, names: list[str]) -> list[str]:
    """The names that a parameter lists, as the file spells them."""
    listed: list[str] = []
    for typed in wanted:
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


def _in_one_spelling(files: Mapping[Path, list[Mesh]]) -> dict[Path, list[Mesh]]:
    """Ore in one file and ORE in another are one domain."""
    first: dict[str, str] = {}
    return {
        path: [replace(m, name=first.setdefault(m.name.casefold(), m.name)) for m in meshes]
        for path, meshes in files.items()
    }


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
