"""orerisk:virtualdrillgrid"""

from collections.abc import Iterator

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.planning.grid import drill_grid, parse_grid
from ...core.planning.virtual_holes import hole_names
from ...core.remarks import Remedy
from ...layers.writing import writer
from ...layers.writing.styles import by_ore_flag
from .. import parameters as p
from ..base import Algorithm
from ..inputs import drilling
from ..inputs.blocks import block_parameters, read_blocks
from ..inputs.tables import reading_parameters
from ..job import Job
from .hole_layers import write_holes


class VirtualDrillGrid(Algorithm):
    ID = "virtualdrillgrid"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Virtual drill grid")

    def explanation(self) -> list[str]:
        return [
            tr("What would a regular grid of holes find in this block model?"),
            tr(
                "Each composite takes the ore flag of the block that it falls in. The spacing is "
                "in the layer's own unit: 150x100 puts holes 150 apart along X and 100 along Y."
            ),
            tr(
                "Krige the samples with Indicator kriging, using the field ore, to see what this "
                "grid would prove. To weigh several grids at once, use Compare drill spacings."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield from drilling.interpreted_model_parameters()
        yield p.text("SPACING", tr("Spacing, as in 100 or 150x100"), required=True)
        yield from drilling.grid_parameters()
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("SAMPLES", tr("Virtual samples"), "points")
        yield p.sink("COLLARS", tr("Virtual collars"), "points", optional=True)
        yield p.sink("TRACES", tr("Virtual traces"), "lines", optional=True)

    def execute(self, job: Job) -> None:
        blocks = read_blocks(job)
        ground = drilling.read_ground(job, blocks)
        usual = drilling.read_usual_grid(job, ground, blocks.crs)
        job.settle("ROTATION", usual.rotation)
        grid = parse_grid(job.text("SPACING"), usual)
        holes = drill_grid(ground, grid)
        if not len(holes):
            raise InputError(
                tr("No hole meets the blocks."),
                Remedy(tr("Use a closer spacing"), "SPACING"),
                Remedy(tr("Check the origin of the grid"), "ORIGIN"),
                Remedy(tr("Check the boundary"), "BOUNDARY"),
            )
        job.announce(
            tr(
                "{holes} {holes:hole|holes}, {length:.0f} in length, {samples} "
                "{samples:composite|composites}.",
                holes=len(holes),
                length=holes.lengths.sum(),
                samples=len(holes.samples),
            )
        )
        names = np.array(hole_names(len(holes), "V"), dtype=object)
        half = grid.rig.composite_length(ground.blocks) / 2
        axes = blocks.model.dimensions
        composites = {
            "hole_id": names[holes.samples.hole_codes()],
            "from_depth": np.maximum(holes.depths - half, 0),
            "to_depth": holes.depths + half,
            "ore": holes.samples.values.astype(int),
        }
        shapes = writer.points(holes.samples.xyz[:, :axes])
        job.outputs.write(
            "SAMPLES", writer.new_features(composites, shapes), blocks.crs, by_ore_flag()
        )
        columns = {
            "hole_id": names,
            "azimuth": np.full(len(holes), grid.rig.azimuth % 360),
            "dip": np.full(len(holes), -abs(grid.rig.dip)),
            "length": holes.lengths,
        }
        write_holes(job, columns, holes.collars[:, :axes], holes.toes, blocks.crs)
