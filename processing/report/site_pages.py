"""The sheet of a site: a section for each kind of failure, what to do, and the checks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...engine.check import Check
from ...screening.drawing.canvas import MUTED, Drawing
from ...screening.drawing.cross_section import draw_scene
from ...screening.drawing.notation import chainage, chainage_label
from ...screening.drawing.scene import check_label, section_scene, stored_checks
from ...screening.drawing.text import GLUE, check_figures, number, shorten, signed, workings
from ...screening.i18n import mark, tr
from ...screening.schema import Row
from ...screening.section import Section
from ...screening.sites.site_schema import QUANTITIES
from ...screening.styling.map_classes import HOLDS, at_most, standing
from ...screening.vocabulary import choice_label, term, trade_term
from ...screening.works.descriptions import description
from ...screening.works.measures import improved_section
from ..painting import measure
from .map_pages import add_location
from .page_flow import HEAD, TITLE, Flow
from .projection import Planes
from .report_data import Findings, chainages, length_of, line_name, metres, terms
from .site_failures import Failure, View, failures_of, views_of
from .summary_pages import factor_against_required, verdict_cell
from .table import SIZE, Cell, add_table

_MAP_HEIGHT = 40.0

Facts = list[tuple[str, "Cell | str"]]


def add_sheet(flow: Flow, findings: Findings, planes: Planes, site: Row) -> None:
    result, ranked = findings.result, bool(findings.site_count)
    section, checks = result.section(site["station_id"]), stored_checks(result, site["station_id"])
    (station,) = result.rows("stations", station_id=site["station_id"])
    flow.page(
        (
            tr("Site {rank}: {line}, {place}") if ranked else tr("No. {rank}: {line}, {place}")
        ).format(
            rank=site["rank"],
            line=shorten(line_name(site), 0.4 * flow.width, TITLE, measure, True),
            place=chainages([site]) if ranked else chainage(site["chainage"], 1),
        )
    )
    failures = failures_of(findings, site)
    views = views_of(failures, _weakest(findings, site) or station)
    first, *others = (
        _figure(flow, findings, site, view, index) for index, view in enumerate(views)
    )
    flow.picture(first, tr("Section"))
    facts = [*_station_facts(station, checks), *(_site_facts(site) if ranked else [])]
    rows = [(Cell(name, MUTED), value) for name, value in facts if value]
    if flow.is_narrow:
        add_location(flow, findings, planes, site, _MAP_HEIGHT)
        flow.columns(1, 1)
    else:
        flow.columns(*((1, 1, 1) if checks else (2, 1)))
        add_location(flow, findings, planes, site, _MAP_HEIGHT if checks else flow.room - 8)
    half = (len(rows) + 1) // 2
    for index, part in enumerate((rows[:half], rows[half:]) if checks else (rows,)):
        if index or not flow.is_narrow:
            flow.next_column()
        add_table(flow, (), part)
    flow.columns(1)
    if ranked:
        _failures(flow, failures, views)
        _measures(flow, findings, site)
    for drawing in others:
        flow.picture(drawing, tr("Section"))
    if checks:
        _checks(flow, section, checks, terms(station["reason"]))


def _weakest(findings: Findings, site: Row) -> Row | None:
    """The station whose safety factor the site has."""
    span = range(site["first_station"], site["last_station"] + 1)
    rows = (row for row in findings.stations if row["station_id"] in span)
    return next(
        (r for r in rows if r["fs_ratio"] is not None and r["fs_ratio"] == site["fs_ratio"]), None
    )


def _figure(flow: Flow, findings: Findings, site: Row, view: View, index: int) -> Drawing:
    """Its note names what fails there and is not drawn as a slip or an exit."""
    result, (station_id, load_case) = findings.result, view
    section = result.section(station_id)
    improved = improved_section(section, site) if findings.site_count else None
    checks = stored_checks(result, station_id)
    scene = section_scene(section, checks, load_case, improved)
    drawn = [each.label for each in (*scene.arcs, scene.exit) if each]
    failed = (c for c in checks if c.passes is False and c.role != "informative")
    labels = [check_label(check) for check in failed if check.load_case == load_case]
    notes = filter(None, (scene.note, *(label for label in labels if label not in drawn)))
    title = tr("Figure {number}: station {station}, at {place}").format(
        number=f"{site['rank']}-{index + 1}",
        station=station_id,
        place=chainage(section.chainage, 1),
    )
    titles = filter(None, (title, scene.title))
    scene = replace(scene, title=tr("; ").join(titles), note=tr("; ").join(notes))
    height = min((0.49 if index else 0.55) * (flow.bottom - HEAD) - 2, 0.6 * flow.width)
    return draw_scene(scene, flow.width, height, measure, on_paper=True)


def _failures(flow: Flow, failures: Sequence[Failure], views: Sequence[View]) -> None:
    if not failures:
        return
    flow.heading(tr("What fails along the site"), keep=12)
    rows = [
        (
            term(each.check.name),
            term(each.check.load_case),
            metres(length_of(each.all)),
            *check_figures(each.check),
            chainage(each.station["chainage"], 1),
            ", ".join(str(n) for n, view in enumerate(views, 1) if each.shows_in(view)) or "–",
        )
        for each in failures
    ]
    head = [tr("Check"), tr("Load case"), tr("Fails along"), tr("Worst value"), tr("Required")]
    add_table(flow, [*head, chainage_label(), tr("Figure")], rows, "llrrrrr")


def _station_facts(row: Row, checks: Sequence[Check]) -> Facts:
    def length(name: str) -> str:
        """One that is checked is given as it was judged."""
        if check := next((c for c in checks if c.name == name and c.passes is not None), None):
            return tr("{value} (required {required})").format_map(
                dict(zip(("value", "required"), check_figures(check)))
            )
        return "" if row[name] is None else f"{signed(row[name])} m"

    margin, reserve = (
        length(name) and at_most(row) + length(name) for name in ("margin", "reserve")
    )
    if margin:
        text = tr("at least {margin}") if row["margin_capped"] else tr("{margin}, set by {check}")
        margin = text.format(margin=margin, check=term(f"{row['margin_by']}:{row['margin_case']}"))
    if reserve and row["reserve"] > 0 and row["fails"]:
        reserve = tr("{reserve}, until a factor falls to 1.0").format(reserve=reserve)
    place = tr("{station}, at {chainage} ({standard})").format(
        station=row["station_id"],
        chainage=chainage(row["chainage"], 1),
        standard=term(row["standard"]),
    )
    return [
        (tr("Station"), place),
        (tr("Verdict"), verdict_cell(standing(row))),
        (tr("Why not assessed"), "" if standing(row) == HOLDS else terms(row["reason"])),
        (tr("Error message"), row["detail"] or ""),
        (trade_term(mark("Height"), row["standard"]), length("height")),
        (tr("Crest width"), length("crest_width")),
        (tr("Freeboard"), length("freeboard")),
        (tr("Robustness margin"), margin),
        (tr("Reserve above the design level"), reserve),
        (tr("Flags"), terms(row["flags"])),
    ]


def _site_facts(site: Row) -> Facts:
    chance, ranks = site["p_weak"], ""
    if site["rank_best"] != site["rank_worst"]:
        ranks = tr("{low} to {high}").format(low=site["rank_best"], high=site["rank_worst"])
    likelihood = "" if chance is None else f"{100 * chance:.0f} %"
    if chance is not None and not 0.01 <= chance <= 0.99:
        likelihood = "< 1 %" if chance < 0.01 else "> 99 %"
    return [
        (tr("Length"), metres(site["length"])),
        (tr("Action"), Cell(terms(site["action"]), bold=True)),
        (tr("Outcome of sizing"), terms(site["outcome"])),
        (tr("Checks that no measure clears"), terms(site["remains"])),
        (tr("Probability of falling short"), likelihood),
        (tr("Input that matters most"), terms(site["key_input"])),
        (tr("Rank over the soils' range"), ranks),
    ]


def _measures(flow: Flow, findings: Findings, site: Row) -> None:
    result = findings.result
    measures = result.rows("measures", rank=site["rank"]) if "measures" in result.layers() else []
    if not measures:
        return
    priced = any(row["cost"] is not None for row in measures)
    rows = [
        [
            Cell(tr("Proposed"), bold=True) if row["chosen"] else tr("Alternative"),
            "\n".join(filter(None, (description(result, site, row), terms(row["cautions"])))),
            tr("; ").join(
                f"{tr(column.label)} {number(row[column.name], 0)}{GLUE}{column.unit}"
                for column in QUANTITIES.values()
                if row.get(column.name)
            ),
            verdict_cell(row["new_verdict"] or "not_assessed"),
            factor_against_required(row["new_fs"], row["new_fs_ratio"]),
            signed(row["new_margin"]),
            *([findings.money(row["cost"])] if priced else []),
        ]
        for row in measures
    ]
    head = ["", tr("Measure"), tr("Quantities"), tr("Verdict"), tr("Safety factor")]
    flow.heading(tr("Measures, and the site after each"), keep=14)
    add_table(flow, [*head, tr("Margin (m)"), *([tr("Cost")] if priced else [])], rows, "llllrrr")


def _checks(flow: Flow, section: Section, checks: Sequence[Check], reason: str) -> None:
    """``reason`` is why the station has no verdict, if it has none."""
    flow.heading(tr("Checks at station {station}").format(station=section.station_id))
    if reason:
        text = tr("The station is not assessed, even where a check below passes: {reason}.")
        flow.text(text.format(reason=reason), bold=True, gap=1.0)
    if any(check.circle for check in checks):
        text = tr(
            "Slip by {method}: Fs = M_R / M_D, the resisting and driving moments about the centre "
            "(x_c, y_c). The arc runs from offset x_1 to x_2. W is the sliding weight."
        )
        method = choice_label("method", section.settings["method"])
        flow.text(text.format(method=method), SIZE, MUTED, gap=1.0)
    if any(check.name.startswith("noncircular") for check in checks):
        text = tr(
            "Non-circular slip is by Spencer's method, with the forces between slices inclined "
            "at θ. Where θ is 0, it is by Janbu's simplified method."
        )
        flow.text(text, SIZE, MUTED, gap=1.0)
    order = sorted(checks, key=lambda c: (c.role == "informative", c.passes is not False))
    rows: list[list[Cell | str]] = [
        [term(c.name), term(c.load_case), *check_figures(c), _outcome(c), _workings(c)]
        for c in order
    ]
    head = (
        tr("Check"),
        tr("Load case"),
        tr("Value"),
        tr("Required"),
        tr("Verdict"),
        tr("Workings"),
    )
    add_table(flow, head, rows, "llrrll")


def _outcome(check: Check) -> Cell:
    if check.role == "informative" and check.value is not None:
        return Cell(term("informative"), MUTED)
    return verdict_cell({True: "pass", False: "fail", None: "not_assessed"}[check.passes])


def _workings(check: Check) -> str:
    parts = workings(check)
    if check.missing:
        parts.append(tr("Missing: {names}").format(names=tr(", ").join(map(term, check.missing))))
    return "; ".join([*parts, *map(term, check.flags)])
