"""Published and exact answers for the seepage solver.

Each function returns rows of (quantity, reference, ours). The tests bound the differences, and
``tools/verification.py`` prints them.
"""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.special import ellipk

from levee_screen.engine.seepage.blanket import Blanket
from levee_screen.engine.seepage.curves import tabulate, van_genuchten
from levee_screen.engine.seepage.domain import Cutoff, Domain, Drain, Event, Medium, Water
from levee_screen.engine.seepage.mesh import Spacing, make_mesh
from levee_screen.engine.seepage.network import Boundary, Network, boundary_of
from levee_screen.engine.seepage.problem import Problem, solve
from levee_screen.engine.seepage.solver import march, steady, transient
from levee_screen.engine.slope import level_line

CASES = json.loads((Path(__file__).parents[1] / "data" / "seepage_cases.json").read_text("utf-8"))


def box(width, height, *layers, **more):
    return Domain(np.array([[0.0, height], [width, height]]), 0.0, layers, **more)


def even(domain, dx, dy):
    return Network(make_mesh(domain, Spacing((), tuple(domain.ground[:, 0]), dx, dy)))


def table_level(mesh, heads, x):
    """Where the pressure is nil, for a water table with nothing perched over it."""
    y = np.linspace(mesh.y.min(), mesh.y.max(), 2000)
    return y[np.argmax(mesh.grid(heads).at(x + 0 * y, y) < y)]


def dam(length, up, down, k, curve):
    return solve(Problem(box(length, up, Medium(None, k, curve=curve)), Event(Water(up, down))))


def clement():
    case = CASES["clement_1996"]
    given = case["input"]
    curve = van_genuchten(given["van_genuchten_alpha"], given["van_genuchten_n"], 0.3)
    found = dam(given["length"], given["head_up"], given["head_down"], given["k"], curve)
    return [("flow", case["expected"]["q_clement"], found.solution.flow)]


def polubarinova_kochina(number):
    case = CASES["polubarinova_kochina"]["cases"][number]
    up = case["head_up"]
    found = dam(case["length"], up, case["head_down"], 1e-5, van_genuchten(720 / up, 4, 0.3))
    return [("flow", case["q_over_k"], found.solution.flow / 1e-5)] + [
        ("level", level, table_level(found.mesh, found.solution.heads, x))
        for x, level in zip(case["x"], case["free_surface"])
    ]


def gardner(alpha, porosity):
    return tabulate(lambda s: np.exp(-alpha * s), lambda s: np.exp(-alpha * s), porosity, 1 / alpha)


def srivastava_yeh(number):
    case, curve = CASES["srivastava_yeh_1991"]["cases"][number], gardner(10, 0.34)
    half = case["each_layer_m"]
    upper = Medium(None, case["ks_upper"] / 3600, storage=0.0, curve=curve)
    lower = replace(upper, top=level_line(half), k=case["ks_lower"] / 3600)
    network = even(box(1.0, 2 * half, upper, lower), 1.0, 0.01)
    mesh = network.mesh

    def rain(rate):
        return replace(boundary_of(mesh, Water(rain=rate / 3600)), held=mesh.y == 0)

    start = steady(network, rain(0.001)).heads
    found = {m.hours: m for m in march(network, lambda *_: rain(0.009), start, case["hours"], 3)}
    return [
        ("pressure", psi, mesh.at(found[hours].solution.heads, 0.5, z) - z)
        for hours, row in zip(case["hours"], case["psi"])
        for z, psi in zip(case["z"], row)
    ]


