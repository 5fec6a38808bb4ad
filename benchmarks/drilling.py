"""The spacing limits and the drill plans beside the truth, on hidden deposits.

Give the names of some parts, or none for all: limits, loop, fewer, real.
"""

import sys
import warnings
from dataclasses import replace

import hidden_deposits as hidden
import numpy as np
from body_cases import closed_loop, panel_errors, study_of_case
from tonnes import DATA, REAL

from orerisk import api
from orerisk.core.planning.production import MOST_ERROR, PERIODS

# Only the seed before it, and no unseen kind, was looked at while the limits were designed.
SEED = 201
# Of the usual number of holes.
SCALES = (0.25, 0.5, 1, 2, 5)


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
    for kind in hidden.SEEN:
        for seed in (SEED, SEED + 1):
            if (found := closed_loop(hidden.drilled(kind, seed, scale=0.3))) is None:
                print(f"{kind:10} no drilling is recommended")
                continue
            promised, got, met, plan = found
            print(
                f"{kind:10} {('measured', 'indicated')[plan.aim]:10} {len(plan.holes):4} holes at "
                f"{plan.name:8} promised {promised:3.0f}%, got {got:3.0f}%; {met:.0%} met ore"
            )


def fewer() -> None:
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
        whole, less = (
            study_of_case(each).resources.by_production.limits
            for each in (case, replace(case, tables=tables))
        )
        print(f"{kind:10}", *(f"{now / was - 1:+.0%}" for was, now in zip(whole, less)))


def real() -> None:
    for name, (folder, field, cutoff, density, files) in REAL.items():
        holes = api.read_drillholes(DATA / folder, **files, progress=False)
        study = api.resource_study(holes, field, cutoff=cutoff, density=density, progress=False)
        print(name, study.answer, sep="\n")


if __name__ == "__main__":
    warnings.simplefilter("ignore", api.OreRiskWarning)
    sys.stdout.reconfigure(line_buffering=True)
    parts = {"limits": limits, "loop": loop, "fewer": fewer, "real": real}
    for part in sys.argv[1:] or parts:
        parts[part]()
