"""orerisk:backtestclasses"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.columns import Columns
from ...core.drillholes.samples import Samples, merge_coincident
from ...core.errors import InputError
from ...core.kriging.unfolded import flat_samples
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import format_size, parse_size, round_significant
from ...core.resources.back_test import BackTest, back_test, hole_folds, usual_block
from ...core.resources.blocks import BlockModel
from ...core.resources.method import RiskMethod
from ...core.resources.risk import CLASSES
from ...core.variography.fitting import fit_model
from ...layers.writing import styles, writer
from ...reports.resources.back_test import Verdict, back_test_answer, back_test_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import classes, kriging
from ..inputs.fold import fold_parameters, read_continuity
from ..inputs.ore import ore_rule_parameters
from ..inputs.samples import read_indicators, read_samples, sample_parameters
from ..inputs.tables import flat_parameter, reading_parameters
from ..job import Job


class BackTestClasses(Algorithm):
    ID = "backtestclasses"
    GROUP = "classification"

    def displayName(self) -> str:
        return tr("Back-test the classes")

    def explanation(self) -> list[str]:
        return [
            tr("When these holes call ground measured, how often is it really ore?"),
            tr(
                "Withholds holes in turn, fits the variogram again, and classifies the ground that "
                "they passed through from the other holes. Give it the same ore rule, search and "
                "limits as the classification."
            ),
            tr(
                "The report gives the share of each class that was ore, with its uncertainty, and "
                "suggests limits that meet the reliability you want, or says that none does."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELD", tr("Grade or rock code"), "SAMPLES", optional=False)
        yield from ore_rule_parameters()
        yield kriging.model_parameter()
        yield from fold_parameters(is_trial=True)
        yield p.explained(
            p.text("BLOCK_SIZE", tr("Block size, as in 25x25x10")),
            tr("Left empty, it is a quarter of the hole spacing, and one sample high."),
        )
        yield p.number("MEASURED_RELIABILITY", tr("Ore wanted in measured (%)"), 90, 1, 100)
        yield p.number("INDICATED_RELIABILITY", tr("Ore wanted in indicated (%)"), 70, 1, 100)
        yield from classes.limit_parameters()
        yield from p.advanced(p.integer("FOLDS", tr("Groups of holes to withhold"), 10, 2, 100))
        yield from classes.rule_parameters()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from flat_parameter()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Reliability by class"))
        yield p.sink("WITHHELD", tr("Withheld samples"), "points", by_default=False)
        yield p.report()
        yield p.number_output("SUGGESTED_MEASURED", tr("Suggested measured limit"))
        yield p.number_output("SUGGESTED_INDICATED", tr("Suggested indicated limit"))

    def execute(self, job: Job) -> None:
        found, folds = read_samples(job), job.integer("FOLDS")
        samples = merge_coincident(read_indicators(job, found), job.monitor)
        hole_folds(samples, folds)
        method = classes.read_risk_method(
            job, read_continuity(job, samples, found.crs), refits=True
        )
        is_refitted = not job.text("MODEL")

        def method_for(kept: Samples, monitor: Monitor) -> RiskMethod:
            if not is_refitted:
                return method
            try:
                flat = flat_samples(kept, method.fold(kept, monitor))
                return replace(method, model=fit_model(flat, monitor=monitor))
            except InputError as error:
                raise InputError(tr("With some holes withheld: {reason}", reason=error)) from None

        test = back_test(
            samples, method_for, _block(job, samples), folds, job.monitor.part(0.4, 0.85)
        )
        wanted = job.number("MEASURED_RELIABILITY") / 100, job.number("INDICATED_RELIABILITY") / 100
        verdict = Verdict(wanted, test.suggested_limits(*wanted))
        job.announce(back_test_answer(test, verdict))
        job.report(lambda: back_test_page(test, verdict, method, is_refitted))
        job.outputs.write("OUTPUT", writer.new_features(_table(test)))
        columns = {
            "ore": samples.values,
            "fold": test.folds + 1,
            "p_ore": test.result.p_ore,
            "ik_var": test.result.variance,
            **test.result.columns(),
        }
        shapes = writer.points(samples.xyz[:, : found.positions.shape[1]])
        style = styles.by_class(styles.dot, samples.is_3d)
        job.outputs.write("WITHHELD", writer.new_features(columns, shapes), found.crs, style)
        job.outputs.set(SUGGESTED_MEASURED=verdict.limits[0], SUGGESTED_INDICATED=verdict.limits[1])


def _block(job: Job, samples: Samples) -> Floats:
    dimensions = 2 + samples.is_3d
    size = [round_significant(length, 2) for length in usual_block(samples)[:dimensions]]
    if job.text("BLOCK_SIZE"):
        size = list(parse_size(job.text("BLOCK_SIZE"), "BLOCK_SIZE"))
    job.settle("BLOCK_SIZE", format_size(size))
    return BlockModel.from_centroids(np.zeros((1, dimensions)), size, 0.0).size[0]


def _table(test: BackTest) -> Columns:
    found = [test.of_class(code) for code in range(len(CLASSES))]
    return {
        "res_class": CLASSES,
        "samples": [each.samples for each in found],
        "holes": [each.holes for each in found],
        "pct_ore": [100 * each.share for each in found],
        "pct_low": [100 * each.low for each in found],
        "pct_high": [100 * each.high for each in found],
    }
