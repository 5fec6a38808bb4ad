"""The class limits, and the rules beside them."""

from __future__ import annotations

from ...core.language import tr
from ...core.resources.method import RiskMethod
from ...core.resources.risk import ClassLimits
from ...core.resources.rules import ClassRules
from ...core.study.classes import DISTANCES, SPACINGS
from ...core.study.continuity import Continuity
from ...core.study.method import MethodSettings, risk_method
from .. import parameters as p
from ..job import Job
from .kriging import read_kriging_settings


def limit_parameters() -> list[p.Parameter]:
    tip = tr("The defaults are OreRisk's own. Tune them against the geology.")
    usual = ClassLimits()
    return [
        p.explained(
            p.number("MEASURED_MAX", tr("Measured up to a risk index of"), usual.measured, 0), tip
        ),
        p.explained(
            p.number("INDICATED_MAX", tr("Indicated up to a risk index of"), usual.indicated, 0),
            tip,
        ),
    ]


def rule_parameters() -> list[p.Parameter]:
    usual = ClassRules()
    lengths = (
        tr("Measured: farthest from a hole"),
        tr("Indicated: farthest from a hole"),
        tr("Inferred: farthest from a hole"),
        tr("Measured: widest drill spacing"),
        tr("Indicated: widest drill spacing"),
    )
    tip = tr("Left empty, it follows the variogram's range and the hole spacing.")
    source = tr("Model orebody gives a surer one, from the rate of production.")
    return p.advanced(
        p.explained(
            p.added(
                p.flag("APPLY_RULES", tr("Apply the rules on holes, distance and spacing"), True)
            ),
            tr("Unticked, the risk index decides alone, as in the paper."),
        ),
        p.added(p.integer("MEASURED_HOLES", tr("Measured: fewest holes"), usual.holes[0], 1, 100)),
        p.added(
            p.integer("INDICATED_HOLES", tr("Indicated: fewest holes"), usual.holes[1], 1, 100)
        ),
        *(
            p.explained(
                p.number(name, label, low=0), f"{tip} {source}" if name in SPACINGS else tip
            )
            for name, label in zip(DISTANCES + SPACINGS, lengths)
        ),
    )


def read_limits(job: Job) -> ClassLimits:
    return ClassLimits(job.number("MEASURED_MAX"), job.number("INDICATED_MAX"))


def read_rules(job: Job) -> ClassRules:
    measured = job.integer("MEASURED_HOLES")
    # Lowering the rule for measured alone should not be an error.
    indicated = job.integer("INDICATED_HOLES")
    if indicated == ClassRules().holes[1]:
        indicated = min(indicated, measured)
    return ClassRules(
        (measured, indicated),
        tuple(map(job.positive, DISTANCES)),
        tuple(map(job.positive, SPACINGS)),
        job.flag("APPLY_RULES"),
    )


def read_method_settings(job: Job, is_3d: bool) -> MethodSettings:
    return MethodSettings(read_kriging_settings(job, is_3d), read_limits(job), read_rules(job))


def read_risk_method(job: Job, continuity: Continuity, refits: bool = False) -> RiskMethod:
    # The model has been read already, with its warnings.
    return risk_method(continuity, read_method_settings(job, is_3d=False), job.monitor, refits)
