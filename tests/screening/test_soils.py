"""Soil names, the values adopted for a layer, and the beds of a table of layers."""

import math
from pathlib import Path

import pytest

from levee_screen.engine.levee import trapezoid
from levee_screen.screening.checks.assumed_ground import is_assumed
from levee_screen.screening.checks.soils import fill_soil, foundation_soils
from levee_screen.screening.checks.station import Station
from levee_screen.screening.ground.soil_names import classify, is_fill_name
from levee_screen.screening.ground.soil_types import SOIL_TYPES
from levee_screen.screening.parameters.settings import Settings
from levee_screen.screening.readers.strata import read_strata
from levee_screen.screening.section import Stratum

FILL = {"fill_soil": "clay", "fill_cohesion": 15, "fill_friction": 28}

NAMES = {
    "gravel": "砂礫|玉石混じり砂礫|粘土混り礫|礫質土|sandy gravel|盛土(砂礫)|GP|GS-M|Dg2",
    "silty_gravel": "シルト質砂礫|粘土質礫|clayey GRAVEL",
    "coarse_sand": "粗砂|coarse sand",
    "gravelly_sand": "礫混じり砂|Sand with gravel|sand and gravel|砂・礫",
    "medium_sand": "中砂|中～粗砂|medium to coarse sand",
    "fine_sand": "細砂|細～中砂|fine sand|Loose, grey, fine SAND",
    "sand": "砂|砂質土|砂層|　埋土（砂）|medium dense sand|sand, loose|As1|腐植物混じり砂",
    "sand_with_fines": "シルト混り砂|粘土まじり砂|sand with silt",
    "silty_sand": "シルト質砂|礫混じりシルト質砂|silty sand|まさ土|SM|シルト質細砂",
    "sandy_silt": "砂質シルト|砂混じりシルト|表土・砂質シルト|sandy silt",
    "silt": "シルト|ｼﾙﾄ|礫混じりシルト|inorganic silt|ML",
    "cohesive": "粘性土|盛土（粘性土）|粘性土盛土|関東ローム|sandy clay|粘土質シルト|Ac",
    "clay": "粘土|シルト質粘土|Stiff brown CLAY|CH|第2粘土層|clay 2|clay fill",
    "soft_clay": "軟弱粘土|very soft clay|ヘドロ",
    "organic_clay": "有機質シルト|腐植物混じり粘土|organic clay|黒ボク",
    "peat": "泥炭|腐植土|高有機質土|peat|Pt|Ap|粘土・腐植土互層",
    "interbedded": "砂・シルト互層|砂シルト互層|粘土・砂|clay and sand|interbedded sand and clay",
    "mixed": "崖錐|礫混り土|盛土(軟岩)",
    "topsoil": "表土|耕作土|Topsoil",
    "fill": "盛土|埋土|made ground|B|盛土(コンクリートガラ)",
    "pavement": "アスファルト|concrete",
    "weathered_rock": "強風化緑色岩|風化花崗岩|weathered granite",
    "rock": "軟岩|砂岩|凝灰質泥岩|弱風化緑色岩|sandstone|砂岩泥岩互層",
    None: "|snad|crust|沖積層|空洞|MS|Layer 3|sandy|thousand",
}


@pytest.mark.parametrize("code", NAMES)
def test_names_and_symbols_are_classed_by_their_last_noun(code):
    names = NAMES[code].split("|")
    assert {n: getattr(classify(n), "code", None) for n in names} == dict.fromkeys(names, code)


def test_every_type_can_be_named():
    assert NAMES.keys() - {None} == SOIL_TYPES.keys()


def test_a_symbol_counts_only_where_the_name_says_nothing():
    assert classify("シルト質砂礫", "SM").soil_class == "gravel"
    assert classify("沖積層", "CH").code == "clay"
    assert is_fill_name("盛土(砂礫)")
    assert is_fill_name("砂", "BS")
    assert not is_fill_name("細砂", "FS")


def adopted(**values):
    return foundation_soils(Settings(), (Stratum(values.pop("thickness", 5), **values),))[0]


def test_sand_and_gravel_get_no_cohesion():
    for soil, friction in (("sand", 30), ("gravel", 35)):
        found = fill_soil(Settings().over({"fill_soil": soil}))
        assert (found.cohesion, found.friction, found.basis) == (0, friction, "assumed")
    tested = adopted(soil="sand", friction=33)
    assert (tested.cohesion, tested.friction, tested.basis) == (0, 33, "given")


