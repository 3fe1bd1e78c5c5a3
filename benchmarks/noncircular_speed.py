"""The CPU time of non-circular searches beside xslope's, and of stations on logged ground.

    python benchmarks/noncircular_speed.py --peer PYTHON

PYTHON is that of an environment with xslope. Its search needs a surface to start from, and gets
the one below. Ours gets none.
"""

import argparse
import contextlib
import json
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

PATH = Path(__file__).resolve().parents[1] / "tests/data/published_noncircular.json"
CASES = {case["id"]: case for case in json.loads(PATH.read_text("utf-8"))}
STARTS = {
    "acads_3a_weak_layer": [(41, 27.75), (44, 26.6), (63, 26.8), (73, 40)],
    "james_bay": [(14.5, 31), (22.2, 19), (48.3, 0.6), (128.7, 0.6), (152.1, 19)],
}
STATIONS = 16


def timed(work, runs=1):
    seconds = []
    for _ in range(runs):
        start = time.process_time()
        found = work()
        seconds.append(time.process_time() - start)
    return found, 1000 * statistics.median(seconds)


def ours(name):
    from levee_screen.engine.noncircular.search import search
    from levee_screen.screening.readers.slope_file import parse_slope

    return timed(lambda: search(parse_slope(CASES[name], name)).fs, 5)


def xslope(name):
    """These slopes are dry where they slip, and their layers are level."""
    from xslope.fileio import default_template_path, load_slope_data, save_slope_data_to_xlsx
    from xslope.search import noncircular_search

    case, ends = CASES[name], (0, len(STARTS[name]) - 1)
    lines = [case["ground"], *(layer["top"] for layer in case["layers"][1:])]
    if name == "james_bay":
        lines[0] = lines[0][:-1]  # xslope's lines must not lie on each other.
    data = {
        "unit_system": "si",
        "gamma_water": 9.81,
        **dict.fromkeys(("tcrack_depth", "tcrack_water", "k_seismic"), 0.0),
        "max_depth": case["base_y"],
        "materials": [
            {"name": f"soil {n}", "option": "mc", "u": "none"}
            | {key: layer[key] for key in ("gamma", "c", "phi")}
            for n, layer in enumerate(case["layers"])
        ],
        "profile_lines": [{"mat_id": n, "coords": line} for n, line in enumerate(lines)],
        "non_circ": [
            {"X": x, "Y": y, "Movement": "Horiz" if y < 1 and n not in ends else "Free"}
            for n, (x, y) in enumerate(STARTS[name])
        ],
    }
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(sys.stderr):
        path = str(Path(folder) / "slope.xlsx")
        save_slope_data_to_xlsx(data, path, template=default_template_path())
        data = load_slope_data(path)
        return timed(lambda: noncircular_search(data, "spencer", diagnostic=False)[0][0]["FS"])


def stations():
    """Noisy levees 3 to 6 m high, no two alike, each with one hole from its crest."""
    import numpy as np
    from assess_speed import sections

    from levee_screen.screening.ground.boreholes import Borehole, LoggedLayer, Spt
    from levee_screen.screening.ground.placed_logs import PlacedLog
    from levee_screen.screening.standards import assess_all

    grounds = {
        "The presets": (),
        "Stiff clay": ((20, "clay", 10),),
        "Clay on dense sand and gravel": ((8, "clay", 8), (14, "sand", 30), (20, "gravel", 50)),
        "Clay on loose sand and silt": ((2, "clay", 6), (6, "fine sand", 7), (14, "silt", 6)),
        "Clay with a seam of peat": ((2, "clay", 6), (2.5, "peat", None), (18, "clay", 20)),
    }

    def logged(section, rows):
        top = section.shape.crest_level
        layers = [LoggedLayer(top, "clay fill", cohesion=10, friction=30, spt_n=10)]
        for depth, soil, n in rows:
            strength = {} if n else {"cohesion": 8, "friction": 0}
            layers.append(LoggedLayer(top + depth, soil, **strength))
        tests = (
            Spt(top + z, next(n or 1 for depth, _, n in rows if z + 0.15 < depth))
            for z in np.arange(0.5, rows[-1][0] - 1)
        )
        hole = Borehole("B", 0, 0, elevation=top, layers=tuple(layers), spts=tuple(tests))
        return replace(section, logs=(PlacedLog(hole, top),))

    for name, rows in grounds.items():
        line = list(sections({}, np.random.default_rng(0)))[: STATIONS + 1]
        line = [logged(section, rows) for section in line] if rows else line
        list(assess_all(line[:1]))
        found, milliseconds = timed(lambda line=line: list(assess_all(line[1:])))
        if errors := [each.detail for each in found if each.status != "ok"]:
            sys.exit(errors[0])
        yield name, milliseconds / STATIONS


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--peer")
    peer = parser.parse_args().peer
    if peer:
        print("| Slope | Published | Ours | ms | xslope | ms |\n" + "| --- " * 6 + "|")
        for name in STARTS:
            done = subprocess.run([peer, __file__, "xslope", name], capture_output=True, check=True)
            pairs = ours(name), json.loads(done.stdout)
            cells = " | ".join(f"{fs:.3f} | {ms:,.0f}" for fs, ms in pairs)
            print(f"| `{name}` | {CASES[name]['published_noncircular'][0]['fs']} | {cells} |")
    costs = dict(stations())
    print("\n| Ground | Milliseconds a station | Times the presets |\n| --- | --- | --- |")
    for name, cost in costs.items():
        print(f"| {name} | {cost:.0f} | {cost / costs['The presets']:.1f} |")


if __name__ == "__main__":
    print(json.dumps(xslope(sys.argv[2]))) if sys.argv[1:2] == ["xslope"] else main()
