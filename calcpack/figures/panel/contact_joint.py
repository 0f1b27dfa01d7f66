"""The section of a contact or contact-platform joint."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from ._section import LEFT, RIGHT, Section, halved, size, strength_sheet, with_factors

_SIDES = {"none": (), "one-sided": (LEFT,), "two-sided": (LEFT, RIGHT)}


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = strength_sheet(result, style)
    t, b_con, sides = sheet.si("t"), sheet.si("b_con"), _SIDES[result["support"]]
    combined = sheet.si("b_pl") > 0
    t_inf = sheet.si("t_inf") if sides and not result["dry_bed"] else 0
    rib = min(max(size(sheet, "t_con", (0.8 if sides else 0.4) * t), 0.3 * t), 2 * t)
    section = Section(sheet, rib, sheet.si("t_sup"), t_inf)

    middle = t / 2 - sheet.si("y_con")
    start, end = middle - b_con / 2, middle + b_con / 2
    section.block(start, end, "concrete")
    section.bearing(start, end)
    section.lost(end, -min(sheet.si("delta_1"), b_con), "delta_1", RIGHT)
    section.width(start, end, sheet.named("b_con"))
    if combined:
        _platforms(section, sides, start, end)
    else:
        section.bed(start, end)
        for side in sides:
            section.slab(side, (start if side == LEFT else end) + side * 0.05 * t)
    if "t_con" in result:
        section.height("t_con")
    section.width(middle, t / 2, sheet.named("y_con"))
    section.note_bed("t_sup", end)
    section.finish()
    return with_factors(sheet)


def _platforms(section: Section, sides: tuple[int, ...], start: float, end: float) -> None:
    sheet = section.sheet
    upper, gap = sheet.si("b_pl") / len(sides), sheet.si("b_gap") / len(sides)
    lower = size(sheet, "b_plinf", sheet.si("b_pl")) / len(sides)
    section.bed(start - gap - upper, end + (gap + upper if RIGHT in sides else 0))
    for side in sides:
        tip = (start if side == LEFT else end) + side * gap
        section.slab(side, tip, tip - side * (lower - upper))
        section.bearing(tip, tip + side * upper)
        section.lost(tip, side * min(sheet.si("delta_2") / len(sides), upper), "delta_2" if side == LEFT else None)
    label = halved if RIGHT in sides else Sheet.named
    section.width(start - gap, start, label(sheet, "b_gap"))
    section.width(start - gap - upper, start - gap, label(sheet, "b_pl"))
    if section.t_inf:
        section.note_bed("t_inf", start - gap - upper / 2, upper=False)
