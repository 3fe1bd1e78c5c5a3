"""The first pages: lengths by verdict and class, the causes, and the top sites."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import date

from ...screening.drawing.canvas import FAINT, INK, MUTED, WHITE, Text
from ...screening.drawing.text import GLUE, compared, number, shorten, wrap
from ...screening.i18n import tr
from ...screening.schema import Row, codes
from ...screening.styling.map_classes import (
    GREY,
    HOLDS,
    RED,
    RESERVE,
    SAFETY_FACTOR,
    STANDING_COLOURS,
    Scheme,
    at_most,
    standing,
)
from ...screening.vocabulary import term
from ..painting import measure
from .map_marks import class_key
from .page_flow import ACCENT, Flow
from .report_data import Findings, chainages, failed_checks, line_name, metres, percent, terms
from .table import SIZE, Cell, add_table


def add_summary(
    flow: Flow, findings: Findings, title: str, contents: Sequence[tuple[str, int]]
) -> None:
    """``contents`` are the chapters, each with its first page."""
    summary = findings.summary
    flow.page(tr("Summary"))
    flow.columns(1, 1)
    flow.text(shorten(title, 2.6 * flow.width, 6.5, measure, True), 6.5, ACCENT, bold=True, gap=1)
    kinds = tr("; ").join(dict.fromkeys(term(row["standard"]) for row in findings.stations))
    text = tr("{kinds}. {date}.\nLength: {length}. Lines: {lines}. Stations: {stations}.")
    text = text.format(
        kinds=kinds,
        length=metres(summary.length),
        lines=number(len({row["line_id"] for row in findings.stations}), 0),
        stations=number(summary.stations, 0),
        date=date.today().isoformat(),
    )
    flow.text(text, colour=MUTED, gap=4)
    _tiles(flow, findings)
    for statement in _statements(findings):
        flow.text(statement)
    flow.heading(tr("Contents"))
    add_table(flow, (), [(name, str(page)) for name, page in contents], "lr")
    _lengths(
        flow, tr("Why stations were not assessed"), summary.other_reasons, summary.length, GREY
    )
    if flow.is_in_first_column and not flow.pages[-1].is_continued:
        flow.next_column()
    for scheme in (SAFETY_FACTOR, RESERVE):
        _classes(flow, findings, scheme)
    _causes(flow, findings)


def _tiles(flow: Flow, findings: Findings) -> None:
    summary, drawing = findings.summary, flow.canvas(21.0)
    shown = {k: c for k, c in STANDING_COLOURS.items() if k != HOLDS or summary.standings[k]}
    width = (flow.width + 3) / len(shown) - 3
    for index, (verdict, colour) in enumerate(shown.items()):
        left, length = index * (width + 3), summary.standings[verdict]
        drawing.rectangle((left, 0, left + width, 21), FAINT)
        drawing.rectangle((left, 0, left + 1.6, 21), colour)
        if verdict == HOLDS:
            drawing.rectangle((left + 0.5, 0, left + 1.1, 21), WHITE)
        name = wrap(term(verdict), width - 6, 3.0, measure, True)
        name[1:] = [" ".join(name[1:])]
        lines = (
            *((3.2 + 3.5 * line, text, 3.0, INK) for line, text in enumerate(name) if text),
            (12.2, metres(length), 5.2, INK),
            (17.8, percent(length, summary.length), 3.0, MUTED),
        )
        for y, text, size, ink in lines:
            size = min(size, (width - 6) / measure(text, True))
            drawing.write(Text(left + 4, y, text, size, ink, bold=ink == INK))
    flow.picture(drawing, tr("Verdict"), gap=4)


def _statements(findings: Findings) -> list[str]:
    lengths, statements = findings.summary.standings, []
    if findings.is_synthetic:
        statements.append(tr("This report uses synthetic sample data. It describes no real levee."))
    if not any(lengths[each] for each in ("pass", "fail", HOLDS)):
        statements.append(tr("Nothing could be assessed, so this report says nothing of safety."))
    elif not lengths["fail"]:
        statements.append(tr("No assessed station fails."))
    if assumed := findings.summary.assumed_length:
        text = tr(
            "The results for {length} rest on assumed ground. Nothing can pass there, and "
            "boreholes may change them either way."
        )
        statements.append(text.format(length=metres(assumed)))
    if corrected := findings.summary.flags.get("corrected"):
        text = tr("An engineer corrected or excluded {length}. The page of corrections says why.")
        statements.append(text.format(length=metres(corrected)))
    screening = tr(
        "This is screening, not design. It shows where to look first, and does not replace a "
        "site investigation. What was not assessed is unknown, not safe."
    )
    return [*statements, *findings.summary.earthquake_lines, screening]


def _share(length: float, whole: float, colour: str) -> list[Cell | str]:
    return [metres(length), percent(length, whole), Cell(colour=colour, bar=length / (whole or 1))]


def _classes(flow: Flow, findings: Findings, scheme: Scheme) -> None:
    lengths = dict.fromkeys((*scheme.classes, scheme.assumed, scheme.rest), 0.0)
    for row in findings.stations:
        lengths[scheme.classify(row)] += row["length"]
    whole = findings.summary.length
    flow.heading(tr(scheme.title), keep=42)
    rows = [
        [Cell(tr(entry.label), key=class_key(entry)), *_share(length, whole, entry.colour)]
        for entry, length in lengths.items()
    ]
    add_table(flow, (), rows, "lrrl")


def _lengths(
    flow: Flow, title: str, lengths: Mapping[str, float], whole: float, colour: str
) -> None:
    if lengths:
        flow.heading(title, keep=min(5.0 * len(lengths), 20))
        rows = [[term(code), *_share(length, whole, colour)] for code, length in lengths.items()]
        add_table(flow, (), rows, "lrrl")


def _causes(flow: Flow, findings: Findings) -> None:
    """A failed station is governed by its smallest factor if that fails, or else by its rule."""
    governs: Counter[str] = Counter()
    for row in findings.stations:
        if failed := codes(row["fails"]):
            smallest = f"{row['governing']}:{row['governing_case']}"
            governs[smallest if smallest in failed else failed[0]] += row["length"]
    failures = findings.summary.failures
    if failures:
        flow.heading(tr("Governing causes"), keep=15)
        rows = [
            (term(code), metres(governs[code]), metres(failures[code]))
            for code in sorted(failures, key=lambda code: -governs[code])
        ]
        add_table(flow, (tr("Check"), tr("Governs along"), tr("Fails along")), rows, "lrr")


def list_title(findings: Findings) -> str:
    if findings.site_count:
        return tr("Top sites")
    if standing(findings.sites[0]) == "not_assessed":
        return tr("Examples of stations not assessed")
    return tr("Worst stations")


def add_site_list(flow: Flow, findings: Findings, sheet_pages: Sequence[int]) -> int:
    """``sheet_pages`` has the page of each site that has a sheet. Returns the list's own."""
    flow.columns(1)
    flow.heading(list_title(findings), keep=10 + 5 * min(len(findings.sites), 6))
    ranked, first_page = bool(findings.site_count), len(flow.pages)
    if not ranked and findings.summary.lengths["fail"]:
        flow.text(tr("The worst station of each neighbourhood. Sites have not been ranked."))
    pages = [*map(str, sheet_pages), *["–"] * len(findings.sites)]
    head = [tr("No."), tr("Line"), tr("Chainage"), tr("Verdict"), tr("Cause")]
    head += [tr("Safety factor"), tr("Margin (m)")]
    head += [tr("Action"), tr("Measure")] if ranked else []
    rows: list[list[Cell | str]] = [
        [
            Cell(str(site["rank"]), bold=True),
            shorten(line_name(site), 110, SIZE, measure),
            chainages([site]) if ranked else f"{number(site['chainage'], 1)} m",
            verdict_cell(standing(site)),
            _cause(site),
            factor_against_required(site["fs"], site["fs_ratio"]),
            at_most(site) * (site["margin"] is not None) + number(site["margin"]),
            *([terms(site["action"]), terms(site["measure"] or site["outcome"])] if ranked else []),
            page,
        ]
        for site, page in zip(findings.sites, pages)
    ]
    add_table(flow, [*head, tr("Page")], rows, "rllllrr" + "ll" * ranked + "r")
    return first_page


def verdict_cell(verdict: str) -> Cell:
    """Bold for a failure, which then shows in greyscale too."""
    colour = {"fail": RED, "pass": INK}.get(verdict, MUTED)
    return Cell(term(verdict), colour, bold=verdict == "fail")


def _cause(site: Row) -> str:
    governing = f"{site['governing']}:{site['governing_case']}" if site["governing"] else ""
    if governing and ("action" in site or (site["fs_ratio"] or 1) < 1):
        return term(governing)
    if standing(site) == HOLDS:
        return terms(governing)
    return failed_checks(site) or terms(site["reason"]) or terms(governing)


def factor_against_required(factor: float | None, ratio: float | None) -> str:
    """Such as 1.04 < 1.20."""
    if not factor or not ratio:
        return number(factor)
    value, required = compared(factor, factor / ratio)
    return GLUE.join((value, "<" if ratio < 1 - 1e-9 else "≥", required))
