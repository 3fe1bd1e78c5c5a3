"""Borehole logs from whatever holds them, for a run or for an import.

Logs pass through in batches, so that memory does not grow with the number of files.
"""

from __future__ import annotations

import math
import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Union

from ..errors import SILENT, Feedback, InputError
from ..geodata.features import Log
from ..ground.boreholes import TERMS, Borehole
from ..ground.log_tables import BOREHOLES, LOG_TABLES
from ..i18n import tr
from ..job import Projections, VectorLayer
from ..parameters.parsing import normalise
from ..readers.archive import documents, files_under
from ..readers.exchange_xml import JGD2000, JGD2011, TOKYO, parse_exchange_xml
from ..readers.log_table import WGS84, has_open_axes, log_columns, not_logs, point_logs, table_logs
from ..readers.table_file import MAX_TABLE_BYTES, parse_table
from ..storage import geopackage_format
from ..storage.geopackage import check_output, editing, layer_crs, layer_names, read_rows
from .borehole_file import bare_hole, is_borehole_file, put_logs, spooled, with_logs
from .borehole_places import NEAR, Surroundings, positions

#: A file, a folder, ``file|layername=name``, or a layer that is open already.
Source = Union[str, VectorLayer]
#: Opens a file that only a GIS library can read.
OpenLayer = Callable[[str], VectorLayer]

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls")
#: What is read in a folder or a zip.
SUFFIXES = (".xml", ".zip", ".csv", ".xlsx")
#: A hole more than this many degrees from the vertical does not show the ground at one place.
STEEPEST_USED = 30.0

_BATCH = 200
_JGD2011 = (
    'GEOGCS["JGD2011",DATUM["Japanese_Geodetic_Datum_2011",'
    'SPHEROID["GRS 1980",6378137,298.257222101]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","6668"]]'
)
#: The CRS of an import, by that of its first hole.
_WRITTEN_IN = {**dict.fromkeys((TOKYO, JGD2000, JGD2011), _JGD2011), WGS84: geopackage_format.WGS84}


@dataclass(frozen=True)
class Imported:
    holes: int
    skipped: int

    def line(self) -> str:
        text = tr("Boreholes imported: {holes}. Files skipped: {skipped}.")
        return text.format(holes=self.holes, skipped=self.skipped)


def boreholes_near(
    sources: Sequence[Source],
    lines: VectorLayer,
    projections: Projections,
    open_layer: OpenLayer,
    crs: str = "",
    feedback: Feedback = SILENT,
) -> tuple[Borehole, ...]:
    """The holes for a job: near its lines, in their CRS, vertical, and each with its own name.

    ``crs`` is the WKT of a source that declares none, which is otherwise that of the lines.
    """
    if not sources:
        return ()
    # The progress bar is the screening's.
    feedback = replace(feedback, progress=SILENT.progress)
    reader = _Reader(open_layer, crs, feedback, Surroundings(lines, projections))
    # A folder often holds a zip beside its unpacked files.
    distinct = {replace(hole, source=""): hole for hole in reader.logs(sources)}.values()
    holes = [_upright(hole) for hole in distinct if hole.angle <= STEEPEST_USED]
    if not holes:
        message = tr(
            "None of the {count} boreholes is a vertical hole within {distance:g} m of the "
            "centrelines. Check their coordinates and CRS, and that x is the easting."
        )
        raise InputError(message.format(count=reader.count, distance=NEAR))
    message = tr("Boreholes: {count} read, of which {near} are kept as near the lines.")
    feedback.info(message.format(count=reader.count, near=len(holes)))
    return tuple(_named_apart(holes))


