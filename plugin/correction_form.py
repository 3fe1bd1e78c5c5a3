"""The tab in which a station's corrections are typed, given a note, saved and removed."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFrame,
    QGridLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ..screening.corrected import POINTS, uncorrected
from ..screening.drawing.correction_marks import what_was_done, with_note
from ..screening.drawing.text import number
from ..screening.i18n import tr
from ..screening.parameters.parameter import Parameter
from ..screening.parameters.parsing import parse_as
from ..screening.section import Correction, Section
from ..screening.vocabulary import term
from .widgets import plain_label

_OFFSET = Parameter("offset", "", "", "m", low=-1000.0, high=1000.0)


class CorrectionForm(QScrollArea):
    """``saved`` are the station's corrections in the layer. An empty box moves nothing."""

    edited = pyqtSignal()
    saving = pyqtSignal()
    removing = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.saved: tuple[Correction, ...] = ()
        self.boxes = {kind: QLineEdit() for kind in POINTS}
        self._found = {kind: plain_label() for kind in POINTS}
        self.exclude = QCheckBox(tr("Exclude this station"))
        self.exclude.setToolTip(tr("For a ramp, say. It is then not assessed, and never passes."))
        self.note = QLineEdit()
        self.note.setPlaceholderText(tr("Note: why is this right?"))
        self.note.setAccessibleName(tr("Note"))
        self.save = QPushButton(tr("Save"))
        self.removers: list[QPushButton] = []
        self._list = QWidget()
        page = QWidget()
        self._column, grid = QVBoxLayout(page), QGridLayout()
        grid.setVerticalSpacing(2)
        hint = tr("Drag a toe or shoulder in the section, or type its offset in m.")
        self._column.addWidget(self._list)
        self._column.addWidget(plain_label(hint))
        self._column.addLayout(grid)
        self._column.addStretch()
        grid.addWidget(plain_label(tr("Found")), 0, 1)
        grid.addWidget(plain_label(tr("Corrected")), 0, 2)
        for row, (kind, box) in enumerate(self.boxes.items(), 1):
            box.setAccessibleName(term(kind))
            box.editingFinished.connect(lambda box=box: self._commit(box))
            for column, widget in enumerate((plain_label(term(kind)), self._found[kind], box)):
                grid.addWidget(widget, row, column)
        grid.addWidget(self.exclude, 5, 0, 1, 3)
        grid.addWidget(self.note, 6, 0, 1, 2)
        grid.addWidget(self.save, 6, 2)
        for column, stretch in enumerate((5, 3, 3)):
            grid.setColumnStretch(column, stretch)
        self.exclude.clicked.connect(self.edited)
        self.save.clicked.connect(self.saving)
        self.note.returnPressed.connect(self.save.click)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(page)

    def start(self, section: Section, saved: Sequence[Correction], keep: bool = False) -> None:
        """``keep`` keeps what has been dragged or typed."""
        self.saved, shape = tuple(saved), uncorrected(section).shape
        offsets = {each.kind: each.offset for each in saved}
        for kind, box in self.boxes.items():
            is_seen = shape and not getattr(shape, kind.partition("_")[0] + "_side_missing")
            self._found[kind].setText(number(getattr(shape, kind) if is_seen else None, 1))
            box.setEnabled(bool(is_seen))
            box.setPlaceholderText("" if offsets.get(kind) is None else number(offsets[kind], 1))
        is_excluded = any(each.kind == "exclude" and not each.fault for each in saved)
        self.exclude.setEnabled(not is_excluded)
        if not keep:
            self.clear()
        if is_excluded:
            self.exclude.setChecked(True)
        self._list_saved()

    def clear(self) -> None:
        for box in (*self.boxes.values(), self.note):
            box.clear()
        self.exclude.setChecked(not self.exclude.isEnabled())

    def move_point(self, kind: str, offset: float) -> None:
        self.boxes[kind].setText(f"{offset:.1f}")
        self.edited.emit()
        self.note.setFocus()
        self.ensureWidgetVisible(self.note)

    def unsaved(self) -> list[Correction]:
        """An offset that is no number raises InputError."""
        note = self.note.text().strip()
        typed = {k: parse_as(_OFFSET, box.text(), term(k)) for k, box in self.boxes.items()}
        found = [Correction(kind, at, note) for kind, at in typed.items() if at is not None]
        is_excluding = self.exclude.isChecked() and self.exclude.isEnabled()
        return found + [Correction("exclude", note=note)] * is_excluding

    def _commit(self, box: QLineEdit) -> None:
        if box.isModified():
            box.setModified(False)
            self.edited.emit()

    def _list_saved(self) -> None:
        earlier, self._list, self.removers = self._list, QWidget(), []
        rows = QGridLayout(self._list)
        rows.setContentsMargins(0, 0, 0, 0)
        rows.setColumnStretch(0, 1)
        for row, each in enumerate(self.saved):
            button = QPushButton(tr("Remove"))
            button.clicked.connect(lambda _, each=each: self.removing.emit(each))
            rows.addWidget(plain_label(with_note(what_was_done(each), each.note)), row, 0)
            rows.addWidget(button, row, 1)
            self.removers.append(button)
        self._column.replaceWidget(earlier, self._list)
        self._list.setVisible(bool(self.saved))
        earlier.hide()
        earlier.deleteLater()
