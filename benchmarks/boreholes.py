"""Time and memory of importing exchange XML, and of reading it for a run.

The logs are generated, as large as real ones, and scattered over 100 km square around a levee of
2 km. Each step has a fresh process. Memory is read from /proc, so this needs Linux.

    .venv-cli/bin/python benchmarks/boreholes.py 1000 10000
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scale import megabytes
from shapely.geometry import LineString

from levee_screen.screening.errors import SILENT
from levee_screen.screening.preparation.borehole_sources import import_boreholes
from levee_screen.screening.preparation.sample import CRS
from levee_screen.screening.schema import Table
from levee_screen.screening.storage.geopackage import write_layer
from levee_screen.standalone.file_adapters import projections, read_vector
from levee_screen.standalone.jobs import read_job

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests" / "support"))
from log_files import exchange_xml, record, spt, water

STEPS = {
    "import": "Import",
    "logs": "Read the XML for a run",
    "logs.gpkg": "Read the import for a run",
}


def write_logs(folder, count):
    random = np.random.default_rng(14)
    layers = [(2 * n + 2, ("シルト質砂", "粘土")[n % 2]) for n in range(12)]
    notes = "".join(
        record("観察記事", 上端深度=n, 下端深度=n + 1, 記事="含水中位で、貝殻片を混入する。")
        for n in range(300)
    )
    folder.mkdir()
    for number in range(count):
        place = np.add((139.83, 36.0), random.uniform(-0.5, 0.5, 2))
        tests = [spt(n + 1.15, blows, 30) for n, blows in enumerate(random.integers(1, 50, 23))]
        text = exchange_xml(notes, *tests, water(1.5), place=place, layers=layers)
        (folder / f"BED{number:05}.XML").write_bytes(text.encode("cp932"))


def measure(folder, step):
    lines = folder / "lines.gpkg"
    read_job(lines)
    before, start = megabytes("VmRSS"), time.process_time()
    if step == "import":
        sources = [str(folder / "logs")]
        kept = import_boreholes(sources, folder / "logs.gpkg", projections(), read_vector).holes
    else:
        kept = len(read_job(lines, boreholes=folder / step, feedback=SILENT).boreholes)
    seconds, memory = time.process_time() - start, megabytes("VmHWM") - before
    print(f"| {STEPS[step]} | {kept:,} | {seconds:.1f} | {memory:.0f} |")


def main(counts):
    print("| Logs | Step | Holes kept | CPU seconds | Peak MB beyond the imports |")
    for count in counts:
        with tempfile.TemporaryDirectory() as name:
            write_logs(Path(name, "logs"), count)
            rows = [{"geometry": LineString([(0, 0), (2000, 0)])}]
            write_layer(Path(name, "lines.gpkg"), Table("levee", "", (), "LINESTRING"), rows, CRS)
            for step in STEPS:
                print(f"| {count:,} ", end="", flush=True)
                subprocess.run([sys.executable, __file__, "measure", name, step], check=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["measure"]:
        measure(Path(sys.argv[2]), sys.argv[3])
    else:
        main([int(count) for count in sys.argv[1:]] or [1000, 10_000])
