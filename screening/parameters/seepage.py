"""Parameters of the water in and under the levee."""

from __future__ import annotations

from ..i18n import mark
from .hydrograph import hydrograph_points
from .parameter import Parameter, number

PERMEABILITY = (1e-13, 1.0)

# fmt: off
LOAD = (
    number("flood_duration", "Duration of high water", "高水位の継続時間", "h", None, (0, 10_000),
           mark("How long the flood stays at the design level, after a day's rise. Left empty, "
                "with no hydrograph, the flood and the rain never end.")),
    Parameter("flood_hydrograph", "Flood hydrograph", "水位波形",
              mark("Hours and levels, such as 0 2.1; 12 5; 30 2.1. It is moved up or down so that "
                   "its peak is each station's design level, and replaces the duration."),
              read=hydrograph_points),
    number("flood_fall_rate", "Rate of fall", "水位低下速度", "m/h", 1.0, (0.001, 100),
           mark("Of a flood that has a duration, or after a hydrograph's last point.")),
    number("rain_intensity", "Rain intensity", "降雨強度", "mm/h", 10.0, (0, 300),
           mark("On the levee and the land behind it, in the seepage analysis of the flood.")),
    number("rain_total", "Total rain", "総降雨量", "mm", 300.0, (0, 5000),
           mark("Of the storm, which ends with the high water of a flood that has a duration or "
                "a hydrograph.")),
)

BODY = (
    number("drain_length", "Toe drain length", "法先ドレーンの長さ", "m", 0.0, (0, 200),
           mark("How far a working drain reaches in from the land toe. It counts as far as the "
                "land shoulder.")),
    number("phreatic_level", "Measured phreatic level", "実測浸潤線の標高", "m", None, (-500, 9000),
           mark("Under the middle of the crest, with the water at the design level. It replaces "
                "the computed line.")),
    number("fill_permeability", "Fill permeability", "堤体の透水係数", "m/s", None, PERMEABILITY,
           mark("Left empty, the cautious end of what is typical of its soil. Given, it also "
                "gives the seepage flow. 1 cm/s is 0.01 m/s.")),
    number("fill_anisotropy", "Fill anisotropy", "堤体の透水異方性", "", 1.0, (1, 100),
           mark("The seepage analysis multiplies the fill's permeability by this for level flow.")),
    number("cutoff_depth", "Cut-off depth", "川表遮水工の深さ", "m", 0.0, (0, 100),
           mark("Of a sheet pile or wall at the water toe, below the ground there.")),
    number("riverside_blanket_length", "Riverside blanket length", "ブランケット工の幅", "m", 0.0,
           (0, 1000), mark("Of a built clay blanket, 1.5 m thick, from the water toe outwards.")),
    number("relief_well_spacing", "Relief well spacing", "リリーフウェルの間隔", "m", None, (2, 200),
           mark("Of a line of wells at the land toe.")),
    number("relief_well_depth", "Relief well depth", "リリーフウェルの深さ", "m", None, (0.5, 100),
           mark("Below the land toe.")),
    number("relief_well_outlet", "Relief well outlet depth", "リリーフウェルの吐出口の深さ", "m", 0.0,
           (0, 10), mark("Below the land toe, where the wells overflow into a drain.")),
)

CORE = (
    number("core_top_width", "Core top width", "遮水性ゾーンの天端幅", "m", None, (0.1, 100),
           mark("Horizontal width of a sloping core at crest level.")),
    number("core_bottom_width", "Core bottom width", "遮水性ゾーンの底幅", "m", None, (0.1, 200),
           mark("Horizontal width of the core at the level of the land toe.")),
    number("core_slope", "Core slope", "遮水性ゾーンの上流側勾配", "", None, (0.1, 10),
           mark("The n of 1:n of the core's water face. Left empty, that of the water slope.")),
    number("core_setback", "Core setback", "遮水性ゾーンの後退距離", "m", 0.0, (0, 50),
           mark("From the water shoulder to the top of the core's water face.")),
    number("core_permeability", "Core permeability", "遮水性ゾーンの透水係数", "m/s", None,
           PERMEABILITY, mark("The core lowers the phreatic line if the fill is at least ten "
                              "times as permeable.")),
    number("core_cohesion", "Core cohesion", "遮水性ゾーンの粘着力", "kPa", None, (0, 2000),
           mark("With its friction angle, makes the core a soil of its own in the slip analysis.")),
    number("core_friction", "Core friction angle", "遮水性ゾーンの内部摩擦角", "°", None, (0, 60),
           mark("With its cohesion, makes the core a soil of its own in the slip analysis.")),
    number("core_unit_weight", "Core unit weight", "遮水性ゾーンの単位体積重量", "kN/m³", None,
           (9, 30), mark("Moist and saturated alike. Left empty, those of the fill.")),
)

UPLIFT = (
    number("blanket_thickness", "Blanket thickness", "被覆土層の厚さ", "m", None, (0.05, 100),
           mark("Of the tight soil between the land toe and the aquifer. Left empty, the clay at "
                "the top of the table of foundation layers.")),
    number("blanket_permeability", "Blanket permeability", "被覆土層の透水係数", "m/s", None,
           PERMEABILITY, mark("Vertical. 1 cm/s is 0.01 m/s.")),
    number("aquifer_thickness", "Aquifer thickness", "透水層の厚さ", "m", None, (0.05, 500),
           mark("Of the sand or gravel under the blanket. Left empty, as in the table of "
                "foundation layers.")),
    number("aquifer_permeability", "Aquifer permeability", "透水層の透水係数", "m/s", None,
           PERMEABILITY, mark("Horizontal. 1 cm/s is 0.01 m/s.")),
    number("foreshore_length", "Foreshore blanket length", "川表側の被覆土層の長さ", "m", 0.0,
           (0, 10_000), mark("From the water toe out to where the aquifer is open to the water.")),
    number("required_uplift", "Required factor, uplift", "所要安全率（盤ぶくれ）", "", 1.0, (0.5, 5),
           mark("The blanket's weight over the water pressure under it.")),
    number("allowable_gradient", "Allowable exit gradient", "許容局所動水勾配", "", 0.5, (0.05, 1.5),
           mark("Vertical and horizontal, where water leaves bare sand on the land side.")),
    number("required_sellmeijer", "Required factor, Sellmeijer", "所要安全率（Sellmeijer式）", "", 1.5,
           (0.5, 5), mark("The critical head for backward erosion over the flood's head.")),
)
# fmt: on

PARAMETERS = (*LOAD, *BODY, *CORE, *UPLIFT)
