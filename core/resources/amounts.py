"""How much rock each block holds, and in what unit."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy


@dataclass(frozen=True)
class LengthUnit:
    symbol: str
    metres: float


METRE = LengthUnit("m", 1.0)
FOOT = LengthUnit("ft", 0.3048)
LENGTH_UNITS = {unit.symbol: unit for unit in (METRE, FOOT)}
SHORT_TON, _POUND = 0.90718474, 0.00045359237  # in tonnes
# In tonnes, and in t/m³. The last is a tonnage factor, whose inverse is the density.
MASS_UNITS = {"t": 1.0, "st": SHORT_TON, "lt": 2240 * _POUND, "kt": 1000.0}
DENSITY_UNITS = {
    "t/m3": 1.0,
    "kg/m3": 0.001,
    "lb/ft3": _POUND / FOOT.metres**3,
    "st/ft3": SHORT_TON / FOOT.metres**3,
    "ft3/st": SHORT_TON / FOOT.metres**3,
}
# Dry peat is about the lightest ground that is mined, and osmium the densest thing there is.
_LIGHTEST, _DENSEST = 0.5, 23


@dataclass(frozen=True, eq=False)
class Amounts:
    """`volumes` are areas in 2D, and NaN when the block size is unknown."""

    volumes: Floats
    tonnes: Floats | None
    unit: LengthUnit
    is_3d: bool
    shares: Floats | None = None

    def within(self, shares: Floats) -> Amounts:
        """Of a share of each block."""
        tonnes = None if self.tonnes is None else self.tonnes * shares
        return replace(self, volumes=self.volumes * shares, tonnes=tonnes, shares=shares)

    @property
    def weights(self) -> Floats:
        """The best measure there is for totalling ore."""
        if self.tonnes is not None:
            return self.tonnes
        return np.where(
            np.isnan(self.volumes), 1.0 if self.shares is None else self.shares, self.volumes
        )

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


def in_tonnes_per_cubic_metre(density: Floats, unit: str) -> Floats:
    if unit == "ft3/st":
        density = np.divide(1, density, out=density * 0.0, where=density != 0)
    return density * DENSITY_UNITS[unit]


def tonnes_from_density(volumes: Floats, density: Floats, unit: LengthUnit) -> Floats:
    """Density is in t/m³ whatever the unit of length. Air may have a density of zero."""
    rock = density[density > 0]
    is_too_light = len(rock) and np.median(rock) < _LIGHTEST
    if density.min() < 0 or density.max() > _DENSEST or is_too_light:
        raise InputError(
            tr(
                "The density runs from {low:g} to {high:g} t/m³, which is no rock. Give it in "
                "t/m³, such as 2.7.",
                low=density.min(),
                high=density.max(),
            ),
            Remedy(tr("Give the density's unit"), "DENSITY_UNIT"),
        )
    return volumes * unit.metres**3 * density


def settled_unit(
    chosen: LengthUnit | None, known: LengthUnit | None, monitor: Monitor
) -> LengthUnit:
    """As the user has chosen, or else as the data are marked, or else metres."""
    if chosen and known and known != chosen:
        monitor.warn(
            tr(
                "Lengths were taken as {chosen}, as given, but the input is marked as {known}.",
                chosen=chosen.symbol,
                known=known.symbol,
            )
        )
    elif known and not chosen:
        monitor.settle("LENGTH_UNIT", known.symbol)
    elif not chosen:
        monitor.note(
            tr("There is no reference system, so lengths are taken as metres."),
            Remedy(tr("Take the lengths as feet"), "LENGTH_UNIT", 2),
        )
    return chosen or known or METRE
