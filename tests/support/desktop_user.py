"""Plays a user inside desktop QGIS: installs the zip, presses Run in dialogs, and uses the viewer.

QGIS runs it with --code. It reads plan.json in the working folder, and leaves report.json and
screenshots there.
"""

import json
import os
import sys
import traceback
from pathlib import Path

import pyplugin_installer
import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProject,
    QgsRasterLayer,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QTextEdit, QToolBar

window = qgis.utils.iface.mainWindow()
canvas = qgis.utils.iface.mapCanvas()
project = QgsProject.instance()
plan = json.loads(Path("plan.json").read_text())
report = {"errors": [], "runs": {}}


def settle():
    loop = QEventLoop()
    QTimer.singleShot(300, loop.quit)
    loop.exec()
    canvas.waitWhileRendering()


def step(name):
    return window.findChild(QAction, f"LeveeScreen_{name}")


def open_dialog(action):
    action.trigger()
    dialogs = window.findChildren(QgsProcessingAlgorithmDialogBase)
    (dialog,) = [dialog for dialog in dialogs if dialog.isVisible()]
    dialog.resize(980, 780)
    return dialog


def press_run(dialog, name):
    settle()
    dialog.grab().save(f"{name}_dialog.png")
    loop, outcome = QEventLoop(), {}
    dialog.algorithmFinished.connect(loop.quit)
    dialog.algorithmFinished.connect(lambda ok, outputs: outcome.update(ok=ok, outputs=outputs))
    QTimer.singleShot(0, dialog.runButton().click)
    loop.exec()
    settle()
    dialog.grab().save(f"{name}_log.png")
    window.grab().save(f"{name}_window.png")
    root = project.layerTreeRoot()
    report["runs"][name] = {
        **outcome,
        "log": dialog.findChild(QTextEdit, "txtLog").toPlainText(),
        "groups": [group.name() for group in root.findGroups()],
        "rows": {
            n.name().partition(" (")[0]: n.layer().featureCount()
            for n in root.findGroups()[0].findLayers()
        },
    }


def screen_sample(menu):
    dialog = open_dialog(menu.actions()[0])
    dialog.setParameters({"SPACING": 100})
    press_run(dialog, "sample")
    dialog.close()


def screen_field_data(lines, dem, level):
    """Twice to one file, which is open in QGIS the second time."""
    project.clear()
    layers = {"DEM": QgsRasterLayer(dem, "dem"), "CENTRELINES": QgsVectorLayer(lines, "lines")}
    for layer in layers.values():
        project.addMapLayer(layer)
        settle()
    dialog = open_dialog(step("screen"))
    dialog.setParameters({**layers, "LEVEL": level, "OUTPUT": str(Path("field.gpkg").resolve())})
    press_run(dialog, "field")
    dialog.setParameters({"SPACING": 100})
    press_run(dialog, "again")
    dialog.close()


def traces():
    """All that the viewer could leave behind."""
    return {
        "tool": type(canvas.mapTool()).__name__,
        "marks": len(canvas.scene().items()),
        "docks": len(window.findChildren(QDockWidget, "LeveeScreenViewer")),
        "toolbars": len(window.findChildren(QToolBar, "LeveeScreenToolbar")),
        "menus": len(qgis.utils.iface.pluginMenu().actions()),
    }


def open_viewer():
    step("view").trigger()
    settle()
    return window.findChild(QDockWidget, "LeveeScreenViewer")


def click_station(station_id):
    layer = next(x for x in project.mapLayers().values() if x.name().startswith("Stations ("))
    point = next(layer.getFeatures(f"station_id = {station_id}")).geometry().asPoint()
    point = QgsCoordinateTransform(layer.crs(), project.crs(), project).transform(point)
    canvas.setCenter(point)
    canvas.refresh()
    settle()
    pixel = canvas.getCoordinateTransform().transform(point)
    place = QPoint(round(pixel.x()), round(pixel.y()))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=place)
    settle()


def use_viewer(station_id):
    """Rank the result, look at a station and try it, then take everything away in turn."""
    seen = report["viewer"] = {"before": traces(), "inputs": {}}
    seen["toolbar"] = [a.text() for a in window.findChild(QToolBar, "LeveeScreenToolbar").actions()]
    for name in ("prioritise", "report"):
        dialog = open_dialog(step(name))
        seen["inputs"][name] = dialog.createProcessingParameters()["INPUT"]
        if name == "prioritise":
            press_run(dialog, name)
        dialog.close()
    # Or QGIS stops to ask which datum transformation to use.
    QgsSettings().setValue("app/projections/promptWhenMultipleTransformsExist", False)
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    viewer = open_viewer()
    click_station(station_id)
    seen["open"], seen["place"] = traces(), viewer.panel.place.text()
    seen["details"] = viewer.panel.details.toPlainText()
    window.grab().save("viewer.png")
    QTest.keyClicks(viewer.panel.form.boxes["kh", None], "0.45\r")
    seen["trial"] = viewer.panel.trial_verdict.text()

    qgis.utils.reloadPlugin("levee_screen")
    settle()
    seen["reloaded"] = traces()
    viewer = open_viewer()
    click_station(station_id)
    seen["place_after_reload"] = viewer.panel.place.text()
    project.write("project.qgs")
    qgis.utils.iface.newProject(False)
    settle()
    seen["without_project"] = viewer.panel.message.text()
    project.read("project.qgs")
    settle()
    seen["results_after_reopening"] = viewer.panel.results.count()


def play():
    sys.excepthook = lambda *error: report["errors"].append(traceback.format_exception(*error))
    try:
        window.resize(1400, 850)
        pyplugin_installer.instance().installFromZipFile(plan["zip"])
        report["module"] = sys.modules["levee_screen"].__file__
        menus = qgis.utils.iface.pluginMenu().actions()
        (menu,) = [action.menu() for action in menus if action.text() == "Levee Screen"]
        report["menu"] = [action.text() for action in menu.actions() if action.text()]
        if "field" in plan:
            screen_field_data(**plan["field"])
        else:
            screen_sample(menu)
        if "view" in plan:
            use_viewer(plan["view"])
        qgis.utils.unloadPlugin("levee_screen")
        settle()
        report["left"] = traces()
        canvas.zoomOut()
        project.clear()
        settle()
        report["unloaded"] = QgsApplication.processingRegistry().providerById("leveescreen") is None
    except Exception:
        report["errors"].append(traceback.format_exc())
    Path("report.json").write_text(json.dumps(report, indent=1))
    os._exit(0)


QTimer.singleShot(0, play)
