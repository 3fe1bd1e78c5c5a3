"""Parameters of geotextile, cement-treated soil and the details of tied armour."""

from __future__ import annotations

from ..i18n import mark
from .parameter import SIDES, YES_NO, choice, number

# fmt: off
SHEETS = (
    number("geotextile_strength", "Geotextile design strength", "ジオテキスタイルの設計引張強さ", "kN/m",
           None, (0.1, 2000),
           mark("Long-term T_A. With a spacing and a length, it puts sheets in the slip analysis.")),
    number("geotextile_spacing", "Geotextile spacing", "ジオテキスタイルの敷設間隔", "m", None, (0.1, 5),
           mark("Vertical. A sheet lies in the middle of each lift from the toe up.")),
    number("geotextile_length", "Geotextile length", "ジオテキスタイルの敷設長", "m", None, (0.2, 100),
           mark("Horizontal, from the surface of the slope, so including any block.")),
    choice("geotextile_side", "Reinforced slopes", "補強する法面", None, SIDES,
           mark("Which slopes have the sheets and treated soil. Left empty, both under geotextile "
                "blocks or concrete, and else the land slope.")),
    number("geotextile_seismic_factor", "Geotextile seismic factor λ", "地震時の引張強さの割増係数", "",
           1.0, (1, 3), mark("Design strength in an earthquake, over T_A.")),
    number("geotextile_friction_ratio", "Geotextile friction ratio", "ジオテキスタイルの摩擦補正係数", "",
           0.8, (0.1, 1.2), mark("Friction between sheet and fill, over the fill's tan φ.")),
    number("geotextile_adhesion", "Geotextile adhesion", "ジオテキスタイルと土の付着力", "kPa", 0.0,
           (0, 200), mark("Between sheet and fill, from a pull-out test.")),
    number("required_pullout", "Required factor, pull-out", "引抜きの所要安全率（常時）", "", 2.0, (1, 5),
           mark("On a sheet's bond, except in an earthquake.")),
    number("required_pullout_earthquake", "Required factor, pull-out in an earthquake",
           "引抜きの所要安全率（地震時）", "", 1.2, (1, 5), mark("On a sheet's bond.")),
    number("zone_block_weight", "Added weight of face blocks", "補強領域のブロックによる重量の増分", "kN/m",
           0.0, (0, 500), mark("What one face's geotextile blocks weigh beyond the fill they replace.")),
    number("zone_bearing_width", "Bearing width of the reinforced zone", "補強領域の支持幅", "m", None,
           (0.1, 100), mark("Left empty, the geotextile length.")),
)

TREATED_SOIL = (
    number("treated_strength", "Treated soil strength", "改良土の一軸圧縮強度", "kPa", None, (10, 10_000),
           mark("Unconfined compressive strength. Half of it is the cohesion in the slip analysis.")),
    number("treated_friction", "Treated soil friction angle", "改良土の内部摩擦角", "°", 0.0, (0, 45),
           mark("Acts together with that cohesion.")),
    number("treated_permeability", "Treated soil permeability", "改良土の透水係数", "m/s", None,
           (1e-12, 1e-2), mark("Behind geotextile blocks. It is checked as a detail only.")),
    number("treated_width", "Treated width behind the face", "ブロック背面の改良幅", "m", None, (0, 50),
           mark("Horizontal, behind any blocks.")),
    number("treated_crest_depth", "Treated depth under the crest", "天端被覆工の厚さ", "m", None, (0, 20),
           mark("The crest slab and the treated soil under it, together.")),
    number("treated_toe_width", "Treated width at the toe", "洗掘防止工の幅", "m", None, (0, 100),
           mark("Of the scour protection, outwards from the back of the treated face.")),
    number("treated_toe_depth", "Treated depth at the toe", "洗掘防止工の深さ", "m", None, (0, 30),
           mark("Of the scour protection, below the toe.")),
)

DETAILS = (
    number("armour_thickness", "Face armour thickness", "法面被覆工の控え厚", "m", None, (0, 5),
           mark("Of geotextile blocks or concrete. Beside treated soil it counts as treated soil, or under overflow as fill.")),
    number("crest_slab_thickness", "Crest slab thickness", "天端コンクリートの厚さ", "m", None, (0, 5),
           mark("Of the concrete on the crest of three-face armour.")),
    number("joint_spacing", "Expansion joint spacing", "伸縮目地の間隔", "m", None, (0.5, 200),
           mark("Along the levee, in three-face armour.")),
    choice("armour_tied", "Armour tied together", "被覆工の連結", None, YES_NO,
           mark("Whether reinforced concrete ties the faces to the crest slab and the footings, or soil bags are linked by their wings and cover the crest too.")),
)
# fmt: on

PARAMETERS = (*SHEETS, *TREATED_SOIL, *DETAILS)
