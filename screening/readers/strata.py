"""The table of foundation layers: a row for each layer of each borehole, from the top down."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from typing import Any

from ..ground.soil_names import classify
from ..i18n import current_language, tr
from ..parameters import PARAMETERS
from ..parameters.parsing import as_text, fault, is_empty, normalise, parse_as
from ..section import Stratum
from . import soil_columns
from .columns import Columns, Spellings, find_columns, heading_lookup, split_heading
from .decoding import FilePath
from .table_file import Row, Table, read_table

MAX_LAYERS = 50
#: How far, in m, a thickness may differ from the depths given beside it.
DEPTH_TOLERANCE = 0.011

# fmt: off
#: The first of each column's other headings is its Japanese name.
SPELLINGS = {
    "borehole": ("ボーリング番号", "ボーリング", "ボーリング名", "ボーリングNo", "孔番", "孔名",
                 "ゾーン", "区間", "路線", "key", "borehole id", "boring", "zone", "zone id",
                 "line", "line id"),
    "order": ("層番号", "layer no", "layer number"),
    "name": ("地層名", "層名", "地層", "名称", "記号", "地層記号", "layer", "layer name",
             "stratum"),
    "thickness": ("層厚", "厚さ"),
    "top": ("上端深度", "上面深度", "top depth", "depth from", "from"),
    "bottom": ("下端深度", "下面深度", "深度", "bottom depth", "depth to", "to", "depth"),
    "soil": ("土質", "土質名", "土質区分", "soil type"),
    "spt_n": ("N値", "平均N値", "N", "N value", "SPT"),
    "cohesion": ("粘着力", "粘着力c", "c", "cu", "cohesion c"),
    "friction": ("内部摩擦角", "内部摩擦角φ", "せん断抵抗角", "φ", "phi", "friction angle"),
    "unit_weight": ("単位体積重量", "湿潤単位体積重量", "単位体積重量γ", "単位体積重量γt",
                    "γ", "γt", "gamma"),
    "saturated_weight": ("飽和単位体積重量", "飽和単位体積重量γsat", "γsat", "gamma sat",
                         "saturated unit weight"),
    "strength_gain": ("強度増加率",),
    "excess_pore_ratio": ("過剰間隙水圧比", "Δu ratio", "Δu/σv"),
    "note": ("備考", "notes", "remarks", "comment", "description"),
}

#: The parameter whose range and unit each column of numbers shares.
NUMBERS = {
    **dict.fromkeys(("thickness", "top", "bottom"), "foundation_depth"),
    **{name: f"foundation_{name}" for name in
       ("spt_n", "cohesion", "friction", "unit_weight", "saturated_weight", "strength_gain")},
    "excess_pore_ratio": "excess_pore_ratio",
}
# fmt: on

_HEADINGS = {**SPELLINGS, **soil_columns.SPELLINGS}
_ORGANIC = re.compile(r"泥炭|腐植|有機質|ピート|黒泥|peat|(?<!in)organic|muck")


def soil_type(name: str) -> str | None:
    """Gravel, sand or clay, by the last word: シルト質砂 is sand and 砂質シルト is clay.

    It is None for organic soil, rock, bare fill and alternating beds.
    """
    found = classify(name)
    is_plain = found and found.from_n in ("sand", "clay") and found.code != "organic_clay"
    return found.soil_class if found and is_plain else None


def read_strata(path: FilePath) -> dict[str, tuple[Stratum, ...]]:
    """The layers of each borehole, by its key as first typed.

    Keys that are equal once ``normalise``d are one borehole. A table with no keys has the key "".
    """
    table = read_table(path, lambda sheet: _columns(sheet) is not None)
    columns = _columns(table)
    if columns is None:
        message = tr(
            "No header row was found. The table needs a thickness column, and soil or strength "
            "columns: start from the template."
        )
        raise fault(table.name, message)
    check_headings(columns, _HEADINGS)
    if not {"thickness", "bottom"} & set(columns.index):
        message = tr("The column thickness (層厚) or bottom (下端深度) is missing. Add one.")
        raise fault(columns.table.name, message)
    return {key: _layers(columns, rows) for key, rows in _boreholes(columns).items()}


def _columns(table: Table) -> Columns | None:
    return find_columns(table, _HEADINGS, lambda names: len(names - {"name", "note"}) >= 2)


def listed_headings(known: Spellings, names: Iterable[str]) -> str:
    """In Japanese, each has its Japanese heading too."""
    is_japanese = current_language() == "ja"
    both = (f"{known[n][0]}（{n}）" if is_japanese and known[n] else n for n in names)
    return tr(", ").join(both)


def check_headings(columns: Columns, known: Spellings) -> None:
    """Refuse a column that would be ignored, or whose heading names another unit."""
    for position, heading in enumerate(columns.headings):
        if position in columns.index.values() or heading.startswith("#") or heading == "fid":
            continue
        if not heading and all(row.cell(position) == "" for row in columns.records()):
            continue
        lookup = heading_lookup(known)
        close = difflib.get_close_matches(split_heading(heading)[0][:80], lookup, 1)
        message = tr(
            "Column {number}, “{heading}”, is not known. Rename it ({names}), or start its "
            "heading with # to have it ignored."
        )
        names = listed_headings(known, [lookup[close[0]]] if close else known)
        text = message.format(number=position + 1, heading=heading, names=names)
        raise fault(columns.table.name, text)
    for name, parameter in NUMBERS.items():
        if PARAMETERS[parameter].unit:
            columns.require_unit(name, PARAMETERS[parameter].unit)


def _boreholes(columns: Columns) -> dict[str, list[Row]]:
    typed: dict[str, str] = {}
    boreholes: dict[str, list[Row]] = {}
    key = ""
    rows = list(columns.records())
    for row, text in zip(rows, columns.labels(rows, "borehole")):
        if text is None or (text and "" in boreholes):
            message = tr("Some rows have no borehole. Give it on every row, or on each first row.")
            raise fault(columns.table.where(row), message)
        previous, key = key, typed.setdefault(normalise(text), text)
        if key != previous and key in boreholes and not {"bottom", "order"} & set(columns.index):
            message = tr("“{key}” also has rows further up. Keep a borehole's rows together.")
            raise fault(columns.table.where(row), message.format(key=key))
        boreholes.setdefault(key, []).append(row)
        if len(boreholes[key]) > MAX_LAYERS:
            message = tr("“{key}” has more than {limit} layers. Merge those that are alike.")
            raise fault(columns.table.where(row), message.format(key=key, limit=MAX_LAYERS))
    return boreholes


def _layers(columns: Columns, rows: list[Row]) -> tuple[Stratum, ...]:
    for name in ("bottom", "order"):
        ranks = [columns.number(row, name) for row in rows]
        if None not in ranks:
            rows = [row for _, row in sorted(zip(ranks, rows), key=lambda pair: pair[0] or 0)]
    layers = []
    depth = 0.0
    for row in rows:
        values = soil_values(columns, row)
        where = columns.table.where(row)
        given = (values.pop(name) for name in ("thickness", "top", "bottom"))
        soil, label = (columns.cell(row, column) for column in ("soil", "name"))
        described = "" if is_empty(soil) else as_text(soil)
        layer = Stratum(
            _thickness(depth, where, *given),
            soil_type(described),
            name=as_text(label) or described,
            description=described,
            **values,
        )
        _check_soil(layer, described, where)
        layers.append(layer)
        depth += layer.thickness
    return tuple(layers)


def soil_values(columns: Columns, row: Row) -> dict[str, Any]:
    """A row's value of each column of numbers, or None."""
    values = {
        name: parse_as(
            PARAMETERS[parameter],
            columns.cell(row, name),
            columns.table.where(row, columns.heading(name)),
            columns.table.decimal,
        )
        for name, parameter in NUMBERS.items()
        if name != "spt_n"
    }
    values["spt_n"] = soil_columns.spt_n(columns, row)
    return {**values, **soil_columns.soil_tests(columns, row)}


