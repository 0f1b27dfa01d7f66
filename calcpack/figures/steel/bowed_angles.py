"""Paired angles with their two bows, and the load against what the member can carry."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, BEFORE, LOAD

from . import _sections


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The section with the directions of its bows, and its capacity", (1.3, 1), height=2.6)
    view = _sections.old_section(sheet)
    left, bottom, right, top = _sections.extent(result.data("profile"))
    if f_x := sheet.si("f_x"):
        view.force((0.3 * right, bottom / 2), sheet.named("f_x"), "right", pulls=f_x > 0)
    if f_y := sheet.si("f_y"):
        # With the stem on the concave side, the middle of the member has moved towards the flange.
        at = (left / 2, top - 0.05 * bottom)
        view.force(at, sheet.named("f_y"), "above", pulls=f_y > 0)
    plot = sheet.plot(("`N`", "kN"), ("", ""))
    values = sheet.si("phi") * sheet.si("N_y"), sheet.si("N_ult"), sheet.si("N")
    bowed = "bowed, at most" if result.data("upper_bound") else "with the bows"
    plot.bars(("taken as straight", bowed, "design force"), values, (BEFORE, AFTER, LOAD))
    return [sheet]
