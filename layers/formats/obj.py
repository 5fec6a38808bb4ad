"""Wavefront OBJ, in and out. Z is up, as mining packages write it."""

from __future__ import annotations

import io
from array import array
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...core.geometry.meshes import Mesh
from ...core.monitor import Monitor
from .drawings import (
    MOST_TRIANGLES,
    Damaged,
    Drawing,
    Line,
    check_count,
    coordinates,
    decoded,
    named_meshes,
)


def read_obj(raw: bytes, monitor: Monitor) -> Drawing:
    """Parts are named by their objects or, in a file of one object, by their groups."""
    numbers = array("d")
    corners, counts, parts = array("q"), array("q"), array("q")
    labels: dict[tuple[str, str], int] = {}
    label = ("", "")  # the current object and group
    chains = []
    if b"\0" in raw:
        raise Damaged
    for number, line in enumerate(io.BytesIO(raw.replace(b"\\\n", b" "))):
        if not number % 100_000:
            monitor.check()
            check_count(max(len(counts), len(numbers) // 9), MOST_TRIANGLES)
        key, *words = line.partition(b"#")[0].split() or [b""]
        if key == b"v":
            x, y, z = map(float, words[:3])
            numbers.extend((x, y, z))
        elif key in (b"f", b"l"):
            given = [int(word.partition(b"/")[0]) for word in words]
            indices = [each + len(numbers) // 3 if each < 0 else each - 1 for each in given]
            if key == b"l":
                chains.append((label[0] or label[1], indices))
                continue
            corners.extend(indices)
            counts.append(len(indices))
            parts.append(labels.setdefault(label, len(labels)))
        elif key in (b"o", b"g"):
            name = decoded(b" ".join(words))
            label = (name, "") if key == b"o" else (label[0], name)
    has_objects = len({name for name, _ in labels}) > 1
    by_group = not has_objects and len(labels) > 1
    names = [(group or name) if by_group else (name or group) for name, group in labels]
    vertices = coordinates(numbers)
    lines = [Line(name, vertices[np.array(chain, dtype=np.uint64)]) for name, chain in chains]
    return Drawing(named_meshes(vertices, corners, counts, parts, names), lines)


def write_obj(path: Path, meshes: Sequence[Mesh], monitor: Monitor) -> None:
    file: Any  # NumPy 2.2 declares that savetxt takes only binary files.
    with path.open("w", encoding="utf-8") as file:
        first = 1
        for number, mesh in enumerate(meshes):
            monitor.progress(number / len(meshes))
            file.write(f"o {'_'.join(mesh.name.replace('#', ' ').split())}\n")
            np.savetxt(file, mesh.vertices, "v %.6f %.6f %.6f")
            np.savetxt(file, mesh.triangles + first, "f %d %d %d")
            first += len(mesh.vertices)
