"""The mathematics, on NumPy and SciPy alone. These names are kept stable; see docs/python.md."""

from .drilling.grid import DrillGrid, drill_grid
from .drilling.ground import Ground
from .drilling.spacing_study import RiskMethod, compare_spacings
from .drilling.virtual_holes import Rig
from .errors import InputError
from .geostats.fitting import fit_model
from .geostats.gstools_models import from_gstools, to_gstools
from .geostats.kriging import Secondary, krige
from .geostats.model import VariogramModel
from .geostats.model_text import parse_ellipsoid, parse_model
from .geostats.samples import Samples
from .geostats.search import Neighbourhood
from .resources.blocks import BlockModel
from .resources.risk import ClassLimits, classify, krige_indicator
from .sampling.extension import extension_variance, gammabar

__all__ = [
    "BlockModel",
    "ClassLimits",
    "DrillGrid",
    "Ground",
    "InputError",
    "Neighbourhood",
    "Rig",
    "RiskMethod",
    "Samples",
    "Secondary",
    "VariogramModel",
    "classify",
    "compare_spacings",
    "drill_grid",
    "extension_variance",
    "fit_model",
    "from_gstools",
    "gammabar",
    "krige",
    "krige_indicator",
    "parse_ellipsoid",
    "parse_model",
    "to_gstools",
]
