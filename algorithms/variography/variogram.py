"""orerisk:variogram"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.columns import Columns
from ...core.drillholes.samples import Samples, merge_coincident
from ...core.errors import InputError
from ...core.geometry.ellipsoid import angles_of
from ...core.kriging.unfolded import flat_samples
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.study.continuity import suggest_fold
from ...core.variography.experimental import (
    OMNI,
    Experimental,
    Pairing,
    experimental_variograms,
    parse_directions,
)
from ...core.variography.fitting import FEWEST_SAMPLES, FitOptions, fit_model, usual_reach
from ...core.variography.lag_cloud import variogram_map
from ...core.variography.model import SPATIAL_SHAPES, VariogramModel
from ...core.variography.study import (
    USUAL_LAGS,
    SampleFacts,
    VariogramStudy,
    curves_for,
    drawn_at_random,
    principal_directions,
)
from ...layers.writing.writer import new_features
from ...reports.variography.variogram import variogram_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.fold import fold_parameters, read_fold
from ..inputs.kriging import follows_fold
from ..inputs.ore import ore_rule_parameters
from ..inputs.samples import describe_field, read_samples, read_values, sample_parameters
from ..inputs.tables import flat_parameter, reading_parameters
from ..job import Job


class Variogram(Algorithm):
    ID = "variogram"
    GROUP = "estimation"

    def displayName(self) -> str:
        return tr("Variogram")

    def explanation(self) -> list[str]:
        return [
            tr("How far, and in which directions, does one sample tell us about the next?"),
            tr(
                "Computes the variogram of a grade or, with an ore rule, of the ore indicator, and "
                "fits a model. Lags and ranges are in the layer's own unit. Azimuths run clockwise "
                "from north, and a negative dip points down."
            ),
            tr(
                "In the report, the curve should follow the dots with many pairs, above all at "
                "short distances. Paste or chain the model text into any kriging tool."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        shapes = [tr("Best fit"), tr("Spherical"), tr("Exponential"), tr("Gaussian")]
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELD", tr("Grade or rock code"), "SAMPLES", optional=False)
        yield from ore_rule_parameters()
        yield p.explained(
            p.text("DIRECTIONS", tr("Directions, as in 30; 120; 0/-90; downhole")),
            tr(
                "Left empty, they are the axes of the fitted model. omni alone fits an isotropic "
                "model."
            ),
        )
        yield from fold_parameters()
        pairing = [
            p.explained(
                p.number("LAG", tr("Lag"), low=0),
                tr("Left empty, each direction gets one to suit its range."),
            ),
            p.integer("N_LAGS", tr("Number of lags"), USUAL_LAGS, low=1, high=200),
            p.number(
                "TOLERANCE",
                tr("Angular tolerance (degrees)"),
                Pairing().tolerance,
                low=0.1,
                high=90,
            ),
            p.number(
                "VERTICAL_TOLERANCE",
                tr("Tolerance in dip, for level directions (empty: the same)"),
                low=0.1,
                high=90,
            ),
            p.choice("ESTIMATOR", tr("Estimator"), [tr("Standard"), tr("Pairwise relative")]),
        ]
        yield from p.advanced(
            *pairing,
            p.choice("SHAPE", tr("Shape of the structures"), shapes),
            p.choice("STRUCTURES", tr("Number of structures"), [tr("Best fit"), "1", "2"]),
            p.explained(
                p.integer("PAIR_AT_MOST", tr("Pair at most this many samples"), low=2, high=10**8),
                tr("Drawn at random, for a quick look at a large set."),
            ),
        )
        yield from sample_parameters()
        yield from flat_parameter()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Experimental variogram"))
        yield p.sink("MAP", tr("Variogram map"), by_default=False)
        yield p.report()
        yield p.model_output()
        yield p.number_output("VARIANCE", tr("Variance of the samples"))
        yield p.number_output("DIMENSIONS", tr("Dimensions (2 or 3)"))

    def execute(self, job: Job) -> None:
        directions = parse_directions(job.text("DIRECTIONS"))
        lag = job.positive("LAG")
        n_lags = job.integer("N_LAGS")
        found = read_samples(job)
        samples = merge_coincident(read_values(job, found), job.monitor)
        _, fold = read_fold(job, samples, found.crs)
        samples = flat_samples(samples, fold)
        pairing = _pairing(job, samples)
        options = FitOptions(
            reach=lag * n_lags if lag else None,
            shape=(None, *SPATIAL_SHAPES)[job.choice("SHAPE")],
            structures=job.choice("STRUCTURES") or None,
            is_isotropic=directions == [OMNI],
            is_relative=pairing.is_relative,
        )
        model = _fitted(job, samples, options)
        if not follows_fold(job) and job.wants_report:
            suggest_fold(job, samples, model)
        if not directions:
            directions = list(dict.fromkeys([OMNI, *principal_directions(model, samples)]))
        paired = _thinned(job, samples)
        watch = job.monitor.part(0.4, 0.8)
        if lag:
            curves = experimental_variograms(paired, directions, lag, n_lags, pairing, watch)
        else:
            curves = curves_for(paired, model, directions, pairing, watch, n_lags)
        _warn_of_empty(job, curves)
        job.announce(f"MODEL: {model}")
        study = VariogramStudy(model, curves, SampleFacts.of(samples), pairing)
        job.report(
            lambda: variogram_page(
                study, samples.values, describe_field(job), *_map(job, study, samples)
            )
        )
        job.outputs.write("OUTPUT", new_features(_columns(study)))
        if job.outputs.wants("MAP"):
            job.outputs.write("MAP", new_features(_map_columns(*_map(job, study, samples))))
        job.outputs.set(
            MODEL=str(model) if model.sill else "",
            VARIANCE=study.facts.variance,
            DIMENSIONS=3 if samples.is_3d else 2,
        )


def _fitted(job: Job, samples: Samples, options: FitOptions) -> VariogramModel:
    """A handful of samples still has an experimental variogram, though no model."""
    if 1 < len(samples) < FEWEST_SAMPLES:
        job.monitor.warn(
            tr("With fewer than {least} samples, no model was fitted.", least=FEWEST_SAMPLES)
        )
        return VariogramModel(0)
    return fit_model(samples, options, job.monitor.part(0.25, 0.4))


def _thinned(job: Job, samples: Samples) -> Samples:
    most = job.integer("PAIR_AT_MOST")
    if not 0 < most < len(samples):
        return samples
    job.monitor.warn(
        tr(
            "Only {count} of the {total} samples, drawn at random, were paired.",
            count=most,
            total=len(samples),
        )
    )
    return drawn_at_random(samples, most)


def _warn_of_empty(job: Job, curves: list[Experimental]) -> None:
    for curve in curves:
        if not len(curve.pairs):
            job.monitor.warn(
                tr("No pairs lie in the direction {name}.", name=curve.direction),
                Remedy(tr("Use a longer lag"), "LAG"),
                Remedy(tr("Widen the angular tolerance"), "TOLERANCE"),
            )


def _pairing(job: Job, samples: Samples) -> Pairing:
    is_relative = job.choice("ESTIMATOR") == 1
    if is_relative and samples.values.min() < 0:
        raise InputError(tr("The pairwise-relative estimator needs values of zero or more."))
    if is_relative:
        job.monitor.warn(
            tr(
                "The model's sill is relative. It gives valid kriging weights, but not variances "
                "in grade units."
            )
        )
    tolerance = job.number("TOLERANCE")
    return Pairing(tolerance, job.optional_number("VERTICAL_TOLERANCE") or tolerance, is_relative)


def _map(job: Job, study: VariogramStudy, samples: Samples) -> tuple[np.ndarray, float]:
    reach = usual_reach(samples) or 1.0
    thickness = reach / 20
    if study.model.structures:
        ranges = study.model.longest_ranges()
        reach = min(reach, 1.5 * ranges.major)
        thickness = ranges.minor / 4
    return variogram_map(samples, reach, thickness, study.is_relative, job.monitor), reach


def _map_columns(plan: np.ndarray, reach: float) -> Columns:
    north, east = (np.indices(plan.shape) + 0.5) * 2 * reach / len(plan) - reach
    return {"lag_x": east.ravel(), "lag_y": north.ravel(), "gamma": plan.ravel()}


def _columns(study: VariogramStudy) -> Columns:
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
