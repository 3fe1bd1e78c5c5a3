"""Pages and seconds of the A4 report, from one pond to a region. It needs QGIS.

QT_QPA_PLATFORM=offscreen .venv/bin/python benchmarks/report.py
"""

import sys
import tempfile
import time
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from levee_screen.processing.provider import LeveeScreenProvider

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests" / "support"))
from made_results import straight, winding, write_result


def ponds(count):
    places = ((400.0 * (n % 60), 400.0 * (n // 60)) for n in range(count))
    return {f"Pond {n}": straight(["pond"] * 2, place) for n, place in enumerate(places, 1)}


def main(provider, folder):
    print("| Result | Pages | Seconds |\n| --- | --- | --- |")
    results = {
        "One pond": ponds(1),
        "100 km of river levee": {"River": winding(4000)},
        "3,000 ponds": ponds(3000),
    }
    for name, lines in results.items():
        source = write_result(folder / "result.gpkg", lines)
        parameters = {"INPUT": source, "OUTPUT": str(folder / "report.pdf")}
        algorithm, start = provider.algorithm("report").create(), time.perf_counter()
        outputs, _ = algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback())
        print(f"| {name} | {outputs['PAGES']} | {time.perf_counter() - start:.1f} |", flush=True)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    provider = LeveeScreenProvider()
    application.processingRegistry().addProvider(provider)
    with tempfile.TemporaryDirectory() as name:
        main(provider, Path(name))
    application.exitQgis()
