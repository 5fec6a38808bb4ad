"""Both studies and their single steps, for scripts and notebooks. It needs no QGIS."""

from ..core.errors import InputError
from .belt import BeltStudy, belt_study
from .belt_sampler import SamplerCheck, check_sampler
from .belt_steps import (
    BeltSeries,
    BeltVariogram,
    ErrorByInterval,
    belt_variogram,
    read_belt_series,
    sampling_error,
)
from .running import OreRiskWarning
from .showing import ResultTable

__all__ = [
    "BeltSeries",
    "BeltStudy",
    "BeltVariogram",
    "ErrorByInterval",
    "InputError",
    "OreRiskWarning",
    "ResultTable",
    "SamplerCheck",
    "belt_study",
    "belt_variogram",
    "check_sampler",
    "read_belt_series",
    "sampling_error",
]
