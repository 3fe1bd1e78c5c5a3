"""What the report reads from a result file, before any page is laid out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from pathlib import PureWindowsPath

import numpy as np

from ...screening.drawing.long_profile import PROFILE_COLUMNS
from ...screening.drawing.notation import money, stretch
from ...screening.drawing.text import number, plain
from ...screening.errors import InputError
from ...screening.i18n import tr
from ...screening.result import Result
from ...screening.run_summary import Summary, summarise
from ...screening.schema import Row, codes
from ...screening.sites.site_schema import NEXT_BOREHOLES
from ...screening.styling.map_classes import HOLDS, SCHEMES, standing
from ...screening.vocabulary import term

#: The summary lists this many sites, or as many as have sheets.
LISTED_SITES = 20

#: Without ranked sites, listed stations of one line are at least this far apart, in m.
STATION_GAP = 200.0

#: Stations to show where none was assessed.
EXAMPLES = 3

_COLUMNS = (
    *PROFILE_COLUMNS,
    *("length", "standard", "water_side", "bank", "freeboard", "reason", "fails"),
    *("governing", "governing_case", "geometry"),
    *(scheme.column for scheme in SCHEMES),
)


@dataclass(frozen=True, eq=False)
class Findings:
    """``stations`` are rows of ``segments``, with the centreline as (n, 2) ``points``.

    ``sites`` are the top rows of the ``site_count`` in ``sites``. Where that is 0 they are the
    worst stations instead, under the same column names as far as a station has them.
    """

    result: Result
    summary: Summary
    stations: list[Row]
    sites: list[Row]
    site_count: int
    #: The boreholes that were used, and those proposed in their order. Each has its ``point``.
    holes: list[Row] = field(default_factory=list)
    next_holes: list[Row] = field(default_factory=list)

    @cached_property
    def ranking(self) -> dict[str, str]:
        """The options and prices with which the sites were ranked."""
        rows = self.result.rows("ranking") if "ranking" in self.result.layers() else []
        return {row["name"]: row["value"] for row in rows}

    def money(self, amount: float | None, exact: bool = False) -> str:
        return money(amount, self.ranking.get("currency", ""), exact)

    @property
    def is_synthetic(self) -> bool:
        """Whether any input is a file of the sample."""
        layers = [item for item in self.result.run["inputs"].values() if isinstance(item, dict)]
        return any(PureWindowsPath(item["path"]).name.startswith("synthetic_") for item in layers)

    def sites_on(self, rows: Sequence[Row]) -> list[tuple[Row, list[Row]]]:
        """The listed sites among some stations, each with its share of those stations."""
        shares = (
            (
                site,
                [
                    r
                    for r in rows
                    if site["first_station"] <= r["station_id"] <= site["last_station"]
                ],
            )
            for site in self.sites
        )
        return [(site, share) for site, share in shares if share]


def read_findings(result: Result, sheets: int) -> Findings:
    stations = []
    for row in result.stream("segments", list(dict.fromkeys(_COLUMNS))):
        if row["reserve"] is None and None not in (row["limit_level"], row["design_level"]):
            row["reserve"] = row["limit_level"] - row["design_level"]  # Format 1 has none.
        if (line := row.pop("geometry")) is not None:
            stations.append({**row, "points": np.array(line.coords)[:, :2]})
    if not stations:
        text = tr("The result {path} has no stations. Run the screening again.")
        raise InputError(text.format(path=result.path))
    count = max(sheets, LISTED_SITES)
    sites = result.rows("sites") if "sites" in result.layers() else []
    listed = sorted(sites, key=lambda site: site["rank"])[:count] or _worst(stations, count)
    proposed = result.rows(NEXT_BOREHOLES.name) if NEXT_BOREHOLES.name in result.layers() else []
    holes = _with_points(hole for hole in result.holes() if hole["stations"])
    proposed = _with_points(sorted(proposed, key=lambda hole: hole["order"]))
    return Findings(result, summarise(result), stations, listed, len(sites), holes, proposed)


def _with_points(rows: Iterable[Row]) -> list[Row]:
    return [{**row, "point": row["geometry"].coords[0][:2]} for row in rows if row["geometry"]]


def severity(row: Row) -> tuple[int, float, float]:
    """Sorts stations worst first: failures, then what is unknown, then passes."""
    ratio = 1.0 if row["fs_ratio"] is None else row["fs_ratio"]
    freeboard = np.inf if row["freeboard"] is None else row["freeboard"]
    order = ("fail", "not_assessed", HOLDS, "pass").index(standing(row))
    return order, ratio if order > 1 else min(ratio, 1.0), freeboard


def _worst(stations: list[Row], count: int) -> list[Row]:
    """Failures if there are any, or else the weakest that hold, or else what was not assessed."""
    verdicts = set(map(standing, stations))
    verdict = next(code for code in ("fail", HOLDS, "pass", "not_assessed") if code in verdicts)
    count = EXAMPLES if verdict == "not_assessed" else count
    chosen: list[Row] = []
    candidates = (row for row in stations if standing(row) == verdict)
    for row in sorted(candidates, key=lambda row: (row["crest_level"] is None, severity(row))):
        same_line = (other for other in chosen if other["line_id"] == row["line_id"])
        if all(abs(other["chainage"] - row["chainage"]) >= STATION_GAP for other in same_line):
            place = dict.fromkeys(("first_station", "last_station"), row["station_id"])
            chosen.append({**row, **place, "rank": len(chosen) + 1})
            if len(chosen) == count:
                break
    return chosen


def runs_of(stations: Iterable[Row], *columns: str) -> list[list[Row]]:
    """Neighbouring stations that agree in some columns."""
    return [list(run) for _, run in groupby(stations, lambda row: [row[name] for name in columns])]


def length_of(rows: Iterable[Row]) -> float:
    return sum(row["length"] for row in rows)


def worst_reaches(reaches: list[list[Row]], most: int) -> list[list[Row]]:
    """Those with the worst stations, line by line in the order of chainage."""
    kept = sorted(reaches, key=lambda rows: min(map(severity, rows)))[:most]
    kept.sort(key=lambda rows: rows[0]["station_id"])
    lines = groupby(kept, lambda rows: rows[0]["line_id"])
    return [rows for _, own in lines for rows in sorted(own, key=lambda r: r[0]["chainage"])]


def metres(length: float) -> str:
    return f"{number(length, 1 if 0 < length < 10 else 0)} m"


def percent(part: float, whole: float) -> str:
    """Neither none nor all is claimed by rounding."""
    share = 100 * part / whole if whole else 0.0
    return f"{min(max(share, 0.1), 99.9) if 1e-6 < part < whole - 1e-6 else share:.1f} %"


def terms(text: str | None) -> str:
    """The labels of a coded column."""
    return tr("; ").join(map(term, codes(text)))


def failed_checks(row: Row) -> str:
    """Without their load cases."""
    return tr("; ").join(
        dict.fromkeys(term(code.partition(":")[0]) for code in codes(row["fails"]))
    )


def chainages(rows: Sequence[Row]) -> str:
    ends = [row[name] for row in rows for name in ("start", "end")]
    return stretch(min(ends), max(ends))


def rising_points(rows: Sequence[Row]) -> np.ndarray:
    """Their centreline, in the direction of rising chainage."""
    points = np.vstack([row["points"] for row in rows])
    return points[::-1] if rows[-1]["end"] < rows[0]["start"] else points


def line_name(row: Row) -> str:
    """A bare number is called a line. The bank is added, unless the name says it."""
    name = plain(row["line_id"] or "")
    name = tr("Line {name}").format(name=name) if name.isdigit() or not name else name
    bank = terms(row.get("bank"))
    if bank.lower() in name.lower():
        return name
    return tr("{line} ({bank})").format(line=name, bank=bank)
