"""The mathematics, on NumPy and SciPy alone. These names are kept stable; see docs/python.md."""

from .belt.extension import extension_variance, gammabar
from .drillholes.samples import Samples
from .errors import InputError
from .kriging.engine import Secondary, krige
from .kriging.search import Neighbourhood
from .planning.grid import DrillGrid, drill_grid
from .planning.ground import Ground
from .planning.spacing_study import compare_spacings
from .planning.virtual_holes import Rig
from .resources.blocks import BlockModel
from .resources.method import RiskMethod
from .resources.risk import ClassLimits, classify, krige_indicator
from .resources.rules import ClassRules
from .variography.fitting import fit_model
from .variography.gstools_models import from_gstools, to_gstools
from .variography.model import VariogramModel
from .variography.model_text import parse_ellipsoid, parse_model

__all__ = [
    "BlockModel",
    "ClassLimits",
    "ClassRules",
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
