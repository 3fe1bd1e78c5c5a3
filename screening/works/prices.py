"""The user's unit prices, the cost of a design, and the sites that fit a budget."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..i18n import tr
from ..parameters.parsing import as_text, fault, given_twice, normalise, parse_number
from ..readers.columns import find_columns, split_heading
from ..readers.decoding import FilePath, read_json
from ..readers.table_file import Table, read_table
from ..schema import Row
from ..sites.site_schema import ALIASES, QUANTITIES

Prices = Mapping[str, float]

TERMS = {column.name: column.label for column in QUANTITIES.values()}

_COLUMNS = {
    "item": ("name", "項目", "工種", "名称", "品目"),
    "price": ("unit price", "unit cost", "cost", "rate", "単価"),
    "unit": ("単位",),
}
_UNITS = {
    "m³": ("m3", "立米", "立方メートル"),
    "m²": ("m2", "平米", "平方メートル"),
    "m": ("m", "メートル"),
}
#: A yen sign is a backslash in Shift_JIS.
_CURRENCY = re.compile(r"^[¥￥\\$€£]\s*|\s*[円€]$")
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")
_SCALED = re.compile(r"[千万億]|thousand|million|000")
_ITEMS = {
    split_heading(spelling)[0]: item
    for item, column in QUANTITIES.items()
    for spelling in (item, column.name, ALIASES[item])
}

#: An item as typed, its price as read, its unit if one is stated, and its place for messages.
_Entry = tuple[str, Any, str, str]


def read_prices(path: FilePath) -> Prices:
    """From a JSON object, or a table with the columns item and price. Blank prices are left out."""
    is_json = Path(path).suffix.lower() == ".json"
    prices: dict[str, float] = {}
    typed_as: dict[str, str] = {}
    for typed, raw, unit, where in _json_entries(path) if is_json else _table_entries(path):
        item = _item(typed, where)
        if item in typed_as:
            raise given_twice(where, typed_as[item], typed, item)
        typed_as[item] = typed
        for stated in filter(None, (unit, split_heading(typed)[1])):
            _check_unit(item, stated, where)
        price = parse_number(raw, where)
        if price is not None and not 0 <= price <= 1e12:
            raise fault(where, tr("A price must be from 0 to 1e12. Check the value."))
        if price is not None:
            prices[item] = price
    if not prices:
        raise fault(Path(path).name, tr("It gives no price. Write one beside each item."))
    return prices


def is_in_yen(path: FilePath) -> bool:
    """Whether a table of prices names the yen, or has a Japanese heading and no other currency."""
    if Path(path).suffix.lower() == ".json":
        return False
    table = read_table(path, lambda table: _columns_of(table) is not None)
    columns = _columns_of(table)
    cells = (columns.cell(row, name) for row in columns.records() for name in ("price", "unit"))
    text = normalise(" ".join([columns.heading("price"), *map(as_text, cells)]))
    return bool(re.search(r"[円¥\\]|yen|jpy|単価", text, re.I)) and not re.search(
        "[$€£]|ドル", text
    )


def _columns_of(table: Table) -> Any:
    return find_columns(table, _COLUMNS, lambda names: {"item", "price"} <= names)


def _json_entries(path: FilePath) -> Iterator[_Entry]:
    content, name = read_json(path), Path(path).name
    if not isinstance(content, dict):
        raise fault(name, tr("Write the prices as one JSON object of items and numbers."))
    return ((typed, raw, "", f"{name}, {typed[:40]}") for typed, raw in content.items())


def _table_entries(path: FilePath) -> Iterator[_Entry]:
    table = read_table(path, lambda table: _columns_of(table) is not None)
    columns = _columns_of(table)
    if columns is None:
        raise fault(table.name, tr("It needs a header with the columns item and price."))
    if _SCALED.search(columns.unit("price")):
        message = tr("“{heading}” is in thousands or more. Give whole prices, as for the budget.")
        raise fault(table.name, message.format(heading=columns.heading("price")))
    # Excel writes 3,000 for a price, and parts its cells with commas only where that is 3000.
    groups_by_comma = table.separator == "," and not table.decimal
    for row in columns.records():
        typed, unit = (as_text(columns.cell(row, name)) for name in ("item", "unit"))
        price, where = columns.cell(row, "price"), table.where(row)
        if isinstance(price, str):
            price = _CURRENCY.sub("", price)
            if groups_by_comma and _THOUSANDS.fullmatch(price):
                price = price.replace(",", "")
            elif table.separator != "," and _THOUSANDS.fullmatch(price.replace(".", ",")):
                message = tr("“{value}” could be thousands or a decimal. Write it with no mark.")
                raise fault(where, message.format(value=price))
        yield typed, parse_number(price, where, table.decimal), unit, where


def _item(typed: str, where: str) -> str:
    key = split_heading(typed)[0]
    if key in _ITEMS:
        return _ITEMS[key]
    if close := difflib.get_close_matches(key[:80], _ITEMS, 1, 0.6):
        message = tr("“{name}” is not an item. Did you mean “{guess}”?")
        raise fault(where, message.format(name=typed[:40], guess=_ITEMS[close[0]]))
    message = tr("“{name}” is not an item. Use these: {items}.")
    raise fault(where, message.format(name=typed[:40], items=", ".join(QUANTITIES)))


def _check_unit(item: str, stated: str, where: str) -> None:
    """A currency may stand before a slash."""
    unit = QUANTITIES[item].unit
    currency, _, per = normalise(stated).rpartition("/")
    if per.replace("^", "").strip() not in _UNITS[unit] or _SCALED.search(currency):
        message = tr("“{item}” is priced by the {unit}, not by “{stated}”. Convert its price.")
        raise fault(where, message.format(item=item, unit=unit, stated=stated[:40]))


def cost_of(amounts: Mapping[str, float], prices: Prices | None) -> float | None:
    """None unless every item has a price, since a part of the cost would look cheap."""
    if prices is None or any(item not in prices for item in amounts):
        return None
    return sum(amount * prices[item] for item, amount in amounts.items())


def fund(sites: Sequence[Row], budget: float) -> None:
    """Go down the ranked sites, and fund each one whose cost fits in what is left."""
    for site in sites:
        if site.get("cost") is not None:
            site["funded"] = site["cost"] <= budget
            budget -= site["cost"] if site["funded"] else 0.0
