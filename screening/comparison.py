"""What changed between two results, matched by position along the levee."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from typing import Any

import numpy as np
from shapely.geometry import LineString

from .errors import SILENT, Feedback, InputError
from .geodata.features import plan_view
from .geodata.local_frames import Frame
from .geodata.overlay import FARTHEST, FINEST, Lines, Stretch, overlay
from .i18n import mark, tr
from .job import Projections, VectorLayer
from .parameters import PARAMETERS
from .result import Result, put_comparison
from .schema import TABLES, Row
from .sites.site_schema import SITE_TABLES
from .sites.site_styles import site_styles
from .storage.geopackage import check_output, same_file
from .styling.change_styles import CHANGES, COMPARISON_TABLES, DIFFERENCES, KINDS
from .styling.map_classes import HOLDS, standing
from .vocabulary import choice_label, term

#: Each of these is in ``changes`` twice, as it was before and after.
_PAIRED = ("verdict", "fs_ratio", "design_level", "crest_level", "fails", "reason", "station_id")
_PLACE = ("line_id", "bank", "start", "end", "length", "water_side", "flags", "geometry")

_BECAME = {
    "fail": "now_fails",
    "not_assessed": "now_unassessed",
    HOLDS: "now_holds",
    "pass": "now_passes",  # nosec B105
}

#: What the runs may differ in, besides their settings.
_INPUTS = {
    "result": mark("Result"),
    "release": mark("Plugin version"),
    "lines": mark("Centrelines"),
    "dem": mark("DEM"),
    "surveys": mark("Surveyed sections"),
    "level_field": mark("Field of design levels"),
    "level_layer": mark("Layer of design levels"),
    "level_layer_field": mark("Level field of the points"),
    "boreholes": mark("Boreholes"),
    "zones": mark("Zones of soil and cover"),
    "strata": mark("Table of foundation layers"),
    "motion": mark("Accelerogram"),
    "corrections": mark("Corrections"),
}

#: A kind of change, with the class before and the class after. A class that is lacking is None.
Move = tuple[str, "str | None", "str | None"]


@dataclass(frozen=True)
class Comparison:
    """Metres of levee by move, in the order of ``KINDS``, and the rows of ``differences``."""

    moves: Mapping[Move, float]
    differences: Sequence[Row]

    @property
    def lengths(self) -> dict[str, float]:
        """Metres by kind of change."""
        return {kind: sum(m for (k, _, _), m in self.moves.items() if k == kind) for kind in KINDS}

    def notes(self) -> list[str]:
        """The length compared, and what else than the levee may show as a change."""
        shared = sum(length for move, length in self.moves.items() if all(move))
        changed = sum(m for kind, m in self.lengths.items() if kind in _BECAME.values())
        text = tr("The results share {shared} of levee, and the class changed along {changed}.")
        notes = [text.format(shared=_metres(shared), changed=_metres(changed))]
        names = {row["name"] for row in self.differences}
        if "spacing" in names:
            notes.append(
                tr("The spacings differ, so a short change may come from where the stations lie.")
            )
        if "release" in names:
            notes.append(tr("The releases differ, so a change may come from a change of method."))
        return notes

    def lines(self) -> list[str]:
        """As plain text, in the current language."""
        lines = self.notes()
        for kind, total in self.lengths.items():
            lines += [f"{term(kind)}: {_metres(total)}"] * bool(total)
            lines += [
                f"  {move_text(before, after)}: {_metres(length)}"
                for (each, before, after), length in self.moves.items()
                if each == kind != "still_fails"
            ]
        differences = map(difference_texts, self.differences)
        return [*lines, tr(DIFFERENCES.label), *("  {}: {} → {}".format(*d) for d in differences)]


def compare(
    before: str | Path,
    after: str | Path,
    output: str | Path,
    projections: Projections,
    feedback: Feedback = SILENT,
) -> Comparison:
    """Write a copy of ``after`` with the layer ``changes``. ``output`` may be ``after`` itself."""
    earlier, later = Result(before), Result(after)
    for result in (earlier, later):
        if result.run["sections_only"]:
            text = tr("{path} holds sections with no checks. Screen the levee first.")
            raise InputError(text.format(path=result.path))
    check_output(output, [*TABLES, *(table.name for table in COMPARISON_TABLES)], [str(before)])
    frame = Frame(projections, VectorLayer(later.path.name, later.crs, ()))
    old, new = _Segments(earlier, frame), _Segments(later, frame)
    feedback.step(0.2)
    rows = [
        _row(new, each, None if each.other is None else old.rows[each.other], new.rows[each.own])
        for each in overlay(new.lines, old.lines)
    ]
    if not any(row["class_before"] for row in rows):
        text = tr(
            "No levee of {before} lies within {distance:g} m of one of {after}. Choose two results "
            "of the same levee, and check the CRS of their centrelines."
        )
        raise InputError(text.format(before=before, after=after, distance=FARTHEST))
    feedback.step(0.5)
    lost = (each for each in overlay(old.lines, new.lines) if each.other is None)
    rows += [_row(old, each, old.rows[each.own], None) for each in lost]
    tables = {CHANGES.name: rows, DIFFERENCES.name: list(_differences(earlier, later))}
    feedback.step(0.8)
    is_copy = not same_file(output, later.path)
    ranked = [name for name in SITE_TABLES if is_copy and name in later.layers()]
    with later.extending(output) as package:
        for name in ranked:
            package.put(SITE_TABLES[name], later.stream(name), later.crs, site_styles(name))
        put_comparison(package, later.crs, tables.__getitem__)
    feedback.progress(1.0)
    return summed(rows, tables[DIFFERENCES.name])


def summed(changes: Iterable[Row], differences: Sequence[Row]) -> Comparison:
    """From the rows of the two layers."""
    moves: dict[Move, float] = defaultdict(float)
    for row in changes:
        moves[row["change"], row["class_before"], row["class_after"]] += row["length"]
    order = sorted(moves, key=lambda move: (list(KINDS).index(move[0]), -moves[move]))
    return Comparison({move: moves[move] for move in order}, differences)


def move_text(before: str | None, after: str | None) -> str:
    return " → ".join(map(term, filter(None, dict.fromkeys((before, after)))))


def difference_texts(row: Row) -> tuple[str, str, str]:
    """A row of ``differences`` in the current language: its subject and its two values."""
    name, parameter = row["name"], PARAMETERS.get(row["name"])

    def shown(value: str | None) -> str:
        if value is None or parameter is None:
            return value or "–"
        is_choice = value in parameter.choices
        return choice_label(name, value) if is_choice else f"{value} {parameter.unit}".strip()

    label = tr(_INPUTS[name]) if name in _INPUTS else term(name)
    return label, shown(row["before"]), shown(row["after"])


class _Segments:
    """The rows of ``segments``, with their ``points`` in the frame's CRS and on ``earth``."""

    def __init__(self, result: Result, frame: Frame) -> None:
        self.rows = result.rows("segments", (*_PAIRED, *_PLACE))
        needed = ("geometry", "start", "end", "length", "verdict")
        if not self.rows or any(row[name] is None for row in self.rows for name in needed):
            text = tr("The result {path} has been altered or damaged. Run the screening again.")
            raise InputError(text.format(path=result.path))
        lines = [plan_view(row.pop("geometry")) for row in self.rows]
        points = frame.taking(result.crs, result.path.name)(np.vstack(lines))
        earth = frame.earth(points)
        if not np.isfinite(earth).all():
            text = tr("{path} lies outside the CRS of the later result. Check both results' CRS.")
            raise InputError(text.format(path=result.path))
        breaks = np.cumsum([len(line) for line in lines])[:-1]
        self.points, self.earth = np.split(points, breaks), np.split(earth, breaks)
        sides = [1 if row["water_side"] == "left" else -1 for row in self.rows]
        self.lines = Lines(self.earth, sides)

    def cut(self, stretch: Stretch) -> LineString:
        steps = np.linalg.norm(np.diff(self.earth[stretch.own], axis=0), axis=1)
        run = np.append(0.0, np.cumsum(steps))
        start, end = stretch.start * run[-1], stretch.end * run[-1]
        kept = [start, *run[(run > start + FINEST) & (run < end - FINEST)], end]
        axes = [np.interp(kept, run, values) for values in self.points[stretch.own].T]
        return LineString(np.column_stack(axes))


