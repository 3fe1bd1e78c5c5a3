"""The ``levee-screen`` command.

Each subcommand is a module of ``commands`` with ``add_arguments(parser)`` and
``run(arguments) -> int``. Only the one that is asked for is imported.
"""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from .. import __version__
from ..screening.errors import Cancelled, InputError
from ..screening.i18n import LANGUAGES, mark, set_language, tr
from .argparse_words import translate_argparse

COMMANDS = {
    "sample": mark("Write a synthetic levee to try the other commands on."),
    "boreholes": mark("Import borehole logs into a GeoPackage."),
    "dem": mark("Turn GSI's downloads, lidar grids or tiles into one GeoTIFF."),
    "run": mark("Screen levees into a GeoPackage."),
    "prioritise": mark("Rank the weak reaches of a result as sites."),
    "compare": mark("Map what changed between two results."),
    "settings": mark("List every setting, with its unit, range and default."),
    "slope": mark("Find the safety factor of one slope."),
    "seepage": mark("Solve the seepage through one section."),
    "export-slope": mark("Write a station's slope from a result as a slope file."),
}

BAD_INPUT, BAD_USAGE, BUG, INTERRUPTED = 1, 2, 3, 130

#: Set before numpy loads, unless the user has set them. Its threads only hinder our workers.
ENVIRONMENT = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        text = tr("{command}: {message}. See {command} --help.")
        self.exit(BAD_USAGE, text.format(command=self.prog, message=message) + "\n")


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit code."""
    for name, value in ENVIRONMENT.items():
        os.environ.setdefault(name, value)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # As under pythonw, or where a scheduler has closed it.
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A Windows code page lacks ³ or Japanese.
    early, rest = _common_options().parse_known_args(argv)
    set_language(early.language)
    translate_argparse()
    try:
        arguments = _parser(rest[0] if rest else "").parse_args(rest)
        code = arguments.action(arguments)
        sys.stdout.flush()
        return code
    except (KeyboardInterrupt, Cancelled):
        return _fail(tr("Interrupted."), INTERRUPTED)
    except BrokenPipeError:
        # Whoever reads our output, such as head, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        if early.debug:
            raise
        return _fail(*_explain(error))


def _common_options() -> _Parser:
    """These may stand before or after the command."""
    parser = _Parser(prog="levee-screen", add_help=False, allow_abbrev=False)
    add = parser.add_argument
    add("--language", choices=LANGUAGES, default="en", help=tr("Language of messages and styles."))
    add("--debug", action="store_true", help=tr("Show where in the program an error arose."))
    return parser


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = _Parser(
        prog="levee-screen",
        description=tr(
            "Stability screening of levees, sea dikes and ponds from centrelines and a DEM. "
            "This is screening, not design."
        ),
        epilog=tr(
            "Exit codes: 0 done, whether or not the levee passes; 1 an input cannot be used; "
            "2 a wrong command line; 3 a fault in the program; 130 interrupted."
        ),
        parents=[_common_options()],
        allow_abbrev=False,
    )
    parser.add_argument(
        "--version",
        action="version",
        version=f"levee-screen {__version__}",
        help=tr("show program's version number and exit"),
    )
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, purpose in COMMANDS.items():
        command = commands.add_parser(
            name,
            help=tr(purpose),
            description=tr(purpose),
            parents=[_common_options()],
            allow_abbrev=False,
        )
        if name == chosen:
            module = import_module(".commands." + name.replace("-", "_"), __package__)
            module.add_arguments(command)
            command.set_defaults(action=module.run)
    return parser


def _explain(error: Exception) -> tuple[str, int]:
    if isinstance(error, (InputError, OSError)):
        return str(error), BAD_INPUT
    if isinstance(error, ModuleNotFoundError) and error.name:
        package = error.name.partition(".")[0]
        if package != __name__.partition(".")[0]:
            text = tr("This needs the package {name}. Install it with: pip install {name}")
            return text.format(name=package), BAD_INPUT
    text = tr("Unexpected {kind}: {error}. Add --debug to see where it arose, and report it.")
    return text.format(kind=type(error).__name__, error=error), BUG


def _fail(message: str, code: int) -> int:
    print("levee-screen:", " ".join(message.splitlines()), file=sys.stderr)
    return code
