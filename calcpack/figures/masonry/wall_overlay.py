"""A wall between two layers of concrete, and the grid of its ties."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER

from . import _jacket


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = _jacket.jacket_sheet(result, style)
    h, t, H = sheet.si("h"), sheet.si("t"), sheet.si("H")
    view = _jacket.cased_elevation(sheet, "new-concrete", "s_v")
    view.dimension((-h / 2, -H / 25), (h / 2, -H / 25), sheet.named("h"), "below")
    view.label((h / 2 + t / 2, H / 5), sheet.named("t"), (10, 0), leader=True)

    grid, s_h, s_v = sheet.drawing("Through ties"), sheet.si("s_h"), sheet.si("s_v")
    _jacket.box(grid, 2.8 * s_h, 2.8 * s_v, "new-concrete", linewidth=0)
    grid.dots([(column * s_h, row * s_v) for column in (-1, 0, 1) for row in (-1, 0, 1)], AFTER)
    grid.dimension((-s_h, -1.4 * s_v), (0, -1.4 * s_v), sheet.named("s_h"), "below")
    grid.dimension((-1.4 * s_h, -s_v), (-1.4 * s_h, 0), sheet.named("s_v"), "left")
    grid.label((0, s_v), sheet.named("d_sw"), (0, 24), AFTER, leader=True)

    _jacket.capacity(sheet)
    return [sheet]
