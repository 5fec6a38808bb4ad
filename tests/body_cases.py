"""Runs a study up to its statement, and sets it beside a deposit's truth."""

import numpy as np

from orerisk import api
from orerisk.api.drillholes import study_data
from orerisk.api.resource_arguments import ore_of
from orerisk.core.geometry.ellipsoid import plan_axes
from orerisk.core.geometry.solids import first_holding
from orerisk.core.monitor import UNWATCHED
from orerisk.core.resources.risk import INFERRED
from orerisk.core.study.choices import StudyChoices, settle_ore

QUIET = UNWATCHED.quiet()


def study_of(holes, ore, density, **choices):
    """On the defaults, but with no back-test and no drill grid, which change no tonne."""
    data = study_data(holes)
    ore = ore_of(ore.get("field"), ore.get("cutoff"), ore.get("ore_codes"))
    choices = StudyChoices(ore, density, **{"back_test": None, "spacing": None, **choices})
    *_, study = data.steps(settle_ore(choices, data.files.contents, data.journal), QUIET)
    return study


def holes_of(case, **files):
    return api.read_drillholes(**case.tables, **files, progress=False)


def study_of_case(case, **choices):
    return study_of(holes_of(case), case.ore, case.density, **choices)


def totals(study):
    """Tonnes, and tonnes times grade, of all three classes."""
    lines = [
        line
        for line in study.resources.statement.lines
        if not line.domain and line.tonnes and line.res_class in ("measured+indicated", "inferred")
    ]
    return sum(line.tonnes for line in lines), sum(line.tonnes * line.grade for line in lines)


def against_truth(study, case):
    """Its tonnes and metal as shares of the true ones, and the share of its volume that is ore."""
    model, rng = study.prepared.blocks.model, np.random.default_rng(0)
    stated = np.flatnonzero(study.resources.classes.found.final.classes <= INFERRED)
    offsets = ((rng.random((6000, 3)) - 0.5) * model.size) @ plan_axes(model.rotation)
    points = model.xyz[rng.choice(stated, 6000)] + offsets
    inside = points[first_holding(study.prepared.body.solids, points, QUIET) >= 0]
    tonnes, content = totals(study)
    return tonnes / case.tonnes, content / case.content, case.is_ore(inside).mean()
