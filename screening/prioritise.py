"""From a result file to ranked sites, each with what to do about it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from .assessment import Assessment
from .errors import SILENT, Feedback, InputError
from .flags import ASSUMED_GROUND, FLAGS
from .geodata.features import Log
from .geodata.local_frames import Frame
from .i18n import tr
from .job import Projections, VectorLayer
from .reliability.probability import Reliability
from .result import Result
from .schema import TABLES, Row, codes
from .sites.causes import footing_of
from .sites.consequence import Consequence, consequences
from .sites.next_boreholes import next_boreholes
from .sites.options import Options, parse_options
from .sites.problems import TARGET, problems_of
from .sites.ranking import QUANTILES, UNKNOWN, assumed_severity, rank_sites, severity
from .sites.reaches import Reach, find_reaches, kind_of
from .sites.site_schema import MEASURES, NEXT_BOREHOLES, RANKING, SITE_TABLES, SITES
from .sites.site_styles import site_styles
from .sites.site_summary import Ranking
from .sites.spreadsheet import check_spreadsheet, write_spreadsheet
from .storage.geopackage import check_output
from .styling.map_classes import HOLDS, standing
from .workers.pool import ONE_CORE, Workers, pool_of
from .works.footprints import Tangent, tangent_at
from .works.prices import Prices, fund, is_in_yen, read_prices
from .works.site_tasks import SiteTasks, Sized

#: Sizing a station takes about this many times as long as finding its reliability.
_SIZING_EFFORT = 10

#: A worker is sent this many stations at a time.
_BATCH = 8

_READ = (
    *("station_id", "line_id", "bank", "part", "chainage", "start", "end", "length", "geometry"),
    *("verdict", "status", "reason", "missing", "flags", "fails"),
    *("fs", "fs_ratio", "margin", "margin_capped", "freeboard", "governing", "governing_case"),
    *("crest_level", "land_toe_level", "water_toe_level"),
)


@dataclass(frozen=True, eq=False)
class _Job(SiteTasks):
    log: Log


def prioritise(
    source: str | Path,
    output: str | Path | None,
    projections: Projections,
    given: Mapping[str, Any] | None = None,
    *,
    consequence: Consequence | None = None,
    prices_path: str = "",
    spreadsheet: str = "",
    feedback: Feedback = SILENT,
    workers: Workers = ONE_CORE,
) -> Ranking:
    """Write a copy of the result with its sites to ``output``, or with None update the result.

    ``given`` are options by name. Nothing is written until everything has been worked out.
    """
    options, result = parse_options(given or {}), Result(source)
    prices = read_prices(prices_path) if prices_path else None
    inputs = [name for name in (prices_path, consequence and consequence.layer.path) if name]
    _check(result, output, options, prices, inputs)
    if spreadsheet:
        check_spreadsheet(spreadsheet, inputs)
    rows = result.rows("segments", _READ)
    _check_target(rows, options["margin_target"])
    frame = Frame(projections, VectorLayer(result.path.name, result.crs, ()))
    job = _Job(result, options, prices, Log(feedback))

    reaches = find_reaches(rows, options, lambda row: footing_of(result.section(row["station_id"])))
    at_stake: Sequence[float | None] = [None] * len(reaches)
    if consequence is not None:
        at_stake = consequences(consequence, reaches, result, frame, options["distance"], feedback)
    stations, chances, sized = _worked_out(job, rows, reaches, frame, workers, feedback)

    sites, severities = [], []
    for reach, value in zip(reaches, at_stake):
        site = {**reach.place, "geometry": reach.geometry, "consequence": value}
        spread = np.full(len(QUANTILES), UNKNOWN)
        if reach.kind == "weak":
            site.update(_weak_site(job, reach, chances, sized[reach]))
            spread = _severities(reach, chances, site["severity"])
        elif reach.kind == HOLDS:
            site.update(_assumed_site(reach, chances))
            spread = np.full(len(QUANTILES), site["severity"])
        else:
            site.update(_unassessed_site(reach))
        sites.append(site)
        severities.append(spread)
    rank_sites(sites, severities, options)
    sites.sort(key=lambda site: site["rank"])
    if options["budget"] is not None:
        fund(sites, options["budget"])
    holes = next_boreholes(rows, result, feedback)
    feedback.step(1.0)

    used = _used(options, prices, consequence)
    used += [{"name": "currency", "value": "yen"}] * bool(prices_path and is_in_yen(prices_path))
    tables = _tables(sites, stations, used, holes)
    with result.extending(output or result.path) as package:
        for name, table in SITE_TABLES.items():
            package.put(table, tables[name], result.crs, site_styles(name))
    if spreadsheet:
        sheets = [SITES, MEASURES, RANKING, *[NEXT_BOREHOLES] * bool(holes)]
        write_spreadsheet(spreadsheet, [(table, tables[table.name]) for table in sheets])
    return Ranking(sites, stations, options, prices is not None, holes)


def _check(
    result: Result,
    output: str | Path | None,
    options: Options,
    prices: Prices | None,
    inputs: Sequence[str],
) -> None:
    if result.run["sections_only"]:
        message = tr("{path} holds sections with no checks. Screen the levee first.")
        raise InputError(message.format(path=result.path))
    if options["budget"] is not None and prices is None:
        raise InputError(tr("A budget needs unit prices. Give a file of them, or no budget."))
    if output is None:
        check_output(result.path, SITE_TABLES)
    else:
        check_output(output, [*TABLES, *SITE_TABLES], [str(result.path), *inputs])


def _check_target(rows: Sequence[Row], target: float | None) -> None:
    caps = [row["margin"] for row in rows if row["margin_capped"] and row["margin"] is not None]
    if target is not None and caps and min(caps) + 1e-6 < target:
        message = tr(
            "The margin was searched for only up to {cap:g} m. Choose a lower target, or screen "
            "again with a larger margin_cap."
        )
        raise InputError(message.format(cap=round(min(caps), 2)))


def _worked_out(
    job: _Job,
    rows: Sequence[Row],
    reaches: Sequence[Reach],
    frame: Frame,
    workers: Workers,
    feedback: Feedback,
) -> tuple[list[Row], dict[int, Reliability], dict[Reach, Sized]]:
    """The rows of ``reliability``, the whole of it for the stations of sites, and the works."""
    result, tasks = job.result, SiteTasks(job.result, job.options, job.prices)
    known = ("station_id", "line_id", "chainage", "verdict", "geometry")
    stations = {row["station_id"]: row for row in result.stream("stations", known)}
    judged = [row for row in rows if standing(row) != "not_assessed"]
    batches = [judged[start : start + _BATCH] for start in range(0, len(judged), _BATCH)]
    # The longest go first, so that the workers finish together.
    weak = sorted((r for r in reaches if r.kind == "weak"), key=lambda r: -len(r.stations))
    effort = len(judged) + _SIZING_EFFORT * sum(len(reach.stations) for reach in weak) or 1
    chances, sized, done = {}, {}, 0

    def poll() -> None:
        feedback.step(done / effort)

    def site(reach: Reach) -> tuple[Sequence[Row], Tangent]:
        middle = reach.members[len(reach.members) // 2]
        return reach.stations, tangent_at(result.section(middle["station_id"]), frame)

    with pool_of(workers, max(len(batches), len(weak)), feedback) as pool:
        for batch, answers in pool.map(tasks.chances, zip(batches, batches), poll):
            done += len(batch)
            for row, found in zip(batch, answers):
                if isinstance(found, str):
                    _warn(job, tr("Station {station} has no probability: {error}"), row, found)
                elif found is not None:
                    stations.get(row["station_id"], {}).update(found.columns())
                    if kind_of(row, job.options["margin_target"]) in ("weak", HOLDS):
                        chances[row["station_id"]] = found
        if weak:
            text = tr("Sizing the measures of the weak sites ({count}). This may take minutes.")
            feedback.info(text.format(count=len(weak)))
        for reach, works in pool.map(tasks.works, zip(weak, map(site, weak)), poll):
            sized[reach], done = works, done + _SIZING_EFFORT * len(reach.stations)
    return list(stations.values()), chances, sized


def _warn(job: _Job, message: str, row: Row, error: str) -> None:
    job.log.warn(message, message.format(station=row["station_id"], error=error))


def _gathered(rows: Iterable[Row], column: str) -> str | None:
    """The codes in a column of some stations, the commonest first."""
    counts = Counter(code for row in rows for code in codes(row[column]))
    return ",".join(code for code, _ in counts.most_common()) or None


def _least(rows: Iterable[Row], column: str) -> float | None:
    return min((row[column] for row in rows if row[column] is not None), default=None)


def _unassessed_site(reach: Reach) -> Row:
    middle = reach.members[len(reach.members) // 2]
    return {
        **{name: middle[name] for name in ("station_id", "chainage", "verdict")},
        **{name: _gathered(reach.members, name) for name in ("missing", "flags")},
        "reason": _gathered(reach.members, "reason") or "margin_unknown",
        "action": reach.kind,
        "severity": UNKNOWN,
        "outcome": "not_sized",
    }


def _assumed_site(reach: Reach, chances: Mapping[int, Reliability]) -> Row:
    """A place to bore, which is the more urgent the less its weakest shape has to spare."""
    weakest = min(reach.members, key=lambda row: (row["fs_ratio"] is None, row["fs_ratio"]))
    own = ("station_id", "chainage", "fs", "fs_ratio", "governing", "governing_case")
    chance = chances.get(weakest["station_id"])
    return {
        **_unassessed_site(reach),
        **{name: weakest[name] for name in own},
        **{name: _least(reach.members, name) for name in ("margin", "freeboard")},
        **(chance.columns() if chance else {}),
        "verdict": "not_assessed",
        "reason": ASSUMED_GROUND,
        "action": "investigate",
        "severity": assumed_severity(weakest["fs_ratio"]),
        "outcome": "bore_first",
    }


def _weak_site(job: _Job, reach: Reach, chances: Mapping[int, Reliability], sized: Sized) -> Row:
    target = job.options["margin_target"]
    graded = [(_graded(job.assessment(row), target), row) for row in reach.members]
    grade, worst = max(graded, key=lambda pair: pair[0]["severity"])
    weakest = min(reach.members, key=lambda row: (row["fs_ratio"] is None, row["fs_ratio"]))
    site = {
        **grade,
        **{name: worst[name] for name in ("station_id", "chainage", "verdict")},
        **{name: weakest[name] for name in ("fs", "fs_ratio")},
        **{name: _least(reach.members, name) for name in ("margin", "freeboard")},
        **{name: _gathered(reach.members, name) for name in ("fails", "missing", "flags")},
        "action": "investigate",
        "reason": worst["reason"],
    }
    found = [chances[row["station_id"]] for row in reach.members if row["station_id"] in chances]
    if found:
        likeliest = max(found, key=lambda each: (each.p_weak, each.severities.mean()))
        site.update(replace(likeliest, p_failure=max(f.p_failure for f in found)).columns())
        if likeliest.p_weak >= job.options["confidence"]:
            site["action"] = "improve"
    for flag in (flag for flag in FLAGS.values() if flag.doubts_failure):
        if all(flag.code in codes(row["flags"]) for row in reach.members):
            site.update(action=flag.action, reason=flag.code)
    works, remains, error = sized
    if error:
        _warn(job, tr("The site at station {station} has no measures: {error}"), worst, error)
        return {**site, "outcome": "sizing_failed"}
    if not works:
        outcome = "nothing_works" if remains else "not_sized"
        return {**site, "outcome": outcome, "remains": ",".join(remains) or None}
    return {**site, **works[0], "works": works}


def _graded(assessment: Assessment, target: float | None) -> Row:
    """A weak station's severity, and the check that sets it."""
    problems = problems_of(assessment, target)
    if not problems:
        return {"severity": UNKNOWN}
    first = problems[0]
    reserves = (np.inf, first.reserve) if first.load_case == TARGET else (first.reserve, np.inf)
    return {
        "severity": float(severity(*reserves)),
        "governing": first.name,
        "governing_case": first.load_case,
    }


