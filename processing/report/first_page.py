"""Page one: who reports what, the verdicts, what was checked for, and on what basis."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ...screening.checks.overflow import TERMS as OVERFLOW_NEEDS
from ...screening.drawing.canvas import FAINT, INK, MUTED, WHITE, Text
from ...screening.drawing.text import GLUE, number, shorten, wrap
from ...screening.i18n import mark, tr
from ...screening.parameters import PARAMETERS
from ...screening.sites.coverage import NEVER, Coverage
from ...screening.styling.map_classes import HOLDS, RED, STANDING_COLOURS
from ...screening.vocabulary import one_standard, term, trade_term
from ..painting import measure
from .assumptions import Assumptions, values_text
from .page_flow import ACCENT, Flow
from .report_data import Findings, metres, percent
from .summary_pages import add_first_sites
from .table import SIZE, Cell, add_table

#: The documents that each standard's checks follow.
_DOCUMENTS = {
    "river": mark(
        "Cabinet Order on river structures; Guide to the structural examination of river levees; "
        "Technical note on tenacious river levees"
    ),
    "coast": mark("Design and construction manual for the geotextile-block method"),
    "pond": mark("The overflow-tolerant pond method"),
}
_WALLS = mark("Technical standards for port facilities")
_LIQUEFACTION = mark("Specifications for Highway Bridges, part V")
_SIDES = {"left": mark("Left of the line as drawn"), "right": mark("Right of the line as drawn")}

#: A cell names this many kinds of evidence, or reasons.
_MOST_NAMED = 3


@dataclass(frozen=True)
class Credits:
    """As the user typed them. Any may be empty."""

    organisation: str = ""
    author: str = ""
    date: str = ""
    datum: str = ""


@dataclass(frozen=True)
class Front:
    """What page one says besides the findings."""

    title: str
    credits: Credits
    assumptions: Assumptions
    coverage: Sequence[Coverage]


def add_first_page(flow: Flow, findings: Findings, front: Front) -> None:
    flow.page(tr("Summary"))
    flow.halves(5, 6)
    title = shorten(front.title, 1.8 * flow.width, 6.0, measure, True)
    flow.text(title, 6.0, ACCENT, bold=True, gap=1)
    credits = (front.credits.organisation, front.credits.author, front.credits.date)
    names = (shorten(each, 0.8 * flow.width, 3.0, measure) for each in credits if each)
    text = tr("Length: {length}. Lines: {lines}. Stations: {stations}.").format(
        length=metres(findings.summary.length),
        lines=number(len({row["line_id"] for row in findings.stations}), 0),
        stations=number(findings.summary.stations, 0),
    )
    flow.text("  |  ".join(names) + "\n" + text, colour=MUTED, gap=3)
    _tiles(flow, findings)
    for statement in _statements(findings):
        flow.text(statement, SIZE, gap=1.0)
    flow.heading(tr("Basis"), keep=10)
    add_table(flow, (), [(Cell(name, MUTED), text) for name, text in _basis(findings, front)])
    flow.second_half()
    flow.heading(tr("What was checked"))
    _coverage(flow, front.coverage)
    flow.columns(1)
    add_first_sites(flow, findings)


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


def _basis(findings: Findings, front: Front) -> list[tuple[str, str]]:
    rows, inputs, found = findings.stations, findings.result.run["inputs"], front.assumptions
    standards = list(dict.fromkeys(row["standard"] for row in rows))
    documents = [_DOCUMENTS[each] for each in standards]
    documents += [_WALLS] * ("wall" in found.values.get("structure", ()))
    documents += [_LIQUEFACTION] * findings.result.has_pl
    stated = "" if inputs.get("surveys") else inputs.get("dem", {}).get("datum")
    datum = tr("; ").join(dict.fromkeys(filter(None, (front.credits.datum, stated))))
    sides: Counter[str] = Counter()
    for row in rows:
        side = tr(_SIDES[row["water_side"]])
        side = (
            tr("{line} ({bank})").format(line=side, bank=term(row["bank"])) if row["bank"] else side
        )
        is_guess = "side_guessed" in (row["flags"] or "")
        sides[tr("{side}, guessed").format(side=side) if is_guess else side] += row["length"]
    levels = found.values.get("design_level")
    return [
        (tr("Structure"), tr("; ").join(map(term, standards))),
        (tr("Standards followed"), tr("; ").join(tr(title) for title in documents)),
        (tr("Height datum"), shorten(datum, 200, SIZE, measure) or tr("Not stated")),
        (
            trade_term(mark("Design level"), one_standard(rows)),
            values_text("design_level", {round(each, 2) for each in levels}) if levels else "–",
        ),
        (tr("Seismic coefficient kh"), values_text("kh", found.shaking).strip() or "–"),
        (PARAMETERS["water_side"].label, _shares(sides)),
    ]


def _shares(lengths: Counter[str]) -> str:
    """With their lengths, unless there is only one."""
    if len(lengths) == 1:
        return _label(next(iter(lengths)))
    common = lengths.most_common()
    parts = [f"{_label(code)} {metres(each).replace(' ', GLUE)}" for code, each in common]
    return tr("; ").join(parts[:_MOST_NAMED] + ["…"] * (len(parts) > _MOST_NAMED))


def _label(code: str) -> str:
    is_input = code in PARAMETERS or code in OVERFLOW_NEEDS
    return tr("Missing: {names}").format(names=term(code)) if is_input else term(code)


def _coverage(flow: Flow, ways: Sequence[Coverage]) -> None:
    def length(value: float) -> str:
        return metres(value).replace(" ", GLUE) if value else "–"

    rows: list[list[Cell | str]] = [
        [
            Cell(tr(way.label), bold=True),
            length(way.checked),
            Cell(length(way.failed), RED, True) if way.failed else "–",
            _shares(way.evidence) or "–",
            length(way.unchecked),
            _shares(way.reasons),
        ]
        for way in ways
    ]
    head = [tr("Way of failing"), tr("Checked"), tr("Fails"), tr("Evidence"), tr("Not checked")]
    add_table(flow, [*head, tr("Why not")], rows, "lrrlrl")
    text = tr("Not checked anywhere: {ways}.").format(ways=tr("; ").join(tr(w) for w in NEVER))
    flow.text(text, SIZE, bold=True)
