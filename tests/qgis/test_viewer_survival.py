"""The viewer outlives its layer, its project and its file, and leaves nothing when it goes."""

import gc
import os
import weakref

import pytest
from made_results import straight, write_result
from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsMapTool
from qgis.PyQt.QtTest import QTest
from viewer_driver import wait_until

from levee_screen.screening.storage.database import opened


@pytest.fixture
def result(tmp_path):
    return write_result(tmp_path / "result.gpkg", {"A": straight(["sound", "steep", "sound"])})


def assert_empty(user, reason):
    assert reason in user.panel.message.text()
    assert not user.panel.content.isVisible()
    assert not user.viewer.link.station.isVisible()
    assert not user.viewer.link.cut.numberOfVertices()
    user.click(12.5, 0)
    user.panel.next.trigger()
    assert user.station is None


def test_it_lets_go_with_the_last_layer_of_a_result(user, result):
    segments, stations = user.load(result), user.load(result, "stations")
    user.type("kh", "0.2")
    user.project.removeMapLayer(segments)
    QTest.qWait(1)
    assert user.viewer.shown.trial is not None
    user.project.removeMapLayer(stations)
    wait_until(lambda: user.station is None)
    assert_empty(user, "No result is loaded")


def test_the_project_may_close_in_the_middle_of_typing(user, result):
    user.load(result)
    QTest.keyClicks(user.panel.form.boxes["kh", None], "0.2")
    user.project.clear()
    wait_until(lambda: user.station is None)
    assert_empty(user, "No result is loaded")
    user.load(result)
    assert (user.station, user.viewer.shown.trial) == (2, None)


def test_a_new_screening_is_shown_at_the_same_place(user, result):
    user.load(result)
    user.type("kh", "0.2")
    write_result(result, {"Z": straight(["low"] * 2, (0, 90)), "A": straight(["sound"] * 3)})
    wait_until(lambda: user.panel.place.text() == "Station 4: A, 37.5 m")
    assert user.panel.verdict.text().startswith("Holds on assumed ground")
    assert user.viewer.shown.trial is None


def test_a_step_just_after_a_new_screening_reads_the_new_one(user, result):
    user.load(result)
    write_result(result, {"Z": straight(["sound"] * 4, (0, 90)), "A": straight(["low"] * 3)})
    user.panel.next.trigger()
    assert user.panel.place.text() == "Station 7: A, 62.5 m"


def test_a_trial_outlasts_a_change_to_the_file_that_leaves_its_station_alone(user, result):
    user.load(result)
    user.type("kh", "0.2")
    earlier = user.viewer.stations
    with opened(earlier.result.path) as database:
        database.execute("CREATE TABLE notes (text)")
    wait_until(lambda: user.viewer.stations is not earlier)
    assert user.viewer.shown.changes == {("kh", None): 0.2}


def test_a_deleted_file_is_reported_and_taken_up_when_it_is_back(user, result):
    user.load(result)
    os.remove(result)
    wait_until(lambda: user.station is None)
    assert_empty(user, "There is no file")
    assert not os.path.exists(result)
    write_result(result, {"A": straight(["low"] * 3)})
    wait_until(lambda: user.station == 2)
    assert user.panel.verdict.text() == "Fails: Freeboard"


@pytest.mark.parametrize(
    "damage",
    ["DROP TABLE checks", "DELETE FROM stations", "UPDATE section_data SET content = x'00'"],
)
def test_a_damaged_file_is_reported(user, result, damage):
    user.load(result)
    with opened(user.viewer.stations.result.path) as database:
        database.execute(damage)
    user.panel.next.trigger()
    assert result in user.panel.message.text()
    assert user.station is None


def test_closing_the_dock_gives_the_map_back(user, result):
    layer = user.load(result)
    user.viewer.close()
    assert user.canvas.mapTool() is user.pan
    layer.selectByIds([3])
    assert not user.viewer.link.station.isVisible()
    user.viewer.start()
    assert user.station == 2
    assert user.viewer.link.station.isVisible()
    assert user.panel.pick.isChecked()


def test_shutting_down_leaves_no_tool_mark_or_connection(user, result):
    def traces():
        signals = (
            (user.project, ("layersAdded", "layersRemoved")),
            (user.canvas, ("extentsChanged", "destinationCrsChanged", "currentLayerChanged")),
        )
        receivers = [
            each.receivers(getattr(each, name)) for each, names in signals for name in names
        ]
        tools = user.canvas.findChildren(QgsMapTool)
        return receivers, tools, user.canvas.mapTool(), len(user.canvas.scene().items())

    layer = user.load(result)
    user.stop()
    QTest.qWait(1)
    before = traces(), layer.receivers(layer.selectionChanged)
    user.start()
    QTest.keyClicks(user.panel.form.boxes["kh", None], "0.2")
    assert traces() != before[0]
    stations = weakref.ref(user.viewer.stations)
    user.stop()
    QTest.qWait(1)
    assert (traces(), layer.receivers(layer.selectionChanged)) == before
    layer.selectByIds([1])
    user.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    user.start()
    QTest.qWait(1)
    gc.collect()
    assert stations() is None
