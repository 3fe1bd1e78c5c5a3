"""The settings file: a flat JSON object, or a table of names and values."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..i18n import tr
from ..parameters import PARAMETERS
from ..parameters.parsing import (
    as_text,
    fault,
    given_twice,
    is_empty,
    name_key,
    parameter_name,
    parse_as,
    parse_number,
    parse_settings,
    same_unit,
    setting_name,
)
from .archive import ZIP_SIGNATURE
from .columns import Columns, find_columns, split_heading
from .decoding import MAX_JSON_BYTES, FilePath, decode, parse_json, read_bytes
from .table_file import Row, Table, parse_table
from .xlsx import Cell

FORMAT_VERSION = 1
VERSION_KEY = "format_version"

_SPELLINGS = {
    "name": ("setting", "parameter", "key", "名前", "項目", "項目名", "設定名", "パラメータ"),
    "value": ("値", "設定値", "入力値"),
    "unit": ("units", "単位"),
}

#: A table's row, and the name, value and unit that it gives.
_Entry = tuple[Row, Cell, Cell, str]


def read_settings(path: FilePath) -> dict[str, Any]:
    """The valid values that the file gives, by parameter name. Empty ones are left out."""
    name, suffix = Path(path).name, Path(path).suffix.lower()
    data = read_bytes(path, MAX_JSON_BYTES)
    if suffix != ".xls" and not data.startswith(ZIP_SIGNATURE):
        text = decode(data, name)
        if suffix == ".json" or text.lstrip().startswith("{"):
            return _from_json(parse_json(text, name), name)
    return _from_table(parse_table(data, name, _names_a_setting))


def _from_json(content: Any, name: str) -> dict[str, Any]:
    if not isinstance(content, dict):
        message = tr(
            "Write the settings as one JSON object of names and values, in curly brackets."
        )
        raise fault(name, message)
    settings = {}
    for key, value in content.items():
        if name_key(key) == VERSION_KEY:
            _check_version(value, name)
        elif not key.startswith(("#", "_")):
            settings[key] = value
    return parse_settings(settings, name)


def _check_version(version: Any, where: str) -> None:
    if (parse_number(version, where) or 0) > FORMAT_VERSION:
        message = tr("These settings are in format {version}. Update Levee Screen to read them.")
        raise fault(where, message.format(version=as_text(version)))


def _is_setting(cell: Cell) -> bool:
    return parameter_name(_name_and_unit(cell)[0]) is not None or name_key(cell) == VERSION_KEY


def _names_a_setting(table: Table) -> bool:
    return any(_is_setting(cell) for row in table.rows[:100] for cell in row.filled[:3])


def _name_and_unit(cell: Cell) -> tuple[str, str]:
    """Some Japanese names end in brackets of their own, which are not a unit."""
    text = as_text(cell)
    if parameter_name(text) or not text.endswith((")", "）", "]")):
        return text, ""
    return text[: max(map(text.rfind, "(（["))].strip(), split_heading(text)[1]


def _from_table(table: Table) -> dict[str, Any]:
    typed_as: dict[str, str] = {}
    values = {}
    for row, cell, raw, unit in _entries(table):
        typed, own_unit = _name_and_unit(cell)
        if name_key(typed) == VERSION_KEY:
            _check_version(raw, table.name)
            continue
        name = setting_name(typed, table.where(row))
        if name in typed_as:
            raise given_twice(table.where(row), typed_as[name], typed, name)
        typed_as[name] = typed
        parameter, where = PARAMETERS[name], table.where(row, name)
        if is_empty(raw):
            continue
        for stated in filter(None, (unit, own_unit)):
            if parameter.unit and not same_unit(stated, parameter.unit):
                message = tr("The value must be in {unit}, not {stated}. Convert it and its unit.")
                raise fault(where, message.format(unit=parameter.unit, stated=stated))
        values[name] = parse_as(parameter, raw, where, table.decimal)
    return values


def _entries(table: Table) -> list[_Entry]:
    columns = find_columns(table, _SPELLINGS, lambda names: {"name", "value"} <= names)
    if columns:
        return _under_header(columns)
    rows = [row for row in table.rows if not (row.is_comment or _is_off(row.filled[0]))]
    # A title has one cell. A first row with two is a setting, even if it is misspelt.
    while rows and len(rows[0].filled) == 1 and not _is_setting(rows[0].filled[0]):
        rows.pop(0)
    if not rows:
        message = tr("No settings were found. Give each a row, with its name and then its value.")
        raise fault(table.name, message)
    if len(rows) == 2 and sum(map(_is_setting, rows[0].filled)) > 1:
        names, values = rows
        width = max(len(names.cells), len(values.cells))
        pairs = ((names.cell(column), values.cell(column)) for column in range(width))
        return [(values, name, value, "") for name, value in pairs if (name, value) != ("", "")]
    return [_bare_entry(table, row) for row in rows]


def _is_off(name: Cell) -> bool:
    return as_text(name).startswith("#")


def _under_header(columns: Columns) -> list[_Entry]:
    entries = []
    for row in columns.records():
        name, value, unit = (columns.cell(row, column) for column in _SPELLINGS)
        if name == "" and value != "":
            message = tr("The value has no name beside it. Name it, or delete it.")
            raise fault(columns.table.where(row), message)
        if name != "" and not _is_off(name):
            entries.append((row, name, value, "" if is_empty(unit) else as_text(unit)))
    return entries


def _bare_entry(table: Table, row: Row) -> _Entry:
    first = row.cells.index(row.filled[0])
    if any(cell != "" for cell in row.cells[first + 2 :]):
        message = tr(
            "The row has more than a name and a value. Look for a comma inside the number, or "
            "add a header row with “name” and “value” above those two columns."
        )
        raise fault(table.where(row), message)
    return row, row.cell(first), row.cell(first + 1), ""
