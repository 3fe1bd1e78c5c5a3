"""Parameters of overflow on the crest and the land slope."""

from __future__ import annotations

from ..i18n import mark
from .parameter import YES_NO, choice, number

# fmt: off
LOAD = (
    choice("overflow_required", "Must withstand overflow", "越水に対する性能の要否", "no", YES_NO,
           mark("Makes the overflow checks count in the verdict. They always do where the design level is above the crest.")),
    number("benchmark_depth", "Benchmark overflow depth", "評価の目安となる越流水深", "m", 0.3, (0.01, 20),
           mark("The cover is checked under this, or under the design level if that is higher.")),
    number("bank_velocity", "Velocity along the bank", "堤防際の流速", "m/s", 0.0, (0, 15),
           mark("Its velocity head adds to the overflow depth. Give it for steep rivers and outer bends.")),
    number("soil_tensile_strength", "Tensile strength of the fill", "堤体土の引張破壊応力", "kPa", 1.2, (0.01, 50),
           mark("Sets the velocity at which bare or grassed soil erodes. 1 kPa is 10.2 gf/cm².")),
    number("slope_roughness", "Land slope roughness n", "裏法面の粗度係数", "s/m^(1/3)", 0.03, (0.01, 0.1),
           mark("Manning's n of soil, grass or an exposed filter sheet.")),
    number("pavement_thickness", "Crest pavement thickness", "天端舗装の厚さ", "m", None, (0, 1),
           mark("Of the asphalt alone. Giving it adds the pavement checks.")),
    number("pavement_base_thickness", "Pavement base thickness", "天端砕石層の厚さ", "m", 0.0, (0, 2),
           mark("Crushed stone between the asphalt and the filter sheet.")),
)

BLOCKS = (
    number("block_mass", "Block mass", "被覆ブロックの質量", "kg/m²", None, (20, 5000),
           mark("Of linked blocks, in air, a square metre of slope. The method holds up to 821.")),
    number("block_lift", "Block lift coefficient", "群体ブロックの揚力係数", "", 0.1, (0.001, 2),
           mark("From the maker's hydraulic test of the blocks as a group. The default is an assumption.")),
    number("block_drag", "Block drag factor", "群体ブロックの抗力係数と面積比の積", "", 0.0277, (0.001, 2),
           mark("The group drag coefficient times drag area over plan area. The default is the method's estimate, 2/8.5².")),
    number("block_roughness", "Block roughness ks", "被覆ブロックの相当粗度", "m", 0.04, (0.001, 1),
           mark("Equivalent roughness, from the maker's hydraulic test. The default is an assumption.")),
    number("block_soil_cover", "Soil cover on the blocks", "覆土厚", "m", 0.0, (0, 2),
           mark("Adds a check of sliding with the soil in place, for information.")),
    number("block_soil_lost", "Share of soil cover lost", "覆土の流出割合", "", 0.5, (0, 1),
           mark("The share of the slope from which overflow has washed the soil.")),
    number("filter_strength", "Filter sheet strength", "吸出し防止材の引張強度", "kN/m", None, (0.1, 1000),
           mark("Tensile strength of the sheet under the blocks.")),
    number("filter_sheet_length", "Filter sheet length", "吸出し防止材一枚の法長", "m", None, (0.1, 200),
           mark("Down the slope, of each of several lapped sheets. Left empty, one covers the slope.")),
    number("filter_crest_embedment", "Sheet length under the crest", "天端下の差し込み長", "m", None, (0, 50),
           mark("How far the top sheet runs under the crest pavement.")),
    number("filter_slope_embedment", "Sheet length in the slope", "法面中腹の差し込み長", "m", None, (0, 20),
           mark("How far each lower sheet is tucked into the fill.")),
    number("toe_block_width", "Toe block width", "法留工の幅", "m", None, (0.05, 10),
           mark("Of a rectangular block at the land toe. The method asks for at least 0.3 m.")),
    number("toe_block_height", "Toe block height", "法留工の高さ", "m", None, (0.05, 5),
           mark("Its top is flush with the ground. The method asks for at least 0.5 m.")),
    number("toe_paved_width", "Paving beyond the toe block", "法留工前面の舗装幅", "m", 0.0, (0, 100),
           mark("Passive pressure counts only where paving keeps the whole wedge from scour.")),
    number("toe_apron_width", "Toe apron width", "法尻の平場幅", "m", None, (0, 50),
           mark("Blocks laid level beyond the toe in place of a toe block, or gabions below soil bags. At least 1.5 m is needed.")),
)
# fmt: on

PARAMETERS = (*LOAD, *BLOCKS)
