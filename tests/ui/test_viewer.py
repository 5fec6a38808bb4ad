import re

import numpy as np
import pytest
from deposits import lattice, lens
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsMapLayerStyle,
    QgsPointXY,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis_session import point_layer, run, wait_until

from orerisk.core.drillholes.traces import Traces
from orerisk.core.resources.blocks import BlockModel
from orerisk.core.resources.legend import CLASS_COLOURS
from orerisk.core.resources.slices import on_section
from orerisk.layers.writing.styles import by_class, dot
from orerisk.ui.new_results import use_mine_grid, welcome
from orerisk.ui.viewer.dock import Viewer

CENTRES = lattice((20, 15, 10), (20, 20, 10))
ORE = {"FIELD": "FE", "CUTOFF": 1}


@pytest.fixture
def scene(project):
    blocks = point_layer(CENTRES, FE=lens(CENTRES), DENSITY=np.full(len(CENTRES), 3.0))
    holes = run("virtualdrillgrid", BLOCKS=blocks, **ORE, SPACING="80")
    kriged = run(
        "indicatorkriging",
        BLOCKS=blocks,
        SAMPLES=holes["SAMPLES"],
        FIELD="ore",
        MODEL="0.1 nug + 0.9 sph(200/200/50)",
    )
    classified = run(
        "classifyresources", INPUT=kriged["OUTPUT"], ORE_FIELD="FE", CUTOFF=1, MEASURED_MAX=0.35
    )
    layer, traces = project.addMapLayers([classified.layer(), holes.layer("TRACES")])
    canvas = QgsMapCanvas()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:31983"))
    canvas.resize(600, 500)
    canvas.show()
    canvas.setExtent(QgsRectangle(-20, -20, 420, 320))
    viewer = Viewer(canvas)
    viewer.show()
    viewer.layer.setLayer(layer)
    viewer.holes.setLayer(traces)
    wait_until(lambda: viewer.traces)
    yield viewer, canvas, layer, classified
    viewer.shut_down()


def pixel(canvas, x, y):
    point = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    return QPoint(round(point.x()), round(point.y()))


def style_of(layer):
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    return style.xmlData(), layer.subsetString()


def test_each_bench_is_painted_where_its_blocks_are(scene, project):
    viewer, canvas, layer, classified = scene
    before, table = style_of(layer), classified.columns()
    colours = dict(
        zip(["measured", "indicated", "inferred", "unclassified", "waste"], CLASS_COLOURS)
    )
    viewer.holes.setLayer(None)
    for level in (2, 5):
        viewer.level.setValue(level)
        image, rows = (
            canvas.viewport().grab().toImage(),
            np.flatnonzero(CENTRES[:, 2] == 10 * level + 5),
        )
        seen = [image.pixelColor(pixel(canvas, x + 7, y - 7)).name() for x, y, _ in CENTRES[rows]]
        assert seen == [colours[name] for name in table["res_class"][rows]]
    for index in range(viewer.colour.count()):
        viewer.colour.setCurrentIndex(index)
        assert sum(len(tiles) for _, tiles in viewer.bench.tiles) == 300
    assert style_of(layer) == before and len(project.mapLayers()) == 2


