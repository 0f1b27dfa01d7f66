"""A column with its struts: kinked before tightening, then straight and joined by battens."""

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER

from . import _jacket


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The column with its struts; the kink is exaggerated", (1, 1, 1), height=3.5)
    h, H = sheet.si("h"), sheet.si("H")
    leg, t = _jacket.angle_size(result)
    if "a" in result:
        _kinked(sheet, sheet.drawing("Before tightening"))

    view = sheet.drawing("After tightening")
    _jacket.seats(sheet, view, t)
    for x in (-h / 2 - t, h / 2 + t - leg):
        view.rectangle((x, 0), leg, H, "new-steel", linewidth=0.4)
    _jacket.hoops(sheet, view, "s", h / 2, (0, H), 4)

    plan, outside = sheet.drawing("Plan"), max(2 * t, max(sheet.si("b"), h) / 35)
    _jacket.masonry_plan(sheet, plan, outside, kern=False)
    _jacket.corner_angles(sheet, plan)
    _jacket.hoop_plan(sheet, plan, outside)
    return [sheet]


def _kinked(sheet: Sheet, view: Drawing) -> None:
    h, H = sheet.si("h"), sheet.si("H")
    kink = h / 2 + H / 16
    _jacket.seats(sheet, view, H / 16)
    for side in (-1, 1):
        view.line([(side * h / 2, 0), (side * kink, H / 2), (side * h / 2, H)], AFTER, 2.2)
    view.line([(-kink, H / 2), (kink, H / 2)], width=0.8)
    view.label((kink, H / 2), sheet.named("a"), (10, 0), AFTER, leader=True)
