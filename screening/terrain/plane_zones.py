"""Japan's plane rectangular zones, and the map sheets after which lidar files are named."""

from __future__ import annotations

import re

ZONES = range(1, 20)
#: A zone's EPSG code is its number plus these.
JGD2011, JGD2000 = 6668, 2442
#: A sheet with two letters is this many metres wide and high. AA starts at this corner.
SHEET_SIZE, NORTH_WEST = (40_000, 30_000), (-160_000, 300_000)

_SHEET = re.compile(r"(?<![a-z\d])(0[1-9]|1\d)([a-t])([a-h])\d\d")


def sheet_of(name: str) -> tuple[int, tuple[int, int, int, int]] | None:
    """From a name such as 09ld351_1g.txt: the zone, and the west, south, east and north of LD."""
    found = _SHEET.search(name.lower())
    if not found:
        return None
    west = NORTH_WEST[0] + SHEET_SIZE[0] * (ord(found[3]) - ord("a"))
    north = NORTH_WEST[1] - SHEET_SIZE[1] * (ord(found[2]) - ord("a"))
    return int(found[1]), (west, north - SHEET_SIZE[1], west + SHEET_SIZE[0], north)


def zone_crs(zone: int) -> str:
    return f"EPSG:{JGD2011 + zone}"
