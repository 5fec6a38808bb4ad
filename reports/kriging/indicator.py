"""The report of an indicator kriging."""

import numpy as np

from ...core.kriging.engine import Estimates
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.blocks import BlockModel
from ...core.resources.risk import called_ore
from ...core.resources.slices import MAXIMUM, MINIMUM
from ...core.study.indicator import KrigedIndicator
from ...core.study.variograms import model_evidence
from ..maps import draw_values, map_panels
from ..page import Page, number
from ..variography.variogram import add_model


def indicator_answer(result: Estimates) -> str:
    return tr(
        "Of {total} {total:block|blocks}, {estimated} {estimated:was|were} estimated, and {ore} "
        "{ore:is|are} more likely ore than waste.",
        total=number(len(result.value)),
        estimated=number(np.isfinite(result.value).sum()),
        ore=number(called_ore(result.value).sum()),
    )


def indicator_page(kriged: KrigedIndicator, blocks: BlockModel, monitor: Monitor) -> Page:
    result, continuity = kriged.estimates, kriged.continuity
    page = Page(tr("Indicator kriging"), indicator_answer(result))
    figure, (left, right) = map_panels(blocks, 2)
    draw_values(left, blocks, result.value, MAXIMUM, tr("Probability of ore"), vmin=0, vmax=1)
    draw_values(right, blocks, result.variance, MINIMUM, tr("Kriging variance"), vmin=0)
    page.figure(
        figure,
        tr("In plan: the highest probability and the lowest variance in each column of blocks."),
    )
    add_model(page, model_evidence(continuity.flat(kriged.samples), continuity.model, monitor))
    return page
