"""Experimental variograms, with the model that is fitted to the same samples."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..columns import Columns
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import angles_of
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..variography.candidates import FitOptions
from ..variography.experimental import (
    OMNI,
    Direction,
    Experimental,
    Pairing,
    experimental_variograms,
)
from ..variography.fitting import FEWEST_SAMPLES, fit_model, usual_reach
from ..variography.lag_cloud import variogram_map
from ..variography.model import VariogramModel
from ..variography.study import (
    USUAL_LAGS,
    SampleFacts,
    VariogramStudy,
    curves_for,
    drawn_at_random,
    principal_directions,
)


@dataclass(frozen=True)
class ExperimentalSettings:
    """With no `directions`, they are the model's axes and down the holes. With no `lag`, each has
    one that suits its range. `most_paired` thins the samples at random, unless it is 0.
    """

    directions: tuple[Direction, ...] = ()
    lag: float | None = None
    n_lags: int = USUAL_LAGS
    pairing: Pairing = Pairing()
    shape: str | None = None
    structures: int | None = None
    most_paired: int = 0


def study_variograms(
    samples: Samples, settings: ExperimentalSettings, monitor: Monitor
) -> VariogramStudy:
    """Of samples that do not coincide."""
    lag, n_lags, pairing = settings.lag, settings.n_lags, settings.pairing
    options = FitOptions(
        reach=lag * n_lags if lag else None,
        shape=settings.shape,
        structures=settings.structures,
        is_isotropic=settings.directions == (OMNI,),
        is_relative=pairing.is_relative,
    )
    model, watch = _fitted(samples, options, monitor.part(0, 0.3)), monitor.part(0.3, 1)
    directions = list(
        settings.directions or dict.fromkeys([OMNI, *principal_directions(model, samples)])
    )
    paired = _thinned(samples, settings.most_paired, monitor)
    if lag:
        curves = experimental_variograms(paired, directions, lag, n_lags, pairing, watch)
    else:
        curves = curves_for(paired, model, directions, pairing, watch, n_lags)
    _warn_of_empty(curves, monitor)
    return VariogramStudy(model, curves, SampleFacts.of(samples), pairing)


def variogram_in_plan(
    study: VariogramStudy, samples: Samples, monitor: Monitor
) -> tuple[np.ndarray, float]:
    """The variogram map, and how far it reaches."""
    reach = usual_reach(samples) or 1.0
    thickness = reach / 20
    if study.model.structures:
        ranges = study.model.longest_ranges()
        reach = min(reach, 1.5 * ranges.major)
        thickness = ranges.minor / 4
    return variogram_map(samples, reach, thickness, study.is_relative, monitor), reach


def _fitted(samples: Samples, options: FitOptions, monitor: Monitor) -> VariogramModel:
    """A handful of samples still has an experimental variogram, though no model."""
    if 1 < len(samples) < FEWEST_SAMPLES:
        monitor.warn(
            tr("With fewer than {least} samples, no model was fitted.", least=FEWEST_SAMPLES)
        )
        return VariogramModel(0)
    return fit_model(samples, options, monitor)


def _thinned(samples: Samples, most: int, monitor: Monitor) -> Samples:
    if not 0 < most < len(samples):
        return samples
    monitor.warn(
        tr(
            "Only {count} of the {total} samples, drawn at random, were paired.",
            count=most,
            total=len(samples),
        )
    )
    return drawn_at_random(samples, most)


def _warn_of_empty(curves: list[Experimental], monitor: Monitor) -> None:
    for curve in curves:
        if not len(curve.pairs):
            monitor.warn(
                tr("No pairs lie in the direction {name}.", name=curve.direction),
                Remedy(tr("Use a longer lag"), "LAG"),
                Remedy(tr("Widen the angular tolerance"), "TOLERANCE"),
            )


def variogram_columns(study: VariogramStudy) -> Columns:
    curves = study.curves
    counts = [len(curve.pairs) for curve in curves]
    angles = [
        (np.nan, np.nan) if c.direction == OMNI else angles_of(study.facts.heading(c.direction))
        for c in curves
    ]
    azimuth, dip = np.repeat(np.round(angles, 6), counts, axis=0).T
    return {
        "direction": np.repeat(np.array([str(c.direction) for c in curves], dtype=object), counts),
        "distance": np.concatenate([curve.distance for curve in curves]),
        "pairs": np.concatenate([curve.pairs for curve in curves]),
        "gamma": np.concatenate([curve.gamma for curve in curves]),
        "azimuth": azimuth,
        "dip": dip,
    }
