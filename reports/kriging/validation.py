"""The report of a cross-validation."""

import numpy as np

from ...core.kriging.cross_validation import Validation
from ...core.language import tr
from ...core.variography.study import VariogramStudy
from .. import charts
from ..page import Page, number, percent, significant
from ..variography.variogram import add_model, draw_points


def validation_answer(score: Validation, is_indicator: bool) -> str:
    if is_indicator:
        return tr(
            "The Brier score is {brier}, against {plain} for always quoting the share of ore. "
            "{right} of the samples are rightly called ore or waste.",
            brier=significant(score.mean_squared_error),
            plain=significant(score.observed.var()),
            right=percent(100 * np.mean((score.estimate >= 0.5) == (score.observed >= 0.5))),
        )
    return tr(
        "Kriging explains {skill} of the variance. The mean error is {bias} and the root mean "
        "squared error {rmse}, on a mean of {mean}.",
        skill=percent(100 * score.skill, 0),
        bias=significant(score.errors.mean(), 2),
        rmse=significant(score.mean_squared_error**0.5),
        mean=significant(score.observed.mean()),
    )


def validation_page(
    score: Validation, is_indicator: bool, subject: str, study: VariogramStudy
) -> Page:
    page = Page(
        tr("Cross-validation of {name}", name=subject),
        validation_answer(score, is_indicator),
        score.skill > 0,
    )
    figure, (left, right) = charts.new_figure(1, 2, 4)
    left.axline((0, 0), slope=1, color=charts.GREY, linewidth=1)
    if is_indicator:
        forecast, seen, count = score.reliability()
        left.plot(forecast, seen, color=charts.BLUE, linewidth=1)
        draw_points(left, forecast, seen, count)
        charts.label(left, tr("Kriged probability"), tr("Share that was ore"), tr("Reliability"))
        groups = [score.estimate[score.observed < 0.5], score.estimate[score.observed >= 0.5]]
        right.hist(
            groups,
            np.linspace(0, 1, 11),
            color=[charts.GREY, charts.RED],
            label=[tr("Waste"), tr("Ore")],
        )
        charts.label(right, tr("Kriged probability"), tr("Samples"))
        charts.legend(right)
        caption = tr("On the diagonal, probabilities mean what they say. The numbers are samples.")
    else:
        charts.scatter(left, score.estimate, score.observed)
        charts.label(left, tr("Estimate"), tr("Sample"))
        z = np.linspace(-5, 5, 41)
        right.hist(np.clip(score.z_scores, -5, 5), z, density=True, color=charts.BLUE)
        right.plot(z, np.exp(-z * z / 2) / np.sqrt(2 * np.pi), color=charts.ORANGE)
        charts.label(right, tr("Error over the kriging standard deviation"))
        caption = tr(
            "The standardised errors have a variance of {variance}; it is 1 when the kriging "
            "variance is the right size, and the curve shows that case. The slope of sample on "
            "estimate is {slope}, and is 1 without conditional bias.",
            variance=number(score.z_scores.var(), 2),
            slope=number(score.slope, 2),
        )
    page.figure(figure, caption)
    add_model(page, study)
    return page
