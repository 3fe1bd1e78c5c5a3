"""What a raster's metadata say of its height datum and its origin."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

#: The tag of a file that names the datum of its heights, or several between commas.
DATUM_TAG = "HEIGHT_DATUM"
#: Holds the name of a file's vertical CRS, where its adapter keeps that out of the CRS.
VERTICAL_TAG = "VERTICAL_CRS"
#: The tag and value that mark a file as written by the importer.
SOFTWARE = ("TIFFTAG_SOFTWARE", "Levee Screen")

_VERTICAL_NAME = re.compile(r'(?:VERT_?CS|VERT(?:ICAL)?CRS)\["([^"]*)"')


def tags_of(raster: Any) -> Mapping[str, str]:
    """The file's metadata, which a raster need not have."""
    return getattr(raster, "tags", {})


def height_datum(raster: Any) -> str:
    """As the file's tag or its vertical CRS names it, or empty."""
    found = _VERTICAL_NAME.search(raster.crs)
    name = found[1] if found else tags_of(raster).get(VERTICAL_TAG, "")
    return tags_of(raster).get(DATUM_TAG) or ("" if name.lower().startswith("unknown") else name)
