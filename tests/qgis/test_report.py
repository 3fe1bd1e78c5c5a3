"""The report as an algorithm: its files, its backgrounds, its layout and Cancel."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from made_results import straight, write_result
from pdf_reader import page_pixels, page_texts, page_with, report
from qgis import processing
from qgis.core import (
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QImage
from shapely.geometry import box

from levee_screen.screening.preparation.sample import CRS
from levee_screen.screening.schema import Column, Table
from levee_screen.screening.storage.geopackage import write_layer


@pytest.fixture
def source(provider, tmp_path):
    return write_result(tmp_path / "r.gpkg", {"a": straight(["sound", "steep"])})


def pixels_of(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    data = image.constBits().asstring(image.sizeInBytes())
    return np.frombuffer(data, np.uint8).reshape(image.height(), -1, 4)[..., 2::-1].astype(int)


def ground_colour(pdf):
    """Of the overview, a little away from the levee."""
    return tuple(page_pixels(pdf, page_with(pdf, "Overview"), 1)[60, 120])


def test_cancel_keeps_the_earlier_report_and_leaves_nothing_behind(source, tmp_path):
    (tmp_path / "report.pdf").write_bytes(b"earlier")
    feedback, seen = QgsProcessingFeedback(), []
    feedback.progressChanged.connect(
        lambda done: seen.append(done) or (done > 85 and feedback.cancel())
    )
    with pytest.raises(QgsProcessingException):
        report(source, tmp_path, feedback, PICTURES=str(tmp_path / "pages"), SHEETS=0)
    assert seen == sorted(seen)
    assert 85 < seen[-1] < 100
    assert (tmp_path / "report.pdf").read_bytes() == b"earlier"
    assert {path.name for path in tmp_path.rglob("*")} == {"r.gpkg", "report.pdf", "pages"}


def test_bad_files_are_explained_and_the_result_is_safe(source, tmp_path):
    before = Path(source).read_bytes()
    (tmp_path / "notes.gpkg").write_text("notes")
    for options, advice in (
        ({"OUTPUT": source}, r"ends in \.pdf"),
        ({"PICTURES": source}, "another folder"),
        ({"INPUT": str(tmp_path / "notes.gpkg")}, "notes.gpkg"),
    ):
        with pytest.raises(QgsProcessingException, match=advice):
            report(source, tmp_path, **options)
    assert Path(source).read_bytes() == before
    assert not list(tmp_path.glob("report*"))


def test_pictures_match_the_pages_and_replace_those_of_an_earlier_report(source, tmp_path):
    folder = tmp_path / "pages"
    folder.mkdir()
    for name in ("report_page_099.png", "photo.png"):
        (folder / name).touch()
    pdf = report(source, tmp_path, PICTURES=str(folder), SHEETS=0)
    names = [f"report_page_{n + 1:03d}.png" for n in range(len(page_texts(pdf)))]
    assert sorted(path.name for path in folder.iterdir()) == ["photo.png", *names]
    picture = pixels_of(QImage(str(folder / names[0])))
    assert picture.shape[:2] == pytest.approx((210 / 25.4 * 200, 297 / 25.4 * 200), abs=1)
    assert 255 - picture.mean() == pytest.approx(255 - page_pixels(pdf, 1, 8).mean(), rel=0.15)


def test_the_runs_dem_is_shaded_while_it_is_there(provider, small_levee, tmp_path):
    dem = Path(small_levee["DEM"]).rename(tmp_path / "synthetic_dem.tif")
    source = str(tmp_path / "r.gpkg")
    options = {"DEM": str(dem), "SPACING": 100, "OUTPUT": source, "LOAD": False}
    processing.run("leveescreen:screen", {**small_levee, **options})
    pdf = report(source, tmp_path, SHEETS=0)
    assert all("Synthetic data" in page for page in page_texts(pdf))
    shaded = ground_colour(pdf)
    assert 180 < min(shaded) == max(shaded) < 250
    moved = dem.rename(tmp_path / "moved.tif")
    assert ground_colour(report(source, tmp_path, SHEETS=0)) == (255, 255, 255)
    assert ground_colour(report(source, tmp_path, SHEETS=0, DEM=str(moved))) == shaded


def test_a_kept_layout_looks_the_same_after_the_project_has_moved(project, tmp_path):
    here, there = tmp_path / "here", tmp_path / "there"
    here.mkdir()
    source = write_result(here / "r.gpkg", {"a": straight(["sound", "steep"])})
    table = Table("land", "", (Column("name", "TEXT", ""),), "POLYGON")
    write_layer(here / "land.gpkg", table, [{"geometry": box(-500, -500, 500, 500)}], CRS)
    land = QgsVectorLayer(str(here / "land.gpkg"), "land")
    land.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#e0f0c0"}))
    project.addMapLayer(land)
    pdf = report(source, tmp_path, KEEP=True, BACKGROUND=[land])
    assert ground_colour(pdf) == (0xE0, 0xF0, 0xC0)
    assert project.write(str(here / "p.qgs"))
    project.clear()
    shutil.move(here, there)
    assert project.read(str(there / "p.qgs"))

    layout = project.layoutManager().layoutByName("report")
    assert layout.pageCollection().pageCount() == len(page_texts(pdf))
    maps = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    assert {tuple(layer.isValid() for layer in item.layers()) for item in maps} == {(True, True)}
    for page in (1, page_with(pdf, "Strip maps"), page_with(pdf, "No. 1")):
        kept = pixels_of(QgsLayoutExporter(layout).renderPageToImage(page - 1, dpi=25.4 * 8))
        pair = (kept, page_pixels(pdf, page, 8))
        blocks = [p[:1600, :2320].reshape(20, 80, 29, 80, 3).mean(axis=(1, 3)) for p in pair]
        assert np.abs(blocks[0] - blocks[1]).max() < 12


def test_the_project_changes_only_when_asked_and_keeps_earlier_layouts(project, source, tmp_path):
    report(source, tmp_path, SHEETS=0)
    assert not project.mapLayers()
    for _ in range(2):
        report(source, tmp_path, SHEETS=0, KEEP=True)
    assert [each.name() for each in project.layoutManager().layouts()] == ["report", "report (2)"]
