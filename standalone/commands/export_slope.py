"""``levee-screen export-slope``: one station's model as a slope file."""

from __future__ import annotations

import argparse

from ...screening.checks.slope_models import BOTH, LOAD_CASES
from ...screening.i18n import tr
from ...screening.slope_export import export_slope


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("result", metavar="RESULT.gpkg", help=tr("A result file."))
    add("--station", type=int, required=True, help=tr("The station_id."))
    add("--load-case", choices=LOAD_CASES, required=True, help=tr("The load case."))
    add("--side", choices=BOTH, default="land", help=tr("The slope. By default the land slope."))
    add("--out", metavar="CASE.json", required=True, help=tr("The slope file to write."))


def run(arguments: argparse.Namespace) -> int:
    export_slope(
        arguments.result, arguments.station, arguments.load_case, arguments.side, arguments.out
    )
    return 0
