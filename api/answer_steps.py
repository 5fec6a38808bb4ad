"""The single steps that give the answers: the back-test, the statement and the next drill grid."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial

from ..core.errors import InputError
from ..core.language import tr
from ..core.study.back_test import BackTestSettings
from ..core.study.choices import StudyChoices
from ..core.study.estimation import back_test_ore, find_next_grid, state_ore
from ..core.study.journal import Journal
from ..core.study.method import MethodSettings
from ..core.study.spacing import SpacingSettings
from ..core.study.statement import StatementSettings
from ..reports.planning.spacing_answer import spacing_answer
from ..reports.resources.statement import statement_answer, statement_page
from ..reports.study.sections import grids_page, tested_answer, tested_page
from .arguments import number, positive
from .block_steps import kriged_state, missing_step_error
from .resource_arguments import keywords_of, spacing_of, units_of
from .running import Progress, running
from .step_results import Blocks, StepResult


def back_test(
    blocks: Blocks, *, folds: int = BackTestSettings.folds, progress: Progress = True
) -> StepResult:
    """Test the classes on withheld holes: when ground is called measured, how often is it ore?

    Groups of holes are withheld in turn, and the ground that they passed through is classified
    from the others. A fitted model is fitted again each time. The ore rule and the limits are
    those that the blocks were made with.

    Parameters
    ----------
    blocks : Blocks
        From `krige_ore` or `classify_blocks`.
    folds : int, optional
        How many groups of holes.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    StepResult
        A row for each class: the withheld `samples` and `holes` in it, the percentage that was ore
        (`pct_ore`), and its 90% interval (`pct_low`, `pct_high`).

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> blocks = api.block_model(composites, block_size=(100, 100, 40))
    >>> model = "0.1 nug + 0.9 sph(400/200/60 azimuth=90)"
    >>> blocks = api.krige_ore(blocks, "FE", cutoff=30, model=model)
    >>> tested = api.back_test(blocks, folds=3)
    >>> bool(tested.where(res_class="waste")["pct_ore"][0] < 50)
    True
    """
    with running(tr("Back-test"), progress, keywords_of(back_test)) as run:
        state, indicator = kriged_state(blocks)
        if number(folds, "folds") not in range(2, 101):
            raise InputError(tr("{name} must be a whole number from 2 to 100.", name="folds"))
        choices = replace(
            state.choices, back_test=BackTestSettings(_method(state.choices), folds=int(folds))
        )
        found = back_test_ore(state.prepared, indicator, choices, Journal(), run.monitor)
    return StepResult(
        found.columns(), tested_answer(found), run.remarks, partial(tested_page, found)
    )


def resource_statement(
    blocks: Blocks,
    *,
    cutoff: float | Sequence[float] | None = None,
    density: float | None = None,
    grade_unit: str | None = None,
    other_units: str | Sequence[str] = (),
    progress: Progress = True,
) -> StepResult:
    """Total the tonnes, grade and metal in each class.

    A block counts for the share of it that is inside the solids and the pit shell, and below the
    topography. Inferred is never added to the other classes. Nothing is rounded.

    Parameters
    ----------
    blocks : Blocks
        From `krige_grades` and `classify_blocks`.
    cutoff : float or list of floats, optional
        On the first grade, the main one first. By default it is the ore's cut-off, if that is on
        the same grade, and otherwise zero.
    density : float, optional
        In t/m³. By default it is the one that the blocks were classified with, or the data's own.
    grade_unit : {"%", "g/t", "ppm", "oz/st", "t/t", "ppb", "kg/t", "lb/st", "none"}, optional
        The first grade's. By default it is read from the data, or inferred where that is safe.
        Otherwise a warning asks for it, and the metal is NaN. "none" is for what is no grade.
    other_units : str or list of str, optional
        Those of the other grades, in order, or one for all. "?" leaves one to the data.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    StepResult
        A row for each `cutoff` and `res_class`, with `tonnes`, `grade` and `metal`. Tonnes are
        metric, and ounces troy.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> blocks = api.block_model(composites, block_size=(100, 100, 40))
    >>> model = "0.1 nug + 0.9 sph(400/200/60 azimuth=90)"
    >>> blocks = api.krige_ore(blocks, "FE", cutoff=30, model=model)
    >>> blocks = api.krige_grades(blocks, "FE", model="30 nug + 300 sph(400/200/60)")
    >>> statement = api.resource_statement(api.classify_blocks(blocks, density=3.2))
    >>> statement["res_class"].tolist(), set(statement["cutoff"].tolist())
    (['measured', 'indicated', 'measured+indicated', 'inferred'], {30.0})
    """
    with running(tr("Resource statement"), progress, keywords_of(resource_statement)) as run:
        state = kriged_state(blocks)[0]
        choices = state.choices
        if not choices.grades or not state.blocks.has("res_class"):
            raise missing_step_error("classify_blocks" if choices.grades else "krige_grades")
        if cutoff is None:
            cutoff = () if choices.grades[0] == choices.ore.field else 0
        cutoffs = (
            cutoff if isinstance(cutoff, Iterable) and not isinstance(cutoff, str) else [cutoff]
        )
        settings = StatementSettings(
            units_of(grade_unit, other_units),
            tuple(number(c, "cutoff") for c in cutoffs),
        )
        choices = replace(
            choices, density=positive(density, "density") or choices.density, statement=settings
        )
        found = state_ore(
            state.blocks, state.prepared.site, state.contents, choices, Journal(), run.monitor
        )
    return StepResult(
        found.columns(), statement_answer(found), run.remarks, lambda _: statement_page(found)
    )


def compare_spacings(
    blocks: Blocks,
    spacings: str | Sequence[object] | None = None,
    *,
    target_measured: float = SpacingSettings.target,
    cost_per_metre: float | None = None,
    progress: Progress = True,
) -> StepResult:
    """Compare drill grids by the ore that they would make measured.

    Each grid is drilled virtually among the existing holes, through your own block model if it has
    the ore's field, and otherwise through the kriged one, which is smoother than real ore.

    Parameters
    ----------
    blocks : Blocks
        From `krige_ore` or `classify_blocks`.
    spacings : list, optional
        As in [200, "150x100", "150x75 rotation=30 dip=-60"]. By default about 60 grids are searched
        for the cheapest that reaches the target, which can take minutes.
    target_measured : float, optional
        The percentage of the ore that the grid should make measured.
    cost_per_metre : float, optional
        For the `cost` column. It is per foot in a model in feet.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    StepResult
        A row for each grid: its `spacing`, new `holes` and `metres`, and the percentage of the ore
        in each class, such as `pct_meas`.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> blocks = api.block_model(composites, block_size=(100, 100, 40))
    >>> model = "0.1 nug + 0.9 sph(400/200/60 azimuth=90)"
    >>> blocks = api.krige_ore(blocks, "FE", cutoff=30, model=model)
    >>> grids = api.compare_spacings(blocks, [400, 200])
    >>> grids["spacing"].tolist()
    ['400x400', '200x200']
    """
    with running(tr("Spacing comparison"), progress, keywords_of(compare_spacings)) as run:
        state, indicator = kriged_state(blocks)
        spacing = spacing_of(spacings, target_measured, cost_per_metre, _method(state.choices))
        choices = replace(state.choices, spacing=spacing)
        found = find_next_grid(
            state.prepared, indicator, state.blocks, state.contents, choices, Journal(), run.monitor
        )
    return StepResult(
        found.columns(),
        spacing_answer(found.found, found.question),
        run.remarks,
        partial(grids_page, found),
    )


def _method(choices: StudyChoices) -> MethodSettings:
    return MethodSettings(choices.indicator, choices.classes.scheme.limits)
