"""Seepage in the viewer."""

from plain_sections import TESTED, plain_section
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from site_results import along, write_result

from levee_screen.screening.section import Stratum

SIZE = (4.0, 5.0, 3.0, 3.0)
BLANKET = (Stratum(1.5, "clay", None, 30, 0, 17), Stratum(8, "sand", 40, 0, 36, 19))
SANDY = {"fill_soil": "sand", "fill_cohesion": 2, "fill_friction": 35, "fill_permeability": 5e-5}


def show(user, folder, section):
    user.load(write_result(folder / "result.gpkg", along([section])))
    user.click(12.5, 0)
    user.choose_case("flood")


def test_the_viewer_draws_the_exit_and_steps_through_the_flood(user, tmp_path):
    show(user, tmp_path, plain_section(3.0, SIZE, BLANKET, **SANDY, flood_duration=20.0))
    assert "G/W 0.5" in user.drawn
    assert " 2.5 m " in user.drawn
    QTest.keyClick(user.panel.step, Qt.Key.Key_Right)
    assert user.drawn.startswith("After 0.0 h, water at 0.00 m")
    assert "G/W" not in user.drawn
    QTest.keyClick(user.panel.step, Qt.Key.Key_End)
    assert user.drawn.startswith("After 47.0 h, water at 0.00 m")
    user.choose_case("static")
    assert not user.panel.steps.isVisible()
    assert user.drawn.startswith("Static")


def test_an_endless_flood_steps_through_levels(user, tmp_path):
    show(user, tmp_path, plain_section(3.0, SIZE, **TESTED))
    QTest.keyClick(user.panel.step, Qt.Key.Key_End)
    assert user.drawn.startswith("Steady, water at 3.00 m")


def test_assumed_ground_has_no_steps(user, tmp_path):
    show(user, tmp_path, plain_section(3.0, SIZE))
    assert not user.panel.steps.isVisible()
