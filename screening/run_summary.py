"""The figures and lines with which a run's log ends."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from .flags import ASSUMED_GROUND
from .i18n import mark, tr
from .result import Result
from .schema import Row, codes
from .styling.map_classes import ASSUMED_FLAG, HOLDS, STANDING_COLOURS, at_most, standing
from .vocabulary import term

#: How many of the worst stations are listed.
WORST_COUNT = 5

_WORST_COLUMNS = (
    *("station_id", "line_id", "chainage", "verdict", "fails", "fs", "fs_required", "fs_ratio"),
    *("governing", "governing_case", "freeboard", "freeboard_required", "margin"),
    *("reason", "flags"),
)

_COVERED = {
    "level_1": mark(
        "Along {length} the verdict covers a level 1 earthquake only, and not one of level 2."
    ),
    "level_2": mark(
        "Along {length} the verdict covers liquefaction in a level 2 earthquake. "
        "Slip under shaking is still checked only with kh."
    ),
}


@dataclass(frozen=True)
class Summary:
    """Metres of levee by verdict, by reason for no verdict, by failed check and by flag.

    ``unassessed`` gives the metres over which a check could not be made, and ``missing`` the data
    that it lacked. ``worst`` holds rows of ``stations``, worst first. ``standings`` are the
    lengths again, with what holds on assumed ground apart from the verdicts.
    """

    stations: int
    lengths: Mapping[str, float]
    reasons: Mapping[str, float]
    failures: Mapping[str, float]
    flags: Mapping[str, float]
    unassessed: Mapping[str, float]
    missing: Mapping[str, tuple[str, ...]]
    worst: tuple[Row, ...]
    sections_only: bool = False
    standings: Mapping[str, float] = field(default_factory=dict)
    #: The metres judged at each earthquake level.
    earthquakes: Mapping[str, float] = field(default_factory=dict)

    @property
    def length(self) -> float:
        return sum(self.lengths.values())

    @property
    def other_reasons(self) -> dict[str, float]:
        """Why the stations that do not even hold on assumed ground were not assessed."""
        return {code: length for code, length in self.reasons.items() if code != ASSUMED_GROUND}

    @property
    def assumed_length(self) -> float:
        """Of all that rests on assumed ground, whether it holds or fails."""
        return max(self.flags.get(code, 0.0) for code in (ASSUMED_GROUND, ASSUMED_FLAG))

    @property
    def earthquake_lines(self) -> list[str]:
        """Which earthquakes the verdicts cover."""
        return [
            tr(_COVERED[level]).format(length=_metres(length))
            for level, length in sorted(self.earthquakes.items())
        ]

    def lines(self) -> list[str]:
        """The summary as plain text, in the current language."""
        if self.sections_only:
            return self._section_lines()
        text = tr("Screened {length} at {count} stations.")
        lines = [text.format(length=_metres(self.length), count=self.stations)]
        lines.append(self._share(tr("Passed: {length} ({percent} %)"), "pass"))
        if self.standings.get(HOLDS):
            lines.append(self._share(tr("Holds on assumed ground: {length} ({percent} %)"), HOLDS))
        lines.append(self._share(tr("Failed: {length} ({percent} %)"), "fail"))
        lines += _listed(self.failures)
        lines.append(self._share(tr("Not assessed: {length} ({percent} %)"), "not_assessed"))
        lines += _listed(self.other_reasons)
        if self.worst:
            lines += [tr("Worst stations:"), *(f"  {_station(row)}" for row in self.worst)]
        if assumed := self.assumed_length:
            text = tr(
                "The results for {length} rest on assumed ground, where nothing can pass. "
                "Give boreholes or tested soils."
            )
            lines.append(text.format(length=_metres(assumed)))
        lines += self.earthquake_lines
        if self.unassessed:
            lines.append(tr("Checks that could not be made:"))
            lines += [f"  {self._unassessed(name)}" for name in self.unassessed]
        return lines + self._flag_lines()

    def totals(self) -> str:
        """The lengths by verdict, in one line."""
        lengths = self.standings or self.lengths
        return tr("; ").join(
            f"{term(key)} {_metres(each)}" for key, each in lengths.items() if each
        )

    def _section_lines(self) -> list[str]:
        without = {code: length for code, length in self.reasons.items() if code != "sections_only"}
        text = tr("Cut {count} sections along {length}, and found a levee along {found}.")
        found = _metres(self.reasons.get("sections_only", 0.0))
        head = text.format(count=self.stations, length=_metres(self.length), found=found)
        return [head, *_listed(without), *self._flag_lines()]

    def _share(self, text: str, verdict: str) -> str:
        length = (self.standings or self.lengths)[verdict]
        percent = 100 * length / self.length if self.length else 0.0
        # Neither none nor all is claimed by rounding.
        percent = min(max(percent, 0.1), 99.9) if 0 < length < self.length else percent
        return text.format(length=_metres(length), percent=f"{percent:.1f}")

    def _unassessed(self, check: str) -> str:
        line = _entry(check, self.unassessed[check])
        if not self.missing[check]:
            return line
        names = tr(", ").join(map(term, self.missing[check]))
        return tr("{check} (missing: {names})").format(check=line, names=names)

    def _flag_lines(self) -> list[str]:
        said = (ASSUMED_FLAG, ASSUMED_GROUND)
        flags = {code: length for code, length in self.flags.items() if code not in said}
        return [tr("Flags:"), *_listed(flags)] if flags else []


def summarise(result: Result) -> Summary:
    """Sum up a result file, a page of it at a time."""
    lengths = dict.fromkeys(("pass", "fail", "not_assessed"), 0.0)
    standings = dict.fromkeys(STANDING_COLOURS, 0.0)
    totals: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    columns = ("reason", "fails", "flags", "unassessed")
    count = 0
    for row in result.stream("stations", ("verdict", "length", "earthquake_level", *columns)):
        count += 1
        lengths[row["verdict"]] += row["length"]
        standings[standing(row)] += row["length"]
        row["unassessed"] = ",".join({code.split(":")[0] for code in codes(row["unassessed"])})
        for column in (*columns, "earthquake_level"):
            for code in codes(row[column]):
                totals[column][code] += row["length"]
    missing: dict[str, dict[str, None]] = defaultdict(dict)
    for row in result.stream("checks", ("check", "missing"), status="not_assessed"):
        missing[row["check"]].update(dict.fromkeys(codes(row["missing"])))
    reasons, failures, flags, unassessed = (_longest_first(totals[name]) for name in columns)
    rows = result.stream("stations", _WORST_COLUMNS)
    judged = (row for row in rows if standing(row) != "not_assessed")
    return Summary(
        count,
        lengths,
        reasons,
        failures,
        flags,
        unassessed,
        {check: tuple(missing[check]) for check in unassessed},
        tuple(heapq.nsmallest(WORST_COUNT, judged, key=_soundness)),
        result.run["sections_only"],
        standings,
        dict(totals["earthquake_level"]),
    )


def _soundness(row: Row) -> tuple[bool, float, float]:
    """Failed stations first: by safety factor where that fails, and then by freeboard."""
    passed = row["verdict"] != "fail"
    ratio = 1.0 if row["fs_ratio"] is None else row["fs_ratio"]
    return passed, ratio if passed else min(ratio, 1.0), row["freeboard"] or 0.0


def _longest_first(lengths: Mapping[str, float]) -> dict[str, float]:
    return dict(sorted(lengths.items(), key=lambda item: (-item[1], item[0])))


def _metres(length: float) -> str:
    return f"{length:,.1f} m" if 0 < length < 10 else f"{length:,.0f} m"


def _entry(code: str, length: float) -> str:
    return f"{term(code)}: {_metres(length)}"


def _listed(lengths: Mapping[str, float]) -> list[str]:
    return [f"  {_entry(code, length)}" for code, length in lengths.items()]


def _station(row: Row) -> str:
    place = tr("Station {station}, line {line} at {chainage} m").format(
        station=row["station_id"], line=row["line_id"], chainage=f"{row['chainage']:,.1f}"
    )
    failed = dict.fromkeys(term(code.split(":")[0]) for code in codes(row["fails"]))
    verdict, checks = term(standing(row)), tr(", ").join(failed)
    facts = [
        tr("{verdict} ({checks})").format(verdict=verdict, checks=checks) if failed else verdict
    ]
    if row["fs_ratio"] is not None:
        # A factor that just fails must not be rounded up to the required one.
        digits = 2 if abs(row["fs"] - row["fs_required"]) >= 0.01 else 4
        facts.append(
            tr("safety factor {value} against {required} in {check}").format(
                check=term(f"{row['governing']}:{row['governing_case']}"),
                value=f"{row['fs']:.{digits}f}",
                required=f"{row['fs_required']:.2f}",
            )
        )
    if row["freeboard"] is not None:
        is_close = 0 < (row["freeboard_required"] or 0.0) - row["freeboard"] < 0.01
        value = f"{row['freeboard']:.{4 if is_close else 2}f}"
        facts.append(tr("freeboard {value} m").format(value=value))
    if row["margin"] is not None:
        facts.append(tr("margin {value} m").format(value=f"{at_most(row)}{row['margin']:+.2f}"))
    return tr("{place}: {facts}").format(place=place, facts=tr("; ").join(facts))
