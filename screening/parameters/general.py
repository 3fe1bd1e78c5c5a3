"""Parameters of every standard: the job, its loads and the slip analysis."""

from __future__ import annotations

from dataclasses import replace

from ..i18n import mark
from .parameter import choice, number

# fmt: off
JOB = (
    choice("standard", "Standard", "適用基準", "river",
           {"river": ("河川", "河川堤防"), "coast": ("海岸", "海岸堤防"), "pond": ("ため池", "溜池")},
           mark("Chooses the load cases, checks and presets.")),
    replace(number("spacing", "Station spacing", "測点間隔", "m", 25.0, (0.5, 10_000),
                   mark("Distance between stations, in true metres along the line.")),
            per_station=False),
    choice("water_side", "Water side", "水側", "left",
           {"left": ("左", "L", "左側"), "right": ("右", "R", "右側"),
            "left_bank": ("左岸",), "right_bank": ("右岸",)},
           mark("The side the water is on, seen along the line as it is drawn. Or name the river "
                "bank that the levee is on, seen downstream.")),
    choice("line_direction", "Direction of the line", "線の向き", None,
           {"downstream": ("下流向き", "下流"), "upstream": ("上流向き", "上流")},
           mark("Whether the line is drawn with the river's flow or against it. Left empty, it "
                "follows from falling levels or from kilometre posts.")),
    number("design_level", "Design level", "設計水位", "m", None, (-500, 9000),
           mark("Design flood or tsunami level, on the DEM's datum.")),
    choice("structure", "Structure", "構造形式", "embankment",
           {"embankment": ("盛土", "土堤"), "wall": ("直立壁", "直立堤")},
           mark("A DEM cannot resolve an upright wall, so its dimensions come from parameters.")),
    choice("cover", "Cover", "被覆工", "grass",
           {"bare": ("裸地",), "grass": ("植生", "芝", "張芝"), "blocks": ("ブロック",),
            "concrete": ("コンクリート", "三面張"),
            "geotextile_blocks": ("ジオテキブロック",), "soil_bags": ("高機能土のう", "土のう")},
           mark("What protects the land slope from overflow.")),
    number("margin_cap", "Margin search cap", "余裕度の探索上限", "m", 5.0, (0.5, 30),
           mark("How far above the crest the search for the robustness margin goes."), coast=10.0),
)

LOADS = (
    number("water_unit_weight", "Unit weight of water", "水の単位体積重量", "kN/m³", 9.81, (9.5, 12),
           mark("Fresh or sea water."), coast=10.3),
    number("surcharge", "Crest surcharge", "上載荷重", "kPa", 0.0, (0, 500),
           mark("Traffic or snow on the crest. It acts in every slip case but the earthquakes.")),
    number("kh", "Seismic coefficient kh", "設計水平震度", "", None, (0, 1),
           mark("Left empty, it follows from the seismic zone and ground type.")),
    choice("seismic_zone", "Seismic zone", "地域区分", "a",
           {"a": ("A地域", "強震帯"), "b": ("B地域", "中震帯"), "c": ("C地域", "弱震帯")},
           mark("Zone A, B or C, with factors 1.0, 0.85 and 0.7. For ponds: strong, medium, weak.")),
    choice("ground_type", "Ground type", "地盤種別", "iii",
           {"i": ("I種", "1", "1種"), "ii": ("II種", "2", "2種"), "iii": ("III種", "3", "3種")},
           mark("Type I (firm), II or III (soft), with standard kh 0.08, 0.10 and 0.12.")),
    choice("kh_at", "Seismic force acts at", "地震慣性力の作用位置", "centroid",
           {"centroid": ("重心",), "base": ("底面",)},
           mark("The centroid or the base of each slice. The base gives lower factors."),
           pond="base"),
    number("time_lag", "Time-lag factor α3", "時間遅れ係数", "", 1.0, (0, 1),
           mark("Scales uplift and saturation for a load too short to reach steady seepage.")),
    number("low_level", "Low water level", "低水位", "m", None, (-500, 9000),
           mark("Ordinary water level, to which drawdown falls. Left empty, the river or pond drains completely.")),
    number("groundwater_depth", "Groundwater depth", "地下水位の深さ", "m", 0.0, (0, 100),
           mark("Below the land toe, when there is no flood.")),
)

SLIP = (
    choice("method", "Slip method", "円弧すべり計算法", "ordinary_modified",
           {"ordinary_modified": ("修正フェレニウス法", "modified fellenius"),
            "ordinary": ("フェレニウス法", "fellenius"), "bishop": ("簡易ビショップ法",),
            "spencer": ("スペンサー法",)},
           mark("The manuals prescribe modified Fellenius.")),
    number("min_slip_depth", "Minimum slip depth", "最小すべり深さ", "m", 1.0, (0, 20),
           mark("Shallower slips are left to the check of sloughing.")),
    number("crack_depth", "Tension crack depth", "引張亀裂の深さ", "m", 0.0, (0, 20),
           mark("A vertical crack at the head of each slip.")),
    number("crack_water_depth", "Water depth in the crack", "亀裂内の水深", "m", 0.0, (0, 20),
           mark("Measured up from the bottom of the tension crack.")),
    number("required_static", "Required factor, static", "所要安全率（常時）", "", 1.2, (0.5, 5),
           mark("For slip without flood or earthquake, and for a pond just built.")),
    number("required_flood", "Required factor, flood", "所要安全率（洪水時）", "", 1.2, (0.5, 5),
           mark("For slip at the design level. Left empty, a river levee needs 1.2·α1·α2."), coast=1.0),
    number("required_drawdown", "Required factor, drawdown", "所要安全率（水位急降下時）", "", 1.0,
           (0.5, 5), mark("For slip of the water slope as the water falls."), pond=1.2),
    number("required_earthquake", "Required factor, earthquake", "所要安全率（地震時）", "", 1.0,
           (0.5, 5), mark("For slip under kh, and by the Δu method."), pond=1.2),
    number("required_freeboard", "Required freeboard", "必要余裕高", "m", 0.6, (0, 10),
           mark("Of the crest above the design level. Left empty, it follows from a river's discharge or the pond manual's formula."),
           coast=0.0, pond=None),
)
# fmt: on

PARAMETERS = (*JOB, *LOADS, *SLIP)
