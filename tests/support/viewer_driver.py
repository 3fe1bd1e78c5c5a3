"""A viewer beside a real map canvas, worked with the mouse and keyboard."""

import time

from qgis.core import QgsCoordinateTransform, QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from levee_screen.plugin.open_results import LoadedResults
from levee_screen.plugin.viewer import Viewer

LEFT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton


def wait_until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        QTest.qWait(10)


def hover(widget, point):
    plain = Qt.KeyboardModifier.NoModifier
    event = QMouseEvent(QEvent.Type.MouseMove, QPointF(point), NO_BUTTON, NO_BUTTON, plain)
    QApplication.sendEvent(widget, event)


class Driver:
    def __init__(self, project):
        self.project, self.canvas = project, QgsMapCanvas()
        self.canvas.resize(600, 400)
        self.canvas.show()
        self.pan = QgsMapToolPan(self.canvas)
        self.canvas.setMapTool(self.pan)
        self.crs = None
        self.start()

    def start(self):
        self.results = LoadedResults(self.project, self.canvas)
        self.viewer = Viewer(self.results, self.canvas)
        self.panel = self.viewer.panel
        self.viewer.resize(460, 760)
        self.viewer.start()

    def stop(self):
        if not sip.isdeleted(self.viewer):
            self.viewer.shut_down()
            sip.delete(self.viewer)
            self.results.close()

    def load(self, path, table="segments"):
        layer = QgsVectorLayer(f"{path}|layername={table}", table)
        self.project.addMapLayer(layer)
        if self.crs is None and layer.isSpatial():
            self.crs = layer.crs()
            self.canvas.setDestinationCrs(self.crs)
            self.look_at(-50, -200, 550, 200)
        QTest.qWait(1)
        return layer

    def transform(self):
        to = self.canvas.mapSettings().destinationCrs()
        return QgsCoordinateTransform(self.crs, to, self.project)

    def look_at(self, *box):
        self.canvas.setExtent(self.transform().transformBoundingBox(QgsRectangle(*box)))

    def on_map(self, x, y):
        return self.transform().transform(QgsPointXY(x, y))

    def pixel(self, x, y):
        pixel = self.canvas.getCoordinateTransform().transform(self.on_map(x, y))
        return QPoint(round(pixel.x()), round(pixel.y()))

    def click(self, x, y):
        """At a point in the result's CRS."""
        QTest.mouseClick(self.canvas.viewport(), LEFT, pos=self.pixel(x, y))

    def type(self, name, text, layer=None):
        box = self.panel.form.boxes[name, layer]
        box.setText(text)
        QTest.keyClick(box, Qt.Key.Key_Return)

    def choose_case(self, case):
        cases = self.panel.cases
        cases.setCurrentIndex(cases.findData(case))
        cases.activated.emit(cases.currentIndex())

    @property
    def station(self):
        return self.viewer.shown and self.viewer.shown.stored.row["station_id"]

    @property
    def details(self):
        return self.panel.details.toPlainText()

    @property
    def drawn(self):
        return " ".join(text.text for text in self.panel.section.drawing.texts)
