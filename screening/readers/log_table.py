"""Borehole logs in a table, or in the attributes of points: a row for each layer."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..ground.boreholes import Borehole, LoggedLayer
from ..i18n import tr
from ..job import VectorLayer
from ..parameters import PARAMETERS
from ..parameters.parsing import (
    SHAPEFILE_NAME,
    as_text,
    fault,
    is_empty,
    normalise,
    parse_as,
    parse_number,
)
from . import soil_columns, strata
from .columns import Columns, find_columns, heading_lookup, split_heading
from .table_file import Row, Table

WGS84 = "EPSG:4326"
STRENGTHS = (
    "cohesion",
    "friction",
    "unit_weight",
    "saturated_weight",
    "strength_gain",
    "excess_pore_ratio",
)

# fmt: off
#: The first of each column's other headings is its Japanese name.
SPELLINGS = {
    "borehole": ("ボーリング名", "ボーリング番号", "ボーリング", "ボーリングNo", "孔番", "孔名",
                 "孔番号", "地点名", "borehole id", "borehole name", "borehole no", "boring",
                 "hole", "hole id", "bh", "location id"),
    "x": ("X座標",),
    "y": ("Y座標",),
    "easting": ("東距", "east"),
    "northing": ("北距", "north"),
    "longitude": ("経度", "東経", "lon", "long", "lng"),
    "latitude": ("緯度", "北緯", "lat"),
    "elevation": ("孔口標高", "標高", "地盤高", "地盤標高", "孔口高", "collar", "collar elevation",
                  "ground level", "ground elevation", "z"),
    "groundwater": ("孔内水位", "地下水位", "地下水位深度", "groundwater depth", "water depth"),
    "groundwater_elevation": ("水位標高", "地下水位標高", "孔内水位標高"),
    "top": strata.SPELLINGS["top"],
    "bottom": strata.SPELLINGS["bottom"],
    "thickness": strata.SPELLINGS["thickness"],
    "top_elevation": ("上端標高", "上面標高", "top level"),
    "bottom_elevation": ("下端標高", "下面標高", "層下端標高", "bottom level", "base level",
                         "base elevation"),
    "soil": (*strata.SPELLINGS["soil"], "現場土質名", "岩石土名", "soil name", "lithology"),
    "symbol": ("土質記号", "記号", "分類記号", "soil symbol", "uscs"),
    "name": ("地層名", "層名", "地層", "名称", "地層記号", "layer", "layer name", "stratum"),
    **{name: strata.SPELLINGS[name] for name in ("spt_n", *STRENGTHS)},
    **soil_columns.SPELLINGS,
    "order": strata.SPELLINGS["order"],
    "note": strata.SPELLINGS["note"],
}
# fmt: on

_DEPTHS = ("bottom", "bottom_elevation", "thickness")
_POSITIONS = (("easting", "northing"), ("x", "y"), ("longitude", "latitude"))
#: Metres, with or without the name of a datum: m, T.P.m, EL+m, m NAP.
_ON_A_DATUM = re.compile(r"m?,? ?(t\.?p|e\.?l|a\.?s\.?l|nap|aod|標高)[. +]*m?")
_BELOW_GROUND = re.compile(r"g\.?l\.? ?- ?m?|m ?bgl")


def log_columns(table: Table) -> Columns | None:
    """None if the table is not one of logs."""
    return find_columns(
        table, SPELLINGS, lambda names: len(names) > 2 and bool(names.intersection(_DEPTHS))
    )


def has_open_axes(columns: Columns) -> bool:
    """Whether it is placed by x and y, either of which may be the northing."""
    return "x" in columns.index and "easting" not in columns.index


def table_logs(columns: Columns, crs: str, warn: Callable[[str], None]) -> Iterator[Borehole]:
    """The holes of a table. ``crs`` is the WKT of its coordinates, where the user has given one."""
    name = columns.table.name
    axes = next((pair for pair in _POSITIONS if set(pair) <= set(columns.index)), None)
    if axes is None or "borehole" not in columns.index:
        message = tr(
            "A table of logs needs the columns borehole, x and y (or longitude and latitude). "
            "Add them, or start from the template."
        )
        raise fault(name, message)
    check_header(columns, warn)
    if axes[0] == "x" and _runs_north(columns.heading("x")):
        axes = ("y", "x")
    rows = list(columns.records())
    for label, own in _grouped(columns, rows, columns.labels(rows, "borehole")):
        x, y = (_once(columns, own, axis) for axis in axes)
        in_degrees = axes[0] == "longitude"
        if x is None or y is None or (in_degrees and (abs(x) > 180 or abs(y) > 90)):
            message = tr("“{hole}” has no valid position. Give it on the hole's first row.")
            raise fault(columns.table.where(own[0]), message.format(hole=label))
        own_crs = WGS84 if in_degrees and not crs.startswith(("GEOG", "GEOD")) else crs
        yield logged(Borehole(label, x, y, own_crs, source=name), columns, own)


def _runs_north(heading: str) -> bool:
    """X does in Japan's plane rectangular systems, unless its heading says otherwise."""
    text = normalise(heading)
    return bool(re.search("座標|北|north", text)) and not re.search("東|east", text)


