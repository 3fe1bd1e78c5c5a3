"""``levee-screen slope``: the safety factor of one slope file."""

from __future__ import annotations

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from ...engine.slip.search import analyse, critical_kh
from ...engine.slope import METHODS
from ...screening.errors import InputError
from ...screening.i18n import tr
from ...screening.readers.decoding import read_json
from ...screening.readers.slope_file import parse_method, parse_slope
from ...screening.vocabulary import choice_label
from ..terminal import terminal


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("case", metavar="CASE.json", help=tr("A slope file."))
    add(
        "--method",
        type=str.lower,
        choices=(*METHODS, "unspecified"),
        help=tr("By default the file's own method, or else modified Fellenius."),
    )
    add("--json", action="store_true", help=tr("Print the result as a JSON object."))
    add("--critical-kh", action="store_true", help=tr("Also find the kh that gives a factor of 1."))
    add("--plot", metavar="PICTURE", help=tr("Draw the slope into a .png, .svg or .pdf file."))


def run(arguments: argparse.Namespace) -> int:
    content, name = read_json(arguments.case), Path(arguments.case).name
    with terminal() as feedback:
        slope = parse_slope(content, name, feedback)
    method = arguments.method or parse_method(content, name) or METHODS[0]
    method = "bishop" if method == "unspecified" else method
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
        lines += [tr("Critical kh: {kh:.3f}").format(kh=found[0])] if found else []
    if arguments.plot:
        from .slope_plot import save_plot

        save_plot(slope, slip, lines[0], arguments.plot)
    print(json.dumps(figures) if arguments.json else "\n".join(lines))
    return 0
