"""Ranking a result file: what is written, consequence, prices and the spreadsheet."""

import csv
import io
import zipfile
from dataclasses import replace

import pytest
from plain_sections import TESTED, plain_section
from shapely.geometry import LineString, Point, box
from site_results import GRID, along, write_result
from small_job import cancelling_at, dump

from levee_screen.screening.errors import Cancelled, Feedback, InputError
from levee_screen.screening.job import Feature, VectorLayer
from levee_screen.screening.prioritise import prioritise
from levee_screen.screening.readers.xlsx import read_workbook
from levee_screen.screening.result import Result
from levee_screen.screening.sites.consequence import Consequence
from levee_screen.screening.sites.site_schema import SITES
from levee_screen.screening.sites.spreadsheet import write_spreadsheet
from levee_screen.screening.works import design_rows as works
from levee_screen.screening.works.prices import read_prices

SOUND, LOW = plain_section(3.0, **TESTED), plain_section(3.8, **TESTED)


@pytest.fixture(scope="module")
def master(tmp_path_factory):
    """Two equal sags from x = 0 to 25, on lines 2 km apart, and a gap in the data."""
    first = along([LOW, SOUND, replace(SOUND, status="no_data", shape=None)])
    path = tmp_path_factory.mktemp("sites") / "result.gpkg"
    return write_result(path, [*first, *along([LOW], "=B", 4, y=2000)]).read_bytes()


@pytest.fixture
def result(master, tmp_path):
    (tmp_path / "result.gpkg").write_bytes(master)
    return tmp_path / "result.gpkg"


def layer(*features):
    rows = (Feature(index, *feature) for index, feature in enumerate(features))
    return VectorLayer("stake", GRID, tuple(rows))


def stakes(result, *source, **options):
    sites = prioritise(result, None, None, options, consequence=Consequence(*source)).sites
    return [(site["line_id"], site["consequence"]) for site in sites if site["action"] == "improve"]


def test_a_copy_is_written_and_is_the_same_each_time(result, master, tmp_path):
    for name in ("one.gpkg", "two.gpkg"):
        prioritise(result, tmp_path / name, None)
    assert result.read_bytes() == master
    assert dump(tmp_path / "one.gpkg") == dump(tmp_path / "two.gpkg")
    copy = Result(tmp_path / "one.gpkg")
    assert [site["action"] for site in copy.rows("sites")] == ["improve", "improve", "survey"]
    assert [row["p_weak"] is None for row in copy.rows("reliability")] == [0, 0, 1, 0]
    # Raising by 0.4 m on slopes of 1:2.5 moves the land toe from 12.5 m to 14.5 m.
    assert copy.rows("footprints")[0]["geometry"].bounds == pytest.approx(
        (0, -14.5, 25, -12.5), abs=0.01
    )


def test_the_result_is_changed_only_when_asked(result):
    with pytest.raises(InputError, match="is an input"):
        prioritise(result, result, None)
    for _ in range(2):
        prioritise(result, None, None)
    assert len(Result(result).rows("sites")) == 3


def test_assumed_ground_is_divided_and_ranked_by_its_weakest_shape(tmp_path):
    sections = [plain_section(2.0, (4, 5, 5, 5))] * 24
    sections[19] = plain_section(2.0, (4, 5, 3.5, 3.5))
    sections[2] = plain_section(2.0, (4, 5, 4, 4))
    sites = prioritise(write_result(tmp_path / "r.gpkg", along(sections)), None, None).sites
    assert [(site["start"], site["end"]) for site in sites] == [(400, 600), (0, 200), (200, 400)]
    assert [site["station_id"] for site in sites[:2]] == [20, 3]
    assert {(s["action"], s["reason"]) for s in sites} == {("investigate", "assumed_ground")}


def test_a_site_gives_its_lowest_known_limit_as_an_upper_bound(tmp_path):
    weak = plain_section(**{**TESTED, "foundation_cohesion": 10.0, "blanket_thickness": 3.0})
    path = write_result(tmp_path / "r.gpkg", along([weak, weak]))
    (site,) = prioritise(path, None, None).sites
    # 4 m of fill on clay of 10 kPa has a factor near 5.5 × 10 / 72, and so fails with no flood.
    assert site["margin"] == pytest.approx(-4)
    assert "margin_at_most" in site["flags"]


def test_nothing_weak_gives_an_empty_layer(tmp_path):
    path = write_result(tmp_path / "sound.gpkg", along([SOUND]))
    assert "no sites" in prioritise(path, None, None).lines()[0]
    assert Result(path).rows("sites") == []


def test_a_failure_that_the_soils_could_undo_is_to_be_investigated(tmp_path):
    steep = plain_section(3.3, (4, 5, 2.5, 1.2), required_slope=0)
    path = write_result(tmp_path / "r.gpkg", along([steep]))
    (site,) = prioritise(path, None, None).sites
    assert (site["verdict"], site["action"]) == ("fail", "investigate")
    assert 0.5 < site["p_weak"] < 0.9
    assert site["key_input"] == "fill_cohesion"


@pytest.mark.parametrize(
    ("flag", "action"), [("coarse_dem", "survey"), ("level_suspect", "investigate")]
)
def test_a_failure_on_doubtful_data_is_not_yet_one_to_improve(tmp_path, flag, action):
    path = write_result(tmp_path / "r.gpkg", along([replace(LOW, flags=(flag,))]))
    (site,) = prioritise(path, None, None).sites
    assert (site["action"], site["reason"], site["outcome"]) == (action, flag, "solved_in_part")


