"""The single steps that fill a block model: its layout, indicator, grades and classes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ..core.errors import InputError
from ..core.fields import attributes_of
from ..core.language import tr
from ..core.resources.block_set import with_columns
from ..core.resources.risk import ClassLimits
from ..core.resources.schemes import Scheme
from ..core.study.choices import StudyChoices, grades_in, ore_in
from ..core.study.classes import CLASS_COLUMNS, ClassSettings
from ..core.study.estimation import classify_ore, estimate_grades, estimate_ore
from ..core.study.grade_columns import EstimateSettings
from ..core.study.grade_settings import GradeSettings
from ..core.study.indicator import KrigedIndicator
from ..core.study.journal import Journal
from ..core.study.kriging import KrigingSettings
from ..core.study.preparation import prepare
from ..core.study.without_body import warn_of_thin_ore
from ..reports.kriging.grades import several_answer
from ..reports.kriging.indicator import indicator_answer
from ..reports.page import Page
from ..reports.resources.classification import classification_answer
from ..reports.study.sections import classes_page, kriged_grades_page, ore_page
from .arguments import listed, made_by, positive
from .resource_arguments import (
    ModelLike,
    SizeLike,
    keywords_of,
    limits_of,
    model_of,
    ore_of,
    size_of,
)
from .running import Progress, running
from .showing import ResultTable
from .step_results import Blocks, BlockState, Composites, blocks_result


def block_model(
    composites: Composites, *, block_size: SizeLike = None, progress: Progress = True
) -> Blocks:
    """Lay out empty blocks, as the study does.

    They fill the solids or, with none, the ground near enough to the holes to be classified, below
    the topography or the collars. If the holes were read with a block model, that one is used.

    Parameters
    ----------
    composites : Composites
        From `composite`. The later steps krige these.
    block_size : tuple of three floats, optional
        Along X, Y and Z. By default a block is at least a third of the hole spacing wide and whole
        composites high, and there are at most about 300,000.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    Blocks
        With solids, each has its `domain`, and in `inside` the share of it that counts.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> blocks = api.block_model(composites, block_size=(100, 100, 40))
    >>> set(blocks["dz"].tolist())
    {40.0}
    """
    with running(tr("Block model"), progress, keywords_of(block_model)) as run:
        given = made_by(composites, Composites, "composites", "composite")
        choices = StudyChoices(block_size=size_of(block_size, "block_size"))
        refuse_size_of_given_blocks(choices, bool(given._site.blocks))
        prepared = prepare(given._composited, given._site, choices, Journal(), run.monitor)
    answer = tr("{count} {count:block|blocks}.", count=len(prepared.blocks.model))
    state = BlockState(prepared, given._contents, prepared.blocks)
    return blocks_result(state, answer, run, lambda _: Page(tr("Block model"), answer))


def krige_ore(
    blocks: Blocks,
    field: str | None = None,
    *,
    cutoff: float | None = None,
    ore_codes: str | Sequence[str] | None = None,
    model: ModelLike = None,
    follow_fold: bool = False,
    progress: Progress = True,
) -> Blocks:
    """Find each block's chance of being ore, by indicator kriging.

    The composites are coded 1 for ore and 0 for waste, and kriged with the model rescaled to a
    sill of 1.

    Parameters
    ----------
    blocks : Blocks
        From `block_model`.
    field : str, optional
        The grade or the column of rock codes. "Cu" also finds Cu_pct. It can be left out if only
        one column could be meant.
    cutoff : float, optional
        Ore is at or above this grade, in the field's own unit.
    ore_codes : str or list of str, optional
        Or else, the rock codes that are ore, in any letter case.
    model : str or VariogramModel, optional
        As in "0.1 nug + 0.9 sph(300/150/40 azimuth=30)". By default one is fitted.
    follow_fold : bool, optional
        Measure ranges along a folded band and across it, if that predicts withheld holes well.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    Blocks
        With `p_ore` and its kriging variance `ik_var`, which are NaN where there are too few
        samples. `n_holes`, `hole_dist` and `drill_sp` say how well each block is drilled.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> blocks = api.block_model(composites, block_size=(100, 100, 40))
    >>> model = "0.1 nug + 0.9 sph(400/200/60 azimuth=90)"
    >>> blocks = api.krige_ore(blocks, "FE", cutoff=30, model=model)
    >>> import numpy as np
    >>> float(np.nanmin(blocks["p_ore"])), bool(np.nanmax(blocks["p_ore"]) > 0.9)
    (0.0, True)
    """
    with running(tr("Indicator kriging"), progress, keywords_of(krige_ore)) as run:
        state = state_of(blocks, "block_model")
        choices = replace(
            state.choices,
            ore=ore_in(state.contents, ore_of(field, cutoff, ore_codes)),
            model=model_of(model),
            indicator=KrigingSettings(follows_fold=bool(follow_fold)),
        )
        found = estimate_ore(state.prepared, choices, Journal(), run.monitor)
        warn_of_thin_ore(found, state.blocks, run.monitor)
    kriged = with_columns(state.blocks, found.columns(state.blocks))
    # Classes from an earlier indicator would no longer be of this one.
    table = attributes_of(kriged.table)
    kriged = replace(kriged, table=table.only(set(table.names) - set(CLASS_COLUMNS)))
    state = replace(state, blocks=kriged, choices=choices, indicator=found)
    return blocks_result(
        state, indicator_answer(found.estimates), run, partial(ore_page, found, kriged.model)
    )


def krige_grades(
    blocks: Blocks,
    grades: str | Sequence[str],
    *,
    model: ModelLike = None,
    top_cut: float | None = None,
    keep_in_range: bool = False,
    follow_fold: bool = False,
    progress: Progress = True,
) -> Blocks:
    """Estimate each block's grades, by ordinary kriging.

    With solids, a block takes only the composites of its own solid. If `krige_ore` was given rock
    codes, only composites of those rocks are used. A density in the assays is kriged too.

    Parameters
    ----------
    blocks : Blocks
        From `block_model` or `krige_ore`.
    grades : str or list of str
        The assays to estimate. The statement's cut-off applies to the first.
    model : str or VariogramModel, optional
        The first grade's, in its unit squared. Any other is fitted, and so by default is this one.
    top_cut : float, optional
        Composites of the first grade above this are lowered to it.
    keep_in_range : bool, optional
        Clip estimates below zero or above 100%. By default they are kept, and counted.
    follow_fold : bool, optional
        Measure ranges along a folded band and across it, if that predicts withheld holes well.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    Blocks
        With a column such as `FE_est` for each grade. `estimate`, `krig_var`, `krig_eff` (the
        kriging efficiency) and `slope` (of regression) are those of the first.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> blocks = api.block_model(composites, block_size=(100, 100, 40))
    >>> blocks = api.krige_grades(blocks, "FE", model="30 nug + 300 sph(400/200/60)")
    >>> "FE_est" in blocks, "slope" in blocks
    (True, True)
    """
    with running(tr("Kriged grades"), progress, keywords_of(krige_grades)) as run:
        state = state_of(blocks, "block_model")
        kriging = KrigingSettings(model_of(model), follows_fold=bool(follow_fold))
        choices = replace(
            state.choices,
            grades=grades_in(state.contents, listed(grades) or [""]),
            grading=GradeSettings(kriging=kriging, top_cut=positive(top_cut, "top_cut")),
            estimates=EstimateSettings(keeps_in_range=bool(keep_in_range)),
        )
        kriged, found = estimate_grades(
            state.prepared, state.blocks, state.contents, choices, Journal(), run.monitor
        )
    answer, page = (
        several_answer(found.grades, len(kriged.model)),
        partial(kriged_grades_page, found, kriged.model),
    )
    return blocks_result(replace(state, blocks=kriged, choices=choices), answer, run, page)


def classify_blocks(
    blocks: Blocks,
    *,
    density: float | None = None,
    measured_max: float = ClassLimits.measured,
    indicated_max: float = ClassLimits.indicated,
) -> Blocks:
    """Sort the ore into measured, indicated and inferred, as the plugin does.

    The risk index is sqrt((1 - p_ore)² + ik_var²). A class also needs enough holes, near enough
    and closely enough spaced. The classes support a Competent Person's judgement and do not replace
    it.

    Parameters
    ----------
    blocks : Blocks
        From `krige_ore`.
    density : float, optional
        In t/m³. Without one from here or from the data, the totals are by volume.
    measured_max, indicated_max : float, optional
        The highest risk index of each class. The defaults are OreRisk's own.

    Returns
    -------
    Blocks
        With `ir`, `res_class`, and in `held_by` the rule that lowered a block from its `ir_class`.
        Its `totals` are by class.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> blocks = api.block_model(composites, block_size=(100, 100, 40))
    >>> model = "0.1 nug + 0.9 sph(400/200/60 azimuth=90)"
    >>> blocks = api.krige_ore(blocks, "FE", cutoff=30, model=model)
    >>> totals = api.classify_blocks(blocks, density=3.2).totals
    >>> totals["res_class"].tolist()
    ['measured', 'indicated', 'inferred', 'unclassified', 'waste']
    """
    with running(tr("Classes"), False, keywords_of(classify_blocks)) as run:
        state, scheme = kriged_state(blocks)[0], Scheme(limits_of(measured_max, indicated_max))
        choices = replace(
            state.choices, density=positive(density, "density"), classes=ClassSettings(scheme)
        )
        unit = state.prepared.site.unit
        found = classify_ore(state.blocks, unit, state.contents, choices, Journal(), run.monitor)
    state = replace(state, blocks=with_columns(state.blocks, found.columns()), choices=choices)
    answer = classification_answer(found.found.final, found.amounts)
    result = blocks_result(state, answer, run, partial(classes_page, found, state.blocks.model))
    result.totals = ResultTable(found.totals())
    return result


def state_of(blocks: Blocks, maker: str) -> BlockState:
    return made_by(blocks, Blocks, "blocks", maker)._state


def kriged_state(blocks: Blocks) -> tuple[BlockState, KrigedIndicator]:
    state = state_of(blocks, "krige_ore")
    if state.indicator is None:
        raise missing_step_error("krige_ore")
    return state, state.indicator


def missing_step_error(function: str) -> InputError:
    return InputError(
        tr("These blocks have not been through {function}. Call it first.", function=function)
    )


def refuse_size_of_given_blocks(choices: StudyChoices, has_blocks: bool) -> None:
    if choices.block_size and has_blocks:
        raise InputError(
            tr(
                "The holes were read with a block model, which has its own size. To lay out "
                "another, read them with blocks=False."
            )
        )
