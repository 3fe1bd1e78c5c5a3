"""What the report says and shows, read back from its PDF."""

import re

import numpy as np
import pytest
from made_results import assessed, straight, winding, write_result
from pdf_reader import check_tidy, page_pixels, page_texts, page_with, page_words, report
from pseudo_japanese import LETTERS, PseudoCatalogue
from qgis import processing
from qgis.core import QgsCoordinateReferenceSystem

from levee_screen.processing.report import map_pages
from levee_screen.processing.report.page_flow import Flow
from levee_screen.processing.report.table import add_table
from levee_screen.screening import i18n
from levee_screen.screening.styling.map_classes import RED

MIXED = ["sound"] * 4 + ["steep"] * 2 + ["sound"] * 9 + ["low"] + ["flat"] * 4


@pytest.fixture(scope="module")
def mixed(provider, tmp_path_factory):
    return write_result(tmp_path_factory.mktemp("mixed") / "r.gpkg", {"North": straight(MIXED)})


@pytest.fixture(scope="module")
def mixed_pdf(mixed, tmp_path_factory):
    return report(mixed, tmp_path_factory.mktemp("mixed"))


def test_the_summary_gives_lengths_causes_and_the_pages_of_its_chapters(mixed_pdf):
    first = " ".join(page_texts(mixed_pdf)[:2])
    assert "Holds on assumed ground (hollow) 325 m 65.0 %" in first
    assert "15.0 % 0.0 % 65.0 % 20.0 %" in first
    assert "Freeboard (Flood) 25 m 25 m" in first
    assert "No levee found 100 m 20.0 %" in first
    for chapter in ("Strip maps", "Longitudinal profiles"):
        assert f"{chapter} {page_with(mixed_pdf, chapter)}" in first
    assert f"Sections and checks {page_with(mixed_pdf, 'No. 1: North')}" in first
    check_tidy(mixed_pdf)


def test_assumed_soils_come_first_and_every_page_says_that_it_is_not_design(mixed_pdf):
    pages = page_texts(mixed_pdf)
    assert "400 m rest on assumed ground" in pages[0]
    text = " ".join(pages[1:])
    assert text.index("Fill Assumed 5.0 30.0 18.0 400 m") < text.index("Limits of the screening")
    assert "Of 3 failing stations, 2 are listed, and 2 have a sheet." in text
    assert all("Screening, not design" in page and "ynthetic" not in page for page in pages)


def test_each_slip_factor_can_be_redone_from_its_printed_moments(mixed_pdf):
    text = " ".join(page_texts(mixed_pdf))
    rows = re.findall(
        r"slope slip \w+ ([\d.]+) ≥ [\d.]+ \w+ M_R = ([\d.]+) \S+ M_D = ([\d.]+)", text
    )
    assert len(rows) == 2 * sum(check.name.startswith("slip") for check in assessed("low").checks)
    for factor, resisting, driving in rows:
        assert float(resisting) / float(driving) == pytest.approx(float(factor), abs=0.0051)


@pytest.mark.parametrize(
    ("kind", "statement"),
    [("sound", "No assessed station fails"), ("flat", "Nothing could be assessed")],
)
def test_all_passing_and_nothing_assessed(provider, tmp_path, kind, statement):
    pdf = report(write_result(tmp_path / "r.gpkg", {"1": straight([kind] * 3)}), tmp_path, PAPER=1)
    assert statement in page_texts(pdf)[0]
    assert next(page_words(pdf))[0] == pytest.approx((420, 297), abs=0.3)
    check_tidy(pdf)


def test_japanese_fits_and_can_be_searched_inside_drawings_too(provider, tmp_path, monkeypatch):
    monkeypatch.setattr(i18n, "catalogue", lambda code: PseudoCatalogue() if code == "ja" else {})
    lines = {
        "西長門・大池" + "ため池" * 40: straight(["pond"] * 2),
        "水門": straight(MIXED, (0, 300)),
    }
    pdf = report(write_result(tmp_path / "r.gpkg", lines), tmp_path, LANGUAGE=2, SHEETS=2)
    text = "".join(page_texts(pdf)).replace(" ", "")
    assert "西長門・大池" in text
    assert PseudoCatalogue().get("Phreatic line", "") in text
    assert set(LETTERS) <= set(text)
    assert not re.search("[\u2e80-\u2fdf]|Safety|Chainage", text)
    check_tidy(pdf)


def test_users_text_stays_text(provider, tmp_path):
    name = "[% 6*7 %] <b>&amp; {x}"
    source = write_result(tmp_path / "r.gpkg", {name: straight(["steep"])})
    pdf = report(source, tmp_path, TITLE="$CURRENT_DATE [%1%]")
    pages = page_texts(pdf)
    assert all("$CURRENT_DATE [%1%]" in page for page in pages)
    assert name in pages[0]
    assert pages[page_with(pdf, "No. 1") - 1].startswith(f"No. 1: {name},")


def red_extent(pdf, page):
    """The size in mm of what is drawn in the failing colour above the legend."""
    pixels = page_pixels(pdf, page)[: 4 * 178].astype(int)
    rows, columns = np.nonzero(np.abs(pixels - tuple(bytes.fromhex(RED[1:]))).max(axis=2) < 30)
    return np.ptp(columns) / 4, np.ptp(rows) / 4


#: Steps of 25 m northwards at 60° N, where a degree of latitude is 111,412 m.
NORTHWARDS = {
    "EPSG:4326": ((24.0, 60.0), (0, 25 / 111_412)),
    "EPSG:3857": ((2_671_668.0, 8_399_738.0), (0, 25 * 2 * 111_319.5 / 111_412)),
    "EPSG:2263": ((1e6, 2e5), (0, 25 / 0.3048006)),
    'LOCAL_CS["Site",LOCAL_DATUM["Site",0],UNIT["metre",1]]': ((0, 0), (0, 25)),
}


