"""Make individual variants of an assignment: sheets and notebooks for the students, and the key for the teacher."""

import argparse
from pathlib import Path

import calcpack
from calcpack.core import Text

from .options import HOLDS, add_style, style_of


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="an assignment, or the id of a case that has a ready one")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    parser.add_argument("--count", type=int, metavar="N", help="how many variants (default: one for each name)")
    parser.add_argument("--seed", type=int, default=1, metavar="S", help="the same seed gives the same variants")
    parser.add_argument("--names", type=Path, metavar="LIST", help="a class list: .txt, .csv or .xlsx")
    only = parser.add_mutually_exclusive_group()
    only.add_argument("--failing", dest="only", action="store_const", const="failing", help="only members that fail")
    only.add_argument("--passing", dest="only", action="store_const", const="passing", help="only members that pass")
    parser.add_argument("--tolerance", metavar="PERCENT", help="within which an answer is right (default: 2)")
    add_style(parser)


def execute(arguments: argparse.Namespace) -> int:
    style = style_of(arguments)
    options = {name: getattr(arguments, name) for name in ("count", "seed", "names", "only", "tolerance")}
    results = calcpack.assign(arguments.file, arguments.output, **options, lang=style.lang, units=style.units)
    done = Text(
        "Variants written: {count}, of which {failing} fail a check. Hand out {students}, and keep the rest.",
        count=len(results),
        failing=sum(not result.passed for result in results),
        students=str(arguments.output / "students"),
    )
    print(done.render(style))
    return HOLDS
