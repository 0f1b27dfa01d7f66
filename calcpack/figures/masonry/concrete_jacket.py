"""A pier cased in reinforced concrete."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER

from . import _jacket


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = _jacket.jacket_sheet(result, style)
    b, h, t = sheet.si("b"), sheet.si("h"), sheet.si("t")
    inside = t - sheet.si("cover")
    plan = sheet.drawing("Plan")
    _jacket.box(plan, h + 2 * t, b + 2 * t, "new-concrete")
    _jacket.masonry_plan(sheet, plan, t)
    _jacket.hoop_plan(sheet, plan, inside)
    plan.dots(_jacket.ring_of_bars(h + 1.3 * inside, b + 1.3 * inside, result["n_sc"]), AFTER, 3.5)
    _jacket.concrete_thickness(sheet, plan)
    _jacket.cased_elevation(sheet, "new-concrete")
    _jacket.capacity(sheet)
    return [sheet]
