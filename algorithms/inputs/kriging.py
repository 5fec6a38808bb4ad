"""The variogram model, the neighbourhood and the class limits."""

from __future__ import annotations

import re

from ...core.drillholes.samples import Samples
from ...core.errors import InputError
from ...core.kriging.covariance import Discretization
from ...core.kriging.equations import ORDINARY
from ...core.kriging.search import Neighbourhood
from ...core.language import tr
from ...core.notation import format_size, parse_size
from ...core.resources.blocks import USUAL_DISCRETIZATION
from ...core.study.kriging import KrigingSettings
from ...core.study.variograms import fit_variogram, model_evidence
from ...core.variography.model import VariogramModel
from ...core.variography.model_text import parse_ellipsoid, parse_model
from ...core.variography.study import VariogramStudy
from .. import parameters as p
from ..job import Job

# Places among the choices of METHOD, after ordinary kriging.
SIMPLE_KRIGING, _LINEAR_DRIFT, _QUADRATIC_DRIFT = 1, 2, 3


def model_parameter(required: bool = False) -> p.Parameter:
    label = tr("Variogram model") if required else tr("Variogram model (empty: fit it)")
    tip = tr(
        "Contribution, shape and practical ranges, as in 0.1 nug + 0.9 sph(300/150/40 azimuth=30 "
        "dip=-20)."
    )
    return p.explained(p.variogram_model(label, required), tip)


def series_model_parameter(required: bool = True) -> p.Parameter:
    tip = tr("With ranges in minutes, as in 0.008 nug + 0.66 sph(40) + 0.1 per(120).")
    return p.explained(p.variogram_model(tr("Variogram model"), required), tip)


def neighbourhood_parameters(blocks: bool = True) -> list[p.Parameter]:
    usual = Neighbourhood()
    search = p.explained(
        p.text("SEARCH", tr("Search ellipsoid, as in 300/150/40 azimuth=30")),
        tr("Left empty, it follows the model's longest structure, and then widens."),
    )
    widens = p.explained(
        p.added(p.flag("WIDEN_SEARCH", tr("Widen an empty search in passes"), usual.widens)),
        tr("Blocks that the first pass leaves empty are sought again, further out."),
    )
    points = p.explained(
        p.text("DISCRETIZATION", tr("Points in each block"), format_size(USUAL_DISCRETIZATION)),
        tr("Along X, Y and Z. 1x1x1 gives point kriging."),
    )
    limits = [
        p.integer("MIN_SAMPLES", tr("Fewest samples"), usual.min_samples),
        p.integer("MAX_SAMPLES", tr("Most samples (0: all in the ellipsoid)"), usual.max_samples),
        p.integer(
            "MAX_PER_HOLE", tr("Most samples from one hole (0: no limit)"), usual.max_per_hole
        ),
        p.integer("MAX_PER_OCTANT", tr("Most samples from one octant (0: no limit)"), 0),
    ]
    return p.advanced(search, widens, *limits, *([points] if blocks else []))


def domain_models_parameter() -> p.Parameter:
    label = tr("Models by domain, as in HEM: 2 nug + 8 sph(200); ITA: 9 exp(90)")
    return p.text("DOMAIN_MODELS", label)


def read_drift(job: Job) -> int:
    """The order of METHOD's drift. Simple kriging has none."""
    return {_LINEAR_DRIFT: 1, _QUADRATIC_DRIFT: 2}.get(job.choice("METHOD"), ORDINARY)


def read_model(job: Job, is_3d: bool, name: str = "MODEL") -> VariogramModel:
    model = parse_model(job.text(name))
    has_two_ranges = re.search(r"\([^/()]*/[^/()]*\)", job.text(name))
    if is_3d and has_two_ranges:
        job.monitor.warn(
            tr("The model gives two ranges for 3D data, so the minor range equals the second.")
        )
    if not model.nugget and any(s.shape == "gau" for s in model.structures):
        job.monitor.warn(
            tr(
                "A Gaussian structure with no nugget gives erratic weights and variances that "
                "are too low. Add a nugget of about 1% of the sill."
            )
        )
    return model


def typed_neighbourhood(job: Job) -> Neighbourhood:
    return Neighbourhood(
        search=parse_ellipsoid(job.text("SEARCH")) if job.text("SEARCH") else None,
        min_samples=job.integer("MIN_SAMPLES"),
        max_samples=job.integer("MAX_SAMPLES"),
        max_per_hole=job.integer("MAX_PER_HOLE"),
        max_per_octant=job.integer("MAX_PER_OCTANT"),
        widens=job.flag("WIDEN_SEARCH"),
    )


def read_neighbourhood(job: Job, model: VariogramModel) -> Neighbourhood:
    neighbourhood = typed_neighbourhood(job)
    job.settle("SEARCH", neighbourhood.first_search(model))
    return neighbourhood


def read_discretization(job: Job) -> Discretization:
    if not job.text("DISCRETIZATION"):
        return USUAL_DISCRETIZATION
    counts = parse_size(job.text("DISCRETIZATION"), "DISCRETIZATION")
    if any(count % 1 for count in counts):
        raise InputError(
            tr("DISCRETIZATION counts points, so it takes whole numbers, as in 4x4x2.")
        )
    # One count serves all three sides, and two leave one point in height.
    nx, ny, nz = map(int, counts * 3 if len(counts) == 1 else (*counts, 1)[:3])
    return nx, ny, nz


def typed_model(job: Job, is_3d: bool) -> VariogramModel | None:
    return read_model(job, is_3d) if job.text("MODEL") else None


def read_or_fit_model(job: Job, samples: Samples) -> VariogramModel:
    typed = typed_model(job, samples.is_3d)
    return typed or fit_variogram(samples, job.monitor.part(0.25, 0.4)).model


def variogram_evidence(job: Job, samples: Samples, model: VariogramModel) -> VariogramStudy:
    return model_evidence(samples, model, job.monitor.part(0.8, 0.85))


def read_kriging_settings(job: Job, is_3d: bool) -> KrigingSettings:
    follows = follows_fold(job)
    return KrigingSettings(
        model=typed_model(job, is_3d),
        neighbourhood=typed_neighbourhood(job),
        discretization=read_discretization(job),
        follows_fold=follows,
        is_fold_known=follows and job.flag("FOLD_KNOWN"),
    )


def follows_fold(job: Job) -> bool:
    return job.flag("FOLLOW_FOLD") or job.has("FOLD_SURFACE") or job.has("FOLD_MESH")
