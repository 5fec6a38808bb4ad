"""The way from samples to classes, for the steps that classify many times over."""

from __future__ import annotations

from dataclasses import dataclass

from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.method import RiskMethod
from ..resources.risk import ClassLimits
from ..resources.rules import ClassRules
from .continuity import Continuity
from .kriging import KrigingSettings


@dataclass(frozen=True)
class MethodSettings:
    kriging: KrigingSettings = KrigingSettings()
    limits: ClassLimits = ClassLimits()
    rules: ClassRules = ClassRules()


def risk_method(
    continuity: Continuity, settings: MethodSettings, monitor: Monitor, refits: bool
) -> RiskMethod:
    """If it `refits`, a fold's surface owes nothing to the samples that it was found with."""
    kriging, rules, followed = settings.kriging, settings.rules, continuity.followed
    search, folding = kriging.neighbourhood, None
    if followed:
        folding = (followed.as_known() if kriging.is_fold_known else followed).folding
        folding = folding.refitting() if refits else folding
    monitor.settle("SEARCH", search.first_search(continuity.model))
    if rules.apply and search.max_samples and search.max_samples < rules.holes[0]:
        monitor.warn(
            tr(
                "The search takes too few samples to reach the holes that measured ore needs, so "
                "no block can be measured."
            ),
            Remedy(tr("Allow more samples"), "MAX_SAMPLES"),
            Remedy(tr("Ask for fewer holes"), "MEASURED_HOLES"),
        )
    return RiskMethod(
        continuity.model, search, kriging.discretization, settings.limits, rules, folding
    )
