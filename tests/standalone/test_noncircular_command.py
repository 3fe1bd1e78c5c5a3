"""``levee-screen slope --noncircular``."""

import json
from pathlib import Path

import pytest

from levee_screen.standalone.cli import main

PATH = Path(__file__).parents[1] / "data/published_noncircular.json"
CASES = {case["id"]: case for case in json.loads(PATH.read_text("utf-8"))}


@pytest.fixture
def call(tmp_path, capsys):
    def run(name, *arguments, **keys):
        path = tmp_path / "slope.json"
        path.write_text(json.dumps({**CASES[name], **keys}))
        return main(["slope", str(path), "--noncircular", *arguments]), *capsys.readouterr()

    return run


def test_the_surface_that_a_search_prints_can_be_given_back(call):
    crack = {"depth": 2, "water_depth": 1}
    _, out, errors = call("james_bay", "--method", "spencer", "--json", tension_crack=crack)
    found = json.loads(out)
    _, out, _ = call("james_bay", "--json", tension_crack=crack, surface=found["surface"])
    assert json.loads(out)["fs"] == pytest.approx(found["fs"], rel=1e-3)
    assert not errors


def test_a_given_surface_is_analysed_and_drawn(call, tmp_path):
    picture = tmp_path / "a.svg"
    code, out, _ = call("acads_3b_given_surface", "--critical-kh", "--plot", str(picture))
    assert code == 0
    assert out.startswith("Fs = 1.27")
    assert "Critical kh" in out
    assert "Non-circular slip surface" in picture.read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "surface", "advice"),
    [
        (["--method", "bishop"], None, "Spencer"),
        ([], [[41, 27.75], [44, 25], [55, 29], [63, 27], [73, 40]], "concave"),
        ([], [[41, 27.75]], "surface"),
    ],
)
def test_what_cannot_be_analysed_is_explained(call, arguments, surface, advice):
    code, out, errors = call("acads_3a_weak_layer", *arguments, surface=surface)
    assert (code != 0, out) == (True, "")
    assert advice in errors