def test_a_dragged_section_cuts_one_row_and_shows_its_holes(scene):
    viewer, canvas, *_ = scene
    viewer.reach.setValue(20)
    viewer.draw.click()
    row = viewer.traces.pieces[len(viewer.traces.pieces) // 2, 0, 1]
    QTest.mousePress(canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel(canvas, -10, row))
    QTest.mouseRelease(canvas.viewport(), Qt.MouseButton.LeftButton, pos=pixel(canvas, 410, row))
    assert set(viewer.section.rows) == set(np.flatnonzero(CENTRES[:, 1] == row))
    assert len(set(viewer.section.traces.holes)) == 5
    before = viewer.chart.grab().toImage()
    viewer.colour.setCurrentIndex(1)
    assert viewer.chart.grab().toImage() != before


def test_the_sliders_give_what_the_algorithm_would(scene):
    viewer, _, layer, _ = scene
    panel = viewer.limits
    assert (panel.limits.measured, panel.limits.indicated) == (0.35, 0.6)
    panel.sliders[0].setValue(70)
    assert panel.limits.indicated == 0.7
    panel.sliders[0].setValue(25)
    summary = run("classifyresources", INPUT=layer, **panel.parameters()).columns("SUMMARY")
    assert summary["blocks"].tolist() == panel.result.totals().tolist()
    assert f"{summary['tonnes'][0]:,.0f} t".replace(",", "\u202f") in panel.totals.text()
    assert not panel.chart.grab().isNull()


def test_it_follows_a_filter_and_lets_go_of_removed_layers(scene, project):
    viewer, canvas, layer, _ = scene
    items = len(canvas.scene().items())
    layer.setSubsetString("FE > 1")
    wait_until(lambda: viewer.blocks and len(viewer.blocks.model) == (lens(CENTRES) > 1).sum())
    layer.setSubsetString("")
    project.removeMapLayer(layer)  # While it is being read.
    assert viewer.blocks is None and viewer.layer.currentLayer() is None
    assert len(canvas.scene().items()) == items - 1
    viewer.layer.setLayer(
        project.addMapLayer(point_layer([[0, 0], [7, 3.3], [19.1, 55]], a=[1, 2, 3]))
    )
    wait_until(lambda: not viewer.reading.is_busy)
    project.clear()
    assert viewer.bench is None and viewer.holes.currentLayer() is None


def test_an_oblique_section_through_a_rotated_model_finds_what_probing_does():
    turn = np.radians(25)
    xyz = CENTRES @ np.array(
        [[np.cos(turn), -np.sin(turn), 0], [np.sin(turn), np.cos(turn), 0], [0, 0, 1]]
    )
    blocks, start, end = BlockModel.from_centroids(xyz), np.array([30.0, 41]), np.array([380.0, 97])
    rows, spans = on_section(blocks, start, end)
    for share in np.random.RandomState(0).uniform(0, 1, 200):
        along = share * np.linalg.norm(end - start)
        found = rows[(spans[:, 0] < along) & (along < spans[:, 1]) & (xyz[rows, 2] == 45)]
        assert (found.tolist() or [-1]) == blocks.locate(
            np.array([[*(start + share * (end - start)), 45]])
        ).tolist()


def test_traces_are_cut_at_the_bench():
    traces = Traces.through(
        np.array([[0, 0, 100.0], [50, 0, 0], [9, 9, 300]]),
        np.array([0, 0, 1]),
        np.array(["a", "b"]),
    )
    near = traces.within(2, 40, 10)
    np.testing.assert_allclose(near.pieces, [[[25, 0, 50], [35, 0, 30]]])
    points, names = near.marks(40)
    assert points.tolist() == [[30, 0, 40]] and names.tolist() == ["a"]


def test_percentages_are_not_shown_as_classes(scene, project):
    viewer, *_ = scene
    count = len(CENTRES)
    layer = point_layer(CENTRES, p_ore=np.linspace(0, 100, count), ik_var=np.full(count, 0.1))
    viewer.layer.setLayer(project.addMapLayer(layer))
    wait_until(lambda: not viewer.reading.is_busy)
    assert viewer.limits is None and "fraction from 0 to 1" in viewer.remark.text()
    assert viewer.colour.currentText() == "p_ore" and viewer.bench.tiles


def test_the_large_section_steps_and_prints_at_a_true_scale(scene, project):
    viewer = scene[0]
    viewer.enlarge.click()
    north = viewer.blocks.model.xyz[viewer.section.rows[0], 1]
    viewer.large.step.setValue(40)
    viewer.large.next.click()
    assert viewer.blocks.model.xyz[viewer.section.rows[0], 1] == north + 40
    viewer.large.print.click()
    viewer.print.click()
    for layout in project.layoutManager().layouts():
        (label,) = [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
        scale = int(re.search(r"1:([\d\u202f]+)", label.text())[1].replace("\u202f", ""))
        page = QgsLayoutExporter(layout).renderPageToImage(0, dpi=50.8)
        # The blocks are 400 m wide. The upper part of the page is clear of the legend.
        colours = {*CLASS_COLOURS}
        rows = range(100, 220, 4)
        found = [
            x
            for x in range(page.width())
            if any(page.pixelColor(x, y).name() in colours for y in rows)
        ]
        assert (max(found) - min(found)) / 2 == pytest.approx(400_000 / scale, abs=1.5)


def test_an_old_bench_makes_way_for_a_new_result(scene, project):
    viewer, canvas, layer, _ = scene
    holes = run("virtualdrillgrid", BLOCKS=layer, **ORE, SPACING="100").layer("COLLARS")
    canvas.setExtent(QgsRectangle(9000, 9000, 9100, 9100))
    viewer.make_way_for(welcome(project.addMapLayers([holes]), canvas))
    assert not viewer.bench.isVisible() and canvas.extent().contains(holes.extent())
    again = run("classifyresources", INPUT=layer, MEASURED_MAX=0.2).layer()
    by_class(dot, True)(again)
    viewer.make_way_for(welcome(project.addMapLayers([again]), canvas))
    assert viewer.layer.currentLayer() is again and again.renderer3D().type() == "rulebased"


def test_a_mine_grid_has_a_sensible_scale(scene, project):
    canvas = scene[1]
    true_scale = canvas.scale()
    use_mine_grid(project, "ft")
    canvas.setDestinationCrs(project.crs())
    canvas.setExtent(QgsRectangle(-20, -20, 420, 320))
    assert canvas.scale() == pytest.approx(0.3048 * true_scale, rel=0.01)