def tracy():
    given, expected = CASES["tracy_2006"]["input"], CASES["tracy_2006"]["expected"]
    side, alpha = given["side"], given["alpha"]
    soil = Medium(None, 0.1 / 86400, storage=0.0, curve=gardner(alpha, 0.3))
    network = even(box(side, side, soil), side / 32, side / 40)
    x, y, dry = network.mesh.x, network.mesh.y, math.exp(-alpha * side)
    wetted = np.log(dry + (1 - dry) * np.sin(math.pi * x / side)) / alpha
    edge = (x == 0) | (x == side) | (y == 0) | (y == side)
    none = np.zeros(len(y), bool)
    boundary = Boundary(y + np.where(y == side, wetted, -side), edge, none, 0 * y, none)
    hours = [24 * days for days in expected["days"]]
    found = {m.hours: m for m in march(network, lambda *_: boundary, y - side, hours, 3)}
    return [
        ("pressure", psi, network.mesh.at(found[time].solution.heads, *point) - point[1])
        for time, row in zip(hours, expected["psi"])
        for point, psi in zip(expected["points"], row)
    ]


def vauclin():
    curve = tabulate(
        lambda s: 40000 / (40000 + (100 * s) ** 2.9),
        lambda s: 2.99e6 / (2.99e6 + (100 * s) ** 5),
        0.3,
        0.3,
    )
    network = even(box(3.0, 2.0, Medium(None, 0.35 / 3600, storage=0.0, curve=curve)), 0.1, 0.05)
    event = Event(Water(right=0.65, rain=0.148 / 3600, rain_on=(0, 0.5)))
    start = np.full(network.size, 0.65)
    found = {m.hours: m for m in transient(network, event, start, [2, 3, 4, 8])}
    gain = (network.stored(found[8].solution.heads) - network.stored(start)).sum()
    return [("water", 0.148 * 0.5 * 8, gain + found[8].left)] + [
        ("level", level, table_level(network.mesh, found[int(time[0])].solution.heads, x))
        for time, row in CASES["vauclin_1979"]["expected"].items()
        for x, level in zip(row["x"], row["table_level"])
    ]


def sheet_pile(share, ratio=1.0):
    """A pile driven ``share`` of the way through a layer: q = √(kx·ky)·H·K(m')/(2·K(m))."""
    soil = Medium(None, 1e-5 * ratio, 1e-5)
    reach = 50 * math.sqrt(ratio)
    domain = box(2 * reach, 10.0, soil, cutoffs=(Cutoff(reach, 10 * (1 - share)),))
    found = solve(Problem(domain, Event(Water(15.0, 11.0))))
    m = math.sin(math.pi * share / 2) ** 2
    flow = 1e-5 * math.sqrt(ratio) * 4 * ellipk(1 - m) / (2 * ellipk(m))
    under = found.mesh.at(found.solution.heads, reach, 5 * (1 - share))
    return [("flow", flow, found.solution.flow), ("level", 13.0, under)]


def blanket():
    """3 m of clay on 10 m of sand, with 60 m of foreshore, under a tight levee 40 m wide."""
    theory = Blanket(3, 1e-7, 10, 1e-4, 60, 0, 40)
    ground = np.array([[-60.0, 0], [0, 0], [18, 6], [22, 6], [40, 0], [1200, 0]])
    layers = (Medium(None, 1e-11), Medium(level_line(0), 1e-7), Medium(level_line(-3), 1e-4))
    found = solve(Problem(Domain(ground, -13.0, layers), Event(Water(5.0, 0.0))))
    return [("flow", theory.flow(5), found.solution.flow)] + [
        ("level", 5 * theory.landside_share(x), found.mesh.at(found.solution.heads, x, -3))
        for x in (40, 100, 300)
    ]


def kozeny():
    """Flow from a parabolic face into a level drain: q = k·y0, and the line is y0 over its end."""
    y0, height = 2.0, 10.0
    y = np.linspace(0, height, 21)
    face = np.column_stack([y0 * y**2 / (2 * height**2) - height**2 / (2 * y0), y])
    ground = np.vstack([face, [[8, height]]])
    soil = Medium(None, 1e-5, curve=van_genuchten(40, 4, 0.3))
    found = solve(
        Problem(Domain(ground, 0.0, (soil,), drains=(Drain(0, 8, 0),)), Event(Water(height)))
    )
    level = table_level(found.mesh, found.solution.heads, -10.0)
    return [("flow", y0, found.solution.flow / 1e-5), ("level", math.sqrt(y0 * (y0 + 20)), level)]
