"""Other mining packages' files: which reader serves each, and which are refused."""

from __future__ import annotations

import codecs
import re
import struct
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.errors import InputError
from ...core.geometry.meshes import Mesh
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.names import code_key
from ...core.remarks import Remedy
from ..formats import datamine, dxf, obj, omf, ply, stl, surpac
from ..formats.drawings import LARGEST_FILE, Columns, Drawing, check_count
from ..formats.precision import question_rounding, single_precision_steps, written_steps
from ..formats.signatures import misnaming
from .solid_files import listing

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


def read_drawing(path: Path, monitor: Monitor, left_out: Sequence[str] = ()) -> Drawing:
    """Meshes of one name, in any letter case, are joined, and those with none take the file's.
    Nothing is said of the layers that will be `left_out`.
    """
    with _reading(path):
        drawing, raw = _drawing(path, monitor)
        check_count(sum(map(len, drawing.meshes)))
        parts: dict[str, list[Mesh]] = {}
        spellings: dict[str, str] = {}
        for mesh in drawing.meshes:
            name = mesh.name or _title(path)
            parts.setdefault(spellings.setdefault(name.casefold(), name), []).append(mesh)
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
    positions = np.vstack([part.vertices for part in meshes] or [n.vertices for n in drawing.lines])
    is_single = drawing.is_single_precision
    steps = single_precision_steps(positions) if is_single else written_steps(raw, positions)
    question_rounding(path.name, steps, is_single, meshes, monitor)
    hidden = [name or _title(path) for name in drawing.hidden]
    unwanted = set(map(code_key, left_out))
    _question_hidden(path, [name for name in hidden if code_key(name) not in unwanted], monitor)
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
        steps = single_precision_steps(np.concatenate(known)[:, None])
        question_rounding(path.name, steps, True, [], monitor)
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
    closed = _CLOSED.get(path.suffix.lower())
    try:
        if closed:
            raise InputError(
                tr(
                    "It is a {kind} file, a closed format. Ask for an export as one of: {formats}.",
                    kind=closed[0],
                    formats=closed[1],
                )
            )
        yield
    except InputError as error:
        raise (not closed and misnaming(path)) or error.about(path.name) from None
    except OSError as error:
        raise unreadable(path, error) from None
    except (*_FAULTS, struct.error, zlib.error):
        raise misnaming(path) or InputError(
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


def _drawing(path: Path, monitor: Monitor) -> tuple[Drawing, bytes]:
    """With the bytes that hold its coordinates."""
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
        return datamine.read_wireframe(_bytes(points), _bytes(triangles)), b""
    if suffix == ".str" and companions(path):
        (path,) = companions(path)
        suffix = ".dtm"
        monitor.note(tr("The strings' triangles were read from {name}.", name=path.name))
    raw = _as_utf8(_bytes(path))
    if suffix == ".dtm":
        strings = _string_file(path, surpac.string_file_of(raw))
        return surpac.read_triangulation(raw, strings), strings
    if suffix == ".str":
        return surpac.read_strings(raw), raw
    if suffix == ".stl":
        return stl.read_stl(raw), raw
    readers = {
        ".dxf": dxf.read_dxf,
        ".obj": obj.read_obj,
        ".ply": ply.read_ply,
        ".omf": omf.read_drawing,
    }
    return readers[suffix](raw, monitor), raw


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


def _question_hidden(path: Path, names: list[str], monitor: Monitor) -> None:
    if names:
        monitor.warn(
            tr(
                "{name}: {count:a layer that is|layers that are} switched off or frozen "
                "{count:was|were} read with the rest: {names}.",
                name=path.name,
                count=len(names),
                names=listing(names),
            ),
            Remedy(tr("Leave out the hidden layers"), "LEAVE_OUT_SOLIDS", "; ".join(names)),
            Remedy(tr("Choose the parts to read"), "PARTS"),
        )
