"""Chooses among fitted models by how well they predict withheld holes."""

from __future__ import annotations

from dataclasses import dataclass

from ..drillholes.layout import Layout
from ..drillholes.samples import Samples
from ..kriging.withheld import Score, WithheldHoles
from ..language import tr
from ..monitor import Monitor
from ..notation import round_significant
from .between_holes import is_resolved, kept_short, reaching, variants
from .candidates import FitOptions, ellipse_trials, ellipsoid_trials, isotropic_trial
from .curve_fit import CurveFit, Trial
from .model import VariogramModel

# A gain in skill below this is not worth a more complex model, however sure it is.
_LEAST_GAIN = 0.01
# A model predicts if its skill is at least this, and so many standard errors above zero.
_LEAST_SKILL, _STANDARD_ERRORS = 0.03, 1.5
# The variogram plainly favours a model that leaves less than this share of another's misfit.
_PLAINLY_BETTER = 0.9

# The rest are in standard errors: how far a model may trail the best, and still count as good.
_USUAL_MARGIN = 1.0
# Among the anisotropic models of 2D samples, and for their best against the isotropic one.
_MARGIN_AMONG_ELLIPSES = 0.0
_MARGIN_FOR_AN_ELLIPSE = 0.5
# Of several tries at a direction, one is likely to be lucky, so it must win by more.
_MARGIN_AGAINST_LUCK = 1.5
# Where the variogram is blind between holes, a small gain is all that there is to go by.
_MARGIN_BETWEEN_HOLES = 0.2


@dataclass(frozen=True, eq=False)
class _Candidate:
    fitted: VariogramModel
    model: VariogramModel  # the same, with a search that reaches the neighbouring holes
    score: Score


def completed(fitted: VariogramModel, layout: Layout, options: FitOptions) -> VariogramModel:
    return reaching(fitted, layout) if options.is_free or not fitted.structures else fitted


class _Judge:
    def __init__(self, samples: Samples, options: FitOptions, monitor: Monitor) -> None:
        self.withheld = WithheldHoles(samples, monitor)
        self.layout = samples.layout
        self.is_3d = samples.is_3d
        self.options = options
        self._monitor = monitor

    def __call__(self, fitted: VariogramModel) -> _Candidate:
        self._monitor.check()
        model = completed(fitted, self.layout, self.options)
        return _Candidate(fitted, model, self.withheld.by_kriging(model))


def chosen_model(
    fits: list[CurveFit], samples: Samples, options: FitOptions, monitor: Monitor
) -> VariogramModel:
    """First the best of the `fits`, by their isotropic models; then the anisotropy; then the
    continuity between holes.
    """
    judge = _Judge(samples, options, monitor.without_progress())
    trials = [isotropic_trial(fit, options) for fit in fits]
    spheres = [judge(fit.model(trial, samples.is_3d)) for fit, trial in zip(fits, trials)]
    best = isotropic = _as_good(spheres)[0]
    monitor.progress(0.25)
    if not options.is_isotropic:
        place = spheres.index(isotropic)
        best = _with_anisotropy(judge, fits[place], trials[place], isotropic)
    monitor.progress(0.75)
    if options.is_free and not is_resolved(best.fitted, judge.layout):
        others = map(judge, variants(best.fitted, judge.layout))
        best = _as_good([best, *others], _MARGIN_BETWEEN_HOLES)[0]
    monitor.progress(1)
    if _predicts(best.score, judge.withheld.by_the_mean(), judge.layout, monitor):
        return best.model
    return completed(kept_short(isotropic.fitted, judge.layout), judge.layout, options)


def _with_anisotropy(
    judge: _Judge, fit: CurveFit, sphere: Trial, isotropic: _Candidate
) -> _Candidate:
    if judge.is_3d:
        trials = ellipsoid_trials(fit, judge.options)
    else:
        fit = fit.focused_on(sphere.ranges)
        trials = ellipse_trials(fit, judge.options)
    misfits = {judge(fit.model(trial, judge.is_3d)): trial.misfit for trial in trials}
    # A simple model must not claim continuity in a direction where the variogram shows none.
    good = _as_good(list(misfits), _USUAL_MARGIN if judge.is_3d else _MARGIN_AMONG_ELLIPSES)
    closest = min(misfits[each] for each in good)
    directed = next(each for each in good if _PLAINLY_BETTER * misfits[each] <= closest)
    first = trials[0]
    is_usual = not judge.is_3d or first.ranges.major > first.ranges.minor
    if is_usual and first.misfit < _PLAINLY_BETTER * fit.judged(sphere).misfit:
        # Flat layers, or a direction in plan, are what a geologist expects, and need no more proof.
        margin = _USUAL_MARGIN if judge.is_3d else _MARGIN_FOR_AN_ELLIPSE
        return _as_good([directed, isotropic], margin)[0]
    return _as_good([isotropic, directed], _MARGIN_AGAINST_LUCK)[0]


def _as_good(candidates: list[_Candidate], errors: float = _USUAL_MARGIN) -> list[_Candidate]:
    """Those that the best does not beat by more than so many standard errors, in their order."""
    best = max(candidates, key=lambda each: each.score.skill).score
    return [
        each
        for each in candidates
        if best.skill - each.score.skill
        <= errors * max(best.standard_error_against(each.score), _LEAST_GAIN)
    ]


def _predicts(score: Score, of_the_mean: Score, layout: Layout, monitor: Monitor) -> bool:
    if score.skill >= max(
        _LEAST_SKILL, _STANDARD_ERRORS * score.standard_error_against(of_the_mean)
    ):
        monitor.note(
            tr(
                "The fitted model explains {skill:.0%} of the variance in withheld holes. It is "
                "the simplest of those that predict as well.",
                skill=score.skill,
            )
        )
        return True
    monitor.warn(
        tr(
            "No model predicts withheld holes clearly better than the mean does, so no "
            "continuity is shown between holes about {spacing:g} apart. The ranges were kept "
            "short of that, and ore drilled at that spacing will be inferred at best.",
            spacing=round_significant(layout.usual, 2),
        )
    )
    return False
