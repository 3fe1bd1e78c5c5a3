"""The boxes in which inputs are changed. An empty box changes nothing, and so rounds nothing."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QLineEdit, QScrollArea, QWidget

from ..screening.drawing.canvas import INK
from ..screening.i18n import tr
from ..screening.parameters.parsing import parse_as
from .details import TRIAL_COLOUR, summary_html
from .shown_station import Shown, figure
from .trial import Input, Key, inputs_of
from .widgets import plain_label, plain_tip

#: The pause in typing after which the station is recomputed, in ms.
PAUSE = 350


class TrialForm(QScrollArea):
    edited = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[Key, QLineEdit] = {}
        self._inputs: list[Input] = []
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self.edited)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.start(None)

    def start(self, shown: Shown | None) -> None:
        """Empty boxes, beside a station's stored inputs."""
        self._pause.stop()
        self._inputs = inputs_of(shown.stored.section) if shown else []
        self.boxes = {each.key: self._box(each) for each in self._inputs}
        page = QWidget()
        grid = QGridLayout(page)
        grid.setVerticalSpacing(2)
        for column, stretch in enumerate((5, 3, 2)):
            grid.setColumnStretch(column, stretch)
        if self._inputs:
            grid.addWidget(plain_label(tr("Stored")), 0, 1)
            grid.addWidget(plain_label(tr("Trial")), 0, 2)
        elif shown:
            text = tr("No change of level or strength can give this station a result.")
            grid.addWidget(plain_label(text), 0, 0, 1, 3)
        for row, each in enumerate(self._inputs, 1):
            stored = tr("{value} (assumed)") if each.assumed else "{value}"
            grid.addWidget(plain_label(each.heading), row, 0)
            grid.addWidget(plain_label(stored.format(value=figure(each.value))), row, 1)
            grid.addWidget(self.boxes[each.key], row, 2)
        self.comparison = plain_label()
        self.comparison.setTextFormat(Qt.TextFormat.RichText)
        self.comparison.setStyleSheet(f"background: white; color: {INK}")
        self.comparison.hide()
        grid.addWidget(self.comparison, len(self._inputs) + 1, 0, 1, 3)
        grid.setRowStretch(len(self._inputs) + 2, 1)
        self.setWidget(page)

    def changes(self) -> dict[Key, float]:
        """What has been typed. A value that is no number, or out of range, raises InputError."""
        typed = {
            each.key: parse_as(each.parameter, self.boxes[each.key].text(), each.label)
            for each in self._inputs
        }
        return {key: value for key, value in typed.items() if value is not None}

    def reset(self) -> None:
        for box in self.boxes.values():
            box.clear()
        self._commit()

    def show_outcome(self, shown: Shown) -> None:
        """An empty box shows the value in use, which may follow from what was typed in another."""
        for each in (each for each in inputs_of(shown.outcome.section) if each.key in self.boxes):
            box = self.boxes[each.key]
            box.setPlaceholderText(figure(each.value))
            marked = f"QLineEdit {{ background: {TRIAL_COLOUR}; color: {INK} }}"
            box.setStyleSheet(marked if each.key in shown.changes else "")
        self.comparison.setText(summary_html(shown) if shown.trial else "")
        self.comparison.setVisible(shown.trial is not None)

    def _box(self, each: Input) -> QLineEdit:
        box = QLineEdit()
        box.setAccessibleName(each.heading)
        box.setToolTip(plain_tip(tr(each.parameter.help)))
        box.textEdited.connect(self._wait)
        box.returnPressed.connect(self._commit)
        return box

    def _wait(self) -> None:
        self._pause.start(PAUSE)

    def _commit(self) -> None:
        self._pause.stop()
        self.edited.emit()