@pytest.mark.parametrize("crs", NORTHWARDS, ids=lambda name: name[:9])
def test_maps_are_true_to_scale_and_strips_turn_along_the_levee(provider, tmp_path, crs):
    wkt = QgsCoordinateReferenceSystem(crs).toWkt() if crs.startswith("EPSG") else crs
    source = write_result(
        tmp_path / "r.gpkg", {"a": straight(["pond"] * 16, *NORTHWARDS[crs])}, wkt
    )
    pdf = report(source, tmp_path, SHEETS=0)
    for heading, order in (("Overview: safety", -1), ("Strip maps", 1)):
        page = page_with(pdf, heading)
        scale = int(re.search(r"\(1:([\d,]+)\)", page_texts(pdf)[page - 1])[1].replace(",", ""))
        # The line is 2.6 mm wide, with round ends.
        expected = (400_000 / scale + 2.6, 2.6)[::order]
        assert red_extent(pdf, page) == pytest.approx(expected, abs=0.8)

    words = list(page_words(pdf))[page - 1][1]
    middles = [(text, (box[:2] + box[2:]) / 2) for text, box in words]
    ticks = {text: xy for text, xy in middles if 60 < xy[1] < 120}
    assert ticks["300"][0] - ticks["100"][0] == pytest.approx(200_000 / scale, abs=0.2)
    bar = {text: xy[0] for text, xy in middles if 165 < xy[1] < 183 and xy[0] < 80}
    assert bar["20"] - bar["0"] == pytest.approx(20_000 / scale, abs=0.3)
    # North is along the line, so the arrow's broad foot is to the left of its middle.
    arrow = page_pixels(pdf, page, 8)[8 * 34 : 8 * 43, 8 * 270 : 8 * 281].max(axis=2) < 80
    assert arrow[:, :44].sum() > 1.5 * arrow[:, 44:].sum()


def test_what_a_long_job_leaves_out_is_stated_and_the_worst_is_kept(
    provider, tmp_path, monkeypatch
):
    monkeypatch.setattr(map_pages, "MOST_STRIPS", 4)
    monkeypatch.setattr(map_pages, "MOST_PROFILES", 2)
    kinds = ["sound"] * 20 + ["pond"] * 5
    lines = {f"P{n}": straight([kind] * 2, (500 * n, 0)) for n, kind in enumerate(kinds)}
    pdf = report(write_result(tmp_path / "r.gpkg", lines), tmp_path, SHEETS=0)
    pages = page_texts(pdf)
    assert "4 worst reaches, and leave out 1,050 m. Of that, 50 m fails." in " ".join(pages)
    strips = " ".join(page for page in pages if page.startswith("Strip maps"))
    assert re.findall(r"P\d+", strips) == ["P20", "P21", "P22", "P23"]


def test_strip_maps_cover_a_winding_line_without_a_gap(provider, tmp_path):
    pdf = report(write_result(tmp_path / "r.gpkg", {"R": winding(120)}), tmp_path, SHEETS=0)
    strips = " ".join(page for page in page_texts(pdf) if page.startswith("Strip maps"))
    starts, ends = zip(*re.findall(r"R, ([\d,]+) to ([\d,]+) m \(1:2,500\)", strips))
    assert ("0", *ends) == (*starts, "3,000")
    check_tidy(pdf)


def test_ranked_sites_get_sheets_with_their_measures(mixed, tmp_path):
    ranked = str(tmp_path / "ranked.gpkg")
    processing.run("leveescreen:prioritise", {"INPUT": mixed, "OUTPUT": ranked, "LOAD": False})
    pdf = report(ranked, tmp_path, SHEETS=2)
    text = " ".join(page_texts(pdf))
    assert "Of 6 sites, 6 are listed and labelled, and 2 have a sheet." in text
    assert re.search(r"Site \d: North, 375 to 400 m.*Proposed outline.*Crest raised", text)
    check_tidy(pdf)


def test_a_table_continues_over_pages_and_loses_no_word(provider):
    rows = [(f"a{n}", f"b{n}") for n in range(150)]
    rows.append(("tall", " ".join(f"c{n}" for n in range(3000))))
    flow = Flow("A4")
    flow.page("Title")
    flow.columns(1, 1)
    add_table(flow, ("Head", "Head"), rows)
    pictures = [item for page in flow.pages for item in page.items]
    assert all(picture.top + picture.drawing.height <= flow.bottom + 1e-6 for picture in pictures)
    assert all(picture.drawing.texts[0].text == "Head" for picture in pictures)
    printed = [word for p in pictures for text in p.drawing.texts[2:] for word in text.text.split()]
    assert printed == " ".join(map(" ".join, rows)).split()


def test_odra(provider, field_data, tmp_path):
    inputs = {
        "CENTRELINES": str(field_data / "odra" / "levee_alignment.shp"),
        "DEM": str(field_data / "odra" / "dtm_2m.tif"),
    }
    source = str(tmp_path / "r.gpkg")
    options = {"LEVEL": 95.1, "SPACING": 100, "OUTPUT": source, "LOAD": False}
    processing.run("leveescreen:screen", {**inputs, **options})
    pdf = report(source, tmp_path, SHEETS=2)
    assert "No terrain data" in page_texts(pdf)[0]
    assert "The DEM has cells of 2.0 m" in " ".join(page_texts(pdf))
    check_tidy(pdf)
