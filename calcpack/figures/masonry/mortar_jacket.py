"""A pier in hoops under a render."""

import math

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER

from . import _jacket

_BAR_SPACING = 0.4  # the greatest allowed, in metres


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = _jacket.jacket_sheet(result, style)
    b, h, t = sheet.si("b"), sheet.si("h"), sheet.si("t")
    plan = sheet.drawing("Plan")
    _jacket.box(plan, h + 2 * t, b + 2 * t, "mortar")
    _jacket.masonry_plan(sheet, plan, t)
    _jacket.hoop_plan(sheet, plan, t / 2)
    bars = 2 * (math.ceil(b / _BAR_SPACING) + math.ceil(h / _BAR_SPACING))
    plan.dots(_jacket.ring_of_bars(h + t / 2, b + t / 2, bars), AFTER, 3)
    _jacket.concrete_thickness(sheet, plan)
    _jacket.cased_elevation(sheet, "mortar")
    _jacket.capacity(sheet)
    return [sheet]
