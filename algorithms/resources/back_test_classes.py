"""orerisk:backtestclasses"""

from __future__ import annotations

from collections.abc import Iterator

from ...core.drillholes.samples import merge_coincident
from ...core.language import tr
from ...core.notation import parse_size
from ...core.resources.back_test import hole_folds
from ...core.study.back_test import BackTestSettings, back_test_classes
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
        found = read_samples(job)
        samples = merge_coincident(read_indicators(job, found), job.monitor)
        settings = read_back_test_settings(job, samples.is_3d)
        hole_folds(samples, settings.folds)  # refuses too few holes, before any fit
        continuity = read_continuity(job, samples, found.crs)
        tested = back_test_classes(samples, continuity, settings, job.monitor.part(0.4, 0.85))
        test, verdict = tested.test, Verdict(tested.wanted, tested.suggested)
        job.announce(back_test_answer(test, verdict))
        job.report(lambda: back_test_page(test, verdict, tested.method, tested.is_refitted))
        job.outputs.write("OUTPUT", writer.new_features(tested.columns()))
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


def read_back_test_settings(job: Job, is_3d: bool) -> BackTestSettings:
    typed = job.text("BLOCK_SIZE")
    return BackTestSettings(
        method=classes.read_method_settings(job, is_3d),
        block_size=parse_size(typed, "BLOCK_SIZE") if typed else (),
        folds=job.integer("FOLDS"),
        wanted=(
            job.number("MEASURED_RELIABILITY") / 100,
            job.number("INDICATED_RELIABILITY") / 100,
        ),
    )
