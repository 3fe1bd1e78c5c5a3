"""The whole report as numbered pages."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

from ...screening.drawing.canvas import MUTED, Drawing, Pen
from ...screening.drawing.notation import day, notation_of
from ...screening.drawing.text import shorten
from ...screening.errors import Feedback
from ...screening.i18n import tr
from ...screening.sites.coverage import coverage
from ..painting import measure
from .assumptions import add_assumptions, read_assumptions
from .borehole_pages import add_next_holes
from .change_pages import add_changes
from .correction_pages import add_corrections, corrected_stations
from .first_page import Credits, Front, add_first_page
from .map_pages import add_overviews, add_profiles, add_strips
from .page_flow import ACCENT, FOOT, HEAD, MARGIN, PAPERS, TITLE, Flow, Label, Page, Picture
from .projection import Planes
from .ranking_pages import add_ranking
from .report_data import Findings
from .site_pages import add_sheet
from .summary_pages import add_site_list, add_summary, list_title


def part_of(feedback: Feedback, start: float, end: float) -> Feedback:
    """Feedback whose progress from 0 to 1 is that share of another's."""
    return replace(feedback, progress=lambda done: feedback.progress(start + done * (end - start)))


def compose(
    findings: Findings,
    planes: Planes,
    paper: str,
    sheets: int,
    title: str,
    feedback: Feedback,
    credits: Credits | None = None,
) -> list[Page]:
    """``sheets`` is the most sites that get a sheet. Without a date, the report has today's."""
    credits = credits or Credits()
    credits = replace(credits, date=credits.date or day(date.today()))
    assumptions = read_assumptions(findings.result, part_of(feedback, 0.0, 0.4))
    front = Front(title, credits, assumptions, coverage(findings.result))
    with notation_of(findings.result):
        pages = _pages(findings, planes, paper, sheets, front, feedback)
    footer = " | ".join(filter(None, (title, credits.organisation)))
    for index, page in enumerate(pages):
        _frame(page, paper, footer, findings.is_synthetic, f"{index + 1} / {len(pages)}")
    return pages


def _pages(
    findings: Findings, planes: Planes, paper: str, sheets: int, front: Front, feedback: Feedback
) -> list[Page]:
    body, starts = Flow(paper), {}
    if findings.result.has_changes:
        starts[tr("Changes from the earlier result")] = len(body.pages)
        add_changes(body, findings, planes)
    if corrected := corrected_stations(findings):
        starts[tr("Corrections")] = len(body.pages)
        add_corrections(body, findings, corrected)
    starts[tr("Overview maps")] = len(body.pages)
    add_overviews(body, findings, planes)
    starts[tr("Strip maps")] = len(body.pages)
    omissions = [add_strips(body, findings, planes)]
    feedback.step(0.6)
    first_profile = len(body.pages)
    omissions.append(add_profiles(body, findings))
    if len(body.pages) > first_profile:
        starts[tr("Longitudinal profiles")] = first_profile
    sheet_starts, sites = [], findings.sites[:sheets]
    for index, site in enumerate(sites):
        feedback.step(0.7 + 0.3 * index / len(sites))
        sheet_starts.append(len(body.pages))
        add_sheet(body, findings, planes, site)
    if sites:
        starts[tr("Sections and checks")] = sheet_starts[0]
    omissions.append(_sites_left_out(findings, len(sites)))
    omissions = [omission for omission in omissions if omission]
    for omission in omissions:
        feedback.info(omission)

    def opening(chapters: dict[str, int], body_page: int) -> tuple[Flow, dict[str, int]]:
        flow = Flow(paper)
        contents = [*chapters.items(), *((name, body_page + at) for name, at in starts.items())]
        add_first_page(flow, findings, front)
        add_summary(flow, findings, contents)
        sheet_pages = [body_page + start for start in sheet_starts]
        found = {list_title(findings): add_site_list(flow, findings, sheet_pages)}
        if findings.site_count:
            found[tr("Ranks and costs")] = add_ranking(flow, findings)
        add_next_holes(flow, findings)
        limits = add_assumptions(flow, findings, front.assumptions, omissions)
        return flow, {**found, tr("Assumptions and limits"): limits}

    # The first setting finds the chapters, the second their pages, and the third prints those.
    flow, chapters = opening({}, 1)
    for _ in range(2):
        flow, chapters = opening(chapters, len(flow.pages) + 1)
    return flow.pages + body.pages


def _sites_left_out(findings: Findings, sheets: int) -> str:
    count = findings.site_count
    text = tr("Of {count} sites, {listed} are listed and labelled, and {sheets} have a sheet.")
    if not count:
        count = sum(row["verdict"] == "fail" for row in findings.stations)
        text = tr("Of {count} failing stations, {listed} are listed, and {sheets} have a sheet.")
    listed = len(findings.sites)
    return text.format(count=count, listed=listed, sheets=sheets) if count > sheets else ""


def _frame(page: Page, paper: str, title: str, is_synthetic: bool, folio: str) -> None:
    """The head and foot of a page."""
    width, height = PAPERS[paper]
    right, inner, foot = width - MARGIN, width - 2 * MARGIN, height - FOOT + 3
    heading = (
        tr("{title} (continued)").format(title=page.title) if page.is_continued else page.title
    )
    notice = tr("Screening, not design")
    if is_synthetic:
        notice = tr("Synthetic data. Screening, not design")
    rule = Drawing(inner, 1.0, measure)
    rule.line([(0, 0.5), (inner, 0.5)], Pen(ACCENT, 0.4))
    heading = shorten(heading, inner - 2, TITLE, measure, True)
    footer = f"{shorten(title, inner / 2.4, 2.6, measure)}  |  {notice}"
    page.items[:0] = [
        Label((MARGIN, HEAD - 12, right, HEAD - 4), (heading,), TITLE, ACCENT, bold=True),
        Picture(MARGIN, HEAD - 4.5, rule),
    ]
    page.items += [
        Label((MARGIN, foot, right - 25, foot + 5), (footer,), 2.6, MUTED),
        Label((right - 25, foot, right, foot + 5), (folio,), 2.6, MUTED, to_right=True),
    ]
