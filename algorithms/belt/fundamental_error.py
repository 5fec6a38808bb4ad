"""orerisk:fundamentalerror"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.belt import fundamental as gy
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_number, split_list
from ...core.remarks import Remedy
from ...layers.writing.writer import new_features
from ...reports.belt.fundamental import Check, fundamental_answer, fundamental_page
from .. import parameters as p
from ..base import Algorithm
from ..job import Job

_ERROR, _MASS, _SIZE = range(3)
# Beyond this relative error, three deviations below the grade is about zero.
_LARGEST_NORMAL = 0.32


class FundamentalError(Algorithm):
    ID = "fundamentalerror"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Fundamental error")

    def explanation(self) -> list[str]:
        return [
            tr("How heavy, or how finely crushed, must a sample be?"),
            tr(
                "Gy's formula, from the mineralogy or from a calibrated K and alpha. Sizes are in "
                "mm and masses in kg. The grade is a fraction: 2% is 0.02, and 1 g/t is 0.000001. "
                "A protocol lists each stage's top size and the mass that it keeps."
            ),
            tr(
                "The error is one standard deviation, relative to the grade. It is a lower bound, "
                "which leaves out segregation. Give VARIANCE to Extension variance as that of "
                "sample preparation."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.choice(
            "SOLVE_FOR", tr("Solve for"), [tr("Error"), tr("Sample mass"), tr("Top size")]
        )
        yield p.number("TOP_SIZE", tr("Top size, passing 95% (mm)"), low=0)
        yield p.number("SAMPLE_MASS", tr("Sample mass (kg)"), low=0)
        yield p.number("TARGET_ERROR", tr("Acceptable error (%)"), low=0)
        yield p.text(
            "PROTOCOL", tr("…or a protocol in mm/kg, as in 50/200; 10/12; 2/0.5; 0.1/0.03")
        )
        yield p.finely(p.number("GRADE", tr("Grade, as a fraction"), low=0))
        yield p.number("METAL_IN_MINERAL", tr("Fraction of metal in the mineral"), 1, low=0)
        yield p.number("MINERAL_DENSITY", tr("Density of the mineral (g/cm³)"), None, 0, 23)
        yield p.number("LIBERATION_SIZE", tr("Liberation size (mm)"), low=0)
        yield from p.advanced(
            p.explained(
                p.number("LOT_MASS", tr("Mass of the lot (kg)"), low=0),
                tr("Left empty, the lot is far heavier than the sample."),
            ),
            p.number("K", tr("Calibrated K (grams and centimetres)"), low=0),
            p.number("ALPHA", tr("Calibrated alpha")),
            p.number("GANGUE_DENSITY", tr("Density of the gangue (g/cm³)"), 2.7, 0.1, 23),
            p.number("SHAPE_FACTOR", tr("Shape factor f"), 0.5, 0.01, 10),
            p.number("SIZE_FACTOR", tr("Size distribution factor g"), 0.25, 0.01, 1),
            p.number("CUTTER_OPENING", tr("Cutter opening (mm)"), low=0),
            p.number("CUTTER_SPEED", tr("Cutter speed (mm/s)"), low=0),
            p.number("RIFFLE_SLOT", tr("Riffle slot (mm)"), low=0),
        )
        yield p.sink("OUTPUT", tr("Error by stage"))
        yield p.report()
        yield p.number_output("VARIANCE", tr("Relative variance"))
        yield p.number_output("RELATIVE_ERROR", tr("Error") + " (%)")
        yield p.number_output("SAMPLE_MASS", tr("Sample mass (kg)"))
        yield p.number_output("TOP_SIZE", tr("Top size, passing 95% (mm)"))

    def execute(self, job: Job) -> None:
        heterogeneity = _heterogeneity(job)
        stages, target = _stages(job, heterogeneity), job.positive("TARGET_ERROR")
        variances = np.array([stage.variance(heterogeneity) for stage in stages])
        checks = list(_checks(job, stages))
        for check in (check for check in checks if not check.passes):
            job.monitor.warn(
                tr(
                    "{name}: {value:g} breaks the limit of {limit:g}, so the sample will be "
                    "biased.",
                    name=check.name,
                    value=check.value,
                    limit=check.limit,
                )
            )
        if variances.sum() > _LARGEST_NORMAL**2:
            job.monitor.warn(
                tr(
                    "An error above 32% is not normal: most samples will read low, and a few far "
                    "too high."
                )
            )
        job.announce(fundamental_answer(stages, variances))
        job.report(lambda: fundamental_page(stages, heterogeneity, checks, target))
        columns = {
            "stage": np.arange(1, len(stages) + 1),
            "size_mm": [10 * stage.size for stage in stages],
            "lot_kg": [stage.lot / 1000 for stage in stages],
            "mass_kg": [stage.mass / 1000 for stage in stages],
            "variance": variances,
            "error_pct": 100 * np.sqrt(variances),
            "weakest": np.arange(len(stages)) == variances.argmax(),
        }
        job.outputs.write("OUTPUT", new_features(columns))
        total, last = float(variances.sum()), stages[-1]
        job.outputs.set(
            VARIANCE=total,
            RELATIVE_ERROR=100 * total**0.5,
            SAMPLE_MASS=last.mass / 1000,
            TOP_SIZE=10 * last.size,
        )


def _heterogeneity(job: Job) -> gy.Heterogeneity:
    if job.has("K") or job.has("ALPHA"):
        if job.has("GRADE") or not job.has("ALPHA"):
            raise InputError(
                tr("The ore is described either by K with alpha, or by its grade and mineralogy."),
                Remedy(tr("For a calibrated ore, give alpha beside K, and no grade"), "ALPHA"),
                Remedy(tr("For the mineralogy, give the grade, and neither K nor alpha"), "GRADE"),
            )
        return gy.Calibration(job.needed("K"), job.number("ALPHA"))
    for name in ("GRADE", "METAL_IN_MINERAL"):
        if (value := job.needed(name)) > 1:
            raise InputError(
                tr(
                    "{name} is a fraction, and {value:g} looks like a percentage. For {value:g}%, "
                    "type {fraction:g}.",
                    name=name,
                    value=value,
                    fraction=value / 100,
                )
            )
    fraction = job.number("GRADE") / job.number("METAL_IN_MINERAL")
    if fraction >= 1:
        raise InputError(
            tr("The grade must be below that of the pure mineral. Both are fractions: 2% is 0.02."),
            Remedy(tr("Correct the grade"), "GRADE"),
            Remedy(tr("Correct the fraction of metal in the mineral"), "METAL_IN_MINERAL"),
        )
    job.monitor.note(
        tr(
            "The grade was read as {grade:g}%, so the mineral is {mineral:.4g}% of the rock.",
            grade=100 * job.number("GRADE"),
            mineral=100 * fraction,
        )
    )
    densities = job.needed("MINERAL_DENSITY"), job.number("GANGUE_DENSITY")
    return gy.Mineralogy(
        fraction,
        *densities,
        job.needed("LIBERATION_SIZE") / 10,
        job.number("SHAPE_FACTOR"),
        job.number("SIZE_FACTOR"),
    )


def _stages(job: Job, heterogeneity: gy.Heterogeneity) -> list[gy.Stage]:
    lot, unknown = 1000 * (job.positive("LOT_MASS") or np.inf), job.choice("SOLVE_FOR")
    if job.text("PROTOCOL"):
        if unknown != _ERROR or job.has("TOP_SIZE") or job.has("SAMPLE_MASS"):
            raise InputError(
                tr("A protocol gives its own sizes and masses, so only its error can be found."),
                Remedy(tr("Solve for the error"), "SOLVE_FOR", _ERROR),
                Remedy(tr("Leave the top size empty"), "TOP_SIZE"),
                Remedy(tr("Leave the sample mass empty"), "SAMPLE_MASS"),
            )
        return gy.protocol(lot, list(map(_step, split_list(job.text("PROTOCOL")))))
    size = np.nan if unknown == _SIZE else job.needed("TOP_SIZE") / 10
    mass = np.nan if unknown == _MASS else 1000 * job.needed("SAMPLE_MASS")
    if unknown == _MASS:
        mass = gy.mass_for(heterogeneity, size, lot, (job.needed("TARGET_ERROR") / 100) ** 2)
    elif unknown == _SIZE:
        size = gy.size_for(heterogeneity, mass, lot, (job.needed("TARGET_ERROR") / 100) ** 2)
    return [gy.Stage(size, lot, mass)]


def _step(text: str) -> tuple[float, float]:
    numbers = [parse_number(part, "PROTOCOL") for part in text.split("/")]
    if len(numbers) != 2 or min(numbers) <= 0:
        raise InputError(
            tr(
                "PROTOCOL: “{text}” must be a top size in mm and a mass in kg, as in 10/12.",
                text=text,
            )
        )
    return numbers[0] / 10, numbers[1] * 1000


def _checks(job: Job, stages: list[gy.Stage]) -> Iterator[Check]:
    """The cutter takes the first sample. The riffle splits it, or else is the only stage."""
    size, opening = 10 * stages[0].size, job.positive("CUTTER_OPENING")
    if opening:
        yield Check(tr("Cutter opening (mm)"), opening, gy.least_opening(size), is_least=True)
    if speed := job.positive("CUTTER_SPEED"):
        yield Check(
            tr("Cutter speed (mm/s)"),
            speed,
            gy.top_speed(job.needed("CUTTER_OPENING"), size),
            is_least=False,
        )
    if slot := job.positive("RIFFLE_SLOT"):
        split = stages[min(bool(opening), len(stages) - 1)]
        yield Check(tr("Riffle slot (mm)"), slot, gy.least_slot(10 * split.size), is_least=True)
