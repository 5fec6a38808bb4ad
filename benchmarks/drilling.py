"""The spacing limits and the drill plans beside the truth, on hidden deposits.

Give the names of some parts, or none for all: limits, simulated, loop, steady, mclaughlin, real.
"""

import sys
import warnings
from dataclasses import replace

import hidden_deposits as hidden
import numpy as np
from body_cases import closed_loop, panel_errors, study_of_case
from simulated_limits import simulated_limits
from tonnes import DATA, REAL

from orerisk import api
from orerisk.core.planning.production import MOST_ERROR, PERIODS
from orerisk.core.study.grade_settings import GradeSettings
from orerisk.core.study.kriging import KrigingSettings
from orerisk.core.variography.model import VariogramModel

# Only earlier seeds were looked at while the limits were designed.
SEED = 205
# Of the usual number of holes.
SCALES = (0.25, 0.5, 1, 2, 4)


def true_limit(spacings: list, errors: list) -> float:
    """Where a power law through the errors of nine panels in ten reaches 15%."""
    slope, level = np.polyfit(np.log(spacings), np.log(errors), 1)
    return float(np.exp((np.log(MOST_ERROR) - level) / slope)) if slope > 0 else np.nan


def limits() -> None:
    print("kind        measured: ours, true, quarters right     indicated: ours, true, years right")
    for kind in (*hidden.SEEN, *hidden.UNSEEN):
        spacings, errors, right = [], ([], []), ([], [])
        for scale in SCALES[: 4 if kind == "porphyry" else None]:
            case = hidden.drilled(kind, SEED, scale=scale)
            study = study_of_case(case)
            spacings.append(study.resources.by_production.now)
            if scale == 1:
                ours = study.resources.by_production.limits
            for code, years in enumerate(PERIODS):
                error, classes, by_risk = panel_errors(study, case, years)
                # The limits are for ore that the risk index does not already hold back.
                sure = error[by_risk <= max(code, by_risk.min())]
                errors[code].append(np.percentile(sure, 90))
                right[code].extend(error[classes == code] <= MOST_ERROR)
        cells = (
            f"{ours[c]:12.0f} {true_limit(spacings, errors[c]):5.0f} "
            f"{sum(right[c]):5} of {len(right[c]):<8}"
            for c in (0, 1)
        )
        print(f"{kind:12}", *cells)


def loop() -> None:
    for kind in (*hidden.SEEN, *hidden.UNSEEN):
        for seed, scale in ((SEED, 0.3), (SEED + 1, 0.6)):
            drill(kind, hidden.drilled(kind, seed, scale=scale))


def drill(name: str, case: hidden.Case) -> None:
    if (found := closed_loop(case)) is None:
        print(f"{name:10} no drilling is recommended")
        return
    promised, got, met, plan = found
    print(
        f"{name:10} {('measured', 'indicated')[plan.aim]:10} {len(plan.holes):4} holes at "
        f"{plan.name:8} promised {promised:3.0f}%, got {got:3.0f}%; {met:.0%} met ore"
    )


def simulated() -> None:
    print("kind        ours, and by simulation: measured, indicated")
    for kind in hidden.SEEN:
        case = hidden.drilled(kind, SEED)
        study = study_of_case(case)
        print(f"{kind:12}", study.resources.by_production.limits, simulated_limits(study, case))


def mclaughlin() -> None:
    """Real rock, but for the pit that its model was cut to."""
    for spacing in (75, 125, 175):
        case = hidden.mclaughlin(spacing, 0.03)
        study = study_of_case(case)
        print(f"At {spacing} ft, the limits are {study.resources.by_production.limits}.")
        for years in PERIODS:
            error = panel_errors(study, case, years)[0]
            right, nine = (error <= MOST_ERROR).mean(), np.percentile(error, 90)
            print(f"  {years} years: {right:.0%} within 15%, and nine in ten within {nine:.0%}")
    drill("At 300 ft", hidden.mclaughlin(300, 0.03))


def stretched(model: VariogramModel, factor: float) -> VariogramModel:
    structures = (replace(s, ranges=s.ranges.scaled(factor)) for s in model.structures)
    return replace(model, structures=tuple(structures))


def steady() -> None:
    print("kind       the limits' change with a tenth fewer holes, half the ranges, and twice them")
    for kind in hidden.SEEN:
        case = hidden.drilled(kind, SEED)
        dropped = np.random.default_rng(0).permutation(case.tables["collars"]["hole"])[::10]
        tables = {
            name: {
                column: values[~np.isin(table["hole"], dropped)] if "hole" in table else values
                for column, values in table.items()
            }
            for name, table in case.tables.items()
        }
        whole, others = study_of_case(case), [study_of_case(replace(case, tables=tables))]
        of_grade = whole.resources.grades.grades[0].domains[0].model
        for factor in (0.5, 2):
            grades = GradeSettings(kriging=KrigingSettings(model=stretched(of_grade, factor)))
            model = stretched(whole.indicator.model, factor)
            others.append(study_of_case(case, model=model, grading=grades))
        found = np.array([each.resources.by_production.limits for each in (whole, *others)])
        print(f"{kind:10}", *(f"{change:+.0%}" for change in (found[1:] / found[0] - 1).ravel()))


def real() -> None:
    for name, (folder, field, cutoff, density, files) in REAL.items():
        holes = api.read_drillholes(DATA / folder, **files, progress=False)
        study = api.resource_study(holes, field, cutoff=cutoff, density=density, progress=False)
        print(name, study.answer, sep="\n")


if __name__ == "__main__":
    warnings.simplefilter("ignore", api.OreRiskWarning)
    sys.stdout.reconfigure(line_buffering=True)
    parts = {part.__name__: part for part in (limits, simulated, loop, steady, mclaughlin, real)}
    for part in sys.argv[1:] or parts:
        parts[part]()
