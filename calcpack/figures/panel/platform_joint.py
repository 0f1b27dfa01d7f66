"""The section of a platform joint."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from ._section import LEFT, RIGHT, Section, halved, size, strength_sheet, with_factors


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = strength_sheet(result, style)
    t, dry = sheet.si("t"), result["dry_bed"]
    section = Section(sheet, 0.8 * t, sheet.si("t_sup"), 0 if dry else sheet.si("t_inf"))
    two_sided = result["support"] == "two-sided"
    platforms(section, two_sided, cast=sheet.si("b_mon") > 0)
    if "eta_mon" in result:
        section.bearing(-sheet.si("b_mon") / 2, sheet.si("b_mon") / 2)
    tip = -t / 2 + sheet.si("b_pl") / (2 if two_sided else 1)
    if not two_sided:
        section.lost(tip, -min(sheet.si("delta_pw"), sheet.si("b_pl")), "delta_pw")
    elif "eta_pl" in result:
        lost = min(size(sheet, "delta_pl", 0), sheet.si("b_pl")) / 2
        section.lost(tip, -lost, "delta_pl")
        section.lost(-tip, lost)
    on_bed = 0.45 * t if two_sided else tip - 0.02 * t
    section.note_bed("t_sup", on_bed)
    if not dry:
        section.note_bed("t_inf", on_bed, upper=False)
    section.finish()
    return with_factors(sheet)


def platforms(section: Section, two_sided: bool, cast: bool) -> None:
    """The slabs on their beds, with the concrete cast between them."""
    sheet, t = section.sheet, section.t
    share = 0.5 if two_sided else 1
    upper, lower = share * sheet.si("b_pl"), share * size(sheet, "b_plinf", sheet.si("b_pl"))
    if cast:
        section.block(-t / 2, t / 2, "new-concrete")
    for side in (LEFT, RIGHT) if two_sided else (LEFT,):
        section.slab(side, side * (t / 2 - upper), side * (t / 2 - lower))
        section.bearing(side * t / 2, side * (t / 2 - min(upper, lower)))
    section.bed(-t / 2, t / 2 if two_sided else upper - t / 2)
    for name, width in (("b_pl", upper), ("b_plinf", lower)):
        if name in sheet.result:
            section.width(-t / 2, width - t / 2, halved(sheet, name) if two_sided else sheet.named(name))
    if cast:
        start = -sheet.si("b_mon") / 2 if two_sided else upper - t / 2
        section.width(start, start + sheet.si("b_mon"), sheet.named("b_mon"))
