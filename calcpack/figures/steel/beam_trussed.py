"""A trussed beam with the forces in its parts, and its moments."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, LOAD

from . import _members


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The truss with its forces, and the moments in the beam", (1.45, 1), height=2.9)
    view = sheet.drawing("Elevation")
    l, x, h = sheet.si("l"), sheet.si("x"), sheet.si("h")
    feet = [(x, -h), (l - x, -h)]
    view.line([(0, 0), *feet, (l, 0)], AFTER, 1.8)
    for at, _ in feet:
        view.line([(at, -l / 80), (at, -h)], AFTER, 3)
    _members.loaded_beam(sheet, view, l / 40)
    view.label((l - x, -h), sheet.named("N_post"), (4, -8), LOAD)
    view.label((0.7 * x, -0.7 * h), sheet.named("N_tie"), (-8, -10), LOAD, leader=True)
    view.label((l - 0.4 * x, -0.4 * h), sheet.named("alpha"), (4, -12), AFTER, leader=True)
    view.dimension((l, 0), (l, -h), sheet.named("h"), "right", 22)
    view.dimension((0, -h), (x, -h), sheet.named("x"), "below", 18)
    view.dimension((0, -h), (l, -h), sheet.named("l"), "below", 36)
    _members.moments(sheet)
    return [sheet]
