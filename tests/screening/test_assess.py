"""From a section to its verdict and margin."""

import json
from dataclasses import replace

import numpy as np
import pytest
from hand_slices import hand_factor
from plain_sections import TESTED as CLAY
from plain_sections import plain_section

from levee_screen.engine import analyse, find_shape
from levee_screen.engine.check import Check, first_failure
from levee_screen.screening.assessment import Assessment
from levee_screen.screening.checks.slope_models import SLIP_CASES, case_model, slope_models
from levee_screen.screening.checks.soils import fill_soil, foundation_soils
from levee_screen.screening.errors import InputError
from levee_screen.screening.parameters import STANDARDS
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.readers.slope_file import parse_slope
from levee_screen.screening.section import Accelerogram, Section, Stratum
from levee_screen.screening.slope_export import station_slope_text
from levee_screen.screening.standards import assess, assess_all, station_of
from levee_screen.screening.vocabulary import term

TESTED = {
    "fill_cohesion": 5,
    "fill_friction": 30,
    "foundation_cohesion": 5,
    "foundation_friction": 30,
}
STRONG_GROUND = {"foundation_cohesion": 30, "foundation_friction": 35}
BLANKET = {
    "blanket_thickness": 3,
    "blanket_permeability": 1e-7,
    "aquifer_thickness": 10,
    "aquifer_permeability": 1e-4,
}
ANCHORED = {
    "facing": "fabric_form",
    "facing_strength": 179.4,
    "anchor_upper_length": 4,
    "anchor_lower_length": 2,
}
CLAY_ON_SAND = (Stratum(2, "clay", 3), Stratum(5, "sand", 10))
CLAY_ON_DENSE = (Stratum(2, "clay", 3), Stratum(5, "sand", 30))


def slips(assessment):
    return {(c.name, c.load_case): c for c in assessment.checks if c.name.startswith("slip_")}


@pytest.mark.parametrize(
    ("standard", "expected"),
    [
        ("river", "land static 1.2, water static 1.2, land flood 1.2, water drawdown 1.0, "
                  "land earthquake 1.0, water earthquake 1.0"),
        ("coast", "land static 1.2, water static 1.2, land tsunami 1.0, water drawdown 1.0, "
                  "land earthquake 1.0, water earthquake 1.0"),
        ("pond", "land just_built 1.2, water just_built 1.2, land flood 1.2, water flood 1.2, "
                 "water drawdown 1.2, land earthquake 1.2, water earthquake 1.2"),
    ],
)  # fmt: skip
def test_load_cases_and_required_factors(standard, expected):
    found = slips(assess(plain_section(standard=standard))).values()
    assert ", ".join(f"{c.name[5:]} {c.load_case} {c.required}" for c in found) == expected


def test_pond_cases_take_their_share_of_kh_and_the_full_level():
    models = slope_models(station_of(plain_section(standard="pond", full_level=2.0)))
    water = {case: m for (name, case), m in models.items() if name == "slip_water"}
    shares = {case: model.kh / 0.15 for case, model in water.items()}
    assert shares == {"just_built": 0.5, "flood": 0, "drawdown": 0.5, "earthquake": 1}
    outside = {case: model.piezometric_line[0, 1] for case, model in water.items()}
    assert outside == pytest.approx({"just_built": 0, "flood": 3, "drawdown": 0, "earthquake": 2})
    assert water["drawdown"].piezometric_line[:, 1].max() == pytest.approx(2.0, abs=0.01)


@pytest.mark.parametrize(
    ("zone", "ground", "kh"), [("a", "i", 0.08), ("b", "ii", 0.09), ("c", "iii", 0.08)]
)
def test_kh_from_zone_and_ground_type(zone, ground, kh):
    assert station_of(plain_section(seismic_zone=zone, ground_type=ground)).kh == kh


