"""Planned or virtual holes as collar and trace layers."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.columns import Columns
from ...core.language import tr
from ...core.planning.virtual_holes import VirtualHoles
from ...core.resources.amounts import LengthUnit
from ...layers.writing import writer
from ...layers.writing.styles import Style, single
from .. import parameters as p
from ..job import Job


def write_holes(
    job: Job,
    columns: Columns,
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


def sheet_outputs() -> list[p.Parameter]:
    return [
        p.sink("COLLAR_SHEET", tr("Collar sheet for the driller"), by_default=False),
        p.sink("SURVEY_SHEET", tr("Survey sheet for the driller"), by_default=False),
    ]


def write_sheets(
    job: Job, names: list[str], holes: VirtualHoles, order: Ints, stages: Ints, unit: LengthUnit
) -> None:
    """Rounded as a hole is set out, with its depth rounded up. Composite drillholes reads them."""
    azimuth, dip = holes.angles[order].round(1).T
    depth = np.ceil(holes.lengths[order] - 1e-6)
    place = dict(zip("XYZ", holes.collars[order].round(1).T))
    collars = {"HOLE_ID": names, **place, "DEPTH": depth, "AZIMUTH": azimuth, "DIP": dip}
    collars |= {"STAGE": stages, "UNIT": [unit.symbol] * len(names)}
    job.outputs.write("COLLAR_SHEET", writer.new_features(collars))
    surveys = {
        "HOLE_ID": np.repeat(np.array(names, dtype=object), 2),
        "AT": np.outer(depth, [0, 1]).ravel(),
        "AZIMUTH": azimuth.repeat(2),
        "DIP": dip.repeat(2),
    }
    job.outputs.write("SURVEY_SHEET", writer.new_features(surveys))
