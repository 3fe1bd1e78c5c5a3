"""``levee-screen settings``: the names that ``--set`` and the settings file take."""

from __future__ import annotations

import argparse

from ...screening.i18n import tr
from ...screening.parameters import GROUPS, STANDARDS
from ...screening.parameters.parameter import Parameter


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--standard",
        choices=STANDARDS,
        default=STANDARDS[0],
        help=tr("The standard whose defaults are shown."),
    )


def run(arguments: argparse.Namespace) -> int:
    for group, parameters in GROUPS.items():
        print(f"\n{tr(group)}")
        for parameter in parameters:
            default = parameter.preset(arguments.standard)
            setting = parameter.name if default is None else f"{parameter.name}={default}"
            print(f"  {setting}  {_allowed(parameter)}".rstrip())
            print(f"      {parameter.label}. {tr(parameter.help)}")
    return 0


def _allowed(parameter: Parameter) -> str:
    if parameter.is_number:
        return f"({parameter.low:g} – {parameter.high:g} {parameter.unit}".rstrip() + ")"
    return f"({', '.join(parameter.choices)})" if parameter.choices else ""
