"""A pier in corner angles and hoops."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from . import _jacket


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = _jacket.jacket_sheet(result, style)
    h, (leg, t) = sheet.si("h"), _jacket.angle_size(result)
    outside = max(2 * t, max(sheet.si("b"), h) / 35)

    plan = sheet.drawing("Plan")
    _jacket.masonry_plan(sheet, plan, outside)
    _jacket.corner_angles(sheet, plan)
    _jacket.hoop_plan(sheet, plan, outside)

    view = sheet.drawing("Elevation")
    low, high = _jacket.seats(sheet, view, t)
    for x in (-h / 2 - t, h / 2 + t - leg):
        view.rectangle((x, low), leg, high - low, "new-steel", linewidth=0.4)
    _jacket.hoops(sheet, view, "s", h / 2, (low, high), 0.9 if "d_sw" in result else 2.2)

    _jacket.capacity(sheet)
    return [sheet]
