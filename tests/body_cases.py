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
from orerisk.core.study.spacing import SpacingSettings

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


def panel_errors(study, case, years):
    """Cuts the stated ore into compact panels of a period's tonnes. Gives each one's larger error,
    in tonnes or in metal, and the class and the risk index's class that most of it has.
    """
    found, body = study.resources, study.prepared.body
    final, tonnes = found.classes.found.final, found.classes.amounts.weights
    rows = np.flatnonzero((final.classes <= INFERRED) & (tonnes > 0))
    grades = np.nan_to_num(found.blocks.numbers("estimate"))
    points, true_tonnes, true_grades = case.filled()
    # A thin body is cut only along its plane, and any other is mined in flat slices.
    axes = body.sheets[0].axes[:2] if body.sheets else np.diag([1, 1, 3])
    model, rng = found.blocks.model, np.random.default_rng(0)
    # Parts of blocks, so that a cut may pass through one.
    rows = rows.repeat(max(1, 60_000 // len(rows)))
    share = tonnes[rows] / np.bincount(rows)[rows]
    offsets = ((rng.random((len(rows), 3)) - 0.5) * model.size) @ plan_axes(model.rotation)
    ours, theirs = (model.xyz[rows] + offsets) @ axes.T, points @ axes.T

    def panels(own, true, count):
        if count == 1:
            weights = share[own]
            stated = np.array([weights.sum(), weights @ grades[rows[own]]])
            truth = np.array([true_tonnes[true].sum(), true_tonnes[true] @ true_grades[true]])
            usual = (
                np.searchsorted(np.cumsum(np.bincount(c[rows[own]], weights)), 0.5 * stated[0])
                for c in (final.classes, final.ir_classes)
            )
            return [(np.abs(truth / stated - 1).max(), *usual)]
        axis, first = ours[own].std(axis=0).argmax(), count // 2
        own = own[np.argsort(ours[own, axis])]
        place = np.searchsorted(np.cumsum(share[own]), share[own].sum() * first / count)
        is_low = theirs[true, axis] < ours[own[place], axis]
        return panels(own[:place], true[is_low], first) + panels(
            own[place:], true[~is_low], count - first
        )

    count = max(round(share.sum() / (found.by_production.production.rate * years)), 1)
    return np.transpose(panels(np.arange(len(rows)), np.arange(len(points)), count))


def closed_loop(case):
    """The promised percentage of the class that is drilled for, the one that comes, the share of
    the new holes that meet ore, and the plan. None if no drilling is recommended.
    """
    plans = study_of_case(case, spacing=SpacingSettings()).spacings
    if (plan := plans.best) is None:
        return None
    after = study_of_case(case.with_holes(plans.planned()[1]))
    classes = after.resources.classes
    shares, holes = classes.found.final.shares(classes.amounts.weights), plan.holes
    depths = holes.lengths[:, None] * np.linspace(0, 1, 600)
    along = holes.collars[:, None] + depths[..., None] * holes.headings[:, None]
    met = case.is_ore(along.reshape(-1, 3)).reshape(depths.shape).any(axis=1).mean()
    return plan.shares[-1][: plan.aim + 1].sum(), shares[: plan.aim + 1].sum(), met, plan
