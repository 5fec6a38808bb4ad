"""Planned or virtual holes as collar and trace layers."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...layers.writing import writer
from ...layers.writing.styles import Style, single
from ..job import Job


def write_holes(
    job: Job,
    columns: writer.Columns,
    collars: Floats,
    toes: Floats,
    crs: Any,
    style: Style | None = None,
) -> None:
    """`collars` has two columns in 2D, where a hole has no trace."""
    place = dict(zip("xyz", collars.T))
    with_place = {"hole_id": columns["hole_id"], **place, **columns}
    job.outputs.write(
        "COLLARS", writer.new_features(with_place, writer.points(collars)), crs, style or single()
    )
    ends = np.stack([np.pad(collars, [(0, 0), (0, 3 - collars.shape[1])]), toes], axis=1)
    job.outputs.write(
        "TRACES", writer.new_features(columns, writer.lines(ends)), crs, style or single()
    )