def _severities(reach: Reach, chances: Mapping[int, Reliability], usual: float) -> np.ndarray:
    """The stations of one site share their soils, so they are weak or strong together."""
    ids = (row["station_id"] for row in reach.members)
    spreads = [chances[each].severities for each in ids if each in chances]
    return np.max(spreads, axis=0) if spreads else np.full(len(QUANTILES), usual)


def _used(options: Options, prices: Prices | None, consequence: Consequence | None) -> list[Row]:
    values = {**options, **{f"price_{item}": price for item, price in (prices or {}).items()}}
    texts = {name: f"{value:.15g}" for name, value in values.items() if value is not None}
    if consequence is not None:
        texts["consequence_layer"] = consequence.layer.name
        texts.update(consequence_field=consequence.field, level_field=consequence.level_field)
    return [{"name": name, "value": text} for name, text in texts.items() if text]


def _tables(
    sites: list[Row], stations: list[Row], used: list[Row], holes: list[Row]
) -> dict[str, list[Row]]:
    measures = [
        {**site, **work, "chosen": number == 0}
        for site in sites
        for number, work in enumerate(site.get("works", ()))
    ]
    footprints = [
        {**site, "geometry": site["footprint"]} for site in sites if site.get("footprint")
    ]
    return dict(zip(SITE_TABLES, (sites, footprints, measures, stations, used, holes)))
