"""The spacing limits by simulation, as Spacing under uncertainty would give them, beside a study's.

Give the names of some kinds of hidden deposit, or none for all that were seen.
"""

import sys
import time
import warnings
from dataclasses import replace
from typing import Any

import hidden_deposits as hidden
import numpy as np
from body_cases import QUIET, study_of_case

from orerisk import api
from orerisk.core.cluster import workers_at
from orerisk.core.drillholes.samples import merge_coincident, spatial_order
from orerisk.core.planning.aims import rig_angles
from orerisk.core.planning.confidence import QUARTER, YEAR, Criterion, ore_bias
from orerisk.core.planning.grid import DrillGrid
from orerisk.core.planning.ground import Ground
from orerisk.core.planning.uncertainty import Mine, spacing_uncertainty
from orerisk.core.planning.virtual_holes import Rig
from orerisk.core.resources.method import RiskMethod
from orerisk.core.resources.ore_rule import OreRule
from orerisk.core.simulation.deposits import by_cutoff, by_rock, grade_variable
from orerisk.core.study.terrain import collar_level
from orerisk.core.study.variograms import fit_variogram

SEED, DEPOSITS = 203, 12
# Of today's spacing.
FACTORS = np.array([0.35, 0.6, 1.0, 1.7, 2.5])


def simulated_limits(study: Any, case: Any) -> tuple:
    """For measured and indicated. 0 if even the closest grid tried fails the rule, infinite if the
    widest meets it, and NaN if the tool refuses the deposit or disowns its result.
    """
    try:
        spacings, errors = simulated_errors(study, case)
    except api.InputError as error:
        print(f"  no answer: {error}")
        return np.nan, np.nan
    return tuple(_crossing(spacings, own) for own in errors)


def simulated_errors(study: Any, case: Any) -> tuple:
    """The spacings and, for a quarter and a year, the worst of the errors in ore, grade and metal
    at each. As in the tool, each grid is drilled in addition to the existing holes. A thin body is
    drilled across.
    """
    prepared, resources = study.prepared, study.resources
    blocks, sheets = resources.blocks.model, prepared.body.sheets
    flags, grades = _flags_and_grades(prepared.samples, case.ore)
    method, cutoff = RiskMethod(fit_variogram(flags, QUIET).model), case.ore.get("cutoff")
    assays = replace(flags, values=grades).take((flags.values == 1) | (cutoff is not None))
    grade = grade_variable(assays, blocks.xyz, None, QUIET) if np.ptp(assays.values) > 0 else None
    if cutoff is None:
        rng = np.random.default_rng([1, 0])
        simulator = by_rock(flags, blocks.xyz, method.model, grade, DEPOSITS, rng, QUIET)
    else:
        simulator = by_cutoff(grade, cutoff)
    mine = Mine(
        blocks,
        resources.classes.amounts.weights,
        resources.by_production.production.rate,
        method,
        flags,
        flags.values * np.nan_to_num(grades),
    )
    surface = collar_level(blocks, None, prepared.terrain, QUIET)
    ground = Ground(blocks, np.ones(len(blocks)), surface, outside_is_waste=False)
    rig = Rig(*rig_angles(sheets[0].axes[2])) if sheets else Rig()
    spacings = FACTORS * resources.by_production.now
    grids = [DrillGrid((spacing, spacing), rig=rig) for spacing in spacings]
    with workers_at() as workers:
        outcomes, _ = spacing_uncertainty(
            mine, ground, grids, simulator, DEPOSITS, 1, workers, QUIET
        )
    if abs(bias := ore_bias(outcomes)) > Criterion().tolerance:
        raise api.InputError(f"the simulated ore is off by {bias:+.0f}% at the closest grid")
    return spacings, [
        np.array([np.fmax.reduce(each.half_widths(period, Criterion())) for each in outcomes])
        for period in (QUARTER, YEAR)
    ]


def _flags_and_grades(found: Any, ore: dict) -> tuple:
    """With rock codes, the field is a grade if there is one, and the codes are in another."""
    table, rule = found.table, OreRule(ore.get("cutoff"), tuple(ore.get("ore_codes", ())))
    name = rock = table.named(ore["field"])
    if rule.codes:
        rock = next(each for each in table.names if rule.codes[0] in set(table.codes(each)))
    flags = rule.indicator(table, rock, QUIET)
    grades = table.grades(name) if table.is_numeric(name) else np.full(len(table), np.nan)
    rows = np.isfinite(flags) & ((flags == 0) | np.isfinite(grades) | np.isnan(grades).all())
    both = replace(found.at_rows(flags, rows, QUIET), values=np.column_stack([flags, grades])[rows])
    merged = merge_coincident(both, QUIET)
    merged = merged.take(spatial_order(merged.xyz))
    flags, grades = merged.values.T
    is_ore = 1.0 * (flags >= 0.5) if rule.codes else rule.of_grades(grades)
    return replace(merged, values=is_ore), grades


def _crossing(spacings: np.ndarray, errors: np.ndarray) -> float:
    """Where the error first passes the tolerance, by a power law between the two grids."""
    tolerance = Criterion().tolerance
    if np.isnan(errors).any():
        return np.nan
    if not len(failing := np.flatnonzero(errors > tolerance)):
        return np.inf
    if not failing[0]:
        return 0.0
    pair = slice(failing[0] - 1, failing[0] + 1)
    return float(np.exp(np.interp(np.log(tolerance), np.log(errors[pair]), np.log(spacings[pair]))))


if __name__ == "__main__":
    warnings.simplefilter("ignore", api.OreRiskWarning)
    sys.stdout.reconfigure(line_buffering=True)
    print("kind         now   measured: study, simulated   indicated: study, simulated")
    for kind in sys.argv[1:] or hidden.SEEN:
        case = hidden.drilled(kind, SEED)
        study, start = study_of_case(case), time.perf_counter()
        limits, own = simulated_limits(study, case), study.resources.by_production
        cells = (f"{ours:16.0f} {theirs:10.0f}" for ours, theirs in zip(own.limits, limits))
        print(f"{kind:10} {own.now:5.0f}", *cells, f"{time.perf_counter() - start:6.0f} s")
