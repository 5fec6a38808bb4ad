"""Both studies and their single steps, for scripts and notebooks. It needs no QGIS.

Start with `read_drillholes` and `resource_study`, or with `belt_study`. `DEMO` is the folder of a
synthetic deposit and belt to try them on.
"""

from ..core.errors import InputError
from .answer_steps import back_test, compare_spacings, resource_statement
from .belt import BeltStudy, belt_study
from .belt_chronovariogram import BeltVariogram, belt_variogram
from .belt_error import ErrorByInterval, sampling_error
from .belt_sampler import SamplerCheck, check_sampler
from .belt_series import BeltSeries, read_belt_series
from .block_steps import block_model, classify_blocks, krige_grades, krige_ore
from .drillholes import DEMO, Drillholes, read_drillholes
from .orebody import Orebody, model_orebody
from .resources import ResourceStudy, resource_study
from .running import OreRiskWarning
from .sample_steps import composite, cross_validate, variogram
from .showing import ResultTable
from .step_results import Blocks, Composites, StepResult, Variogram

__all__ = [
    "DEMO",
    "BeltSeries",
    "BeltStudy",
    "BeltVariogram",
    "Blocks",
    "Composites",
    "Drillholes",
    "ErrorByInterval",
    "InputError",
    "OreRiskWarning",
    "Orebody",
    "ResourceStudy",
    "ResultTable",
    "SamplerCheck",
    "StepResult",
    "Variogram",
    "back_test",
    "belt_study",
    "belt_variogram",
    "block_model",
    "check_sampler",
    "classify_blocks",
    "compare_spacings",
    "composite",
    "cross_validate",
    "krige_grades",
    "krige_ore",
    "model_orebody",
    "read_belt_series",
    "read_drillholes",
    "resource_statement",
    "resource_study",
    "sampling_error",
    "variogram",
]
