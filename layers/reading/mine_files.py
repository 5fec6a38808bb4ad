"""Other mining packages' files: which reader serves each, and which are refused."""

from __future__ import annotations

import codecs
import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.geometry.meshes import Mesh
from ...core.language import tr
from ...core.monitor import Monitor
from ..formats import datamine, dxf, obj, omf, ply, stl, surpac
from ..formats.drawings import LARGEST_FILE, Columns, Drawing, check_count

MESH_SUFFIXES = (".dxf", ".obj", ".stl", ".ply", ".dtm", ".str", ".omf", ".dm")
# Those with no public description: what each is, and what to export in its place.
_CLOSED = {
    ".dmx": ("Datamine DMX", ".dm, CSV, DXF"),
    ".bmf": ("Vulcan BMF", "CSV, OMF 1"),
    ".00t": ("Vulcan 00t", "DXF, OBJ, OMF 1"),
    ".mdl": ("Surpac MDL", "CSV"),
    ".duf": ("Deswik DUF", "DXF, OMF 1"),
    ".msh": ("Leapfrog MSH", "DXF, OBJ, OMF 1"),
    ".dwg": ("AutoCAD DWG", "DXF"),
}
TABLE_SUFFIXES = (".dm", ".omf", ".str", *_CLOSED)
# What the parsers meet in a file that is not as its format says.
_FAULTS = (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError)
_MOST_PARTS = 2000
# A position that is rounded by more than this is worth a warning.
_COARSE = 0.3


def read_drawing(path: Path, monitor: Monitor) -> Drawing:
    """Meshes of one name are joined, and those with none take the file's."""
    with _reading(path):
        drawing = _drawing(path, monitor)
        check_count(sum(map(len, drawing.meshes)))
        parts: dict[str, list[Mesh]] = {}
        for mesh in drawing.meshes:
            parts.setdefault(mesh.name or _title(path), []).append(mesh)
        if len(parts) > _MOST_PARTS:
            raise InputError(
                tr(
                    "It has over {limit:,} named parts. Merge them, or export fewer.",
                    limit=_MOST_PARTS,
                )
            )
        if drawing.skipped:
            remark = tr(
                "OreRisk does not read {kinds}. If they are needed, explode them or export them as "
                "triangles.",
                kinds=", ".join(f"{kind} ({n})" for kind, n in drawing.skipped.most_common(5)),
            )
            if not (parts or drawing.lines):
                raise InputError(remark)
            monitor.warn(f"{path.name}: {remark}")
        if not (parts or drawing.lines):
            raise InputError(tr("It holds no triangles, lines or points. Export it again."))
    meshes = [Mesh.joined(name, own) for name, own in parts.items()]
    if drawing.is_single_precision and meshes:
        _question_precision(path, np.vstack([mesh.bounds for mesh in meshes]), monitor)
    return replace(drawing, meshes=meshes)


def read_columns(path: Path, element: str | None, monitor: Monitor) -> Columns:
    with _reading(path):
        suffix, raw = path.suffix.lower(), _bytes(path)
        if suffix == ".omf":
            return omf.read_table(raw, element, monitor.about(path.name))
        if suffix == ".str":
            return surpac.read_string_table(_as_utf8(raw))
        columns = datamine.read_table(raw)
    places = [columns.values.get(name) for name in ("X", "Y", "XC", "YC", "XCOLLAR", "YCOLLAR")]
    if columns.is_single_precision and (known := [p for p in places if isinstance(p, np.ndarray)]):
        _question_precision(path, np.concatenate(known), monitor)
    return columns


def companions(path: Path) -> list[Path]:
    """The other file of a wireframe that is stored in two, if it is there."""
    swapped = {"pt": "tr", "tr": "pt"}.get(path.stem[-2:].lower())
    if path.suffix.lower() == ".dm" and swapped:
        return _beside(path, f"{path.stem[:-2]}{swapped}.dm")
    other = {".dtm": ".str", ".str": ".dtm"}.get(path.suffix.lower())
    return _beside(path, path.stem + other) if other else []


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        if (closed := _CLOSED.get(path.suffix.lower())) is not None:
            raise InputError(
                tr(
                    "It is a {kind} file, a closed format. Ask for an export as one of: {formats}.",
                    kind=closed[0],
                    formats=closed[1],
                )
            )
        yield
    except InputError as error:
        raise error.about(path.name) from None
    except OSError as error:
        raise unreadable(path, error) from None
    except (*_FAULTS, struct.error, zlib.error):
        raise InputError(
            tr(
                "{name} is damaged, cut short, or not what its extension says. Export it again.",
                name=path.name,
            )
        ) from None


