"""PL and the earthquake level, in the report and among a result's layers."""

import pytest
from made_results import write_one
from pdf_reader import page_texts, report
from plain_sections import TESTED, plain_section
from qgis.core import QgsProject

from levee_screen.processing.loading import load_result
from levee_screen.screening.section import Stratum
from levee_screen.screening.standards import assess


@pytest.fixture
def loose(provider, tmp_path):
    strata = Stratum(8, "sand", 5), Stratum(5, "gravel", 50)
    return write_one(tmp_path / "loose.gpkg", assess(plain_section(1.0, strata=strata, **TESTED)))


def test_the_report_maps_pl_plots_fl_and_names_the_earthquake(loose, tmp_path):
    text = " ".join(" ".join(page_texts(report(loose, tmp_path))).split())
    assert "covers a level 1 earthquake only" in text
    assert "PL over 15: very high" in text
    assert "FL, level 2 type II" in text


def test_only_liquefiable_ground_gets_a_layer_of_pl(loose, tmp_path):
    def has_layer(path):
        project = QgsProject()
        load_result(project, path)
        return any("PL" in layer.name() for layer in project.mapLayers().values())

    assert has_layer(loose)
    assert not has_layer(write_one(tmp_path / "clay.gpkg", assess(plain_section(**TESTED))))
