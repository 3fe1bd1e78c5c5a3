"""What a review meeting asks of the report: its basis, its coverage, its ranks and its costs."""

import re

import pytest
from made_logs import clay, fill, logged_section, placed
from made_results import straight, write_one, write_result
from pdf_reader import check_tidy, page_texts, page_with, page_words, report
from qgis import processing
from qgis.core import QgsCoordinateReferenceSystem, QgsLayoutItemScaleBar

from levee_screen.screening.ground.boreholes import LoggedLayer
from levee_screen.screening.result import Result
from levee_screen.screening.sites.coverage import coverage
from levee_screen.screening.standards import assess

KINDS = ["sound"] * 4 + ["steep"] * 2 + ["sound"] * 4 + ["low"] + ["flat"] * 3


@pytest.fixture(scope="module")
def source(provider, tmp_path_factory):
    return write_result(tmp_path_factory.mktemp("plan") / "r.gpkg", {"North": straight(KINDS)})


def ranked(source, folder, **options):
    inputs = {"INPUT": source, "OUTPUT": str(folder / "ranked.gpkg"), "LOAD": False}
    return processing.run("leveescreen:prioritise", {**inputs, **options})["OUTPUT"]


def ways_of(path):
    return {way.label: way for way in coverage(Result(path))}


def test_assumed_ground_is_no_check_of_piping_rain_or_liquefaction(source):
    ways = ways_of(source)
    assert all(way.checked + way.unchecked == 350 for way in ways.values())
    assert (ways["Crest too low"].checked, ways["Crest too low"].failed) == (275, 25)
    assert ways["Slip and sloughing"].evidence == {"on_assumed": 275}
    for name in ("Uplift", "Piping", "Rain soaking in", "Liquefaction"):
        assert ways[name].reasons == {"ground_unknown": 275, "no_levee": 75}


def test_a_borehole_is_the_evidence_for_them(provider, tmp_path):
    ways = ways_of(write_one(tmp_path / "r.gpkg", assess(logged_section(placed(fill(), clay(25))))))
    for name in ("Slip and sloughing", "Uplift", "Piping", "Rain soaking in", "Liquefaction"):
        assert (ways[name].evidence, ways[name].failed) == ({"on_logs": 25}, 0)


def test_page_one_on_portrait_paper(source, tmp_path):
    credits = {"ORGANISATION": "<b>Office", "AUTHOR": "[% 1 %]", "DATE": "May 1", "DATUM": "A.P."}
    pdf = report(source, tmp_path, PAPER=2, SHEETS=1, **credits)
    assert next(page_words(pdf))[0] == pytest.approx((210, 297), abs=0.3)
    first = page_texts(pdf)[0]
    for text in (
        "<b>Office | [% 1 %] | May 1",
        "Height datum A.P.",
        "Cabinet Order on river structures",
        "Seismic coefficient kh 0.12",
        "Water side Left of the line as drawn",
        "Crest too low 275 m 25 m",
        "The ground is not known",
        "Not checked anywhere: Scour and wave attack",
    ):
        assert text in first
    check_tidy(pdf)


def test_scores_can_be_redone_and_costs_add_up(source, tmp_path):
    (tmp_path / "prices.csv").write_text("item,price\nfill,3500\nland,12000\n")
    path = ranked(source, tmp_path, PRICES=str(tmp_path / "prices.csv"), BUDGET=987654321)
    text = " ".join(page_texts(report(path, tmp_path, SHEETS=0))).partition("Score = ")[2]
    rows = re.findall(r"\d (\d+\.\d) (\d\.\d\d) (\d+) m 0\.\d\d", text)
    sites = Result(path).rows("sites")
    assert len(rows) == len(sites)
    for score, severity, length in (map(float, row) for row in rows):
        assert score == pytest.approx(100 * severity * (length / (length + 100)) ** 0.5, abs=0.45)
    costs = [3500 * s["fill_volume"] + 12000 * s["land_area"] for s in sites if s["cost"]]
    total = re.search(r"have a cost 2 75 m ([\d,]+)", text)[1]
    assert float(total.replace(",", "")) == pytest.approx(sum(costs), rel=0.005)
    assert "987,654,321" in text
    assert "3,500/m³" in text


def test_a_sheet_draws_each_kind_of_failure(provider, tmp_path):
    values = {"spt_n": 5, "cohesion": 0, "friction": 31, "permeability": 1e-4, "fines": 8}
    sand = LoggedLayer(12, "細砂", **values)
    station = assess(logged_section(placed(fill(), clay(5, 35), sand, clay(25))))
    failing = {(check.name, check.load_case) for check in station.failures}
    assert {("uplift", "flood"), ("slip_land", "liquefaction")} <= failing
    pdf = report(write_one(tmp_path / "r.gpkg", station), tmp_path, SHEETS=1)
    sheet = " ".join(page_texts(pdf)[page_with(pdf, "No. 1") - 1 :])
    assert f"G/W {station.find('uplift', 'flood').value:.2f}" in sheet
    assert f"Fs {station.find('slip_land', 'liquefaction').value:.2f}" in sheet


def test_scale_bars_keep_their_size_in_a_project_with_no_crs(project, source, tmp_path):
    project.setCrs(QgsCoordinateReferenceSystem())
    report(source, tmp_path, KEEP=True, SHEETS=1)
    project.write(str(tmp_path / "p.qgs"))
    project.read(str(tmp_path / "p.qgs"))
    layout = project.layoutManager().layoutByName("report")
    layout.refresh()
    widths = [i.minimumSize().width() for i in layout.items() if type(i) is QgsLayoutItemScaleBar]
    assert widths
    assert all(15 < width < 70 for width in widths)


def test_posts_that_count_against_the_line_rise_to_the_right(provider, small_levee, tmp_path):
    (tmp_path / "posts.csv").write_text("km,x,y\n5.1,0,3\n5.0,100,3")
    inputs = {"POSTS": str(tmp_path / "posts.csv"), "OUTPUT": str(tmp_path / "r.gpkg")}
    processing.run("leveescreen:screen", {**small_levee, **inputs, "LOAD": False})
    pdf = report(inputs["OUTPUT"], tmp_path, SHEETS=0, LANGUAGE=2)
    for heading in ("区間図", "縦断図"):
        words = list(page_words(pdf))[page_with(pdf, heading) - 1][1]
        ticks = sorted((box[0], text) for text, box in words if re.fullmatch(r"5k\d{3}", text))
        assert len(ticks) > 1
        assert [text for _, text in ticks] == sorted(text for _, text in ticks)
    # The river flows east, towards the lower posts, and lies to the north of the levee.
    assert "右岸" in page_texts(pdf)[0]
