"""A linear model of coregionalisation for two variables."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..geometry.ellipsoid import Ellipsoid
from ..language import tr
from .model import VariogramModel


@dataclass(frozen=True)
class Coregionalisation:
    """Valid if, for the nugget and each structure, cross² ≤ primary × secondary."""

    primary: VariogramModel
    secondary: VariogramModel
    cross: VariogramModel

    def __post_init__(self) -> None:
        first, second, cross = map(_sills, (self.primary, self.secondary, self.cross))
        for key, sill in cross.items():
            limit = np.sqrt(first.get(key, 0) * second.get(key, 0))
            if abs(sill) > limit * (1 + 1e-9):
                raise InputError(
                    tr(
                        "The coregionalisation is invalid: for {structure}, the cross "
                        "contribution {cross:g} is beyond ±{limit:.4g}, the root of the product "
                        "of the other two models' contributions. All three must use the same "
                        "shapes and ranges.",
                        structure=f"{key[0]}({key[1]})" if key else "nug",
                        cross=sill,
                        limit=limit,
                    )
                )
        if_perfect = np.sqrt(self.primary.sill * self.secondary.sill)
        if if_perfect > 0 and abs(self.cross.sill) >= (1 - 1e-7) * if_perfect:
            raise InputError(
                tr(
                    "The models make the two variables perfectly correlated, which cokriging "
                    "cannot solve. Lower the cross contributions a little."
                )
            )

    @property
    def correlation(self) -> float:
        return float(self.cross.sill / np.sqrt(self.primary.sill * self.secondary.sill))


def _sills(model: VariogramModel) -> dict[tuple[str, Ellipsoid] | None, float]:
    """By shape and ranges. The nugget's key is None."""
    sills: dict[tuple[str, Ellipsoid] | None, float] = {None: model.nugget}
    for s in model.structures:
        sills[s.shape, s.ranges] = sills.get((s.shape, s.ranges), 0) + s.contribution
    return sills
