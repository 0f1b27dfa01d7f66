"""The section of a horizontal joint, and its shortening under load."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, BEFORE

from ._section import Section, size
from .monolithic_joint import core
from .platform_joint import platforms


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The joint, and its shortening against the stress in the wall", (1.45, 1), height=3.6)
    _section(sheet)
    plot = sheet.plot(("`Delta`", "mm"), ("`sigma`", "MPa"))
    shortenings, stresses = result.data("diagram")
    plot.curve(shortenings, stresses, "shortening by the code", AFTER)
    if "Delta" in result:
        Delta, sigma = sheet.si("Delta"), sheet.si("sigma")
        plot.curve([0, Delta], [0, sigma], "secant for the model", BEFORE, "--")
        plot.points([Delta], [sigma], "working point of the joint")
    else:
        plot.level(sheet.si("sigma"), "stress in the wall")
    plot.axes.set_xlim(left=0)
    plot.axes.set_ylim(bottom=0)
    plot.axes.locator_params(axis="x", nbins=4)
    return [sheet]


def _section(sheet: Sheet) -> None:
    joint, t = sheet.result["joint"], sheet.si("t")
    bed = {"dry": "t_c", "cast": None}.get(joint, "t_sup")
    t_sup = sheet.si(bed) if bed else 0
    if "A_pl" in sheet.result:
        section = Section(sheet, sheet.si("h_pl"), t_sup, sheet.si("t_inf"))
        platforms(section, two_sided=True, cast="A_mon" in sheet.result)
        section.height("h_pl")
        if "A_mon" in sheet.result:
            section.bearing(-sheet.si("b_mon") / 2, sheet.si("b_mon") / 2)
        section.note_bed("t_inf", 0.45 * t, upper=False)
    elif "A_mon" in sheet.result:
        section = Section(sheet, sheet.si("h_mon"), t_sup, 0)
        core(section, 0, two_sided=True)
        section.height("h_mon")
    else:
        half = size(sheet, "b_con", t) / 2
        section = Section(sheet, 0.3 * t, t_sup, 0)
        section.block(-half, half, "concrete")
        section.bearing(-half, half)
        section.bed(-half, half)
        if "b_con" in sheet.result:
            section.width(-half, half, sheet.named("b_con"))
    if bed:
        section.note_bed(bed, 0.1 * t)
    section.finish()
