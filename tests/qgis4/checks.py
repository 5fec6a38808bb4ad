"""Run by scripts/check-qgis4.sh, with `stand_in` for QGIS. Qt is real, and QGIS only has names."""

import ast
import base64
import inspect
import re
import sys
from functools import reduce
from importlib import import_module
from types import SimpleNamespace

import numpy as np
import pytest
import stand_in
from deposits import ROOT, lattice
from qgis.PyQt.QtCore import QBuffer, QDate, QDateTime, QEvent, QPointF, Qt, QTime, QVariant
from qgis.PyQt.QtGui import QColor, QImage, QMouseEvent, QPainter, QVector3D
from qgis.PyQt.QtWidgets import QApplication, QDialog, QLabel, QWidget
from qgis.PyQt.QtXml import QDomDocument

from orerisk.core import BlockModel, parse_model
from orerisk.core.language import tr
from orerisk.i18n import install_language, remove_language
from orerisk.layers import compat
from orerisk.layers.study.findings import Finding
from orerisk.ui.chart import Chart
from orerisk.ui.editor.dialog import VariogramEditor
from orerisk.ui.study.dock import StudyPanel
from orerisk.ui.study.finding_view import FindingView, PictureLabel
from orerisk.ui.viewer.bench import BenchItem
from orerisk.ui.viewer.widgets import ViewerWidgets

APPLICATION = QApplication([])
FOLDERS = ("algorithms", "i18n", "layers", "ui")
SOURCES = [ROOT / "plugin.py", *(path for f in FOLDERS for path in (ROOT / f).rglob("*.py"))]
TREES = {path: ast.parse(path.read_text("utf-8")) for path in SOURCES}
# Matplotlib's, Processing's, and one that only QGIS before 3.30 is asked for.
NOT_IN_THE_STUBS = {"dataLim", "transData", "createAlgorithmDialog", "setMaterial"}


@pytest.fixture(autouse=True)
def no_error_in_a_slot(monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: errors.append(error))
    yield
    assert not errors


def test_every_module_imports_and_every_qgis_and_qt_name_resolves():
    found, missing = set(), []
    for path, tree in TREES.items():
        import_module(".".join(["orerisk", *path.relative_to(ROOT).with_suffix("").parts]))
        imported = {
            alias.asname or alias.name: getattr(import_module(node.module), alias.name)
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
            for alias in node.names
        }
        found |= set(imported)
        for node in (each for each in ast.walk(tree) if isinstance(each, ast.Attribute)):
            first, *rest = (dotted := ast.unparse(node)).split(".")
            if first in imported and re.fullmatch(r"[\w.]+", dotted):
                found.add(dotted)
                try:
                    reduce(getattr, rest, imported[first])
                except AttributeError:
                    missing.append(f"{path}:{node.lineno} {dotted}")
    assert not missing and len(found) > 250


