"""The pages of a comparison: the map of changes, their lengths, and what differs between runs."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...screening.comparison import Comparison, difference_texts, summed
from ...screening.drawing.axes import Key, draw_keys, keys_height
from ...screening.drawing.canvas import Drawing
from ...screening.drawing.notation import chainage_label
from ...screening.drawing.text import compared, number, shorten
from ...screening.geodata.features import plan_view
from ...screening.i18n import tr
from ...screening.schema import Row
from ...screening.styling.change_styles import CHANGES, DIFFERENCES, KINDS
from ...screening.vocabulary import term
from ..painting import measure
from .map_layers import CHANGES_STYLE
from .map_marks import SITE_PEN, class_key, overview_marks
from .page_flow import Flow, Picture
from .projection import Planes, view_of
from .report_data import Findings, chainages, failed_checks, length_of, line_name, metres, terms
from .table import SIZE, Cell, add_table

#: The report lists this many reaches that changed.
LISTED_REACHES = 20


def add_changes(flow: Flow, findings: Findings, planes: Planes) -> None:
    result = findings.result
    rows = [row for row in result.stream(CHANGES.name) if row["geometry"] is not None]
    comparison, reaches = summed(rows, result.rows(DIFFERENCES.name)), _reaches(rows)
    flow.page(tr("Changes from the earlier result"))
    flow.halves(2, 3)
    _add_map(flow, findings, planes, rows, reaches[:LISTED_REACHES])
    flow.second_half()
    for note in comparison.notes():
        flow.text(note)
    _add_lengths(flow, comparison)
    flow.heading(tr(DIFFERENCES.label), keep=12)
    differences = [difference_texts(row) for row in comparison.differences]
    add_table(flow, ("", tr("Before"), tr("After")), differences)
    if reaches:
        _add_reaches(flow, reaches)


def _reaches(rows: list[Row]) -> list[list[Row]]:
    """Adjoining stretches that changed alike: new failures first, and then the longest."""
    reaches: list[list[Row]] = []
    for row in (row for row in rows if KINDS[row["change"]].verdict):
        last = reaches[-1][-1] if reaches else None
        if (
            last is not None
            and all(last[name] == row[name] for name in ("line_id", "change", "class_before"))
            and abs(last["end"] - row["start"]) < 0.01
        ):
            reaches[-1].append(row)
        else:
            reaches.append([row])
    return sorted(reaches, key=lambda each: (each[0]["change"] != "now_fails", -length_of(each)))


def _add_map(
    flow: Flow, findings: Findings, planes: Planes, rows: list[Row], reaches: list[list[Row]]
) -> None:
    present = {row["change"] for row in rows}
    keys = [class_key(kind) for name, kind in KINDS.items() if name in present]
    keys += [Key(tr("Listed reach"), (SITE_PEN,), "#ffffff", "1")] * bool(reaches)
    legend = Drawing(flow.width, 0.0, measure)
    legend.height = keys_height(legend, keys, flow.width)
    draw_keys(legend, keys, 0.0, 0.0, flow.width)
    bottom = flow.y + 0.6 * flow.width if flow.is_narrow else flow.bottom - legend.height - 2.1
    box = (flow.left, flow.y, flow.left + flow.width, bottom)
    points = np.vstack([plan_view(row["geometry"]) for row in rows])
    view = replace(view_of(planes, points, box, along=False), style=CHANGES_STYLE)
    # Each reach is numbered as a site would be, with the stretches in place of stations.
    later = {row["station_id"]: row for row in findings.stations}
    numbers = {id(row): index for index, row in enumerate(rows)}
    stretches = [
        {
            **later[row["station_id_after"]],
            "station_id": index,
            "points": plan_view(row["geometry"]),
        }
        for index, row in enumerate(rows)
        if row["station_id_after"] in later
    ]
    middles = (numbers[id(reach[len(reach) // 2])] for reach in reaches)
    sites = [
        {"rank": rank, **dict.fromkeys(("station_id", "first_station", "last_station"), station)}
        for rank, station in enumerate(middles, 1)
    ]
    marks = overview_marks(view, replace(findings, stations=stretches, sites=sites, next_holes=[]))
    flow.add(view)
    flow.add(Picture(*box[:2], marks, tr("Chainages and site labels")))
    flow.y = box[3] + 2
    flow.picture(legend, tr("Legend"))


def _add_lengths(flow: Flow, comparison: Comparison) -> None:
    rows: list[list[Cell | str]] = [
        [
            Cell(term(kind), bold=kind == "now_fails", key=class_key(KINDS[kind])),
            *(term(each) if each else "–" for each in classes),
            metres(length),
        ]
        for (kind, *classes), length in comparison.moves.items()
    ]
    add_table(flow, (tr("Change"), tr("Before"), tr("After"), tr("Length")), rows, "lllr")


def _add_reaches(flow: Flow, reaches: list[list[Row]]) -> None:
    flow.heading(tr("Reaches that changed"), keep=15)
    if len(reaches) > LISTED_REACHES:
        text = tr("Of {count} reaches, {listed} are listed. The layer changes has them all.")
        flow.text(text.format(count=number(len(reaches), 0), listed=LISTED_REACHES))
    head = [tr("No."), tr("Line"), chainage_label(), tr("Length"), tr("Before"), tr("After")]
    rows: list[list[Cell | str]] = [
        [
            Cell(str(rank), bold=True),
            shorten(line_name(reach[0]), 60, SIZE, measure),
            chainages(reach),
            metres(length_of(reach)),
            _state(reach, "before"),
            Cell(_state(reach, "after"), bold=reach[0]["change"] == "now_fails"),
            " → ".join(_least_ratio(reach, when) for when in ("before", "after")),
        ]
        for rank, reach in enumerate(reaches[:LISTED_REACHES], 1)
    ]
    add_table(flow, [*head, tr("Least safety factor ÷ required")], rows, "rllrllr")


def _state(reach: list[Row], when: str) -> str:
    """The class, with all that fails along the reach or keeps it from a verdict."""

    def joined(column: str) -> str:
        lists = (row[f"{column}_{when}"] or "" for row in reach)
        return ",".join(dict.fromkeys(code for each in lists for code in each.split(",") if code))

    state = reach[0][f"class_{when}"]
    cause = failed_checks({"fails": joined("fails")})
    cause = terms(joined("reason")) if state == "not_assessed" else cause
    text = tr("{verdict}: {cause}").format(verdict=term(state), cause=cause)
    return text if cause else term(state)


def _least_ratio(reach: list[Row], when: str) -> str:
    ratios = (row[f"fs_ratio_{when}"] for row in reach)
    return compared(min((ratio for ratio in ratios if ratio is not None), default=None), 1.0)[0]