def test_a_friction_angle_does_not_discard_a_low_n():
    soft = adopted(soil="clay", spt_n=1, friction=28)
    assert (soft.cohesion, soft.friction) == (6.25, 0)


@pytest.mark.parametrize("spt_n", [1, 3, 10, 40])
def test_fill_of_unknown_soil_is_no_stronger_than_as_sand_or_as_clay(spt_n):
    either, sand, clay = (adopted(name=name, spt_n=spt_n) for name in ("盛土", "砂", "粘土"))
    assert either.basis == "correlated"
    for stress in (5, 30, 60):
        least = min(sand.strength_at(stress), clay.strength_at(stress))
        assert either.strength_at(stress) <= least + 1e-9
    assert either.strength_at(60) == pytest.approx(least)


def test_permeability_is_tested_or_graded_or_typical():
    tested = adopted(name="sand", permeability=2e-4, d20=0.1, fines=8)
    assert (tested.permeability, tested.fines) == ((2e-4, 2e-4), 8)
    assert tested.tested == {"permeability", "d20", "fines"}
    # Creager gives 8.9e-3 cm/s at 0.2 mm.
    low, high = adopted(name="sand", d20=0.2).permeability
    assert (math.sqrt(low * high), high / low) == pytest.approx((8.9e-5, 9))
    assert adopted(name="clay").permeability[1] < adopted(name="sand").permeability[0]
    assert adopted(cohesion=5, friction=30).permeability is None


def test_a_table_is_classed_by_names_alone_and_takes_test_columns(tmp_path):
    (tmp_path / "t.csv").write_text(
        "name,thickness,N,透水係数 (cm/s),Fc\n表土,0.3\nclay,1,自沈,1e-6\nAs,9,50/20,,12\n", "utf-8"
    )
    top, clay, sand = foundation_soils(Settings(), read_strata(tmp_path / "t.csv")[""])
    assert (top.type.code, top.basis) == ("topsoil", "typical")
    assert (clay.soil_class, clay.spt_n, clay.permeability) == ("clay", 0, (1e-8, 1e-8))
    assert (sand.soil_class, sand.spt_n, sand.fines) == ("sand", 75, 12)


def station(*strata, **values):
    levee = trapezoid(4, 5, 3, 3, toe_level=10)
    return Station(levee, 13, Settings().over({**FILL, **values}), strata)


def test_a_table_runs_down_from_the_land_toe():
    rows = Stratum(2, "clay", unit_weight=16), Stratum(3, "sand", 10, unit_weight=19)
    found = station(*rows, groundwater_depth=1)
    assert [bed.is_fill for bed in found.beds] == [True, False, False]
    assert [bed.top[0, 1] for bed in found.beds[1:]] == [10, 8]
    assert (found.groundwater, found.ground.bottom) == (9, 5)
    first = found.soundings[0]
    assert (first.level, first.n, first.bed) == (7.5, 10, 2)
    assert first.effective_stress == pytest.approx(2 * 16 + 0.5 * 19 - 1.5 * 9.81)


def test_ground_is_assumed_where_an_unknown_layer_could_matter():
    clay, unknown = Stratum(15, "clay", 10), Stratum(1, "clay")
    assert is_assumed(station())
    assert is_assumed(station(unknown, clay))
    assert is_assumed(station(Stratum(3, name="表土"), clay))
    assert not is_assumed(station(Stratum(0.3, name="表土"), clay))
    assert not is_assumed(station(clay, unknown))


def test_ground_given_by_strengths_alone_is_assumed_if_it_could_be_sand():
    assert is_assumed(station(Stratum(15, cohesion=5, friction=30)))
    assert not is_assumed(station(Stratum(15, cohesion=5, friction=30, permeability=1e-8)))
    assert not is_assumed(station(Stratum(15, cohesion=40, friction=0)))


def test_the_manual_lists_each_type_with_its_values():
    page = (Path(__file__).parents[2] / "docs" / "ground.md").read_text("utf-8")
    for kind in SOIL_TYPES.values():
        line = next(line for line in page.splitlines() if line.startswith(f"| {kind.label} |"))
        _, examples, *cells = (cell.strip(" °") for cell in line.strip("|").split("|"))
        assert {classify(name) for name in examples.split(", ")} == {kind}
        values = [float(each) for cell in cells for each in cell.replace("–", "0").split(" to ")]
        strength = kind.unit_weight, kind.cohesion, kind.friction, kind.spt_n or 0
        assert values == [*strength, *kind.permeability, kind.fines]