def point_logs(layer: VectorLayer, warn: Callable[[str], None]) -> Iterator[Borehole]:
    """The holes of a layer that has a point for each layer of each hole."""
    columns = header_of(layer.name, [_uncut(field) for field in layer.fields])
    check_header(columns, warn)
    places = {}
    for feature in layer.features:
        points = getattr(feature.geometry, "geoms", [feature.geometry])
        if len(points) != 1 or getattr(points[0], "geom_type", "") != "Point":
            message = tr("“{layer}”, feature {id} is not one point. Place it, or delete it.")
            raise fault("", message.format(layer=layer.name, id=feature.id))
        places[feature.id] = (points[0].x, points[0].y)
    rows = [row_of(f.id, map(f.attributes.get, layer.fields)) for f in layer.features]
    numbers = {place: str(n) for n, place in enumerate(dict.fromkeys(places.values()), 1)}
    for place, own in _grouped(columns, rows, [numbers[places[row.number]] for row in rows]):
        names = [as_text(columns.cell(row, "borehole")) for row in own]
        names = [name or next(filter(None, names), place) for name in names]
        for label, part in _grouped(columns, own, names):
            hole = Borehole(label, *places[own[0].number], layer.crs, source=layer.name)
            yield logged(hole, columns, part)


def header_of(name: str, headings: Sequence[str]) -> Columns:
    """The fields of a layer or a database, as the header of the table that they would be."""
    columns = log_columns(Table(name, (Row(0, tuple(headings)),))) if any(headings) else None
    if columns is None:
        raise not_logs(name)
    return columns


def row_of(number: int, values: Iterable[Any]) -> Row:
    return Row(number, tuple(v if isinstance(v, float) else as_text(v) for v in values))


def not_logs(name: str) -> InputError:
    message = tr(
        "It holds no borehole logs. They need a row or point for each layer, with the columns "
        "borehole, elevation, bottom and soil: start from the template."
    )
    return fault(name, message)


def _uncut(field: str) -> str:
    """The column's name that a shapefile has cut short."""
    whole = [name for name in SPELLINGS if name[:SHAPEFILE_NAME] == field.lower()]
    return whole[0] if whole else field


