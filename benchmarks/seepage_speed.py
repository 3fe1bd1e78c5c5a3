"""One steady seepage solve beside xslope's on the same mesh, and a whole station, in CPU time.

    python benchmarks/seepage_speed.py --peer PYTHON

PYTHON is that of an environment with xslope. Neither time includes meshing, and both include
assembly. Each figure is the median of its runs.
"""

import argparse
import contextlib
import io
import json
import statistics
import subprocess
import sys
import time

import numpy as np

#: The permeabilities of the fill, 2 m of ground under it, and 8 m under that.
GROUNDS = {
    "Sand on clay": (1e-5, 1e-8, 1e-8),
    "Silt on sand": (1e-6, 1e-4, 1e-4),
    "Silt on a blanket on sand": (1e-6, 1e-7, 1e-4),
    "One soil": (1e-5, 1e-5, 1e-5),
}
ALPHA, N = 3.0, 2.5


def timed(solve, runs):
    seconds = []
    for _ in range(runs):
        start = time.process_time()
        flow = solve()
        seconds.append(time.process_time() - start)
    return {"flow": float(flow), "seconds": statistics.median(seconds)}


def ours(permeabilities):
    """The result, and the same problem as plain lists."""
    from levee_screen.engine.levee import trapezoid
    from levee_screen.engine.seepage.curves import van_genuchten
    from levee_screen.engine.seepage.domain import Domain, Medium, Water
    from levee_screen.engine.seepage.levee_flow import FINE, levee_spacing
    from levee_screen.engine.seepage.mesh import make_mesh
    from levee_screen.engine.seepage.network import Network, boundary_of
    from levee_screen.engine.seepage.solver import steady
    from levee_screen.engine.slope import level_line

    levee, tops = trapezoid(5, 4, 2.5, 2.5), (None, level_line(0), level_line(-2))
    curve, water = van_genuchten(ALPHA, N, 0.2), Water(4.0)
    layers = tuple(Medium(top, k, curve=curve) for top, k in zip(tops, permeabilities))
    domain = Domain(levee.between(levee.shape.water_toe, 45), -10.0, layers)
    mesh = make_mesh(domain, levee_spacing(levee, domain, 4.0, FINE))
    boundary = boundary_of(mesh, water)
    arrays = {
        "nodes": np.column_stack([mesh.x, mesh.y]),
        "triangles": mesh.triangles,
        "kinds": boundary.held + 2 * boundary.seep,
        "heads": boundary.head,
        "k": np.array(permeabilities)[mesh.soil],
    }
    found = timed(lambda: steady(Network(mesh), water).flow, 21)
    return found, {name: values.tolist() for name, values in arrays.items()}


def xslope(problem):
    from xslope.seep import KR_VG, solve_unsaturated

    nodes, triangles, kinds, heads, k = map(np.array, problem.values())
    (x1, x2, x3), (y1, y2, y3) = nodes[triangles].T
    clockwise = (x2 - x1) * (y3 - y1) < (x3 - x1) * (y2 - y1)
    triangles[clockwise] = triangles[clockwise, ::-1]
    each = np.ones(len(k))
    soil = {"k1_vals": k, "k2_vals": k, "angles": 0 * each, "kr0": 0.001 * each, "h0": -each}
    curve = {"vg_a": ALPHA * each, "vg_n": N * each, "model": np.full(len(k), KR_VG)}

    def solve():
        with contextlib.redirect_stdout(io.StringIO()):
            # Its tolerance is a share of the mesh's height. This is our 0.1 mm.
            found = solve_unsaturated(
                nodes, triangles, kinds, heads, tol=1e-4 / 15, **soil, **curve
            )
        return found[3] if found[5] else np.nan

    return timed(solve, 3)


def station_costs(count=32):
    """Milliseconds for a station with the presets, and for the same with a log."""
    from dataclasses import replace

    from assess_speed import sections

    from levee_screen.screening.ground.boreholes import Borehole, LoggedLayer, Spt
    from levee_screen.screening.ground.placed_logs import PlacedLog
    from levee_screen.screening.standards import assess_all

    def logged(section):
        crest = section.shape.crest_level
        layers = (
            LoggedLayer(crest, "盛土（粘性土）", cohesion=12, friction=28),
            LoggedLayer(crest + 3, "粘土", cohesion=40, friction=0),
            LoggedLayer(crest + 11, "細砂"),
            LoggedLayer(crest + 15, "砂礫"),
        )
        tests = tuple(Spt(1.15 + i, 10 if i < crest + 2 else 32) for i in range(int(crest) + 13))
        hole = Borehole("B-1", 0.0, 0.0, elevation=crest, layers=layers, spts=tests)
        return replace(section, logs=(PlacedLog(hole, crest, 0.0, 0.0, 0.0),))

    cases = {
        "Presets": ({}, False),
        "With a log": ({}, True),
        "With a log and a flood of 40 h": ({"flood_duration": 40.0}, True),
    }
    for name, (values, has_log) in cases.items():
        line = list(sections(values, np.random.default_rng(1)))[:count]
        line, start = [logged(each) if has_log else each for each in line], time.process_time()
        statuses = {each.status for each in assess_all(line)}
        if statuses != {"ok"}:
            sys.exit(f"{name}: {statuses}")
        yield name, 1000 * (time.process_time() - start) / count


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--peer", required=True)
    command = [parser.parse_args().peer, __file__, "xslope"]
    print("| Ground | Nodes | Ours, ms | xslope, ms | Times as fast | Our flow against its |")
    print("| --- " * 6 + "|")
    for name, permeabilities in GROUNDS.items():
        own, problem = ours(permeabilities)
        answer = subprocess.check_output(command, input=json.dumps(problem).encode())
        peer = json.loads(answer)
        print(
            f"| {name} | {len(problem['nodes']):,} | {1000 * own['seconds']:.1f} | "
            f"{1000 * peer['seconds']:,.0f} | {peer['seconds'] / own['seconds']:.0f} | "
            f"{own['flow'] / peer['flow'] - 1:+.1%} |"
        )
    print("\n| Station | Milliseconds |\n| --- | --- |")
    for name, cost in station_costs():
        print(f"| {name} | {cost:.0f} |", flush=True)


if __name__ == "__main__":
    print(json.dumps(xslope(json.load(sys.stdin)))) if sys.argv[1:] == ["xslope"] else main()
