"""The WORKERS input."""

import os

import pytest
from qgis import processing
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from small_job import dump, workers_of

pytestmark = pytest.mark.usefixtures("project")


def run(name, inputs, path, workers):
    """The rows, and how many worker processes were seen."""
    seen, feedback = set(), QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda _: seen.update(workers_of(os.getpid())))
    options = {"OUTPUT": str(path), "WORKERS": workers, "LOAD": False}
    processing.run(f"leveescreen:{name}", {**inputs, **options}, feedback=feedback)
    assert not workers_of(os.getpid())
    return dump(path), len(seen)


def test_two_workers_give_the_rows_of_one(small_levee, tmp_path):
    screening = {**small_levee, "LEVEL": 0.7, "SPACING": 10}
    for name, inputs in (
        ("screen", screening),
        ("prioritise", {"INPUT": f"{tmp_path}/screen1.gpkg"}),
    ):
        (one, none), (two, both) = (
            run(name, inputs, tmp_path / f"{name}{n}.gpkg", n) for n in (1, 2)
        )
        assert (none, both) == (0, 2)
        assert one == two


@pytest.mark.parametrize("workers", [0, 1.5, "many"])
def test_other_counts_are_refused(small_levee, tmp_path, workers):
    with pytest.raises(QgsProcessingException, match="WORKERS"):
        run("screen", small_levee, tmp_path / "r.gpkg", workers)
