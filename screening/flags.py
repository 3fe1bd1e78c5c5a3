"""The one table of flags: what each says, whether it forbids a pass, and what it calls for."""

from __future__ import annotations

from dataclasses import dataclass

from .i18n import mark

SURVEY, INVESTIGATE = "survey", "investigate"
ASSUMED_GROUND = "assumed_ground"


@dataclass(frozen=True)
class Flag:
    """A remark on a station. ``meaning`` is its entry in the manual.

    A flag with an ``action`` forbids a pass, because the numbers may then err on the unsafe side.
    The action is what would lift the doubt. ``doubts_failure`` says that a failure, too, should be
    confirmed in that way before any work is planned.
    """

    code: str
    label: str
    meaning: str
    action: str = ""
    doubts_failure: bool = False

    @property
    def forbids_pass(self) -> bool:
        return bool(self.action)


# fmt: off
TERRAIN = (
    Flag("coarse_dem", mark("DEM too coarse for this levee"),
         "The DEM's cells are so large that they flatten the slopes.", SURVEY, True),
    Flag("resampled_dem", mark("DEM resampled from larger cells"),
         "The cells around the station were interpolated from cells of about 4 m or more. It "
         "comes with `coarse_dem`.", SURVEY, True),
    Flag("rounded_dem", mark("DEM heights rounded too coarsely"),
         "The heights around the station are in whole or half metres, or in whole feet.",
         SURVEY, True),
    Flag("unit_suspect", mark("DEM heights may not be in metres"),
         "The DEM does not give the unit of its heights, and in metres they make the levee too "
         "tall and steep. Give `dem_unit`.", INVESTIGATE, True),
    Flag("nodata_suspect", mark("Undeclared nodata of 0 or −1 in the DEM"),
         "The section steps abruptly to exactly 0 or −1, which the DEM does not declare as "
         "nodata. Declare it, and screen again.", INVESTIGATE, True),
    Flag("datum_mixed", mark("DEM mixes height datums"),
         "The DEM's tiles have heights on different datums, such as JGD2011 and JGD2024.",
         INVESTIGATE),
    Flag("water_side_missing", mark("Water slope not in the data"),
         "The data end on the water slope, well above the level of the land toe.", SURVEY),
    Flag("land_side_missing", mark("Land slope not in the data"),
         "The data end on the land slope or on a berm.", SURVEY, True),
    Flag("ground_falls_on", mark("Ground falls out of sight near the levee"),
         "The ground is still falling where the data end or the water begins, and the levee would "
         "slip if it went on down. Survey the bank to its foot.", SURVEY),
    Flag("low_between", mark("Crest too low between the stations"),
         "The crest is high enough at the station, but it is too low somewhere else in the "
         "station's segment, as at a cutting, breach or dip. The crest is followed in 2 m steps. "
         "Screen again with a closer spacing. Ponds are not searched, because of their spillways, "
         "and nor is the tail of a sag that the next station shows.", SURVEY),
    Flag("narrow_between", mark("Levee much narrower between the stations"),
         "Somewhere in the segment the levee is a quarter narrower than at this station and its "
         "neighbours, and narrower than the river rules allow, as at a slump. The width is taken "
         "1.5 m below the crest. Screen again with a closer spacing. Ponds are not searched.",
         SURVEY),
    Flag("gap_between", mark("No terrain data on the crest between the stations"),
         "More than 6 m of the crest in the segment has no data, and the next station does not "
         "show the gap. Ponds are not searched.", SURVEY),
    Flag("toe_hidden", mark("A building or wall hides the land toe"),
         "The ground rises 3 m within 2 m just behind the land toe, so a building or wall may "
         "stand on the slope.", SURVEY),
    Flag("unit_assumed", mark("Heights assumed to be metres on a map in feet"),
         "A raster is mapped in feet and does not give the unit of its heights. They were taken "
         "as metres.", INVESTIGATE),
    Flag("bed_unseen", mark("Bed not seen: ground assumed at the water's edge level"),
         "The ground in front of the water toe is hidden, and is taken as level."),
    Flag("ground_unseen", mark("Ground behind the levee partly assumed"),
         "Some ground near the land toe has no data."),
    Flag("gap_bridged", mark("Small gap in the data bridged"),
         "A small gap in or near the levee was bridged by a straight line."),
    Flag("unlike_neighbours", mark("Unlike its neighbours: ramp, building or bridge?"),
         "Over at least 3 m of width, the ground differs from the sections on both sides by "
         "0.75 m and a quarter of the levee's height. It may be a ramp, building, bridge or "
         "scour hole."),
    Flag("crest_sag", mark("Crest sag: overflow concentrates here"),
         "The crest is 0.25 m below its median level on both sides, within about 100 m. A longer "
         "sag shows only in the freeboard."),
    Flag("sharp_corner", mark("Sharp corner: overflow concentrates here"),
         "The line turns by more than 30° in the segment."),
    Flag("highest_section", mark("Highest section of the embankment"),
         "This is the highest section of a pond's embankment."),
)

