"""Parameters of the lines, the terrain and the layers that go with them."""

from __future__ import annotations

from dataclasses import replace

from ..i18n import mark
from .parameter import choice, number

UNITS = {
    "m": ("メートル", "metre", "metres", "meter", "meters"),
    "ft": ("フィート", "foot", "feet", "international foot"),
    "us_ft": ("米国測量フィート", "US survey foot", "US survey feet", "ftUS", "foot_us"),
    "dm": ("デシメートル", "decimetre", "decimetres", "decimeter", "decimeters", "0.1m", "0.1 m"),
    "cm": ("センチメートル", "centimetre", "centimetres", "centimeter", "centimeters"),
    "mm": ("ミリメートル", "millimetre", "millimetres", "millimeter", "millimeters"),
}

COLOUR_CODES = {
    "gsi": ("地理院", "数値PNG", "PNG標高タイル"),
    "mapbox": ("Terrain-RGB",),
    "terrarium": ("Terrarium",),
}

# fmt: off
_WHOLE_JOB = (
    choice("dem_unit", "Unit of the DEM", "DEMの標高単位", None, UNITS,
           mark("Of its heights. Left empty, what the file or its CRS declares, or else metres.")),
    choice("dem_colours", "Colour code of the DEM", "標高タイルの形式", None, COLOUR_CODES,
           mark("How an image's colours give heights. Left empty, it is told from the colours.")),
    choice("level_raster_unit", "Unit of the level raster", "水位ラスタの単位", None, UNITS,
           mark("Left empty, what the file or its CRS declares, or else metres.")),
    number("section_reach", "Longest half section", "横断の最大片側幅", "m", 300.0, (20, 1000),
           mark("A section is widened to fit its levee, up to this far from the centreline.")),
    number("max_gap", "Widest gap to bridge", "補間する欠測の最大幅", "m", 3.0, (0, 20),
           mark("Nodata up to this wide is bridged by a straight line, and flagged.")),
    number("point_distance", "Search distance", "水位点・距離標の探索距離", "m", 1000.0, (1, 20_000),
           mark("Level points, kilometre posts and water farther from a line are ignored.")),
    number("survey_reach", "Reach of a surveyed section", "測量断面の代表距離", "m", 250.0, (1, 5000),
           mark("A surveyed section stands for at most this much line on either side of it.")),
)

PARAMETERS = (
    *(replace(parameter, per_station=False) for parameter in _WHOLE_JOB),
    choice("survey_bank", "Bank in river sections", "測量断面の左右岸", None,
           {"left": ("左岸", "左", "L", "left bank"), "right": ("右岸", "右", "R", "right bank")},
           mark("Which levee of a whole-river section the line is, seen downstream.")),
)
# fmt: on
