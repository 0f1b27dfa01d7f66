"""Mark a table of students' answers against an assignment's key, and print the marks as CSV."""

import argparse
import sys
from pathlib import Path

from calcpack.core import Text

from .options import BAD_INPUT, HOLDS, add_style


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="made by calcpack assign")
    parser.add_argument("answers", type=Path, metavar="ANSWERS", help="a table shaped like the key: .csv or .xlsx")
    parser.add_argument("--tolerance", metavar="PERCENT", help="in place of the one that the sheets state")
    add_style(parser, units=False)


def execute(arguments: argparse.Namespace) -> int:
    from calcpack.files.sheet_writing import csv_text
    from calcpack.teaching.grading import grade
    from calcpack.teaching.problem import tolerance_sentence

    grades = grade(arguments.folder, arguments.answers, arguments.tolerance, arguments.lang)
    print(csv_text(grades.table()), end="")
    remarks = [tolerance_sentence(grades.tolerance)]
    if grades.absent:
        remarks.append(Text("Variants with no row: {numbers}.", numbers=", ".join(map(str, grades.absent))))
    if unmarked := sum(row.score is None for row in grades.rows):
        remarks.append(Text("Rows that could not be marked: {count}. Their hints say why.", count=unmarked))
    print(" ".join(remark.render(grades.style) for remark in remarks), file=sys.stderr)
    return BAD_INPUT if unmarked else HOLDS
