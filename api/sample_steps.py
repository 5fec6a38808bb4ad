"""The single steps that work on the holes: composites, variograms and tests on withheld holes."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..core.drillholes.samples import Samples, merge_coincident
from ..core.fields import attributes_of
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.names import columns_meant
from ..core.resources.ore_rule import OreDefinition
from ..core.study.choices import StudyChoices, grades_in, ore_in
from ..core.study.compositing import CompositeSettings
from ..core.study.continuity import find_continuity
from ..core.study.experimental import (
    ExperimentalSettings,
    study_variograms,
    variogram_columns,
    variogram_in_plan,
)
from ..core.study.kriging import KrigingSettings
from ..core.study.preparation import code_composites, make_composites
from ..core.study.validation import validate_samples
from ..core.study.variograms import model_evidence
from ..core.study.without_body import warn_of_unsampled
from ..core.variography.experimental import parse_directions
from ..core.variography.study import USUAL_LAGS
from ..reports.drillholes.composites import composites_answer, composites_page
from ..reports.kriging.validation import validation_answer, validation_page
from ..reports.page import Page
from ..reports.variography.variogram import variogram_page
from .arguments import choice, listed, made_by, positive
from .drillholes import Drillholes, study_data
from .resource_arguments import UNSAMPLED_WORDS, ModelLike, keywords_of, model_of, ore_of
from .running import Progress, running
from .step_results import Composites, StepResult, Variogram, placed_columns


def composite(
    holes: Drillholes,
    *,
    length: float | None = None,
    break_at: str | None = None,
    unsampled: str = "missing",
    progress: Progress = True,
) -> Composites:
    """Cut the holes into samples of even length.

    Grades are weighted by length, and rock codes go by majority. A composite gets a grade if at
    least half of it was assayed. With solids, each also gets its `domain`.

    Parameters
    ----------
    holes : Drillholes
        From `read_drillholes`.
    length : float, optional
        In the unit of the collars. By default, a round length that holds two assays or more.
    break_at : str, optional
        A column of rock codes. A new composite then starts at each of its contacts.
    unsampled : {"missing", "barren"}, optional
        What ground with no assay is taken for. Barren ground has a grade of 0.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    Composites

    Examples
    --------
    >>> from orerisk import api
    >>> holes = api.read_drillholes(
    ...     collars={"hole": ["A"], "x": [500], "y": [900], "z": [80]},
    ...     assays={"hole": ["A", "A"], "from": [0, 1], "to": [1, 4], "Cu": [2.2, 0.2]},
    ... )
    >>> composites = api.composite(holes, length=4)
    >>> composites["Cu"].round(6).tolist(), composites["z"].tolist()
    ([0.7], [78.0])
    """
    with running(
        tr("Composites"), progress, keywords_of(composite, LENGTH="length", ROCK_FIELD="break_at")
    ) as run:
        data = study_data(made_by(holes, Drillholes, "holes", "read_drillholes"))
        contents, journal, watch = data.files.contents, data.journal, run.monitor
        rock = (
            next(iter(columns_meant(break_at, list(contents.codes))), break_at) if break_at else ""
        )
        settings = CompositeSettings(
            length=positive(length, "length"),
            breaks_at_contacts=bool(rock),
            rock_field=rock,
            unsampled_is_barren=bool(choice(unsampled, UNSAMPLED_WORDS, "unsampled")),
        )
        checked = data.read_holes(rock, watch.part(0, 0.2).quiet())
        made = make_composites(
            checked, contents, StudyChoices(compositing=settings), journal, watch.part(0.2, 0.6)
        )
        warn_of_unsampled(made, watch)
        site = data.read_site(made, watch.part(0.6, 0.8))
        samples, _ = code_composites(made, site, False, journal, watch.part(0.8, 1))
    columns = placed_columns(samples.positions, attributes_of(samples.table).columns)
    result = Composites(
        columns, composites_answer(made), run.remarks, lambda _: composites_page(made)
    )
    result._composited, result._contents, result._site, result._samples = (
        made,
        contents,
        site,
        samples,
    )
    return result


def variogram(
    composites: Composites,
    field: str | None = None,
    *,
    cutoff: float | None = None,
    ore_codes: str | Sequence[str] | None = None,
    directions: str | Sequence[object] = (),
    lag: float | None = None,
    n_lags: int = USUAL_LAGS,
    progress: Progress = True,
) -> Variogram:
    """Work out experimental variograms, and fit a model.

    It is the grade's variogram or, with a cut-off or ore codes, that of the ore indicator. Least
    squares proposes models, and the one that best predicts withheld holes is taken.

    Parameters
    ----------
    composites : Composites
        From `composite`.
    field : str, optional
        The grade or the column of rock codes. "Cu" also finds Cu_pct. It can be left out if only
        one column could be meant.
    cutoff : float, optional
        Ore is at or above this grade, in the field's own unit.
    ore_codes : str or list of str, optional
        Or else, the rock codes that are ore, in any letter case.
    directions : list, optional
        Each is "omni", "downhole", an azimuth, or "azimuth/dip". By default, all directions
        together, the model's three axes, and down the holes. "omni" alone fits an isotropic model.
    lag : float, optional
        The width of a lag. By default each direction has one that suits its range.
    n_lags : int, optional
        How many lags.
    progress : bool or function, optional
        Long work shows a line that counts up. False hides it, and a function is called with the
        fraction done instead.

    Returns
    -------
    Variogram

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> found = api.variogram(composites, "FE", cutoff=30, directions="omni", lag=40, n_lags=5)
    >>> found["distance"].size, bool(found["gamma"].max() < 0.5)
    (5, True)
    """
    with running(tr("Variogram"), progress, keywords_of(variogram)) as run:
        samples, subject = _values(composites, ore_of(field, cutoff, ore_codes), run.monitor)
        settings = ExperimentalSettings(
            tuple(parse_directions("; ".join(listed(directions)))),
            positive(lag, "lag"),
            math.ceil(positive(n_lags, "n_lags") or USUAL_LAGS),
        )
        study = study_variograms(samples, settings, run.monitor)

    def page(monitor: Monitor) -> Page:
        return variogram_page(
            study, samples.values, subject, *variogram_in_plan(study, samples, monitor)
        )

    result = Variogram(variogram_columns(study), str(study.model), run.remarks, page)
    result.model = study.model
    return result


def cross_validate(
    composites: Composites,
    field: str | None = None,
    *,
    cutoff: float | None = None,
    ore_codes: str | Sequence[str] | None = None,
    model: ModelLike = None,
    follow_fold: bool = False,
    progress: Progress = True,
) -> StepResult:
    """Estimate each composite from the other holes, to see how well the model predicts.

    The composite's whole hole is left out, since the next one down would give the answer away.

    Parameters
    ----------
    composites : Composites
        From `composite`.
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
    StepResult
        A row for each composite: `observed`, `estimate`, `error` (estimate minus observed),
        `krig_var`, `z_score` and `n_samples`.

    Examples
    --------
    >>> from orerisk import api
    >>> composites = api.composite(api.read_drillholes(api.DEMO, blocks=False), length=20)
    >>> found = api.cross_validate(composites, "FE", model="30 nug + 300 sph(400/200/60)")
    >>> bool(found["error"].std() < found["observed"].std())
    True
    """
    with running(tr("Cross-validate"), progress, keywords_of(cross_validate)) as run:
        samples, subject = _values(composites, ore_of(field, cutoff, ore_codes), run.monitor)
        settings = KrigingSettings(model_of(model), follows_fold=bool(follow_fold))
        continuity = find_continuity(samples, settings, run.monitor.part(0, 0.5))
        found = validate_samples(
            samples, continuity, settings.neighbourhood, True, run.monitor.part(0.5, 1)
        )

    def page(monitor: Monitor) -> Page:
        evidence = model_evidence(continuity.flat(samples), continuity.model, monitor)
        return validation_page(found.score, samples.is_indicator, subject, evidence)

    answer = validation_answer(found.score, samples.is_indicator)
    return StepResult(placed_columns(samples.xyz, found.columns()), answer, run.remarks, page)


def _values(composites: Composites, ore: OreDefinition, monitor: Monitor) -> tuple[Samples, str]:
    """Grades or, with a rule, indicators, and what to call them."""
    found = made_by(composites, Composites, "composites", "composite")._samples
    if ore.rule.is_given or not ore.field:
        ore = ore_in(composites._contents, ore)
        samples, subject = found.indicators(ore, monitor), ore.rule.describe(ore.field)
    else:
        (subject,) = grades_in(composites._contents, [ore.field])
        samples = found.samples(found.table.grades(subject), subject, monitor)
    return merge_coincident(samples, monitor), subject
