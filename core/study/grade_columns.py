"""Kriged grades as columns of the blocks, with what the user should know of them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..kriging.domains import KrigedGrade, gathered
from ..kriging.engine import Estimates
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.block_set import Blocks
from ..resources.coverage_fields import INDICATOR_HOLES
from .grades import KrigedGrades

# In percent: the most that grades may add up to without a warning.
_WHOLE_ROCK = 101


@dataclass(frozen=True)
class EstimateSettings:
    """`name` is that of the first grade's column. `keeps_in_range` clips what no grade can be."""

    name: str = ""
    keeps_in_range: bool = False


@dataclass(frozen=True, eq=False)
class GradeColumns:
    """`estimates` and `density` are what `Blocks` holds once it has these columns. `units` are
    by column, and empty where the samples state none.
    """

    columns: dict[str, Floats]
    estimates: dict[str, str]
    density: str
    units: dict[str, str]


def grade_columns(
    kriged: KrigedGrades, blocks: Blocks, settings: EstimateSettings, monitor: Monitor
) -> GradeColumns:
    """The fields that have no grade in their name are those of the first."""
    grades, has_several = kriged.grades, len(kriged.grades) > 1
    results = [
        _checked(
            g,
            len(blocks.model),
            settings.keeps_in_range,
            monitor.about(g.name) if has_several else monitor,
        )
        for g in grades
    ]
    columns = _shared_columns(blocks, results[0], bool(kriged.settings.drift))
    known, density = dict(blocks.estimates), blocks.density
    units = {"estimate": grades[0].unit}
    for grade, result in zip(grades, results):
        typed = settings.name if grade is grades[0] else ""
        if typed.lower() in columns.keys() - {"estimate"}:
            raise InputError(
                tr("ESTIMATE_NAME cannot be “{name}”, which is another output.", name=typed)
            )
        if typed.lower() == "estimate":
            name = "estimate"
        else:
            name = typed or _own_name(blocks, grade.name, known)
        columns[name] = result.value
        known[name], units[name] = grade.name, grade.unit
        if has_several and not typed:
            columns.setdefault("_var".join(name.rsplit("_est", 1)), result.variance)
        if grade.name == kriged.density:
            density = name
    _check_total([(g, r) for g, r in zip(grades, results) if g.name != kriged.density], monitor)
    columns |= _earlier_estimate(blocks, monitor)
    return GradeColumns(columns, {**known, "estimate": grades[0].name}, density, units)


def _own_name(blocks: Blocks, grade: str, earlier: dict[str, str]) -> str:
    """Within ten characters. It replaces only an earlier estimate of the same grade."""
    stem = re.sub(r"\W", "", re.split(r"[,(]| ", grade)[0]) or "grade"
    # With no record, a name that spells out the whole grade can be of no other.
    owners = {name.lower(): of for name, of in {f"{grade}_est": grade, **earlier}.items()}
    names = (f"{stem[:6]}_est", *(f"{stem[:4]}_est{n}" for n in range(2, 100)))

    def is_free(name: str) -> bool:
        return owners[name] == grade if name in owners else not blocks.has(name)

    return next(name for name in names if is_free(name.lower()))


def _earlier_estimate(blocks: Blocks, monitor: Monitor) -> dict[str, Floats]:
    """A layer of the first release holds its grade in estimate alone."""
    if (
        not blocks.has("estimate")
        or blocks.has("krig_pass")
        or not blocks.table.is_numeric(blocks.table.named("estimate"))
    ):
        return {}
    names = ("est_old", *(f"est_old{n}" for n in range(1, 100)))
    name = next(name for name in names if not blocks.has(name))
    monitor.note(tr("The input's estimate was kept as “{name}”.", name=name))
    return {name: blocks.numbers("estimate")}


def _checked(grade: KrigedGrade, total: int, keeps: bool, monitor: Monitor) -> Estimates:
    result = gathered(grade.domains, total)
    low, high = grade.limits
    if count := int(result.fell_back.sum()):
        monitor.warn(
            tr(
                "In {count} {count:block|blocks} the samples cannot support the drift, as when "
                "they lie in one hole. {count:That was|Those were} estimated by ordinary kriging, "
                "and {count:is|are} marked no_drift.",
                count=count,
            )
        )
    sides = (
        (result.value < low, tr("below {limit:g}", limit=low) if low else tr("below zero")),
        (result.value > high, tr("above {limit:g}", limit=high)),
    )
    for is_beyond, side in sides:
        if count := int(is_beyond.sum()):
            found = tr(
                "{count} {count:estimate is|estimates are} {side}, from negative weights.",
                count=count,
                side=side,
            )
            if keeps:
                monitor.note(f"{found} {tr('Each was set to that limit.')}")
            else:
                advice = tr("Each was kept. A top cut or fewer samples would make them rarer.")
                keep = Remedy(tr("Keep estimates in their physical range"), "KEEP_IN_RANGE", True)
                monitor.warn(f"{found} {advice}", keep)
    return replace(result, value=result.value.clip(low, high)) if keeps else result


def _check_total(kriged: list[tuple[KrigedGrade, Estimates]], monitor: Monitor) -> None:
    """Grades with models of their own can add up to more than the whole rock."""
    shares = [(grade, result.value) for grade, result in kriged if grade.limits[1] == 100]
    means = sum(max(domain.sample_mean for domain in grade.domains) for grade, _ in shares)
    if len(shares) < 2 or means > _WHOLE_ROCK:
        return
    totals = np.nansum([values for _, values in shares], axis=0)
    if count := int((totals > _WHOLE_ROCK).sum()):
        monitor.warn(
            tr(
                "Blocks in which {names} add up to over 101: {count}. If they are all percentages "
                "of the rock, give them one model, so that they share their weights.",
                names=" + ".join(grade.name for grade, _ in shares),
                count=count,
            )
        )


def _shared_columns(blocks: Blocks, result: Estimates, has_drift: bool) -> dict[str, Floats]:
    columns = {
        "estimate": result.value,
        "krig_var": result.variance,
        "krig_eff": result.efficiency,
        "slope": result.slope,
        "n_samples": result.n_samples,
        "n_holes": result.n_holes,
        "krig_pass": result.passes,
    }
    if (
        blocks.is_kriged
        and blocks.has("n_holes")
        and blocks.has("ik_pass")
        and not blocks.has(INDICATOR_HOLES)
    ):
        columns[INDICATOR_HOLES] = np.nan_to_num(blocks.numbers("n_holes")).astype(int)
    if has_drift:
        columns["no_drift"] = result.fell_back.astype(int)
    return columns
