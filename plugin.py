"""What QGIS loads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsSettings

from .algorithms.parameters import DESKTOP
from .algorithms.provider import OreRiskProvider
from .algorithms.ready_models import MODELS
from .i18n import install_language, remove_language


class OreRiskPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: OreRiskProvider | None = None
        self.menu: Any = None
        self._widgets: Any = None
        # The desktop stores the language that it started in, however that was chosen.
        locale = QgsSettings().value("locale/userLocale") or QgsApplication.locale()
        self.translator = install_language(str(locale))

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = OreRiskProvider()
            self.provider.register()

    def initGui(self) -> None:
        # Imported here, so that qgis_process loads no widgets.
        from qgis.gui import QgsGui

        from .ui.editor.parameter import MODEL_TYPE, ModelWidgetFactory
        from .ui.first_choices import preselect
        from .ui.menu import Menu

        self._widgets = ModelWidgetFactory()
        QgsGui.processingGuiRegistry().addParameterWidgetFactory(self._widgets)
        DESKTOP.model_type, DESKTOP.preselect = MODEL_TYPE, preselect
        self.initProcessing()
        algorithms = [self.provider.algorithm(model.ID) for model in MODELS if self.provider]
        titles = {algorithm.name(): algorithm.displayName() for algorithm in algorithms}
        self.menu = Menu(self.iface, algorithms[0].icon(), titles)

    def unload(self) -> None:
        if self.menu is not None:
            from qgis.gui import QgsGui

            self.menu.remove()
            QgsGui.processingGuiRegistry().removeParameterWidgetFactory(self._widgets)
            self.menu = self._widgets = None
        DESKTOP.model_type, DESKTOP.preselect = "", None
        remove_language(self.translator)
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
