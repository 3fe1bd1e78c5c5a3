"""The lengths by class, the causes, and the top sites."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from ...screening.drawing.canvas import INK, MUTED
from ...screening.drawing.notation import chainage, chainage_label
from ...screening.drawing.text import GLUE, compared, number, shorten, signed
from ...screening.i18n import tr
from ...screening.schema import Row, codes
from ...screening.styling.map_classes import (
    GREY,
    HOLDS,
    RED,
    RESERVE,
    SAFETY_FACTOR,
    Scheme,
    at_most,
    standing,
)
from ...screening.vocabulary import term
from ..painting import measure
from .map_marks import class_key
from .page_flow import Flow
from .report_data import Findings, chainages, failed_checks, line_name, metres, percent, terms
from .table import SIZE, Cell, add_table, table_height

#: Page one lists at most this many sites.
FIRST_SITES = 5


def add_summary(flow: Flow, findings: Findings, contents: Sequence[tuple[str, int]]) -> None:
    """``contents`` are the chapters, each with its first page."""
    summary = findings.summary
    flow.page(tr("Lengths and causes"))
    flow.halves()
    flow.heading(tr("Contents"))
    add_table(flow, (), [(name, str(page)) for name, page in contents], "lr")
    _causes(flow, findings)
    _lengths(
        flow, tr("Why stations were not assessed"), summary.other_reasons, summary.length, GREY
    )
    flow.second_half()
    for scheme in (SAFETY_FACTOR, RESERVE):
        _classes(flow, findings, scheme)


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
    flow.page(list_title(findings))
    ranked, first_page = bool(findings.site_count), len(flow.pages)
    if not ranked and findings.summary.lengths["fail"]:
        flow.text(tr("The worst station of each neighbourhood. Sites have not been ranked."))
    text = tr("The margin is the level at which the first check gives out, less the crest level.")
    flow.text(text, SIZE, MUTED, gap=1.0)
    head, rows, aligned = _site_table(findings)
    pages = [*map(str, sheet_pages), *["–"] * len(rows)]
    add_table(
        flow, [*head, tr("Page")], [[*r, page] for r, page in zip(rows, pages)], aligned + "r"
    )
    return first_page


def add_first_sites(flow: Flow, findings: Findings) -> None:
    """As many of the top sites as the page has room for."""
    head, rows, aligned = _site_table(findings)
    for count in range(min(len(rows), FIRST_SITES), 0, -1):
        if table_height(flow, head, rows[:count]) + 11 < flow.room:
            flow.heading(list_title(findings), keep=0)
            add_table(flow, head, rows[:count], aligned)
            return


def _site_table(findings: Findings) -> tuple[list[str], list[list[Cell | str]], str]:
    ranked = bool(findings.site_count)
    head = [tr("No."), tr("Line"), chainage_label(), tr("Verdict"), tr("Cause")]
    head += [tr("Safety factor"), tr("Margin (m)")]
    head += [tr("Action"), tr("Measure")] if ranked else []
    rows: list[list[Cell | str]] = [
        [
            Cell(str(site["rank"]), bold=True),
            shorten(line_name(site), 110, SIZE, measure),
            chainages([site]) if ranked else chainage(site["chainage"], 1),
            verdict_cell(standing(site)),
            _cause(site),
            factor_against_required(site["fs"], site["fs_ratio"]),
            at_most(site) * (site["margin"] is not None) + signed(site["margin"]),
            *([terms(site["action"]), terms(site["measure"] or site["outcome"])] if ranked else []),
        ]
        for site in findings.sites
    ]
    return head, rows, "rllllrr" + "ll" * ranked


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
