"""Parameters of farm ponds: the embankment's rules, its reinforcement and the design flood."""

from __future__ import annotations

from ..i18n import mark
from .parameter import YES_NO, choice, number

FLOW = (0, 100_000)

# fmt: off
EMBANKMENT = (
    number("full_level", "Full water level", "常時満水位", "m", None, (-500, 9000),
           mark("The level of the spillway's sill, on the DEM's datum.")),
    number("wave_runup", "Wave run-up", "波の打上げ高さ", "m", None, (0, 10),
           mark("From the pond manual's chart. Left empty, it is taken as 1 m or less, and the "
                "station is flagged.")),
    choice("overflow_tolerant", "Overflow-tolerant crest", "越流許容型", "no", YES_NO,
           mark("The crest is built to be overflowed, and needs no freeboard. Where only a part "
                "is, give it for a zone and not for the line.")),
    number("allowable_overflow", "Allowable overflow depth", "許容越流水深", "m", 1.2, (0, 5),
           mark("Over an overflow-tolerant crest. The manual's designs have 0.3 to 1.2 m.")),
    choice("low_hazard", "Low hazard", "決壊時の被害が小さい", "no", YES_NO,
           mark("A breach would do little harm, so a pond under 5 m high needs only 1 m of "
                "freeboard.")),
    choice("crest_traffic", "Vehicles on the crest", "天端の車両通行", "yes", YES_NO,
           mark("Without them, a pond under 5 m high needs a crest only 2 m wide.")),
    number("allowable_seepage", "Allowable seepage", "許容浸透量", "L/min/100 m", 60.0, (0, 100_000),
           mark("Through the embankment, with the pond full.")),
    number("filter_d15", "Filter D15", "フィルタの15%粒径", "mm", None, (1e-4, 1000),
           mark("The grain size that 15 % of the drain's filter passes.")),
    number("filter_fines", "Filter fines", "フィルタの細粒分含有率", "%", None, (0, 100),
           mark("The share of the filter that is finer than 75 µm.")),
    number("fill_d15", "Fill D15", "堤体の15%粒径", "mm", None, (1e-5, 1000),
           mark("The grain size that 15 % of the soil behind the filter passes.")),
    number("fill_d85", "Fill D85", "堤体の85%粒径", "mm", None, (1e-5, 1000),
           mark("The grain size that 85 % of the soil behind the filter passes.")),
)

REINFORCEMENT = (
    choice("design_reinforcement", "Design the reinforced slope", "補強盛土の設計", "no", YES_NO,
           mark("Finds the geotextile that the land slope would need. It does not change the "
                "verdict.")),
    number("reinforced_slope", "Reinforced slope", "補強盛土の法面勾配", "", None, (0.1, 10),
           mark("The n of 1:n to which the land slope would be rebuilt; the manual uses 1. Left "
                "empty, the slope as it is.")),
    number("lift_thickness", "Lift thickness", "締固め層厚", "m", 0.2, (0.05, 1),
           mark("Of one compacted layer or soil bag. Sheets are a whole number of lifts apart.")),
)

FLOOD = (
    number("catchment_area", "Catchment area", "流域面積", "km²", None, (1e-5, 10_000),
           mark("With the pond itself. The rational formula holds up to 40 km². 1 ha is 0.01 km².")),
    number("runoff_coefficient", "Peak runoff coefficient", "ピーク流出係数", "", None, (0.05, 1),
           mark("Steep mountains 0.75–0.9, paddies 0.7–0.8, woods 0.5–0.75, flat fields 0.45–0.6.")),
    number("arrival_coefficient", "Arrival time coefficient", "洪水到達時間係数", "", None, (10, 1000),
           mark("Kadoya and Fukushima's C: natural hills 290, pasture 200, golf courses 140, "
                "newly developed land 100, towns 70.")),
    number("rainfall_a", "Rainfall curve a", "降雨強度式の係数a", "", None, (1, 1e6),
           mark("Of the intensity curve r = a / (tⁿ + b), in mm/h and minutes.")),
    number("rainfall_b", "Rainfall curve b", "降雨強度式の係数b", "", None, (-10, 10_000),
           mark("Of the intensity curve. It is 0 in Sherman's form.")),
    number("rainfall_n", "Rainfall curve n", "降雨強度式の指数n", "", None, (0.05, 1.5),
           mark("Of the intensity curve. It is 1 in Talbot's form, and 0.5 in Kuno and "
                "Ishiguro's.")),
    choice("rainfall_period", "Rainfall return period", "降雨の確率年", "200",
           {"200": ("200年",), "100": ("100年",)},
           mark("Of the intensity curve, in years. A 100-year flood is multiplied by 1.2.")),
    number("indirect_flood", "Indirect inflow", "間接流域からの流入量", "m³/s", 0.0, FLOW,
           mark("Led in from other catchments, and added to the rational formula's flood.")),
    number("recorded_flood", "Largest recorded flood", "既往最大洪水流量", "m³/s", None, FLOW,
           mark("Observed at the pond, or estimated from flood marks (the manual's item B).")),
    number("regional_flood", "Largest regional flood", "近傍流域の最大洪水流量", "m³/s", None, FLOW,
           mark("Estimated for this pond from like catchments nearby (the manual's item C).")),
    number("spillway_width", "Spillway width", "洪水吐の有効幅", "m", None, (0, 1000),
           mark("The effective width of its sill, at the full water level.")),
    number("weir_coefficient", "Weir coefficient", "流量係数", "m½/s", 1.4, (0.5, 2.5),
           mark("The spillway's C in Q = C·B·h^1.5: about 1.4 for a plain channel inlet, and up "
                "to 2.1 for a shaped weir.")),
    number("overflow_length", "Overflow section length", "越流許容範囲の幅", "m", None, (0, 10_000),
           mark("The length of crest that is built to be overflowed.")),
    number("overflow_crest_level", "Overflow section level", "越流許容範囲の堤頂標高", "m", None,
           (-500, 9000), mark("Left empty, the level at which the spillway carries the frequent "
                              "flood.")),
    number("frequent_flood", "Frequent flood", "常時流量", "m³/s", None, FLOW,
           mark("The 5- to 20-year flood, which the spillway must carry alone.")),
)
# fmt: on

PARAMETERS = (*EMBANKMENT, *REINFORCEMENT, *FLOOD)
