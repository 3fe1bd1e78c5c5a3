"""River cross-sections in the CSV of MLIT's periodic surveys (河川定期縦横断データ).

A header record gives the kilometre post and the number of points. Each point is then a code, an
offset from the left bank's post towards the right bank, and a level. The points follow the ground,
so the offsets go back under an overhang.
"""

from __future__ import annotations

import math
from dataclasses import replace

from ..errors import InputError
from ..i18n import tr
from ..job import SurveyedProfile
from ..parameters.parsing import fault, is_empty, looks_numeric
from .survey_points import from_offsets, under_overhangs, unusable
from .table_file import Row, Table

#: Codes of the tops of the left post, the water's-edge stakes and the right post.
STAKE_TOPS = (1, 12, 18)
#: Codes of fences, hedges and guard rails, which are surveyed at their foot and their top.
FENCES = (19, 20, 22)
#: The codes that say where the levees and the channel are.
MARKS: dict[float | None, str] = {
    1: "post",
    18: "post",
    3: "shoulder",
    24: "left_toe",
    25: "right_toe",
    26: "other_toe",
    12: "edge",
    13: "edge",
    16: "water",
}

#: Columns of the header. The second is not 0 at a bridge, weir or drop.
_POINT_COUNT, _STRUCTURE = 6, 11


def is_mlit(table: Table) -> bool:
    return _start(table) is not None


def _start(table: Table) -> int | None:
    """The position of the first header record, which titles may precede."""
    for position, (row, following) in enumerate(zip(table.rows[:20], table.rows[1:])):
        if looks_numeric(row.cell(0)):
            return position if _is_header(row) and not _is_header(following) else None
    return None


def _is_header(row: Row) -> bool:
    """A damaged one counts too, so that its points are not added to the section before."""
    is_whole = looks_numeric(row.cell(0)) and looks_numeric(row.cell(_POINT_COUNT))
    return is_whole or sum(map(looks_numeric, row.cells)) > _STRUCTURE - 2


def mlit_profiles(table: Table) -> list[SurveyedProfile]:
    """Each section of the file, from the left bank to the right, with its chainage in m."""
    sections: list[list[Row]] = []
    for row in table.rows[_start(table) :]:
        if row.is_comment:
            continue
        if _is_header(row):
            sections.append([row])
        else:
            sections[-1].append(row)
    return [_profile(table, header, rows) for header, *rows in sections]


def _profile(table: Table, header: Row, rows: list[Row]) -> SurveyedProfile:
    name, chainage = table.where(header), None
    try:
        kilometres = table.number(header, 0)
        if kilometres is None:
            raise fault(name, tr("The cell is empty. Fill it in, or delete the row."))
        name, chainage = f"{kilometres:g}k", round(1000 * kilometres, 3)
        ground, marks = _ground(table, _point_rows(table, header, rows))
        offsets, levels = under_overhangs(*zip(*ground)) if ground else ((), ())
        profile = from_offsets(name, offsets, levels, table.name, chainage)
    except InputError as error:
        profile, marks = unusable(name, error, chainage), []
    return replace(profile, runs="bank_to_bank", marks=tuple(marks))


def _point_rows(table: Table, header: Row, rows: list[Row]) -> list[Row]:
    """Without the record that may describe a structure, or any other text after the points."""
    count = int(table.number(header, _POINT_COUNT) or 0)
    if len(rows) > count and table.number(header, _STRUCTURE):
        rows = rows[:-1]
    while len(rows) > count and not looks_numeric(rows[-1].cell(0)):
        rows = rows[:-1]
    if len(rows) < count:
        message = tr(
            "The header record announces {count:g} points, but {found} follow. "
            "Restore the missing rows, or correct the count."
        )
        raise fault(table.where(header), message.format(count=count, found=len(rows)))
    return rows


def _ground(
    table: Table, rows: list[Row]
) -> tuple[list[tuple[float, float]], list[tuple[str, float]]]:
    """The offsets and levels of the ground, and the marks."""
    ground: list[tuple[float, float]] = []
    marks, previous = [], None
    for row in rows:
        code, offset, level = (table.number(row, column) for column in range(3))
        if offset is None or (is_empty(row.cell(2)) and row is rows[-1]):
            message = tr("A point needs a code, an offset and a level. Fill in the row.")
            raise fault(table.where(row), message)
        level = math.nan if level is None else level
        if code in MARKS:
            marks.append((MARKS[code], offset))
        if code in STAKE_TOPS:
            continue
        if ground and ground[-1][0] == offset and (code in FENCES or previous in FENCES):
            level = min(level, ground.pop()[1])
        ground.append((offset, level))
        previous = code
    return ground, _with_posts(marks, ground)


def _with_posts(
    marks: list[tuple[str, float]], ground: list[tuple[float, float]]
) -> list[tuple[str, float]]:
    """Posts are told apart by their place, as their codes may be mixed up. The left one is at 0."""
    posts = sorted({offset for kind, offset in marks if kind == "post"})
    middle = (ground[0][0] + ground[-1][0]) / 2 if ground else 0.0
    left = posts.pop(0) if len(posts) > 1 or (posts and posts[0] < middle) else 0.0
    others = [mark for mark in marks if mark[0] != "post"]
    return [*others, ("left_post", left), *(("right_post", offset) for offset in posts[-1:])]
