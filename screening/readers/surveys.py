"""Surveyed cross-sections: a table of points, the DAM layout or MLIT's CSV, told by content."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..job import SurveyedProfile
from ..parameters.parsing import as_text, fault, is_empty, looks_numeric, normalise, parse_number
from .columns import Columns, find_columns
from .decoding import FilePath
from .mlit import is_mlit, mlit_profiles
from .point_table import KILOMETRES
from .survey_points import from_offsets, from_points, unusable
from .table_file import Row, Table, read_table
from .xlsx import Cell

MAX_FILES = 10_000
SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")
#: Workbooks that cannot be read. In a folder they are named, and not passed over.
UNREAD_SUFFIXES = (".xls", ".ods")

# fmt: off
POINT_COLUMNS = {
    "profile": ("profile id", "profile name", "section", "section id", "section name",
                "location id", "profielnaam", "rflnaam", "断面", "断面名",
                "断面番号", "測線", "測線名"),
    # These may name the point and not its section, so they count only where nothing else does.
    "name": ("名称",),
    "id": (),
    "chainage": ("追加距離", "測点", "距離標", "キロ程", "kp", "km"),
    "x": ("easting", "longitude", "lon", "経度", "X座標"),
    "y": ("northing", "latitude", "lat", "緯度", "Y座標"),
    "offset": ("distance", "横断距離", "距離", "離れ"),
    "side": ("左右", "lr", "l/r"),
    "level": ("z", "elevation", "height", "標高", "地盤高", "Z座標"),
}
# fmt: on
DAM_COLUMNS = {"location_id": (), "x1": (), "y1": (), "z1": ()}

_POST = re.compile(r"(-?)(\d+) ?(?:km?\+?|\+) ?(\d{3}(?:\.\d+)?)m?")
#: The sign of an offset to the left, to the right or on the centreline.
_SIDES = {**dict.fromkeys(("l", "left", "左"), -1), **dict.fromkeys(("r", "right", "右"), 1)}
_CENTRE = ("c", "cl", "中心")
_SIDED = re.compile(r"([lr左右]) ?([\d.,]+)|([\d.,]+) ?([lr左右])")


def read_surveys(path: FilePath, crs: str = "") -> tuple[SurveyedProfile, ...]:
    """The sections in a file, or in every table of a folder. ``crs`` is that of map points.

    A section or file that cannot be read comes back with its ``fault``, unless none can be read.
    """
    profiles: list[SurveyedProfile] = []
    for file in survey_files(path):
        try:
            profiles += _read_file(file, crs)
        except InputError as error:
            profiles.append(unusable(file.name, error))
    if all(profile.fault for profile in profiles):
        raise InputError(profiles[0].fault)
    return tuple(profiles)


def _read_file(file: Path, crs: str) -> list[SurveyedProfile]:
    table = read_table(file, _is_survey)
    dam, points = _dam_columns(table), _point_columns(table)
    if dam:
        dam.require_unit("z1", "m")
        found = [_dam_profile(dam, row, crs) for row in dam.body if _is_dam_record(dam, row)]
    elif points:
        found = _point_profiles(points, crs, file.stem)
    else:
        found = mlit_profiles(table) if is_mlit(table) else []
    if not found:
        message = tr(
            "No surveyed sections were found. Give a table with the columns profile, x, y "
            "and z, or chainage, offset and level, or a DAM or MLIT file."
        )
        raise fault(table.name, message)
    return found


def survey_files(path: FilePath) -> list[Path]:
    """The file itself, or the tables directly in a folder."""
    if not Path(path).is_dir():
        return [Path(path)]
    found = list(Path(path).iterdir())
    tables = [file for file in found if file.suffix.lower() in SUFFIXES]
    converted = {file.stem for file in tables}
    tables += [f for f in found if f.suffix.lower() in UNREAD_SUFFIXES and f.stem not in converted]
    # Excel and macOS leave such files beside the real ones.
    files = sorted(file for file in tables if not file.name.startswith(("~$", ".")))
    if not 0 < len(files) <= MAX_FILES:
        message = tr("The folder holds {count} tables. Choose one with 1 to {limit} of them.")
        raise fault(str(path), message.format(count=len(files), limit=MAX_FILES))
    return files


def _is_survey(table: Table) -> bool:
    return bool(_dam_columns(table) or _point_columns(table) or is_mlit(table))


def _dam_columns(table: Table) -> Columns | None:
    return find_columns(table, DAM_COLUMNS, lambda names: {"location_id", "x1"} <= names)


def _is_dam_record(columns: Columns, row: Row) -> bool:
    return not row.is_comment and row.cells != columns.header.cells


def _dam_profile(columns: Columns, row: Row, crs: str) -> SurveyedProfile:
    table, name = columns.table, as_text(columns.cell(row, "location_id"))
    start = columns.index["x1"]
    try:
        numbers = [table.number(row, column) for column in range(start, len(row.cells))]
        while numbers and numbers[-1] is None:
            numbers.pop()
        if not numbers or None in numbers or len(numbers) % 3:
            message = tr(
                "The section “{name}” needs an x, a y and a z for every point. Fill them in."
            )
            raise fault(table.where(row), message.format(name=name))
        triples = np.array(numbers).reshape(-1, 3)
        return from_points(name, triples[:, :2], triples[:, 2].tolist(), table.where(row), crs)
    except InputError as error:
        pairs = zip(row.cells[start::3], row.cells[start + 1 :: 3])
        return unusable(name, error, None, _readable_points(table, pairs), crs)


def _readable_points(table: Table, pairs: Iterable[tuple[Cell, Cell]]) -> np.ndarray | None:
    """Those map points of a faulty section that can be read, to say where it lies."""
    found = []
    for pair in pairs:
        with suppress(InputError):
            found.append([parse_number(cell, decimal=table.decimal) for cell in pair])
    found = [point for point in found if None not in point]
    return np.array(found) if found else None


def _point_columns(table: Table) -> Columns | None:
    return find_columns(
        table, POINT_COLUMNS, lambda names: "level" in names and bool({"x", "offset"} & names)
    )


def _point_profiles(columns: Columns, crs: str, file_name: str) -> list[SurveyedProfile]:
    for name in ("level", "offset", *["x"] * (_across(columns) == "x")):
        columns.require_unit(name, "m")
    profiles = []
    for name, chainage, rows in _sections(columns):
        try:
            profile = _point_profile(columns, rows, name or file_name, chainage, crs)
        except InputError as error:
            pairs = ((columns.cell(row, "x"), columns.cell(row, "y")) for row in rows)
            points = _readable_points(columns.table, pairs)
            profile = unusable(name or file_name, error, _or_none(chainage), points, crs)
        cells = [columns.cell(row, "chainage") for row in rows]
        is_bare = any(map(looks_numeric, cells)) and not columns.unit("chainage")
        profiles.append(replace(profile, assumed_unit=_usual_unit(columns) if is_bare else ""))
    return profiles


def _or_none(chainage: float | InputError | None) -> float | None:
    return None if isinstance(chainage, InputError) else chainage


def _across(columns: Columns) -> str:
    """The column of offsets, or empty for map points."""
    return "" if _is_mapped(columns) else "offset" if "offset" in columns.index else "x"


def _usual_unit(columns: Columns) -> str:
    """Of a chainage whose heading gives none."""
    return "km" if normalise(columns.heading("chainage")) in KILOMETRES else "m"


def _is_mapped(columns: Columns) -> bool:
    """Map points place a section by themselves, so that its chainage is no more than a name."""
    return "x" in columns.index and "y" in columns.index


def _sections(columns: Columns) -> list[tuple[str, float | InputError | None, list[Row]]]:
    """The name, the chainage or what is wrong with it, and the rows of each section."""
    keys = [name for name in ("profile", "chainage", "name", "id") if name in columns.index]
    rows = list(columns.records())
    labels = columns.labels(rows, keys[0] if keys else "")
    sections: dict[tuple[str, float | None], tuple[str, float | InputError | None, list[Row]]] = {}
    chainage: float | InputError | None
    for label, run in groupby(zip(labels, rows), key=lambda pair: pair[0]):
        name, chainage, typed = label, None, None
        for _, row in run:
            if name is None:
                name = tr("row {row}").format(row=row.number)
            cell = columns.cell(row, "chainage")
            if cell != typed and not is_empty(cell) and not _is_mapped(columns):
                try:
                    chainage, typed = _chainage(columns, row), cell
                except InputError as error:
                    chainage, typed = error, cell
            by_chainage = keys[:1] == ["chainage"] and _or_none(chainage) is not None
            key = ("" if by_chainage else normalise(name), _or_none(chainage))
            sections.setdefault(key, (name, chainage, []))[2].append(row)
    return list(sections.values())


def _chainage(columns: Columns, row: Row) -> float:
    """In m, from 1250, 1.25k, 1k250 or 1+250. A heading such as 距離標 means kilometres."""
    cell, heading = columns.cell(row, "chainage"), columns.heading("chainage")
    text, where = normalise(cell), columns.table.where(row, heading)
    post = _POST.fullmatch(text)
    if post:
        return (-1 if post[1] else 1) * (1000 * int(post[2]) + float(post[3]))
    unit = columns.unit("chainage") or _usual_unit(columns)
    suffixed = re.fullmatch(r"(.*\d) ?(k|km|kp|m)", text)
    if suffixed:
        cell, unit = suffixed[1], "m" if suffixed[2] == "m" else "km"
    message = tr("“{value}” is not a chainage in m or km. Write it as 1250, 1.25k or 1k250.")
    try:
        scale = {"m": 1, "km": 1000}[unit]
        return round(scale * (parse_number(cell, decimal=columns.table.decimal) or 0.0), 3)
    except (InputError, KeyError) as error:
        raise fault(where, message.format(value=as_text(cell))) from error


def _point_profile(
    columns: Columns, rows: list[Row], name: str, chainage: float | InputError | None, crs: str
) -> SurveyedProfile:
    def column(heading: str) -> list[float]:
        numbers = [columns.number(row, heading) for row in rows]
        if heading != "level" and None in numbers:
            where = columns.table.where(rows[numbers.index(None)], columns.heading(heading))
            raise fault(where, tr("The cell is empty. Fill it in, or delete the row."))
        return [math.nan if number is None else number for number in numbers]

    where = columns.table.where(rows[0])
    if _is_mapped(columns):
        points = np.column_stack([column("x"), column("y")])
        return from_points(name, points, column("level"), where, crs)
    if isinstance(chainage, InputError):
        raise chainage
    across = _across(columns)
    if not any(_side(columns, row, across)[0] for row in rows):
        return from_offsets(name, column(across), column("level"), where, chainage)
    offsets = [_sided_offset(columns, row, across) for row in rows]
    profile = from_offsets(name, offsets, column("level"), where, chainage)
    return replace(profile, runs="left_to_right")


def _side(columns: Columns, row: Row, across: str) -> tuple[int, Cell]:
    """-1, 1 or 0 for left, right or neither, from L12.0 or a column of sides, and the distance."""
    cell = columns.cell(row, across)
    if isinstance(cell, str) and (found := _SIDED.fullmatch(normalise(cell))):
        return _SIDES[found[1] or found[4]], found[2] or found[3]
    return _SIDES.get(normalise(columns.cell(row, "side")), 0), cell


def _sided_offset(columns: Columns, row: Row, across: str) -> float:
    """Negative on the left."""
    (sign, cell), where = (
        _side(columns, row, across),
        columns.table.where(row, columns.heading(across)),
    )
    distance = (
        0.0 if normalise(cell) in _CENTRE else parse_number(cell, where, columns.table.decimal)
    )
    if distance is None or (distance and not sign) or (distance < 0 < sign):
        message = tr(
            "The other offsets say left or right. Write this one so too, as L12.0 or R3.5."
        )
        raise fault(where, message)
    return sign * abs(distance)
