"""The viewer's widgets and their arrangement. ``viewer.py`` makes them work."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLabel,
    QMenu,
    QSizePolicy,
    QSlider,
    QSplitter,
    QTabWidget,
    QTextBrowser,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..screening.drawing.canvas import FAINT, INK
from ..screening.drawing.flood_steps import at_step, step_count
from ..screening.drawing.scene import Scene
from ..screening.i18n import tr
from ..screening.section import Section
from ..screening.styling.map_classes import VERDICT_COLOURS
from ..screening.vocabulary import term
from .correction_form import CorrectionForm
from .details import TRIAL_COLOUR, details_html, headline
from .profile_picture import ProfilePicture
from .section_handles import SectionHandles
from .shown_station import Shown
from .trial_form import TrialForm
from .widgets import icon, narrow_combo, plain_label, plain_tip

#: In heights of a line of text: the width from which the tabs go beside the section, and the
#: height from which the profile then leaves them to go under it.
WIDE, TALL = 42, 32


class Panel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.message = plain_label()
        self.message.setStyleSheet(f"background: {FAINT}; color: {INK}; padding: 4px")
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.section = SectionHandles()
        self.pictures = QSplitter(Qt.Orientation.Vertical)
        self.pictures.addWidget(self._section_page())
        self.body = QSplitter(Qt.Orientation.Vertical)
        self.body.addWidget(self.pictures)
        self.body.addWidget(self._tabs())
        self.body.setChildrenCollapsible(False)

        self.content = QWidget()
        inner = QVBoxLayout(self.content)
        inner.setContentsMargins(0, 0, 0, 0)
        inner.addLayout(self._heading())
        inner.addWidget(self.body, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 0, 2, 2)
        layout.addLayout(self._tools())
        layout.addWidget(self.content, 1)
        layout.addWidget(self.message)
        layout.addStretch()
        for each in (inner, layout):
            each.setSpacing(3)

    def _tools(self) -> QHBoxLayout:
        bar = QToolBar()
        bar.setIconSize(QSize(20, 20))
        self.pick = bar.addAction(icon("pick"), tr("Pick a station on the map"))
        self.pick.setCheckable(True)
        self.previous = bar.addAction(icon("previous"), tr("Previous station"))
        self.next = bar.addAction(icon("next"), tr("Next station"))
        self.next_failing = bar.addAction(icon("next_failing"), tr("Next failing station"))
        self.measure = bar.addAction(icon("measure"), tr("Show the proposed measure"))
        self.measure.setCheckable(True)
        self.measure.setChecked(True)
        self.save = bar.addAction(icon("save"), tr("Save the picture or a slope file"))
        self.save_menu = QMenu(self)
        button = bar.widgetForAction(self.save)
        button.setMenu(self.save_menu)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.results = narrow_combo(tr("Result"))
        row = QHBoxLayout()
        row.addWidget(bar)
        row.addWidget(self.results, 1)
        return row

    def _heading(self) -> QVBoxLayout:
        self.place, self.verdict, self.trial_verdict = plain_label(), plain_label(), plain_label()
        self.place.setStyleSheet("font-weight: bold")
        self.cases = narrow_combo(tr("Load case"))
        self.reset = QToolButton()
        self.reset.setText(tr("Reset"))
        self.reset.setToolTip(tr("End the trial, and show the stored result"))
        place, trial, heading = QHBoxLayout(), QHBoxLayout(), QVBoxLayout()
        place.addWidget(self.place, 3)
        place.addWidget(self.cases, 2)
        trial.addWidget(self.trial_verdict, 1)
        trial.addWidget(self.reset)
        heading.addLayout(place)
        heading.addWidget(self.verdict)
        heading.addLayout(trial)
        return heading

    def _section_page(self) -> QWidget:
        self._drawn: tuple[Scene, Section] | None = None
        self.step = QSlider(Qt.Orientation.Horizontal)
        self.step.setPageStep(1)
        self.step.setToolTip(tr("At the far left is the water that was checked."))
        self.step.valueChanged.connect(self._draw)
        self.steps, page = QWidget(), QWidget()
        row, column = QHBoxLayout(self.steps), QVBoxLayout(page)
        row.addWidget(QLabel(tr("Flood steps")))
        row.addWidget(self.step, 1)
        column.addWidget(self.section, 1)
        column.addWidget(self.steps)
        for layout in (row, column):
            layout.setContentsMargins(0, 0, 0, 0)
        return page

    def _show_scene(self, scene: Scene, section: Section, load_case: str | None) -> None:
        is_flood = load_case in ("flood", "drawdown") and any(s.heads for s in scene.slopes)
        self._drawn = None
        self.step.setValue(0)
        self.step.setMaximum(step_count(section) if is_flood else 0)
        self.steps.setVisible(self.step.maximum() > 0)
        self._drawn = scene, section
        self._draw()

    def _draw(self) -> None:
        if self._drawn is not None:
            self.section.show_scene(at_step(*self._drawn, self.step.value() - 1))

    def _tabs(self) -> QTabWidget:
        self.details = QTextBrowser()
        self.details.setOpenLinks(False)
        self.details.setStyleSheet(f"QTextBrowser {{ background: white; color: {INK} }}")
        self.form = TrialForm()
        self.corrections = CorrectionForm()
        self.profile = ProfilePicture()
        self.follow = QCheckBox(tr("Only the stretch on the map"))
        self.follow.setChecked(True)
        self.follow.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.follow.setToolTip(
            tr("Click the profile to show a station. Drag along it to zoom the map to a stretch.")
        )
        self.profile_page = QWidget()
        layout = QVBoxLayout(self.profile_page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.profile, 1)
        layout.addWidget(self.follow)
        self.tabs = QTabWidget()
        self.tabs.setUsesScrollButtons(True)
        self.tabs.addTab(self.details, tr("Checks"))
        self.tabs.addTab(self.form, tr("Trial"))
        self.tabs.addTab(self.corrections, tr("Correct"))
        self.tabs.addTab(self.profile_page, tr("Profile"))
        return self.tabs

    def list_results(self, names: dict[str, str], current: str) -> None:
        self.results.clear()
        for path, name in names.items():
            self.results.addItem(name, path)
        self.results.setCurrentIndex(self.results.findData(current))
        self.results.setToolTip(plain_tip(current))
        self.results.setEnabled(bool(names))

    def say(self, text: str) -> None:
        self.message.setText(text)
        self.message.setVisible(bool(text))

    def show_nothing(self, reason: str) -> None:
        self.content.hide()
        self._drawn = None
        self.section.show_scene(None)
        self.details.clear()
        self.form.start(None)
        for action in (self.previous, self.next, self.next_failing, self.measure, self.save):
            action.setEnabled(False)
        self.say(reason)

    def show_station(self, shown: Shown, chosen: str | None, fault: str = "") -> None:
        """``chosen`` is a load case, or None for the governing one. ``fault`` stopped a trial."""
        chosen = chosen if chosen in shown.cases else None
        load_case = chosen or shown.governing_case
        self.place.setText(shown.place)
        self._show_verdicts(shown, fault)
        self.cases.clear()
        if shown.governing_case:
            self.cases.addItem(tr("{case} (governing)").format(case=term(shown.governing_case)))
        for case in shown.cases:
            self.cases.addItem(term(case), case)
        self.cases.setCurrentIndex(self.cases.findData(chosen) if chosen else 0)
        self.cases.setVisible(bool(shown.cases))
        self.measure.setEnabled(shown.improved is not None)
        self.save.setEnabled(True)
        scene = shown.scene(load_case, self.measure.isChecked())
        self._show_scene(scene, shown.outcome.section, load_case)
        scrolled = self.details.verticalScrollBar().value()
        self.details.setHtml(details_html(shown, load_case))
        self.details.verticalScrollBar().setValue(scrolled)
        self.form.show_outcome(shown)
        self.say("")
        self.content.show()

    def _show_verdicts(self, shown: Shown, fault: str) -> None:
        stored, trial, colour = headline(shown.stored.row), "", VERDICT_COLOURS["not_assessed"]
        if shown.trial is not None:
            trial = tr("Trial, not saved. {outcome}")
            if shown.is_saved:
                trial = tr("Once screened with the saved corrections. {outcome}")
            trial = trial.format(outcome=headline(shown.trial.row))
            colour = VERDICT_COLOURS[shown.trial.row["verdict"]]
        if fault:
            trial = tr("No trial. {fault}").format(fault=fault)
            colour = VERDICT_COLOURS["not_assessed"]
        style = "padding: 2px; border: none; border-left: 8px solid {};"
        self.verdict.setText(tr("Stored. {outcome}").format(outcome=stored) if trial else stored)
        self.verdict.setStyleSheet(style.format(VERDICT_COLOURS.get(shown.stored.row["verdict"])))
        self.trial_verdict.setText(trial)
        marked = f"background: {TRIAL_COLOUR}; color: {INK}"
        self.trial_verdict.setStyleSheet(style.format(colour) + marked)
        self.trial_verdict.setVisible(bool(trial))
        self.reset.setVisible(bool(fault) or (bool(trial) and not shown.is_saved))

    def sizeHint(self) -> QSize:
        line = self.fontMetrics().height()
        return QSize(28 * line, 40 * line)

    def resizeEvent(self, event: Any) -> None:
        line = self.fontMetrics().height()
        is_wide = self.width() >= max(WIDE * line, self.height())
        orientation = Qt.Orientation.Horizontal if is_wide else Qt.Orientation.Vertical
        if orientation != self.body.orientation() or not event.oldSize().isValid():
            self.body.setOrientation(orientation)
            self.body.setSizes([5800, 4200] if is_wide else [4600, 5400])
        in_tabs = self.tabs.indexOf(self.profile_page) >= 0
        if is_wide and self.height() >= TALL * line:
            if in_tabs:
                self.pictures.addWidget(self.profile_page)
                self.profile_page.show()
                self.pictures.setSizes([5000, 5000])
        elif not in_tabs:
            self.tabs.addTab(self.profile_page, tr("Profile"))
