"""argparse's own headings and messages, for which Python ships no translations."""

from __future__ import annotations

import argparse

from ..screening.i18n import mark, tr

WORDS = (
    mark("usage: "),
    mark("positional arguments"),
    mark("options"),
    mark("optional arguments"),
    mark("show this help message and exit"),
    mark("the following arguments are required: %s"),
    mark("one of the arguments %s is required"),
    mark("unrecognized arguments: %s"),
    mark("argument %(argument_name)s: %(message)s"),
    mark("expected one argument"),
    mark("not allowed with argument %s"),
    mark("invalid choice: %(value)r (choose from %(choices)s)"),
    mark("invalid %(type)s value: %(value)r"),
)


def translate_argparse() -> None:
    """Stand in for gettext, through which argparse passes each of them."""
    vars(argparse)["_"] = lambda text: tr(text) if text in WORDS else text
