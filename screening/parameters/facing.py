"""Parameters of slope facings and of what holds them at the toe."""

from __future__ import annotations

from ..i18n import mark
from .parameter import SIDES, choice, number

# fmt: off
PARAMETERS = (
    choice("facing", "Facing", "法面保護工", "none",
           {"none": ("なし", "無し"), "loose_blocks": ("張ブロック", "張ブロック工"),
            "block_mat": ("ブロックマット", "ブロックマット工"),
            "fabric_form": ("布製型枠", "布製型枠工", "布製型枠保護工")},
           mark("Protection against waves, which is checked for sliding down the slope.")),
    choice("facing_side", "Facing side", "法面保護工の位置", "water", SIDES,
           mark("The slope that the facing lies on.")),
    number("facing_weight", "Facing weight", "法面保護工の単位面積重量", "kPa", None, (0.05, 50),
           mark("In air, a square metre of slope. Blocks 120 mm thick weigh 2.72 kPa.")),
    number("facing_friction", "Facing friction coefficient", "法面保護工の摩擦係数", "", None, (0, 1.5),
           mark("On the soil, for the footing and apron too. Left empty, tan φ of the fill, at most 0.57.")),
    number("facing_length", "Facing length", "法面保護工の法長", "m", None, (0.1, 500),
           mark("Down the slope. Left empty, the facing reaches from shoulder to toe.")),
    number("footing_top_width", "Footing top width", "基礎工の上幅", "m", None, (0.05, 10),
           mark("Of the concrete footing below the facing.")),
    number("footing_base_width", "Footing base width", "基礎工の下幅", "m", None, (0.05, 10),
           mark("Of the concrete footing below the facing.")),
    number("footing_height", "Footing height", "基礎工の高さ", "m", None, (0.05, 5),
           mark("Of the concrete footing below the facing.")),
    number("footing_passive", "Earth pressure coefficient at the footing", "基礎工の受働土圧係数", "", 0.5, (0, 10),
           mark("Of the soil in front. Give 0 where that has been scoured away.")),
    number("facing_apron_length", "Facing apron length", "垂れ部の長さ", "m", None, (0, 50),
           mark("How far a fabric form or mat runs on, level, beyond the toe.")),
    number("facing_pin_resistance", "Anchor pin resistance", "アンカーピンの抵抗力", "kN/m", None, (0, 1000),
           mark("What the pins of a mat or fabric form hold along the slope, a metre of levee.")),
    number("required_facing", "Required factor, facing", "所要安全率（法面保護工）", "", 1.0, (0.5, 5),
           mark("For sliding of the facing and of what holds it, with and without kh.")),
)
# fmt: on
