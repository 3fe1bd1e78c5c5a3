"""``levee-screen seepage``."""

import json
import re
from pathlib import Path

import pytest
from seepage_references import CASES

from levee_screen.standalone.cli import main

DAM = CASES["rectangular_dam"]


@pytest.fixture
def call(tmp_path, capsys):
    def run(content, *options):
        (path := tmp_path / "case.json").write_text(json.dumps(content))
        return main(["seepage", str(path), *options]), *capsys.readouterr()

    return run


def test_a_rectangular_dam(call):
    code, out, err = call({**DAM, "probes": [[0, 3], [16, 2]]}, "--json")
    assert (code, err) == (0, "")
    assert json.loads(out)["flow"] == pytest.approx(DAM["expected"]["flow"], rel=0.01)
    assert json.loads(out)["heads"] == pytest.approx([24, 4])


def test_rain_fills_a_closed_box(call):
    """100 mm in a porosity of 0.25 is 0.4 m of water table."""
    soil = {"k": 1e-4, "storage": 0, "van_genuchten": {"alpha": 8, "n": 4, "porosity": 0.25}}
    box = {"ground": [[0, 2], [1, 2]], "base_y": 0, "layers": [soil], "probes": [[0.5, 0.1]]}
    times = {"rain": [[0, 10], [10, 0]], "initial_level": 0.8, "hours": 3000, "fineness": 0.5}
    found = json.loads(call({**box, **times}, "--json")[1])
    assert found["heads"] == pytest.approx([1.2], abs=0.02)
    assert found["imbalance"] < 0.01


def test_the_example_in_the_manual(call):
    page = (Path(__file__).parents[2] / "docs" / "seepage-files.md").read_text("utf-8")
    code, out, err = call(json.loads(re.search(r"```json(.*?)```", page, re.DOTALL)[1]))
    assert (code, err) == (0, "")
    assert "Head at (12, -0.5)" in out


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"layers": [{"k": 0}]}, "layers 1, k"),
        ({"base_y": 30}, "base_y"),
        ({"hours": 5}, "initial_level"),
        ({"probes": [[8, 30]]}, "outside the soil"),
        ({"left_level": None, "right_level": None}, "No water"),
        ({"left_level": 26, "right_level": 25}, "waters meet"),
        ({"left_level": [[5, 1], [2, 3]]}, "order of their hours"),
        ({"rain": -1}, "negative"),
    ],
)
def test_bad_files(call, change, words):
    code, _, err = call({**DAM, **change})
    assert code == 1
    assert words in err