@pytest.mark.parametrize("standard", STANDARDS)
@pytest.mark.parametrize("method", ["ordinary_modified", "bishop"])
def test_every_factor_agrees_with_thin_slices(standard, method):
    strata = CLAY_ON_SAND if method == "ordinary_modified" else CLAY_ON_DENSE
    section = plain_section(strata=strata, standard=standard, method=method, surcharge=10)
    models = slope_models(station_of(section))
    for key, check in slips(assess(section)).items():
        expected = hand_factor(models[key], check.circle, method)
        assert check.value == pytest.approx(expected, rel=0.005), key


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"standard": "pond", "method": "spencer", "crack_depth": 0.5, **ANCHORED},
        {"standard": "coast", "excess_pore_ratio": 0.4, "foundation_strength_gain": 1, "ru": 0.1},
        {"method": "bishop", "geotextile_strength": 20, "geotextile_spacing": 1, **BLANKET},
    ],
)
def test_an_exported_slope_gives_the_number_on_the_map(settings):
    section = plain_section(**{"geotextile_length": 5, **settings})
    for (name, case), check in slips(assess(section)).items():
        content = json.loads(station_slope_text(section, case, name[5:]))
        assert content["circle"] is None
        slip = analyse(parse_slope(content, "export"), content["method"])
        assert slip.fs == pytest.approx(check.value, rel=1e-9)
        content["circle"] = content["screened"]["circle"]
        slip = analyse(parse_slope(content, "export"), content["method"])
        assert slip.fs == pytest.approx(check.value, rel=1e-6)


def test_exporting_a_case_that_the_standard_lacks_lists_its_cases():
    with pytest.raises(InputError, match="flood land"):
        station_slope_text(plain_section(), "tsunami", "land")


@pytest.mark.parametrize(
    "settings",
    [
        {"fill_cohesion": 1.5, "foundation_cohesion": 1.5},
        {"fill_cohesion": 3, "foundation_cohesion": 3, **BLANKET},
        {"foundation_cohesion": 17, "foundation_friction": 0},
    ],
)
def test_slip_limit_is_the_first_failure_of_a_plain_scan(settings):
    section = plain_section(size=(4, 5, 2, 2), **settings)
    station, case = station_of(section), SLIP_CASES["river"][1]
    expected, capped = first_failure(
        lambda level: analyse(case_model(station, case, "land", level)).fs >= 1, 0, 9
    )
    limit = next(limit for limit in assess(section).limits if limit.name == "slip_land")
    assert not capped
    assert limit.level == pytest.approx(expected, abs=0.02)


def test_first_failure_is_found_below_a_later_recovery():
    level, capped = first_failure(lambda level: not 1.234 < level < 2, 0, 5)
    assert (level, capped) == (pytest.approx(1.234, abs=0.01), False)
    assert first_failure(lambda level: True, 0, 5) == (5, True)


def test_margin_is_negative_where_the_slope_slips_before_the_crest():
    weak = assess(plain_section(size=(4, 5, 2, 2), fill_cohesion=1, foundation_cohesion=1))
    assert (weak.first_limit.name, weak.margin < 0) == ("slip_land", True)
    sound = assess(plain_section())
    assert (sound.first_limit.name, 0 < sound.margin < 0.5) == ("erosion", True)


def test_too_little_freeboard_fails_whatever_the_factors():
    assert assess(plain_section(level=3.4, **CLAY)).verdict == "pass"
    low = assess(plain_section(level=3.41, **CLAY))
    assert (low.verdict, [c.name for c in low.failures]) == ("fail", ["freeboard"])
    assert low.governing.ratio > 1


def test_assumed_ground_keeps_its_factors_and_can_fail_but_not_pass():
    holding = assess(plain_section(2.0, (4, 5, 4, 4)))
    assert (holding.verdict, holding.reasons) == ("not_assessed", ("assumed_ground",))
    assert holding.holds_on_assumed_ground
    assert holding.governing.ratio > 1
    low = assess(plain_section(3.9, (4, 5, 4, 4)))
    assert (low.verdict, low.holds_on_assumed_ground) == ("fail", False)