SURVEYS = (
    Flag("no_survey", mark("No surveyed section near"),
         "No surveyed section lies near enough to stand for this part of the line."),
    Flag("skewed_survey", mark("Skewed survey, squared to the line"),
         "The survey crosses the line more than 20° from square."),
    Flag("survey_direction", mark("Survey taken to run from water to land"),
         "The survey does not say which way it runs."),
    Flag("bank_inferred", mark("Bank of the river section inferred"),
         "Which levee of a river section this is, or which way a section given in left and right "
         "offsets faces, had to be inferred. Name the bank in `water_side` or `survey_bank`.",
         INVESTIGATE, True),
    Flag("levee_uncertain", mark("Not sure which rise of the section is the levee"),
         "The river section shows no levee on this bank, or several, and the surveyors' codes do "
         "not decide. Add the codes, or give the section map coordinates.", SURVEY, True),
    Flag("survey_spike", mark("A surveyed level seems mistyped"),
         "One point stands more than 0.5 m above both of its neighbours on the crest, or more "
         "than 2 m elsewhere near the levee. Correct it, or survey the points beside it.",
         SURVEY, True),
    Flag("survey_dropped", mark("A surveyed section here was left out"),
         "A section that lies here, or may lie here, could not be read or used. The log names it.",
         SURVEY),
)

LINES_AND_LEVELS = (
    Flag("level_suspect", mark("Level far from the terrain: check datum and unit"),
         "The design level is more than 3 m below the lower toe, or more than 5 m above the crest "
         "(20 m on a coast).", INVESTIGATE, True),
    Flag("side_uncertain", mark("Water side uncertain"),
         "The river or sea layer lies on both sides of the line, or on neither.", INVESTIGATE),
    Flag("side_guessed", mark("No water side given: the left was guessed"),
         "Nothing gives the water side, so the left was taken.", INVESTIGATE),
    Flag("side_conflict", mark("Water side contradicts a neighbouring line, or the bank"),
         "The side differs along one levee, is the same on what may be opposite banks, turns round "
         "in a hairpin, or does not fit the named bank and the flow.", INVESTIGATE, True),
    Flag("level_dropped", mark("A level that may apply here could not be used"),
         "A point or row of the design levels is empty, unreadable or has no position, or a "
         "higher point lies behind the levee. The log names it.", INVESTIGATE),
    Flag("level_uncovered", mark("The levels that were given do not cover this station"),
         "The field, points, table or raster of levels has no value here, so the number in the "
         "dialog or settings was used. Extend the levels, or give the line or a zone its own.",
         INVESTIGATE),
    Flag("chainage_unsure", mark("Section or level placed by an uncertain chainage"),
         "A section or level was found by chainage, but the line has no start chainage or posts, "
         "a post here was ignored, or the chainage runs against the river's.", INVESTIGATE, True),
    Flag("zone_dropped", mark("A zone could not be placed"),
         "A zone sets values but has no usable shape, or no zone touches any line.", INVESTIGATE),
    Flag("field_unread", mark("A misnamed field was not read"),
         "A field of the line or zone is named nearly as a setting is, and holds a value for it "
         "other than the one that was used. Rename the field.", INVESTIGATE),
    Flag("zone_skipped", mark("A zone between the stations was not assessed"),
         "The segment crosses a zone that holds no station there.", INVESTIGATE),
    Flag("level_fallback", mark("Level taken from the next source"),
         "The source of levels that you gave has no value here."),
    Flag("level_extrapolated", mark("Level carried past the last point"),
         "The station lies beyond the last level point."),
    Flag("level_distant", mark("Level read far from the levee"),
         "The water in the level raster begins more than 50 m from the toe."),
    Flag("side_turned", mark("Drawn against its neighbours: their water side was taken"),
         "The line is a piece of a levee whose other pieces are drawn the other way."),
    Flag("side_fallback", mark("Water side taken from the next source"),
         "The field of water sides is empty for this line."),
    Flag("chainage_fallback", mark("Chainage counted from the line's start"),
         "The source of chainages that you gave has no value here."),
    Flag("zones_overlap", mark("Zones overlap: the smallest prevails"),
         "The station lies in several zones."),
)

