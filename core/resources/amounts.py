"""How much rock each block holds, and in what unit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr


@dataclass(frozen=True)
class LengthUnit:
    symbol: str
    metres: float


METRE = LengthUnit("m", 1.0)
FOOT = LengthUnit("ft", 0.3048)


@dataclass(frozen=True, eq=False)
class Amounts:
    """`volumes` are areas in 2D, and NaN when the block size is unknown."""

    volumes: Floats
    tonnes: Floats | None
    unit: LengthUnit
    is_3d: bool

    @property
    def weights(self) -> Floats:
        """The best measure there is for totalling ore."""
        if self.tonnes is not None:
            return self.tonnes
        return np.nan_to_num(self.volumes, nan=1.0)

    @property
    def basis(self) -> str:
        if self.tonnes is not None:
            return tr("tonnes")
        if np.isnan(self.volumes).all():
            return tr("number of blocks")
        return tr("volume") if self.is_3d else tr("area")

    @property
    def weight_unit(self) -> str:
        if self.tonnes is not None:
            return "t"
        return tr("blocks") if np.isnan(self.volumes).all() else self.volume_unit

    @property
    def volume_unit(self) -> str:
        return self.unit.symbol + ("³" if self.is_3d else "²")


def tonnes_from_density(volumes: Floats, density: Floats, unit: LengthUnit) -> Floats:
    """Density is in t/m³ whatever the unit of length."""
    if density.min() < 0 or density.max() > 23:
        raise InputError(
            tr(
                "The density runs from {low:g} to {high:g}, which is no rock. Give it in t/m³, "
                "such as 2.7.",
                low=density.min(),
                high=density.max(),
            )
        )
    return volumes * unit.metres**3 * density