def check_header(columns: Columns, warn: Callable[[str], None]) -> None:
    """Refuse a misspelt heading or a wrong unit. Other columns are named, and left unread."""
    if not {"soil", "symbol", "name", "friction"} & set(columns.index):
        raise not_logs(columns.table.name)
    lookup, unread = heading_lookup(SPELLINGS), []
    for position, heading in enumerate(columns.headings):
        if position in columns.index.values() or heading.lower() in ("", "fid", "id", "no"):
            continue
        if heading.startswith("#"):
            continue
        key = split_heading(heading)[0][:80]
        close = [lookup[near] for near in difflib.get_close_matches(key, lookup, 1, 0.75)]
        if close and close[0] not in columns.index:
            message = tr(
                "Column {number}, “{heading}”, is not known. Rename it ({names}), or start its "
                "heading with # to have it ignored."
            )
            text = message.format(number=position + 1, heading=heading, names=close[0])
            raise fault(columns.table.name, text)
        unread.append(heading)
    if unread:
        message = tr("{name}: these columns are not read: {columns}.")
        warn(message.format(name=columns.table.name, columns=", ".join(unread)))
    for name in STRENGTHS:
        if unit := PARAMETERS[strata.NUMBERS[name]].unit:
            columns.require_unit(name, unit)
    for name in ("top", "bottom", "thickness"):
        if not _BELOW_GROUND.fullmatch(columns.unit(name)):
            columns.require_unit(name, "m")
    for name in ("elevation", "top_elevation", "bottom_elevation", "groundwater_elevation"):
        if not _ON_A_DATUM.fullmatch(columns.unit(name)):
            columns.require_unit(name, "m")
    if not any(
        unit.fullmatch(columns.unit("groundwater")) for unit in (_ON_A_DATUM, _BELOW_GROUND)
    ):
        columns.require_unit("groundwater", "m")


def _grouped(
    columns: Columns, rows: list[Row], labels: Sequence[str | None]
) -> list[tuple[str, list[Row]]]:
    groups: dict[str, tuple[str, list[Row]]] = {}
    for row, label in zip(rows, labels):
        if not label:
            message = tr("Some rows have no borehole. Give it on every row, or on each first row.")
            raise fault(columns.table.where(row), message)
        groups.setdefault(normalise(label), (label, []))[1].append(row)
    return list(groups.values())


def _number(columns: Columns, row: Row, name: str) -> float | None:
    """A level, depth or coordinate. Logs write a depth as GL-1.5 and a level as T.P.+3.2."""
    cell = columns.cell(row, name)
    if cell == "" or cell in ("〃", "同上"):
        return None
    if isinstance(cell, str) and not cell[-1].isdigit():
        if name.startswith("groundwater") and re.search("なし|無し|none|dry", normalise(cell)):
            return None
        cell = re.sub(r"(?<=\d) ?m$", "", normalise(cell))
    if isinstance(cell, str) and cell[:1].isalpha():
        prefix = r"(t\.?p|e\.?l)[. =]*" if name.endswith("elevation") else r"g\.?l\.? ?-"
        cell = re.sub(f"^{prefix}", "", normalise(cell))
    where = columns.table.where(row, columns.heading(name))
    return parse_number(cell, where, columns.table.decimal)


def _once(columns: Columns, rows: list[Row], name: str) -> float | None:
    """What holds for a whole hole, and may be written on one of its rows or on all."""
    distinct = {columns.cell(row, name): row for row in reversed(rows)}
    found = {_number(columns, row, name): row for row in reversed(distinct.values())}
    found.pop(None, None)
    if len(found) > 1:
        (first, _), (second, row) = sorted(found.items(), key=lambda item: item[1].number)[:2]
        message = tr(
            "It is {second} here, but {first} on another row of the same hole. Correct it, or "
            "give each hole its own name."
        )
        where = columns.table.where(row, columns.heading(name))
        raise fault(where, message.format(first=first, second=second))
    return next(iter(found), None)