CORRECTIONS = (
    Flag("corrected", mark("Corrected by an engineer"),
         "A correction moved a toe or shoulder, or excluded the station. `note` says why."),
    Flag("fails_as_found", mark("Holds only with its corrected toes or shoulders"),
         "A check does not hold with the points as they were found, and the correction does not "
         "account for that. Confirm the shape and the soils on site.", INVESTIGATE),
    Flag("correction_unused", mark("A correction here could not be used"),
         "It is impossible, of no known kind, or too far from the line. The log and the report "
         "say why. Mend it or remove it.", INVESTIGATE),
    Flag("correction_dropped", mark("A correction could not be placed"),
         "A correction has no position, or none lies near any line.", INVESTIGATE),
)

GROUND = (
    Flag(ASSUMED_GROUND, mark("The ground is assumed"),
         "A soil that the checks rest on is not known. The station keeps its factors and can "
         "fail. If every check holds, it is counted as holding on assumed ground.", INVESTIGATE),
    Flag("half_given_soils",
         mark("A cohesion that may be undrained is given without its friction angle"),
         "A cohesion over 10 kPa, or that of a clay, has an assumed friction angle added to it. "
         "Give both values, with an angle of 0 for an undrained strength.", INVESTIGATE),
    Flag("assumed_soils", mark("Soil strengths are assumed"),
         "A soil has neither tested strengths nor an N value."),
    Flag("correlated_soils", mark("Soil strengths come from SPT N values"),
         "A strength was derived from an N value."),
    Flag("typical_soils", mark("A thin layer or rock has typical strengths"),
         "A layer too thin to have been tested, or rock, has the cautious values of its type."),
    Flag("soil_type_unknown", mark("The ground's soil type is unknown: it could be sand"),
         "A foundation soil is given by its strengths alone, or as firm ground under thin clay, so "
         "seepage under the levee cannot be judged."),
    Flag("unclassed_soil", mark("A soil's name could not be classed"),
         "The ground is assumed until the table of soil values says what the layer is."),
    Flag("undrained_by_n", mark("Soft clay taken as undrained, by its N value"),
         "A clay was given a friction angle, but is weaker by its low N value."),
    Flag("no_borehole_near", mark("No borehole near"),
         "No hole at the levee lies within `borehole_reach`, so the soils of the settings or of "
         "the table of foundation layers are used."),
    Flag("log_too_short", mark("The borehole ends too high"),
         "The ground below the end of the hole could matter, and is assumed."),
    Flag("log_starts_low", mark("The borehole starts well below the land toe"),
         "More than 1 m of ground above its collar is assumed."),
    Flag("collar_suspect", mark("A borehole's collar disagrees with the terrain"),
         "Its position or datum may be wrong, or the ground has changed. The log is hung from "
         "the terrain, and counts as assumed."),
    Flag("collar_from_terrain", mark("A borehole's collar level was taken from the terrain"),
         "The log gives no elevation, and the ground about the hole is level."),
    Flag("other_ground_fails", mark("Other checks fail with another borehole"),
         "The checks shown are those on the worst ground. On another that the data allow, a check "
         "fails that holds here."),
    Flag("no_strata", mark("No rows in the table of foundation layers"),
         "The table has no rows for this station, so the foundation of the settings is used."),
)

