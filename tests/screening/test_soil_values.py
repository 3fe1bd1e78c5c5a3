"""The table of soil values, laid over logs and the table of foundation layers."""

import pytest
from made_logs import logged_section, placed, spts

from levee_screen.screening.errors import Feedback, InputError
from levee_screen.screening.ground.boreholes import LoggedLayer as Layer
from levee_screen.screening.i18n import LANGUAGES, language
from levee_screen.screening.preparation.templates import write_soil_values
from levee_screen.screening.readers.soil_values import read_ground, read_soil_values
from levee_screen.screening.standards import assess
from levee_screen.screening.storage.rows import rows_of

LAYERS = Layer(4, "盛土"), Layer(9, "沖積層"), Layer(12, "粘土", label="Dc"), Layer(24, "粘土")
HOLE = placed(*LAYERS, spts=spts(*[10] * 22)).borehole


@pytest.fixture
def lay(tmp_path):
    def lay(content, layers="", warn=pytest.fail):
        (tmp_path / "soils.csv").write_text(content, "utf-8")
        (tmp_path / "layers.csv").write_text(layers, "utf-8")
        table = tmp_path / "layers.csv" if layers else ""
        return read_ground(table, tmp_path / "soils.csv", [HOLE], Feedback(warn=warn))

    return lay


def adopted(hole):
    result = assess(logged_section(placed(*hole.layers, spts=hole.spts)))
    return result, rows_of(result)["adopted_soils"]


def test_values_by_name_settle_a_log_and_show_in_the_result(lay):
    before, rows = adopted(HOLE)
    assert "unclassed_soil" in before.flags
    assert (rows[1]["layer"], rows[1]["soil_type"], rows[1]["basis"]) == ("沖積層", None, "assumed")

    _, (hole,) = lay(
        "地層名,土質,c,φ,透水係数 (cm/s)\n盛土,粘性土,15,28\n"
        "沖積層,粘土\n粘土,,70,0,1e-7\nＤｃ,,90,0\n"
    )
    after, rows = adopted(hole)
    assert after.verdict == "pass"
    names = ("layer", "is_fill", "top_level", "bottom_level", "basis", "cohesion")
    assert [tuple(row[name] for name in names) for row in rows] == [
        ("盛土", True, 4, 0, "given", 15),
        ("沖積層", False, 0, -5, "correlated", 62.5),
        ("Dc", False, -5, -8, "given", 90),
        ("粘土", False, -8, -20, "given", 70),
    ]
    assert (rows[2]["permeability_high"], rows[2]["tested"]) == (1e-9, "permeability")


def test_they_apply_to_the_table_of_layers_too(lay):
    strata, _ = lay("name,soil,N\nX,fine sand,20\n", "name,thickness,soil,c,phi\nX,5,clay,30,0\n")
    (row,) = strata[""]
    assert (row.type.code, row.spt_n, row.cohesion, row.thickness) == ("fine_sand", 20, None, 5)


def test_a_name_that_matches_nothing_is_reported(lay):
    warnings = []
    lay("name,N\n粘土,5\n粘度,5\n", warn=warnings.append)
    assert len(warnings) == 1
    assert "“粘度”" in warnings[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name,N\n粘度,5", "No layer .* “粘度”"),
        ("name,N\n", "no rows"),
        ("c,phi\n5,30", "No header"),
        ("name,N,cohesoin\n粘土,5,5", r"“cohesoin”.*\(cohesion\)"),
        ("name,N,thickness\n粘土,5,5", "“thickness”"),
        ("name,soil\n粘土,snad", "row 2: “snad”"),
        ("name,c\n粘土,30", "0 if undrained"),
        ("name,γ,γsat\n粘土,18,17", "saturated weight"),
        ("name,N\n粘土,5\n,6", "row 3: .*no layer name"),
        ("name,N\nDc,5\ndc,6", "further up"),
    ],
)
def test_bad_tables(lay, content, message):
    with pytest.raises(InputError, match=message):
        lay(content)


def test_a_table_of_layers_with_no_rows_is_refused(lay):
    with pytest.raises(InputError, match=r"layers\.csv: The table has no rows"):
        lay("name,N\n粘土,5", "thickness,soil\n")


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_template(tmp_path, code):
    path = tmp_path / "soils.csv"
    with language(code):
        write_soil_values(path)
    path.write_bytes(path.read_bytes() + b"As,sand,12,,,,,,,,2e-5,8")
    expected = {"description": "sand", "spt_n": 12, "permeability": 2e-5, "fines": 8}
    assert read_soil_values(path) == {"As": expected}
