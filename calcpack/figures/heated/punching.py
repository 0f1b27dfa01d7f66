"""The plan of a column with its punching contours, and the slab with its temperatures."""

import numpy as np

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, FAINT, HOLDS, LOAD

from ._member_parts import HEAT, face_temperatures

Box = tuple[float, float, float, float]  # left, bottom, right, top


def draw(result: Result, style: Style) -> list[Sheet]:
    caption = "The contours that govern, with their centroids, and the heated slab; a heavy line is a free edge"
    sheet = Sheet(result, style, caption, (1, 1), height=3.4)
    _plan(sheet, sheet.drawing("Plan"))
    _section(sheet, sheet.drawing("Section along `x`"))
    return [sheet]


def _bounds(sheet: Sheet) -> Box:
    """The part of the slab that is drawn, about the column's axis. Free edges are to the left and below."""
    reach = 1.6 * sheet.si("h_0") + (sheet.si("l_sw") if "l_sw" in sheet.result else 0)
    edges = [sheet.si(f"edge_{axis}") if f"edge_{axis}" in sheet.result else reach for axis in "xy"]
    c_x, c_y = sheet.si("c_x"), sheet.si("c_y")
    return -c_x / 2 - edges[0], -c_y / 2 - edges[1], c_x / 2 + reach, c_y / 2 + reach


def _plan(sheet: Sheet, plan: Drawing) -> None:
    left, bottom, right, top = _bounds(sheet)
    c_x, c_y = sheet.si("c_x"), sheet.si("c_y")
    plan.rectangle((left, bottom), right - left, top - bottom, "concrete", linewidth=0)
    if "edge_x" in sheet.result:
        plan.line([(left, bottom), (left, top)], width=2)
    if "edge_y" in sheet.result:
        plan.line([(left, bottom), (right, bottom)], width=2)
    plan.rectangle((-c_x / 2, -c_y / 2), c_x, c_y, "void")
    plan.dimension((-c_x / 2, top), (c_x / 2, top), sheet.named("c_x"), "above", 6)
    plan.dimension((left, -c_y / 2), (left, c_y / 2), sheet.named("c_y"), "left", 8)
    for row, (suffix, colour) in enumerate((("", LOAD), ("_outer", HOLDS))):
        if f"u{suffix}" in sheet.result:
            _contour(sheet, plan, suffix, colour)
            plan.label(((left + right) / 2, bottom), sheet.named(f"u{suffix}"), (0, -5 - 13 * row), colour)


def _contour(sheet: Sheet, plan: Drawing, suffix: str, colour: str) -> None:
    right, top = (sheet.si(f"c_{axis}") / 2 + sheet.si(f"d{suffix}") for axis in "xy")
    left, bottom = right - sheet.si(f"L_x{suffix}"), top - sheet.si(f"L_y{suffix}")
    open_x, open_y = (f"{axis}_0{suffix}" in sheet.result for axis in "xy")
    corners = [(left, top), (right, top), (right, bottom)]
    plan.line(([] if open_x else [(left, bottom)]) + corners + ([] if open_y else [(left, bottom)]), colour, 1.3, "--")
    centroid = left + sheet.si(f"x_0{suffix}") if open_x else 0, bottom + sheet.si(f"y_0{suffix}") if open_y else 0
    plan.dots([centroid], colour, 3 if suffix else 5.5)


def _section(sheet: Sheet, view: Drawing) -> None:
    left, _, right, _ = _bounds(sheet)
    c_x, h_0, (t_hot, t_cold) = sheet.si("c_x"), sheet.si("h_0"), face_temperatures(sheet)
    view.rectangle((left, 0), right - left, h_0, "concrete")
    view.rectangle((-c_x / 2, -1.2 * h_0), c_x, 1.2 * h_0, "void")
    view.force((0, -1.2 * h_0), sheet.named("F"), "below")
    for side, end in ((-1, -left), (1, right)):
        run = min(h_0, end - c_x / 2)
        view.line([(side * c_x / 2, 0), (side * (c_x / 2 + run), run)], LOAD, 1, "--")
        if "r" in sheet.result and "l_sw" in sheet.result:
            for x in c_x / 2 + np.linspace(min(h_0 / 3, sheet.si("l_sw")), sheet.si("l_sw"), 5):
                if x < end:
                    view.line([(side * x, 0.08 * h_0), (side * x, 0.92 * h_0)], AFTER)
    view.dimension((left, 0), (left, h_0), sheet.named("h_0"), "left", 8)

    base, scale = right + 0.3 * h_0, h_0 / max(abs(t_hot), abs(t_cold), 1)
    profile = [(base, 0), (base + scale * t_hot, 0), (base + scale * t_cold, h_0), (base, h_0)]
    view.polygon(profile, "lining", edgecolor=FAINT)
    view.line(profile[1:3], HEAT, 1.6)
    view.label((base, 0), sheet.named("t_hot"), (0, -4), HEAT)
    view.label((base, h_0), sheet.named("t_cold"), (0, 4), HEAT)
