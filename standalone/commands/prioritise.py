"""``levee-screen prioritise``: rank the weak reaches of a result, and size the work on them."""

from __future__ import annotations

import argparse

from ...screening.errors import InputError
from ...screening.i18n import mark, tr
from ...screening.sites.options import OPTIONS
from .run import add_workers

#: Each flag's placeholder and help.
# fmt: off
INPUTS = {
    "--spreadsheet": ("FILE", mark("Also write the list as .xlsx or .csv.")),
    "--prices": ("FILE", mark("Unit prices: a table with the columns item and price, or JSON.")),
    "--consequence": ("FILE", mark("Buildings or population, or lines with a consequence field.")),
    "--consequence-field": ("FIELD", mark("What each feature counts, such as its residents.")),
    "--consequence-level-field": ("FIELD", mark("Each building's own level, in m.")),
    "--crs": ("CRS", mark("The CRS of the consequence file, if it declares none.")),
}
# fmt: on


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s RESULT.gpkg --out FILE.gpkg [...]"
    parser.add_argument("result", metavar="RESULT.gpkg", help=tr("The file that run wrote."))
    where = parser.add_mutually_exclusive_group(required=True)
    where.add_argument("--out", metavar="FILE.gpkg", help=tr("A copy of the result, with sites."))
    where.add_argument("--update", action="store_true", help=tr("Add the sites to the result."))
    for flag, (metavar, text) in INPUTS.items():
        parser.add_argument(flag, metavar=metavar, default="", help=tr(text))
    add_workers(parser)
    group = parser.add_argument_group(tr("Options"))
    for name, option in OPTIONS.items():
        text = tr(option.help)
        if option.default is not None:
            default = f"{option.default:g} {option.unit}".strip()
            text += " " + tr("Default: {value}.").format(value=default)
        group.add_argument("--" + name.replace("_", "-"), metavar="N", help=text)


def run(arguments: argparse.Namespace) -> int:
    from ...screening.prioritise import prioritise
    from ...screening.sites.consequence import Consequence
    from ...screening.workers.pool import Workers
    from ..file_adapters import projections, read_vector
    from ..terminal import terminal

    consequence, fields = None, (arguments.consequence_field, arguments.consequence_level_field)
    if arguments.consequence:
        consequence = Consequence(read_vector(arguments.consequence, arguments.crs), *fields)
    elif any(fields):
        raise InputError(tr("A consequence field needs its layer. Choose that too."))
    with terminal() as feedback:
        ranking = prioritise(
            arguments.result,
            arguments.out,
            projections(),
            {name: getattr(arguments, name) for name in OPTIONS},
            consequence=consequence,
            prices_path=arguments.prices,
            spreadsheet=arguments.spreadsheet,
            feedback=feedback,
            workers=Workers(arguments.workers),
        )
    paths = filter(None, (arguments.out or arguments.result, arguments.spreadsheet))
    print(*ranking.lines(), *(tr("Wrote {path}").format(path=path) for path in paths), sep="\n")
    return 0
