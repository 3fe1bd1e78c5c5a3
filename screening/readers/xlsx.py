"""The cells of an xlsx workbook. QGIS does not ship a library for this everywhere."""

from __future__ import annotations

import io
import posixpath
import re
from collections.abc import Iterator
from typing import Union
from xml.etree.ElementTree import Element  # only the type  # nosec B405

from ..errors import InputError
from ..i18n import tr
from ..parameters.parsing import fault
from .archive import damaged, open_zip, read_member, xml_elements
from .decoding import MEGABYTE, check_size

Cell = Union[str, float]
Rows = list[tuple[int, tuple[Cell, ...]]]

#: For all the parts that are read, unpacked.
MAX_WORKBOOK_BYTES = 100 * MEGABYTE
#: Empty cells to the left of a filled one count too.
MAX_CELLS = 20_000_000

# Excel's built-in date and time formats, with the East Asian ones.
_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}


def read_workbook(data: bytes, name: str) -> dict[str, Rows]:
    """The numbered rows of each visible sheet. Numbers are floats and all else is text."""
    archive = open_zip(io.BytesIO(data), name)
    if "xl/workbook.xml" not in archive.namelist():
        raise fault(name, tr("This kind of file is not read. Save the table as xlsx or CSV."))
    unpacked = 0

    def elements(part: str | None) -> Iterator[Element]:
        nonlocal unpacked
        if part is None:
            return iter(())
        content = read_member(archive, part, MAX_WORKBOOK_BYTES, name)
        unpacked += len(content)
        check_size(unpacked, MAX_WORKBOOK_BYTES, name)
        return xml_elements(content, name)

    try:
        parts = {}
        for link in elements("xl/_rels/workbook.xml.rels"):
            if link.tag == "Relationship":
                part = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))[1:]
                parts[link.attrib["Id"]] = parts[posixpath.basename(link.attrib["Type"])] = part
        strings = [_text(item) for item in elements(parts.get("sharedStrings")) if item.tag == "si"]
        dates = _date_styles(elements(parts.get("styles")))
        return {
            sheet.attrib["name"]: _rows(elements(parts[sheet.attrib["id"]]), strings, dates, name)
            for sheet in elements("xl/workbook.xml")
            if sheet.tag == "sheet" and sheet.get("state", "visible") == "visible"
        }
    except InputError:
        raise
    except (LookupError, ValueError) as error:
        raise damaged(name, error) from error


def _text(item: Element) -> str:
    """Without the phonetic runs, in which Japanese Excel keeps how the text was typed."""
    text = "".join(run.text or "" for run in (*item.findall("t"), *item.findall("r/t")))
    return text.replace("_x000D_", "").strip()


def _date_styles(elements: Iterator[Element]) -> set[int]:
    formats = set(_DATE_FORMATS)
    for element in elements:
        if element.tag == "numFmt":
            code = re.sub(r'"[^"]*"|\[[^\]]*\]|[\\_*].', "", element.get("formatCode", ""))
            if re.search("[ymdh]", code.lower()):
                formats.add(int(element.attrib["numFmtId"]))
        elif element.tag == "cellXfs":
            return {
                i for i, style in enumerate(element) if int(style.get("numFmtId", 0)) in formats
            }
    return set()


def _rows(elements: Iterator[Element], strings: list[str], dates: set[int], name: str) -> Rows:
    rows: Rows = []
    number = count = 0
    for row in elements:
        if row.tag != "row":
            continue
        number = int(row.get("r", number + 1))
        cells: dict[int, Cell] = {}
        column = -1
        for cell in row.iterfind("c"):
            column = _column(cell.attrib["r"]) if "r" in cell.attrib else column + 1
            value = _value(cell, strings, dates)
            if value != "":
                cells[column] = value
        row.clear()
        width = max(cells, default=-1) + 1
        count += width
        if count > MAX_CELLS:
            message = tr("The sheet has more than {limit} cells. Split it.")
            raise fault(name, message.format(limit=MAX_CELLS))
        rows.append((number, tuple(cells.get(index, "") for index in range(width))))
    return rows


def _column(reference: str) -> int:
    """The index of the column of a reference such as AB12."""
    index = 0
    for letter in reference.rstrip("0123456789")[:3].upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _value(cell: Element, strings: list[str], dates: set[int]) -> Cell:
    """Dates and formulas without a result become text, so that none passes for a number."""
    kind, stored = cell.get("t", "n"), cell.findtext("v", "")
    if kind == "inlineStr":
        return "".join(_text(item) for item in cell.iterfind("is"))
    if not stored:
        formula = cell.findtext("f")
        return "" if formula is None or kind == "str" else f"={formula}"
    if kind == "s":
        return strings[int(stored)]
    if kind == "b":
        return "true" if stored == "1" else "false"
    if kind != "n":
        return stored.strip()
    if int(cell.get("s", 0)) in dates:
        return tr("date {serial}").format(serial=stored)
    return float(stored)
