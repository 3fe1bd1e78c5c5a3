"""``levee-screen slope``: the safety factor of one slope file."""

from __future__ import annotations

import argparse
import json
from dataclasses import asdict
from pathlib import Path
from typing import Any, Union

import numpy as np

from ...engine.noncircular.search import Slide, on_surface, search, surface_fault
from ...engine.noncircular.yielding import yield_of, yielding
from ...engine.slip.search import Slip, analyse, critical_kh
from ...engine.slope import METHODS, Slope
from ...screening.errors import InputError
from ...screening.i18n import mark, tr
from ...screening.readers.decoding import read_json
from ...screening.readers.slope_file import parse_method, parse_slope, parse_surface
from ...screening.vocabulary import choice_label
from ..terminal import terminal

#: What was found, its figures for JSON, and its lines of text.
_Answer = tuple[Union[Slip, Slide], dict[str, Any], list[str]]

_FAULTS = {
    "search": mark("No surface has a solution. Check slides_towards, base_y and min_slip_depth."),
    "concave": mark(
        "The surface is concave, so soil cannot slide on it. From its lower end to its upper end, "
        "each segment must rise more steeply than the one before."
    ),
    "above_ground": mark("The surface must lie under the ground between its two ends."),
    "no_exit": mark("The lower end of the surface is buried. Continue it to the ground."),
    "no_solution": mark(
        "Spencer's method has no sound solution on this surface. Check slides_towards, make the "
        "ends less steep, or add a tension crack."
    ),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("case", metavar="CASE.json", help=tr("A slope file."))
    add(
        "--method",
        type=str.lower,
        choices=(*METHODS, "unspecified"),
        help=tr("By default the file's own method, or else modified Fellenius."),
    )
    add(
        "--noncircular",
        action="store_true",
        help=tr("Search surfaces of any shape by Spencer's method, or analyse the file's surface."),
    )
    add("--json", action="store_true", help=tr("Print the result as a JSON object."))
    add("--critical-kh", action="store_true", help=tr("Also find the kh that gives a factor of 1."))
    add("--plot", metavar="PICTURE", help=tr("Draw the slope into a .png, .svg or .pdf file."))


def run(arguments: argparse.Namespace) -> int:
    content, name = read_json(arguments.case), Path(arguments.case).name
    with terminal() as feedback:
        slope = parse_slope(content, name, feedback)
    if arguments.noncircular:
        found, figures, lines = _any_shape(arguments, slope, parse_surface(content, name), name)
    else:
        method = arguments.method or parse_method(content, name) or METHODS[0]
        method = "bishop" if method == "unspecified" else method
        found, figures, lines = _circle(arguments, slope, method, name)
    if (kh := figures.get("critical_kh")) is not None:
        lines.append(tr("Critical kh: {kh:.3f}").format(kh=kh))
    if arguments.plot:
        from .slope_plot import save_plot

        save_plot(slope, found, lines[0], arguments.plot)
    print(json.dumps(figures) if arguments.json else "\n".join(lines))
    return 0


def _circle(arguments: argparse.Namespace, slope: Slope, method: str, name: str) -> _Answer:
    slip = analyse(slope, method)
    if slip is None:
        message = tr(
            "{name}: no circle has a solution. Check slides_towards, base_y and min_slip_depth, "
            "and that a given circle cuts the ground. Or try another method."
        )
        raise InputError(message.format(name=name))
    figures = {"method": method, **asdict(slip)}
    lines = [
        f"Fs = {slip.fs:.3f} ({choice_label('method', method)})",
        tr("Circle: centre ({xc:.2f}, {yc:.2f}), radius {r:.2f} m").format(**asdict(slip.circle)),
        tr("Moments: resisting {resisting:.1f}, driving {driving:.1f} kN·m/m").format(**figures),
    ]
    if arguments.critical_kh:
        found = critical_kh(slope, method)
        figures["critical_kh"] = found and found[0]
    return slip, figures, lines


def _any_shape(
    arguments: argparse.Namespace, slope: Slope, surface: np.ndarray | None, name: str
) -> _Answer:
    if arguments.method not in (None, "spencer", "unspecified"):
        raise InputError(tr("Only Spencer's method takes --noncircular. Leave out --method."))
    slide = search(slope) if surface is None else on_surface(slope, surface)
    if slide is None:
        fault = "search" if surface is None else surface_fault(slope, surface) or "no_solution"
        raise InputError(f"{name}: {tr(_FAULTS[fault])}")
    figures = {"method": "spencer", **asdict(slide), "surface": slide.surface.tolist()}
    points = " ".join(f"({x:.2f}, {y:.2f})" for x, y in slide.surface)
    lines = [
        f"Fs = {slide.fs:.3f} ({choice_label('method', 'spencer')})",
        tr("Surface: {points}").format(points=points),
        tr("Inclination of the forces between slices: {theta:.1f}°").format(**figures),
    ]
    if arguments.critical_kh:
        least = yielding(slope, slide)[0] if surface is None else yield_of(slope, slide)
        figures["critical_kh"] = least
    return slide, figures, lines
