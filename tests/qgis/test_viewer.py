"""Finding stations and reading them in the viewer, and its link to the map."""

from dataclasses import replace

import numpy as np
import pytest
import site_results
from made_results import straight, write_result
from osgeo import gdal
from plain_sections import plain_section
from pseudo_japanese import PseudoCatalogue
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt, QUrl
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel
from viewer_driver import LEFT, hover, wait_until

from levee_screen.processing.layer_adapters import projections
from levee_screen.screening.preparation.sample import CRS
from levee_screen.screening.prioritise import prioritise
from levee_screen.screening.result import Result
from levee_screen.screening.section import Stratum

#: Stations are at x = 12.5, 37.5 and so on. 3 and 7 fail.
KINDS = ["sound", "sound", "steep", "sound", "flat", "sound", "low", *["sound"] * 13]


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    lines = {"A": straight(KINDS), "B": straight(["sound"] * 4, (0.0, 100.0))}
    return write_result(tmp_path_factory.mktemp("viewer") / "result.gpkg", lines)


def test_it_opens_on_the_worst_station_with_its_stored_figures(user, result):
    user.load(result)
    (row,) = Result(result).rows("stations", station_id=3)
    assert user.panel.place.text() == "Station 3: A, 62.5 m"
    assert user.panel.verdict.text() == "Fails: Gradient of the land slope; Land slope slip"
    assert f"Fs {row['fs']:.2f}" in user.drawn
    assert f"{row['margin']:.2f} m" in user.details
    assert "Soil strengths are assumed" in user.details
    assert "Missing: " in user.details


@pytest.mark.parametrize("crs", ["EPSG:6677", "EPSG:3857", "EPSG:4326"])
def test_a_click_shows_and_marks_a_station_in_any_crs(user, result, crs):
    user.load(result)
    user.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    user.look_at(-50, -200, 550, 200)
    for x, y, station in ((140, 6, 6), (60, 95, 23), (300, -150, 23)):
        user.click(x, y)
        assert user.station == station
    assert "no station there" in user.panel.message.text()
    user.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:32654"))
    assert user.viewer.link.station.center().distance(user.on_map(62.5, 100)) < 1e-3


def test_a_click_takes_the_segment_under_it_though_another_station_is_nearer(user, tmp_path):
    long = site_results.along([plain_section()], "long", spacing=200.0)
    short = site_results.along([plain_section()], "short", 2, y=15.0)
    user.load(site_results.write_result(tmp_path / "two.gpkg", long + short, CRS))
    user.click(12, 14)
    assert user.station == 2
    user.click(12, 1)
    assert user.station == 1


@pytest.mark.parametrize("table", ["stations", "segments", "sections", "checks", "limits"])
def test_selecting_a_feature_of_any_layer_shows_its_station(user, result, table):
    user.load(result, table).selectByExpression("station_id = 9")
    assert user.station == 9


def test_previous_next_and_next_failing(user, result):
    user.load(result)
    user.look_at(40, -20, 90, 20)
    panel, seen = user.panel, []
    for action in (panel.next, panel.next_failing, panel.next_failing, *[panel.previous] * 3):
        action.trigger()
        seen.append(user.station)
        assert user.canvas.extent().contains(user.on_map(25 * user.station - 12.5, 0))
    assert seen == [4, 7, 3, 2, 1, 1]
    assert not panel.previous.isEnabled()


def test_the_load_case_sets_the_drawing_and_workings_and_holds_along_the_line(user, result):
    user.load(result)
    user.choose_case("drawdown")
    user.panel.next.trigger()
    (check,) = Result(result).rows("checks", station_id=4, check="slip_water", load_case="drawdown")
    assert f"Fs {check['value']:.2f}" in user.drawn
    assert f"R = {round(check['r'], 2):g} m" in user.details
    user.panel.details.anchorClicked.emit(QUrl("#earthquake"))
    assert "Earthquake, kh = 0.12" in user.drawn


def test_stations_without_a_result_walls_and_missing_sides_give_their_reason(user, tmp_path):
    plain, empty = plain_section(), np.empty(0)
    wall = {"structure": "wall", "standard": "coast"}
    sections = {
        "No terrain data": replace(
            plain, offsets=empty, levels=empty, shape=None, status="no_data"
        ),
        "No levee found": replace(plain, shape=None, status="no_levee"),
        "No design level": replace(plain, design_level=None, status="no_level"),
        "Missing: Wall": plain_section(**wall),
        "Water slope not in the data": replace(
            plain_section(size=(4, 5, 3, 3)),
            shape=replace(plain_section(size=(4, 5, 3, 3)).shape, water_side_missing=True),
            flags=("water_side_missing",),
        ),
    }
    built = plain_section(**wall, wall_height=4.0, wall_width=3.0, wall_base_level=0.0)
    placed = site_results.along([*sections.values(), built])
    user.load(site_results.write_result(tmp_path / "odd.gpkg", placed))
    for index, reason in enumerate(sections):
        user.click(25 * index + 12.5, 0)
        assert user.panel.verdict.text().startswith(f"Not assessed: {reason}")
        assert reason.removeprefix("Missing: ") in user.drawn
    user.panel.next.trigger()
    assert "Wall" in user.drawn
    assert "Overturning" in user.details


