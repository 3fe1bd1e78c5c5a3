import json
from pathlib import Path

import pytest

from levee_screen.engine import analyse
from levee_screen.screening.errors import Feedback, InputError
from levee_screen.screening.readers.slope_file import parse_method, parse_slope, read_slope

CUT = {
    "ground": [[0, 10], [20, 10], [20, 20], [50, 20]],
    "base_y": 0,
    "slides_towards": "left",
    "layers": [{"c": 50, "phi": 0, "gamma": 20}],
}
TAYLOR = 3.83 * 50 / (20 * 10)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"colour": "red", "published": [], "circle": None},
        {"ground": CUT["ground"][::-1]},
        {"ground": [[20, 10], [20.001, 20]]},
        {"slides_towards": " Left", "layers": [{"C": "５０", "phi": "0", "gamma": "20,0"}]},
    ],
)
def test_forms_of_taylors_vertical_cut(changes, tmp_path):
    path = tmp_path / "切土.json"
    path.write_text(json.dumps({**CUT, **changes}, ensure_ascii=False), encoding="utf-16")
    assert analyse(read_slope(path), "bishop").fs == pytest.approx(TAYLOR, rel=0.005)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"ground": None}, "ground: This key is missing"),
        ({"ground": [[0, 0], [5, 1], [3, 2], [9, 2]]}, "ground: The line must not overhang"),
        ({"ground": [[0, 0], [5]]}, "pair of numbers"),
        ({"layers": []}, "at least one"),
        ({"layers": [{"c": 5, "phi": 95, "gamma": 18}]}, "layers 1, phi: 95 is out of range"),
        ({"layers": CUT["layers"] * 2}, "layers 2, top"),
        ({"layers": CUT["layers"] * 201}, "at most 200"),
        ({"slides_towards": "down"}, "left, right"),
        ({"slides_towards": "right"}, "slides_towards: .* rises 10.00 m .* uphill. Write “left”"),
        ({"kh": "strong"}, "kh: .* is not a number"),
        ({"circle": [1, 2, 3]}, "circle: Expected keys"),
        ({"format_version": 3}, "newer"),
    ],
)
def test_a_fault_names_its_key(changes, message):
    with pytest.raises(InputError, match=message):
        parse_slope({**CUT, **changes}, "cut.json")


def warnings_of(content):
    warnings = []
    parse_slope(content, "cut.json", Feedback(warn=warnings.append))
    return warnings


def test_an_unknown_key_is_named_with_its_place_and_the_likely_key():
    layers = [{**CUT["layers"][0], "gama_sat": 21}]
    outer, inner = warnings_of({**CUT, "piezometric_lines": CUT["ground"], "layers": layers})
    assert "“piezometric_lines” is not known" in outer
    assert "mean “piezometric_line”" in outer
    assert "layers 1: the key “gama_sat”" in inner
    assert "mean “gamma_sat”" in inner


def test_published_and_exported_files_get_no_warning():
    data = Path(__file__).parents[1] / "data"
    cases = json.loads((data / "published_slopes.json").read_text("utf-8"))
    cases.append(json.loads((data / "format-1/slope.json").read_text("utf-8")))
    assert [warning for case in cases for warning in warnings_of(case)] == []


def test_sliding_into_a_ditch_at_the_toe_is_doubted_unless_it_is_meant():
    ground = [[0, 10], [10, 10], [12, 8], [14, 10], *CUT["ground"][1:]]
    ditch = {**CUT, "ground": ground, "slides_towards": "right"}
    (warning,) = warnings_of(ditch)
    assert "uphill" in warning
    assert not warnings_of({**ditch, "exit_range": [10, 14]})


def test_the_method_is_read_in_any_case_and_never_guessed():
    for written in ("Bishop", " BISHOP", "簡易ビショップ法", "unspecified"):
        assert parse_method({"Method": written}, "cut.json") == "bishop"
    assert parse_method(CUT, "cut.json") is None
    with pytest.raises(InputError, match="janbu"):
        parse_method({"method": "janbu"}, "cut.json")