SLIPS = (
    Flag("slips_left_out", mark("Minimum slip depth is over half the levee's height"),
         "`min_slip_depth` is so large that it shuts out slips which matter.", INVESTIGATE),
    Flag("spencer_unsettled", mark("Spencer's method did not converge on the weakest circles"),
         "Spencer's factor is 15 % above a failing factor by Bishop's method.", INVESTIGATE),
    Flag("reaches_assumed_base", mark("Slip reaches the assumed depth of firm ground"),
         "The critical circle touches the bottom of the model. Give `foundation_depth`, or the "
         "rise of strength with depth."),
    Flag("circles_too_high", mark("Circles pass, but a non-circular slip fails"),
         "The slip follows a weak layer, or modified Fellenius allows too little for the pore "
         "pressure in this slope."),
    Flag("liquefies", mark("The ground liquefies"),
         "FL is 1 or less somewhere, at the earthquake level that the verdict covers."),
    Flag("fines_assumed", mark("Fines assumed: a grading test would decide liquefaction"),
         "A layer with FL under 1.3 has the cautious fines of its soil type. With more fines it "
         "may not liquefy."),
    Flag("flow_slide", mark("Slides without shaking, so the displacement has no bound"),
         "The slope is taken to lose its whole height in the earthquake."),
)

WATER = (
    Flag("endless_flood", mark("Seepage solved for an endless flood and rain"),
         "No duration or hydrograph applies, so the steady state was solved, which no real flood "
         "exceeds. Give `flood_duration` if a slip or an exit gradient fails narrowly."),
    Flag("core_incomplete", mark("Core only partly described"),
         "`missing` lists what the core still needs."),
    Flag("ditch_through_blanket", mark("The ditch cuts through the blanket"),
         "No clay is left over the aquifer at the bottom of the ditch."),
    Flag("phreatic_level_suspect", mark("Measured phreatic level is outside the levee"),
         "The reading was not used. It may be a depth that was typed in place of a level."),
)

COVERS = (
    Flag("beyond_tested_overflow", mark("Overflow deeper than this cover was tested under"),
         "No test supports this cover at the depth of overflow that is asked of it."),
    Flag("toe_unprotected", mark("Scour protection at the toe is too small or not given"),
         "The armour gets less credit, or none, in the margin. So do blocks without the toe drain "
         "that their fill needs."),
    Flag("bags_unproven", mark("Soil bags outside the pond manual count as bare soil"),
         "They are not on a pond, or lack one of the manual's details."),
    Flag("armour_undescribed",
         mark("Armour not fully described: margin no higher than for bare soil"),
         "`missing` lists what the armour still needs."),
    Flag("concrete_untied", mark("The armour is not tied together, so it counts as bare soil"),
         "In tests, armour with leaking joints was soon pushed off."),
    Flag("blocks_rest_on_toe", mark("Blocks would slide but for the toe block"),
         "The toe block is checked with the thrust of the blocks."),
    Flag("blocks_too_steep", mark("Steeper than 1:2, outside the block method"),
         "The formulas were used beyond the slopes that were tested."),
    Flag("blocks_too_heavy", mark("Over 821 kg/m², outside the block method"),
         "The formulas were used beyond the masses that were tested."),
    Flag("blocks_assumed", mark("Lift or roughness of the blocks assumed"),
         "Give the values from the maker's hydraulic test."),
    Flag("facing_restrained", mark("Friction alone does not hold the facing"),
         "The facing relies on its footing, apron, pins or anchorage."),
    Flag("facing_unrestrained", mark("The facing slides, and nothing that holds it is given"),
         "Describe its footing, apron, pins or anchorage, if it has any."),
    Flag("one_slope_reinforced", mark("Only one slope is reinforced, where the manual has both"),
         "The geotextile-block method was tested with both slopes reinforced."),
)