def import_boreholes(
    sources: Sequence[Source],
    path: str | Path,
    projections: Projections,
    open_layer: OpenLayer,
    crs: str = "",
    feedback: Feedback = SILENT,
) -> Imported:
    """Write every log, as logged, to a GeoPackage in the CRS of the first.

    ``crs`` is the WKT of a source that declares none. The file changes only once all is read.
    """
    inputs = [source if isinstance(source, str) else source.path for source in sources]
    check_output(path, [table.name for table in LOG_TABLES], filter(None, inputs))
    if os.path.isfile(path) and {BOREHOLES.name, "section_data"} <= set(layer_names(path)):
        message = tr("{path} is a result with boreholes of its own. Choose another file.")
        raise InputError(message.format(path=path))
    reader = _Reader(open_layer, crs, feedback)
    target: list[str] = []

    def in_one_crs() -> Iterator[Borehole]:
        for batch in _batches(reader.logs(sources)):
            target[:] = target or [_WRITTEN_IN.get(batch[0].crs, batch[0].crs)]
            if any(bool(hole.crs) != bool(target[0]) for hole in batch):
                message = tr(
                    "Some logs have a CRS and others have none. Give the CRS of the tables (on "
                    "the command line, with --crs)."
                )
                raise InputError(message)
            for hole, (x, y) in zip(batch, positions(batch, target[0], projections).tolist()):
                if not math.isfinite(x + y):
                    message = tr("“{hole}” has no valid position. Give it on the hole's first row.")
                    raise InputError(f"{hole.source}: {message.format(hole=hole.name)}")
                yield replace(hole, x=x, y=y, crs=target[0])

    with spooled(_named_apart(in_one_crs())) as files, editing(path) as package:
        put_logs(package, files, target[0], feedback)
    if not target[0]:
        feedback.warn(
            tr("No CRS was given, so a run will take the holes to be in that of its lines.")
        )
    return Imported(reader.count, reader.skipped)


