"""``levee-screen seepage``: the flow and heads of one seepage file."""

from __future__ import annotations

import argparse
import json
from pathlib import Path

from ...engine.seepage.network import NotConvergedError
from ...engine.seepage.problem import mesh_of, solve
from ...screening.errors import InputError
from ...screening.i18n import tr
from ...screening.readers.decoding import read_json
from ...screening.readers.seepage_file import parse_seepage
from ..terminal import terminal

#: The most nodes times rows, which keeps the matrix under a gigabyte.
LARGEST_MESH = 30_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("case", metavar="CASE.json", help=tr("A seepage file."))
    add("--json", action="store_true", help=tr("Print the result as a JSON object."))


def run(arguments: argparse.Namespace) -> int:
    content, name = read_json(arguments.case), Path(arguments.case).name
    with terminal() as feedback:
        problem = parse_seepage(content, name, feedback)
    mesh = mesh_of(problem)
    if len(mesh.y) * len(mesh.rows) > LARGEST_MESH:
        message = tr("{name}: the mesh is too large. Simplify the lines, or lower fineness.")
        raise InputError(message.format(name=name))
    for x, y in problem.probes:
        if mesh.at(mesh.y, x, y) is None:
            message = tr("{name}: the probe at ({x:g}, {y:g}) lies outside the soil. Move it.")
            raise InputError(message.format(name=name, x=x, y=y))
    try:
        answer = solve(problem, mesh)
    except NotConvergedError:
        message = tr(
            "{name}: the solution did not converge. Try a gentler curve or another fineness."
        )
        raise InputError(message.format(name=name)) from None
    flow = answer.solution.flow
    heads = [mesh.at(answer.solution.heads, x, y) for x, y in problem.probes]
    if arguments.json:
        figures = {"flow": flow, "heads": heads, "imbalance": answer.imbalance}
        print(json.dumps({**figures, "nodes": len(mesh.y)}))
        return 0
    print(tr("Flow from the left: {flow:.4g} m³/s a metre").format(flow=flow))
    for (x, y), head in zip(problem.probes, heads):
        print(tr("Head at ({x:g}, {y:g}): {head:.3f} m").format(x=x, y=y, head=head))
    return 0
