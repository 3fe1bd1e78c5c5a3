"""A pond's design flood and level, against closed forms."""

import pytest
from scipy.optimize import brentq

from levee_screen.screening.parameters.parsing import field_warnings, match_fields
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.preparation.pond_flood import RESULTS, pond_table

POND = {
    "catchment_area": 0.5,
    "runoff_coefficient": 0.8,
    "arrival_coefficient": 290,
    "rainfall_a": 800,
    "rainfall_b": 0,
    "rainfall_n": 0.5,
    "spillway_width": 10,
    "full_level": 50,
}
#: With Sherman's curve, t = C·A^0.22·(f·a/√t)^-0.35 solves directly.
MINUTES = (290 * 0.5**0.22 * 640**-0.35) ** (1 / (1 - 0.175))
PEAK = 640 / MINUTES**0.5 * 0.5 / 3.6


def row(**changes):
    attributes = {**POND, **changes}
    return pond_table(attributes, Settings()).row(attributes)


def test_shermans_curve():
    found = row()
    assert found["arrival_time"] == pytest.approx(MINUTES)
    assert found["design_flood"] == pytest.approx(1.2 * PEAK)
    assert found["design_level"] == pytest.approx(50 + (1.2 * PEAK / 14) ** (2 / 3))
    assert (found["standard"], found["flood_status"], found["flood_note"]) == ("pond", "ok", None)


@pytest.mark.parametrize(("a", "b", "n"), [(9000, 40, 1), (600, -0.5, 0.5), (2000, 7, 0.7)])
def test_other_curves(a, b, n):
    minutes = brentq(lambda t: t - 290 * 0.5**0.22 * (0.8 * a / (t**n + b)) ** -0.35, 5, 500)
    found = row(rainfall_a=a, rainfall_b=b, rainfall_n=n)
    assert found["peak_flow"] == pytest.approx(0.8 * a / (minutes**n + b) * 0.5 / 3.6)


def test_the_largest_of_the_three_floods_governs():
    assert row(recorded_flood=1)["flood_by"] == "rational"
    found = row(recorded_flood=30, regional_flood=40)
    assert (found["design_flood"], found["flood_by"]) == (48, "regional")
    found = row(rainfall_period=100, indirect_flood=2)
    assert found["design_flood"] == pytest.approx(1.2 * (1.2 * PEAK + 2))


def test_an_overflow_section_takes_what_the_frequent_flood_leaves():
    section = {"overflow_length": 20, "frequent_flood": 1.75}  # 0.25 m over the spillway
    part, whole = row(**section), row(overflow_tolerant="yes", **section)
    assert part["overflow_depth"] == pytest.approx(0.25 + ((1.2 * PEAK - 1.75) / 28) ** (2 / 3))
    assert whole["overflow_depth"] == pytest.approx(0.25 + ((PEAK - 1.75) / 28) ** (2 / 3))
    same = row(overflow_length=20, overflow_crest_level=50.25)
    assert same["design_level"] == pytest.approx(part["design_level"])
    unreached = row(overflow_length=20, overflow_crest_level=55)
    assert unreached["design_level"] == row()["design_level"]


@pytest.mark.parametrize(
    ("changes", "status", "named"),
    [
        ({"catchment_area": None}, "missing_input", "catchment_area"),
        ({"full_level": " "}, "missing_input", "full_level"),
        ({"spillway_width": 0}, "missing_input", "overflow_length"),
        ({"overflow_tolerant": "yes"}, "missing_input", "overflow_length"),
        ({"overflow_length": 5}, "missing_input", "frequent_flood"),
        ({"runoff_coefficient": 80}, "bad_input", "runoff_coefficient"),
        ({"catchment_area": "不明"}, "bad_input", "不明"),
        ({"rainfall_b": -9}, "bad_input", "rainfall_b"),
        ({"overflow_length": 5, "overflow_crest_level": 0.3}, "bad_input", "full_level"),
    ],
)
def test_a_fault_gives_no_level_and_a_reason(changes, status, named):
    found = row(**changes)
    assert (found["design_level"], found["flood_status"]) == (None, status)
    assert named in found["flood_note"]


def test_a_large_catchment_is_flagged():
    assert row(catchment_area=40)["flood_status"] == "ok"
    found = row(catchment_area=41)
    assert (found["flood_status"], found["design_level"] > 50) == ("large_catchment", True)


def test_fields_override_the_dialog_and_results_replace_stale_fields():
    fields = ["name", "流域面積", "設計水位", "Design_Flood"]
    table = pond_table(fields, Settings().over({**POND, "catchment_area": 9}))
    assert table.kept == ("name", "流域面積")
    found = table.row({"流域面積": "０．５"})
    assert (found["design_level"], found["full_level"]) == (row()["design_level"], 50)


def test_screening_reads_only_the_level_and_the_standard_from_the_results():
    assert set(match_fields(RESULTS)) == {"design_level", "standard"}
    assert field_warnings(RESULTS) == []
