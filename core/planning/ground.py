"""The interpreted deposit as a drill would meet it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import Samples
from ..errors import InputError
from ..geometry.surfaces import Area, Surface
from ..language import tr
from ..resources.blocks import BlockModel

_MOST_RIM_CELLS = 20_000_000
# Of implied waste, above and below the ore.
_RIM_BENCHES = 3
# Of waste over the highest ore, where nothing shows the ground: as much as holes drill below it.
_COVER_BENCHES = 2


@dataclass(frozen=True, eq=False)
class Ground:
    """`ore` is 1, 0 or NaN (unknown) for each block.

    Unless `outside_is_waste` says otherwise, ground outside the blocks is waste when the model
    holds ore only, and is not sampled when the model has waste blocks of its own. With `inside`,
    the share of each block that lies within the solids, a hole meets ore where that is half or
    more.
    """

    blocks: BlockModel
    ore: Floats
    topography: Surface | None = None
    boundary: Area | None = None
    outside_is_waste: bool | None = None
    inside: Floats | None = None

    def __post_init__(self) -> None:
        if not (self.ore == 1).any():
            raise InputError(tr("No block is ore, so there is nothing to drill for."))
        if not (self.met == 1).any():
            raise InputError(
                tr(
                    "No ore block is half inside the solids, so no virtual hole would meet ore. "
                    "Use smaller blocks."
                )
            )

    @cached_property
    def met(self) -> Floats:
        """What a hole finds in each block."""
        return self.ore if self.inside is None else self.ore * (self.inside >= 0.5)

    @cached_property
    def volumes(self) -> Floats:
        """Of the ore inside the solids, and of whole blocks of waste."""
        if self.inside is None:
            return self.blocks.volumes
        return self.blocks.volumes * np.where(self.ore == 0, 1, self.inside)

    @property
    def ore_columns(self) -> Ints:
        """The columns of blocks that hold any ore."""
        return np.unique(self.blocks.columns[self.ore == 1])

    @property
    def ore_area(self) -> float:
        """Of those columns, in plan."""
        return len(self.ore_columns) * self.blocks.parent_size[:2].prod()

    @cached_property
    def is_body_only(self) -> bool:
        """No block is waste, or none lies outside the solids."""
        return not (self.ore == 0).any() or (self.inside is not None and bool(self.inside.all()))

    @property
    def has_barren_rim(self) -> bool:
        return self.is_body_only if self.outside_is_waste is None else self.outside_is_waste

    @property
    def has_assumed_cover(self) -> bool:
        is_unknown = self.topography is None and self.blocks.is_3d
        return is_unknown and self.has_barren_rim and self.is_body_only

    def surface(self, xy: Floats) -> Floats:
        """The topography or, where there is none, the top of the nearest column of blocks. The top
        of a model that holds only the orebody is its hanging wall, so the ground is level above it.
        """
        if self.topography is None:
            if self.has_assumed_cover:
                return np.full(
                    len(xy), self.blocks.top + _COVER_BENCHES * self.blocks.parent_size[2]
                )
            return self.blocks.column_tops(xy)
        elevation = self.topography(xy)
        unknown = np.isnan(elevation)
        elevation[unknown] = self.blocks.column_tops(xy[unknown])
        return elevation

    def indicator(self, points: Floats) -> Floats:
        outside = 0.0 if self.has_barren_rim else np.nan
        return np.append(self.met, outside)[self.blocks.locate(points)]

    def as_samples(self) -> Samples:
        """The centroids as indicators, with a rim of waste if the model only implies one."""
        known = ~np.isnan(self.ore)
        xyz, ore = self.blocks.xyz[known], self.met[known]
        reach = max(np.ptp(xyz[:, :2], axis=0).min() / 4, *self.blocks.parent_size[:2])
        if self.has_barren_rim and (rim := self.rim_blocks(reach)):
            xyz, ore = np.vstack([xyz, rim.xyz]), np.append(ore, np.zeros(len(rim)))
        return Samples(xyz, ore, None, self.blocks.is_3d)

    def near_ore(self, points: Floats, reach: float, height: float) -> Flags:
        """Within about `reach` of an ore centroid sideways, and `height` up or down."""
        scale = np.array([reach, reach, height or 1.0])
        origin, trees = self.blocks.xyz[0], self._ore_trees
        if (reach, height) not in trees:
            trees.clear()
            ore = (self.blocks.xyz[self.ore == 1] - origin) / scale
            trees[reach, height] = cKDTree(ore, balanced_tree=False, compact_nodes=False)
        nearest = trees[reach, height].query(
            (points - origin) / scale, distance_upper_bound=1 + 1e-6, workers=-1
        )
        return np.isfinite(nearest[0])

    @cached_property
    def _ore_trees(self) -> dict[tuple[float, float], cKDTree]:
        """The last one made, which the positions of a grid share."""
        return {}

    def rim_blocks(self, reach: float) -> BlockModel | None:
        """Parent cells of the waste that an ore-only model implies; None if there are too many."""
        blocks = self.blocks
        margin = np.append(
            np.ceil(reach / blocks.parent_size[:2]), _RIM_BENCHES if blocks.is_3d else 0
        )
        cells = np.floor(blocks.in_cells(blocks.xyz[self.ore == 1]))
        low = cells.min(axis=0) - margin
        shape = cells.max(axis=0) + margin - low + 1
        if shape.prod() > _MOST_RIM_CELLS:
            return None
        xyz = blocks.from_cells(np.indices(shape.astype(int)).reshape(3, -1).T + low + 0.5)
        xyz = xyz[blocks.locate(xyz) < 0]
        xyz = xyz[self.near_ore(xyz, reach, _RIM_BENCHES * blocks.parent_size[2])]
        if blocks.is_3d:
            xyz = xyz[xyz[:, 2] < self.surface(xyz[:, :2])]
        return BlockModel(xyz, blocks.parent_size[None], blocks.rotation)