def _thickness(
    depth: float, where: str, thickness: float | None, top: float | None, bottom: float | None
) -> float:
    """Of a layer whose top is at ``depth``, by the layers above it."""
    if thickness is None and bottom is not None:
        thickness = round(bottom - depth, 9)
    if thickness is None or thickness <= 0:
        message = tr("Give the layer a thickness above 0, or a bottom below {depth:g} m.")
        raise fault(where, message.format(depth=depth))
    for given, expected in ((top, depth), (bottom, depth + thickness)):
        if given is not None and abs(given - expected) > DEPTH_TOLERANCE:
            message = tr(
                "The depth is {given:g} m, but the thicknesses add up to {expected:g} m. Layers "
                "start at 0, the land toe, and have no gaps or overlaps."
            )
            raise fault(where, message.format(given=given, expected=expected))
    return thickness


def _check_soil(layer: Stratum, described: str, where: str) -> None:
    """Refuse a row whose gaps would be filled with values that it gives no ground for."""
    tested = layer.cohesion is not None and layer.friction is not None
    name = described or layer.name
    if _ORGANIC.search(normalise(name)) and not (tested and layer.unit_weight):
        message = tr("“{soil}” is organic. Give its cohesion, friction and unit weight.")
    elif layer.type is None and not tested:
        message = tr(
            "The layer has no strength. Give its cohesion and friction, or a soil whose name "
            "ends in gravel, sand, silt or clay (it is “{soil}”)."
        )
        name = described
    elif layer.cohesion and layer.friction is None and layer.spt_n is None:
        message = tr("The layer has a cohesion but no friction. Give it: 0 if undrained.")
    elif (layer.saturated_weight or float("inf")) < (layer.unit_weight or 0):
        message = tr("The saturated weight is less than the unit weight. Correct one of them.")
    else:
        return
    raise fault(where, message.format(soil=name))
