"""Values, names and field names as people type them."""

import math
import random
from collections import Counter
from decimal import Decimal

import numpy as np
import pytest

from levee_screen.screening.errors import InputError
from levee_screen.screening.parameters import PARAMETERS, STANDARDS
from levee_screen.screening.parameters import parsing as values
from levee_screen.screening.parameters.settings import Settings


@pytest.mark.parametrize(
    ("raw", "expected"),
    [
        (3, 3.0),
        (np.float32(1.5), 1.5),
        (Decimal("2.25"), 2.25),
        ("\u00a012.5\u200b ", 12.5),
        ("１２．５", 12.5),
        ("12,5", 12.5),
        ("0,125", 0.125),
        ("1234,567", 1234.567),
        ("1.234", 1.234),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1 234,5", 1234.5),
        ("1,234,567", 1234567),
        ("−0.4", -0.4),
        ("▲0.4", -0.4),
        ("+.5", 0.5),
        ("1E-4", 1e-4),
        ("2×10^-6", 2e-6),
        *((empty, None) for empty in (None, "", "\u3000", "-", "―", "NULL")),
    ],
)
def test_numbers(raw, expected):
    assert values.parse_number(raw) == expected


@pytest.mark.parametrize(
    "raw",
    [
        *(True, np.True_, math.nan, math.inf, 10**400, [1]),
        *("nan", "inf", "1e999", "10²", "1_000", "50%", "1,2,3", "1.2.3", "3-5", "1 2", "#DIV/0!"),
    ],
    ids=lambda raw: str(raw)[:10],
)
def test_what_is_not_a_number(raw):
    with pytest.raises(InputError, match=r"^here: .*not a number"):
        values.parse_number(raw, "here")


def test_a_thousands_mark_is_never_guessed():
    with pytest.raises(InputError, match=r"1\.234 or 1234"):
        values.parse_number("1,234")
    assert values.parse_number("1,234", decimal=",") == 1.234
    with pytest.raises(InputError, match="1,234 or 1234"):
        values.parse_number("1.234", decimal=",")


def test_random_text_gives_a_valid_value_or_an_input_error():
    generator = random.Random(1)
    outcomes = Counter()
    for _ in range(3000):
        text = "".join(generator.choices("0123456789.,-+e ３²٣'kPa", k=generator.randint(1, 6)))
        try:
            value = values.parse_value("fill_cohesion", text, "")
        except InputError:
            outcomes["refused"] += 1
        else:
            assert value is None or 0 <= value <= 2000
            outcomes["read"] += 1
    assert min(outcomes["read"], outcomes["refused"]) > 100


@pytest.mark.parametrize(
    ("name", "raw", "expected"),
    [
        ("cover", " Geotextile Blocks", "geotextile_blocks"),
        ("cover", "ﾌﾞﾛｯｸ", "blocks"),
        ("water_side", "Ｒ", "right"),
        ("ground_type", 2.0, "ii"),
        ("ground_type", "Ⅲ種", "iii"),
        ("low_hazard", True, "yes"),
        ("borehole", 12.0, "12"),
        ("fill_cohesion", "5 kN/m2", 5),
        ("fill_friction", "30度", 30),
        ("fill_permeability", "1e-6 m/s", 1e-6),
        ("design_level", "1.5e1m", 15),
        ("kh", 0, 0),
    ],
)
def test_values(name, raw, expected):
    assert values.parse_value(name, raw, "zones") == expected


@pytest.mark.parametrize(
    ("name", "raw", "message"),
    [
        ("fill_unit_weight", 1.8, "1.8 is outside the range 9 to 30 kN/m³"),
        ("fill_cohesion", "1 tf/m2", "not a number"),
        ("fill_permeability", "1e-4 cm/s", "not a number"),
        ("water_side", "北", r"left \(左\), right \(右\)"),
        ("borehole", ["a"], "not a name"),
    ],
)
def test_bad_values_name_the_place_and_the_rule(name, raw, message):
    with pytest.raises(InputError, match=f"^zones, {name}: .*{message}"):
        values.parse_value(name, raw, "zones")


