"""The GeoPackage that logs are imported into, written and read a hole at a time."""

from __future__ import annotations

import json
import os
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from shapely.geometry import Point

from ..errors import SILENT, Feedback, InputError
from ..ground.boreholes import Borehole, Spt
from ..ground.log_tables import BOREHOLES, LAYERS, LOG_TABLES, SPT, log_rows
from ..i18n import tr
from ..parameters import PARAMETERS
from ..parameters.parsing import as_text, fault, parse_as, parse_number
from ..readers.log_table import check_header, header_of, logged, not_logs, row_of
from ..schema import Row
from ..storage.database import column_types, opened, quoted
from ..storage.geopackage import Package, check_output, editing, layer_names
from ..styling.borehole_styles import log_styles


@contextmanager
def spooled(holes: Iterable[Borehole]) -> Iterator[dict[str, IO[str]]]:
    """The rows of each table in a temporary file, since a GeoPackage takes one table at a time."""
    with ExitStack() as stack:
        files: dict[str, IO[str]] = {
            table.name: stack.enter_context(TemporaryFile("w+")) for table in LOG_TABLES
        }
        for hole in holes:
            for name, rows in log_rows(hole).items():
                print(json.dumps(rows), file=files[name])
        yield files


def put_logs(
    package: Package,
    files: dict[str, IO[str]],
    crs: str,
    feedback: Feedback = SILENT,
) -> None:
    def rows(file: IO[str]) -> Iterator[Row]:
        file.seek(0)
        for line in file:
            feedback.step(1.0)
            for row in json.loads(line):
                yield {**row, "geometry": Point(row["x"], row["y"])} if "x" in row else row

    for table in LOG_TABLES:
        package.put(table, rows(files[table.name]), crs, log_styles(table), of_result=False)


def write_boreholes(path: str | Path, holes: Iterable[Borehole], crs: str) -> None:
    """Holes with names of their own, whose positions are in ``crs`` (WKT)."""
    with spooled(holes) as files, editing(path) as package:
        put_logs(package, files, crs)


def is_borehole_file(path: str) -> bool:
    if not path.lower().endswith(".gpkg") or not os.path.isfile(path):
        return False
    return {BOREHOLES.name, LAYERS.name} <= set(layer_names(path))


def check_room_for_holes(path: Path) -> None:
    """A result's layer of holes must not take the place of an import's, or of the user's own."""
    check_output(path, [BOREHOLES.name])
    if is_borehole_file(str(path)):
        message = tr("{path} holds imported boreholes. Choose another file for the result.")
        raise InputError(message.format(path=path))


def bare_hole(row: Row, crs: str, path: str) -> Borehole:
    """A row of the layer of points, as yet without its layers and tests."""
    name, point = as_text(row.get("borehole")), row.get("geometry")
    where = f"{Path(path).name}, {name}"
    if not name or point is None or point.is_empty or point.geom_type != "Point":
        raise fault(where, tr("A borehole has no name or no point. Give it both, or delete it."))
    elevation, water, angle = (
        parse_number(row.get(key), where) for key in ("elevation", "groundwater", "angle")
    )
    doubts = tuple(filter(None, as_text(row.get("doubts")).split(",")))
    source = as_text(row.get("source"))
    return Borehole(
        name, point.x, point.y, crs, elevation, (), (), water, doubts, source, angle or 0
    )


def with_logs(
    path: str, holes: Iterable[Borehole], warn: Callable[[str], None]
) -> Iterator[Borehole]:
    """Each with its layers and tests. The user may have edited those, so all are checked again."""
    name = f"{Path(path).name} [{LAYERS.name}]"
    with opened(Path(path)) as database:
        # A layer's top is only for show, so that correcting a depth takes one edit.
        headings = [key for key in column_types(database, LAYERS.name) if key != "top"]
        header = header_of(name, headings)
        check_header(header, warn)
        if "borehole" not in headings:
            raise not_logs(name)
        has_tests = set(SPT.names) <= set(column_types(database, SPT.name))
        selected = ", ".join(map(quoted, headings))
        query = f"SELECT rowid, {selected} FROM layers WHERE borehole = ?"  # nosec B608
        for hole in holes:
            rows = [row_of(first, rest) for first, *rest in database.execute(query, (hole.name,))]
            if rows:
                tests = _tests(database, hole.name, path) if has_tests else ()
                yield logged(replace(hole, spts=tests), header, rows)
            else:
                message = tr("{name} has no rows for “{hole}”, which is left out.")
                warn(message.format(name=name, hole=hole.name))


def _tests(database: sqlite3.Connection, hole: str, path: str) -> tuple[Spt, ...]:
    where = f"{Path(path).name} [{SPT.name}], {hole}"
    query = "SELECT depth, n FROM spt WHERE borehole = ? ORDER BY depth"
    tests = (
        (parse_number(depth, where), parse_as(PARAMETERS["foundation_spt_n"], n, where))
        for depth, n in database.execute(query, (hole,))
    )
    return tuple(Spt(depth, n) for depth, n in tests if depth is not None and n is not None)
