"""The plan of a loaded area, with the edges near it, the area it spreads to and the mesh."""

import numpy as np

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, INK, LOAD

_MOST_BARS = 40


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The loaded area and the area that the load spreads to; a heavy line is an edge")
    plan, a_1, a_2 = sheet.drawing(), sheet.si("a_1"), sheet.si("a_2")
    left, bottom, right, top = _member(sheet, plan, a_1, a_2)
    if "s" in result:
        _mesh(sheet, plan, left, bottom)
    plan.rectangle((-a_1 / 2, -a_2 / 2), a_1, a_2, "steel", zorder=3)
    plan.dimension((-a_1 / 2, top), (a_1 / 2, top), sheet.named("a_1"), "above", 8)
    plan.dimension((left, -a_2 / 2), (left, a_2 / 2), sheet.named("a_2"), "left", 10)
    if "A_bmax" in result:
        b_1, b_2 = sheet.si("b_1"), sheet.si("b_2")
        plan.rectangle((-b_1 / 2, -b_2 / 2), b_1, b_2, "outline", edgecolor=LOAD, linewidth=1.2, zorder=4)
        plan.dimension((-b_1 / 2, bottom), (b_1 / 2, bottom), sheet.named("b_1"), "below", 8)
        plan.dimension((left, -b_2 / 2), (left, b_2 / 2), sheet.named("b_2"), "left", 28)
    listed = [("A_bloc", INK), ("A_bmax", LOAD), ("t_b", INK), ("l_x", AFTER), ("l_y", AFTER), ("s", AFTER)]
    for row, (name, colour) in enumerate((name, colour) for name, colour in listed if name in result):
        plan.label((right, top), sheet.named(name), (12, -6 - 15 * row), colour)
    return [sheet]


def _member(sheet: Sheet, plan: Drawing, a_1: float, a_2: float) -> tuple[float, float, float, float]:
    """The face of the member, with any edges to the left and below. Returns its bounds."""
    reach = max(a_1, a_2)
    l_x, l_y = (sheet.si(name) if name in sheet.result else 0 for name in ("l_x", "l_y"))
    c_1, c_2 = (sheet.si(name) if name in sheet.result else np.inf for name in ("c_1", "c_2"))
    # An edge pushes the mesh off centre.
    right, top = (
        max(a / 2 + 1.25 * reach, 0.6 * length, 1.1 * length - a / 2 - c)
        for a, length, c in ((a_1, l_x, c_1), (a_2, l_y, c_2))
    )
    if full_width := sheet.result["full_width"]:
        c_2, top = 0, a_2 / 2
    left, bottom = -min(a_1 / 2 + c_1, right), -min(a_2 / 2 + c_2, top)
    plan.rectangle((left, bottom), right - left, top - bottom, "concrete", linewidth=0)
    if left > -right:
        plan.line([(left, bottom), (left, top)], width=2)
    for y in [bottom, top] if full_width else [bottom] if bottom > -top else []:
        plan.line([(left, y), (right, y)], width=2)
    return left, bottom, right, top


def _mesh(sheet: Sheet, plan: Drawing, left: float, bottom: float) -> None:
    l_x, l_y = sheet.si("l_x"), sheet.si("l_y")
    x_0, y_0 = max(-l_x / 2, left), max(-l_y / 2, bottom)
    for y in np.linspace(y_0, y_0 + l_y, min(sheet.result["n_x"], _MOST_BARS)):
        plan.line([(x_0, y), (x_0 + l_x, y)], AFTER, 0.6)
    for x in np.linspace(x_0, x_0 + l_x, min(sheet.result["n_y"], _MOST_BARS)):
        plan.line([(x, y_0), (x, y_0 + l_y)], AFTER, 0.6)