def test_every_method_that_we_call_belongs_to_some_class():
    modules = [*stand_in.QT.values(), *(sys.modules[f"qgis.{n}"] for n in ("core", "gui", "_3d"))]
    classes = [each for m in modules for each in vars(m).values() if inspect.isclass(each)]
    classes += [each for c in classes for each in vars(c).values() if inspect.isclass(each)]
    nodes = [node for tree in TREES.values() for node in ast.walk(tree)]
    ours = {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    used = {
        n.attr for n in nodes if isinstance(n, ast.Attribute) and re.match("[a-z]+[A-Z]", n.attr)
    }
    assert len(used) > 400
    assert used - {name for c in classes for name in dir(c)} - ours <= NOT_IN_THE_STUBS


def test_what_differs_between_versions():
    moment = QDateTime(QDate(2024, 3, 4), QTime(5, 6, 7))
    assert [compat.plain(v) for v in (QVariant(), moment)] == [None, "2024-03-04 05:06:07.000"]
    assert all(compat.make_field("a", kind) for kind in ("float", "int", "text"))
    kinds = stand_in.QT["QtCore"].QMetaType.Type
    fields = [SimpleNamespace(type=lambda k=k: k) for k in (kinds.LongLong, kinds.Double)]
    assert list(map(compat.is_whole_number, fields)) == [True, False]
    library = compat.library_3d()
    assert compat.phong_material(library) and compat.absolute_heights(library) is not None
    assert compat.box_transform((40, 20, 5), 0).map(QVector3D(0, 0, 1)) == QVector3D(0, 0, 5)
    document = QDomDocument()
    document.setContent("<é/>".encode())
    assert document.documentElement().tagName() == "é"


def test_the_translator():
    translator = install_language("pt_BR")
    translated = tr("Ore")
    remove_language(translator)
    assert (translated, tr("Ore")) == ("Minério", "Ore")


def click(widget, kind, x, y):
    left, keys = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(
        widget, QMouseEvent(kind, QPointF(x, y), QPointF(x, y), left, left, keys)
    )


def test_a_chart_is_painted_and_follows_the_mouse():
    chart, pressed = Chart(200), []
    chart.resize(400, 200)
    chart.say("A hint")
    chart.grab()
    chart.draw(lambda figure: figure.add_subplot(facecolor="red").set_position((0, 0, 1, 1)))
    assert chart.grab().toImage().pixelColor(200, 100) == QColor("red")
    chart.pressed.connect(lambda *place: pressed.extend(place))
    click(chart, QEvent.Type.MouseButtonPress, 100, 50)
    assert pressed == pytest.approx([0, 0.25, 0.75])


def test_the_variogram_editor():
    editor = VariogramEditor(None, "0.1 nug + 0.9 sph(400/200/60)", {})
    editor.show()
    box = editor.table.boxes[0, "major"]
    box.lineEdit().setText("450,5")
    box.interpretText()
    editor.add.click()
    editor.grab()
    assert [s.ranges.major for s in parse_model(editor.text.text()).structures] == [450.5, 901]
    editor.ok.click()
    assert editor.result() == QDialog.DialogCode.Accepted


def test_the_study_panel_and_a_finding():
    panel, accepted = StudyPanel(None), []
    panel.forms.show_study([], {}, {"CUTOFF": 0.5})
    assert panel.forms.parameters()["CUTOFF"] == 0.5 and not panel.grab().isNull()
    image, file = QImage(90, 30, QImage.Format.Format_RGB32), QBuffer()
    image.save(file, "png")
    picture = base64.b64encode(bytes(file.data())).decode()
    finding = Finding("ore", ["An answer"], ["A warning"], picture, [["Mend it", "LENGTH", 2]])
    view = FindingView(finding, lambda *change: accepted.append(change))
    view.show()
    view.remedies[0].click()
    click(view.findChild(PictureLabel), QEvent.Type.MouseButtonRelease, 1, 1)
    assert accepted == [("LENGTH", 2)]
    assert view.findChild(QDialog).findChild(QLabel).pixmap().width() > 90


def test_the_viewers_widgets_and_its_bench(monkeypatch):
    widgets = ViewerWidgets(None)
    widgets.lay_out()
    assert not widgets.grab().isNull()
    canvas, model = QWidget(), BlockModel.from_centroids(lattice((2, 2, 2), (40, 40, 10)))
    canvas.mapSettings = stand_in.MagicMock()
    monkeypatch.setattr("orerisk.ui.viewer.bench.QgsPointXY", QPointF)
    unchanged = SimpleNamespace(transform=lambda point: point)
    monkeypatch.setattr("orerisk.ui.viewer.bench.QgsCoordinateTransform", lambda *_: unchanged)
    bench = BenchItem(canvas, SimpleNamespace(model=model, crs=None))
    bench.toCanvasCoordinates, bench.update = lambda point: point, lambda: None
    colouring = SimpleNamespace(codes=np.zeros(8, int), palette=["red"])
    bench.show_bench(model.xyz[0, 2], colouring, None)
    bench.show_section(np.array([[0.0, 70], [80, 70]]))
    bench.marks = [(QPointF(60, 60), "DH1")]
    image = QImage(100, 100, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        bench.paint(painter)
    assert image.pixelColor(20, 20) == QColor("red")
