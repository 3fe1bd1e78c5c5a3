"""Tables of borehole logs, as people type them."""

import pytest

from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.log_table import log_columns, table_logs
from levee_screen.screening.readers.table_file import parse_table

HEAD = "borehole,x,y,elevation,bottom,soil"


def read(*lines, warn=pytest.fail):
    table = parse_table("\n".join(lines).encode("cp932", "strict"), "logs.csv")
    return list(table_logs(log_columns(table), "", warn))


def one(heading, cell):
    return read(f"{HEAD},{heading}", f"B-1,1,2,10,5,砂,{cell}")[0]


def outline(hole):
    return hole.name, hole.x, hole.y, hole.elevation, [(x.bottom, x.name) for x in hole.layers]


@pytest.mark.parametrize(
    "lines",
    [
        (HEAD, "B-1,30,-70,12.5,2,盛土", "B-1,30,-70,12.5,6,砂"),
        (HEAD, "B-1,30,-70,12.5,6,砂", "b-1,30,-70,12.5,2,盛土"),
        (HEAD, "B-1,30,-70,T.P.+12.5,GL-2.0m,盛土", ",,,,6,砂"),
        ("borehole,x,y,elevation,thickness,soil", "B-1,30,-70,12.5,2,盛土", "〃,〃,〃,〃,4,砂"),
        (
            "孔名,X座標,Y座標,孔口標高(T.P.m),下端標高,土質",
            "B-1,-70,30,12.5,10.5,盛土",
            ",,,,6.5,砂",
        ),
        ("孔名,x,y,標高,深度,土質", "B-1,30,-70,10.5,2,盛土", "B-1,30,-70,6.5,6,砂"),
        ("孔名,x,y,上端標高,下端標高,地層名", "B-1,30,-70,12.5,10.5,盛土", ",,,10.5,6.5,砂"),
    ],
)
def test_layouts_of_one_log(lines):
    (hole,) = read(*lines)
    assert outline(hole) == ("B-1", 30, -70, 12.5, [(2, "盛土"), (6, "砂")])


@pytest.mark.parametrize(
    ("cell", "n"),
    [
        *(
            ("12", 12),
            ("50/20", 75),
            ("５０／２０", 75),
            ("1/45", 0.67),
            ("3/450", 2),
            ("50/0", 50),
        ),
        *(
            ("50以上", 50),
            (">50", 50),
            ("貫入不能", 50),
            ("自沈", 0),
            ("モンケン自沈", 0),
            ("-", None),
        ),
    ],
)
def test_n_values(cell, n):
    assert one("N値", cell).layers[0].spt_n == n


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("permeability", "2e-5"),
        ("透水係数(cm/s)", "2.0E-03"),
        ("透水係数 k（cm/sec）", "2.0×10-3"),
        ("k [m/day]", "1.728"),
        ("permeability_cm/s", "0.002"),
    ],
)
def test_permeability_takes_the_unit_of_its_heading(heading, cell):
    assert one(heading, cell).layers[0].permeability == pytest.approx(2e-5)


def test_other_tests_and_groundwater():
    layer = one("Fc(%),Ip,D20(mm),D50 (μm),c,φ", "12,NP,0.1,250,0,32").layers[0]
    assert (layer.fines, layer.plasticity_index, layer.d20, layer.d50) == (12, 0, 0.1, 0.25)
    assert (layer.cohesion, layer.friction, layer.unit_weight) == (0, 32, None)
    for heading, cell in (("孔内水位(GL-m)", 1.5), ("水位標高", 8.5), ("地下水位(T.P.m)", 8.5)):
        assert one(heading, cell).groundwater == 1.5
    assert one("groundwater", "なし").groundwater is None


def test_degrees_need_no_crs():
    (hole,) = read("borehole,緯度,経度,bottom,soil", "1,36.06,136.2,5,砂")
    assert (hole.x, hole.y, hole.crs, hole.elevation) == (136.2, 36.06, "EPSG:4326", None)


def test_a_column_that_is_not_read_is_named():
    warnings = []
    read(f"{HEAD},色調,#date", "B-1,1,2,10,5,砂,灰,x", warn=warnings.append)
    assert warnings == ["logs.csv: these columns are not read: 色調."]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ((f"{HEAD},cohesoin", "1,1,2,10,5,砂,3"), r"cohesoin.*\(cohesion\)"),
        ((f"{HEAD},k (ft/s)", "1,1,2,10,5,砂,1e-3"), "must be in m/s, cm/s"),
        ((f"{HEAD},c (tf/m2)", "1,1,2,10,5,砂,1"), "must be in kPa"),
        ((f"{HEAD},permeability", "1,1,2,10,5,砂,3"), "row 2, permeability.*outside"),
        ((f"{HEAD},N", "1,1,2,10,5,砂,1月30日"), "row 2, N.*not a number"),
        ((f"{HEAD},groundwater", "1,1,2,10,5,砂,8.5"), "outside the hole"),
        ((f"{HEAD},top", "1,1,2,10,5,砂,0", ",,,,9,砂,6"), "row 3.*no gaps"),
        ((HEAD, "1,1,2,10,5,砂", "1,400,2,10,9,砂"), "row 3, x.*its own name"),
        ((HEAD, "1,1,2,10,5,砂", "1,1,2,10,5,礫"), "row 3.*below 5 m"),
        ((HEAD, "1,,,10,5,砂"), "no valid position"),
        (("borehole,x,y,下端標高,soil", "1,1,2,5,砂"), "collar elevation"),
        (("borehole,thickness,soil", "1,5,砂"), "needs the columns"),
    ],
)
def test_faults_are_named(lines, message):
    with pytest.raises(InputError, match=message):
        read(*lines)
