"""Options and exit statuses that the commands share."""

import argparse
from pathlib import Path

from calcpack.core import InputError
from calcpack.core.formatting import UNIT_SYSTEMS, Style
from calcpack.locale import LANGUAGES

HOLDS, FAILS, BAD_INPUT = 0, 1, 2


def add_style(parser: argparse.ArgumentParser, units: bool = True) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, help="language of the output (default: en)")
    if units:
        parser.add_argument("--units", choices=UNIT_SYSTEMS, help="units of the output (default: si)")


def style_of(arguments: argparse.Namespace) -> Style:
    return Style(arguments.lang or "en", getattr(arguments, "units", None) or "si")


def protect_source(source: Path, output: Path | None) -> None:
    if output is not None and output.exists() and source.exists() and output.samefile(source):
        raise InputError(str(output), "This is the file being read: choose another name for the output.")