def _row(segments: _Segments, stretch: Stretch, before: Row | None, after: Row | None) -> Row:
    own = segments.rows[stretch.own]
    row: Row = {"line_id": own["line_id"], "bank": own["bank"], "geometry": segments.cut(stretch)}
    for name, share in (("start", stretch.start), ("end", stretch.end)):
        row[name] = round(own["start"] + share * (own["end"] - own["start"]), 3)
    row["length"] = round((stretch.end - stretch.start) * own["length"], 6)
    for when, source in (("before", before), ("after", after)):
        row.update({f"{name}_{when}": source and source[name] for name in _PAIRED})
        row[f"class_{when}"] = source and standing(source)
    return {**row, "change": _kind(row["class_before"], row["class_after"])}


def _kind(before: str | None, after: str | None) -> str:
    if before is None or after is None:
        return "only_after" if after else "only_before"
    if before != after:
        return _BECAME[after]
    return "still_fails" if after == "fail" else "unchanged"


def _differences(earlier: Result, later: Result) -> Iterator[Row]:
    """Inputs are known by their names only. A setting that one release lacks is left out."""
    yield {"name": "result", "before": earlier.path.name, "after": later.path.name}
    old, new = (
        {
            "release": f"{run['plugin_version']} ({run['format_version']})",
            **{name: run["inputs"].get(name) for name in list(_INPUTS)[2:]},
            **{name: setting["value"] for name, setting in run["settings"].items()},
        }
        for run in (earlier.run, later.run)
    )
    for name in (name for name in new if name in old):
        values = _as_text(old[name]), _as_text(new[name])
        if values[0] != values[1]:
            yield {"name": name, "before": values[0], "after": values[1]}


def _as_text(value: Any) -> str | None:
    if isinstance(value, dict):
        return PureWindowsPath(value["path"]).name or str(value["name"])
    if isinstance(value, list):
        return ", ".join(map(str, value)) or "✓"
    if isinstance(value, float):
        return f"{value:.10g}"
    return None if value is None else str(value)


def _metres(length: float) -> str:
    return f"{length:,.1f} m" if 0 < length < 10 else f"{length:,.0f} m"
