"""The ore's continuity: whether to follow a fold, and the variogram that goes with that."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from ..drillholes.intercepts import intercepts_of
from ..drillholes.samples import Samples, merge_coincident
from ..errors import InputError
from ..geometry.fold import Fold
from ..kriging.unfolded import flat_samples
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..variography.fold_surface import FEWEST_INTERCEPTS
from ..variography.fold_trial import FoldTrial, looks_folded, try_fold
from ..variography.folding import Folding, as_flags
from ..variography.model import VariogramModel
from .kriging import KrigingSettings
from .variograms import Fit, down_the_holes, fit_variogram, silent_fit

# Of the holes that meet ore. Internal waste parts a few intercepts in any band.
_MOST_REPEATED = 0.08
# On average, for a fold to be suggested.
_FEWEST_SAMPLES_IN_A_HOLE = 3


@dataclass(frozen=True, eq=False)
class FollowedFold:
    """The `surface` through these `samples`, and how to draw it again from others. `trial` is None
    for a surface that was given.
    """

    folding: Folding
    surface: Fold
    samples: Samples
    trial: FoldTrial | None = None

    def as_known(self) -> FollowedFold:
        return replace(self, folding=Folding.given(self.surface))


@dataclass(frozen=True, eq=False)
class Continuity:
    """`fit` is None for a model that was given."""

    model: VariogramModel
    followed: FollowedFold | None = None
    fit: Fit | None = None

    @property
    def fold(self) -> Fold | None:
        return self.followed.surface if self.followed else None

    @property
    def folding(self) -> Folding | None:
        return self.followed.folding if self.followed else None

    def flat(self, samples: Samples) -> Samples:
        return flat_samples(samples, self.fold)


def find_continuity(
    samples: Samples,
    settings: KrigingSettings,
    monitor: Monitor,
    given_fold: Fold | None = None,
    fitted_to: Samples | None = None,
    known: Sequence[Fit] = (),
) -> Continuity:
    """The fold is that of the `samples`. A model is fitted to them too, unless it is `fitted_to`
    others. None of the `known` fits is made again.
    """
    followed = None
    tried: tuple[Fit, ...] = ()
    if settings.follows_fold:
        followed, tried = choose_fold(samples, settings, monitor.part(0, 0.6), given_fold, known)
    if settings.model:
        return Continuity(settings.model, followed)
    flat = flat_samples(fitted_to or samples, followed.surface if followed else None)
    fit = fit_variogram(flat, monitor.part(0.6 * settings.follows_fold, 1), [*known, *tried])
    if not settings.follows_fold and fitted_to is None:
        if not settings.in_body:
            suggest_fold(samples, fit.model, monitor.part(1, 1))
        elif better := _better_fold(samples, fit.model, monitor.part(1, 1)):
            followed, fit = better
            gain = trial_statement(followed.trial) if followed.trial else ""
            monitor.note(f"{tr('The fold was followed.')} {gain}")
            monitor.settle("FOLLOW_FOLD", True)
    if settings.in_body:
        fit = down_the_holes(fit)
        monitor.settle("MODEL", fit.model)
    return Continuity(fit.model, followed, fit)


def choose_fold(
    samples: Samples,
    settings: KrigingSettings,
    monitor: Monitor,
    given: Fold | None = None,
    known: Sequence[Fit] = (),
) -> tuple[FollowedFold | None, tuple[Fit, ...]]:
    """The fold, or None if it is not to be followed, and the fits that it took to decide."""
    if not samples.is_3d:
        raise InputError(
            tr("A fold can be followed only in 3D, and the samples have no elevations."),
            Remedy(tr("Do not follow the fold"), "FOLLOW_FOLD", False),
        )
    samples = merge_coincident(samples, monitor.quiet())
    if given:
        _check_covers(given, samples, monitor)
        return FollowedFold(Folding.given(given), given, samples), ()
    still = monitor.part(0, 0)
    if (folding := Folding.of_holes(samples, still)) is None:
        monitor.settle("FOLLOW_FOLD", tr("no"))
        monitor.warn(
            tr(
                "The fold was not followed, since its surface needs at least {count} holes that "
                "meet the ore.",
                count=FEWEST_INTERCEPTS,
            ),
            Remedy(tr("Give the fold's surface"), "FOLD_SURFACE"),
        )
        return None, ()
    drawn = folding.surface(samples, still)
    fits: tuple[Fit, ...] = ()
    if settings.model:
        models = settings.model, settings.model
    else:
        plain, unfolded = fits = tuple(
            silent_fit(each, monitor.share(number, 3), known)
            for number, each in enumerate([samples, flat_samples(samples, drawn)])
        )
        models = plain.model, unfolded.model
    trial = try_fold(samples, folding, models, monitor.share(2, 3))
    if not _is_accepted(samples, trial, monitor):
        return None, fits
    followed = FollowedFold(folding, drawn, samples, trial)
    return followed.as_known() if settings.is_fold_known else followed, fits


def suggest_fold(samples: Samples, plain: VariogramModel, monitor: Monitor) -> None:
    """After a plain fit, says so if following the fold would do clearly better."""
    if (better := _better_fold(samples, plain, monitor)) and (trial := better[0].trial):
        monitor.warn(trial_statement(trial), Remedy(tr("Follow the fold"), "FOLLOW_FOLD", True))


def _better_fold(
    samples: Samples, plain: VariogramModel, monitor: Monitor
) -> tuple[FollowedFold, Fit] | None:
    if not samples.is_3d or not plain.structures:
        return None
    if len(samples) < _FEWEST_SAMPLES_IN_A_HOLE * samples.layout.holes:
        return None
    samples = merge_coincident(samples, monitor.quiet())
    with suppress(InputError):
        if (folding := Folding.of_holes(samples, monitor)) and looks_folded(folding, samples):
            drawn = folding.surface(samples, monitor)
            fit = silent_fit(flat_samples(samples, drawn), monitor)
            trial = try_fold(samples, folding, (plain, fit.model), monitor)
            if trial.is_better:
                return FollowedFold(folding, drawn, samples, trial), fit
    return None


def trial_statement(trial: FoldTrial) -> str:
    """The figures and, where they alone would mislead, how to read them."""
    figures = tr(
        "Following the fold explains {followed:.0%} of the variance in withheld holes, against "
        "{plain:.0%} without.",
        followed=max(trial.followed.skill, 0),
        plain=max(trial.plain.skill, 0),
    )
    if trial.has_gain and not trial.is_better:
        return f"{figures} {tr('The holes differ so much that this gain may be chance.')}"
    if trial.is_sound and not trial.has_gain:
        alike = tr("That is about as good, and the gain may lie between the rows of holes.")
        return f"{figures} {alike}"
    return figures


def _is_accepted(samples: Samples, trial: FoldTrial, monitor: Monitor) -> bool:
    intercepts = intercepts_of(as_flags(samples))
    repeats = ""
    if intercepts.is_repeated.mean() > _MOST_REPEATED:
        repeats = tr(
            "{count} of {total} holes meet the ore more than once, as in several separate bands or "
            "an overturned fold. Give each band or limb a domain and a surface of its own.",
            count=int(intercepts.is_repeated.sum()),
            total=len(intercepts),
        )
    is_accepted = trial.is_better or (trial.is_sound and not repeats)
    if is_accepted:
        monitor.note(trial_statement(trial))
        if repeats:
            monitor.warn(repeats)
    else:
        monitor.settle("FOLLOW_FOLD", tr("no"))
        declined = tr("The fold was not followed, since that does not predict clearly better.")
        monitor.warn(" ".join(filter(None, [declined, trial_statement(trial), repeats])))
    return is_accepted


def _check_covers(fold: Fold, samples: Samples, monitor: Monitor) -> None:
    if beyond := int((fold.deviation(samples.xyz) > fold.cells.size).sum()):
        monitor.warn(
            tr(
                "Samples beyond the edge of the fold's surface: {count} of {total}. There it was "
                "carried on unbent, and counts as doubtful.",
                count=beyond,
                total=len(samples),
            )
        )
