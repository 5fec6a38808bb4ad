from qgis.core import QgsApplication

from orerisk.ui import demo
from orerisk.ui.first_choices import preselect


def test_dialogs_open_on_the_layers_and_fields_that_suit_them(project):
    layers = demo.fill_project(project)

    def first_choices(name):
        tool = QgsApplication.processingRegistry().createAlgorithmById(f"orerisk:{name}")
        preselect(tool.parameterDefinitions())
        return {each.name(): each.defaultValueForGui() for each in tool.parameterDefinitions()}

    holes, kriging = first_choices("holestoresources"), first_choices("indicatorkriging")
    sheets = [layers[name].id() for name in ("collars", "surveys", "assays")]
    assert [holes[name] for name in ("COLLARS", "SURVEYS", "INTERVALS", "FIELD")] == [*sheets, "FE"]
    wanted = [layers["samples"].id(), layers["blocks"].id(), "FE"]
    assert [kriging[name] for name in ("SAMPLES", "BLOCKS", "FIELD")] == wanted
    assert first_choices("chronovariogram")["INPUT"] == layers["belt"].id()
