"""The demo project: a synthetic iron deposit and belt, and the settings that suit them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLineSymbol,
    QgsProject,
    QgsRasterContourRenderer,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from ..core.language import tr
from ..core.resources.blocks import BlockModel
from ..layers.writing import styles
from .new_results import use_mine_grid

FOLDER = Path(__file__).parents[1] / "demo"
_ROLE = "orerisk/demo"
_MODEL = "0.1 nug + 0.9 sph(400/200/60 azimuth=90)"


def fill_project(project: QgsProject) -> dict[str, Any]:
    """Adds the layers, and returns them by file name."""
    project.setTitle(tr("OreRisk demo (synthetic data)"))
    rocks = [
        ("HEM", "#7a1f2b", tr("Hematite (ore)"), True),
        ("ITA", "#d9822b", tr("Itabirite (ore)"), True),
        ("SCH", "#2f6f9e", tr("Schist"), True),
        ("PHY", "#b9c4b0", tr("Phyllite"), False),
        ("QTZ", "#e6dcb8", tr("Quartzite"), False),
    ]
    block = BlockModel.from_centroids([[0, 0, 0]], (25, 25, 10), 0)
    layers = {
        "belt": _table("belt", tr("Belt increments")),
        "lithology": _table("lithology", tr("Lithology")),
        "assays": _table("assays", tr("Assays")),
        "surveys": _table("surveys", tr("Surveys")),
        "topography": _topography(),
        "blocks": _table("blocks", tr("Block model"), "XC YC ZC"),
        "samples": _table("samples", tr("Samples"), "X Y Z"),
        "collars": _table("collars", tr("Collars"), "X Y Z"),
    }
    styles.categories("ROCK", rocks, styles.block_symbol(block))(layers["blocks"])
    styles.graduated("FE", [0, 15, 30, 45, 60, 70])(layers["samples"])
    styles.single()(layers["collars"])
    for role, layer in layers.items():
        layer.setCustomProperty(_ROLE, role)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setExpanded(role == "blocks")
    use_mine_grid(project, "m")
    return layers


def settings_for(name: str, project: QgsProject) -> dict[str, Any]:
    """A ready-made model's parameters for the demo's layers. Empty in any other project."""
    layers = {
        layer.customProperty(_ROLE): layer
        for layer in project.mapLayers().values()
        if layer.customProperty(_ROLE)
    }
    if not layers:
        return {}
    of = layers.get
    return {
        "holestoresources": {
            "COLLARS": of("collars"),
            "SURVEYS": of("surveys"),
            "INTERVALS": of("assays"),
            "LENGTH": 10,
            "BLOCK_SIZE": "25x25x10",
            "MAX_DISTANCE": 120,
            "TOPOGRAPHY": of("topography"),
            "FIELD": "FE",
            "CUTOFF": 30,
            "MODEL": _MODEL,
            "DENSITY": 3.6,
        },
        "blockstospacing": {
            "BLOCKS": of("blocks"),
            "FIELD": "ROCK",
            "ORE_CODES": "HEM; ITA",
            "TOPOGRAPHY": of("topography"),
            "MODEL": _MODEL,
            "COST_PER_METRE": 150,
            "CURRENCY": "USD",
            "DENSITY_FIELD": "DENSITY",
        },
        "belttointerval": {
            "INPUT": of("belt"),
            "FIELD": "SIO2",
            "LOT_MINUTES": 480,
            "TARGET_PERCENT": 4,
            "INCREMENT_MASS": 12,
            "INTERVALS": "15; 30; 45; 60",
            "UPPER_LIMIT": 4.8,
        },
    }[name]


def _table(file: str, title: str, coordinates: str = "") -> QgsVectorLayer:
    fields = [f"{axis}Field={name}" for axis, name in zip("xyz", coordinates.split())]
    url = QUrl.fromLocalFile(str(FOLDER / f"{file}.csv"))
    url.setQuery("&".join(["type=csv", "watchFile=no", *(fields or ["geomType=none"])]))
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(bytes(url.toEncoded()).decode(), title, "delimitedtext", options)
    layer.setCrs(QgsCoordinateReferenceSystem())
    return layer


def _topography() -> QgsRasterLayer:
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(str(FOLDER / "topography.tif"), tr("Topography"), "gdal", options)
    contours = QgsRasterContourRenderer(layer.dataProvider())
    contours.setInputBand(1)
    contours.setContourInterval(10)
    contours.setDownscale(12)
    contours.setContourSymbol(QgsLineSymbol.createSimple({"color": "#c4b8a5", "width": "0.2"}))
    layer.setRenderer(contours)
    return layer
