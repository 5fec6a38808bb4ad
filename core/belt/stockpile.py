"""How much a blending pile, or a blend of panels, evens out the grade."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..kriging.covariance import Covariance
from ..language import tr
from ..remarks import Remedy
from ..variography.model import VariogramModel
from .extension import extension_variance, gammabar, mean_to_end

MOST_LAYERS = 2000


@dataclass(frozen=True)
class Pile:
    """Built from `minutes` of the belt. The stacker lays ore both ways, or returns empty."""

    model: VariogramModel
    minutes: float
    is_both_ways: bool = True

    @property
    def incoming(self) -> float:
        return float(gammabar(self.model, self.minutes))

    def outgoing(self, layers: int) -> float:
        """The variance of all the reclaimed slices about the pile's grade.

        By Krige's relation it is the pile's mean variogram less that within a slice.
        """
        step, apart = self.minutes / layers, np.arange(1, layers)
        gamma = self.model.gamma_in_time(apart * step)
        if self.is_both_ways:
            # Layers laid in opposite directions are anything up to a step nearer or further apart.
            edges = np.arange(2, layers + 1, 2)
            gamma[::2] = np.diff(edges * mean_to_end(self.model, edges * step), prepend=0) / 2
        return max(self.incoming - float(2 * np.dot(layers - apart, gamma)) / layers**2, 0.0)

    def middle_slice(self, layers: int) -> float:
        """Gy's W / Q, which holds for the one slice that meets every layer in its middle."""
        return float(extension_variance(self.model, self.minutes / layers)) / layers

    def between_piles(self, piles: int) -> float:
        return max(float(gammabar(self.model, piles * self.minutes)) - self.incoming, 0.0)

    def layers_for(self, deviation: float) -> int | None:
        """The fewest layers from which on every count is good enough, so a cycle cannot fool it."""
        failing = next((n for n in range(MOST_LAYERS, 0, -1) if self.outgoing(n) > deviation**2), 0)
        return None if failing == MOST_LAYERS else failing + 1


def parcel_dispersion(
    model: VariogramModel, panel: tuple[float, ...], parcel: tuple[float, ...]
) -> float:
    """F(panel) - F(parcel), for sizes with two or three sides."""
    if len(panel) != len(parcel) or len(panel) < 2 or np.greater(parcel, panel).any():
        raise InputError(
            tr("A parcel must fit inside its panel, and both need the same two or three sides."),
            Remedy(tr("Correct the size of a parcel"), "PARCEL_SIZE"),
            Remedy(tr("Correct the size of a panel"), "PANEL_SIZE"),
        )
    sizes = np.array([(*size, 0)[:3] for size in (panel, parcel)], dtype=float).T
    large, small = Covariance(
        model, 0, (16, 16, 16) if len(panel) == 3 else (64, 64, 1)
    ).within_block(sizes)
    return float(small - large)


def blend_terms(shares: Floats, kriging_variances: Floats, dispersion: float) -> Floats:
    """Each panel's part of the blend's variance, taking the panels' errors as independent."""
    return (shares / shares.sum()) ** 2 * (kriging_variances + dispersion)
