"""What a file is, by its first bytes, where its extension says something else."""

from __future__ import annotations

import re
from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr

_HEAD = 2048
_WORKBOOKS = (".xlsx", ".xlsm", ".ods", ".xls")
# How each starts, its name, and the extensions under which it is read. The first is the usual one.
_READ = (
    (rb"\x84\x83\x82\x81", "OMF 1", (".omf",)),
    (rb"ply\s+format ", "PLY", (".ply",)),
    (rb"\s*(999\s.*\s+)*0\s+SECTION\s|AutoCAD Binary DXF", "DXF", (".dxf",)),
    (rb"\s*solid\b.*\s+facet normal", "STL", (".stl",)),
    (rb"((#|mtllib |usemtl |[og] ).*\n|\r?\n)*(v([ \t]+[-+.\deE]+){3,}\s+){2}", "OBJ", (".obj",)),
    (rb"(?s)PK\x03\x04.*(\[Content_Types\]|docProps/|_rels/|xl/)", "Excel", _WORKBOOKS),
    (rb"(?s)PK\x03\x04.*opendocument\.spreadsheet", "OpenDocument", (".ods", *_WORKBOOKS)),
    (rb"\xd0\xcf\x11\xe0", "Microsoft Office", (".xls", *_WORKBOOKS)),
    (rb"(?s)SQLite format 3\0.{52}GP", "GeoPackage", (".gpkg",)),
    (rb"II[*+]\0|MM\0[*+]", "TIFF", (".tif", ".tiff")),
    (rb"\0\0\x27\x0a\0{20}", "Shapefile", (".shp",)),
)
# How each starts, its name, and what to export in its place.
_NOT_READ = (
    (rb"AC10\d\d\0", "AutoCAD DWG", "DXF"),
    (rb"THIS IS MICROMINE", "Micromine", "CSV, DXF"),
    (rb"%ARANZ-", "Leapfrog MSH", "DXF, OBJ, OMF 1"),
    (rb"GOCAD \w+ \d", "GOCAD", "DXF, OBJ, CSV"),
    (rb"glTF[\x01\x02]\0", "glTF", "DXF, OBJ"),
    (rb"(?s)LASF.{20}\x01", "LAS", "CSV, GeoTIFF"),
    (rb"PAR1\x15", "Parquet", "CSV"),
    (rb"\0\x01\0\0Standard (Jet|ACE) DB", "Microsoft Access", "CSV, xlsx"),
    (rb"SQLite format 3\0", "SQLite", "CSV, DXF"),
    (rb"%PDF-", "PDF", "CSV, DXF"),
    (rb"(?i)\s*<(!doctype html|html|table)\b", "HTML", "CSV, xlsx, DXF"),
    (rb"\s*<\?xml\s", "XML", "CSV, xlsx, DXF"),
)
_ARCHIVES = rb"PK\x03\x04|\x1f\x8b\x08|7z\xbc\xaf|Rar!\x1a"


def misnaming(path: Path) -> InputError | None:
    """None if the file may be what its extension says, or cannot be opened."""
    try:
        with path.open("rb") as file:
            head = file.read(_HEAD).removeprefix(b"\xef\xbb\xbf")
    except OSError:
        return None
    suffix = path.suffix.lower()
    for start, kind, suffixes in _READ:
        if re.match(start, head):
            text = tr(
                "{name} is in {kind} format, despite its name. Rename it to end in {suffix}.",
                name=path.name,
                kind=kind,
                suffix=suffixes[0],
            )
            return None if suffix in suffixes else InputError(text)
    for start, kind, formats in _NOT_READ:
        if re.match(start, head):
            return InputError(
                tr(
                    "{name} is in {kind} format, which OreRisk does not read. Ask for an export "
                    "as one of: {formats}.",
                    name=path.name,
                    kind=kind,
                    formats=formats,
                )
            )
    if re.match(_ARCHIVES, head) and suffix not in (".omf", *_WORKBOOKS):
        return InputError(tr("{name} is a compressed archive. Unpack it first.", name=path.name))
    return None