@pytest.mark.parametrize(("others", "outcome"), [([LOW], "solved_in_part"), ([], "not_sized")])
def test_an_unseen_land_slope_is_never_built_on_or_called_mended(tmp_path, others, outcome):
    shape = replace(LOW.shape, land_side_missing=True)
    unseen = replace(LOW, shape=shape, flags=("land_side_missing",))
    (site,) = prioritise(
        write_result(tmp_path / "r.gpkg", along([*others, unseen])), None, None
    ).sites
    assert site["outcome"] == outcome
    assert site.get("new_verdict") != "pass"


@pytest.mark.parametrize("fraction", [0.05, 0.5])
def test_cancel_writes_nothing(result, tmp_path, fraction):
    with pytest.raises(Cancelled):
        prioritise(result, tmp_path / "out.gpkg", None, feedback=cancelling_at(fraction))
    assert list(tmp_path.iterdir()) == [result]


def test_a_site_whose_sizing_fails_stops_nothing(result, monkeypatch):
    monkeypatch.setattr(works, "size_site", lambda *_: 1 / 0)
    warnings = []
    sites = prioritise(result, None, None, feedback=Feedback(warn=warnings.append)).sites
    assert [site["outcome"] for site in sites[:2]] == ["sizing_failed"] * 2
    assert "ZeroDivisionError" in warnings[0]


def test_only_what_the_water_would_reach_counts(result):
    houses = layer(
        (Point(10, 1950), {"people": 1, "floor": None}),
        (box(5, 1900, 15, 1910), {"people": "2", "floor": 3.7}),
        (Point(10, 1950), {"people": 4, "floor": 3.9}),  # above the water
        (Point(10, 2050), {"people": 8, "floor": None}),  # on the water side
        (Point(10, 1799), {"people": 16, "floor": None}),  # too far
    )
    assert stakes(result, houses, "people", "floor", distance=200) == [("=B", 3), ("A", 0)]


def test_z_is_a_level_and_a_mesh_is_shared(result):
    things = layer((Point(10, -50, 9), {}), (Point(10, -50, 1), {}), (box(-80, -80, 80, 80), {}))
    assert stakes(result, things) == [("A", 1.5), ("=B", 0)]


def test_a_field_of_the_lines_by_position_or_by_name(result):
    lines = layer(
        (LineString([(-50, 1), (500, 1)]), {"name": "other", "class": 2}),
        (None, {"name": "=B", "class": 5}),
    )
    assert stakes(result, lines, "class") == [("=B", 5), ("A", 2)]
    with pytest.raises(InputError, match="Choose the field"):
        stakes(result, lines)
    with pytest.raises(InputError, match="feature 0, name"):
        stakes(result, lines, "name")


def test_costs_and_a_budget(result, tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_bytes('工種,単位,単価（円）\n盛土,m3,"3,000"\n用地,㎡,10000円\n'.encode("cp932"))
    cost = 25 * (3000 * ((5 + 2.5 * 4.4) * 4.4 - 60) + 10_000 * 2)
    sites = prioritise(result, None, None, {"budget": 1.5 * cost}, prices_path=str(prices)).sites
    assert sites[0]["cost"] == pytest.approx(cost, rel=1e-3)
    assert [site.get("funded") for site in sites] == [True, False, None]
    with pytest.raises(InputError, match="needs unit prices"):
        prioritise(result, None, None, {"budget": 1})


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("p.json", '{"fil": 1}', "Did you mean “fill”"),
        ("p.json", '{"fill": -1}', "from 0"),
        ("p.json", '{"fill": null}', "no price"),
        ("p.json", '{"fill": 1, "盛土": 2}', "盛土"),
        ("p.json", "[1]", "JSON object"),
        ("p.csv", "item,price,unit\nfill,5,t\n", "priced by the m³"),
        ("p.csv", "item,price\nfill,cheap\n", "row 2"),
        ("p.csv", "工種,単価（千円）\n盛土,3\n", "thousands"),
        ("p.csv", "item;price\nfill;3.500\n", "thousands or a decimal"),
        ("p.csv", "fill,5\n", "header"),
    ],
)
def test_bad_prices_are_refused(tmp_path, name, text, message):
    (tmp_path / name).write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        read_prices(tmp_path / name)


NAMES = ["=1+1", "1-2", "007", "@x", "＝A1", "R2.4.1", "Mar-3", "TRUE", "利根川<右岸>", "12", "R12"]
ROWS = [{"rank": 1, "line_id": name, "start": -2.5, "action": "survey"} for name in NAMES]


def test_text_stays_text_in_a_workbook(tmp_path):
    write_spreadsheet(tmp_path / "list.xlsx", [(SITES, ROWS)])
    sheet = read_workbook((tmp_path / "list.xlsx").read_bytes(), "list")["Sites"]
    heading, *body = (cells for _, cells in sheet)
    assert heading[:3] == ("Rank", "Line", "From chainage (m)")
    assert [cells[1] for cells in body] == NAMES
    assert (body[0][2], body[0][heading.index("Action")]) == (-2.5, "Survey")
    with zipfile.ZipFile(tmp_path / "list.xlsx") as archive:
        assert b"<f>" not in archive.read("xl/worksheets/sheet1.xml")


def test_text_stays_text_in_a_csv_file(tmp_path):
    write_spreadsheet(tmp_path / "list.csv", [(SITES, ROWS)])
    content = (tmp_path / "list.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbfRank,")
    _, *body = csv.reader(io.StringIO(content.decode("utf-8-sig")))
    assert [cells[1] for cells in body] == [*("'" + name for name in NAMES[:8]), *NAMES[8:]]
    assert body[0][2] == "-2.5"
