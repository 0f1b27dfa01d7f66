"""A tension member with its added parts, and its capacity before and after."""

import math

from calcpack.core import Result, Text
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, BEFORE, LOAD

from . import _members, _sections

_MOST_PARTS = 12


def draw(result: Result, style: Style) -> list[Sheet]:
    caption = "The enlarged member; the places of the added parts are only an example"
    sheet = Sheet(result, style, caption, (1, 1), height=2.6)
    old = result.data("profile")
    profile = old if old.h else old._replace(b=old.b or math.sqrt(11 * sheet.si("A")))
    view = _sections.old_section(sheet, profile, bare=True)
    if result.data("added"):
        _parts(sheet, view, _sections.extent(profile))
    bars = [("before the works", "N_ult0", BEFORE), ("after the works", "N_ult", AFTER), ("design force", "N", LOAD)]
    known = [(label, sheet.si(name), colour) for label, name, colour in bars if name in result]
    _members.forces(sheet, known, "Capacity and force")
    return [sheet]


def _parts(sheet: Sheet, view: Drawing, old: tuple[float, float, float, float]) -> None:
    """Half of the parts above the section and half below, side by side."""
    part, count = sheet.result.data("added"), min(sheet.result["n_ad"], _MOST_PARTS)
    left, bottom, right, _ = _sections.extent(part)
    pitch = 1.1 * (right - left)
    for side, level, number in ((1, old[3], (count + 1) // 2), (-1, old[1], count // 2)):
        for place in range(number):
            at = ((place - (number - 1) / 2) * pitch, level - side * bottom)
            _sections.section(view, part, "new-steel", at, 0 if side > 0 else 2)
    corner = (((count + 1) // 2 - 1) / 2 * pitch + right, old[3] - bottom)
    label = Text("{count} pcs, {area}", count=sheet.result["n_ad"], area=sheet.named("A_ad"))
    view.label(corner, label, (14, 12), AFTER, leader=True)
