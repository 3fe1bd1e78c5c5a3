"""River cross-sections in the CSV of MLIT's periodic surveys (河川定期縦横断データ).

A header record gives the kilometre post and the number of points. Each point is then a code, an
offset from the left bank's post towards the right bank, and a level.
"""

from __future__ import annotations

from ..i18n import tr
from ..job import SurveyedProfile
from ..parameters.parsing import fault, looks_numeric
from .survey_points import from_offsets
from .table_file import Row, Table

#: Codes of the tops of the left post, the water's-edge stakes and the right post.
STAKE_TOPS = (1, 12, 18)
#: Codes of fences, hedges and guard rails, which are surveyed at their foot and their top.
FENCES = (19, 20, 22)

_POINT_COUNT = 6


def is_mlit(table: Table) -> bool:
    return _start(table) is not None


def _start(table: Table) -> int | None:
    """The position of the first header record, which titles may precede."""
    for position, (row, following) in enumerate(zip(table.rows[:20], table.rows[1:])):
        if looks_numeric(row.cell(0)):
            return position if _is_header(row) and not _is_header(following) else None
    return None


def _is_header(row: Row) -> bool:
    return looks_numeric(row.cell(0)) and looks_numeric(row.cell(_POINT_COUNT))


def mlit_profiles(table: Table) -> list[SurveyedProfile]:
    """Each section of the file, from the left bank to the right, with its chainage in m."""
    sections: list[list[Row]] = []
    for row in table.rows[_start(table) :]:
        if _is_header(row):
            sections.append([row])
        elif not row.is_comment:
            sections[-1].append(row)
    return [_profile(table, header, rows) for header, *rows in sections]


def _profile(table: Table, header: Row, rows: list[Row]) -> SurveyedProfile:
    kilometres, count = table.number(header, 0) or 0.0, table.number(header, _POINT_COUNT)
    if count != len(rows):
        message = tr(
            "The header record announces {count:g} points, but {found} follow. "
            "Restore the missing rows, or correct the count."
        )
        raise fault(table.where(header), message.format(count=count, found=len(rows)))
    ground: list[tuple[float, float]] = []
    previous = None
    for row in rows:
        code, offset, level = (table.number(row, column) for column in range(3))
        if offset is None or level is None:
            message = tr("A point needs a code, an offset and a level. Fill in the row.")
            raise fault(table.where(row), message)
        if code in STAKE_TOPS:
            continue
        if ground and ground[-1][0] == offset and (code in FENCES or previous in FENCES):
            level = min(level, ground.pop()[1])
        ground.append((offset, level))
        previous = code
    offsets, levels = [point[0] for point in ground], [point[1] for point in ground]
    chainage = round(1000 * kilometres, 3)
    return from_offsets(f"{kilometres:g}k", offsets, levels, table.name, chainage)
