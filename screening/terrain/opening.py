"""Open whatever is given as a DEM: a raster, a lidar grid, or a folder or zip of tiles."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import SILENT, Feedback, InputError
from ..geodata.features import MOST_WARNINGS
from ..geodata.local_frames import Reprojection
from ..i18n import tr
from ..job import Projections, Raster, VectorLayer
from ..parameters.lines import UNITS
from ..raster_tags import DATUM_TAG
from ..readers.decoding import FilePath
from ..readers.gsi import Tile
from ..readers.gsi_mosaic import plan_mosaic
from ..storage.geopackage_format import epsg_code
from . import grid_text, other_forms
from .colours import heights_of
from .finding import GML, SUFFIXES, TEXT, Findings, Found, Reading, covers, find_tiles
from .members import Member, Store
from .plane_zones import JGD2000, JGD2011, ZONES
from .tile_set import TileSet

#: Of several forms in one folder, the best is read that has this share of the cells of any other.
ENOUGH = 0.25
#: Each line is tried against a grid at this many points.
LINE_POINTS = 20


def needs_tiles(path: FilePath) -> bool:
    """Whether it is anything but a raster for GDAL, or a file that does not exist."""
    member = Member(os.path.basename(path), os.fspath(path))
    suffix = member.leaf.suffix
    if os.path.isdir(path):
        # An ArcInfo grid is a folder.
        return not any(Path(path, name).exists() for name in ("hdr.adf", "HDR.ADF"))
    if not os.path.isfile(path):
        return False
    if suffix in TEXT:
        with Store().text(member) as file:
            is_ascii_raster = file.read(200).lstrip().lower().startswith(("ncols", "north:"))
        return not is_ascii_raster and (suffix != ".dat" or grid_text.is_grid_text(Store(), member))
    return suffix in (".lem", ".zip", *GML, *other_forms.SUFFIXES)


def open_dem(
    path: FilePath,
    reading: Reading,
    lines: VectorLayer,
    projections: Projections,
    feedback: Feedback,
) -> Raster:
    """The DEM of a job. Grid text that names no CRS takes that of the lines, if they lie on it."""
    if not needs_tiles(path):
        return heights_of(reading.open_raster(os.fspath(path)), reading.colours)
    shapes = (feature.geometry for feature in lines.features if feature.geometry is not None)
    places = [
        shape.interpolate(share, normalized=True).coords[0][:2]
        for shape in shapes
        if shape.geom_type.endswith("LineString") and shape.length
        for share in np.linspace(0, 1, LINE_POINTS if len(lines.features) < 1000 else 2)
    ]
    points = np.reshape(places, (-1, 2))

    def on_map(crs: str) -> np.ndarray:
        if not (crs and lines.crs):
            return points
        return Reprojection(projections, lines.crs, crs, lines.name)(points)

    feedback = replace(feedback, progress=SILENT.progress)
    tiles = open_tiles([path], replace(reading, lines=on_map), feedback, lines.crs)
    if not tiles.crs:
        raise no_crs(tiles)
    return tiles


def no_crs(tiles: TileSet) -> InputError:
    message = tr(
        "“{layer}” has no coordinate reference system (CRS). Give the one it was made in: in QGIS "
        "in Import DEM, or on the command line with --crs."
    )
    return InputError(message.format(layer=tiles.name))


def open_tiles(
    paths: Sequence[FilePath], reading: Reading, feedback: Feedback = SILENT, lines_crs: str = ""
) -> TileSet:
    """The tiles among some files, folders and zips."""
    store = Store()
    members = list(store.list([*paths, *_partners(paths)], SUFFIXES))
    findings = find_tiles(store, members, reading, feedback)
    found = _chosen(findings, feedback)
    crs = _shared_crs(found, reading)
    if not crs and findings.forms["text"] and reading.lines is not None:
        points = reading.lines("")
        crs = lines_crs if any(covers(_bounds(each.tile), points) for each in found) else ""
    mosaic = plan_mosaic([each.tile for each in found], feedback)
    indices = [index for index, _, _ in mosaic.places[::-1]]
    best_first = [found[index] for index in indices]
    corners = np.array([place[1:] for place in mosaic.places[::-1]])
    sizes = [(each.tile.width, each.tile.height) for each in best_first]
    boxes = np.hstack([corners, corners + sizes])
    if not findings.forms["gml"]:
        _refuse_doubles(best_first, boxes)
    datums = {name for each in best_first for name in each.tile.datum.split(", ") if name}
    pairs = {each.member.pair for each in best_first}
    files = sorted({member.path for member in members if member.pair in pairs})
    return TileSet(
        Path(paths[0]).stem,
        os.path.abspath(paths[0]),
        crs,
        mosaic.geotransform,
        mosaic.width,
        mosaic.height,
        _shared_unit(best_first),
        {DATUM_TAG: ", ".join(sorted(datums))} if datums else {},
        tuple((file, os.stat(file).st_size, os.stat(file).st_mtime_ns) for file in files),
        boxes,
        np.argsort(indices),
        tuple(each.load for each in best_first),
    )


def _partners(paths: Sequence[FilePath]) -> list[Path]:
    """The header of each LEM grid that is named, and the grid of each header."""
    others = {".lem": (".csv", ".CSV"), ".csv": (".lem", ".LEM")}
    partners = []
    for path in map(Path, paths):
        beside = (path.with_suffix(suffix) for suffix in others.get(path.suffix.lower(), ()))
        partners += [file for file in beside if file.is_file()][:1]
    return partners


def _chosen(findings: Findings, feedback: Feedback) -> list[Found]:
    """A delivery holds the same ground in several forms, and often a zip beside its contents."""
    forms = {form: _once_each(found) for form, found in findings.forms.items()}
    if any(not each.is_import for found in forms.values() for each in found):
        forms["raster"] = [each for each in forms["raster"] if not each.is_import]
    cells = {
        form: sum(each.tile.width * each.tile.height for each in found)
        for form, found in forms.items()
    }
    if not any(cells.values()):
        message = tr(
            "No DEM was found. Choose GeoTIFF tiles, GSI's FG-GML-…-DEM….xml files, LEM grids or "
            "grid text, or a folder or zip of them."
        )
        raise InputError(" ".join([*findings.skipped[:3], message]))
    best = (
        "gml"
        if cells["gml"]
        else next(form for form in forms if cells[form] >= ENOUGH * max(cells.values()))
    )
    for text in findings.skipped[:MOST_WARNINGS]:
        feedback.warn(text)
    if len(findings.skipped) > MOST_WARNINGS:
        feedback.warn(tr("More warnings of that kind are left out."))
    others = [each for form, found in forms.items() if form != best for each in found]
    if others:
        message = tr(
            "Only files of one form are read together: those like {used}. {count} others, such as "
            "{other}, were left out. To use those, put them in a folder of their own."
        )
        names = {"used": forms[best][0].member.name, "other": others[0].member.name}
        feedback.warn(message.format(count=len(others), **names))
    return forms[best]


def _once_each(found: Sequence[Found]) -> list[Found]:
    distinct: dict[tuple[str, Tile], Found] = {}
    for each in found:
        distinct.setdefault((each.member.leaf.name, replace(each.tile, name="")), each)
    return list(distinct.values())


def _bounds(tile: Tile) -> tuple[float, ...]:
    west, across, _, north, _, down = tile.geotransform
    return west, north + down * tile.height, west + across * tile.width, north


def _shared_crs(found: Sequence[Found], reading: Reading) -> str:
    """That of the tiles which declare one, or else the one that was given."""
    if found[0].tile.own_crs is None:
        # Mixed datums of GSI's tiles are left to the mosaic, which explains them.
        return reading.to_wkt(min(found, key=lambda each: each.tile.geotransform[1]).tile.crs)
    declared = {each.tile.crs: each.member.name for each in found if each.tile.crs}
    distinct = {_identity(crs): (crs, name) for crs, name in declared.items()}
    if len(distinct) > 1:
        message = tr("{first} and {second} are in different CRSs. Use each set of tiles by itself.")
        first, second, *_ = (name for _, name in distinct.values())
        raise InputError(message.format(first=first, second=second))
    crs = next(iter(declared), reading.crs)
    if not crs.startswith("EPSG:"):
        return crs
    # A lidar grid names only its zone, and an old one is on JGD2000.
    zone = int(crs[5:]) - JGD2011
    is_older = zone in ZONES and epsg_code(reading.crs) == JGD2000 + zone
    return reading.crs if is_older else reading.to_wkt(crs)


def _identity(crs: str) -> str:
    code = epsg_code(crs)
    return f"EPSG:{code}" if code else crs


def _shared_unit(found: Sequence[Found]) -> str:
    """Empty where some tile does not say."""
    units = {each.unit.strip().lower(): each for each in found}
    metres = {"", *UNITS["m"], "m"}
    if len(units) > 1 and not metres.issuperset(units):
        message = tr("{first} and {second} give different units. Use each set of tiles by itself.")
        first, *_, second = (
            units[unit].member.name for unit in sorted(units, key=metres.__contains__)
        )
        raise InputError(message.format(first=first, second=second))
    return "" if "" in units else found[0].unit


def _refuse_doubles(found: Sequence[Found], boxes: np.ndarray) -> None:
    """Of two grids of the same place one may be a surface model, and nothing says which."""
    areas = np.prod(boxes[:, 2:] - boxes[:, :2], axis=1)
    for index, box in enumerate(boxes[:-1]):
        rest = slice(index + 1, None)
        sides = np.minimum(boxes[rest, 2:], box[2:]) - np.maximum(boxes[rest, :2], box[:2])
        is_double = np.prod(np.maximum(sides, 0), axis=1) > 0.9 * np.maximum(
            areas[rest], areas[index]
        )
        if is_double.any():
            message = tr(
                "{first} and {second} cover the same ground. Keep only the bare-earth model, and "
                "move the other out of the folder."
            )
            second = found[index + 1 + int(is_double.argmax())]
            raise InputError(
                message.format(first=found[index].member.name, second=second.member.name)
            )
