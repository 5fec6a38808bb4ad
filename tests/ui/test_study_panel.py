import base64
import threading

import pytest
from qgis.PyQt.QtCore import Qt, QThreadPool
from qgis.PyQt.QtTest import QTest
from qgis_session import columns_of, contents, wait_until
from study_cases import QUICK, write_folder

from orerisk.layers.study.findings import Finding
from orerisk.layers.study.package import layer_titles
from orerisk.reports import charts
from orerisk.reports.parts import Picture
from orerisk.ui.background import Background
from orerisk.ui.editor.dialog import VariogramEditor
from orerisk.ui.study import in_project
from orerisk.ui.study.dock import StudyPanel
from orerisk.ui.study.finding_view import FindingView, PictureLabel


@pytest.fixture
def panel(project):
    panel = StudyPanel()
    panel.show()
    yield panel
    panel.clear()


def settled(panel):
    wait_until(lambda: not panel.background.is_busy)
    return panel.remark.text()


def typed(panel, **texts):
    for name, text in texts.items():
        box = panel.forms.boxes[name]
        box.selectAll()
        QTest.keyClicks(box, text)
        QTest.keyClick(box, Qt.Key.Key_Return)


@pytest.mark.usefixtures("undrawn")
def test_from_a_folder_to_a_report_and_back_with_the_project(panel, project, tmp_path):
    panel.open(write_folder(tmp_path / "data"))
    settled(panel)
    assert [finding.step for finding in panel.findings] == ["data", "checks"]
    assert "Say what counts as ore" in panel.remark.text()
    panel.forms.field.setCurrentText("LITO")
    panel.forms.field.activated.emit(0)
    (hematite,) = panel.forms.codes.findItems("HEM", Qt.MatchFlag.MatchExactly)
    hematite.setCheckState(Qt.CheckState.Checked)
    typed(panel, DENSITY="3,5", **QUICK)
    panel.run.click()
    assert not settled(panel) and len(panel.findings) == 7
    assert (tmp_path / "data" / "OreRisk" / "data.html").exists()
    answers, layers = panel.findings[-1].answers, len(project.mapLayers())

    project.write(str(tmp_path / "mine.qgz"))
    project.clear()
    panel.clear()
    project.read(str(tmp_path / "mine.qgz"))
    panel.open(in_project.remembered())
    assert not settled(panel) and panel.findings[-1].answers == answers
    assert len(project.mapLayers()) == layers == 11
    assert project.mapLayersByName("Classified blocks")[0].featureCount() > 500
    assert panel.forms.parameters()["ORE_CODES"] == "HEM"

    (blocks,), (totals,) = map(
        project.mapLayersByName, ("Classified blocks", layer_titles()["classes"])
    )
    blocks.setName("Mine")
    blocks.setOpacity(0.4)
    tonnes = columns_of(totals)["tonnes"][:3].sum()
    typed(panel, DENSITY="7")
    assert len(panel.findings) == 2
    assert not settled(panel) and panel.findings[-1].answers != answers
    assert (blocks.name(), blocks.opacity(), len(project.mapLayers())) == ("Mine", 0.4, layers)
    assert columns_of(totals)["tonnes"][:3].sum() == pytest.approx(2 * tonnes)


def test_nothing_is_classed_on_a_doubtful_variogram_until_it_is_accepted(panel, tmp_path):
    panel.open(write_folder(tmp_path, 12))
    settled(panel)
    typed(panel, CUTOFF="35", DENSITY="3")
    panel.run.click()
    assert "doubtful" in settled(panel) and panel.findings[-1].step == "variogram"
    panel.run.click()
    assert panel.background.is_busy
    panel.cancel.click()
    assert "Cancelled" in settled(panel) and not (tmp_path / "OreRisk").exists()


def test_a_remedy_is_one_click_and_touches_no_file(panel, tmp_path):
    collars = write_folder(tmp_path) / "d.csv"
    header, *rows = collars.read_text().splitlines()
    name, east, north, level = rows.pop(12).split(",")
    collars.write_text("\n".join([header, *rows, f"{name},{north},{east},{level}"]))
    before = contents(tmp_path)
    panel.open(tmp_path)
    settled(panel)
    assert "24 holes" in panel.findings[1].answers[1]
    panel.show_step(1)
    panel.view.remedies[0].click()
    settled(panel)
    assert "25 holes" in panel.findings[1].answers[1] and contents(tmp_path) == before


def test_of_two_assay_files_the_user_chooses(panel, tmp_path):
    (tmp_path / "old.csv").write_text((write_folder(tmp_path) / "a.csv").read_text())
    panel.open(tmp_path)
    assert "Several files could be “Assays”" in settled(panel)
    box = panel.forms.roles["INTERVALS"]
    box.setCurrentText("old.csv")
    box.activated.emit(0)
    settled(panel)
    assert "Assays: old.csv" in panel.findings[0].answers


@pytest.mark.usefixtures("undrawn")
def test_a_model_from_the_editor_is_run_and_the_next_study_forgets_its_composites(panel, tmp_path):
    panel.open(write_folder(tmp_path / "first"))
    settled(panel)
    typed(panel, CUTOFF="35", DENSITY="3", OPTIONS=QUICK["OPTIONS"], MODEL=QUICK["MODEL"])
    panel.run.click()
    wait_until(panel.edit.isEnabled)
    panel.cancel.click()
    panel.edit.click()
    editor, model = panel.findChild(VariogramEditor), "0.2 nug + 0.8 sph(300/300/30)"
    editor.text.selectAll()
    QTest.keyClicks(editor.text, model)
    editor.text.editingFinished.emit()
    editor.accept()
    assert not settled(panel) and model in panel.findings[3].answers and len(panel.findings) == 7
    panel.clear()
    assert not panel._samples


def test_a_setting_that_holds_semicolons_survives_the_form(panel):
    options = "comparespacings.SPACINGS=50; 100; TARGET_MEASURED=60"
    panel.forms.show_study([], {}, {"OPTIONS": options})
    panel.forms.set_option("comparespacings.SPACINGS", 75)
    assert panel.forms.parameters()["OPTIONS"] == "comparespacings.SPACINGS=75; TARGET_MEASURED=60"


def test_a_picture_is_shown_while_work_fills_every_core(qgis):
    """Qt scales it on the pool of threads that tasks run in, and would wait there for ever."""
    pool, may_end, started = QThreadPool.globalInstance(), threading.Event(), []
    workers = [Background(lambda _: None) for _ in range(pool.maxThreadCount())]
    for worker in workers:
        worker.run("Busy", lambda _: (started.append(1), may_end.wait()), lambda _: None)
    try:
        wait_until(lambda: len(started) == len(workers))
        assert pool.activeThreadCount() < pool.maxThreadCount()
        figure, _ = charts.new_figure()
        picture = base64.b64encode(Picture.of(figure, "").png).decode()
        view = FindingView(Finding("ore", picture=picture), print)
        view.resize(400, 400)
        view.show()
        assert view.findChild(PictureLabel).pixmap().width() == 400
    finally:
        may_end.set()
    wait_until(lambda: not any(worker.is_busy for worker in workers))
    wait_until(lambda: pool.activeThreadCount() == 0)
