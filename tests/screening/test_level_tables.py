"""Design levels and kilometre posts as plain tables."""

import pytest
from made_ground import SITE, between, dem, flagged, job, layer, sections

from levee_screen.screening.errors import InputError
from levee_screen.screening.parameters.parsing import parse_value
from levee_screen.screening.readers.point_table import read_point_table

LINES = layer(("LINESTRING (3000 0, 3200 0)", {"from": "12k400", "name": "本川"}))
WEST, EAST = (between(SITE, "EPSG:4326")(x, 20) for x in (3000, 3200))


@pytest.fixture
def table(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "levels.csv").write_bytes(text.encode(encoding))
        return read_point_table(tmp_path / "levels.csv")

    return read


def cut(levels, lines=LINES, **inputs):
    inputs = {"chainage_field": "from", "line_id_field": "name", **inputs}
    values = {"design_level": None, "spacing": 100}
    return sections(job(lines, values, dem=dem(reach=4000), level_layer=levels, **inputs))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("x,y,level\n3000,20,13.1\n3200,20,13.3", "utf-8"),
        ("X座標,Y座標,水位(m)\n20,3000,13.1\n20,3200,13.3", "cp932"),
        ("WKT,水位\nPOINT(3000 20),13.1\nPOINT(3200 20),13.3", "cp932"),
        (f"lon,lat,z\n{WEST[0]},{WEST[1]},13.1\n{EAST[0]},{EAST[1]},13.3", "utf-16"),
        (
            "計画高水位一覧\n距離標,計画高水位\n12.4k,T.P.+13.1\n12k600,ＴＰ＋１３．３ｍ\n出典：計画",
            "cp932",
        ),
        ("距離標,追加距離,H.W.L.,備考\n(km),(m),(T.P.m),\n12.6,200,13.3,橋\n12.4,0,13.1,", "utf-8"),
        ("chainage;level\n12200;12,9\n12800;13,5", "utf-8-sig"),
        ("測点,水位\n12.4,13.1\n12.6,13.3", "utf-8"),
        ("河川名,kp,水位\n支川,12.5,15\n本川,12.4,13.1\n,12.6,13.3", "utf-8"),
    ],
    ids=lambda value: value[:12],
)
def test_levels_by_position_or_by_chainage(table, text, encoding):
    found = cut(table(text, encoding))
    assert [s.design_level for s in found] == pytest.approx([13.1, 13.2, 13.3], abs=1e-6)
    assert {s.bank for s in found} == {"left_bank"}
    assert not any({"level_dropped", "chainage_unsure"} & set(s.flags) for s in found)


def test_a_bad_row_casts_doubt_as_far_as_the_next_good_ones(table):
    found = cut(table("kp,level\n12.4,13\n12.45,13\n12.5,#REF!\n12.55,13\n12.6,13"))
    assert flagged(found, "level_dropped") == [12500]
    found = cut(table("kp,level\n12.4,13.1\n12.5+,13.25\n12.6,13.3"))
    assert flagged(found, "level_dropped") == [12400, 12500]


@pytest.mark.parametrize(
    ("levels", "dropped"),
    [
        ((13.1, 1.32, 13.3), [12400, 12500, 12600]),
        ((13.1, 13.2, 0), [12500, 12600]),
        ((13.1, 13.2, 3.3), [12500, 12600]),
        ((13.1, 12.2, 13.3), []),
        ((10.0, 13.2, 16.4), []),
    ],
)
def test_a_mistyped_level_does_not_lower_its_neighbours(table, levels, dropped):
    found = cut(table("kp,level\n12.4,{}\n12.5,{}\n12.6,{}".format(*levels)))
    assert flagged(found, "level_dropped") == dropped
    assert min(section.design_level for section in found) >= 10
    rows = (f"{3000 + 100 * number},20,{level}" for number, level in enumerate(levels))
    assert flagged(cut(table("\n".join(["x,y,level", *rows]))), "level_dropped") == dropped


def test_levels_that_would_rise_downstream_are_misplaced(table):
    levels = table("kp,level\n0,13.1\n0.2,13.3")
    for direction, count in (("upstream", 0), ("downstream", 3)):
        lines = layer(("LINESTRING (3000 0, 3200 0)", {"line_direction": direction, "name": "A"}))
        assert len(flagged(cut(levels, lines, chainage_field=""), "chainage_unsure")) == count


def test_one_rivers_table_is_not_anothers(table):
    rows = (("LINESTRING (3000 0, 3020 0)", "本川"), ("LINESTRING (3500 0, 3520 0)", "支川"))
    lines = layer(*((line, {"from": "12k400", "name": name}) for line, name in rows))
    for river, statuses in (("本川", ["ok", "no_level"]), ("利根川", ["ok", "ok"])):
        found = cut(table(f"河川名,kp,水位\n{river},12.4,13.1\n{river},12.6,13.3"), lines)
        assert [section.status for section in found] == statuses


def test_of_two_columns_of_levels_the_user_must_choose(table):
    levels = table("kp,計画高水位(左岸),計画高水位(右岸)\n12.4,12,13\n12.6,12,13")
    with pytest.raises(InputError, match="Choose the field"):
        cut(levels)
    assert cut(levels, level_layer_field="計画高水位(右岸)")[0].design_level == 13


def test_a_rivers_table_needs_the_lines_chainage(table):
    found = cut(table("kp,level\n0,12\n0.2,12.1\n0.4,12.2\n0.6,12.3"), chainage_field="")
    assert flagged(found, "chainage_unsure") == [0, 100, 200]


def test_posts_as_a_table(table):
    posts = table("距離標(km),x,y\n5.2,3000,5\n5.0,3200,5")
    assert [s.chainage for s in cut(None, posts=posts)] == pytest.approx([5200, 5100, 5000])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a,level\n1,13", "No heading says where"),
        ("kp,level\n", "no rows"),
        ("kp,level\nNo.1,13", "holds no chainage"),
        ("kp,level (ft)\n12.4,43", "must be in m"),
        ("kp,水位(Y.P.m)\n12.4,13", "own datum"),
        ("kp,左岸,右岸\n12.4,13,13.2", "Choose the field"),
    ],
)
def test_bad_tables(table, text, message):
    with pytest.raises(InputError, match=message):
        cut(table(text))


@pytest.mark.parametrize(
    ("text", "level"),
    [("T.P.+13.9", 13.9), ("TP -0.5 m", -0.5), ("T.P.±0.0", 0), ("EL.=13.9", 13.9), ("3 T.P.m", 3)],
)
def test_a_level_may_name_the_national_datum(text, level):
    assert parse_value("design_level", text, "") == level
