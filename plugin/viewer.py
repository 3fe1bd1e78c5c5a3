"""The section viewer: a dock that shows one station of the current result.

It holds no layer and keeps no file open, so either may go at any time.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

import numpy as np
from qgis.core import QgsPointXY
from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QTimer, QUrl

from ..screening.errors import InputError
from ..screening.i18n import tr
from ..screening.schema import Row
from ..screening.section import Correction
from .map_link import MapLink
from .open_results import Connections, LoadedResults
from .panel import Panel
from .saved_corrections import SavedCorrections
from .saving import File, ask_path, files_of
from .shown_station import Shown, read_station
from .station_index import Stamp, Stations, stamp_of

#: In ms: how often the file is looked at, and how long the map rests before the profile follows.
WATCH_INTERVAL, MAP_PAUSE = 500, 200

#: However far the map is zoomed in, the profile has this many stations to each side.
NEIGHBOURS = 3


class Viewer(QgsDockWidget):
    def __init__(self, results: LoadedResults, canvas: QgsMapCanvas) -> None:
        super().__init__(tr("Levee Screen viewer"))
        self.setObjectName("LeveeScreenViewer")
        self.results, self.link, self.panel = results, MapLink(canvas), Panel()
        self.setWidget(self.panel)
        self.stations: Stations | None = None
        self.shown: Shown | None = None
        self._read: dict[str, Stations] = {}
        self._chosen_case: str | None = None
        self._fault = ""
        #: The line and chainage last shown, which outlast a new screening and a change of result.
        self._place: tuple[str, float] | None = None
        #: The state of the file when it was last read, and when it was last looked at.
        self._loaded: tuple[str, Stamp] | None = None
        self._seen: Stamp = ()
        self._watch, self._map_rest = QTimer(self), QTimer(self)
        self._watch.timeout.connect(self._look_at_file)
        self._map_rest.setSingleShot(True)
        self._map_rest.timeout.connect(self._show_profile)
        self._links = Connections()
        self._links.add(results, "changed", self.refresh)
        self._links.add(results, "selected", self._on_selected)
        self._links.add(canvas, "extentsChanged", self._on_map_moved)
        self._links.add(canvas, "destinationCrsChanged", self._mark)
        self._connect_controls()

    def _connect_controls(self) -> None:
        panel, link = self.panel, self.link
        self.opened.connect(self._on_opened)
        self.closed.connect(self._on_closed)
        link.tool.setAction(panel.pick)
        link.tool.clicked.connect(self._on_map_clicked)
        link.tool.moved.connect(self._on_map_hovered)
        panel.pick.triggered.connect(link.use_tool)
        panel.previous.triggered.connect(lambda: self._go(lambda _, index: index - 1))
        panel.next.triggered.connect(lambda: self._go(lambda _, index: index + 1))
        panel.next_failing.triggered.connect(lambda: self._go(Stations.next_failing))
        panel.results.activated.connect(lambda: self.results.choose(panel.results.currentData()))
        panel.cases.activated.connect(lambda: self.choose_case(panel.cases.currentData()))
        panel.details.anchorClicked.connect(self._on_link)
        panel.measure.triggered.connect(self._present)
        panel.form.edited.connect(self._recompute)
        panel.reset.clicked.connect(panel.corrections.clear)
        panel.reset.clicked.connect(panel.form.reset)
        panel.section.dropped.connect(self._on_dropped)
        panel.corrections.edited.connect(self._recompute)
        panel.corrections.saving.connect(self._save_corrections)
        panel.corrections.removing.connect(self._remove_correction)
        panel.follow.toggled.connect(self._show_profile)
        panel.profile.clicked.connect(self._on_profile_clicked)
        panel.profile.pointed.connect(self._on_profile_hovered)
        panel.profile.dragged.connect(self._on_profile_dragged)
        panel.save_menu.aboutToShow.connect(self._list_files)

    def start(self) -> None:
        """Come to the front, ready for a click on the map."""
        self.setUserVisible(True)
        self._on_opened()
        self.link.use_tool(True)

    def shut_down(self) -> None:
        """Leave nothing behind in QGIS. The viewer is of no use afterwards."""
        self.opened.disconnect(self._on_opened)
        self.closed.disconnect(self._on_closed)
        self._on_closed()
        self._links.cut()
        self.link.remove()

    @property
    def is_open(self) -> bool:
        return self._watch.isActive()

    @property
    def load_case(self) -> str | None:
        """The one that is drawn."""
        if self.shown is None:
            return None
        return (
            self._chosen_case
            if self._chosen_case in self.shown.cases
            else self.shown.governing_case
        )

    def refresh(self) -> None:
        """Follow the current result, and read it again if its file has changed."""
        if not self.is_open:
            return
        path = self.results.current
        self.panel.list_results(self.results.names, path)
        self._read = {name: each for name, each in self._read.items() if name in self.results.names}
        if self._loaded == (path, stamp_of(path)):
            return
        same_file = self._loaded is not None and self._loaded[0] == path
        self._loaded = (path, stamp_of(path))
        if not path:
            self._place = None
            self._clear(tr("No result is loaded. Screen a levee, or add a layer of a result file."))
            return
        try:
            self.stations = stations = self._stations_of(path)
        except InputError as error:
            self._clear(str(error))
            return
        if self._place is not None and self._place[0] in stations.lines:
            index = stations.at_chainage(stations.lines[self._place[0]], self._place[1])
        else:
            index = stations.first_to_show()
        self.show_station(index, keep_trial=same_file)

    def show_station(self, index: int, keep_trial: bool = False) -> None:
        """``keep_trial`` keeps it only if the station and its inputs are as they were."""
        if (stations := self.stations) is None:
            return
        try:
            earlier, self.shown = self.shown, read_station(stations, index)
        except InputError as error:
            self._clear(str(error))
            return
        row, panel = self.shown.stored.row, self.panel
        self._place = (row["line_id"], row["chainage"])
        keep = bool(keep_trial and earlier and earlier.stored.same_as(self.shown.stored))
        if not keep:
            panel.form.start(self.shown)
        panel.previous.setEnabled(index > 0)
        panel.next.setEnabled(index < len(stations.rows) - 1)
        panel.next_failing.setEnabled(stations.next_failing(index) is not None)
        self._read_corrections(keep)
        self._mark()
        self._show_profile()

    def choose_case(self, load_case: str | None) -> None:
        """None is whichever governs. The choice holds from station to station."""
        self._chosen_case = load_case
        self._present()

    def _stations_of(self, path: str) -> Stations:
        if path not in self._read or self._read[path].stamp != stamp_of(path):
            self._read[path] = Stations(path)
        return self._read[path]

    def _clear(self, reason: str) -> None:
        self.stations = self.shown = None
        self.link.clear()
        self.panel.profile.show_stretch(None, np.empty(0, int))
        self.panel.show_nothing(reason)

    def _recompute(self) -> None:
        if self.shown is None:
            return
        form, unsaved = self.panel.corrections, []
        try:
            changes, unsaved = self.panel.form.changes(), form.unsaved()
            self.shown, self._fault = self.shown.tried(changes, form.saved, unsaved), ""
        except InputError as error:
            self.shown, self._fault = self.shown.tried({}, form.saved), str(error)
        form.save.setEnabled(bool(unsaved) and not self._fault)
        self._present()

    def _saved(self) -> SavedCorrections:
        return SavedCorrections(self.stations, self.shown.stored.section)  # type: ignore[arg-type, union-attr]

    def _read_corrections(self, keep: bool, message: str = "") -> None:
        """Show the station with what the layer of corrections now holds for it."""
        if self.shown is None:
            return
        section = self.shown.stored.section
        try:
            saved = self._saved().read()
        except InputError as error:
            saved, message = list(section.corrections), str(error)
        self.panel.corrections.start(section, saved, keep)
        self._recompute()
        self.panel.say(message)

    def _on_dropped(self, kind: str, offset: float) -> None:
        self.panel.tabs.setCurrentWidget(self.panel.corrections)
        self.panel.corrections.move_point(kind, offset)

    def _save_corrections(self) -> None:
        form = self.panel.corrections
        try:
            if not form.note.text().strip():
                form.note.setFocus()
                raise InputError(
                    tr("Write a note first. The report prints it with the correction.")
                )
            layer = self._saved().add(form.unsaved(), self)
        except InputError as error:
            self.panel.say(str(error))
            return
        if layer:
            text = tr("Saved in “{layer}”. Screen the levee again with it to update the result.")
            self._read_corrections(False, text.format(layer=layer))

    def _remove_correction(self, correction: Correction) -> None:
        try:
            self._saved().remove(correction, self)
        except InputError as error:
            self.panel.say(str(error))
        else:
            self._read_corrections(False)

    def _present(self) -> None:
        if self.shown is not None:
            self.panel.show_station(self.shown, self._chosen_case, self._fault)

    def _go(self, choose: Callable[[Stations, int], int | None]) -> None:
        """Move from the present station to another, and keep it on the map."""
        self.refresh()
        if (stations := self.stations) is None or self.shown is None:
            return
        index = choose(stations, self.shown.index)
        if index is not None and 0 <= index < len(stations.rows):
            self.link.bring_into_view(stations, index)
            self.show_station(index, keep_trial=True)

    def _on_opened(self) -> None:
        self._watch.start(WATCH_INTERVAL)
        self.refresh()
        self._mark()

    def _on_closed(self) -> None:
        self._watch.stop()
        self._map_rest.stop()
        self.link.use_tool(False)
        self.link.clear()

    def _look_at_file(self) -> None:
        """A file that is being written is left until it rests, as a reader would have to wait."""
        path = self.results.current
        earlier, self._seen = self._seen, stamp_of(path)
        has_journal = any(self._seen[-1])
        if self._loaded != (path, self._seen) and earlier == self._seen and not has_journal:
            self.refresh()

    def _on_link(self, link: QUrl) -> None:
        self.choose_case(link.fragment())
        self.panel.details.verticalScrollBar().setValue(0)

    def _on_selected(self, path: str, keys: Row) -> None:
        def find(stations: Stations, _: int) -> int | None:
            sites = (site for site in stations.sites if site["rank"] == keys.get("rank"))
            station_id = next(sites, keys).get("station_id")
            return stations.index_of.get(station_id) if isinstance(station_id, int) else None

        if self.is_open:
            self.results.choose(path)
            self._chosen_case = keys.get("load_case") or self._chosen_case
            self._go(find)

    def _mark(self) -> None:
        if self.is_open and self.stations is not None and self.shown is not None:
            self.link.mark(self.stations, self.shown.stored.section)

    def _on_map_clicked(self, point: QgsPointXY) -> None:
        """The current result is tried first, and then the others."""
        self.refresh()
        for path in sorted(self.results.names, key=lambda path: path != self.results.current):
            with suppress(InputError):
                index = self.link.station_at(self._stations_of(path), point)
                if index is not None:
                    self.results.choose(path)
                    self.stations = self._stations_of(path)
                    self.show_station(index, keep_trial=True)
                    return
        if self.shown is not None:
            self.panel.say(tr("There is no station there. Click on or near a screened line."))

    def _on_map_hovered(self, point: QgsPointXY) -> None:
        if self.stations is not None and self.panel.profile.isVisible():
            self.panel.profile.mark_hovered(self.link.station_at(self.stations, point, exact=False))

    def _on_map_moved(self) -> None:
        if self.is_open:
            self._map_rest.start(MAP_PAUSE)

    def _show_profile(self) -> None:
        if (stations := self.stations) is None or self.shown is None:
            return
        line = stations.lines[self.shown.stored.row["line_id"]]
        seen = self.link.in_view(stations, line) if self.panel.follow.isChecked() else line
        if len(seen):
            first, last = np.searchsorted(line, seen[[0, -1]])
            more = NEIGHBOURS if last - first < 2 * NEIGHBOURS else 0
            line = line[max(first - more, 0) : last + more + 1]
        self.panel.profile.show_stretch(stations, line)
        self.panel.profile.mark_current(self.shown.index)

    def _on_profile_clicked(self, index: int) -> None:
        drawn = self.stations
        self._go(lambda stations, _: index if stations is drawn else None)

    def _on_profile_hovered(self, index: int | None) -> None:
        if self.stations is not None:
            self.link.point_at(self.stations, index)

    def _on_profile_dragged(self, indices: np.ndarray) -> None:
        if self.stations is not None:
            self.link.zoom_to(self.stations, indices)

    def _list_files(self) -> None:
        self.panel.save_menu.clear()
        if self.shown is not None:
            for file in files_of(self.shown, self.load_case, self.panel.measure.isChecked()):
                action = self.panel.save_menu.addAction(file.title + "…")
                action.triggered.connect(lambda _, file=file: self._save(file))

    def _save(self, file: File) -> None:
        if path := ask_path(self, file):
            try:
                file.write(path)
            except InputError as error:
                self.panel.say(str(error))
            else:
                self.panel.say(tr("Saved {path}").format(path=path))
