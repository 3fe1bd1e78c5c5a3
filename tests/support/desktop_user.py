"""Plays a user inside desktop QGIS: installs the zip, opens the dialog and presses Run.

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
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QTextEdit, QToolBar

window = qgis.utils.iface.mainWindow()
project = QgsProject.instance()
plan = json.loads(Path("plan.json").read_text())
report = {"errors": [], "runs": {}}


def settle():
    loop = QEventLoop()
    QTimer.singleShot(300, loop.quit)
    loop.exec()
    qgis.utils.iface.mapCanvas().waitWhileRendering()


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
        "rows": {n.name(): n.layer().featureCount() for n in root.findGroups()[0].findLayers()},
    }


def screen_sample(menu):
    dialog = open_dialog(menu.actions()[0])
    dialog.setParameters({"SPACING": 100})
    press_run(dialog, "sample")
    dialog.close()


def screen_field_data(toolbar, lines, dem, level):
    """Twice to one file, which is open in QGIS the second time."""
    project.clear()
    layers = {"DEM": QgsRasterLayer(dem, "dem"), "CENTRELINES": QgsVectorLayer(lines, "lines")}
    for layer in layers.values():
        project.addMapLayer(layer)
        settle()
    dialog = open_dialog(toolbar.actions()[0])
    dialog.setParameters({**layers, "LEVEL": level, "OUTPUT": str(Path("field.gpkg").resolve())})
    press_run(dialog, "field")
    dialog.setParameters({"SPACING": 100})
    press_run(dialog, "again")
    dialog.close()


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
            screen_field_data(window.findChild(QToolBar, "LeveeScreenToolbar"), **plan["field"])
        else:
            screen_sample(menu)
        qgis.utils.unloadPlugin("levee_screen")
        settle()
        report["unloaded"] = QgsApplication.processingRegistry().providerById("leveescreen") is None
    except Exception:
        report["errors"].append(traceback.format_exc())
    Path("report.json").write_text(json.dumps(report, indent=1))
    os._exit(0)


QTimer.singleShot(0, play)
