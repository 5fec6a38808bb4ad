"""The steps of a resource study in their order, and the tools that they run."""

from __future__ import annotations

from collections.abc import Callable

from ...core.monitor import Monitor
from ..drillholes.composite_drill_holes import CompositeDrillHoles
from ..drillholes.sample_statistics import SampleStatistics
from ..geometry.apply_solids import ApplySolids
from ..geometry.make_surface import MakeSurface
from ..kriging.indicator_kriging import IndicatorKriging
from ..kriging.krige_grades import KrigeGrades
from ..planning.compare_spacings import CompareSpacings
from ..resources.back_test_classes import BackTestClasses
from ..resources.classify_resources import ClassifyResources
from ..resources.create_block_model import CreateBlockModel
from ..resources.resource_statement import ResourceStatement
from .estimation import classes, drilling, variogram
from .preparation import checks, ore
from .state import Study

TOOLS = (
    CompositeDrillHoles,
    MakeSurface,
    ApplySolids,
    SampleStatistics,
    CreateBlockModel,
    IndicatorKriging,
    KrigeGrades,
    ClassifyResources,
    BackTestClasses,
    ResourceStatement,
    CompareSpacings,
)


# Each step after the data, with its usual share of the time.
STEPS: tuple[tuple[Callable[[Study, Monitor], None], float], ...] = (
    (checks, 0.06),
    (ore, 0.09),
    (variogram, 0.15),
    (classes, 0.35),
    (drilling, 0.35),
)
