"""Trials in the viewer, and the files that it saves."""

import json
import math
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
from made_logs import clay, fill, logged_section, placed
from plain_sections import TESTED, plain_section
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog, QLineEdit
from site_results import along, write_result
from viewer_driver import wait_until

from levee_screen.engine.slip.search import analyse
from levee_screen.plugin.saving import files_of
from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.slope_file import read_slope
from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess

SIZE = (4.0, 5.0, 3.0, 3.0)
LAYERS = (Stratum(2.0, "sand", 12, name="As"), Stratum(math.inf, cohesion=40.0, friction=0.0))


def show(user, folder, *sections):
    path = write_result(folder / "result.gpkg", along(sections))
    user.load(path)
    user.click(12.5, 0)
    return path


def values(checks):
    return {(check.name, check.load_case): check.value for check in checks}


def test_a_trial_is_what_screening_with_those_inputs_gives(user, tmp_path):
    path = show(user, tmp_path, plain_section(3.0, SIZE))
    content, stored = path.read_bytes(), user.viewer.shown.stored.row["fs"]
    for name, text in (("design_level", "３．７"), ("kh", "0,3"), ("fill_friction", "24")):
        user.type(name, text)
    expected = assess(plain_section(3.7, SIZE, kh=0.3, fill_friction=24.0))
    assert values(user.viewer.shown.trial.checks) == values(expected.checks)
    assert user.viewer.shown.trial.row["freeboard"] == pytest.approx(0.3)
    assert user.panel.verdict.text().startswith("Stored. Holds on assumed ground")
    assert user.panel.trial_verdict.text().startswith("Trial, not saved. Fails")
    assert user.drawn.startswith("Trial: ")
    assert f"{stored:.2f} against" in user.details
    assert f"{expected.governing.value:.2f} against" in user.details

    user.panel.reset.click()
    assert "Trial" not in user.drawn + user.details
    assert not user.panel.trial_verdict.isVisible()
    assert path.read_bytes() == content


def test_typing_is_enough_and_untouched_inputs_stay_as_they_were(user, tmp_path):
    show(user, tmp_path, plain_section(2.987654321, SIZE, fill_cohesion=4.123456789))
    QTest.keyClicks(user.panel.form.boxes["kh", None], "0.05")
    wait_until(lambda: user.viewer.shown.trial)
    trial = user.viewer.shown.trial
    given = {name: value for name, (value, _) in trial.section.settings.given.items()}
    assert given == {"fill_cohesion": 4.123456789, "kh": 0.05}
    assert trial.section.design_level == 2.987654321
    assert "assumed_soils" in trial.row["flags"]


def test_one_row_of_a_layer_table_can_be_changed(user, tmp_path):
    show(user, tmp_path, plain_section(3.0, SIZE, LAYERS))
    assert ("foundation_cohesion", None) not in user.panel.form.boxes
    friction = float(user.panel.form.boxes["foundation_friction", 0].placeholderText())
    assert friction == pytest.approx(15 + math.sqrt(15 * 12))
    user.type("foundation_cohesion", "8", 1)
    layers = (LAYERS[0], replace(LAYERS[1], cohesion=8.0))
    shown = user.viewer.shown
    assert shown.trial.section.strata == layers
    assert values(shown.trial.checks) == values(assess(plain_section(3.0, SIZE, layers)).checks)
    assert shown.trial.row["fs"] < shown.stored.row["fs"]