def test_nothing_holds_on_assumed_ground_while_a_check_is_missing():
    checks = (Check("slip_land", "static", None, 1.2), Check("freeboard", "flood", 2.0, 1.0))
    found = Assessment(Section(), "ok", checks=checks, flags=("assumed_ground",))
    assert found.reasons == ("incomplete_checks", "assumed_ground")


def test_nan_is_never_a_pass():
    checks = (Check("slip_land", "static", float("nan"), 1.2), Check("uplift", "flood", 2.0, 1.0))
    assert Assessment(Section(), "ok", checks=checks).verdict == "not_assessed"
    assert Assessment(Section(), "ok").verdict == "not_assessed"


def test_half_a_description_of_the_foundation_stops_a_pass():
    assert "partly_checked" in assess(plain_section()).flags
    assert assess(plain_section(blanket_thickness=3)).verdict == "not_assessed"


def test_the_land_side_is_assessed_where_the_water_side_is_missing():
    whole = plain_section()
    offsets = np.arange(-30, 30, 0.25)
    levels = np.where(offsets < -2.6, np.nan, np.interp(offsets, whole.offsets, whole.levels))
    half = assess(replace(whole, offsets=offsets, levels=levels, shape=find_shape(offsets, levels)))
    assert half.verdict == "not_assessed"
    assert half.find("slip_water", "static").missing == ("water_side_missing",)
    expected = assess(whole).find("slip_land", "flood").value
    assert 0.85 * expected < half.find("slip_land", "flood").value <= expected


def test_results_say_what_their_soils_rest_on():
    assert "assumed_soils" in assess(plain_section()).flags
    assert "assumed_soils" in assess(plain_section(fill_cohesion=5, fill_friction=30)).flags
    assert "assumed_soils" not in assess(plain_section(**TESTED)).flags
    assert "correlated_soils" in assess(plain_section(strata=CLAY_ON_SAND, **TESTED)).flags


def test_a_wall_rests_on_assumed_soils_until_its_base_is_described():
    wall = {"structure": "wall", "wall_crest_level": 4, "wall_base_level": 0, "wall_width": 8}
    wall["wall_unit_weight"] = 22
    assert "assumed_soils" in assess(plain_section(**wall)).flags
    described = assess(plain_section(**wall, base_friction=0.6, bearing_capacity=600))
    assert "assumed_soils" not in described.flags


def test_slips_pass_under_a_deep_treated_toe():
    peat = {"foundation_cohesion": 2, "foundation_friction": 0, "geotextile_side": "land"}
    block = {"treated_strength": 500, "treated_toe_depth": 8, "treated_toe_width": 20}
    found = assess(plain_section(**peat, **block, treated_width=1))
    check = found.find("slip_land", "static")
    assert check.circle.yc - check.circle.r < -8
    assert check.passes is False


def test_a_slip_that_the_assumed_base_holds_up_is_flagged():
    clay = {"foundation_cohesion": 25, "foundation_friction": 0}
    assert "reaches_assumed_base" in assess(plain_section(**clay)).flags
    assert "reaches_assumed_base" not in assess(plain_section(**clay, foundation_depth=6)).flags
    assert "reaches_assumed_base" not in assess(plain_section()).flags


def test_a_tension_crack_never_raises_the_factor():
    soils = {"fill_cohesion": 2, "fill_friction": 28, **STRONG_GROUND}
    whole, cracked = (
        slips(assess(plain_section(2, (3, 4, 2, 1.5), crack_depth=depth, **soils)))
        for depth in (0, 2)
    )
    assert all(cracked[key].value <= whole[key].value for key in whole)
    clay = {"fill_cohesion": 20, "fill_friction": 0, "crack_water_depth": 2, **STRONG_GROUND}
    whole, cracked = (slips(assess(plain_section(crack_depth=depth, **clay))) for depth in (0, 2))
    assert cracked["slip_land", "static"].value < 0.9 * whole["slip_land", "static"].value


