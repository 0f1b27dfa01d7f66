"""List the cases."""

import argparse

from calcpack.casebook import case_ids, find

from .options import HOLDS, add_style, style_of


def declare(parser: argparse.ArgumentParser) -> None:
    add_style(parser, units=False)


def execute(arguments: argparse.Namespace) -> int:
    width = max(map(len, case_ids()))
    for case in map(find, case_ids()):
        print(f"{case.id:<{width}}  {case.title.render(style_of(arguments))}")
    return HOLDS
