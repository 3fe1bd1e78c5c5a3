"""The list of an engineer's corrections, with their notes."""

from __future__ import annotations

from collections import defaultdict

from ...screening.drawing.notation import chainage_label
from ...screening.drawing.text import number, shorten
from ...screening.i18n import tr
from ...screening.schema import Row
from ...screening.section import Correction
from ...screening.styling.map_classes import STANDING_COLOURS, standing
from ...screening.vocabulary import term
from ..painting import measure
from .page_flow import Flow
from .report_data import Findings, chainages, length_of, line_name, metres
from .table import SIZE, Cell, add_table

#: The most of a note that is printed, in mm of text.
_NOTE_WIDTH = 900.0

#: A station's row, its correction, and the offset at which that point was found.
_Use = tuple[Row, Correction, "float | None"]


def corrected_stations(findings: Findings) -> list[Row]:
    rows = findings.result.stream("stations", ("station_id", "corrections"))
    marked = {row["station_id"] for row in rows if row["corrections"]}
    return [row for row in findings.stations if row["station_id"] in marked]


def add_corrections(flow: Flow, findings: Findings, stations: list[Row]) -> None:
    """``stations`` are those that a correction reached."""
    uses: dict[tuple, list[_Use]] = defaultdict(list)
    for row in stations:
        section = findings.result.section(row["station_id"])
        for each in section.corrections:
            found = getattr(section.found_shape, each.kind, None)
            uses[each.id, each.kind, each.fault, row["line_id"]].append((row, each, found))
    flow.page(tr("Corrections"))
    text = tr(
        "An engineer's corrections apply along {length}, of which {excluded} is excluded and so "
        "not assessed. A correction moves a toe or shoulder along the measured ground, and leaves "
        "that ground as it is. Offsets are from the centreline, rising towards the land."
    )
    excluded = length_of(row for row in stations if row["reason"] == "excluded")
    flow.text(text.format(length=metres(length_of(stations)), excluded=metres(excluded)))
    head = [
        tr("Feature"),
        tr("Line"),
        chainage_label(),
        tr("Correction"),
        tr("Offset as found (m)"),
    ]
    head += [tr("Offset as corrected (m)"), tr("Verdict"), tr("Note")]
    add_table(flow, head, [_row(each) for each in uses.values()], "rlllrrll")


def _row(uses: list[_Use]) -> list[Cell | str]:
    rows, correction = [row for row, _, _ in uses], uses[0][1]
    kind = term(correction.kind) or tr("Correction")
    if correction.fault:
        kind = tr("{kind} not used: {fault}").format(kind=kind, fault=term(correction.fault))
    classes = set(map(standing, rows))
    return [
        str(correction.id),
        shorten(line_name(rows[0]), 60, SIZE, measure),
        chainages(rows),
        Cell(kind, bold=bool(correction.fault)),
        _range([found for _, _, found in uses]),
        _range([each.offset for _, each, _ in uses]),
        tr("; ").join(term(each) for each in STANDING_COLOURS if each in classes),
        shorten(correction.note, _NOTE_WIDTH, SIZE, measure) or "–",
    ]


def _range(offsets: list[float | None]) -> str:
    known = [offset for offset in offsets if offset is not None]
    low, high = (number(pick(known, default=None), 1) for pick in (min, max))
    return low if low == high else tr("{low} to {high}").format(low=low, high=high)
