"""The report of an indicator kriging."""

import numpy as np

from ...core.kriging.engine import Estimates
from ...core.language import tr
from ...core.resources.blocks import BlockModel
from ...core.resources.risk import called_ore
from ...core.resources.slices import MAXIMUM, MINIMUM
from ...core.variography.study import VariogramStudy
from ..maps import draw_values, map_panels
from ..page import Page, number
from ..variography.variogram import add_model


def indicator_page(result: Estimates, blocks: BlockModel, study: VariogramStudy) -> Page:
    answer = tr(
        "Of {total} {total:block|blocks}, {estimated} {estimated:was|were} estimated, and {ore} "
        "{ore:is|are} more likely ore than waste.",
        total=number(len(blocks)),
        estimated=number(np.isfinite(result.value).sum()),
        ore=number(called_ore(result.value).sum()),
    )
    page = Page(tr("Indicator kriging"), answer)
    figure, (left, right) = map_panels(blocks, 2)
    draw_values(left, blocks, result.value, MAXIMUM, tr("Probability of ore"), vmin=0, vmax=1)
    draw_values(right, blocks, result.variance, MINIMUM, tr("Kriging variance"), vmin=0)
    page.figure(
        figure,
        tr("In plan: the highest probability and the lowest variance in each column of blocks."),
    )
    add_model(page, study)
    return page
