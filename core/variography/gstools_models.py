"""Variogram models to and from GSTools, whose `len_scale` is not the practical range."""

from __future__ import annotations

import warnings
from importlib import import_module
from typing import Any

import numpy as np
from scipy.spatial.transform import Rotation

from ..arrays import Floats
from ..errors import InputError
from ..geometry.ellipsoid import Ellipsoid
from ..language import tr
from .model import Structure, VariogramModel

# GSTools' class, and the practical range in units of its len_scale / rescale.
_SHAPES = {"sph": ("Spherical", 1.0), "exp": ("Exponential", 3.0), "gau": ("Gaussian", 3**0.5)}


def gstools_advice() -> str:
    return tr(
        "This needs the GSTools package, which does not ship with QGIS. Install it with "
        "“python -m pip install gstools” (on Windows, in the OSGeo4W Shell), then restart "
        "QGIS."
    )


def import_gstools() -> Any:
    try:
        return import_module("gstools")
    except ImportError:
        raise InputError(gstools_advice()) from None


def unit_spectrum(shape: str, wave_numbers: Floats) -> Floats:
    """The radial spectral density in 3D, for a practical range of 1."""
    name, practical = _SHAPES[shape]
    # In 3D this is the spherical model, and its spectrum is a formula and not a quadrature.
    kind = getattr(import_gstools(), "HyperSpherical" if shape == "sph" else name)
    return kind(dim=3, len_scale=1 / practical, rescale=1).spectral_rad_pdf(wave_numbers)


def to_gstools(model: VariogramModel, dim: int = 3) -> list[Any]:
    """One GSTools model for each structure, to be summed. The first carries the nugget."""
    gstools = import_gstools()
    converted = []
    for structure in model.structures:
        ranges = structure.ranges
        if structure.shape not in _SHAPES or (dim == 2 and (ranges.dip or ranges.rake)):
            raise InputError(
                tr("GSTools has no equivalent of {what} in {dim}D.", what=structure, dim=dim)
            )
        name, practical = _SHAPES[structure.shape]
        with warnings.catch_warnings():
            # With a vertical axis the angles are not unique, and any that SciPy picks will do.
            warnings.simplefilter("ignore", UserWarning)
            angles = Rotation.from_matrix(ranges.axes.T).as_euler("zyx")
        angles = angles[: 2 * dim - 3]  # one in 2D, and three in 3D
        peer = getattr(gstools, name)(dim=dim, var=structure.contribution, angles=angles)
        peer.len_scale = list(ranges.radii[:dim] * peer.rescale / practical)
        converted.append(peer)
    converted = converted or [gstools.Spherical(dim=dim, var=1e-300)]
    converted[0].nugget = model.nugget
    return converted


def from_gstools(*models: Any) -> VariogramModel:
    """The sum of GSTools models, or of the parts of a `SumModel`."""
    shapes = {name: (shape, practical) for shape, (name, practical) in _SHAPES.items()}
    structures = []
    for whole in models:
        axes = np.eye(3)
        axes[: whole.dim, : whole.dim] = whole.main_axes()
        for part in getattr(whole, "models", [whole]):
            if part.name not in shapes:
                raise InputError(tr("OreRisk has no shape like GSTools' {name}.", name=part.name))
            shape, practical = shapes[part.name]
            ratios = np.append(1, whole.anis)[[0, min(1, whole.dim - 1), whole.dim - 1]]
            ranges = Ellipsoid.from_axes(ratios * part.len_scale * practical / part.rescale, axes)
            structures.append(Structure(float(part.var), shape, ranges))
    kept = tuple(structure for structure in structures if structure.contribution > 1e-300)
    return VariogramModel(float(sum(model.nugget for model in models)), kept)