def logged(hole: Borehole, columns: Columns, rows: list[Row]) -> Borehole:
    """A placed hole, with the collar, layers and groundwater that its rows give."""
    collar = _collar(columns, rows)
    collar = hole.elevation if collar is None else collar
    where = columns.table.where(rows[0])
    if collar is not None and not -500 < collar < 9000:
        message = tr("“{hole}” has its collar at {level:g} m. Correct it, or empty it.")
        raise fault(where, message.format(hole=hole.name, level=collar))

    def depth(row: Row, name: str) -> float | None:
        """From the column of depths, or from that of the same thing's elevation."""
        given, level = _number(columns, row, name), _number(columns, row, f"{name}_elevation")
        if name == "groundwater" and _ON_A_DATUM.fullmatch(columns.unit(name)):
            given, level = None, level if given is None else given
        if level is None or (collar is None and given is not None):
            return given
        if collar is None:
            message = tr("“{hole}” is logged by elevation, so give its collar elevation too.")
            raise fault(where, message.format(hole=hole.name))
        _agree(columns.table.where(row), given, collar - level)
        return round(collar - level, 6)

    ordered = [(depth(row, "bottom"), row) for row in rows]
    ranks = [bottom for bottom, _ in ordered]
    if None in ranks:
        ranks = [columns.number(row, "order") for row in rows]
    if None not in ranks:
        ordered = [pair for _, pair in sorted(zip(ranks, ordered), key=lambda item: item[0] or 0)]
    layers, top = [], 0.0
    for bottom, row in ordered:
        place, thickness = columns.table.where(row), _number(columns, row, "thickness")
        if bottom is None and thickness is not None:
            bottom = round(top + thickness, 6)
        if bottom is None or not top < bottom < 5000:
            message = tr("Give the layer a thickness above 0, or a bottom below {depth:g} m.")
            raise fault(place, message.format(depth=top))
        _agree(place, depth(row, "top"), top)
        _agree(place, None if thickness is None else top + thickness, bottom)
        layers.append(_layer(columns, row, bottom))
        top = bottom

    readings = [level for row in rows if (level := depth(row, "groundwater")) is not None]
    water = min(readings, default=hole.groundwater)
    if readings and not -20 <= min(readings) <= top:
        message = tr(
            "The groundwater of “{hole}” is {depth:g} m below the collar, outside the hole. Give "
            "a depth, or head the column groundwater_elevation (水位標高)."
        )
        raise fault(where, message.format(hole=hole.name, depth=water))
    doubts = tuple(doubt for doubt in hole.doubts if doubt != "log_no_elevation")
    doubts += ("log_no_elevation",) * (collar is None)
    return replace(hole, elevation=collar, layers=tuple(layers), groundwater=water, doubts=doubts)


def _collar(columns: Columns, rows: list[Row]) -> float | None:
    def given(name: str) -> list[float]:
        return [value for row in rows if (value := _number(columns, row, name)) is not None]

    def from_depths(levels: list[float]) -> float | None:
        depths = given("bottom")
        if not len(levels) == len(depths) == len(rows):
            return None
        sums = [level + depth for level, depth in zip(levels, depths)]
        return round(sums[0], 6) if max(sums) - min(sums) <= strata.DEPTH_TOLERANCE else None

    levels = given("elevation")
    # On a Japanese log sheet, 標高 is that of each layer's bottom.
    if len(set(levels)) > 1 and (collar := from_depths(levels)) is not None:
        return collar
    if levels:
        return _once(columns, rows, "elevation")
    return max(given("top_elevation"), default=from_depths(given("bottom_elevation")))


def _agree(where: str, given: float | None, expected: float) -> None:
    if given is not None and abs(given - expected) > strata.DEPTH_TOLERANCE:
        message = tr(
            "The row puts a boundary {given:g} m below the collar, but the other figures put it "
            "at {expected:g} m. Layers start at the collar, and have no gaps or overlaps."
        )
        raise fault(where, message.format(given=given, expected=expected))


def _layer(columns: Columns, row: Row, bottom: float) -> LoggedLayer:
    values: dict[str, Any] = soil_columns.soil_tests(columns, row)
    for name in STRENGTHS:
        if (cell := columns.cell(row, name)) != "":
            where = columns.table.where(row, columns.heading(name))
            parameter = PARAMETERS[strata.NUMBERS[name]]
            values[name] = parse_as(parameter, cell, where, columns.table.decimal)
    cells = (columns.cell(row, name) for name in ("soil", "symbol", "name"))
    soil, symbol, label = ("" if is_empty(cell) else as_text(cell) for cell in cells)
    n = soil_columns.spt_n(columns, row)
    layer = LoggedLayer(bottom, soil or label, symbol, n, label=label if soil else "", **values)
    if (layer.saturated_weight or float("inf")) < (layer.unit_weight or 0):
        message = tr("The saturated weight is less than the unit weight. Correct one of them.")
        raise fault(columns.table.where(row), message)
    return layer
