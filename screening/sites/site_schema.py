"""The layers that ranking adds to a result file. ``rank`` is the key that joins them."""

from __future__ import annotations

from ..i18n import mark
from ..schema import Column, Table, code, real

#: What a measure consumes, by the item's name in a price list.
QUANTITIES = {
    "fill": real("fill_volume", mark("Added fill"), "m³"),
    "land": real("land_area", mark("Extra land"), "m²"),
    "rebuilding": real("rebuilding_volume", mark("Dug out and rebuilt"), "m³"),
    "drain": real("drain_volume", mark("Drain stone"), "m³"),
    "geotextile": real("geotextile_area", mark("Geotextile"), "m²"),
    "facing": real("facing_area", mark("Anchored facing"), "m²"),
    "blocks": real("blocks_area", mark("Overflow blocks on a filter sheet"), "m²"),
    "pavement": real("pavement_area", mark("Crest pavement"), "m²"),
    "armour": real("armour_area", mark("Geotextile blocks"), "m²"),
    "concrete": real("concrete_volume", mark("Concrete"), "m³"),
    "treated_soil": real("treated_soil_volume", mark("Treated soil"), "m³"),
    "rubble": real("rubble_volume", mark("Rubble"), "m³"),
    "cutoff": real("cutoff_area", mark("Cut-off wall"), "m²"),
    "blanket": real("blanket_volume", mark("Blanket clay"), "m³"),
    "wells": real("wells_length", mark("Relief wells"), "m"),
    "densified": real("densified_volume", mark("Densified ground"), "m³"),
    "soil_bags": real("soil_bags_area", mark("Soil bags"), "m²"),
    "gabions": real("gabions_area", mark("Gabions"), "m²"),
}

#: Each item's name in Japanese.
ALIASES = {
    "fill": "盛土",
    "land": "用地",
    "rebuilding": "掘削埋戻し",
    "drain": "ドレーン",
    "geotextile": "ジオテキスタイル",
    "facing": "法面保護工",
    "blocks": "被覆ブロック",
    "pavement": "天端舗装",
    "armour": "ジオテキブロック",
    "concrete": "コンクリート",
    "treated_soil": "改良土",
    "rubble": "割石",
    "cutoff": "遮水矢板",
    "blanket": "ブランケット",
    "wells": "リリーフウェル",
    "densified": "締固め改良",
    "soil_bags": "高機能土のう",
    "gabions": "ふとんかご",
}

_RANK = Column("rank", "INTEGER", mark("Rank"))
_LINE = Column("line_id", "TEXT", mark("Line"))
_PLACE = (
    _RANK,
    _LINE,
    real("start", mark("From chainage"), "m"),
    real("end", mark("To chainage"), "m"),
)
_MEASURE = code("measure", mark("Measure"))
_DESCRIPTION = Column("description", "TEXT", mark("Size of the work"))
_COST = real("cost", mark("Cost"))
_PROVEN = (
    code("new_verdict", mark("Verdict after the work")),
    real("new_fs", mark("Safety factor after the work")),
    real("new_fs_ratio", mark("Safety factor ÷ required, after the work")),
    real("new_margin", mark("Robustness margin after the work"), "m"),
    real("new_freeboard", mark("Freeboard after the work"), "m"),
    *QUANTITIES.values(),
    code("unpriced", mark("Items without a price")),
    code("cautions", mark("Cautions on the work")),
    # JSON: the size of each measure, from which ``measures.improved_section`` rebuilds the work.
    Column("design", "TEXT", mark("Design")),
)
_CHANCES = (
    real("p_weak", mark("Probability of falling short")),
    real("p_failure", mark("Probability of a factor under 1")),
    real("beta", mark("Reliability index β")),
    code("key_input", mark("Input that matters most")),
    Column("key_layer", "TEXT", mark("Its foundation layer")),
)

