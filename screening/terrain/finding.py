"""The tiles among some files, folders and zips, each placed but not yet read."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..errors import Feedback, InputError
from ..i18n import tr
from ..job import Raster
from ..parameters.parsing import fault
from ..raster_tags import SOFTWARE, height_datum, tags_of
from ..readers import gsi
from ..readers.gsi import Tile
from . import grid_text, lem, other_forms
from .colours import PACKED, heights_of, tell_code
from .members import Member, Store
from .tile_set import Loader

GML, TEXT = (".xml", ".gml"), (".txt", ".csv", ".xyz", ".dat")
RASTERS = (".tif", ".tiff", ".asc", ".img", ".bil", ".flt", ".hgt", ".dem", ".png")
SUFFIXES = (*GML, *TEXT, *RASTERS, ".lem", *other_forms.SUFFIXES)


@dataclass(frozen=True)
class Reading:
    """What each door supplies, and what the user has said about the files.

    ``open_raster`` takes a path as GDAL does, and packs colours. ``to_wkt`` takes a code such as
    EPSG:6677. ``crs`` is for files that declare none. ``axes`` is ``east_first``, ``north_first``
    or empty. ``lines`` gives (n, 2) points of the levees in a CRS, or in their own for "".
    """

    open_raster: Callable[[str], Raster]
    to_wkt: Callable[[str], str]
    crs: str = ""
    colours: str | None = None
    axes: str = ""
    lines: Callable[[str], np.ndarray] | None = None


@dataclass(frozen=True)
class Found:
    """``is_import`` marks a GeoTIFF that the importer wrote."""

    member: Member
    tile: Tile
    load: Loader
    unit: str = "m"
    is_import: bool = False


@dataclass
class Findings:
    """The tiles by form, the best form first, and what is wrong with each other file."""

    forms: dict[str, list[Found]] = field(
        default_factory=lambda: {"gml": [], "text": [], "lem": [], "raster": []}
    )
    skipped: list[str] = field(default_factory=list)


def find_tiles(
    store: Store, members: Sequence[Member], reading: Reading, feedback: Feedback
) -> Findings:
    findings, grids = Findings(), []
    tables = [member for member in members if member.leaf.suffix == ".csv"]
    # A header lies beside its grid, or else in a folder of headers.
    headers = {key: table for table in tables for key in (table.leaf.stem, table.pair)}
    used = set()
    for member in members:
        if member.leaf.suffix == ".lem":
            header = headers.get(member.pair) or headers.get(member.leaf.stem)
            if header is None:
                message = tr("A LEM grid needs its header, {header}. Put that file beside it.")
                raise fault(member.name, message.format(header=f"{member.leaf.stem}.csv"))
            tile = lem.read_header(store, member, header)
            findings.forms["lem"].append(
                Found(member, tile, partial(lem.read_levels, member, tile))
            )
            used.add(header)
    for done, member in enumerate(members):
        poll, suffix = partial(feedback.step, done / len(members)), member.leaf.suffix
        poll()
        if suffix == ".lem" or member in used:
            continue
        if advice := other_forms.advice(member):
            findings.skipped.append(advice)
        elif suffix in GML:
            _add_gml(findings, store, member)
        elif suffix in TEXT and grid_text.is_grid_text(store, member):
            try:
                grids.append(grid_text.find_grid(store, member, poll))
            except grid_text.NotAGrid as error:
                findings.skipped.append(str(error))
        else:
            _add_raster(findings, member, reading)
    for grid, east in zip(grids, _eastings(grids, reading, feedback)):
        load = partial(grid_text.read_levels, grid, east)
        findings.forms["text"].append(Found(grid.member, grid.tile(east), load, ""))
    return findings


def _add_gml(findings: Findings, store: Store, member: Member) -> None:
    data = store.read(member, gsi.MAX_TILE_BYTES)
    if b"<LandXML" in data[:2000]:
        findings.skipped.append(other_forms.advice(replace(member, name=f"{member.name}.landxml")))
    elif tile := gsi.place_tile(data, member.name):
        findings.forms["gml"].append(Found(member, tile, partial(_gml_levels, member)))
    elif not member.leaf.name.startswith("fmdid"):
        findings.skipped.append(
            tr("{name} holds no DEM, and was skipped.").format(name=member.name)
        )


def _gml_levels(member: Member, store: Store) -> np.ndarray:
    return gsi.tile_levels(store.read(member, gsi.MAX_TILE_BYTES), member.name)


def _add_raster(findings: Findings, member: Member, reading: Reading) -> None:
    try:
        raster = reading.open_raster(member.gdal_path)
        code = reading.colours or (tell_code(raster) if raster.unit == PACKED else "")
    except InputError as error:
        is_table = member.leaf.suffix in TEXT
        message = tr(
            "{name} is text, but not a grid with a line of x, y and z for each cell, nor an ASCII "
            "raster, nor the header of a LEM grid beside it. Save it in one of those forms."
        )
        findings.skipped.append(message.format(name=member.name) if is_table else str(error))
        return
    if raster.unit == PACKED and not code:
        findings.skipped.append(
            tr("{name} holds no DEM, and was skipped.").format(name=member.name)
        )
        return
    _, across, skew, _, tilt, down = raster.geotransform
    if skew or tilt or not across > 0 > down:
        message = tr("This tile is rotated or flipped. Warp it to north up, or use it by itself.")
        raise fault(member.name, message)
    place = (raster.geotransform, raster.width, raster.height)
    tile = Tile(member.name, height_datum(raster), *place, "A", "", raster.crs)
    load = partial(_raster_levels, reading.open_raster, member, code)
    is_import = tags_of(raster).get(SOFTWARE[0]) == SOFTWARE[1]
    unit = "m" if raster.unit == PACKED else raster.unit
    findings.forms["raster"].append(Found(member, tile, load, unit, is_import))


def _raster_levels(
    open_raster: Callable[[str], Raster], member: Member, code: str, store: Store
) -> Raster:
    return heights_of(open_raster(member.gdal_path), code)


def _eastings(
    grids: Sequence[grid_text.TextGrid], reading: Reading, feedback: Feedback
) -> list[int]:
    """Which coordinate of each grid is the easting. Surveyors put the northing first."""
    if reading.axes or not grids:
        return [int(reading.axes == "north_first")] * len(grids)
    by_sheet = [_only([grid.fits_sheet(east) for east in (0, 1)]) for grid in grids]
    by_lines = None
    if None in by_sheet and reading.lines is not None:
        points = reading.lines(reading.crs)
        by_lines = _only([any(covers(g.bounds(east), points) for g in grids) for east in (0, 1)])
    by_scan = _only([any(grid.scan == east for grid in grids) for east in (0, 1)])
    shared = by_scan if by_lines is None else by_lines
    eastings = []
    for grid, own in zip(grids, by_sheet):
        east = shared if own is None else own
        if east is None:
            message = tr(
                "Nothing shows whether the easting or the northing comes first. Import the file "
                "(Import DEM, or levee-screen dem), and name the order of its axes there."
            )
            raise fault(grid.member.name, message)
        eastings.append(east)
    if any(eastings):
        feedback.info(tr("The grid text gives the northing first."))
    return eastings


def _only(fits: list[bool]) -> int | None:
    return fits.index(True) if sum(fits) == 1 else None


def covers(bounds: Sequence[float], points: np.ndarray) -> bool:
    """Whether any point lies within a west, south, east and north."""
    return bool(((points >= bounds[:2]) & (points <= bounds[2:])).all(axis=1).any())
