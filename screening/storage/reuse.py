"""Taking over the rows of stations that have not changed since an earlier run.

A station's fingerprint covers its section, the code that assessed it, and its rows. So nothing is
taken from another release, or from a result that has been edited.
"""

from __future__ import annotations

import hashlib
import marshal
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ..identity import calculation_identity
from ..schema import TABLES, Row
from ..section import Section
from .checkpoint import Records, as_records
from .geopackage import read_rows
from .section_packing import pack_section

_OF_A_STATION = [name for name in TABLES if name not in ("run", "shared_data")]
_COLUMN = TABLES["section_data"].names.index("fingerprint")


def signed(records: Records, section: Section) -> Records:
    """One station's records, with their fingerprint in its row of ``section_data``."""
    (row,) = records["section_data"]
    row[_COLUMN] = None
    values = [value for name in _OF_A_STATION for record in records[name] for value in record]
    # SQLite gives a number back in the type of its column.
    values = [value + 0.0 if isinstance(value, (int, float)) else value for value in values]
    row[_COLUMN] = f"{_of_input(section, {})}-{_digest(marshal.dumps(values, 2))}"
    return records


def unchanged(path: Path, sections: Sequence[Section]) -> dict[int, Records]:
    """By station, the records in an earlier result that the sections would give again."""
    found: dict[int, Records] = {}
    if not sections or not path.is_file():
        return found
    span = {"station_id": range(sections[0].station_id, sections[-1].station_id + 1)}
    # Whatever is wrong with the earlier result, the stations are then simply assessed.
    with suppress(Exception):
        earlier = {row["station_id"]: row for row in read_rows(path, "section_data", None, span)}
        marks = {number: row["fingerprint"] or "" for number, row in earlier.items()}
        same = [s for s in sections if marks.get(s.station_id, "").startswith(_of_input(s, {}))]
        rows: dict[int, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
        for name in _OF_A_STATION if same else ():
            for row in read_rows(path, name, None, span):
                rows[row["station_id"]][name].append(row)
        for section in same:
            own, shared = rows[section.station_id], dict[str, bytes]()
            _of_input(section, shared)
            own["shared_data"] = [{"key": key, "content": value} for key, value in shared.items()]
            records = signed(as_records(own), section)
            if records["section_data"][0][_COLUMN] == marks[section.station_id]:
                found[section.station_id] = records
    return found


def _of_input(section: Section, shared: dict[str, bytes]) -> str:
    return _digest(repr(calculation_identity()).encode() + pack_section(section, shared))


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:24]