def test_a_trial_on_logs_moves_to_the_other_log_once_that_is_the_worse(user, tmp_path):
    firm = placed(fill(), clay(24, 45), along=-40)
    soft = placed(fill(), replace(clay(8, 8), label="Ac"), clay(24, 90), name="B-2", along=90)
    show(user, tmp_path, logged_section(firm, soft))
    assert (user.viewer.shown.stored.row["borehole"], user.viewer.shown.stored.row["verdict"]) == (
        "B-2",
        "fail",
    )
    boxes = user.panel.form.boxes
    assert ("fill_cohesion", None) not in boxes
    assert float(boxes["foundation_cohesion", 2].placeholderText()) == 8
    user.type("foundation_cohesion", "90", 2)
    trial = user.viewer.shown.trial
    assert (trial.row["borehole"], trial.row["verdict"]) == ("B-1", "pass")
    assert values(trial.checks) == values(assess(logged_section(firm)).checks)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("kh", "abc", "not a number"),
        ("fill_friction", "95", "outside the range"),
        ("design_level", "0.5", "cannot exceed"),
    ],
)
def test_an_impossible_input_ends_the_trial_and_says_why(user, tmp_path, name, text, message):
    show(user, tmp_path, plain_section(3.0, SIZE, low_level=1.0))
    user.type("fill_cohesion", "9")
    user.type(name, text)
    assert user.viewer.shown.trial is None
    assert message in user.panel.trial_verdict.text()


def test_a_level_can_be_tried_where_there_was_none_and_a_wild_one_cannot_pass(user, tmp_path):
    show(user, tmp_path, replace(plain_section(None, SIZE, **TESTED), status="no_level"))
    user.type("design_level", "3")
    assert user.viewer.shown.trial.row["verdict"] == "pass"
    user.type("design_level", "-90")
    assert user.viewer.shown.trial.row["verdict"] == "not_assessed"
    assert "check datum" in user.panel.trial_verdict.text()


def test_a_trial_ends_with_its_station(user, tmp_path):
    show(user, tmp_path, plain_section(), plain_section())
    user.type("kh", "0.3")
    user.click(13, 1)
    assert user.viewer.shown.trial is not None
    user.panel.next.trigger()
    assert user.viewer.shown.trial is None
    assert user.panel.form.changes() == {}


def save_through_the_menu(user, title, path):
    def answer():
        (dialog,) = [each for each in user.viewer.findChildren(QFileDialog) if each.isVisible()]
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    user.panel.save_menu.aboutToShow.emit()
    (action,) = [each for each in user.panel.save_menu.actions() if title in each.text()]
    QTimer.singleShot(0, answer)
    action.trigger()


def test_the_slope_file_is_that_of_the_trial_and_load_case_shown(user, tmp_path):
    show(user, tmp_path, plain_section(3.0, SIZE))
    user.type("kh", "0.25")
    user.choose_case("earthquake")
    save_through_the_menu(user, "Water slope", tmp_path / "model")
    path = tmp_path / "model.json"
    assert user.panel.message.text() == f"Saved {path}"
    assert json.loads(path.read_text())["id"].startswith("Trial: ")
    slope, shown = read_slope(path), values(user.viewer.shown.trial.checks)
    assert (slope.kh, slope.slides_towards) == (0.25, "left")
    assert analyse(slope, "ordinary_modified").fs == pytest.approx(
        shown["slip_water", "earthquake"]
    )


def test_a_saved_picture_names_its_station_and_trial(user, tmp_path):
    path = show(user, tmp_path, plain_section(3.0, SIZE))
    user.type("kh", "0.25")
    picture = files_of(user.viewer.shown, "earthquake", False)[0]
    for kind in picture.formats:
        picture.write(tmp_path / f"picture.{kind}")
    text = " ".join(ElementTree.parse(tmp_path / "picture.svg").getroot().itertext())
    for words in ("Station 1: A, 12.5 m", "Trial: Earthquake", "0.12 → 0.25"):
        assert words in text
    image = QImage(str(tmp_path / "picture.png"))
    assert len({image.pixel(image.width() // 2, y) for y in range(image.height())}) > 10
    assert Path(tmp_path / "picture.pdf").read_bytes().startswith(b"%PDF")
    with pytest.raises(InputError, match="ends in"):
        picture.write(path)
    with pytest.raises(InputError, match="Cannot write"):
        picture.write(tmp_path / "nowhere" / "picture.png")
