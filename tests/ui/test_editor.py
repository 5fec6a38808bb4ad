import numpy as np
import pytest
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from qgis_session import run, wait_until

from orerisk.core import parse_model
from orerisk.ui import demo
from orerisk.ui.editor.dialog import VariogramEditor
from orerisk.ui.editor.parameter import samples_among


def opened(text, given, is_series=False):
    editor = VariogramEditor(None, text, given, is_series)
    editor.show()
    wait_until(lambda: not editor.background.is_busy)
    return editor


def test_it_starts_from_the_fit_and_follows_boxes_and_text(project):
    given = {"SAMPLES": demo.fill_project(project)["samples"].id(), "FIELD": "FE", "CUTOFF": 30}
    editor, expected = opened("", given), run("variogram", **given, VERTICAL_TOLERANCE=10)
    assert editor.text.text() == expected["MODEL"]
    table, curve = expected.columns(), editor.study.curves[0]
    np.testing.assert_allclose(
        curve.gamma, table["gamma"][table["direction"] == str(curve.direction)]
    )

    before = editor.chart.grab().toImage()
    box = editor.table.boxes[0, "major"]
    box.selectAll()
    QTest.keyClicks(box, "432,5")
    QTest.keyClick(box, Qt.Key.Key_Return)
    assert parse_model(editor.text.text()).structures[0].ranges.major == 432.5
    assert editor.isVisible() and editor.chart.grab().toImage() != before

    sill = editor.table.model.sill
    editor.add.click()
    assert len(parse_model(editor.text.text()).structures) == 2
    assert editor.table.model.sill == pytest.approx(sill, rel=1e-12)
    editor.table.boxes[1, "remove"].click()
    assert len(parse_model(editor.text.text()).structures) == 1

    editor.text.selectAll()
    QTest.keyClicks(editor.text, "0.2 nug + 0.8 exp(90")
    assert not editor.ok.isEnabled() and "closing bracket" in editor.remark.text()
    QTest.keyClicks(editor.text, ")")
    assert editor.ok.isEnabled() and editor.table.boxes[0, "shape"].currentData() == "exp"
    editor.fit.click()
    assert editor.text.text() == expected["MODEL"]
    editor.reject()


def test_a_typed_model_is_kept_and_a_bad_field_is_named(project):
    layers = demo.fill_project(project)
    editor = opened("1 sph(50)", {"SAMPLES": layers["samples"].id(), "FIELD": "ROCK"})
    assert "holds text" in editor.remark.text() and "Traceback" not in editor.remark.text()
    editor.source.field.setCurrentText("FE")
    editor.calculate()
    wait_until(lambda: editor.study)
    assert editor.text.text() == "1 sph(50)"
    editor.calculate()
    editor.reject()
    assert not editor.background.is_busy


def test_a_belt_series(project):
    editor = opened("", {"SAMPLES": demo.fill_project(project)["belt"].id(), "FIELD": "SIO2"}, True)
    assert "per(120" in editor.text.text() and (0, "azimuth") not in editor.table.boxes
    editor.table.boxes[0, "major"].setValue(77)
    assert "(77)" in editor.text.text() and not editor.chart.grab().isNull()
    editor.reject()


def test_a_spacing_study_offers_its_drilling_before_its_blocks():
    values = {"BLOCKS": "b", "FIELD": "ROCK", "SAMPLE_FIELD": "LITO", "SAMPLES": None}
    assert samples_among(values)["SAMPLES"] == "b"
    assert samples_among({**values, "SAMPLES": "s"}) == {"SAMPLES": "s", "FIELD": "LITO"}


def spot(editor, panel, point):
    editor.chart.grab()
    x, y = editor.chart.panels[panel].transData.transform(point)
    return QPoint(round(x), round(editor.chart.height() - y))


def test_dragging_a_handle_and_clicking_the_map_shape_the_model_and_its_score(project):
    given = {"SAMPLES": demo.fill_project(project)["samples"].id(), "FIELD": "FE"}
    editor = opened("40 nug + 300 sph(200/200/60)", given)
    wait_until(lambda: editor.score.skill)
    tested = run("crossvalidate", **given, MODEL=editor.text.text(), LEAVE_OUT=1)
    assert editor.score.skill == pytest.approx(
        1 - tested["RMSE"] ** 2 / editor.study.facts.variance
    )
    assert "withheld holes" in editor.score.text()

    start, end = spot(editor, 0, (200, 340)), spot(editor, 0, (300, 250))
    QTest.mousePress(editor.chart, Qt.MouseButton.LeftButton, pos=start)
    left = Qt.MouseButton.LeftButton
    move = QMouseEvent(
        QEvent.Type.MouseMove, QPointF(end), left, left, Qt.KeyboardModifier.NoModifier
    )
    QApplication.sendEvent(editor.chart, move)
    model = parse_model(editor.text.text())
    assert model.nugget == 40 and model.sill == pytest.approx(250, abs=5)
    assert model.structures[0].ranges.radii.max() == pytest.approx(300, abs=6)
    assert editor.score.skill is None

    QTest.mouseClick(editor.chart, left, pos=spot(editor, len(editor.study.curves), (0.6, 0.6)))
    assert parse_model(editor.text.text()).structures[0].ranges.azimuth == 45
    assert editor.bar.isVisible()
    wait_until(lambda: editor.study)
    assert editor.study.curves[0].direction.azimuth == 45
    editor.reject()