def test_a_bank_below_the_land_toe_is_no_stronger_than_the_fill():
    offsets, levels = np.array([[-60, -3], [-16, -3], [-2, 4], [2, 4], [12, 0], [60, 0]], float).T

    def water_slope(**soils):
        section = replace(plain_section(**soils), offsets=offsets, levels=levels)
        found = assess(replace(section, shape=find_shape(offsets, levels)))
        return found.find("slip_water", "earthquake").value

    all_fill = water_slope()
    assert all_fill <= water_slope(**STRONG_GROUND) < 1.15 * all_fill
    assert water_slope(foundation_cohesion=10, foundation_friction=0) < 0.6 * all_fill


def test_a_pond_has_no_time_lag():
    steady, lagged = (assess(plain_section(standard="pond", time_lag=lag)) for lag in (1, 0.3))
    assert slips(lagged) == slips(steady)


def test_a_pond_without_freeboard_must_describe_its_armour():
    pond = {"standard": "pond", "overflow_tolerant": "yes", "cover": "blocks", **STRONG_GROUND}
    pond["drain_length"] = 2.0
    found = assess(plain_section(4.0, (4, 5, 3, 3), fill_cohesion=20, fill_friction=35, **pond))
    assert (found.verdict, found.failures) == ("not_assessed", [])


def test_a_deep_minimum_slip_cannot_hide_a_failure():
    sand = {"size": (4, 5, 3, 1.5), "fill_cohesion": 0, "required_slope": 0, **STRONG_GROUND}
    assert assess(plain_section(**sand)).verdict == "fail"
    hidden = assess(plain_section(min_slip_depth=8, **sand))
    assert "slips_left_out" in hidden.flags
    assert not any(check.name.startswith("slip") for check in hidden.failures)
    assert hidden.verdict == "fail", "the face still sloughs"


@pytest.mark.parametrize("cohesion", [1, 3, 9])
def test_the_margin_is_the_same_without_every_limit(cohesion):
    section = plain_section(size=(4, 5, 2, 2), fill_cohesion=cohesion)
    (quick,) = assess_all([section], every_limit=False)
    assert quick.margin == pytest.approx(assess(section).margin, abs=0.01)


def test_an_undrained_strength_does_not_pass_on_assumed_friction():
    for cohesion in (40, 10):
        half = {**CLAY, "foundation_cohesion": cohesion, "foundation_friction": None}
        assert "half_given_soils" in assess(plain_section(**half)).reasons
    assert assess(plain_section(**{**CLAY, "foundation_cohesion": 40})).verdict == "pass"


def test_strengths_from_soil_types_and_n_values():
    clay, sand = foundation_soils(Settings(), (Stratum(2, "clay", 4), Stratum(5, "sand", 15)))
    assert (clay.cohesion, clay.friction, sand.cohesion, sand.friction) == (25, 0, 0, 30)
    assert fill_soil(Settings().over({"fill_soil": "gravel"})).friction == 35
    mixed = foundation_soils(Settings(), (Stratum(2, "clay", 10, friction=25),))[0]
    assert (mixed.cohesion, mixed.basis) == (5, "assumed")


def test_uplift_and_liquefaction_lower_the_factor():
    plain = slips(assess(plain_section()))
    lifted = slips(assess(plain_section(**BLANKET)))
    assert lifted["slip_land", "flood"].value < plain["slip_land", "flood"].value
    assert ("slip_land", "liquefaction") not in plain
    liquefied = slips(assess(plain_section(excess_pore_ratio=0.8)))
    assert liquefied["slip_land", "liquefaction"].value < 0.7 * plain["slip_land", "static"].value


def test_anchoring_a_facing_raises_critical_kh_on_its_side_alone():
    size = (8, 5, 1.2, 1.2)
    soils = {"fill_cohesion": 9.2, "fill_friction": 37.8, "foundation_cohesion": 60}
    bare = assess(plain_section(size=size, **soils))
    faced = assess(plain_section(size=size, **soils, **ANCHORED))
    before, after = (a.find("critical_kh_water", "earthquake").value for a in (bare, faced))
    assert after > before + 0.1
    assert faced.find("facing_gain_water", "earthquake").value == pytest.approx(after - before)
    assert faced.find("slip_water", "static") == bare.find("slip_water", "static")
    assert faced.find("slip_land", "earthquake") == bare.find("slip_land", "earthquake")


