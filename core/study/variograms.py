"""The automatic fit of a variogram, as a value that later steps can use again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..drillholes.samples import Samples, merge_coincident
from ..geometry.ellipsoid import Ellipsoid
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remark
from ..variography.down_holes import following_holes
from ..variography.fitting import fit_model
from ..variography.model import Structure, VariogramModel
from ..variography.study import VariogramStudy, quick_study

_STAND_IN_NUGGET = 0.2


@dataclass(frozen=True, eq=False)
class Fit:
    """A model, the samples that it was fitted to, and what the fit had to say."""

    samples: Samples
    model: VariogramModel
    remarks: tuple[Remark, ...]

    def is_of(self, samples: Samples) -> bool:
        mine = self.samples
        return (
            np.array_equal(mine.xyz, samples.xyz)
            and np.array_equal(mine.values, samples.values)
            and np.array_equal(mine.hole_codes(), samples.hole_codes())
            and np.array_equal(mine.drilled, samples.drilled)
        )


def silent_fit(samples: Samples, monitor: Monitor, known: Sequence[Fit] = ()) -> Fit:
    """To samples that do not coincide. One of the `known` fits serves if it is of the same."""
    if fit := next((fit for fit in known if fit.is_of(samples)), None):
        return fit
    remarks: list[Remark] = []
    return Fit(samples, fit_model(samples, monitor=monitor.into(remarks)), tuple(remarks))


def down_the_holes(fit: Fit) -> Fit:
    return replace(fit, model=following_holes(fit.model, fit.samples))


def fit_variogram(samples: Samples, monitor: Monitor, known: Sequence[Fit] = ()) -> Fit:
    fit = silent_fit(merge_coincident(samples, monitor), monitor, known)
    tell_of_fit(fit, monitor)
    monitor.settle("MODEL", fit.model)
    return fit


def tell_of_fit(fit: Fit, monitor: Monitor) -> None:
    for remark in fit.remarks:
        monitor.tell(remark)
    monitor.note(tr("The variogram model was fitted automatically. Check it in the report."))


def model_evidence(samples: Samples, model: VariogramModel, monitor: Monitor) -> VariogramStudy:
    """The model over the samples' own variograms, for a report."""
    return quick_study(merge_coincident(samples, monitor.quiet()), model, monitor)


def stand_in_model(sill: float, length: float) -> VariogramModel:
    """For samples that are too few, or too alike, to be fitted."""
    model = VariogramModel(
        _STAND_IN_NUGGET, (Structure(1 - _STAND_IN_NUGGET, "sph", Ellipsoid.sphere(length)),)
    )
    return model.scaled(sill or 1, 3)
