"""One Bishop search of ACADS problem 1(a) with 50 slices, beside pyslope at the same accuracy.

    python benchmarks/search_speed.py --peer PYTHON

PYTHON is that of an environment with pyslope, which gets more circles until it is within 0.5 % of
0.985. Each figure is the median of its runs, and ours starts each time with nothing remembered.
"""

import argparse
import json
import statistics
import subprocess
import sys
import time

TARGET, TOLERANCE = 0.985, 0.005


def timed(search, runs):
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        factor = search()
        seconds.append(time.perf_counter() - start)
    return {"fs": factor, "seconds": statistics.median(seconds)}


def ours():
    import numpy as np

    from levee_screen.engine import Layer, Slope, analyse

    shifts = iter(range(10**6))  # A slope that has moved is new to every cache.

    def search():
        ground = np.array([[0, 25], [30, 25], [50, 35], [90, 35]], float)
        ground[:, 0] += next(shifts)
        return analyse(Slope(ground, (Layer(None, 3, 19.6, 20, 20),), "left", 20), "bishop").fs

    return timed(search, 200)


def pyslope():
    from pyslope import Material, Slope

    def search():
        slope = Slope(height=10, angle=None, length=20)
        slope.set_materials(Material(20, 19.6, 3, 15))
        slope.update_analysis_options(slices=50, iterations=circles)
        slope.analyse_slope()
        return slope.get_min_FOS()

    for circles in (1000, 2000, 3000, 5000, 7500, 10_000, 20_000):
        if abs(search() / TARGET - 1) <= TOLERANCE:
            return {**timed(search, 5), "circles": circles}
    sys.exit("pyslope did not reach the accuracy.")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--peer", required=True)
    command = [parser.parse_args().peer, __file__, "pyslope"]
    peer = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    own = ours()
    if abs(own["fs"] / TARGET - 1) > TOLERANCE:
        sys.exit(f"Our factor, {own['fs']:.4f}, is not accurate enough.")
    print("| Program | Factor | Milliseconds |\n| --- | --- | --- |")
    print(f"| Levee Screen | {own['fs']:.4f} | {1000 * own['seconds']:.1f} |")
    name = f"pyslope, {peer['circles']:,} circles"
    print(f"| {name} | {peer['fs']:.4f} | {1000 * peer['seconds']:,.0f} |")
    print(f"\nOurs is {peer['seconds'] / own['seconds']:.0f} times as fast.\n")


if __name__ == "__main__":
    print(json.dumps(pyslope())) if sys.argv[1:] == ["pyslope"] else main()
