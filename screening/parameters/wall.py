"""Parameters of an upright wall and of the rubble berm behind it."""

from __future__ import annotations

from ..i18n import mark
from .parameter import choice, number

# fmt: off
PARAMETERS = (
    number("wall_crest_level", "Wall crest level", "直立壁の天端高", "m", None, (-500, 9000),
           mark("Give any two of the wall's crest level, base level and height.")),
    number("wall_base_level", "Wall base level", "直立壁の底面高", "m", None, (-500, 9000),
           mark("Of the underside of the wall, on the DEM's datum.")),
    number("wall_height", "Wall height", "直立壁の高さ", "m", None, (0.2, 60),
           mark("From base to crest. It is not used where both levels are given.")),
    number("wall_width", "Wall width", "直立壁の幅", "m", None, (0.1, 100),
           mark("The wall is taken as a rectangle of this width.")),
    number("wall_unit_weight", "Wall unit weight", "直立壁の単位体積重量", "kN/m³", None, (1, 30),
           mark("In air, averaged over the rectangle. Plain concrete is about 22.6.")),
    choice("berm_material", "Material of the berm", "腹付工の材料", "rubble",
           {"rubble": ("割石",), "blocks": ("方塊", "ブロック")},
           mark("Concrete blocks stand against the wall with no gap. They take the height and width of the rubble berm.")),
    number("rubble_height", "Rubble berm height", "腹付工の高さ", "m", None, (0, 60),
           mark("Above the wall's base, on its land or harbour side. Empty or 0 for no berm.")),
    number("rubble_width", "Rubble berm width", "腹付工の幅", "m", None, (0, 200),
           mark("Of the berm's level top.")),
    number("rubble_slope", "Rubble berm slope", "腹付工の法面勾配", "", 1.5, (1, 10),
           mark("The n of 1:n.")),
    number("rubble_friction", "Rubble friction angle", "割石の内部摩擦角", "°", 35.0, (20, 50),
           mark("Of the berm and of the mound under it.")),
    number("rubble_cohesion", "Rubble apparent cohesion", "割石の見かけの粘着力", "kPa", 0.0, (0, 50),
           mark("Of the berm and of the mound under it.")),
    number("rubble_unit_weight", "Rubble effective unit weight", "割石の有効単位体積重量", "kN/m³",
           10.0, (5, 25), mark("Submerged, unless the berm stays dry in a tsunami.")),
)
# fmt: on
