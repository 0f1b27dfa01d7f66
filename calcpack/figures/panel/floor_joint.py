"""The key between two slabs, and the floor as a horizontal beam."""

import numpy as np

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, FAINT, LOAD

from ._section import size


def draw(result: Result, style: Style) -> list[Sheet]:
    in_plane = "tau_h" in result or "z" in result
    sheet = Sheet(result, style, "The joint between slabs", (1, 1.5) if in_plane else (1,), height=2.7)
    _key(sheet, sheet.drawing("Section of the key"))
    if in_plane:
        _plan(sheet, sheet.drawing("The floor in plan"))
    return [sheet]


def _key(sheet: Sheet, view: Drawing) -> None:
    h = sheet.si("h")
    h_j = min(size(sheet, "h_j", h), h)
    face = [(0.07 * h, h), (0.07 * h, h - 0.2 * h_j), (0.15 * h, h - 0.35 * h_j), (0.15 * h, h - 0.7 * h_j)]
    face.append((0, h - h_j))
    for side in (-1, 1):
        view.polygon([*((side * x, y) for x, y in face), (0, 0), (side * 0.7 * h, 0), (side * 0.7 * h, h)], "concrete")
    view.polygon([*face, *((-x, y) for x, y in reversed(face))], "new-concrete")
    view.force((-0.3 * h, h), sheet.named("q"))
    view.force((0.3 * h, 0), "`q`", "below")
    view.dimension((-0.7 * h, 0), (-0.7 * h, h), sheet.named("h"), "left", 8)
    if "tau_h" in sheet.result:
        view.dimension((0.7 * h, h - h_j), (0.7 * h, h), sheet.named("h_j"), "right", 8)


def _plan(sheet: Sheet, view: Drawing) -> None:
    bent = "z" in sheet.result
    l, b = (sheet.si("l"), sheet.si("b")) if bent else (2 * sheet.si("L"), sheet.si("L"))
    view.rectangle((0, 0), l, b, "concrete")
    for x in np.linspace(0, l, 11)[1:-1]:
        view.line([(x, 0), (x, b)], FAINT, 0.5)
    for x in (0, l):
        view.line([(x, 0), (x, b)], width=3)
    view.uniform_load((0, b), (l, b), "horizontal load on the floor")
    if "tau_h" in sheet.result:
        view.line([(0.1 * l, 0), (0.1 * l, b)], LOAD, 1.6)
        view.label((0.1 * l, b / 2), sheet.named("V"), (4, 9), LOAD)
        view.label((0.1 * l, b / 2), sheet.named("L"), (4, -5))
    if bent:
        y = (b - sheet.si("z")) / 2
        view.line([(0, y), (l, y)], AFTER, 2)
        view.label((0.7 * l, b), sheet.named("M"), (0, -5), LOAD)
        view.label((0.7 * l, y), sheet.named("A_s"), (0, 4), AFTER)
        view.dimension((0, 0), (l, 0), sheet.named("l"), "below", 8)
        view.dimension((0, 0), (0, b), sheet.named("b"), "left", 8)
        view.dimension((l, y), (l, b - y), sheet.named("z"), "right", 8)