def unreadable(path: Path, error: OSError) -> InputError:
    if isinstance(error, FileNotFoundError):
        return InputError(tr("{name} was not found. Check its folder and name.", name=path))
    return InputError(
        tr(
            "{name} could not be read ({reason}). Close it in other programs and try again.",
            name=path.name,
            reason=error.strerror,
        )
    )


def _drawing(path: Path, monitor: Monitor) -> Drawing:
    suffix = path.suffix.lower()
    if suffix not in MESH_SUFFIXES:
        raise InputError(
            tr(
                "It is not a wireframe that OreRisk reads. Export it as one of: {formats}.",
                formats=" ".join(MESH_SUFFIXES),
            )
        )
    if suffix == ".dm":
        if not companions(path):
            raise InputError(
                tr(
                    "A Datamine wireframe is two files, such as orept.dm and oretr.dm. Put both in "
                    "one folder."
                )
            )
        points, triangles = sorted([path, *companions(path)], key=lambda each: each.stem.lower())
        return datamine.read_wireframe(_bytes(points), _bytes(triangles))
    if suffix == ".str" and companions(path):
        (path,) = companions(path)
        suffix = ".dtm"
        monitor.note(tr("The strings' triangles were read from {name}.", name=path.name))
    raw = _as_utf8(_bytes(path))
    if suffix == ".dtm":
        return surpac.read_triangulation(raw, lambda name: _string_file(path, name))
    if suffix == ".str":
        return surpac.read_strings(raw)
    if suffix == ".stl":
        return stl.read_stl(raw)
    readers = {
        ".dxf": dxf.read_dxf,
        ".obj": obj.read_obj,
        ".ply": ply.read_ply,
        ".omf": omf.read_drawing,
    }
    return readers[suffix](raw, monitor)


def _bytes(path: Path) -> bytes:
    if path.stat().st_size > LARGEST_FILE:
        raise InputError(tr("It is over the limit of 1 GB. Simplify it or split it."))
    return path.read_bytes()


def _as_utf8(raw: bytes) -> bytes:
    """Text as Windows editors and old Macs save it. Binary files have zeros early on."""
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raw = raw.decode("utf-16").encode()
    if b"\0" in raw[:4096] or b"binary_" in raw[:100]:
        return raw
    text = raw.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a").lstrip(b"\r\n")
    return re.sub(rb"\r*\n|\r", b"\n", text) if b"\r" in text else text


def _beside(path: Path, name: str) -> list[Path]:
    """In any letter case, since these files come from Windows."""
    files = sorted(path.parent.iterdir()) if path.parent.is_dir() else []
    return [file for file in files if file.name.lower() == name.lower()][:1]


def _string_file(path: Path, named: str) -> bytes:
    found = companions(path) or _beside(path, re.split(r"[\\/]", named)[-1])
    if not found:
        raise InputError(
            tr("Its points are in {name}. Put that in the same folder.", name=f"{path.stem}.str")
        )
    return _as_utf8(_bytes(found[0]))


def _title(path: Path) -> str:
    """A Datamine wireframe's name is without its closing pt or tr."""
    if path.suffix.lower() == ".dm":
        return path.stem[:-2].rstrip("_-") or path.stem
    return path.stem


def _question_precision(path: Path, positions: Floats, monitor: Monitor) -> None:
    largest = np.abs(positions[np.abs(positions) < 1e9]).max(initial=0)
    if (step := float(np.spacing(np.float32(largest)))) > _COARSE:
        monitor.warn(
            tr(
                "{name} is in single precision, which rounds its coordinates to {step:g}. If that "
                "matters, export it as DXF, CSV or OMF 1.",
                name=path.name,
                step=step,
            )
        )
