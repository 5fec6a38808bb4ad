"""orerisk:variogram"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, partial

import numpy as np

from ...core.columns import Columns
from ...core.drillholes.samples import Samples, merge_coincident
from ...core.errors import InputError
from ...core.kriging.unfolded import flat_samples
from ...core.language import tr
from ...core.study.continuity import suggest_fold
from ...core.study.experimental import (
    ExperimentalSettings,
    study_variograms,
    variogram_columns,
    variogram_in_plan,
)
from ...core.variography.experimental import (
    Pairing,
    parse_directions,
)
from ...core.variography.model import SPATIAL_SHAPES
from ...core.variography.study import (
    USUAL_LAGS,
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
        settings = ExperimentalSettings(
            tuple(directions),
            lag,
            n_lags,
            pairing,
            shape=(None, *SPATIAL_SHAPES)[job.choice("SHAPE")],
            structures=job.choice("STRUCTURES") or None,
            most_paired=job.integer("PAIR_AT_MOST"),
        )
        study = study_variograms(samples, settings, job.monitor.part(0.25, 0.8))
        model, in_plan = study.model, cache(partial(variogram_in_plan, study, samples, job.monitor))
        if not follows_fold(job) and job.wants_report:
            suggest_fold(samples, model, job.monitor.part(0.8, 0.8))
        job.announce(f"MODEL: {model}")
        job.report(lambda: variogram_page(study, samples.values, describe_field(job), *in_plan()))
        job.outputs.write("OUTPUT", new_features(variogram_columns(study)))
        if job.outputs.wants("MAP"):
            job.outputs.write("MAP", new_features(_map_columns(*in_plan())))
        job.outputs.set(
            MODEL=str(model) if model.sill else "",
            VARIANCE=study.facts.variance,
            DIMENSIONS=3 if samples.is_3d else 2,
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


def _map_columns(plan: np.ndarray, reach: float) -> Columns:
    north, east = (np.indices(plan.shape) + 0.5) * 2 * reach / len(plan) - reach
    return {"lag_x": east.ravel(), "lag_y": north.ravel(), "gamma": plan.ravel()}
