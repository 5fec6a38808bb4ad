"""One grade's whole study: variogram, errors, contract risk and the check on itself."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints
from .advice import Advice
from .belt_variography import BeltVariogram
from .control_chart import Baseline, NuggetChange, baseline_of, nugget_change
from .duplicates import Duplicates
from .extension import Budget, Contract, ExtensionTable, extension_table
from .lot import Lot
from .sampler_check import SamplerErrors
from .thinning import ThinningCheck, thinning_check

# A lot that was sampled for less of its length than this is not counted as whole.
_WHOLE_LOT = 0.75


@dataclass(frozen=True, eq=False)
class GradeStudy:
    name: str
    lot_name: str  # empty for the whole series
    variography: BeltVariogram
    advice: Advice
    contract: Contract
    duplicates: Duplicates | None = None
    sampler: SamplerErrors = SamplerErrors()
    earlier: Baseline | None = None

    @property
    def lot(self) -> Lot:
        return self.advice.table.lot

    def breach(self, half_widths: Floats) -> Floats:
        """The chance that a lot at the mean grade assays outside the limits, with such errors."""
        return self.contract.breach(self.lot.mean, half_widths / self.lot.deviations)

    @property
    def lots_outside(self) -> tuple[int, int]:
        """How many of the series' own whole lots averaged outside the limits, and of how many."""
        series, size = self.variography.series, self.lot.size
        which = np.unique((series.positions - series.positions[0]) // size, return_inverse=True)[1]
        count = np.bincount(which)
        is_whole = count * series.interval >= _WHOLE_LOT * size
        means = (np.bincount(which, series.grades) / count)[is_whole]
        return int((self.contract.breach(means, 0 * means) > 0.5).sum()), len(means)

    @cached_property
    def baseline(self) -> Baseline:
        return baseline_of(self.variography)

    @property
    def control(self) -> Baseline:
        """What the control chart's limits come from."""
        return self.earlier or self.baseline.for_itself()

    @property
    def zones(self) -> Ints:
        return self.control.zones(self.variography.series.grades)

    @property
    def has_changed(self) -> bool:
        return self.earlier is not None and self.earlier.is_left_by(self.variography.series.grades)

    @property
    def nugget_change(self) -> NuggetChange | None:
        return nugget_change(self.earlier, self.baseline) if self.earlier else None

    def extension(self) -> ExtensionTable:
        """For a single increment."""
        return extension_table(
            self.variography.model_in_grade_units,
            self.advice.table.intervals,
            self.lot.mean,
            budget=Budget(laboratory=self.lot.assay, in_nugget=True),
            contract=self.contract,
            deviations=self.lot.deviations,
        )

    def check(self, rows: Ints) -> ThinningCheck | None:
        return thinning_check(self.variography, self.lot.size, self.advice.table.lags[rows])
