"""A study's place in the project: its study file, and the layers of its GeoPackage."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ...core.language import tr
from ...layers.compat import defined
from ...layers.formats.geopackage import table_kinds
from ...layers.opening import open_layer
from ...layers.study.package import layer_titles
from ...layers.writing.staging import may_write_in

_SCOPE, _KEY = "OreRisk", "study"


def remember(study_file: Path | None) -> None:
    """By a path relative to the project, so it is called again whenever that is saved."""
    project = QgsProject.instance()
    if study_file:
        project.writeEntry(_SCOPE, _KEY, project.writePath(str(study_file)))


def remembered() -> Path | None:
    project = QgsProject.instance()
    text = project.readEntry(_SCOPE, _KEY)[0]
    return Path(project.readPath(text)) if text else None


def free_place(data: Path) -> Path:
    """Beside the data if that can be written to, and never over an earlier study."""
    beside = data if data.is_dir() else data.parent
    home = QgsProject.instance().absolutePath() or Path.home()
    folder = (beside if may_write_in(beside) else Path(home)) / "OreRisk"
    names = (f"{data.stem} {number}" if number > 1 else data.stem for number in count(1))
    return next(path for name in names if not (path := folder / f"{name}.gpkg").exists())


def own_layers(package: Path) -> list[str]:
    """The id of each of the project's layers that shows a table of the package."""
    layers = QgsProject.instance().mapLayers().items()
    return [key for key, own in layers if Path(own.source().partition("|layername=")[0]) == package]


def add_layers(package: Path) -> None:
    """Those that are there already keep their names and styles. Any whose table is gone go."""
    project, tables = QgsProject.instance(), table_kinds(package)
    shown = {
        project.mapLayer(key).source().partition("|layername=")[2].partition("|")[0]: key
        for key in own_layers(package)
    }
    project.removeMapLayers([key for table, key in shown.items() if table and table not in tables])
    tables = {table: kind for table, kind in tables.items() if table not in shown}
    if not tables.keys() & layer_titles().keys():
        return
    root, name = project.layerTreeRoot(), f"{tr('Study')}: {package.stem}"
    group = root.findGroup(name) or root.insertGroup(0, name)
    titles = {table: title for table, title in layer_titles().items() if table in tables}
    layers = [open_layer(f"{package}|layername={table}", title) for table, title in titles.items()]
    for layer in layers:
        if not defined(layer.crs()).isValid():
            layer.setCrs(QgsCoordinateReferenceSystem())
    project.addMapLayers(layers, False)
    for table, layer in zip(titles, layers):
        node = group.insertLayer(0, layer)
        node.setExpanded(table == "blocks")
        # They would bury the blocks.
        node.setItemVisibilityChecked(table not in ("composites", "planned"))
