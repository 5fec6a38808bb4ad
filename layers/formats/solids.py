"""Chooses the format in which solids are written."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from ...core.errors import InputError
from ...core.geometry.meshes import Mesh
from ...core.language import tr
from ...core.monitor import Monitor
from .dxf import write_dxf
from .obj import write_obj

# AutoCAD's first colours, from red to magenta.
_COLOURS = 6


def solids_writer(path: Path) -> Callable[[Path, Sequence[Mesh], Monitor], None]:
    """Ask before the work is done, so that a wrong name costs no time."""
    suffix = path.suffix.lower()
    if suffix not in (".dxf", ".obj"):
        raise InputError(tr("The name of the solids' file must end in .dxf or .obj."))
    return write_obj if suffix == ".obj" else _write_in_colours


def _write_in_colours(path: Path, meshes: Sequence[Mesh], monitor: Monitor) -> None:
    write_dxf(path, meshes, [1 + number % _COLOURS for number in range(len(meshes))], monitor)
