"""The OreRisk entry in the Processing toolbox."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .base import ICON
from .classification.classify_resources import ClassifyResources
from .classification.indicator_kriging import IndicatorKriging
from .planning.compare_spacings import CompareSpacings
from .planning.virtual_drill_grid import VirtualDrillGrid

ALGORITHMS = (
    IndicatorKriging,
    ClassifyResources,
    VirtualDrillGrid,
    CompareSpacings,
)


class OreRiskProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "orerisk"

    def name(self) -> str:
        return "OreRisk"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
