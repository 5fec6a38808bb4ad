"""Blocks and samples coded by the geologist's solids."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..columns import Columns
from ..errors import InputError
from ..geometry.solids import OUTSIDE, Solid, apart_error, first_holding
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.block_shares import SolidShares, shares_in_solids
from ..resources.blocks import BlockModel

# Of a solid's volume. Less is rounding.
_SLIGHT = 0.005
# The same for a small solid in blocks that are wider than it is.
_ROUGH = 0.05


@dataclass(frozen=True, eq=False)
class Coding:
    """`owners` index the solids. `shares` is None for samples."""

    solids: list[Solid]
    rows: BlockModel
    owners: Ints
    shares: SolidShares | None

    @property
    def counts(self) -> Ints:
        return np.bincount(self.owners + 1, minlength=len(self.solids) + 1)[1:]

    @property
    def volume(self) -> float:
        return sum(solid.volume for solid in self.solids)

    def columns(self) -> Columns:
        """The domain is empty outside."""
        names = np.array([*(solid.name for solid in self.solids), ""], dtype=object)
        inside = self.shares.inside if self.shares else (self.owners != OUTSIDE).astype(float)
        return {"domain": names[self.owners], "inside": inside}

    def summary(self) -> Columns:
        unknown = np.full(len(self.solids), np.nan)
        return {
            "domain": [solid.name for solid in self.solids],
            "rows": self.counts,
            "solid_vol": [solid.volume for solid in self.solids],
            "block_vol": self.shares.cover if self.shares else unknown,
            "kept_vol": self.shares.keeps if self.shares else unknown,
        }


@dataclass(frozen=True, eq=False)
class Solids:
    """The strongest first. `is_ranked` says that the user chose that order."""

    solids: list[Solid]
    is_ranked: bool = False

    @property
    def vertices(self) -> Floats:
        return np.vstack([solid.mesh.vertices for solid in self.solids])

    @property
    def volume(self) -> float:
        return sum(solid.volume for solid in self.solids)


def code_blocks(
    blocks: BlockModel, given: Solids, monitor: Monitor, covers_all: bool = False
) -> Coding:
    """Blocks that were laid out around the solids are known to cover them all."""
    _check_elevations(blocks)
    shares = shares_in_solids(blocks, given.solids, monitor)
    if not shares.inside.any():
        raise apart_error(given.solids, blocks.xyz)
    for solid, cover, keeps in zip(given.solids, shares.cover, shares.keeps):
        about = monitor.about(solid.name)
        if abs(cover / solid.volume - 1) > (_ROUGH if covers_all else _SLIGHT):
            advice = (
                tr("The rest lies beyond the model, and is in no total.")
                if cover < solid.volume
                else tr("Look for blocks that overlap, and for faults in the solid.")
            )
            share = tr("The blocks hold {share:.1%} of its volume.", share=cover / solid.volume)
            about.warn(f"{share} {advice}")
        if cover - keeps > _SLIGHT * cover:
            shared = tr(
                "{share:.1%} of it also lies in a stronger solid, which takes that ground.",
                share=1 - keeps / cover,
            )
            _tell_of_overlap(shared, given, about)
    return Coding(given.solids, blocks, shares.domain, shares)


def code_samples(points: Floats, given: Solids, monitor: Monitor) -> Coding:
    rows, solids = BlockModel.of_points(points), given.solids
    _check_elevations(rows)
    owners = first_holding(solids, rows.xyz, monitor.share(0, 2))
    if (owners == OUTSIDE).all():
        raise apart_error(solids, rows.xyz)
    if len(solids) > 1:
        weakest = len(solids) - 1 - first_holding(solids[::-1], rows.xyz, monitor.share(1, 2))
        if shared := int(((owners != OUTSIDE) & (owners != weakest)).sum()):
            found = tr("Samples in more than one solid: {count}.", count=shared)
            _tell_of_overlap(found, given, monitor)
    return Coding(solids, rows, owners, None)


def _tell_of_overlap(found: str, given: Solids, monitor: Monitor) -> None:
    if given.is_ranked:
        monitor.note(found)
    else:
        monitor.warn(
            f"{found} {tr('Where solids overlap, the smaller one wins.')}",
            Remedy(tr("List the solids that win, the strongest first"), "PRIORITY"),
        )


def _check_elevations(rows: BlockModel) -> None:
    if not rows.is_3d:
        raise InputError(
            tr("Solids need rows with elevations."),
            Remedy(tr("Choose the column of elevations"), "BLOCK_Z"),
            Remedy(tr("For a single bench, give the blocks a height"), "BLOCK_SIZE"),
        )
