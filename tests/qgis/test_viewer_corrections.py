"""Dragging toes and shoulders with the mouse, and screening again with what was saved."""

import pytest
from pdf_reader import page_texts, page_with, report
from qgis import processing
from qgis.PyQt.QtCore import QEvent, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit
from viewer_driver import LEFT, NO_BUTTON

from levee_screen import Result
from levee_screen.processing.correction_layer import loaded_corrections, open_corrections

NOTE = "<b>Walked</b> it's [% 1+1 %] {x}"


def screened(inputs, path, **more):
    given = {**inputs, "OUTPUT": str(path), "LOAD": False, "SPACING": 50, **more}
    return processing.run("leveescreen:screen", given)["OUTPUT"]


@pytest.fixture
def path(user, small_levee, tmp_path):
    """A result in the viewer, at its middle station. The land toe is at offset 14.5."""
    path = screened(small_levee, tmp_path / "result.gpkg")
    user.load(path)
    user.click(50, 0)
    return path


def drag(user, kind, offset, escape=False):
    picture = user.panel.section
    start, end = picture.handles()[kind].toPoint(), picture.pixel_at(offset).toPoint()
    QTest.mousePress(picture, LEFT, pos=start)
    for at in ((start + end) / 2, end):
        plain = Qt.KeyboardModifier.NoModifier
        event = QMouseEvent(QEvent.Type.MouseMove, QPointF(at), NO_BUTTON, LEFT, plain)
        QApplication.sendEvent(picture, event)
    if escape:
        QTest.keyClick(picture, Qt.Key.Key_Escape)
    QTest.mouseRelease(picture, LEFT, pos=end)


def save(user, note=NOTE, to=None):
    def answer():
        dialog = user.viewer.findChild(QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(to))
        dialog.accept()

    if to:
        QTimer.singleShot(0, answer)
    QTest.keyClicks(user.panel.corrections.note, note)
    QTest.mouseClick(user.panel.corrections.save, LEFT)


def saved(project):
    return [(f["kind"], f["note"]) for f in loaded_corrections(project).getFeatures()]


def test_a_dragged_toe_is_what_the_next_screening_uses(user, path, small_levee, tmp_path):
    drag(user, "land_toe", 17.0)
    trial = user.viewer.shown.trial
    assert trial.section.shape.land_toe == pytest.approx(17.0, abs=0.15)
    assert trial.row["slope_land"] == pytest.approx(14.5 / 4, abs=0.1)
    assert user.panel.tabs.currentWidget() is user.panel.corrections
    save(user, "")
    assert user.panel.message.text().startswith("Write a note first")
    save(user, to=tmp_path / "marks.gpkg")
    assert saved(user.project) == [("land_toe", NOTE)]

    user.click(0, 0)
    assert user.viewer.shown.trial is None
    user.click(50, 0)
    assert user.panel.trial_verdict.text().startswith("Once screened with the saved corrections")

    screened(small_levee, path, CORRECTIONS=loaded_corrections(user.project))
    user.viewer.refresh()
    shown = user.viewer.shown
    assert shown.trial is None
    assert (shown.stored.section.shape, shown.stored.row["fs"]) == (
        trial.section.shape,
        trial.row["fs"],
    )
    assert NOTE in user.details

    pdf = report(path, tmp_path, SHEETS=0)
    page = page_texts(pdf)[page_with(pdf, "Corrections") - 1]
    assert f"25 to 75 m Land toe 14.5 {trial.section.shape.land_toe:.1f}" in page
    assert NOTE in page
    assert "An engineer corrected or excluded 50 m" in page_texts(pdf)[0]

    QTest.mouseClick(user.panel.corrections.removers[0], LEFT)
    assert saved(user.project) == []
    assert user.viewer.shown.trial.section.shape.land_toe == pytest.approx(14.5, abs=0.1)


def test_a_click_an_escape_and_an_impossible_drag_change_nothing(user, path):
    picture = user.panel.section
    QTest.mouseClick(picture, LEFT, pos=picture.handles()["land_toe"].toPoint())
    drag(user, "land_toe", 17.0, escape=True)
    assert user.viewer.shown.trial is None
    drag(user, "land_toe", -8.0)
    assert "out of order" in user.panel.trial_verdict.text()
    assert not user.panel.corrections.save.isEnabled()
    QTest.mouseClick(user.panel.reset, LEFT)
    assert not user.panel.trial_verdict.isVisible()


def test_an_exclusion_joins_the_projects_layer_whatever_its_crs(user, path, small_levee, tmp_path):
    crs = user.crs.fromEpsgId(4326).toWkt()
    layer = open_corrections(user.project, str(tmp_path / "marks.gpkg"), crs)
    for offset in (16.0, 17.0):
        drag(user, "land_toe", offset)
        save(user, str(offset))
    user.panel.corrections.exclude.click()
    assert user.viewer.shown.trial.row["reason"] == "excluded"
    save(user, "ramp")
    assert saved(user.project) == [("land_toe", "17.0"), ("exclude", "ramp")]
    again = Result(screened(small_levee, tmp_path / "again.gpkg", CORRECTIONS=layer, SPACING=100))
    (row,) = again.rows("segments", ["start", "end"], status="excluded")[:1]
    assert row["start"] == pytest.approx(25, abs=0.01)
    assert sum(r["length"] for r in again.rows("segments", status="excluded")) == pytest.approx(
        50, abs=0.01
    )


def test_corrections_are_not_written_into_a_result(user, path):
    drag(user, "water_shoulder", -2.0)
    save(user, to=path)
    assert "a file of their own" in user.panel.message.text()
    assert "corrections" not in Result(path).layers()
    assert user.viewer.shown.trial is not None
