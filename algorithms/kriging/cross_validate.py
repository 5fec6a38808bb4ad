"""orerisk:crossvalidate"""

from collections.abc import Iterator

from ...core.drillholes.samples import Samples, merge_coincident
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.study.validation import validate_samples
from ...core.variography.study import has_downhole_lags
from ...layers.writing import styles, writer
from ...reports.kriging.validation import validation_answer, validation_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.fold import fold_parameters, read_continuity
from ..inputs.ore import ore_rule_parameters
from ..inputs.samples import (
    describe_field,
    read_samples,
    read_values,
    sample_parameters,
)
from ..inputs.tables import flat_parameter, reading_parameters
from ..job import Job


class CrossValidate(Algorithm):
    ID = "crossvalidate"
    GROUP = "estimation"

    def displayName(self) -> str:
        return tr("Cross-validate")

    def explanation(self) -> list[str]:
        return [
            tr("How well do this model and neighbourhood predict samples that they have not seen?"),
            tr(
                "Each sample is estimated from the others. Leaving out its whole hole is the "
                "fairer test for drillholes, where the next composite gives the answer away."
            ),
            tr(
                "Errors are estimate minus sample, in the field's own unit, and should average "
                "near zero. For indicators, a lower Brier score is better, and the reliability "
                "plot should follow the diagonal."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELD", tr("Grade or rock code"), "SAMPLES", optional=False)
        yield from ore_rule_parameters()
        yield kriging.model_parameter()
        yield from fold_parameters(is_trial=True)
        yield p.choice("LEAVE_OUT", tr("Leave out"), [tr("One sample"), tr("The whole hole")])
        yield from kriging.neighbourhood_parameters(blocks=False)
        yield from sample_parameters()
        yield from flat_parameter()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Cross-validated samples"), "points")
        yield p.report()
        yield p.number_output("MEAN_ERROR", tr("Mean error"))
        yield p.number_output("RMSE", tr("Root mean squared error"))
        yield p.number_output("BRIER", tr("Brier score"))

    def execute(self, job: Job) -> None:
        found = read_samples(job)
        samples = merge_coincident(read_values(job, found), job.monitor)
        whole_holes = _leaves_out_holes(job, samples)
        is_indicator = samples.is_indicator
        continuity = read_continuity(job, samples, found.crs)
        model, search = continuity.model, kriging.typed_neighbourhood(job)
        result = validate_samples(
            samples, continuity, search, whole_holes, job.monitor.part(0.4, 0.8)
        )
        score, columns = result.score, result.columns()
        job.announce(validation_answer(score, is_indicator))
        job.report(
            lambda: validation_page(
                score,
                is_indicator,
                describe_field(job),
                kriging.variogram_evidence(job, continuity.flat(samples), model),
            )
        )
        shapes = writer.points(samples.xyz[:, : found.positions.shape[1]])
        style = styles.by_quantile("error", columns["error"])
        job.outputs.write("OUTPUT", writer.new_features(columns, shapes), found.crs, style)
        job.outputs.set(
            MEAN_ERROR=float(score.errors.mean()),
            RMSE=score.mean_squared_error**0.5,
            BRIER=score.mean_squared_error if is_indicator else None,
        )


def _leaves_out_holes(job: Job, samples: Samples) -> bool:
    whole_holes = job.choice("LEAVE_OUT") == 1
    if whole_holes and samples.holes is None:
        raise InputError(
            tr("Leaving out whole holes needs the hole names."),
            Remedy(tr("Choose the column of hole names"), "HOLE_FIELD"),
            Remedy(tr("Leave out one sample at a time"), "LEAVE_OUT", 0),
        )
    if not whole_holes and has_downhole_lags(samples):
        job.monitor.warn(
            tr("Samples were estimated with their own hole, which flatters the model."),
            Remedy(tr("Leave out the whole hole"), "LEAVE_OUT", 1),
        )
    return whole_holes
