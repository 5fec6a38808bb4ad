"""One analyte's whole study: variogram, errors, contract risk and the check on itself."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from .belt_variography import BeltVariogram
from .duplicates import Duplicates
from .error_generator import ErrorTable
from .extension import Budget, Contract, ExtensionTable, extension_table
from .thinning import ThinningCheck, thinning_check

_ROUND_MINUTES = (1, 2, 5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360, 480, 720, 1440)


@dataclass(frozen=True, eq=False)
class AnalyteStudy:
    name: str
    lot_name: str  # empty for the whole series
    variography: BeltVariogram
    errors: ErrorTable
    contract: Contract
    duplicates: Duplicates | None = None

    @property
    def breach(self) -> Floats:
        """For each interval, the chance that a lot at the mean grade assays outside the limits."""
        lot = self.errors.lot
        return self.contract.breach(lot.mean, self.errors.half_width / lot.deviations)

    @property
    def lots_outside(self) -> tuple[int, int]:
        """How many of the series' own whole lots averaged outside the limits, and of how many."""
        series, minutes = self.variography.series, self.errors.lot.minutes
        which = np.unique((series.minutes - series.minutes[0]) // minutes, return_inverse=True)[1]
        count = np.bincount(which)
        means = (np.bincount(which, series.grades) / count)[
            count * series.interval >= 0.75 * minutes
        ]
        return int((self.contract.breach(means, 0 * means) > 0.5).sum()), len(means)

    def extension(self) -> ExtensionTable:
        lot = self.errors.lot
        return extension_table(
            self.variography.model_in_grade_units,
            self.errors.minutes,
            lot.mean,
            lot_minutes=lot.minutes,
            budget=Budget(laboratory=lot.assay, in_nugget=True),
            contract=self.contract,
            deviations=lot.deviations,
        )

    def check(self) -> ThinningCheck | None:
        return thinning_check(
            self.variography, self.errors.lot.minutes, self.errors.lags[listed_rows(self.errors)]
        )


def listed_rows(errors: ErrorTable, most: int = 16) -> Ints:
    """The rows worth printing: all of a short table, or else round intervals and the chosen one."""
    if len(errors.lags) <= most:
        return np.arange(len(errors.lags))
    is_round = np.isin(errors.minutes.round(6), _ROUND_MINUTES) | (errors.lags <= 4)
    return np.unique([*np.flatnonzero(is_round), errors.recommended or 0, len(errors.lags) - 1])


def common_interval(studies: list[AnalyteStudy]) -> float | None:
    """The longest interval that is no longer than any analyte's own, and resonates with none."""
    own = [study.errors.interval for study in studies]
    if None in own:
        return None
    unsafe = np.concatenate([study.errors.minutes[study.errors.resonant] for study in studies])
    minutes = studies[0].errors.minutes
    safe = minutes[(minutes <= min(m for m in own if m)) & ~np.isin(minutes, unsafe)]
    return float(safe[-1]) if len(safe) else None
