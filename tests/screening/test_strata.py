"""The table of foundation layers."""

import pytest

from levee_screen.screening.errors import InputError
from levee_screen.screening.readers.strata import MAX_LAYERS, read_strata, soil_type
from levee_screen.screening.section import Stratum

EXPECTED = {
    "B-1": (Stratum(2.5, "clay", 3, name="Ac"), Stratum(4, "sand", 12, name="As")),
    "B-2": (Stratum(1.5, None, None, 12, 0, 11.5, name="Ap"),),
}


@pytest.fixture
def read(tmp_path):
    def read(content, encoding="utf-8"):
        (tmp_path / "layers.csv").write_bytes(content.encode(encoding))
        return read_strata(tmp_path / "layers.csv")

    return read


def test_english_table(read):
    content = (
        "Borehole,Layer,Thickness (m),Soil type,N,c',φ,γ (kN/m3),#colour\n"
        "B-1,Ac,2.5,sandy silt,3,,,,grey\n"
        "b-1,As,4,silty sand,12\n"
        "B-2,Ap,1.5,peat,,12,0,11.5,black\n"
        "Total,,8\n"
    )
    assert read(content) == EXPECTED


def test_japanese_table_with_a_title_units_merged_cells_and_depths(read):
    content = (
        "土質定数一覧表,,\n\n"
        "孔番,記号,下端深度,土質名,Ｎ値,粘着力ｃ,内部摩擦角φ,単位体積重量,備考\n"
        ",,(m),,(回),(kN/m2),(度),(kN/m3),\n"
        "B-1,Ac,２．５,砂質シルト,3,－,－,,軟弱\n"
        ",As,6.5,シルト質砂,12,,,,\n"
        "B-2,Ap,1.5,腐植土,,12,0,11.5,\n"
        "※ 室内試験による\n"
    )
    assert read(content, "cp932") == EXPECTED


def test_rows_are_ordered_by_depth_or_number(read):
    expected = {"#1": (Stratum(1, "clay", name="clay"), Stratum(2, "sand", name="sand"))}
    assert read("zone;bottom;soil\n#1;3,0;sand\n#1;1,0;clay") == expected
    assert read("zone,layer no,thickness,soil\n#1,2,2,sand\n#1,1,1,clay") == expected


def test_a_table_without_keys_has_the_empty_key(read):
    assert read("thickness,c,phi\n3,20,0") == {"": (Stratum(3, cohesion=20, friction=0),)}


@pytest.mark.parametrize(
    ("expected", "names"),
    [
        ("sand", "シルト質砂|礫混じり細砂|砂質土|砂層|砂(SP)|Sand with gravel|clayey SAND"),
        ("clay", "砂質シルト|砂混じり粘土|粘性土|ｼﾙﾄ|関東ローム|sandy clay|inorganic silt"),
        ("gravel", "砂礫|玉石混じり砂礫|礫質土|sandy gravel"),
        (None, "泥炭|有機質シルト|砂岩|盛土|砂シルト互層|粘土・砂"),
        (None, "organic clay|clay and sand|sandstone"),
    ],
)
def test_the_last_word_of_a_soil_name_governs(expected, names):
    assert {name: soil_type(name) for name in names.split("|")} == dict.fromkeys(
        names.split("|"), expected
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("key,thickness,soil,cohesoin\nA,1,clay,5", r"“cohesoin”.*\(cohesion\)"),
        ("key,thickness,,soil\nA,1,5,clay", "Column 3"),
        ("key,thickness,c,cohesion\nA,1,5,5", "both give cohesion"),
        ("key,thickness,c (tf/m2),phi\nA,1,5,0", "must be in kPa"),
        ("key,soil\nA,clay", "thickness"),
        ("a,b\n1,2", "No header"),
        ("key,thickness,soil\nA,0,clay", "row 2: .*above 0"),
        ("key,thickness,soil,phi\nA,1,sand,95", "row 2, phi: 95 is outside"),
        ("key,thickness,soil,N\nA,1,peat,1", "organic"),
        ("key,thickness,soil,c,phi\nA,1,peat,10,0", "unit weight"),
        ("key,thickness,soil,N\nA,1,snad,10", "no strength.*“snad”"),
        ("key,thickness,soil,c\nA,1,clay,30", "0 if undrained"),
        ("key,thickness,soil,γ,γsat\nA,1,clay,18,17", "saturated weight"),
        ("key,top,bottom,soil\nA,0,2,clay\nA,3,5,sand", "no gaps"),
        ("key,thickness,bottom,soil\nA,2,3,clay", "add up to 2 m"),
        ("key,thickness,soil\nA,1,clay\nB,1,clay\nA,1,sand", "together"),
        ("key,thickness,soil\nA,1,clay\nA,1,sand\n,1,clay", "no borehole"),
        ("key,thickness,soil\n,1,clay\nA,1,sand", "no borehole"),
        ("key,thickness,soil\n" + "A,1,clay\n" * (MAX_LAYERS + 1), "more than 50 layers"),
    ],
    ids=lambda value: value[:30],
)
def test_bad_tables(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)
