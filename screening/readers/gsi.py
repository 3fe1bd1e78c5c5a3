"""Japan's national DEM as GSI supplies it: JPGIS GML files, loose or in zips within zips."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import numpy as np

from ..errors import SILENT, Feedback, InputError
from ..i18n import tr
from ..parameters.parsing import fault
from .archive import damaged, documents, files_under, xml_elements
from .decoding import MEGABYTE, FilePath

MAX_TILE_BYTES = 100 * MEGABYTE
MAX_TILE_CELLS = 10_000_000

#: JGD2024 revised heights only: its latitudes and longitudes are those of JGD2011.
DATUMS = {"JGD2000": "EPSG:4612", "JGD2011": "EPSG:6668", "JGD2024": "EPSG:6668"}
#: Kinds of cell that are not ground: sea surface, inland water surface and no data.
WATER_KINDS = frozenset({"海水面", "内水面"})
NOT_GROUND = WATER_KINDS | {"データなし"}
#: The level that marks water within a tile. Unlike NaN, it is not filled from another tile.
WATER = -np.inf

_SUFFIXES = (".xml", ".gml", ".zip")


@dataclass(frozen=True)
class Tile:
    """One file's grid. ``geotransform`` is GDAL's, in degrees with longitude first.

    ``grade`` is the letter of DEM5A, DEM5B or DEM5C, of which A is the most accurate.
    ``own_crs`` is None for GSI's tiles, whose datum tells their CRS.
    """

    name: str
    datum: str
    geotransform: tuple[float, ...]
    width: int
    height: int
    grade: str
    date: str
    own_crs: str | None = None

    @property
    def crs(self) -> str:
        return DATUMS[self.datum] if self.own_crs is None else self.own_crs


def source_files(paths: Sequence[FilePath]) -> list[Path]:
    """The files named, and the GML and zip files under the folders named, once each."""
    return list(map(Path, files_under(paths, _SUFFIXES)))


def read_tiles(
    paths: Sequence[FilePath], feedback: Feedback = SILENT
) -> Iterator[tuple[Tile, np.ndarray]]:
    """Each tile in turn, with its levels in m: north row first, and NaN where not ground.

    Downloads hold metadata and other GML too, which is skipped.
    """
    files = source_files(paths)
    found = False
    for index, path in enumerate(files):
        for name, data, done in documents(path, _SUFFIXES, MAX_TILE_BYTES):
            feedback.step((index + done) / len(files))
            tile = _parse(data, name)
            if tile:
                found = True
                yield tile[0], np.where(np.isinf(tile[1]), np.nan, tile[1])
            elif not PurePosixPath(name).name.lower().startswith("fmdid"):
                feedback.warn(tr("{name} holds no DEM, and was skipped.").format(name=name))
    if not found:
        message = tr(
            "No DEM was found. Choose the FG-GML-…-DEM….xml or .zip files of GSI's "
            "digital elevation model (基盤地図情報 数値標高モデル)."
        )
        raise InputError(message)


def place_tile(data: bytes, name: str) -> Tile | None:
    """The grid of a file, if it holds a DEM. Its levels, which are slow to read, are skipped."""
    start = data.find(b"tupleList>") + len(b"tupleList>")
    end = data.find(b"<", start) if b"tupleList>" in data else -1
    found = _parse(data[:start] + data[end:] if end > 0 else data, name)
    return found[0] if found else None


def tile_levels(data: bytes, name: str) -> np.ndarray:
    """The levels of a file that ``place_tile`` has placed, with ``WATER`` for water."""
    found = _parse(data, name)
    if found is None:
        raise damaged(name, tr("its values do not fit its grid"))
    return found[1]


def _parse(data: bytes, name: str) -> tuple[Tile, np.ndarray] | None:
    dems = [element for element in xml_elements(data, name) if element.tag == "DEM"]
    if not dems:
        return None
    if len(dems) > 1:
        raise fault(name, tr("It holds more than one DEM. Use the files as GSI supplies them."))
    dem = dems[0]

    def pair(tag: str, default: str = "") -> tuple[float, float]:
        first, second = map(float, dem.findtext(f".//{tag}", default).split())
        return first, second

    def attribute(tag: str, key: str) -> str:
        return next((element.get(key, "") for element in dem.iter(tag)), "")

    system, order = attribute("Envelope", "srsName"), attribute("sequenceRule", "order")
    datum = next((datum for datum in DATUMS if f"{datum}.BL" in system.upper()), None)
    if datum is None or order.replace(" ", "") not in ("", "+x-y"):
        message = tr(
            "Its coordinate system ({system}) or cell order ({order}) is not one that is known. "
            "Convert it to GeoTIFF with another tool."
        )
        raise fault(name, message.format(system=system, order=order))
    try:
        # Corners are whole arc-seconds printed to nine decimals. Restored, tiles meet exactly.
        south, west, north, east = (
            round(degrees * 3600, 2) / 3600
            for degrees in (*pair("lowerCorner"), *pair("upperCorner"))
        )
        low = pair("low", "0 0")
        width, height = (int(high - start) + 1 for high, start in zip(pair("high"), low))
        column, row = (int(at - start) for at, start in zip(pair("startPoint", "0 0"), low))
        levels = _levels(dem.findtext(".//tupleList", ""))
    except (ValueError, OverflowError) as error:
        raise damaged(name, error) from error
    start = row * width + column
    if not (-90 <= south < north <= 90 and -180 <= west < east <= 180):
        raise damaged(name, tr("its corners are not latitude and longitude"))
    if not (0 <= column < width and 0 <= row < height) or not (
        start + len(levels) <= width * height <= MAX_TILE_CELLS
    ):
        raise damaged(name, tr("its values do not fit its grid"))
    grid = np.full(width * height, np.nan, np.float32)
    grid[start : start + len(levels)] = levels
    geotransform = (west, (east - west) / width, 0.0, north, 0.0, (south - north) / height)
    grades = re.findall(r"DEM\d+([A-Z])", name.upper())
    date = dem.findtext("devDate/timePosition", "").strip()
    tile = Tile(name, datum, geotransform, width, height, grades[-1] if grades else "Z", date)
    return tile, grid.reshape(height, width)


def _levels(text: str) -> np.ndarray:
    """From lines such as 地表面,145.30."""
    words = text.replace(",", " ").split()
    if len(words) != 2 * text.count(","):
        raise ValueError(tr("a cell lacks its kind or its level"))
    levels = np.array(words[1::2], dtype=float)
    levels[~(np.abs(levels) < 9000)] = np.nan
    for kinds, level in ((NOT_GROUND, np.nan), (WATER_KINDS, WATER)):
        levels[np.array([kind in kinds for kind in words[::2]], dtype=bool)] = level
    return levels
