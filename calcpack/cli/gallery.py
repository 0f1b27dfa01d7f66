"""Build a static site of every example's report, in English and Russian."""

import argparse
from pathlib import Path

from calcpack.core.formatting import UNIT_SYSTEMS

from .options import HOLDS


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", type=Path, default=Path("gallery"), metavar="FOLDER", help="default: gallery")
    parser.add_argument("--case", action="append", default=[], help="only this case's examples; may be repeated")
    parser.add_argument("--units", choices=UNIT_SYSTEMS, default="si", help="units of the reports (default: si)")


def execute(arguments: argparse.Namespace) -> int:
    from calcpack.teaching.gallery import build_gallery

    print(build_gallery(arguments.output, arguments.case, arguments.units))
    return HOLDS
