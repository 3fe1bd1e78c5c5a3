"""``levee-screen compare``: map what changed between two results."""

from __future__ import annotations

import argparse

from ...screening.i18n import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("before", metavar="BEFORE.gpkg", help=tr("The earlier result."))
    parser.add_argument("after", metavar="AFTER.gpkg", help=tr("The later result."))
    parser.add_argument(
        "--out",
        required=True,
        metavar="FILE.gpkg",
        help=tr("A copy of the later result with the changes, or that result itself."),
    )


def run(arguments: argparse.Namespace) -> int:
    from ...screening.comparison import compare
    from ..file_adapters import projections
    from ..terminal import terminal

    with terminal() as feedback:
        found = compare(arguments.before, arguments.after, arguments.out, projections(), feedback)
    print(*found.lines(), tr("Wrote {path}").format(path=arguments.out), sep="\n")
    return 0