DIKES_AND_WALLS = (
    Flag("wall_level_from_dem", mark("Wall's base level taken from the DEM"),
         "A DEM cannot show where an upright wall is founded. Give `wall_base_level`.", SURVEY),
    Flag("assumed_base_friction", mark("Base friction derived from the soils"),
         "`base_friction` was not given."),
    Flag("assumed_bearing_capacity", mark("Bearing capacity derived from the soils"),
         "`bearing_capacity` was not given."),
    Flag("assumed_rubble", mark("Rubble strength assumed"),
         "The strength of the rubble berm was not given."),
    Flag("small_berm",
         mark("Rubble berm under a third of the wall's height: left out of the margin"),
         "The port standard asks for model tests of so small a berm."),
)

RIVERS = (
    Flag("parapet_unchecked", mark("The parapet holds back water, or stands very high"),
         "The design level is above the earth crest, or the parapet is more than 2 m above it. "
         "A parapet's own stability is not checked.", INVESTIGATE),
    Flag("least_freeboard", mark("No design discharge: the least freeboard and crest width apply"),
         "A larger river needs more. Give `design_discharge`."),
    Flag("least_factor", mark("No building history: the least factor applies in a flood"),
         "An old levee, or one on suspect ground, needs more than 1.2. Give `levee_history` and "
         "`suspect_ground`."),
)

PONDS = (
    Flag("full_above_design", mark("Full water level is above the design level"),
         "One of the two levels is probably wrong.", INVESTIGATE),
    Flag("pond_too_high", mark("15 m or higher: beyond the pond manual"),
         "The manual's rules were applied to a dam that is higher than it covers."),
    Flag("wave_runup_assumed", mark("Wave run-up taken as 1 m or less"),
         "`wave_runup` was not given."),
    Flag("overflow_unprotected", mark("Overflow-tolerant crest above an unprotected slope"),
         "The crest is allowed to overflow, but the land slope has no cover for it."),
    Flag("design_is_wall", mark("Steeper than 1:0.6: needs designing as a reinforced wall"),
         "The design of geotextile for a slope does not apply."),
    Flag("reinforcement_not_enough", mark("No layout of this geotextile holds every circle"),
         "Choose a stronger geotextile, or another measure."),
    Flag("anchorage_too_short", mark("The levee is too narrow to anchor every sheet"),
         "Some sheets of the design cannot reach their anchorage length."),
)

OVERALL = (
    Flag("partly_checked", mark("An optional check lacks data"),
         "`unassessed` names the check, and `missing` what it needs."),
    Flag("margin_at_most", mark("A limit is unknown, so the margin may be smaller"),
         "The margin and the reserve are those of the limits that are known."),
    Flag("margin_capped", mark("Margin reached the search cap"),
         "Everything still holds at `margin_cap` above the crest, so the margin is at least that."),
)
# fmt: on

#: Under the headings of the manual's page.
SUBJECTS = {
    "Terrain": TERRAIN,
    "Surveyed sections": SURVEYS,
    "Lines, zones and levels": LINES_AND_LEVELS,
    "Corrections": CORRECTIONS,
    "Ground": GROUND,
    "Slips and earthquakes": SLIPS,
    "Water in and under the levee": WATER,
    "Covers and facings": COVERS,
    "Sea dikes and walls": DIKES_AND_WALLS,
    "River levees": RIVERS,
    "Ponds": PONDS,
    "The station as a whole": OVERALL,
}

FLAGS = {flag.code: flag for flags in SUBJECTS.values() for flag in flags}

#: The flags that forbid a pass.
DOUBTS = frozenset(code for code, flag in FLAGS.items() if flag.forbids_pass)

TERMS = {code: flag.label for code, flag in FLAGS.items()}
