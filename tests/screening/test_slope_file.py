import json

import pytest

from levee_screen.engine import analyse
from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.slope_file import parse_slope, read_slope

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
        ({"kh": "strong"}, "kh: .* is not a number"),
        ({"circle": [1, 2, 3]}, "circle: Expected keys"),
        ({"format_version": 2}, "newer"),
    ],
)
def test_a_fault_names_its_key(changes, message):
    with pytest.raises(InputError, match=message):
        parse_slope({**CUT, **changes}, "cut.json")
