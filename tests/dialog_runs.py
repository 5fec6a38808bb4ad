"""Runs an algorithm as its dialog does: to files, which QGIS's own code then loads and dresses."""

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
)
from qgis_session import Log, columns_of

from orerisk.core.monitor import UNWATCHED
from orerisk.layers.metadata import read_record, stored_metadata
from orerisk.layers.reading.headers import coordinate_columns

FORMATS = ("gpkg", "shp", "csv", "xlsx")


def run_and_load(name, parameters, folder=None, suffix="", only=()):
    """Each layer output as it arrives in the project, and the log. With no suffix, they are
    temporary layers.
    """
    from processing.gui.Postprocessing import handleAlgorithmResults

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"orerisk:{name}")
    project, context, log = QgsProject.instance(), QgsProcessingContext(), Log()
    context.setProject(project)
    given = {k: str(v) if hasattr(v, "suffix") else v for k, v in parameters.items()}
    sinks = [d.name() for d in algorithm.destinationParameterDefinitions() if d.type() == "sink"]
    for number, key in enumerate(only or sinks):
        path = str(folder / f"{name}{number}.{suffix}") if suffix else "TEMPORARY_OUTPUT"
        given[key] = QgsProcessingOutputLayerDefinition(path, project)
        given[key].createOptions = {"fileEncoding": "System"}
    results, is_done = algorithm.run(given, context, log, {}, False)
    assert is_done, log.lines
    expected, before = set(context.layersToLoadOnCompletion()), set(project.mapLayers())
    assert handleAlgorithmResults(algorithm, context, log, parameters=given), log.lines[-1]
    added = [layer for key, layer in project.mapLayers().items() if key not in before]
    assert len(added) == len(expected) and all(layer.isValid() for layer in added)
    places = {p: layer for layer in added for p in (layer.id(), layer.source().partition("|")[0])}
    return {key: places[results[key]] for key in only or sinks if key in results}, log


def assert_same(saved, temporary):
    """The file has every column, row, coordinate and colour of the temporary layer."""
    assert read_record(stored_metadata(saved), "", UNWATCHED).steps
    assert saved.featureCount() == temporary.featureCount()
    ours, theirs = columns_of(saved), columns_of(temporary)
    # GDAL writes a sheet's header with its first row.
    is_blank = not temporary.featureCount() and ".xlsx" in saved.source()
    for name in () if is_blank else temporary.fields().names():
        place = saved.fields().lookupField(name)
        assert place >= 0, f"{name} is not among {saved.fields().names()}"
        found, wanted = ours[saved.fields().at(place).name()], theirs[name]
        if wanted.dtype == object:
            assert list(map(_text, found)) == list(map(_text, wanted)), name
        else:
            np.testing.assert_allclose(
                _numbers(found), wanted, rtol=1e-12, atol=1e-15, err_msg=name
            )
    if temporary.isSpatial() and temporary.featureCount():
        np.testing.assert_allclose(_vertices(saved), _vertices(temporary), rtol=0, atol=1e-6)
        if saved.isSpatial() and temporary.renderer().type() != "singleSymbol":
            assert _colours(saved) == _colours(temporary)


def _text(cell):
    return "" if cell is None or cell != cell else str(cell)


def _numbers(cells):
    return np.array([np.nan if cell in (None, "") else float(cell) for cell in cells])


def _vertices(layer):
    """Sorted within each shape, since a Shapefile turns rings its own way."""
    if layer.isSpatial():
        shapes = [feature.geometry() for feature in layer.getFeatures()]
    elif "WKT" in layer.fields().names():
        shapes = [QgsGeometry.fromWkt(feature["WKT"]) for feature in layer.getFeatures()]
    else:
        columns, axes = columns_of(layer), coordinate_columns(layer.fields().names())
        assert axes, f"No coordinates among {layer.fields().names()}"
        places = np.column_stack([_numbers(columns[name]) for name in axes.values()])
        return np.pad(places, ((0, 0), (0, 3 - len(axes))))
    corners = ({(p.x(), p.y(), p.z() if p.is3D() else 0) for p in s.vertices()} for s in shapes)
    return np.array([p for each in corners for p in sorted(each, key=lambda p: [*np.round(p, 5)])])


def _colours(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    symbols = [renderer.symbolForFeature(f, context) for f in layer.getFeatures()]
    colours = [symbol and symbol.color().name() for symbol in symbols]
    renderer.stopRender(context)
    return colours
