"""The station on show: its stored result, any trial, and the drawing and files made of them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..engine.check import Check
from ..processing.report.report_data import line_name
from ..screening.corrected import corrected
from ..screening.drawing.correction_marks import what_was_done
from ..screening.drawing.scene import Scene, load_cases, section_scene, stored_checks
from ..screening.drawing.text import number
from ..screening.errors import InputError
from ..screening.i18n import tr
from ..screening.schema import TABLES, Row
from ..screening.section import Correction, Section
from ..screening.slope_export import station_slope_text
from ..screening.standards import assess
from ..screening.storage.rows import rows_of
from ..screening.works.descriptions import description
from ..screening.works.measures import improved_section
from .station_index import Stations
from .trial import Key, changed_section, inputs_of


@dataclass(frozen=True, eq=False)
class Outcome:
    """A section, its row of ``stations``, its checks and its rows of ``limits``."""

    section: Section
    row: Row
    checks: tuple[Check, ...]
    limits: tuple[Row, ...]

    def same_as(self, other: Outcome) -> bool:
        """Whether both are one station, with the same inputs and the same result."""
        mine, theirs = (
            (o.row, o.section.settings, o.section.strata, o.section.logs) for o in (self, other)
        )
        return mine == theirs


@dataclass(frozen=True, eq=False)
class Shown:
    """``index`` is the station's in ``Stations``, and ``site`` its row of ``sites``."""

    index: int
    stored: Outcome
    site: Row | None = None
    trial: Outcome | None = None
    changes: Mapping[Key, float] = field(default_factory=dict)
    #: Whether the trial is only of saved corrections, which await the next screening.
    is_saved: bool = False

    @property
    def outcome(self) -> Outcome:
        return self.trial or self.stored

    @property
    def cases(self) -> list[str]:
        """In the order of the standard."""
        return list(dict.fromkeys(check.load_case for check in self.outcome.checks))

    @property
    def governing_case(self) -> str | None:
        return next(iter(load_cases(self.outcome.checks)), None)

    @property
    def place(self) -> str:
        row = self.stored.row
        return tr("Station {station}: {line}, {chainage} m").format(
            station=row["station_id"], line=line_name(row), chainage=number(row["chainage"], 1)
        )

    @cached_property
    def improved(self) -> Section | None:
        """With the site's measure. A trial has none, as it was sized for the stored inputs."""
        if self.site is None or self.trial is not None:
            return None
        return improved_section(self.stored.section, self.site)

    def tried(
        self,
        changes: Mapping[Key, float],
        saved: Sequence[Correction] | None = None,
        unsaved: Sequence[Correction] = (),
    ) -> Shown:
        """Recomputed with some inputs changed. With none, it is the stored result again.

        ``saved`` replace the stored corrections. One of ``unsaved`` that cannot be used raises
        InputError.
        """
        stored = self.stored.section
        section = stored if saved is None else corrected(stored, [*saved, *unsaved])
        for each in section.corrections:
            if each.fault and replace(each, fault="") in unsaved:
                raise InputError(what_was_done(each))
        if not changes and not unsaved and _gist(section) == _gist(stored):
            return replace(self, trial=None, changes={}, is_saved=False)
        assessment = assess(changed_section(section, changes))
        rows = rows_of(assessment)
        row = {**dict.fromkeys(TABLES["stations"].names), **rows["stations"][0]}
        trial = Outcome(assessment.section, row, assessment.checks, tuple(rows["limits"]))
        is_saved = not changes and not unsaved
        return replace(self, trial=trial, changes=dict(changes), is_saved=is_saved)

    def scene(self, load_case: str | None, with_measure: bool, captioned: bool = False) -> Scene:
        """A trial always says that it is one. ``captioned`` adds the place and what was changed."""
        improved = self.improved if with_measure else None
        scene = section_scene(self.outcome.section, self.outcome.checks, load_case, improved)
        title = scene.title
        if self.trial is not None:
            title = tr("Trial: {what}").format(what=title or self.place)
        if not captioned:
            return replace(scene, title=title)
        lines = filter(None, (self.place, title))
        notes = filter(None, (self._changed(), scene.note))
        return replace(scene, title="\n".join(lines), note="\n".join(notes))

    def sides(self, load_case: str | None) -> list[str]:
        """The slopes that have a slip model in a load case."""
        made = {(c.name, c.load_case) for c in self.outcome.checks if c.value is not None}
        return [side for side in ("land", "water") if (f"slip_{side}", load_case) in made]

    def slope_text(self, load_case: str, side: str, with_measure: bool) -> str:
        """A slope file, whose id tells a trial or a measure from the stored model."""
        section, name = self.outcome.section, self.outcome.section.line_id
        if self.trial is not None:
            name = tr("Trial: {what}").format(what=name)
        elif with_measure and self.improved is not None:
            section, name = self.improved, tr("Proposed: {work}").format(work=name)
        return station_slope_text(replace(section, line_id=name), load_case, side)

    def _changed(self) -> str:
        return tr("; ").join(
            f"{each.heading}: {figure(each.value)} → {figure(self.changes[each.key])}"
            for each in inputs_of(self.stored.section)
            if each.key in self.changes
        )


def _gist(section: Section) -> list[tuple]:
    """Its corrections, whichever features they came from."""
    return sorted((c.kind, round(c.offset or 0.0, 1), c.note, c.fault) for c in section.corrections)


def figure(value: float | None) -> str:
    """An input, for display only."""
    return "–" if value is None else f"{value:.7g}"


def read_station(stations: Stations, index: int) -> Shown:
    """A station as the file has it. Nothing is calculated."""
    result, station_id = stations.result, stations.rows[index]["station_id"]
    rows = result.rows("stations", TABLES["stations"].names, station_id=station_id)
    if not rows:
        text = tr("The result {path} has no station {station}.")
        raise InputError(text.format(path=result.path, station=station_id))
    stored = Outcome(
        result.section(station_id),
        rows[0],
        tuple(stored_checks(result, station_id)),
        tuple(result.rows("limits", station_id=station_id)),
    )
    site = stations.site_of(index)
    if site and site["description"]:
        site = {**site, "description": description(result, site, site)}
    return Shown(index, stored, site)
