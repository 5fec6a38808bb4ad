"""Drills straight, parallel holes through the interpreted deposit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from ..arrays import Flags, Floats
from ..drillholes.samples import SAME_LENGTH, Samples
from ..errors import InputError
from ..geometry.ellipsoid import direction
from ..language import tr
from ..resources.blocks import BlockModel
from .ground import Ground


@dataclass(frozen=True)
class Rig:
    """How holes are drilled. They always go down, whatever the sign of `dip`.

    `composite` is the sample length; left out, it gives one composite a bench.
    `depth_2d` is the length charged for a hole in a 2D model, which has no elevations.
    """

    azimuth: float = 0.0
    dip: float = -90.0
    composite: float | None = None
    depth_2d: float = 100.0

    def __post_init__(self) -> None:
        if not 10 <= abs(self.dip) <= 90:
            raise InputError(
                tr(
                    "A dip of {dip}° is not a hole from the surface. Use -90 for vertical holes, "
                    "up to -10 for the flattest.",
                    dip=self.dip,
                )
            )
        if (self.composite is not None and self.composite <= 0) or self.depth_2d <= 0:
            raise InputError(tr("The composite length and the hole depth must be above zero."))

    @property
    def heading(self) -> Floats:
        if abs(self.dip) == 90:
            return np.array([0.0, 0.0, -1.0])
        return direction(self.azimuth, -abs(self.dip))

    def composite_length(self, blocks: BlockModel) -> float:
        if not blocks.is_3d:
            return self.depth_2d
        return self.composite or float(blocks.parent_size[2] / -self.heading[2])

    def composite_drop(self, blocks: BlockModel) -> float:
        """The height that one composite spans."""
        return self.composite_length(blocks) * -self.heading[2]


@dataclass(frozen=True, eq=False)
class VirtualHoles:
    """`samples.holes` indexes the collars, and `depths` are the composites' midpoints."""

    collars: Floats
    toes: Floats
    lengths: Floats
    samples: Samples
    depths: Floats

    def __len__(self) -> int:
        return len(self.collars)

    @cached_property
    def angles(self) -> Floats:
        """Rows of azimuth and dip. A hole in a 2D model is vertical."""
        east, north, up = (self.toes - self.collars).T
        level = np.hypot(east, north)
        dip = np.where(level < SAME_LENGTH, -90, np.degrees(np.arctan2(up, level)))
        azimuth = np.where(level < SAME_LENGTH, 0, np.degrees(np.arctan2(east, north)))
        return np.column_stack([azimuth.round(6) % 360, dip.round(6)])

    @classmethod
    def joined(cls, parts: list[VirtualHoles]) -> VirtualHoles:
        return cls(
            collars=np.concatenate([part.collars for part in parts]),
            toes=np.concatenate([part.toes for part in parts]),
            lengths=np.concatenate([part.lengths for part in parts]),
            samples=reduce(Samples.joined, (part.samples for part in parts)),
            depths=np.concatenate([part.depths for part in parts]),
        )

    def take(self, kept: Flags) -> VirtualHoles:
        holes = self.samples.hole_codes()
        rows = kept[holes]
        renumbered = (np.cumsum(kept) - 1)[holes[rows]]
        samples = Samples(
            self.samples.xyz[rows], self.samples.values[rows], renumbered, self.samples.is_3d
        )
        return VirtualHoles(
            self.collars[kept], self.toes[kept], self.lengths[kept], samples, self.depths[rows]
        )


def level_range(ground: Ground, rig: Rig) -> tuple[int, int]:
    """First and last-plus-one composite, counted down from the top of the model."""
    blocks = ground.blocks
    if not blocks.is_3d:
        return 0, 1
    drop = rig.composite_drop(blocks)
    last = int(np.ceil((blocks.top - blocks.base) / drop - 1e-9))
    if not ground.has_barren_rim:
        return 0, last
    cover = max(ground.surface(blocks.column_centres).max() - blocks.top, 0)
    return -int(np.ceil(cover / drop)), last + int(np.ceil(_footwall(ground, rig) / drop))


def drill(ground: Ground, nodes: Floats, rig: Rig, rim: float | None) -> VirtualHoles:
    """Drill through each node, a plan position at the elevation of the model's top.

    Composites of all holes share their elevations, so that patterns repeat. With a `rim`, a
    hole is drilled only as far as it stays within that distance of ore.
    """
    blocks, length = ground.blocks, rig.composite_length(ground.blocks)
    heading = rig.heading if blocks.is_3d else np.zeros(3)
    starts = np.column_stack([nodes, np.full(len(nodes), blocks.top)])
    along = (np.arange(*level_range(ground, rig)) + 0.5) * length
    points = starts[:, None] + along[:, None] * heading
    values = ground.indicator(points.reshape(-1, 3)).reshape(points.shape[:2])
    sampled = ~np.isnan(values)
    if blocks.is_3d and heading[:2].any():
        sampled[sampled] = points[sampled, 2] < ground.surface(points[sampled, :2]) + SAME_LENGTH
    elif blocks.is_3d:
        sampled &= points[..., 2] < ground.surface(nodes)[:, None] + SAME_LENGTH
    if rim is not None:
        wanted = values == 1
        barren = sampled & ~wanted
        wanted[barren] = ground.near_ore(points[barren], rim, _footwall(ground, rig))
        # A hole goes on as far as its last wanted composite.
        sampled &= np.logical_or.accumulate((wanted & sampled)[:, ::-1], axis=1)[:, ::-1]

    drilled = sampled.any(axis=1)
    starts, points, values, sampled = (a[drilled] for a in (starts, points, values, sampled))
    deepest = len(along) - 1 - np.argmax(sampled[:, ::-1], axis=1)
    end = along[deepest] + length / 2
    begin = np.zeros(len(starts))
    if blocks.is_3d:
        begin = _collar_positions(ground, starts, heading, along[np.argmax(sampled, axis=1)])
    hole, level = np.nonzero(sampled)
    holes = VirtualHoles(
        collars=starts + begin[:, None] * heading,
        toes=starts + end[:, None] * heading,
        lengths=end - begin,
        samples=Samples(points[sampled], values[sampled], hole, blocks.is_3d),
        depths=along[level] - begin[hole],
    )
    return holes.take(ground.boundary(holes.collars[:, :2])) if ground.boundary else holes


def hole_names(count: int, prefix: str) -> list[str]:
    digits = max(3, len(str(count)))
    return [f"{prefix}{number:0{digits}d}" for number in range(1, count + 1)]


def _footwall(ground: Ground, rig: Rig) -> float:
    """How far below an ore centroid a hole carries on: about two composites into waste."""
    height = float(ground.blocks.parent_size[2])
    if not height:
        return 0.0
    return height / 2 + 2 * max(rig.composite_drop(ground.blocks), height)


def _collar_positions(ground: Ground, starts: Floats, heading: Floats, first: Floats) -> Floats:
    """Where each hole meets the surface, as a distance along it from its node."""

    def cover(along: Floats) -> Floats:
        points = starts + along[:, None] * heading
        return (ground.surface(points[:, :2]) - points[:, 2]) / -heading[2]

    if not heading[:2].any():
        return first - cover(first)
    # An inclined hole is followed up until it is in the air, and the surface found by halving.
    below, above = first, first - cover(first) - SAME_LENGTH
    while (buried := cover(above) > 0).any():
        above = np.where(buried, first - 2 * (first - above) - 1, above)
    for _ in range(40):
        middle = (above + below) / 2
        buried = cover(middle) > 0
        above, below = np.where(buried, above, middle), np.where(buried, middle, below)
    return below
