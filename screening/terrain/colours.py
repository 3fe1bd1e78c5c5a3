"""Heights coded in the red, green and blue of an image, as in PNG elevation tiles."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..errors import InputError
from ..geodata.rasters import HIGHEST, LOWEST
from ..i18n import tr
from ..job import Raster

#: The unit of a raster whose values are 65536 × red + 256 × green + blue.
PACKED = "rgb"
#: The metres in one unit of that number, and the height at 0.
CODES = {"gsi": (0.01, 0.0), "mapbox": (0.1, -10_000.0), "terrarium": (1 / 256, -32_768.0)}
#: So many windows each way, of so many cells, are read to tell the code.
PROBES, PROBE_SIZE = 5, 64


def decode(packed: np.ndarray, code: str) -> np.ndarray:
    if code == "gsi":
        # A signed number of 24 bits, whose lowest value stands for nodata.
        packed = np.where(packed == 2**23, np.nan, np.where(packed > 2**23, packed - 2**24, packed))
    scale, offset = CODES[code]
    return packed * scale + offset


def tell_code(raster: Raster) -> str:
    """The one code under which an image is ground, or nothing if it is blank where it is tried."""
    width, height = min(PROBE_SIZE, raster.width), min(PROBE_SIZE, raster.height)
    windows = [
        raster.read(int(column), int(row), width, height)
        for row in np.unique(np.linspace(0, raster.height - height, PROBES).astype(int))
        for column in np.unique(np.linspace(0, raster.width - width, PROBES).astype(int))
    ]
    packed = np.concatenate(windows, axis=None)
    # Black, and GSI's nodata, may pad an image in any code.
    packed = packed[np.isfinite(packed) & (packed != 0) & (packed != 2**23)]
    if not len(packed):
        return ""
    fitting = []
    for code in CODES:
        levels = decode(packed, code)
        is_ground = ((levels > LOWEST) & (levels < HIGHEST)).mean() > 0.99
        # A map has a few flat colours, and a photograph jumps by hundreds of metres.
        if (
            is_ground
            and (np.abs(np.diff(levels)) < 30).mean() > 0.95
            and (packed % 256 < 255).any()
        ):
            fitting.append(code)
    if len(fitting) == 1:
        return fitting[0]
    if fitting:
        message = tr(
            "“{layer}” holds heights as colours, in a code that may be {codes}. Name it in the "
            "setting dem_colours, or when you import the tiles."
        )
    else:
        message = tr(
            "“{layer}” is not a georeferenced grid of heights, but a picture such as a photograph "
            "or a relief map. Give the DEM itself. If its colours do code heights, name the code "
            "in the setting dem_colours."
        )
    raise InputError(message.format(layer=raster.name, codes=", ".join(fitting)))


@dataclass(eq=False)
class ColourHeights:
    """A Raster of the heights in a packed one."""

    name: str
    path: str
    crs: str
    geotransform: tuple[float, ...]
    width: int
    height: int
    unit: str
    code: str
    _packed: Raster = field(repr=False)

    def read(self, column: int, row: int, width: int, height: int) -> np.ndarray:
        return decode(self._packed.read(column, row, width, height), self.code)


def heights_of(raster: Raster, code: str | None = None) -> Raster:
    """The raster itself, unless it is packed. Without a ``code``, that is told from its colours."""
    if raster.unit != PACKED:
        return raster
    place = (raster.name, raster.path, raster.crs, raster.geotransform, raster.width, raster.height)
    return ColourHeights(*place, "m", code or tell_code(raster) or "gsi", raster)
