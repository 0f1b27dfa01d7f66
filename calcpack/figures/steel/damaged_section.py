"""A section with its cut, and the stresses across it."""

import math

from calcpack.core import Result, Text
from calcpack.core.units import from_si
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, LOAD

from . import _sections

_TITLES = {"x": "Elastic stresses along `y`", "y": "Elastic stresses along `x`"}


def draw(result: Result, style: Style) -> list[Sheet]:
    stresses = result.data("edge_stresses")
    shown = [axis for axis, (low, high) in stresses.items() if low != high] or ["x"]
    caption = "The damaged section, and its stresses by the smaller section modulus, positive in tension"
    sheet = Sheet(result, style, caption, (1.3, *[1] * len(shown)), height=3.0)
    view = _sections.old_section(sheet)
    if area := sheet.si("A_cut"):
        x, y, signs = sheet.si("x_cut"), sheet.si("y_cut"), (1, -1) if result["cut_paired"] else (1,)
        side = math.sqrt(area / len(signs))
        for sign in signs:
            view.rectangle((sign * x - side / 2, sign * y - side / 2), side, side, "lost", zorder=3)
        # A cut just above the axis x would put its label on that of the axis.
        _, bottom, _, top = _sections.extent(result.data("profile"))
        drop = 32 if 0 < y < (top - bottom) / 4 else 14
        view.label((x, y), sheet.named("A_cut"), (20, -drop), LOAD, leader=True)
    for axis in shown:
        _stresses(sheet, axis, *stresses[axis])
    return [sheet]


def _stresses(sheet: Sheet, axis: str, negative: float, positive: float) -> None:
    view = sheet.drawing(_TITLES[axis])
    scale = 0.4 / (max(abs(negative), abs(positive)) or 1)
    corners = [(0, -1), (negative * scale, -1), (positive * scale, 1), (0, 1)]
    view.polygon(corners if axis == "x" else [(b, a) for a, b in corners], "new-concrete", edgecolor=AFTER)
    for stress, (across, along) in zip((negative, positive), corners[1:3], strict=True):
        at, offset = (
            ((across, along), (0, 3 * along)) if axis == "x" else ((along, across), (0, math.copysign(3, across)))
        )
        view.label(at, Text("{value}", value=from_si(round(stress), "MPa")), offset)
