"""``levee-screen boreholes``: import borehole logs into a GeoPackage."""

from __future__ import annotations

import argparse

from ...screening.i18n import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="+",
        metavar="PATH",
        help=tr("Exchange XML, tables of logs or point layers, or folders or zips of them."),
    )
    parser.add_argument(
        "--out",
        required=True,
        metavar="FILE.gpkg",
        help=tr("Gets the layers boreholes, layers and spt. Earlier ones are replaced."),
    )
    parser.add_argument(
        "--crs", default="", help=tr("The CRS of the x and y of a table, such as EPSG:6677.")
    )


def run(arguments: argparse.Namespace) -> int:
    from ...screening.preparation.borehole_sources import import_boreholes
    from ..file_adapters import crs_wkt, projections, read_vector
    from ..terminal import terminal

    crs = crs_wkt(arguments.crs)
    with terminal() as feedback:
        done = import_boreholes(
            arguments.paths, arguments.out, projections(), read_vector, crs, feedback
        )
    print(done.line(), tr("Wrote {path}").format(path=arguments.out), sep="\n")
    return 0
