"""Following the fold: its surface, whether it helps, and the model that goes with it."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.drillholes.intercepts import intercepts_of
from ...core.drillholes.samples import Samples, merge_coincident
from ...core.errors import InputError
from ...core.geometry.fold import Fold, fold_of_mesh, fold_of_surface
from ...core.geometry.meshes import Mesh
from ...core.kriging.unfolded import flat_samples
from ...core.language import tr
from ...core.variography.fitting import fit_model
from ...core.variography.fold_surface import FEWEST_INTERCEPTS
from ...core.variography.fold_trial import FoldTrial, looks_folded, try_fold
from ...core.variography.folding import Folding, as_flags
from ...core.variography.model import VariogramModel
from ...layers.reading.mine_files import read_drawing
from ...layers.reading.surfaces import read_surface
from ...reports.variography.fold import add_fold, trial_statement
from .. import parameters as p
from ..job import Job
from . import kriging

# Of the holes that meet ore. Internal waste parts a few intercepts in any band.
_MOST_REPEATED = 0.08
# On average, for a fold to be suggested.
_FEWEST_SAMPLES_IN_A_HOLE = 3


@dataclass(frozen=True, eq=False)
class Continuity:
    """The variogram model and, if a fold is followed, how, and its surface for these samples."""

    model: VariogramModel
    folding: Folding | None = None
    fold: Fold | None = None

    def flat(self, samples: Samples) -> Samples:
        return flat_samples(samples, self.fold)


def fold_parameters(is_trial: bool = False) -> list[p.Parameter]:
    """`is_trial` is for tools that withhold holes, or drill virtual ones."""
    follow = p.explained(
        p.added(p.flag("FOLLOW_FOLD", tr("Follow the fold"))),
        tr(
            "Ranges then run along the band and across it. Its surface is drawn through the "
            "intercepts, and is used only if it predicts withheld holes well."
        ),
    )
    known = p.explained(
        p.added(p.flag("FOLD_KNOWN", tr("The fold is known without these holes"))),
        tr(
            "Otherwise its surface comes only from the holes at hand, and none that is given is "
            "used."
        ),
    )
    surfaces = p.advanced(
        p.raster("FOLD_SURFACE", tr("Surface of the fold")),
        p.wireframe("FOLD_MESH", tr("…or its wireframe, for a steep body"), optional=True),
    )
    return [follow, *surfaces, *p.advanced(known)] if is_trial else [follow, *surfaces]


def follows_fold(job: Job) -> bool:
    return job.flag("FOLLOW_FOLD") or job.has("FOLD_SURFACE") or job.has("FOLD_MESH")


def read_continuity(
    job: Job,
    samples: Samples,
    crs: Any,
    around: Floats | None = None,
    fitted_to: Samples | None = None,
) -> Continuity:
    """The fold is that of the `samples`, and must also serve the points `around`. An empty MODEL is
    fitted to them too, unless others are given.
    """
    fitted_to = fitted_to or samples
    if not follows_fold(job):
        model = kriging.read_or_fit_model(job, fitted_to)
        if not job.text("MODEL") and fitted_to is samples:
            suggest_fold(job, samples, model)
        return Continuity(model)
    folding, fold = read_fold(job, samples, crs, around)
    return Continuity(kriging.read_or_fit_model(job, flat_samples(fitted_to, fold)), folding, fold)


def read_fold(
    job: Job, samples: Samples, crs: Any, around: Floats | None = None
) -> tuple[Folding | None, Fold | None]:
    """Both are None if no fold is to be followed."""
    if not follows_fold(job):
        return None, None
    if not samples.is_3d:
        raise InputError(
            tr("A fold can be followed only in 3D. Untick FOLLOW_FOLD, or give elevations.")
        )
    samples = merge_coincident(samples, job.monitor.quiet())
    watch = job.monitor.part(0.25, 0.25)
    points = samples.xyz if around is None else np.vstack([samples.xyz, around])
    if fold := _given_fold(job, crs, points):
        _check_covers(job, fold, samples)
        job.append(lambda page: add_fold(page, fold, samples, None))
        return Folding.given(fold), fold
    if (folding := Folding.of_holes(samples, watch)) is None:
        job.settle("FOLLOW_FOLD", tr("no"))
        job.monitor.warn(
            tr(
                "The fold was not followed, since its surface needs at least {count} holes that "
                "meet the ore. Give FOLD_SURFACE or FOLD_MESH.",
                count=FEWEST_INTERCEPTS,
            )
        )
        return None, None
    drawn = folding.surface(samples, watch)
    trial = _trial(job, samples, folding, drawn)
    if not _is_accepted(job, samples, trial):
        return None, None
    job.append(lambda page: add_fold(page, drawn, samples, trial))
    if job.flag("FOLD_KNOWN"):
        folding = Folding.given(drawn)
    return folding, drawn


def suggest_fold(job: Job, samples: Samples, plain: VariogramModel) -> None:
    """After a plain fit, says so if following the fold would do clearly better."""
    if not samples.is_3d or not plain.structures:
        return
    if len(samples) < _FEWEST_SAMPLES_IN_A_HOLE * samples.layout.holes:
        return
    samples = merge_coincident(samples, job.monitor.quiet())
    watch = job.monitor.part(0.4, 0.4)
    with suppress(InputError):
        if (folding := Folding.of_holes(samples, watch)) and looks_folded(folding, samples):
            trial = _trial(job, samples, folding, folding.surface(samples, watch), plain)
            if trial.is_better:
                job.monitor.warn(f"{trial_statement(trial)} {tr('Tick FOLLOW_FOLD.')}")


def _trial(
    job: Job, samples: Samples, folding: Folding, fold: Fold, plain: VariogramModel | None = None
) -> FoldTrial:
    watch = job.monitor.part(0.25, 0.25).quiet()
    if job.text("MODEL"):
        plain = unfolded = kriging.read_model(job, is_3d=True)
    else:
        plain = plain or fit_model(samples, monitor=watch)
        unfolded = fit_model(flat_samples(samples, fold), monitor=watch)
    return try_fold(samples, folding, (plain, unfolded), watch)


def _is_accepted(job: Job, samples: Samples, trial: FoldTrial) -> bool:
    intercepts = intercepts_of(as_flags(samples))
    repeats = ""
    if intercepts.is_repeated.mean() > _MOST_REPEATED:
        repeats = tr(
            "{count} of {total} holes meet the ore more than once, as in several separate bands or "
            "an overturned fold. Give each band or limb a domain and a surface of its own.",
            count=int(intercepts.is_repeated.sum()),
            total=len(intercepts),
        )
    is_accepted = trial.is_better or (trial.is_sound and not repeats)
    if is_accepted:
        job.monitor.note(trial_statement(trial))
        if repeats:
            job.monitor.warn(repeats)
    else:
        job.settle("FOLLOW_FOLD", tr("no"))
        declined = tr("The fold was not followed, since that does not predict clearly better.")
        job.monitor.warn(" ".join(filter(None, [declined, trial_statement(trial), repeats])))
    return is_accepted


def _given_fold(job: Job, crs: Any, points: Floats) -> Fold | None:
    if job.has("FOLD_SURFACE") and job.has("FOLD_MESH"):
        raise InputError(tr("Give either FOLD_SURFACE or FOLD_MESH, not both."))
    if not (job.has("FOLD_SURFACE") or job.has("FOLD_MESH")):
        return None
    if job.has("FOLD_KNOWN") and not job.flag("FOLD_KNOWN"):
        job.monitor.warn(
            tr(
                "The fold's surface that was given was not used, since it may hold what these "
                "holes are meant to find. If it is known without them, tick FOLD_KNOWN."
            )
        )
        return None
    if job.has("FOLD_SURFACE"):
        layer = job.get("FOLD_SURFACE", "RasterLayer")
        surface = read_surface(layer, points[:, :2], job.transform(crs, layer.crs()))
        return fold_of_surface(surface, points)
    (path,) = job.paths("FOLD_MESH")
    watch = job.monitor.part(0.25, 0.25)
    if not (meshes := read_drawing(path, watch).meshes):
        raise InputError(
            tr("{name} has no triangles. Use Make surface on it first.", name=path.name)
        )
    return fold_of_mesh(Mesh.joined("", meshes), points, watch)


def _check_covers(job: Job, fold: Fold, samples: Samples) -> None:
    if beyond := int((fold.doubt(samples.xyz) > fold.cells.size).sum()):
        job.monitor.warn(
            tr(
                "Samples beyond the edge of the fold's surface: {count} of {total}. There it was "
                "carried on unbent, and counts as doubtful.",
                count=beyond,
                total=len(samples),
            )
        )
