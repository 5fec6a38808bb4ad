"""Sets a study's classes beside those of its earlier run."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core.monitor import Monitor
from ...core.resources.amounts import LENGTH_UNITS, METRE
from ...core.resources.revisions import Classed, moves
from ...core.resources.risk import CLASSES, WASTE
from ...layers.reading.block_table import block_table
from ...layers.reading.coordinates import CoordinateFields
from ...layers.study.package import is_package
from ...reports.page import Page
from ...reports.study.revision import revision_page
from .state import Study, read_working_file


def revision_of(study: Study, earlier: Path | None, monitor: Monitor) -> Page | None:
    """None if there is no earlier run. Both are weighed at today's density, if it is one number."""
    if earlier is None or not is_package(earlier):
        return None
    density = study.choices.get("DENSITY")
    (before, _), (after, symbol) = (
        _classed(source, monitor)
        for source in (f"{earlier}|layername=blocks", study.files["blocks"])
    )
    metres = LENGTH_UNITS.get(symbol, METRE).metres
    return revision_page(
        moves(before, after) * metres**3 * (density or 1), "t" if density else "m³"
    )


def _classed(source: str, monitor: Monitor) -> tuple[Classed, str]:
    table = read_working_file(source, monitor)
    blocks = block_table(table, CoordinateFields("BLOCK"))
    codes = {name: code for code, name in enumerate(CLASSES)}
    classes = np.array([codes.get(name, WASTE) for name in blocks.codes("res_class")])
    return Classed(blocks.model, classes, blocks.model.volumes * blocks.shares), table.record.unit
