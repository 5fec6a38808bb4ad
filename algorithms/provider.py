"""The OreRisk entry in the Processing toolbox."""

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .base import ICON
from .belt.belt_study import BeltStudy
from .belt.calibrate_heterogeneity import CalibrateHeterogeneity
from .belt.chronovariogram import ChronoVariogram
from .belt.duplicate_precision import DuplicatePrecision
from .belt.extension_variance import ExtensionVariance
from .belt.fundamental_error import FundamentalError
from .belt.sampling_error import SamplingError
from .belt.stockpile_blending import StockpileBlending
from .drillholes.composite_drill_holes import CompositeDrillHoles
from .drillholes.sample_statistics import SampleStatistics
from .geometry.apply_solids import ApplySolids
from .geometry.make_surface import MakeSurface
from .geometry.model_orebody import ModelOrebody
from .kriging.cokrige import Cokrige
from .kriging.cross_validate import CrossValidate
from .kriging.indicator_kriging import IndicatorKriging
from .kriging.krige_domains import KrigeDomains
from .kriging.krige_grades import KrigeGrades
from .planning.compare_spacings import CompareSpacings
from .planning.plan_infill import PlanInfill
from .planning.spacing_uncertainty import SpacingUncertainty
from .planning.virtual_drill_grid import VirtualDrillGrid
from .ready_models import MODELS
from .resources.back_test_classes import BackTestClasses
from .resources.classify_resources import ClassifyResources
from .resources.create_block_model import CreateBlockModel
from .resources.export_blocks import ExportBlocks
from .resources.optimal_characteristic import OptimalCharacteristic
from .resources.resource_statement import ResourceStatement
from .study.resource_study import ResourceStudy
from .tables.import_table import ImportTable
from .variography.variogram import Variogram

ALGORITHMS = (
    ResourceStudy,
    ImportTable,
    CompositeDrillHoles,
    CreateBlockModel,
    ApplySolids,
    ModelOrebody,
    MakeSurface,
    ExportBlocks,
    SampleStatistics,
    Variogram,
    CrossValidate,
    KrigeDomains,
    KrigeGrades,
    Cokrige,
    IndicatorKriging,
    ClassifyResources,
    BackTestClasses,
    ResourceStatement,
    OptimalCharacteristic,
    VirtualDrillGrid,
    CompareSpacings,
    PlanInfill,
    SpacingUncertainty,
    BeltStudy,
    ChronoVariogram,
    SamplingError,
    ExtensionVariance,
    DuplicatePrecision,
    FundamentalError,
    CalibrateHeterogeneity,
    StockpileBlending,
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
        if QgsApplication.processingRegistry().providerById(self.id()):
            for model in MODELS:
                self.addAlgorithm(model())

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        # A model finds its steps through the registry, so it can be built only now.
        self.refreshAlgorithms()
