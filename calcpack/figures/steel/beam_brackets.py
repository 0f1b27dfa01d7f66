"""A beam propped from a cantilever through the inner wall, and its moments."""

from calcpack.core import Result, Text
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, LOAD

from . import _members


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The propped beam and its moments", (1.35, 1), height=2.9)
    view = sheet.drawing("Elevation")
    l, l_1, wall = sheet.si("l"), sheet.si("l_1"), sheet.si("t_wall")
    depth = l / 30
    face = max(l_1 - sheet.si("l_c"), 0)
    view.rectangle((face - wall, -5 * depth), wall, 4.5 * depth, "masonry")
    _members.loaded_beam(sheet, view, depth)
    view.rectangle((l_1 - depth / 4, -1.5 * depth), depth / 2, depth, "new-steel")
    view.rectangle((2 * face - wall - l_1, -2.5 * depth), 2 * (l_1 - face) + wall, depth, "new-steel")
    girder = Text("girder: {count} × {name}", count=result["n_girder"], name=result.stored["girder"])
    arm = Text("cantilever: {count} × {name}", count=result["n_cantilever"], name=result.stored["cantilever"])
    view.label((l_1 + depth / 4, -depth), girder, (14, -6), AFTER, leader=True)
    view.label((l_1, -2.3 * depth), arm, (14, -10), AFTER, leader=True)
    view.label((l_1, -2.3 * depth), sheet.named("R_B"), (14, -22), LOAD)
    view.dimension((0, -5 * depth), (l_1, -5 * depth), sheet.named("l_1"), "below", 22)
    view.dimension((0, -5 * depth), (l, -5 * depth), sheet.named("l"), "below", 40)
    _members.moments(sheet)
    return [sheet]
