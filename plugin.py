"""What QGIS loads."""

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import OreRiskProvider


class OreRiskPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: OreRiskProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = OreRiskProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
