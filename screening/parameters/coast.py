"""Parameters of the tsunami loads and of the base that resists them."""

from __future__ import annotations

from ..i18n import mark
from .parameter import number

# fmt: off
PARAMETERS = (
    number("base_friction", "Base friction coefficient μ", "底面の摩擦係数", "", None, (0, 1.5),
           mark("Under a sea dike or wall. Left empty, it follows from the soils.")),
    number("base_adhesion", "Base adhesion", "底面の付着力", "kPa", None, (0, 500),
           mark("Under a sea dike. Left empty, none if μ is given, and else the soil's cohesion.")),
    number("bearing_capacity", "Ultimate bearing capacity", "極限支持力度", "kPa", None, (1, 20_000),
           mark("Left empty, it follows from the foundation soils by Meyerhof's formula.")),
    number("bearing_width", "Bearing width", "支持力照査の底面幅", "m", None, (0.1, 500),
           mark("The width that carries a sea dike. Left empty, the crest spread down at 30°.")),
    number("armour_weight", "Added weight of armour", "被覆工による重量の増分", "kN/m", 0.0, (0, 2000),
           mark("What the blocks and crest slab weigh beyond the fill that they replace.")),
    number("wave_factor", "Wave pressure factor", "波力係数（持続波）", "", 1.2, (1, 3),
           mark("On the hydrostatic pressure of the design tsunami and of overflow.")),
    number("bore_factor", "Bore pressure factor", "波力係数（段波）", "", 3.0, (1, 6),
           mark("The pressure head of a bore at still water level, over its height.")),
    number("crest_pressure_factor", "Crest pressure factor", "天端水圧の低減係数", "", 0.4, (0, 1),
           mark("The share of the overflow's weight that presses on the crest.")),
    number("front_depth", "Water depth ahead of the bore", "前面水深", "m", None, (0, 50),
           mark("At the water toe. Left empty, up to the low water level if given, and else 1 m.")),
    number("bore_height", "Bore height to report", "段波波高", "m", None, (0, 50),
           mark("The bore's workings are shown at this height. Left empty, at its limit.")),
    number("tsunami_overflow_level", "Overflow level to report", "越流時の津波水位", "m", None,
           (-500, 9000),
           mark("Tsunami overflow's workings are shown at this level. Left empty, at its limit.")),
)
# fmt: on