@dataclass
class _Reader:
    """With ``surroundings`` it keeps only the holes near them. ``count`` is of all."""

    open_layer: OpenLayer
    crs: str
    feedback: Feedback
    surroundings: Surroundings | None = None
    count: int = 0
    skipped: int = 0
    _log: Log = field(init=False)

    def logs(self, sources: Sequence[Source]) -> Iterator[Borehole]:
        self._log = Log(self.feedback)
        paths = [source for source in sources if isinstance(source, str)]
        for path in paths:
            if not os.path.exists(path.partition("|")[0]):
                raise InputError(tr("“{path}” does not exist. Check the path.").format(path=path))
        # A file that is all that was asked for is not skipped: its fault is the answer.
        alone = len(sources) == 1 and not any(map(os.path.isdir, paths))
        plain = [path for path in paths if os.path.isdir(path) or _is_plain(path)]
        streams = [self._kept(self._files(plain, alone))]
        streams += [self._layer(item) for item in sources if item not in plain]
        for stream in streams:
            for hole in stream:
                self._report(hole)
                yield hole
        if not self.count:
            message = tr(
                "No borehole logs were found. Give exchange XML (BED0001.XML and the like, loose "
                "or in a folder or zip), a table of logs, or an imported file."
            )
            raise InputError(message)

    def _kept(self, holes: Iterable[Borehole]) -> Iterator[Borehole]:
        for batch in _batches(holes):
            self._log.check_cancelled()
            self.count += len(batch)
            yield from self.surroundings.near(batch) if self.surroundings else batch

    def _files(self, paths: list[str], alone: bool) -> Iterator[Borehole]:
        files = files_under(paths, SUFFIXES)
        folders = [path for path in paths if os.path.isdir(path)]
        for index, file in enumerate(files):
            # Deliveries all name their files alike, so the folders are part of the name.
            top = next((top for top in folders if Path(file).is_relative_to(top)), None)
            prefix = Path(file).parent.relative_to(top) if top else Path()
            try:
                for name, data, done in documents(file, SUFFIXES, MAX_TABLE_BYTES, self._skip):
                    self.feedback.step((index + done) / len(files))
                    is_all = alone and name == Path(file).name
                    try:
                        yield from self._document(data, (prefix / name).as_posix(), is_all)
                    except InputError as error:
                        if is_all:
                            raise
                        self._skip(error)
            except InputError as error:
                if alone:
                    raise
                self._skip(error)

    def _document(self, data: bytes, name: str, is_all: bool) -> list[Borehole]:
        if name.lower().endswith(".xml"):
            if hole := parse_exchange_xml(data, name):
                return [hole]
        elif columns := log_columns(parse_table(data, name, lambda t: bool(log_columns(t)))):
            holes = list(table_logs(columns, self.crs, self.feedback.warn))
            return self._right_way_round(holes, name) if has_open_axes(columns) else holes
        elif is_all:
            raise not_logs(name)
        self.skipped += 1
        self._log.warn("other", tr("{name} holds no log, and was skipped.").format(name=name))
        return []

    def _right_way_round(self, holes: list[Borehole], name: str) -> list[Borehole]:
        """X is the northing to a Japanese surveyor, and the easting to a GIS. The lines decide."""
        if self.surroundings is None:
            return holes
        swapped = [replace(hole, x=hole.y, y=hole.x) for hole in holes]
        share = self.surroundings.share_on_the_levee
        if share(swapped) < max(0.5, 2 * share(holes)):
            return holes
        message = tr("{name}: x and y were exchanged, as only then do the holes lie on the lines.")
        self.feedback.warn(message.format(name=name))
        return swapped

    def _layer(self, source: Source) -> Iterator[Borehole]:
        if isinstance(source, str):
            path, _, table = source.partition("|layername=")
            if is_borehole_file(path) and table in ("", *(each.name for each in LOG_TABLES)):
                crs = layer_crs(path, BOREHOLES.name) or self.crs
                holes = (bare_hole(row, crs, path) for row in read_rows(path, BOREHOLES.name))
                yield from with_logs(path, self._kept(holes), self.feedback.warn)
                return
            source = self.open_layer(source)
        layer = replace(source, crs=source.crs or self.crs)
        if is_borehole_file(layer.path) and "doubts" in layer.fields:
            rows = ({**f.attributes, "geometry": f.geometry} for f in layer.features)
            holes = (bare_hole(row, layer.crs, layer.path) for row in rows)
            yield from with_logs(layer.path, self._kept(holes), self.feedback.warn)
        else:
            yield from self._kept(point_logs(layer, self.feedback.warn))

    def _skip(self, error: InputError) -> None:
        self.skipped += 1
        self.feedback.warn(tr("Skipped: {reason}").format(reason=error))

    def _report(self, hole: Borehole) -> None:
        place = f"{hole.source}, {hole.name}" if hole.source else hole.name
        doubts = {doubt: tr(TERMS[doubt]) for doubt in hole.doubts if doubt in TERMS}
        if hole.angle > STEEPEST_USED:
            doubts.pop("log_inclined", None)
            doubts["steep"] = tr(
                "It is logged at {angle:g}° from the vertical, so a run leaves it out. If it was "
                "vertical, set its angle to 0"
            ).format(angle=hole.angle)
        for kind, text in doubts.items():
            self._log.warn(kind, tr("{place}: {text}.").format(place=place, text=text))


def _is_plain(path: str) -> bool:
    """Whether we read it ourselves, with no GIS library."""
    return path.lower().endswith((*SUFFIXES, *TABLE_SUFFIXES))


def _batches(holes: Iterable[Borehole]) -> Iterator[list[Borehole]]:
    rest = iter(holes)
    while batch := list(islice(rest, _BATCH)):
        yield batch


def _named_apart(holes: Iterable[Borehole]) -> Iterator[Borehole]:
    """Every survey has a B-1. The second becomes B-1 (2)."""
    seen: Counter[str] = Counter()
    for hole in holes:
        name, key = hole.name, normalise(hole.name)
        while seen[normalise(name)]:
            seen[key] += 1
            name = f"{hole.name} ({seen[key]})"
        seen[normalise(name)] = 1
        yield replace(hole, name=name)


def _upright(hole: Borehole) -> Borehole:
    """With its depths measured straight down."""
    if not hole.angle:
        return hole

    def down(depth: float) -> float:
        return depth * math.cos(math.radians(hole.angle))

    return replace(
        hole,
        layers=tuple(replace(layer, bottom=down(layer.bottom)) for layer in hole.layers),
        spts=tuple(replace(test, depth=down(test.depth)) for test in hole.spts),
        groundwater=hole.groundwater and down(hole.groundwater),
        angle=0.0,
    )
