"""orerisk:extensionvariance"""

from collections.abc import Iterator

import numpy as np

from ...core.belt.cycles import Cycle, resonates
from ...core.belt.extension import Budget, Contract, ExtensionTable, extension_table
from ...core.columns import Columns
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_numbers
from ...core.remarks import Remedy
from ...core.variography.model import VariogramModel
from ...core.variography.model_text import parse_model
from ...layers.writing.writer import new_features
from ...reports.belt.extension import extension_answer, extension_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.kriging import series_model_parameter
from ..inputs.lot import deviations_parameter
from ..job import Job


class ExtensionVariance(Algorithm):
    ID = "extensionvariance"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Extension variance")

    def explanation(self) -> list[str]:
        return [
            tr(
                "How far can one increment be from the ore it stands for, and could that breach "
                "the contract?"
            ),
            tr(
                "Intervals and the model's ranges are in minutes. Variances are in the model's "
                "unit; duplicates are given as relative variances, as Duplicate precision reports "
                "them."
            ),
            tr(
                "lower, upper and p_breach are for one increment. Give the length of a lot to get "
                "the lot_ columns, for its composite. p_breach is the chance, from 0 to 1, that "
                "sampling error alone puts ore of the mean grade outside the limits."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield series_model_parameter()
        yield p.text("INTERVALS", tr("Intervals in minutes, as in 15; 30; 60"), required=True)
        yield p.number("MEAN", tr("Mean grade"), low=0)
        yield p.number("UPPER_LIMIT", tr("Upper contract limit"))
        yield p.number("LOWER_LIMIT", tr("Lower contract limit"))
        yield p.number("LOT_MINUTES", tr("Length of a lot (minutes)"), low=0)
        yield from p.advanced(
            p.choice(
                "METHOD",
                tr("Formula"),
                [tr("Centred increment"), tr("Tomazi's (understates the error)")],
            ),
            p.flag("RELATIVE", tr("The model is relative (over the squared mean)")),
            p.number("FIELD_VARIANCE", tr("Relative variance of field duplicates"), 0, 0, 1),
            p.number("LAB_VARIANCE", tr("Relative variance of laboratory duplicates"), 0, 0, 1),
            p.flag("IN_NUGGET", tr("The duplicates' variance is already in the nugget")),
            p.number("PROTOCOL_VARIANCE", tr("Relative variance of sample preparation"), 0, 0, 1),
            deviations_parameter(),
        )
        yield p.sink("OUTPUT", tr("Extension variance"))
        yield p.report()

    def execute(self, job: Job) -> None:
        model, mean = parse_model(job.text("MODEL")), job.needed("MEAN")
        minutes = np.array(parse_numbers(job.text("INTERVALS"), "INTERVALS"))
        if not len(minutes) or minutes.min() <= 0:
            raise InputError(tr("{name} must be above zero.", name="INTERVALS"))
        budget = Budget(
            job.number("FIELD_VARIANCE"),
            job.number("LAB_VARIANCE"),
            job.number("PROTOCOL_VARIANCE"),
            job.flag("IN_NUGGET"),
        )
        contract = Contract(job.optional_number("LOWER_LIMIT"), job.optional_number("UPPER_LIMIT"))
        table = extension_table(
            model,
            minutes,
            mean,
            is_relative=job.flag("RELATIVE"),
            as_tomazi=job.choice("METHOD") == 1,
            lot_size=job.positive("LOT_MINUTES"),
            budget=budget,
            contract=contract,
            deviations=job.number("DEVIATIONS"),
        )
        _warn(job, model, table, budget)
        job.announce(extension_answer(table, job.number("DEVIATIONS")))
        job.report(lambda: extension_page(table, model, contract, job.number("DEVIATIONS")))
        job.outputs.write("OUTPUT", new_features(_columns(table)))


def _warn(job: Job, model: VariogramModel, table: ExtensionTable, budget: Budget) -> None:
    warn = job.monitor.warn
    if job.choice("METHOD") == 1:
        warn(
            tr(
                "Tomazi's formula understates the error, often several times over. Use it only to "
                "reproduce published work."
            )
        )
    if (table.increment.lower < 0).any():
        warn(
            tr(
                "A lower limit falls below zero. The error is too large to be normal, so treat the "
                "limits as rough."
            )
        )
    duplicates = (budget.field + budget.laboratory) * (
        1 if job.flag("RELATIVE") else job.number("MEAN") ** 2
    )
    if 0 < duplicates <= model.nugget and not budget.in_nugget:
        warn(
            tr(
                "The duplicates were added to the model. If its nugget came from assayed "
                "increments, it holds them already."
            ),
            Remedy(tr("Count them as a part of the nugget"), "IN_NUGGET", True),
        )
    if budget.in_nugget and duplicates > model.nugget:
        warn(
            tr(
                "The duplicates' variance is larger than the nugget, which should contain it. "
                "Check both."
            )
        )
    if lot := job.optional_number("LOT_MINUTES"):
        if table.intervals.max() > lot:
            warn(tr("An interval is longer than the lot, so its lot_ columns are empty."))
        cycles = [
            Cycle(s.ranges.major, s.contribution) for s in model.structures if s.shape == "per"
        ]
        if any(resonates(table.intervals, cycle, lot).any() for cycle in cycles):
            warn(
                tr(
                    "An interval resonates with the model's cycle. More increments will not "
                    "average it out."
                )
            )


def _columns(table: ExtensionTable) -> Columns:
    increment, composite = table.increment, table.composite
    return {
        "minutes": table.intervals,
        "gammabar": table.gammabar,
        "var_ext": table.extension,
        "var_total": increment.variance,
        "lower": increment.lower,
        "upper": increment.upper,
        "p_breach": increment.breach,
        "below_zero": increment.lower < 0,
        "var_disp": table.dispersion,
        "lot_var": composite.variance,
        "lot_lower": composite.lower,
        "lot_upper": composite.upper,
        "lot_breach": composite.breach,
    }
