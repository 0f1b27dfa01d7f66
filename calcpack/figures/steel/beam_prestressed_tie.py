"""A beam with its tie and its moments; for a draped tie, the bars in plan."""

import numpy as np

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, INK, LOAD

from . import _members


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The beam with its tie, and its moments; depths are exaggerated", (1.3, 1), height=2.9)
    view, draped = sheet.drawing("Elevation"), result["layout"] == "draped"
    l, x = sheet.si("l"), sheet.si("x")
    depth, lever = l / 24, l / 13
    _members.loaded_beam(sheet, view, depth)
    view.centre_line((0, 0), (l, 0))
    ends = (l / 12, l - l / 12) if draped else (x, l - x)
    level = [(end, -lever) for end in ends]
    view.line([(0, 0), *level, (l, 0)] if draped else level, AFTER, 2)
    for end in ends:
        view.line([(end, -depth / 2), (end, -lever)], AFTER, 3)
    view.label((l / 2, -lever), sheet.named("N_p"), (0, -3), LOAD)
    view.dimension((l, 0), (l, -lever), sheet.named("h_tie"), "right", 22)
    if not draped:
        view.dimension(level[0], level[1], sheet.named("l_tie"), "below", 22)
    view.dimension((0, -lever), (l, -lever), sheet.named("l"), "below", 22 if draped else 40)
    _members.moments(sheet)
    return [sheet, _plan(result, style)] if draped else [sheet]


def _plan(result: Result, style: Style) -> Sheet:
    sheet = Sheet(result, style, "The bars in plan, drawn together; widths are exaggerated", height=1.5)
    view, l, bolts = sheet.drawing(), sheet.si("l"), result["n_bolts"]
    l_b, half = min(sheet.si("l_b"), l / (2 * bolts)), l / 25
    places = l * (np.arange(bolts) + 0.5) / bolts
    for side in (1, -1):
        dips = [(at + way * l_b, side * half * (1 if way else 0.3)) for at in places for way in (-1, 0, 1)]
        view.line([(0, side * half), *dips, (l, side * half)], AFTER, 1.8)
    for at in places:
        view.line([(at, -0.6 * half), (at, 0.6 * half)], LOAD, 2)
        for spacer in (at - l_b, at + l_b):
            view.line([(spacer, -half), (spacer, half)], INK, 1.2)
    view.label((places[0], half), sheet.named("draw"), (0, 3), LOAD)
    view.dimension((places[0] - l_b, -half), (places[0], -half), sheet.named("l_b"), "below")
    return sheet