def test_settled_crest_follows_newmarks_closed_form():
    peak, duration = 0.6, 0.6
    pulse = Accelerogram("pulse", 0.001, -np.where(np.arange(0, 4, 0.001) < duration, peak, 0.0))
    found = assess(plain_section(motion=pulse))
    yield_kh = found.find("critical_kh_land", "earthquake").value
    moved = 9.80665 * duration**2 * peak * (peak - yield_kh) / (2 * yield_kh)
    check = found.find("settled_crest", "earthquake")
    assert check.workings["δ land [m]"] == pytest.approx(moved, rel=0.01)
    assert check.value <= 4 - 0.99 * moved
    assert (check.required, found.verdict) == (3.0, "fail")


def test_a_slope_that_liquefies_loses_its_crest():
    gentle = Accelerogram("gentle", 0.01, np.full(100, 0.01))
    found = assess(plain_section(motion=gentle, excess_pore_ratio=1, foundation_cohesion=0))
    assert found.find("settled_crest", "earthquake").passes is False
    assert "flow_slide" in found.flags


def test_a_fault_in_one_station_becomes_its_status():
    broken = assess(replace(plain_section(), levels=np.zeros(2)))
    assert (broken.status, broken.verdict, bool(broken.detail)) == ("error", "not_assessed", True)


@pytest.mark.parametrize("seed", range(30))
def test_random_profiles_give_finite_labelled_results(seed):
    rng = np.random.default_rng(seed)
    size = rng.uniform([0.6, 1, 0.4, 0.4], [15, 12, 5, 5])
    plain = plain_section(
        size[0] * rng.uniform(-0.2, 1.3),
        size,
        standard=STANDARDS[seed % 3],
        method=["ordinary_modified", "bishop", "ordinary", "spencer"][seed % 4],
        cover=rng.choice(["bare", "blocks", "concrete", "geotextile_blocks"]),
        fill_cohesion=rng.choice([0, 5, 40]),
        foundation_friction=rng.choice([0, 30]),
    )
    offsets = np.arange(-90, 90, 0.5)
    levels = np.interp(offsets, plain.offsets, plain.levels) + offsets * rng.normal(0, 0.02)
    levels += rng.normal(0, 0.05, len(offsets))
    levels[offsets < rng.uniform(-150, 0)] = np.nan
    found = assess(
        replace(plain, offsets=offsets, levels=levels, shape=find_shape(offsets, levels))
    )
    assert found.status in ("ok", "no_levee"), found.detail
    assert all(check.value is None or np.isfinite(check.value) for check in found.checks)
    assert len({(check.name, check.load_case) for check in found.checks}) == len(found.checks)
    codes = [*found.flags, *(code for c in found.checks for code in (c.name, *c.missing))]
    assert [code for code in codes if term(code) == code] == []
    if found.verdict == "pass":
        assert found.governing.ratio >= 1


def test_stations_give_the_same_numbers_together_as_alone():
    rng = np.random.default_rng(5)
    variants = [{}, {"fill_cohesion": 1}, {"standard": "pond"}, {"method": "bishop"}, BLANKET, {}]
    sections = [
        plain_section(size=rng.uniform([3.5, 2, 1.5, 1.5], [6, 6, 3, 3]), surcharge=n, **settings)
        for n, settings in enumerate(variants)
    ]
    sections.insert(2, Section(status="no_data"))
    for section, together in zip(sections, assess_all(sections)):
        alone = assess(section)
        assert together.status == alone.status
        for figure in (
            lambda a: [c.value for c in a.checks],
            lambda a: [x.level for x in a.limits],
        ):
            assert figure(together) == pytest.approx(figure(alone), rel=1e-9)


def test_a_fault_in_one_station_spares_its_neighbours():
    broken = replace(plain_section(), levels=np.zeros(2))
    found = assess_all([plain_section(), broken, plain_section()])
    assert [each.status for each in found] == ["ok", "error", "ok"]
