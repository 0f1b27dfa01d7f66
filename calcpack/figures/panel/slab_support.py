"""The clamped end of a slab, and the moments along its span."""

import numpy as np

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The slab's end in the wall, and the moments from its restraint", (1, 1.5), height=2.7)
    _end(sheet, sheet.drawing("End of the slab"))
    _moments(sheet, sheet.drawing("Moments from the added load", to_scale=False))
    return [sheet]


def _end(sheet: Sheet, view: Drawing) -> None:
    h, l_sup = sheet.si("h"), sheet.si("l_sup")
    wall, bed, stub = 2 * l_sup + 0.1 * h, 0.07 * h, 0.5 * h
    far = max(1.3 * h, 2.4 * l_sup)
    for y in (-bed - stub, h + bed):
        view.rectangle((-wall, y), wall, stub, "concrete")
    view.rectangle((-wall, -bed), wall, h + 2 * bed, "mortar")
    view.rectangle((-wall, 0), l_sup, h, "concrete")
    view.rectangle((-l_sup, 0), l_sup + far, h, "concrete")
    if "l_fill" in sheet.result:
        filled = sheet.si("l_fill")
        view.rectangle((-l_sup, 0.15 * h), l_sup + far, 0.7 * h, "void")
        view.rectangle((-l_sup, 0.15 * h), filled, 0.7 * h, "new-concrete")
        view.dimension((-l_sup, -bed - stub), (filled - l_sup, 0), sheet.named("l_fill"), "below", 26)
    view.dimension((-l_sup, 0), (0, -bed - stub), sheet.named("l_sup"), "below", 8, slide=21)
    view.dimension((far, 0), (far, h), sheet.named("h"), "right", 8)


def _moments(sheet: Sheet, view: Drawing) -> None:
    """Hogging is drawn upwards, as a share of the moment in a free span."""
    hogging = 8 * sheet.si("k") / sheet.si("divisor")
    shares = np.linspace(0, 1, 41)
    view.line([(0, 1.3), (1, 1.3)], width=2.5)
    view.uniform_load((0, 1.3), (1, 1.3), sheet.named("q"))
    view.support((0, 1.3), "fixed", "left")
    view.support((1, 1.3), "fixed", "right")
    view.diagram(list(shares), list(hogging - 4 * shares * (1 - shares)))
    view.label((0.05, hogging), sheet.named("M_sup"), (2, 6), AFTER)
    view.dimension((0, min(hogging - 1, -0.1)), (1, min(hogging - 1, -0.1)), sheet.named("l"), "below", 8)
