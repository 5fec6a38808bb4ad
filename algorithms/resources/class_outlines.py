"""Each class of a block model as a closed solid, in DXF and OBJ."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Texts
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.resources.outlines import outline
from ...core.resources.risk import CLASS_FIELDS, CLASSES, UNCLASSIFIED, class_codes
from ...core.resources.tensor_grid import tensor_grid
from ...layers.formats.dxf import write_dxf
from ...layers.formats.obj import write_obj
from ...layers.reading.block_table import BlockTable
from ..job import Job

_MOST_CELLS, _MOST_CODES = 200_000_000, 100
# AutoCAD's green, yellow and red, as on our maps, and then its other plain colours.
_COLOURS = (3, 2, 1, 5, 4, 6, 30, 8)


def write_outlines(job: Job, blocks: BlockTable) -> None:
    codes, names = _codes(job, blocks)
    # A block cannot be cut, so those that are mostly inside stand for all the shares.
    is_in = blocks.shares >= 0.5
    colours = {name: _COLOURS[place % len(_COLOURS)] for place, name in enumerate(names)}
    names = [name for name in names if (is_in & (codes == name)).any()]
    if not names:
        raise InputError(
            tr("No block has a class or a code to outline."),
            Remedy(tr("Choose the column of codes to outline"), "OUTLINE_FIELD"),
        )
    rows = is_in & np.isin(codes, names)
    grid = tensor_grid(blocks.model.take(rows), _MOST_CELLS)
    volumes = blocks.model.volumes
    meshes = []
    for number, name in enumerate(names):
        job.monitor.progress(0.7 + 0.05 * number / len(names))
        meshes.append(outline(name, grid, codes[rows] == name))
        own = codes == name
        outlined = volumes[own & is_in].sum()
        job.monitor.note(
            tr(
                "{name}: the outline holds a volume of {volume:,.0f}, which is {share:.1%} of the "
                "blocks' own.",
                name=name,
                volume=outlined,
                share=outlined / (volumes * blocks.shares)[own].sum(),
            )
        )
    watch = job.monitor.part(0.75, 0.85)
    shades = [colours[name] for name in names]
    if job.outputs.wants("DXF"):
        job.outputs.write_file("DXF", lambda path: write_dxf(path, meshes, shades, watch))
    if job.outputs.wants("OBJ"):
        job.outputs.write_file("OBJ", lambda path: write_obj(path, meshes, watch))


def _codes(job: Job, blocks: BlockTable) -> tuple[Texts, list[str]]:
    """Each block's, and those to outline."""
    table, mapped = blocks.table, job.text("FIELD")
    usual = [name for name in ("res_class", "domain") if blocks.has(name)]
    if mapped and not table.is_numeric(table.named(mapped)):
        usual.insert(0, mapped)
    if not (job.has("OUTLINE_FIELD") or usual):
        raise InputError(
            tr("The blocks have no res_class. Classify them first."),
            Remedy(tr("Choose the column of codes to outline"), "OUTLINE_FIELD"),
        )
    name = table.named(job.text("OUTLINE_FIELD") or usual[0])
    job.settle("OUTLINE_FIELD", name)
    codes = blocks.codes(name)
    if name.lower() in CLASS_FIELDS:
        return np.array([*CLASSES, ""], dtype=object)[class_codes(codes)], [*CLASSES[:UNCLASSIFIED]]
    if len(names := sorted(set(codes) - {""})) > _MOST_CODES:
        raise InputError(
            tr(
                "“{name}” has over {limit} values, too many to outline.",
                limit=_MOST_CODES,
                name=name,
            ),
            Remedy(tr("Choose the column of codes to outline"), "OUTLINE_FIELD"),
        )
    return codes, names