_SITE = (
    *_PLACE,
    code("bank", mark("River bank")),
    real("length", mark("Length"), "m"),
    code("action", mark("Action")),
    code("governing", mark("Governing check")),
    code("governing_case", mark("Governing load case")),
    _MEASURE,
    _DESCRIPTION,
    code("outcome", mark("Outcome of sizing")),
    _COST,
    Column("funded", "BOOLEAN", mark("Within the budget")),
    real("score", mark("Score")),
    real("severity", mark("Severity")),
    real("length_factor", mark("Length factor")),
    real("consequence_factor", mark("Consequence factor")),
    real("weak_length", mark("Weak or unassessed length"), "m"),
    real("consequence", mark("Consequence")),
    Column("rank_best", "INTEGER", mark("Best rank over the soils' range")),
    Column("rank_worst", "INTEGER", mark("Worst rank over the soils' range")),
    Column("rank_best_weights", "INTEGER", mark("Best rank under other weights")),
    Column("rank_worst_weights", "INTEGER", mark("Worst rank under other weights")),
    code("verdict", mark("Verdict")),
    code("fails", mark("Failed checks")),
    real("fs", mark("Safety factor")),
    real("fs_ratio", mark("Safety factor ÷ required")),
    real("margin", mark("Robustness margin"), "m"),
    real("freeboard", mark("Freeboard"), "m"),
    *_CHANCES,
    code("reason", mark("Why not assessed")),
    code("missing", mark("Missing data")),
    code("flags", mark("Flags")),
    code("remains", mark("Checks that no measure clears")),
    *_PROVEN,
    Column("station_id", "INTEGER", mark("Worst station")),
    real("chainage", mark("Chainage of the worst station"), "m"),
    Column("first_station", "INTEGER", mark("First station")),
    Column("last_station", "INTEGER", mark("Last station")),
)

_CHOSEN = Column("chosen", "BOOLEAN", mark("Chosen"))
_STATION = (
    Column("station_id", "INTEGER", mark("Station")),
    _LINE,
    real("chainage", mark("Chainage"), "m"),
    code("verdict", mark("Verdict")),
    *_CHANCES,
    real("beta_weak", mark("Reliability index against falling short")),
)
_NEXT_BOREHOLE = (
    Column("order", "INTEGER", mark("Order")),
    _LINE,
    code("bank", mark("River bank")),
    real("chainage", mark("Chainage"), "m"),
    real("depth", mark("Depth from the crest"), "m"),
    real("settles", mark("Length that it would settle"), "m"),
    real("failing_length", mark("Of that, now failing"), "m"),
    *_PLACE[2:],
    real("fs_ratio", mark("Safety factor ÷ required")),
    Column("replaces", "TEXT", mark("Replaces the borehole")),
    code("reason", mark("What is wrong with that borehole")),
    Column("station_id", "INTEGER", mark("Station")),
)
_RANKING = (
    Column("name", "TEXT", mark("Option")),
    Column("value", "TEXT", mark("Value")),
)

SITES = Table("sites", mark("Sites"), _SITE, "LINESTRING", index="rank")
#: The extra land of each site's chosen measure.
FOOTPRINTS = Table(
    "footprints", mark("Extra land"), (*_PLACE, _MEASURE, QUANTITIES["land"]), "MULTIPOLYGON"
)
#: Every measure or combination that works, the chosen one first.
MEASURES = Table(
    "measures",
    mark("Measures"),
    (*_PLACE, _CHOSEN, _MEASURE, _DESCRIPTION, _COST, *_PROVEN),
    index="rank",
)
#: Every station. Where there is no probability, its columns are NULL.
RELIABILITY = Table("reliability", mark("Reliability"), _STATION, "POINT", index="station_id")
#: The options and prices that were used.
RANKING = Table("ranking", mark("Ranking options"), _RANKING)

#: Where to bore, in the order of the length of assumed ground that each hole would settle.
NEXT_BOREHOLES = Table("next_boreholes", mark("Proposed boreholes"), _NEXT_BOREHOLE, "POINT")

SITE_TABLES = {
    table.name: table
    for table in (SITES, FOOTPRINTS, MEASURES, RELIABILITY, RANKING, NEXT_BOREHOLES)
}

#: Coded columns that hold several codes.
LISTS = frozenset(
    {"measure", "fails", "reason", "missing", "flags", "remains", "unpriced", "cautions"}
)
