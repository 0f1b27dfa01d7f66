"""Set several calculations side by side, and print a row for each as CSV."""

import argparse
from pathlib import Path

from calcpack.core import InputError, Result
from calcpack.files.input_file import read_file

from .options import FAILS, HOLDS, add_style, protect_source, style_of


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="input files or HTML reports")
    parser.add_argument("--show", nargs="+", default=[], metavar="NAME", help="values in place of the main results")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="save as .html, .csv or .xlsx")
    add_style(parser)


def execute(arguments: argparse.Namespace) -> int:
    from calcpack.study.comparisons import compare

    for path in arguments.files:
        protect_source(path, arguments.output)
    study = compare(list(map(_labelled, arguments.files)), arguments.show, style_of(arguments))
    if arguments.output is not None:
        study.save(arguments.output)
    print(study.to_csv(), end="")
    return HOLDS if all(result.passed for result in study.results.values()) else FAILS


def _labelled(path: Path) -> dict[str, Result]:
    try:
        result = read_file(path).run()
    except InputError as error:
        if error.input == str(path):
            raise
        raise InputError(str(path), "{input}: {reason}", input=error.input, reason=error.reason) from None
    return {result.title_block.title or path.stem: result}
