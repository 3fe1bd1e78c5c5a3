"""The time of a whole run beside that of an earlier commit, on the levee of ``scale.py``.

Each is the least processor time of some runs of the command, with its imports, taken in turn.

    .venv-cli/bin/python benchmarks/releases.py [--commit 6ce6985] [--km 8]
"""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from scale import job_flags, write_dem

ROOT = Path(__file__).resolve().parent.parent


def seconds(flags, path=""):
    def spent():
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    start, environment = spent(), {**os.environ, "PYTHONPATH": str(path)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command = [sys.executable, "-m", "levee_screen", "run", *flags]
    subprocess.run(command, env=environment, cwd=path or "/", check=True, capture_output=True)
    return spent() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--commit", default="6ce6985")
    parser.add_argument("--km", type=float, default=8)
    parser.add_argument("--repeats", type=int, default=2)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder, times = Path(name), {}
        archive = ["git", "-C", ROOT, "archive", "--prefix=levee_screen/", arguments.commit]
        packed = subprocess.run(archive, check=True, capture_output=True).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=packed, check=True)
        write_dem(folder / "dem.tif", arguments.km)
        presets, logs = (job_flags(folder, arguments.km, each) for each in (False, True))
        runs = {
            f"Presets, at {arguments.commit}": (presets, folder),
            "Presets": (presets, ""),
            "Boreholes": (logs, ""),
        }
        for _ in range(arguments.repeats):
            for label, run in runs.items():
                (folder / "result.gpkg").unlink(missing_ok=True)
                times.setdefault(label, []).append(seconds(*run))
        times["Boreholes, again with nothing changed"] = [seconds(logs)]
    first = min(next(iter(times.values())))
    print("| Run | Seconds | Times the first |\n| --- | ---: | ---: |")
    for label, found in times.items():
        print(f"| {label} | {min(found):.1f} | {min(found) / first:.2f} |")


if __name__ == "__main__":
    main()