def test_several_results_are_told_apart(user, result, tmp_path):
    other = write_result(tmp_path / "result.gpkg", {"C": straight(["low"] * 3, (0.0, -100.0))})
    first = user.load(result)
    user.load(other)
    names = user.panel.results
    assert len({names.itemText(index) for index in range(names.count())}) == 2
    assert user.results.current == other
    user.click(40, 0)
    assert (user.results.current, user.panel.place.text()) == (result, "Station 2: A, 37.5 m")
    names.setCurrentIndex(names.findData(other))
    names.activated.emit(names.currentIndex())
    assert ": C," in user.panel.place.text()
    user.canvas.setCurrentLayer(first)
    assert names.currentData() == result


def test_a_layer_that_only_has_the_name_of_one_of_ours_is_no_result(user, result, tmp_path):
    gdal.VectorTranslate(str(tmp_path / "own.gpkg"), result, layers=["stations"])
    assert user.load(tmp_path / "own.gpkg", "stations").isValid()
    user.project.addMapLayer(QgsVectorLayer("Point", "stations", "memory"))
    QTest.qWait(1)
    assert user.results.names == {}


def test_a_site_shows_its_proposed_measure(user, tmp_path):
    soils = {"fill_cohesion": 5, "fill_friction": 30}
    soils.update(foundation_cohesion=5, foundation_friction=30)
    sections = [plain_section(level, (4, 5, 3, 3), **soils) for level in (3.0, 3.0, 3.9)]
    path = site_results.write_result(tmp_path / "low.gpkg", site_results.along(sections), CRS)
    prioritise(path, None, projections(QgsProcessingContext()))
    measures = user.load(path, "measures")
    user.panel.previous.trigger()
    assert not user.panel.measure.isEnabled()
    measures.selectAll()
    assert user.station == 3
    assert "Crest raised to" in user.details
    assert "Proposed outline" in user.drawn
    user.panel.save_menu.aboutToShow.emit()
    assert any("with the measure" in action.text() for action in user.panel.save_menu.actions())
    user.panel.measure.trigger()
    assert "Proposed outline" not in user.drawn


def test_the_profile_and_the_map_follow_each_other(user, result):
    user.load(result)
    user.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    user.look_at(-50, -200, 550, 200)
    user.panel.tabs.setCurrentWidget(user.panel.profile_page)
    profile, link = user.panel.profile, user.viewer.link
    wait_until(lambda: len(profile.indices) == 20)

    def at(index):
        return QPoint(round(profile.x_of(index)), 60)

    QTest.mouseClick(profile, LEFT, pos=at(11))
    assert user.station == 12
    hover(profile, at(14))
    assert link.pointer.isVisible()
    assert "Chainage (m): 362.50" in profile.toolTip()
    assert link.pointer.center().distance(user.on_map(362.5, 0)) < 1e-3
    hover(user.canvas.viewport(), user.pixel(140, 3))
    user.click(190, 0)
    assert (profile.hovered, profile.current) == (5, 7)

    QTest.mousePress(profile, LEFT, pos=at(4))
    QTest.mouseRelease(profile, LEFT, pos=at(12))
    wait_until(lambda: profile.indices.tolist() == list(range(4, 13)))
    user.panel.follow.setChecked(False)
    assert len(profile.indices) == 20


def test_stepping_along_a_line_does_not_draw_its_profile_again(user, result):
    user.load(result)
    user.panel.follow.setChecked(False)
    drawing = user.panel.profile.drawing
    user.panel.next.trigger()
    assert user.panel.profile.drawing is drawing


def test_names_stay_plain_text(user, tmp_path):
    name = "<b>堤</b> &amp; {x}"
    section = plain_section(strata=(Stratum(np.inf, "sand", name=name),))
    path = tmp_path / "a &amp; b.gpkg"
    user.load(site_results.write_result(path, site_results.along([section], name)))
    user.type("foundation_friction", "<i>x", 0)
    labels = [label for label in user.panel.findChildren(QLabel) if name in label.text()]
    assert len(labels) == 4
    assert {label.textFormat() for label in labels} == {Qt.TextFormat.PlainText}
    assert "a &amp;amp; b" in user.panel.results.toolTip()


def test_the_dock_stays_narrow_in_a_wordier_language(user, result, monkeypatch):
    user.stop()
    monkeypatch.setattr("levee_screen.screening.i18n.catalogue", lambda _: PseudoCatalogue())
    user.start()
    user.load(result)
    user.type("kh", "0.2")
    user.viewer.resize(300, 700)
    wait_until(lambda: user.panel.details.horizontalScrollBar().maximum() == 0)
    assert user.viewer.width() == 300
