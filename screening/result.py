"""Reading a result file, and adding layers to it."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any, Callable

from .errors import InputError
from .ground.log_tables import USED_LOGS
from .i18n import tr
from .schema import FORMAT_VERSION, TABLES, Row
from .section import Section
from .storage.geopackage import Package, editing, layer_crs, layer_names, read_rows, same_file
from .storage.section_packing import unpack_section
from .styling.borehole_styles import log_styles
from .styling.change_styles import COMPARISON_TABLES, change_styles
from .styling.result_styles import styles_for

#: The layers of format 1. Any that a later format added read as empty where a file lacks them.
FIRST_LAYERS = (
    *("segments", "stations", "sections", "checks", "limits"),
    *("run", "section_data", "shared_data"),
)


class Result:
    """A screening's GeoPackage. It keeps no file open, and any thread may use it.

    Args:
        path: A file written by ``screen``, by QGIS or by the command, in this or an older release.

    Attributes:
        crs: The CRS of its layers, as WKT.
        run: The row of the ``run`` table, with its ``inputs`` and ``settings`` as dictionaries.

    Raises:
        InputError: If the file is no result, is damaged, or comes from a newer release.

    Example:
        >>> from levee_screen import Result
        >>> result = Result("result.gpkg")
        >>> result.rows("stations", ["station_id", "verdict"])[0]
        {'station_id': 1, 'verdict': 'pass'}
        >>> result.checks(1)[0]["check"]
        'freeboard'
    """

    def __init__(self, path: str | PathLike[str]) -> None:
        self.path = Path(path).absolute()
        layers = self.layers()
        self.run: Row = next(self.stream("run"), {}) if "run" in layers else {}
        version = self.run.get("format_version")
        if not isinstance(version, int):
            text = tr("{path} is not a Levee Screen result. Choose the output of a screening.")
            raise InputError(text.format(path=path))
        if version > FORMAT_VERSION:
            text = tr(
                "{path} is a result of format {found}, and this release reads up to format "
                "{known}. Update Levee Screen."
            )
            raise InputError(text.format(path=path, found=version, known=FORMAT_VERSION))
        if lost := [name for name in FIRST_LAYERS if name not in layers]:
            text = tr("The result {path} has lost its layer {layer}. Run the screening again.")
            raise InputError(text.format(path=path, layer=lost[0]))
        with self._decoding():
            self.run.update({name: json.loads(self.run[name]) for name in ("inputs", "settings")})
        self.crs = layer_crs(self.path, "stations")

    def layers(self) -> list[str]:
        return layer_names(self.path)

    def rows(self, layer: str, columns: Sequence[str] | None = None, **where: Any) -> list[Row]:
        """A layer's rows: ``rows("stations", ["chainage", "geometry"], verdict="fail")``."""
        return list(self.stream(layer, columns, **where))

    def stream(
        self, layer: str, columns: Sequence[str] | None = None, **where: Any
    ) -> Iterator[Row]:
        """The same as ``rows``, without holding them all in memory."""
        later = TABLES[layer].names if layer in TABLES else ()
        if layer in TABLES and layer not in FIRST_LAYERS and layer not in self.layers():
            return iter(())
        return read_rows(self.path, layer, columns, where, later)

    def checks(self, station_id: int) -> list[Row]:
        """A station's rows of ``checks``, with ``workings`` as a dictionary."""
        rows = self.rows("checks", station_id=station_id)
        with self._decoding():
            return [{**row, "workings": json.loads(row["workings"])} for row in rows]

    @property
    def has_holes(self) -> bool:
        """Whether it was screened with boreholes, and still has their layer."""
        return "boreholes" in self.run["inputs"] and USED_LOGS.name in self.layers()

    @property
    def has_pl(self) -> bool:
        """Whether liquefiable ground was judged anywhere, so that PL is worth a map."""
        return any(row["fl"] is not None for row in self.stream("stations", ("fl",)))

    @property
    def has_changes(self) -> bool:
        """Whether it is the output of a comparison."""
        return {table.name for table in COMPARISON_TABLES} <= set(self.layers())

    def holes(self, **where: Any) -> Iterator[Row]:
        """The rows of ``boreholes``, which a job without them does not write."""
        if not self.has_holes:
            return iter(())
        return read_rows(self.path, USED_LOGS.name, None, where, USED_LOGS.names)

    def section(self, station_id: int) -> Section:
        """A station's Section, exactly as it was assessed."""
        rows = self.rows("section_data", station_id=station_id)
        if not rows:
            text = tr("The result {path} has no station {station}.")
            raise InputError(text.format(path=self.path, station=station_id))
        with self._decoding():
            return unpack_section(rows[0]["content"], self._shared)

    def sections(self) -> Iterator[Section]:
        """Every Section, in the order of ``station_id``."""
        shared = lru_cache(maxsize=256)(self._shared)
        for row in self.stream("section_data"):
            with self._decoding():
                section = unpack_section(row["content"], shared)
            yield section

    @contextmanager
    def extending(self, path: str | Path) -> Iterator[Package]:
        """Add layers to this result or, given another path, to a copy of it made there."""
        with editing(path) as package:
            if not same_file(path, self.path):
                put_result(package, self.crs, self.stream)
                if self.has_holes:
                    put_holes(package, self.crs, self.holes())
                if self.has_changes:
                    put_comparison(package, self.crs, self.stream)
            yield package

    def _shared(self, key: str) -> bytes:
        return self.rows("shared_data", key=key)[0]["content"]

    @contextmanager
    def _decoding(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except (LookupError, TypeError, ValueError, zlib.error) as error:
            text = tr("The result {path} has been altered or damaged. Run the screening again.")
            raise InputError(text.format(path=self.path)) from error


def put_result(package: Package, crs: str, rows: Callable[[str], Iterator[Row]]) -> None:
    """Replace the result in a GeoPackage. ``rows`` gives the rows of the table it is named."""
    package.drop_result()
    for name, table in TABLES.items():
        package.put(table, rows(name), crs, styles_for(name))


def put_comparison(package: Package, crs: str, rows: Callable[[str], Iterable[Row]]) -> None:
    for table in COMPARISON_TABLES:
        package.put(table, rows(table.name), crs, change_styles(table))


def put_holes(package: Package, crs: str, rows: Iterator[Row]) -> None:
    package.put(USED_LOGS, rows, crs, log_styles(USED_LOGS))
