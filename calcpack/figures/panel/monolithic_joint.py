"""The section of a monolithic joint."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from ._section import LEFT, RIGHT, Section, strength_sheet, with_factors


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = strength_sheet(result, style)
    t, has_bed = sheet.si("t"), not result["cast_after"]
    section = Section(sheet, 0.8 * t, sheet.si("t_sup") if has_bed else 0, 0.05 * t)
    middle = t / 2 - sheet.si("y_mon")
    start = core(section, middle, result["support"] == "two-sided")
    section.lost(start, min(sheet.si("delta_mon"), sheet.si("b_mon")), "delta_mon")
    section.width(middle, t / 2, sheet.named("y_mon"))
    if has_bed:
        section.note_bed("t_sup", middle)
    section.finish()
    return with_factors(sheet)


def core(section: Section, middle: float, two_sided: bool) -> float:
    """Draw the core between its slabs, and return its left edge."""
    half = section.sheet.si("b_mon") / 2
    start, end = middle - half, middle + half
    section.block(start, end, "new-concrete")
    section.bearing(start, end)
    section.slab(LEFT, start)
    if two_sided:
        section.slab(RIGHT, end)
    section.bed(*((-section.t / 2, section.t / 2) if two_sided else (start, end)))
    section.width(start, end, section.sheet.named("b_mon"))
    return start
