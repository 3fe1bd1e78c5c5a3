"""Merging stations into reaches that are weak, or that could not be assessed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import ceil

import numpy as np
from shapely.geometry import LineString

from ..flags import FLAGS, SURVEY
from ..i18n import mark
from ..schema import Row, codes
from ..styling.map_classes import HOLDS, at_most, standing
from .causes import FootingOf, by_cause
from .options import Options

TERMS = {
    "improve": mark("Improve"),
    "investigate": mark("Investigate"),
    "survey": mark("Survey"),
    "margin_unknown": mark("The margin is unknown"),
}

#: Reasons and missing inputs that a survey would supply.
GEOMETRY = frozenset(
    {
        *(code for code, flag in FLAGS.items() if flag.action == SURVEY),
        "wall_crest_level",
        "wall_base_level",
        "wall_width",
        "wall_crest_too_low",
        "whole_section",
        "whole_land_slope",
        "whole_faced_slope",
    }
)

#: Statuses of a station whose ground is known. Every other status but ``ok`` wants a survey.
_SURVEYED = ("no_level", "error", "excluded")

#: What holds on assumed ground is divided into sites of at most this length, in m.
ASSUMED_LENGTH = 200.0

#: Lengths that differ by less than this, in m, are equal.
_ROUNDING = 1e-3


@dataclass(frozen=True, eq=False)
class Reach:
    """Adjoining rows of ``segments``. ``members`` are those that are of its ``kind``.

    That is ``weak``, ``holds_assumed``, or for other stations without a verdict ``survey`` or
    ``investigate``. ``line`` is all the stations that adjoin them.
    """

    kind: str
    stations: Sequence[Row]
    members: Sequence[Row]
    line: Sequence[Row]

    @property
    def geometry(self) -> LineString | None:
        lines = [np.array(row["geometry"].coords) for row in self.stations if row["geometry"]]
        if not lines:
            return None
        return LineString(np.vstack([lines[0], *(line[1:] for line in lines[1:])]))

    @property
    def place(self) -> Row:
        """Chainage may run against the line, so ``start`` is the lower end whichever that is."""
        ends = [row[end] for row in self.stations for end in ("start", "end")]
        return {
            "line_id": self.stations[0]["line_id"],
            "bank": self.stations[0].get("bank"),
            "start": min(ends),
            "end": max(ends),
            "length": length_of(self.stations),
            "weak_length": length_of(self.members),
            "first_station": self.stations[0]["station_id"],
            "last_station": self.stations[-1]["station_id"],
        }


def length_of(rows: Sequence[Row]) -> float:
    return sum(row["length"] or 0.0 for row in rows)


def kind_of(row: Row, target: float | None) -> str:
    """The kind of reach that a station belongs in, or nothing for a sound station."""
    margin, stands = row["margin"], standing(row)
    if stands == "fail":
        return "weak"
    if stands != "not_assessed":
        if target is not None and margin is not None and margin + 1e-6 < target:
            return "weak"
        if stands == HOLDS:
            return HOLDS
        return "investigate" if target is not None and (margin is None or at_most(row)) else ""
    if row["status"] != "ok":
        return "investigate" if row["status"] in _SURVEYED else "survey"
    wanting = {*codes(row["reason"]), *codes(row["missing"])}
    return "survey" if wanting & GEOMETRY else "investigate"


def find_reaches(
    rows: Sequence[Row], options: Options, footing: FootingOf = lambda _: None
) -> list[Reach]:
    """In the order of the stations. Every station that is not sound is a member of one reach.

    A weak reach may bridge a short unassessed stretch, which then has a reach of its own too. It
    ends where its cause changes, or its ``footing``.
    """
    reaches = []
    for line in adjoining(rows):
        kinds = [kind_of(row, options["margin_target"]) for row in line]
        for kind in ("weak", "survey", "investigate", HOLDS):
            spans = _bridged(line, kinds, kind, options["gap"])
            if kind == "weak":
                spans = _extended(line, kinds, spans, options["min_length"])
                spans = [p for s in spans for p in _split(line, kinds, *s, footing, options)]
            elif kind == HOLDS:
                spans = [part for span in spans for part in _divided(line, kinds, *span)]
            for first, last in spans:
                members = [line[i] for i in range(first, last) if kinds[i] == kind]
                reaches.append(Reach(kind, line[first:last], members, line))
    return sorted(reaches, key=lambda reach: reach.members[0]["station_id"])


def adjoining(rows: Sequence[Row]) -> Iterator[list[Row]]:
    """Runs of stations that adjoin. Two lines may share a name, so their ends must meet too."""
    for _, group in groupby(rows, lambda row: (row["line_id"], row["part"])):
        line: list[Row] = []
        for row in group:
            if line and not _adjoin(line[-1], row):
                yield line
                line = []
            line.append(row)
        yield line


def _adjoin(before: Row, after: Row) -> bool:
    first, second = before["geometry"], after["geometry"]
    if not first or not second:
        return False
    step = np.subtract(first.coords[-1], second.coords[0])
    return bool(np.hypot(*step[:2]) <= 1e-3 * (first.length + second.length))


def _bridged(line: list[Row], kinds: list[str], kind: str, gap: float) -> list[tuple[int, int]]:
    """Slices of the line. Only a weak reach bridges stations that are not sound."""
    spans: list[tuple[int, int]] = []
    for index in (index for index, each in enumerate(kinds) if each == kind):
        if spans:
            first, last = spans[-1]
            clear = kind == "weak" or not any(kinds[last:index])
            if clear and length_of(line[last:index]) <= gap + _ROUNDING:
                spans[-1] = first, index + 1
                continue
        spans.append((index, index + 1))
    return spans


def _split(
    line: list[Row], kinds: list[str], first: int, last: int, footing: FootingOf, options: Options
) -> list[tuple[int, int]]:
    """Sound stations between two parts belong to neither."""
    weak = [index for index in range(first, last) if kinds[index] == "weak"]
    runs = by_cause(line, weak, footing, options["min_length"])
    starts, ends = [run[0] for run in runs], [run[-1] + 1 for run in runs]
    return list(zip([first, *starts[1:]], [*ends[:-1], last]))


def _divided(line: list[Row], kinds: list[str], first: int, last: int) -> list[tuple[int, int]]:
    """Even parts, so that a line with no soil data is ranked by where its shape is weakest."""
    members = [index for index in range(first, last) if kinds[index] == HOLDS]
    count = ceil((length_of(line[first:last]) - _ROUNDING) / ASSUMED_LENGTH)
    parts = np.array_split(members, min(max(count, 1), len(members)))
    return [(int(part[0]), int(part[-1]) + 1) for part in parts]


def _extended(
    line: list[Row], kinds: list[str], spans: list[tuple[int, int]], least: float
) -> list[tuple[int, int]]:
    """Grow short reaches at each end in turn, and join those that then meet."""
    grown: list[tuple[int, int]] = []
    for start, end in spans:
        first, last = start, end
        if grown and grown[-1][1] >= first:
            before = grown.pop()
            first, last = before[0], max(before[1], last)
        while length_of(line[first:last]) < least - _ROUNDING:
            back = first > 0 and kinds[first - 1] in ("", "weak", HOLDS)
            ahead = last < len(line) and kinds[last] in ("", "weak", HOLDS)
            if ahead and (not back or last - end <= start - first):
                last += 1
            elif back:
                first -= 1
            else:
                break
            if grown and grown[-1][1] >= first:
                first = grown.pop()[0]
        grown.append((first, last))
    return grown
