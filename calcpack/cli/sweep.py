"""Run a calculation through the values of one or two inputs, and print a row for each point as CSV."""

import argparse
from pathlib import Path
from typing import Any

from calcpack.core import InputError
from calcpack.files.input_file import read_file

from .options import FAILS, HOLDS, add_style, protect_source, style_of


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="an input file, or an HTML report made by calcpack")
    lists: Any = dict(nargs="+", action="append", default=[], metavar=("INPUT", "VALUE"))
    parser.add_argument("--range", **lists, help='the first and last value, and perhaps a step: N "400 kN" "900 kN"')
    parser.add_argument("--values", **lists, help="each value in turn: mortar M50 M75 M100")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="save the plot as .html, or .csv or .xlsx")
    add_style(parser)


def execute(arguments: argparse.Namespace) -> int:
    from calcpack.study.ranges import Between
    from calcpack.study.sweeps import sweep

    protect_source(arguments.file, arguments.output)
    swept: dict[str, Any] = {}
    for place, (name, *values) in enumerate([*arguments.range, *arguments.values]):
        is_range = place < len(arguments.range)
        if name in swept:
            raise InputError(name, "This input is swept twice.")
        if is_range and len(values) not in (2, 3):
            raise InputError(name, "A range takes its first value, its last, and perhaps a step.")
        swept[name] = Between(*values) if is_range else values
    study = sweep(read_file(arguments.file), swept, style_of(arguments))
    if arguments.output is not None:
        study.save(arguments.output)
    print(study.to_csv(), end="")
    return HOLDS if all(point.trial.passed for point in study.points) else FAILS
