"""Each grade kriged in each domain, with its own top cut and model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Flags, Floats
from ..drillholes.sample_set import SampleSet
from ..drillholes.samples import Samples, merge_coincident
from ..drillholes.statistics import declustered_mean, sample_weights
from ..drillholes.top_cuts import needed_top_cut, top_cut
from ..errors import InputError
from ..fields import count_left_out
from ..geometry.fold import Fold
from ..kriging.domains import MOST_BIAS, KrigedDomain, KrigedGrade, gathered, with_unlimited_pass
from ..kriging.engine import Estimates
from ..kriging.equations import SIMPLE
from ..kriging.neighbourhoods import Quality, compare_neighbourhoods
from ..kriging.unfolded import flat_samples, krige_along
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.block_set import Blocks
from ..resources.risk import UNCLASSIFIED, class_codes
from ..variography.model import VariogramModel
from .continuity import FollowedFold, choose_fold
from .domains import Domain, match_domains
from .grade_settings import GradeSettings, keyed, typed_cuts, typed_models
from .kriging import check_coverage
from .variograms import Fit, down_the_holes, silent_fit, stand_in_model, tell_of_fit

# Of the declustered metal: a top cut that takes out more gets a warning, not a note.
_HEAVY_CUT = 0.1
# The sill is questioned if it is this many times the samples' variance, or that many times less.
_ODD_SILL = 3


@dataclass(frozen=True, eq=False)
class KrigedGrades:
    """`density` names the one of the `grades` that is a density, if any is."""

    grades: list[KrigedGrade]
    density: str = ""
    followed: FollowedFold | None = None
    settings: GradeSettings = GradeSettings()

    @property
    def models_text(self) -> str:
        """As `GradeSettings.models` takes it."""
        return "; ".join(
            f"{keyed(grade.name, domain.name)}: {domain.model}"
            for grade in self.grades
            for domain in grade.domains
        )

    def compare_searches(self, monitor: Monitor) -> dict[str, list[Quality]]:
        """For the first grade, by domain."""
        kriging = self.settings.kriging
        drift = SIMPLE if self.settings.is_simple else self.settings.drift
        return {
            domain.name: compare_neighbourhoods(
                domain, kriging.neighbourhood, kriging.discretization, drift, monitor
            )
            for domain in self.grades[0].domains
        }


@dataclass(frozen=True, eq=False)
class _Plan:
    """`values` start with the first grade, and are NaN in rows that cannot be used. `models` and
    `cuts` are by grade, or by grade and domain.
    """

    found: SampleSet
    blocks: Blocks
    settings: GradeSettings
    values: dict[str, Floats]
    domains: list[Domain]
    models: dict[str, VariogramModel]
    cuts: dict[str, float]
    fold: Fold | None
    fits: Sequence[Fit]
    is_classified: Flags

    def is_first(self, name: str) -> bool:
        return name == next(iter(self.values))


def krige_grades(
    found: SampleSet,
    blocks: Blocks,
    settings: GradeSettings,
    monitor: Monitor,
    given_fold: Fold | None = None,
) -> KrigedGrades:
    density = found.table.named(settings.density_field) if settings.density_field else ""
    values = _usable_values(found, settings, density, monitor)
    is_assayed = np.asarray(np.isfinite(list(values.values())).any(axis=0))
    columns = settings.domain_field, settings.block_domain_field
    domains = match_domains(found, is_assayed, blocks, columns, monitor)
    names = list(values), [domain.name for domain in domains]
    models, cuts = typed_models(settings, *names), typed_cuts(settings, *names)
    followed, fits = _fold_of_first(found, values, settings, monitor.part(0, 0), given_fold)
    fold = followed.surface if followed else None
    plan = _Plan(
        found,
        blocks,
        settings,
        values,
        domains,
        models,
        cuts,
        fold,
        fits,
        np.ones(len(blocks.model), dtype=bool) if settings.in_body else _is_classified(blocks),
    )
    grades = [
        _krige(plan, name, name == density, monitor.share(number, len(values)))
        for number, name in enumerate(values)
    ]
    return KrigedGrades(grades, density, followed, settings)


def check_sill(model: VariogramModel, samples: Samples, monitor: Monitor) -> None:
    variance = float(samples.values.var())
    if variance and not 1 / _ODD_SILL < model.sill / variance < _ODD_SILL:
        monitor.warn(
            tr(
                "The model's sill is {sill:.4g} but the samples' variance is {variance:.4g}. "
                "Check that the model is in the grade's unit squared.",
                sill=model.sill,
                variance=variance,
            )
        )


def physical_limits(unit: str, values: Floats) -> tuple[float, float]:
    """A variable that has negative samples is no grade. One that stays under 100 is taken for a
    percentage unless it has another unit.
    """
    if np.nanmin(values) < 0:
        return -np.inf, np.inf
    is_percentage = unit in ("", "%") and np.nanmax(values) <= 100
    return 0.0, (100.0 if is_percentage else np.inf)


def _usable_values(
    found: SampleSet, settings: GradeSettings, density: str, monitor: Monitor
) -> dict[str, Floats]:
    values, body = {}, settings.in_body
    is_outside = found.table.numbers("inside") != 1 if body else False
    for name in filter(None, [*map(found.table.named, settings.fields), density]):
        own = found.table.grades(name)
        # The ore's own blank ground, such as lost core, has been told of with the body.
        may_be_blank = is_outside | bool(body and name == body.ore_field)
        values[name] = np.where(found.usable(own, name, monitor, may_be_blank), own, np.nan)
    if density:
        # A zero in a column of densities is one that was never measured.
        reason = tr("no density above zero in “{name}”", name=density)
        is_zero = values[density] <= 0
        count_left_out(found.table, is_zero, reason, monitor, bool((is_outside | ~is_zero).all()))
        values[density] = np.where(values[density] > 0, values[density], np.nan)
    return values


def _fold_of_first(
    found: SampleSet,
    values: dict[str, Floats],
    settings: GradeSettings,
    monitor: Monitor,
    given: Fold | None,
) -> tuple[FollowedFold | None, Sequence[Fit]]:
    """One surface serves all, and waste is needed to show where the band ends."""
    if not settings.kriging.follows_fold:
        return None, ()
    first = next(iter(values.values()))
    every = found.at_rows(first, np.isfinite(first), monitor)
    return choose_fold(every, settings.kriging, monitor, given)


def _is_classified(blocks: Blocks) -> Flags:
    if not blocks.has("res_class"):
        return np.zeros(len(blocks.model), dtype=bool)
    return np.isin(class_codes(blocks.codes("res_class")), range(UNCLASSIFIED))


def _krige(plan: _Plan, name: str, is_density: bool, monitor: Monitor) -> KrigedGrade:
    has_several, search, kriged = len(plan.values) > 1, plan.settings.kriging.neighbourhood, []
    for number, domain in enumerate(plan.domains):
        subject = keyed(name, domain.name) if has_several else domain.name
        watch = monitor.share(number, len(plan.domains))
        if result := _in_domain(
            plan, name, is_density, domain, watch.about(subject) if subject else watch
        ):
            kriged.append(result)
    if not kriged:
        raise InputError(
            tr("No domain has both blocks and enough samples of “{name}”.", name=name),
            Remedy(tr("Choose a column of domain codes"), "DOMAIN_FIELD"),
            Remedy(tr("Choose the blocks' column of domains"), "BLOCK_DOMAIN_FIELD"),
        )
    if plan.is_first(name) and search.search is None:
        shapes = ((d.name, str(d.model.longest_ranges())) for d in kriged)
        monitor.settle("SEARCH", "; ".join(": ".join(filter(None, each)) for each in shapes))
    model, rows = plan.blocks.model, np.concatenate([domain.rows for domain in kriged])
    check_coverage(
        gathered(kriged, len(model)).take(rows),
        kriged[0].samples,
        model.take(rows),
        search,
        monitor.about(name) if has_several else monitor,
    )
    unit = plan.found.table.unit(name)
    if is_density:
        used = np.concatenate([domain.samples.values for domain in kriged])
        return KrigedGrade(name, kriged, (float(used.min()), float(used.max())), unit)
    return KrigedGrade(name, kriged, physical_limits(unit, plan.values[name]), unit)


def _in_domain(
    plan: _Plan, name: str, is_density: bool, domain: Domain, monitor: Monitor
) -> KrigedDomain | None:
    settings, values, key = plan.settings, plan.values[name], keyed(name, domain.name)
    if not (rows := domain.samples & np.isfinite(values)).any():
        monitor.warn(tr("It has no samples, so its blocks were left empty."))
        return None
    cap = plan.cuts.get(key) or plan.cuts.get(name)
    body, samples, weights = settings.in_body, plan.found.at_rows(values, rows, monitor), None
    if body and body.weight_field:
        weights = plan.found.table.numbers(body.weight_field)[rows]
    if body and not cap and not is_density:
        cap = needed_top_cut(
            samples.values, sample_weights(samples) * (1 if weights is None else weights)
        )
    samples, lost = _capped(samples, weights, cap, monitor)
    if weights is not None:
        weights = merge_coincident(replace(samples, values=weights), monitor.quiet()).values
    # In a body, the indicator has counted these composites already.
    samples = merge_coincident(samples, monitor.quiet() if body else monitor)
    model = plan.models.get(key) or plan.models.get(name)
    model = model or _fitted(plan, name, samples, domain, monitor.part(0, 0.4))
    if model is None:
        return None
    if not body or model in plan.models.values():
        check_sill(model, samples, monitor)
    mean = settings.mean if plan.is_first(name) else None
    if settings.is_simple and mean is None:
        mean = declustered_mean(samples)
        monitor.note(tr("The declustered mean is {mean:.6g}.", mean=mean))
    own = plan.blocks.model.take(domain.blocks)
    targets = own.targets(settings.kriging.discretization)

    def kriged_from(values: Floats) -> Estimates:
        given = replace(samples, values=values)
        estimate = partial(
            krige_along,
            plan.fold,
            given,
            model=model,
            monitor=monitor.part(0.4, 1),
            mean=mean,
            drift=settings.drift,
        )
        return with_unlimited_pass(
            estimate,
            given,
            targets,
            settings.kriging.neighbourhood,
            plan.is_classified[domain.blocks],
        )

    if weights is not None and np.ptp(weights) > 0.01 * weights.max() and not settings.is_simple:
        # Grade times thickness, and thickness, with the same weights.
        both = kriged_from(np.column_stack([samples.values * weights, weights]))
        metal, size = both.value.T
        estimates = replace(both, value=metal / np.maximum(size, weights.min()))
    else:
        estimates = kriged_from(samples.values)
    if body:
        estimates = replace(
            estimates, value=estimates.value.clip(samples.values.min(), samples.values.max())
        )
    shares = plan.blocks.shares[domain.blocks]
    kriged = KrigedDomain(
        domain.name, samples, model, domain.blocks, estimates, own, shares, plan.fold, lost
    )
    if not body and abs(kriged.bias) > MOST_BIAS and samples.values.min() >= 0:
        monitor.warn(
            tr(
                "The kriged mean differs from the nearest-neighbour mean by {bias:+.1f}%. Look "
                "in the swaths for ground that is far from the samples, or was not assayed.",
                bias=kriged.bias,
            )
        )
    return kriged


def _fitted(
    plan: _Plan, name: str, samples: Samples, domain: Domain, monitor: Monitor
) -> VariogramModel | None:
    try:
        fit = silent_fit(flat_samples(samples, plan.fold), monitor, plan.fits)
        fit.model.longest_ranges()  # refuses a pure nugget
    except InputError as error:
        if body := plan.settings.in_body:
            model = stand_in_model(float(samples.values.var()), body.stand_in_range)
            monitor.note(tr("No variogram could be fitted, so {model} was assumed.", model=model))
            return model
        by_grade = Remedy(tr("Type its variogram model"), "MODELS")
        if domain.name:
            monitor.warn(tr("Its blocks were left empty. {reason}", reason=error.cause), by_grade)
            return None
        if plan.is_first(name):
            raise
        raise InputError(f"{name}: {error.cause}", by_grade) from None
    if plan.settings.in_body:
        fit = down_the_holes(fit)
    if plan.is_first(name) and not domain.name:
        monitor.settle("MODEL", fit.model)
    # Its warnings speak of the classes, which in a body owe nothing to a grade's variogram.
    tell_of_fit(replace(fit, remarks=()) if plan.settings.in_body else fit, monitor)
    return fit.model


def _capped(
    samples: Samples, weights: Floats | None, cap: float | None, monitor: Monitor
) -> tuple[Samples, float]:
    """With the share of the declustered metal that the cut takes out."""
    if not cap or samples.values.max() <= cap:
        return samples, 0.0
    cut = top_cut(
        samples.values, sample_weights(samples) * (1 if weights is None else weights), cap
    )
    monitor.say(
        cut.metal_lost > _HEAVY_CUT,
        tr(
            "A top cut of {cap:g} lowered {count} {count:sample|samples}, and took out {share:.1%} "
            "of the declustered metal.",
            cap=cap,
            count=cut.lowered,
            share=cut.metal_lost,
        ),
        Remedy(tr("Give another top cut"), "TOP_CUT"),
    )
    return replace(samples, values=np.minimum(samples.values, cap)), cut.metal_lost
