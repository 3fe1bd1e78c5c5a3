"""``levee-screen run``: screen levees into a GeoPackage."""

from __future__ import annotations

import argparse
import logging
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...screening.errors import InputError
from ...screening.i18n import mark, tr
from ...screening.parameters import PARAMETERS

if TYPE_CHECKING:
    from ...screening.pipeline import Runner

#: Settings with a flag of their own.
SETTING_FLAGS = {
    "--level": "design_level",
    "--water-side": "water_side",
    "--standard": "standard",
    "--spacing": "spacing",
}

#: The keywords of ``read_job``, each with its placeholder and help, by heading.
# fmt: off
INPUTS = {
    mark("Lines and terrain"): {
        "lines": ("FILE", mark("Centrelines along the crests. Name a layer as FILE|layername=X.")),
        "dem": ("FILE", mark("Bare-earth levels, best on cells of 2 m or less: a raster, a lidar "
                             "grid (text or LEM), or a folder or zip of tiles.")),
        "surveys": ("FILE", mark("Surveyed sections, in place of the DEM.")),
        "corrections": ("FILE", mark("Corrected toes and shoulders, and excluded stretches.")),
        "line_id_field": ("FIELD", mark("Names each line in the result.")),
        "water_side_field": ("FIELD", mark("Holds each line's water side, or its bank.")),
        "water_layer": ("FILE", mark("A river or sea, from which the water side is found.")),
        "chainage_field": ("FIELD", mark("The chainage at the start of each line, in m.")),
        "posts": ("FILE", mark("Kilometre posts, which the chainage follows.")),
        "posts_field": ("FIELD", mark("Each post's distance, in km.")),
    },
    mark("Design levels, in place of --level"): {
        "level_field": ("FIELD", mark("A field of the centrelines, in m.")),
        "level_points": ("FILE", mark("Points, or a table by x and y or by kilometre post.")),
        "level_points_field": ("FIELD", mark("The field of those points that holds the level.")),
        "level_raster": ("FILE", mark("The water levels of a flood or tsunami model.")),
    },
    mark("Soils and loads"): {
        "boreholes": ("PATH", mark("Logs: exchange XML, a folder, a table or an imported file.")),
        "settings": ("FILE", mark("A file of settings. Flags override it.")),
        "zones": ("FILE", mark("Polygons whose fields are named after settings.")),
        "strata": ("FILE", mark("A table of foundation layers.")),
        "soils": ("FILE", mark("A table of soil values by layer name, which override the logs.")),
        "accelerogram": ("FILE", mark("A table, K-NET or PEER record, for Level 2 earthquakes.")),
    },
    mark("Files that declare no CRS"): {
        "crs": ("CRS", mark("The CRS of every such file, such as EPSG:6677.")),
        "lines_crs": ("CRS", mark("That of the centrelines alone.")),
        "dem_crs": ("CRS", mark("That of the DEM alone.")),
        "surveys_crs": ("CRS", mark("That of the surveyed sections alone.")),
        "boreholes_crs": ("CRS", mark("That of a table of logs, if not the centrelines'.")),
    },
}
# fmt: on


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = (
        "%(prog)s --lines FILE --dem FILE --level N --water-side left|right --out FILE.gpkg [...]"
    )
    parser.add_argument(
        "--out",
        required=True,
        metavar="FILE.gpkg",
        help=tr("The result. An earlier one is replaced, and other layers in the file are kept."),
    )
    group = parser.add_argument_group(tr("Settings"))
    for flag, name in SETTING_FLAGS.items():
        parameter = PARAMETERS[name]
        text = tr(parameter.help)
        if parameter.default is not None:
            text += " " + tr("Default: {value}.").format(value=parameter.default)
        group.add_argument(flag, dest=name, metavar="|".join(parameter.choices) or "N", help=text)
    group.add_argument(
        "--set",
        action="append",
        default=[],
        type=_assignment,
        metavar="NAME=VALUE",
        help=tr("Any other setting. Repeat it for each. “levee-screen settings” lists them."),
    )
    for heading, inputs in INPUTS.items():
        group = parser.add_argument_group(tr(heading))
        for name, (metavar, text) in inputs.items():
            flag = "--" + name.replace("_", "-")
            required = name == "lines"
            group.add_argument(flag, metavar=metavar, default="", required=required, help=tr(text))
    _add_running(parser)


def _add_running(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group(tr("Running"))
    group.add_argument(
        "--sections-only", action="store_true", help=tr("Cut and measure sections, with no checks.")
    )
    where = group.add_mutually_exclusive_group()
    add_workers(where)
    where.add_argument(
        "--scheduler", metavar="ADDRESS", help=tr("Use the Dask cluster at this address.")
    )
    group.add_argument(
        "--restart", action="store_true", help=tr("Assess every station afresh, and reuse nothing.")
    )


def add_workers(group: Any) -> None:
    group.add_argument(
        "--workers", type=_count, default=1, metavar="N", help=tr("Use this many local processes.")
    )


def _assignment(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    if not name.strip() or not value.strip():
        raise argparse.ArgumentTypeError(tr("write “{text}” as NAME=VALUE").format(text=text))
    return name, value


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(tr("give a whole number, 1 or more"))
    return int(text)


def run(arguments: argparse.Namespace) -> int:
    from ...screening.pipeline import screen
    from ...screening.storage.checkpoint import side_path
    from ..jobs import read_job
    from ..terminal import terminal

    runner = _runner(arguments)
    inputs = {name: getattr(arguments, name) for group in INPUTS.values() for name in group}
    try:
        with terminal() as feedback:
            job = read_job(values=_values(arguments), feedback=feedback, **inputs)
            summary = screen(
                job,
                arguments.out,
                feedback,
                sections_only=arguments.sections_only,
                leftover="discard" if arguments.restart else "insist",
                runner=runner,
            )
    except KeyboardInterrupt:
        if side_path(Path(arguments.out)).exists():
            print(tr("To resume, give the same command without --restart."), file=sys.stderr)
        raise
    print(*summary.lines(), tr("Wrote {path}").format(path=arguments.out), sep="\n")
    return 0


def _values(arguments: argparse.Namespace) -> dict[str, Any]:
    values = {name: getattr(arguments, name) for name in SETTING_FLAGS.values()}
    values = {name: value for name, value in values.items() if value is not None}
    for name, value in arguments.set:
        if name in values:
            raise InputError(tr("{name} is given twice. Give it once.").format(name=name))
        values[name] = value
    return values


def _runner(arguments: argparse.Namespace) -> Runner:
    from ...screening.pipeline import in_turn
    from ..workers import in_processes

    if arguments.scheduler:
        from ..cluster import on_cluster

        # Dask would log pages of traceback for a fault that we report in one line.
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        return on_cluster(arguments.scheduler)
    return in_processes(arguments.workers) if arguments.workers > 1 else in_turn
