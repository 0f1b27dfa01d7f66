"""Find the limit of one input at which every check holds: the least size or class, the greatest load or spacing."""

import argparse
from pathlib import Path

from calcpack.files.input_file import read_file

from .options import FAILS, HOLDS, add_style, protect_source, style_of


def add_search(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--step", metavar="VALUE", help='make the answer a multiple of this, such as "10 mm"')
    parser.add_argument("--goal", choices=("least", "greatest"), help="which limit (default: found from the checks)")


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="an input file, or an HTML report made by calcpack")
    parser.add_argument("--vary", required=True, metavar="INPUT", help="an input, or a cell such as layers.1.thickness")
    parser.add_argument("--json", action="store_true", help="print the input, its value and the utilization as JSON")
    parser.add_argument("-o", "--output", type=Path, metavar="REPORT", help="save the calculation at the limit")
    add_search(parser)
    add_style(parser)


def execute(arguments: argparse.Namespace) -> int:
    from calcpack.study.sizing import size

    style, output, source = style_of(arguments), arguments.output, read_file(arguments.file)
    protect_source(arguments.file, output)
    limit = size(source, arguments.vary, style, arguments.goal, arguments.step)
    if output is not None and limit.passed:
        limit.result.save(output, style.lang, style.units)
    print(limit.to_json() if arguments.json else limit.message)
    return HOLDS if limit.passed else FAILS
