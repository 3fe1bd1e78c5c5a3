"""A table of water levels or kilometre posts, as a layer that has no geometry yet."""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..job import Feature, VectorLayer
from ..parameters.parsing import fault, given_twice, parse_number
from .columns import Columns, find_columns
from .decoding import FilePath, read_text
from .table_file import Table, read_table
from .xlsx import Cell

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls")

XS, YS = ("x", "easting", "x座標", "座標x"), ("y", "northing", "y座標", "座標y")
LONGITUDES, LATITUDES = ("longitude", "lon", "lng", "経度"), ("latitude", "lat", "緯度")
WKT = ("wkt", "geometry", "geom")
#: Headings of a chainage whose bare numbers are kilometres, and of one whose are metres.
KILOMETRES = ("距離標名", "距離標", "キロ程", "kp", "km", "kilometre post", "河口からの距離")
METRES = ("chainage", "追加距離", "測点", "距離")
POSITIONS = (*XS, *YS, *LONGITUDES, *LATITUDES, *WKT, *KILOMETRES, *METRES)


def is_table(path: FilePath) -> bool:
    return Path(path).suffix.lower() in SUFFIXES


def read_point_table(path: FilePath, crs: str = "") -> VectorLayer:
    """A feature for each row, numbered as the row is. A .prj file beside it overrides ``crs``."""
    table = read_table(path, lambda sheet: _columns(sheet) is not None)
    columns = _columns(table)
    if columns is None:
        message = tr(
            "No heading says where the rows lie. Give the columns x and y, or lon and lat, or a "
            "chainage (距離標)."
        )
        raise fault(table.name, message)
    named = {}
    for column, heading in enumerate(columns.headings):
        if heading in named:
            raise given_twice(table.name, heading, heading, heading)
        if heading:
            named[heading] = column
    features = tuple(
        Feature(row.number, None, {name: _value(table, row.cell(at)) for name, at in named.items()})
        for row in columns.records()
    )
    if not features:
        raise fault(table.name, tr("The table has headings, but no rows. Check that it was saved."))
    beside = Path(path).with_suffix(".prj")
    crs = read_text(beside).strip() if beside.is_file() else crs
    return VectorLayer(Path(path).stem, crs, features, tuple(named), str(path))


def _columns(table: Table) -> Columns | None:
    def has_place(names: set[str]) -> bool:
        pairs = ((XS, YS), (LONGITUDES, LATITUDES))
        is_mapped = any(names & set(first) and names & set(second) for first, second in pairs)
        return is_mapped or bool(names & {*WKT, *KILOMETRES, *METRES})

    return find_columns(table, dict.fromkeys(POSITIONS, ()), has_place)


def _value(table: Table, cell: Cell) -> Cell | None:
    """Only the whole table shows that a comma is its decimal mark, so such numbers are read now."""
    if table.decimal and isinstance(cell, str):
        try:
            return parse_number(cell, decimal=table.decimal)
        except InputError:
            # The reader of the column says why, if it is one that matters. 1.234 is no number here.
            return cell.replace(".", ",") if cell.replace(".", "").isdecimal() else cell
    return None if cell == "" else cell
