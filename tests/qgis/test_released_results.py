"""A result of each released format can still be ranked, viewed and reported."""

import shutil
from pathlib import Path

import pytest
from pdf_reader import page_texts, report
from qgis import processing

from levee_screen.screening.result import Result


@pytest.mark.parametrize("folder", ["format-1", "format-2"])
def test_rank_view_and_report(provider, user, tmp_path, folder):
    path = tmp_path / "result.gpkg"
    shutil.copy(Path(__file__).parents[1] / "data" / folder / path.name, path)
    processing.run("leveescreen:prioritise", {"INPUT": str(path), "LOAD": False})
    assert any("raise_crest" in row["measure"] for row in Result(path).rows("measures"))
    user.load(path, "stations").selectByExpression("station_id = 2")
    assert user.station == 2
    assert "Freeboard" in user.details
    text = " ".join(page_texts(report(path, tmp_path)))
    assert {"format-1": "Fill Given 15.0", "format-2": "Ac From SPT N 50.0"}[folder] in text
