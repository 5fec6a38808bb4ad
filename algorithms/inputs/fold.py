"""Following the fold: its parameters, and a surface that the user gives."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.drillholes.samples import Samples
from ...core.errors import InputError
from ...core.geometry.fold import Fold, fold_of_mesh, fold_of_surface
from ...core.geometry.meshes import Mesh
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.study.continuity import (
    Continuity,
    FollowedFold,
    choose_fold,
    find_continuity,
)
from ...core.study.kriging import KrigingSettings
from ...core.variography.folding import Folding
from ...layers.reading.mine_files import read_drawing
from ...layers.reading.surfaces import read_surface
from ...reports.variography.fold import add_fold
from .. import parameters as p
from ..job import Job
from . import kriging
from .kriging import follows_fold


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


def read_continuity(
    job: Job, samples: Samples, crs: Any, around: Floats | None = None
) -> Continuity:
    """A surface that is given must serve the samples, and the points `around`."""
    given = read_given_fold(job, samples.xyz, crs, around) if samples.is_3d else None
    found = find_continuity(samples, _settings(job, samples), job.monitor.part(0.25, 0.4), given)
    report_fold(job, found.followed)
    return found


def read_fold(
    job: Job, samples: Samples, crs: Any, around: Floats | None = None
) -> tuple[Folding | None, Fold | None]:
    """Both are None if no fold is to be followed."""
    if not follows_fold(job):
        return None, None
    given = read_given_fold(job, samples.xyz, crs, around) if samples.is_3d else None
    followed, _ = choose_fold(samples, _settings(job, samples), job.monitor.part(0.25, 0.25), given)
    report_fold(job, followed)
    return (followed.folding, followed.surface) if followed else (None, None)


def report_fold(job: Job, followed: FollowedFold | None) -> None:
    if followed:
        job.append(lambda page: add_fold(page, followed))


def _settings(job: Job, samples: Samples) -> KrigingSettings:
    follows = follows_fold(job)
    model = kriging.typed_model(job, samples.is_3d)
    return KrigingSettings(
        model, follows_fold=follows, is_fold_known=follows and job.flag("FOLD_KNOWN")
    )


def read_given_fold(job: Job, xyz: Floats, crs: Any, around: Floats | None = None) -> Fold | None:
    if job.has("FOLD_SURFACE") and job.has("FOLD_MESH"):
        raise InputError(tr("Give either FOLD_SURFACE or FOLD_MESH, not both."))
    if not (job.has("FOLD_SURFACE") or job.has("FOLD_MESH")):
        return None
    if job.has("FOLD_KNOWN") and not job.flag("FOLD_KNOWN"):
        job.monitor.warn(
            tr(
                "The fold's surface that was given was not used, since it may hold what these "
                "holes are meant to find."
            ),
            Remedy(tr("The fold is known without these holes"), "FOLD_KNOWN", True),
        )
        return None
    points = xyz[np.isfinite(xyz).all(axis=1)]
    points = points if around is None else np.vstack([points, around])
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
