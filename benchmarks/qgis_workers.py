"""Screening and ranking through QGIS's Processing, with one worker and with two.

.venv/bin/python benchmarks/qgis_workers.py
"""

import os
import sqlite3
import tempfile
import time
from contextlib import closing
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from levee_screen.processing.provider import LeveeScreenProvider


def run(name, **parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"leveescreen:{name}")
    start, context = time.perf_counter(), QgsProcessingContext()
    outputs, succeeded = algorithm.run(
        {**parameters, "LOAD": False}, context, QgsProcessingFeedback()
    )
    if not succeeded:
        raise SystemExit(f"{name} failed")
    return outputs, time.perf_counter() - start


def rows(path):
    with closing(sqlite3.connect(path)) as database:
        names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        return [database.execute(f'SELECT * FROM "{name}"').fetchall() for name in names]


def main(folder):
    sample, _ = run("sample", OUTPUT=str(folder))
    del sample["OUTPUT"]
    jobs = {
        "The sample with its boreholes, every 12.5 m": {**sample, "SPACING": 12.5},
        "The sample's lines on presets, every 5 m": {
            **{name: sample[name] for name in ("CENTRELINES", "DEM", "LEVEL_LAYER")},
            "SPACING": 5,
        },
    }
    steps = [("screen", label, inputs) for label, inputs in jobs.items()]
    ranked, _ = run("screen", **sample, WORKERS=2, OUTPUT=str(folder / "ranked.gpkg"))
    steps.append(("prioritise", "Ranking the sample", {"INPUT": ranked["OUTPUT"]}))
    print("| Job | One, s | Two, s | Times as fast | Same rows |\n" + "| --- " * 5 + "|")
    for number, (name, label, inputs) in enumerate(steps):
        paths = [str(folder / f"{number}_{count}.gpkg") for count in (1, 2)]
        one, two = (
            run(name, **{**inputs, "WORKERS": count, "OUTPUT": path})[1]
            for count, path in enumerate(paths, 1)
        )
        same = rows(paths[0]) == rows(paths[1])
        print(f"| {label} | {one:.1f} | {two:.1f} | {one / two:.2f} | {same} |", flush=True)


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], True)
    application.initQgis()
    provider = LeveeScreenProvider()
    application.processingRegistry().addProvider(provider)
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
    application.exitQgis()
