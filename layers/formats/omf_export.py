"""Writes a block model as Open Mining Format 1."""

from __future__ import annotations

import json
import uuid
import zlib
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ...core.monitor import Monitor
from ...core.resources.tensor_grid import TensorGrid
from .omf import HEADER, MAGIC, VERSION
from .text_exports import numbered

Colours = Callable[[Sequence[str]], list[str]]


class _Writer:
    def __init__(self, file: BinaryIO) -> None:
        self.nodes: dict[str, dict[str, Any]] = {}
        self._file = file
        self._now = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")

    def node(self, kind: str, **content: Any) -> str:
        key = str(uuid.uuid4())
        dates = {"date_created": self._now, "date_modified": self._now}
        self.nodes[key] = {"__class__": kind, **dates, **content}
        return key

    def named(self, kind: str, name: str, **content: Any) -> str:
        return self.node(kind, name=name, description="", **content)

    def array(self, values: Any, dtype: str) -> str:
        start = self._file.tell()
        packed = zlib.compress(values.astype(dtype).tobytes(), level=3)
        self._file.write(packed)
        return self.node(
            "ScalarArray", array={"start": start, "dtype": dtype, "length": len(packed)}
        )


def write_omf(
    path: Path,
    title: str,
    grid: TensorGrid,
    columns: Mapping[str, Any],
    colours: Colours,
    monitor: Monitor,
) -> None:
    """Cells with no block are NaN, or -1 in a column of codes."""
    with path.open("wb") as file:
        file.write(bytes(HEADER.size))
        writer, data = _Writer(file), []
        for number, (name, column) in enumerate(columns.items()):
            monitor.progress(number / len(columns))
            data.append(_data(writer, name, column, grid.block.ravel(), colours))
        geometry = writer.node(
            "VolumeGridGeometry",
            origin=grid.corner.tolist(),
            **{f"axis_{name}": axis.tolist() for name, axis in zip("uvw", grid.axes)},
            **{f"tensor_{name}": widths.tolist() for name, widths in zip("uvw", grid.widths)},
        )
        element = writer.named(
            "VolumeElement", title, geometry=geometry, data=data, color=[127] * 3, subtype="volume"
        )
        project = writer.named(
            "Project", title, elements=[element], origin=[0.0] * 3, author="", revision="", units=""
        )
        start = file.tell()
        file.write(json.dumps(writer.nodes).encode())
        file.seek(0)
        file.write(HEADER.pack(MAGIC, VERSION, uuid.UUID(project).bytes, start))


def _data(writer: _Writer, name: str, column: Any, block: Any, colours: Colours) -> str:
    if column.dtype != object:
        values = writer.array(np.append(column, np.nan)[block], "<f8")
        return writer.named("ScalarData", name, location="cells", array=values)
    places, codes = numbered(column)
    shades = [list(bytes.fromhex(colour[1:])) for colour in colours(codes)]
    legends = [
        writer.named("Legend", name, values=writer.node(kind, array=values))
        for kind, values in (("StringArray", codes), ("ColorArray", shades))
    ]
    indices = writer.array(np.append(np.nan_to_num(places, nan=-1), -1)[block], "<i8")
    return writer.named("MappedData", name, location="cells", array=indices, legends=legends)