def test_every_name_alias_spelling_and_preset_in_the_table_reads_back():
    for name, parameter in PARAMETERS.items():
        assert values.parameter_name(parameter.alias) == values.parameter_name(name.upper()) == name
        for code, spellings in parameter.choices.items():
            assert {values.parse_value(name, typed, "") for typed in (code, *spellings)} == {code}
        for preset in map(parameter.preset, STANDARDS):
            assert values.parse_value(name, preset, "") == preset


def test_settings():
    typed = {"Fill Cohesion": "7,5", "設計水平震度": 0.15, "cover": None}
    assert values.parse_settings(typed, "file") == {"fill_cohesion": 7.5, "kh": 0.15}
    with pytest.raises(InputError, match="Did you mean “fill_cohesion”"):
        values.parse_settings({"fill_cohesoin": None}, "file")
    with pytest.raises(InputError, match="Did you mean “設計水位”"):
        values.parse_settings({"設計水立": 3}, "file")
    with pytest.raises(InputError, match="both give kh"):
        values.parse_settings({"kh": 0.1, "KH": 0.2}, "file")


def test_fields_match_by_name_alias_and_truncation():
    fields = ["fid", "FILL_COHES", "fill_unit_", "堤体の内部", "設計水位", "Cover", "spacing"]
    matches = values.match_fields(fields)
    assert matches == {
        "FILL_COHES": "fill_cohesion",
        "fill_unit_": "fill_unit_weight",
        "堤体の内部": "fill_friction",
        "設計水位": "design_level",
        "Cover": "cover",
    }
    attributes = {"fid": 1, "FILL_COHES": 0, "設計水位": " ", "Cover": "芝"}
    assert values.attribute_values(attributes, matches, "") == {
        "fill_cohesion": 0,
        "cover": "grass",
    }


@pytest.mark.parametrize("field", ["foundation", "foundati_1", "基礎地盤の"])
def test_an_ambiguous_truncation_is_refused(field):
    with pytest.raises(InputError, match="foundation_cohesion, foundation_friction"):
        values.match_fields([field])


def test_two_fields_for_one_parameter_are_refused():
    with pytest.raises(InputError, match="both give design_level"):
        values.match_fields(["design_lev", "設計水位"])


def test_near_misses_are_reported_and_ordinary_fields_are_not():
    for field in ("fill_cohesoin", "fill_cohesion (kPa)"):
        assert "If it means fill_cohesion" in values.field_warnings([field])[0]
    assert "design_level" in values.field_warnings(["設計水"])[0]
    assert "whole job" in values.field_warnings(["spacing"])[0]
    assert values.field_warnings(["kh", "fid", "name", "height", "Shape_Leng", "河川名"]) == []


@pytest.mark.parametrize(
    "given",
    [
        {"fill_unit_weight": 19, "fill_saturated_weight": 18},
        {"standard": "coast", "fill_unit_weight": 9, "fill_saturated_weight": 10},
        {"crack_water_depth": 1},
        {"low_level": 5, "design_level": 4},
        {"full_level": 5, "design_level": 4},
        {"foundation_spt_n": 2},
    ],
)
def test_impossible_combinations(given):
    with pytest.raises(InputError, match=list(given)[-1]):
        values.check_settings(Settings().over(given))


@pytest.mark.parametrize("standard", STANDARDS)
def test_presets_are_possible_together(standard):
    assert values.check_settings(Settings().over({"standard": standard})) is None


@pytest.mark.parametrize(
    ("field", "name"),
    [("粘着力", "fill_cohesion"), ("N値", "foundation_spt_n"), ("HWL", "design_level")],
)
def test_an_everyday_heading_is_not_passed_over_in_silence(field, name):
    (warning,) = values.field_warnings([field])
    assert name in warning
