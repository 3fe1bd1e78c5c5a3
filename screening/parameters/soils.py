"""Parameters of the fill and the foundation."""

from __future__ import annotations

from ..i18n import mark
from .parameter import Parameter, choice, number

SOIL_TYPES = {
    "gravel": ("礫質土", "礫", "砂礫"),
    "sand": ("砂質土", "砂"),
    "clay": ("粘性土", "粘土", "シルト", "silt"),
}


# fmt: off
def _soil(prefix: str, english: str, japanese: str) -> tuple[Parameter, ...]:
    return (
        number(f"{prefix}_cohesion", f"{english} cohesion", f"{japanese}の粘着力", "kPa", 5.0,
               (0, 2000), mark("Effective cohesion, or undrained strength with no friction.")),
        number(f"{prefix}_friction", f"{english} friction angle", f"{japanese}の内部摩擦角", "°",
               30.0, (0, 60), mark("Angle of shearing resistance.")),
        number(f"{prefix}_unit_weight", f"{english} unit weight", f"{japanese}の単位体積重量",
               "kN/m³", 18.0, (9, 30), mark("Moist, above the phreatic line.")),
        number(f"{prefix}_saturated_weight", f"{english} saturated weight",
               f"{japanese}の飽和単位体積重量", "kN/m³", None, (10, 30),
               mark("Below the phreatic line. Left empty, the moist unit weight.")),
        choice(f"{prefix}_soil", f"{english} soil type", f"{japanese}の土質", None, SOIL_TYPES,
               mark("Gives assumed strengths where none are given.")),
        number(f"{prefix}_spt_n", f"{english} SPT N", f"{japanese}のN値", "", None, (0, 300),
               mark("With the soil type, gives strengths by correlation where none are given.")),
    )


PARAMETERS = (
    *_soil("fill", "Fill", "堤体"),
    *_soil("foundation", "Foundation", "基礎地盤"),
    number("foundation_strength_gain", "Foundation strength gain", "基礎地盤の強度増加率", "kPa/m",
           0.0, (0, 100), mark("Rise of cohesion with depth below the land toe.")),
    number("foundation_depth", "Foundation depth", "基礎地盤の厚さ", "m", None, (0, 200),
           mark("Depth of firm ground below the lower toe. No circle goes deeper.")),
    number("ru", "Pore-pressure ratio ru", "間隙圧比", "", 0.0, (0, 1),
           mark("Pore pressure over overburden, wherever that exceeds the phreatic pressure.")),
    number("excess_pore_ratio", "Excess pore-pressure ratio", "過剰間隙水圧比", "", None, (0, 1),
           mark("Δu/σv' of a liquefiable foundation. Giving it adds the Δu method.")),
    Parameter("borehole", "Borehole", "ボーリング番号",
              mark("The borehole, or the key in the table of foundation layers, that stands for "
                   "this line or zone.")),
    number("borehole_reach", "Reach of a borehole", "ボーリングの適用距離", "m", 250.0, (1, 2000),
           mark("A log counts for the stations within this distance of its hole.")),
)
# fmt: on
