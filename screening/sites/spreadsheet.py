"""The list of sites as a workbook or a CSV file, either of which opens in Japanese Excel."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Union

from ..errors import InputError
from ..i18n import tr
from ..schema import Column, Row, Table, codes
from ..storage.drafts import replacing
from ..storage.geopackage import same_file, storable
from ..vocabulary import term

Cell = Union[str, float, None]
Sheet = tuple[Table, Sequence[Row]]

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"

#: Cell formats 0 to 2: a number, text that stays text when it is edited, and a heading.
_STYLES = (
    f'<styleSheet xmlns="{_MAIN}"><fonts count="2"><font><sz val="11"/><name val="Yu Gothic"/>'
    '</font><font><b/><sz val="11"/><name val="Yu Gothic"/></font></fonts><fills count="2"><fill>'
    '<patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
    '</fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
    '<cellXfs count="3"><xf/><xf numFmtId="49" applyNumberFormat="1"/><xf fontId="1" '
    'applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
    "</styleSheet>"
)
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

#: Text that Excel would turn into a formula, number, date or truth value on opening a CSV file.
_CONVERTED = re.compile(
    r"[\W\d_]|(true|false)\s*$"
    r"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s./-]*\d"
    r"|([mtshrｍｔｓｈｒ]|明治|大正|昭和|平成|令和)\s*[\d元]+[./年．／-]",
    re.IGNORECASE,
)
_PLAIN_NUMBER = re.compile(r"0|[1-9][0-9]{0,10}")


def check_spreadsheet(path: str | Path, inputs: Iterable[str]) -> None:
    """Raise InputError unless the list can be written there with nothing lost."""
    path = Path(path)
    if any(same_file(path, name) for name in inputs):
        text = tr("{path} is an input of this job. Choose another file for the output.")
    elif path.suffix.lower() not in (".xlsx", ".csv") or path.is_dir():
        text = tr("The spreadsheet {path} must have a name that ends in .xlsx or .csv.")
    elif not path.absolute().parent.is_dir():
        text = tr("The folder of {path} does not exist. Create it, or choose another.")
    else:
        return
    raise InputError(text.format(path=path))


def write_spreadsheet(path: str | Path, sheets: Sequence[Sheet]) -> None:
    """A workbook has a sheet for each table, and a CSV file the first table alone."""
    grids = {tr(table.label): _grid(table, rows) for table, rows in sheets}
    is_csv = Path(path).suffix.lower() == ".csv"
    content = _csv(next(iter(grids.values()))) if is_csv else _workbook(grids)
    with replacing(path) as draft:
        draft.write_bytes(content)


def _grid(table: Table, rows: Sequence[Row]) -> list[list[Cell]]:
    columns = [column for column in table.columns if column.name != "design"]
    body = ([_cell(column, row.get(column.name)) for column in columns] for row in rows)
    return [[column.heading for column in columns], *body]


def _cell(column: Column, value: object) -> Cell:
    stored = storable(value)
    if stored is None or stored == "":
        return None
    if column.type == "BOOLEAN":
        return tr("Yes") if stored else tr("No")
    if column.coded:
        return tr("; ").join(term(code) for code in codes(stored))
    if column.type == "REAL":
        return round(stored, 5 if column.name.startswith("p_") else 3) + 0.0
    return stored


def _csv(grid: list[list[Cell]]) -> bytes:
    def field(cell: Cell) -> str:
        if not isinstance(cell, str):
            return "" if cell is None else f"{cell:.5f}".rstrip("0").rstrip(".")
        guarded = _CONVERTED.match(cell) and not _PLAIN_NUMBER.fullmatch(cell)
        return "'" + cell if guarded else cell

    text = io.StringIO()
    csv.writer(text).writerows([field(cell) for cell in row] for row in grid)
    return text.getvalue().encode("utf-8-sig", "replace")


def _workbook(grids: dict[str, list[list[Cell]]]) -> bytes:
    numbers = range(1, len(grids) + 1)
    parts = {"workbook": "sheet.main", "styles": "styles"}
    parts.update({f"worksheets/sheet{n}": "worksheet" for n in numbers})
    overrides = "".join(
        f'<Override PartName="/xl/{part}.xml" ContentType="{_TYPE}.{kind}+xml"/>'
        for part, kind in parts.items()
    )
    sheets = "".join(
        f'<sheet name="{escape(name[:31])}" sheetId="{n}" r:id="rId{n}"/>'
        for n, name in zip(numbers, grids)
    )
    links = [
        *(("worksheet", f"worksheets/sheet{n}.xml") for n in numbers),
        ("styles", "styles.xml"),
    ]
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>',
        "_rels/.rels": _relationships([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATION}">'
        f"<sheets>{sheets}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relationships(links),
        "xl/styles.xml": _STYLES,
        **{f"xl/worksheets/sheet{n}.xml": _sheet(g) for n, g in zip(numbers, grids.values())},
    }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            text = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + text
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _relationships(links: list[tuple[str, str]]) -> str:
    entries = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATION}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(links, 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{entries}</Relationships>'


def _sheet(grid: list[list[Cell]]) -> str:
    widths = (
        max((len(str(cell or "")) for cell in column[1:]), default=0) for column in zip(*grid)
    )
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{min(max(1.3 * width, 13), 60):.0f}" customWidth="1"/>'
        for n, width in enumerate(widths, 1)
    )
    rows = "".join(
        f'<row r="{number}">{"".join(_xml_cell(c, i, number) for i, c in enumerate(row))}</row>'
        for number, row in enumerate(grid, 1)
    )
    return (
        f'<worksheet xmlns="{_MAIN}"><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" '
        'topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{columns}</cols><sheetData>{rows}</sheetData></worksheet>"
    )


def _xml_cell(cell: Cell, column: int, row: int) -> str:
    """Text is an inline string, which Excel never reads as a formula or a date."""
    first, second = divmod(column, 26)
    place = f"{chr(64 + first) if first else ''}{chr(65 + second)}{row}"
    if not isinstance(cell, str):
        return "" if cell is None else f'<c r="{place}"><v>{cell!r}</v></c>'
    text = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", escape(_NOT_XML.sub(" ", cell[:32_000])))
    content = f'<is><t xml:space="preserve">{text}</t></is>'
    return f'<c r="{place}" s="{2 if row == 1 else 1}" t="inlineStr">{content}</c>'
