"""The settings that every kriging shares, and the count of the blocks that it missed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags
from ..drillholes.samples import Samples
from ..errors import InputError
from ..kriging.covariance import Discretization
from ..kriging.engine import Estimates
from ..kriging.search import Neighbourhood
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.blocks import USUAL_DISCRETIZATION, BlockModel
from ..variography.model import VariogramModel


@dataclass(frozen=True)
class KrigingSettings:
    """With no `model`, one is fitted. `is_fold_known` says that the fold owes nothing to the holes
    at hand, so that a test which withholds some may still use it. `in_body`, a fold is
    followed unasked if that predicts clearly better, and a fit is made to follow the holes.
    """

    model: VariogramModel | None = None
    neighbourhood: Neighbourhood = Neighbourhood()
    discretization: Discretization = USUAL_DISCRETIZATION
    follows_fold: bool = False
    is_fold_known: bool = False
    in_body: bool = False


def check_coverage(
    estimates: Estimates,
    samples: Samples,
    blocks: BlockModel,
    search: Neighbourhood,
    monitor: Monitor,
) -> None:
    count_missed(np.isnan(estimates.value), samples, blocks, search, monitor)
    if (estimates.passes > 1).any():
        monitor.note(
            tr(
                "Blocks estimated in each pass of the search: {counts}.",
                counts="; ".join(map(str, np.bincount(estimates.passes)[1:])),
            )
        )


def count_missed(
    is_empty: Flags, samples: Samples, blocks: BlockModel, search: Neighbourhood, monitor: Monitor
) -> None:
    """Count the blocks with too few samples, and stop if that is all of them."""
    missed = int(is_empty.sum())
    if missed == len(blocks):
        raise InputError(
            tr(
                "No block has {least} samples within the search ellipsoid. The "
                "samples are centred on {samples} and the blocks on {blocks}. Check that they "
                "share a coordinate system.",
                least=search.min_samples,
                samples=_centre(samples.xyz[:, : blocks.dimensions]),
                blocks=_centre(blocks.xyz[:, : blocks.dimensions]),
            ),
            Remedy(tr("Widen the search"), "SEARCH"),
        )
    if missed:
        monitor.warn(
            tr(
                "{count} of {total} blocks {count:has|have} too few samples within the search "
                "ellipsoid, and {count:was|were} left empty.",
                count=missed,
                total=len(blocks),
            )
        )


def _centre(points: np.ndarray) -> str:
    return "(" + "; ".join(f"{value:.0f}" for value in points.mean(axis=0)) + ")"
