"""Columns of soil tests, which the table of foundation layers and a table of logs share."""

from __future__ import annotations

import re

from ..i18n import tr
from ..parameters import PARAMETERS
from ..parameters.parameter import Parameter
from ..parameters.parsing import fault, normalise, parse_as, parse_number
from .columns import Columns
from .table_file import Row

#: The N of a test that could not be driven at all, and the most that a short one is scaled to.
REFUSAL, GREATEST_N = 50.0, 300.0
GRAIN_SIZES = ("d10", "d20", "d50", "d70")

# fmt: off
#: The first of each column's other headings is its Japanese name.
SPELLINGS = {
    "permeability": ("透水係数", "透水係数k", "飽和透水係数", "k", "ks", "hydraulic conductivity",
                     "coefficient of permeability"),
    "fines": ("細粒分含有率", "細粒分含有率Fc", "細粒分", "Fc", "fines content"),
    "plasticity_index": ("塑性指数", "塑性指数Ip", "Ip", "PI"),
    "d10": ("10%粒径", "10%粒径D10", "有効径"),
    "d20": ("20%粒径", "20%粒径D20"),
    "d50": ("50%粒径", "50%粒径D50", "平均粒径", "平均粒径D50"),
    "d70": ("70%粒径", "70%粒径D70"),
}
#: Each column's unit and range.
RANGES = {
    "permeability": ("m/s", 1e-14, 1.0),
    "fines": ("%", 0.0, 100.0),
    "plasticity_index": ("", 0.0, 1000.0),
    **dict.fromkeys(GRAIN_SIZES, ("mm", 1e-5, 500.0)),
}
#: The units that a heading may name, as multiples of the column's own.
_SCALES = {
    "m/s": {"m/s": 1.0, "cm/s": 1e-2, "mm/s": 1e-3, "m/d": 1 / 86400, "cm/d": 1e-2 / 86400},
    "mm": {"mm": 1.0, "μm": 1e-3, "um": 1e-3, "cm": 10.0},
    "%": {"%": 1.0},
    "": {"%": 1.0},
}
# fmt: on

_NUMBER = r"(\d+(?:\.\d+)?)"
_BLOWS = re.compile(rf"{_NUMBER}回?/{_NUMBER}(cm|mm)?")
_AT_LEAST = re.compile(rf"n?(?:>=?|≥|≧){_NUMBER}|{_NUMBER}(?:以上|超|\+|<|≦|≤)")
_SINKING = re.compile(r"0?\(?(\D*自沈|wo[hr])\)?")


def n_value(blows: float, penetration: float) -> float:
    """N from the blows that drove the sampler ``penetration`` mm."""
    return round(min(blows * 300 / penetration, GREATEST_N), 2) if penetration else REFUSAL


def spt_n(columns: Columns, row: Row) -> float | None:
    """The row's N, which may be written as 12, 50/20 (blows over cm), 50以上 or 自沈."""
    cell = columns.cell(row, "spt_n")
    text = normalise(cell).replace(" ", "")
    if _SINKING.fullmatch(text):
        return 0.0
    if text in ("貫入不能", "refusal"):
        return REFUSAL
    if found := _BLOWS.fullmatch(text):
        blows, length = float(found[1]), float(found[2])
        # No test is driven more than a metre, so 3/450 is in mm.
        in_mm = found[3] == "mm" or (not found[3] and length > 100)
        if blows or length:
            return n_value(blows, length if in_mm else 10 * length)
    if found := _AT_LEAST.fullmatch(text):
        cell = float(found[1] or found[2])
    where = columns.table.where(row, columns.heading("spt_n"))
    return parse_as(PARAMETERS["foundation_spt_n"], cell, where, columns.table.decimal)


def soil_tests(columns: Columns, row: Row) -> dict[str, float | None]:
    """The row's value of each of ``SPELLINGS``, converted from the unit that its heading names."""
    values = {name: _test(columns, row, name) for name in SPELLINGS}
    sizes = [size for size in map(values.get, GRAIN_SIZES) if size is not None]
    if sizes != sorted(sizes):
        message = tr("The grain sizes must not fall from D10 to D70. Check their columns.")
        raise fault(columns.table.where(row), message)
    return values


def _test(columns: Columns, row: Row, name: str) -> float | None:
    cell = columns.cell(row, name)
    if cell == "":
        return None
    if name == "plasticity_index" and normalise(cell) in ("np", "n.p."):
        return 0.0
    unit, low, high = RANGES[name]
    where = columns.table.where(row, columns.heading(name))
    value = parse_number(_plain_exponent(cell), where, columns.table.decimal)
    if value is not None:
        value = float(f"{value * _scale(columns, name):.12g}")
    return parse_as(Parameter(name, "", "", "", unit=unit, low=low, high=high), value, where)


def _plain_exponent(cell: str | float) -> str | float:
    """1.0×10⁻⁵, and the 1.0×10-5 that is left of it when a cell loses its formatting."""
    if not isinstance(cell, str):
        return cell
    found = re.fullmatch(r"(.*\d) ?[×x*] ?10\^?\(?(-\d+)\)?", normalise(cell))
    return f"{found[1]}e{found[2]}" if found else cell


def _scale(columns: Columns, name: str) -> float:
    typed = columns.unit(name).replace(" ", "")
    typed = re.sub(r"/(day|日)$", "/d", re.sub(r"/(sec|秒)$", "/s", typed))
    scales = _SCALES[RANGES[name][0]]
    if typed and typed not in scales:
        message = tr("The column “{heading}” must be in {unit}. Convert it and its heading.")
        text = message.format(heading=columns.heading(name), unit=", ".join(scales))
        raise fault(columns.table.name, text)
    return scales.get(typed, 1.0)
