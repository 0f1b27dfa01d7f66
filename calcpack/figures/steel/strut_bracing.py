"""A strut with its new brace, and its bow before and after."""

import math

from calcpack.core import Result, Text
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, BEFORE, LOAD

from . import _members, _sections


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The strut with its brace; the bow is exaggerated", (2.2, 1), height=3.0)
    view = sheet.drawing("Truss panel")
    l, l_1, l_b, alpha = (sheet.si(name) for name in ("l", "l_1", "l_brace", "alpha"))
    rise = 0.07 * l if sheet.si("f") else 0
    # The section is drawn with its flange on top, so a concave stem bows the strut upwards.
    stem = result["shape"] in ("tee", "paired-angles") and result.get("concave_side") == "stem"
    bow, top = (rise, rise) if stem else (-rise, 0)
    node = (l_1, bow * math.sin(math.pi * l_1 / l))
    view.centre_line((0, 0), (l, 0))
    view.line(zip(*_members.half_wave(0, l, bow), strict=True), width=2.5)
    # A long brace is broken off, or the strut would shrink to nothing.
    drawn = min(l_b, 0.45 * l)
    foot = (node[0] + drawn * math.cos(alpha), node[1] - drawn * math.sin(alpha))
    view.line([node, foot], AFTER, 2.2)
    view.dots([(0, 0), (l, 0), node])
    view.force((0, 0), None, "left")
    view.force((l, 0), sheet.named("N"), "right")
    view.dimension((0, top), (l_1, top), sheet.named("l_1"), "above")
    view.dimension((0, top), (l, top), sheet.named("l"), "above", 32)
    brace = Text("{first}, {second}", first=result.stored["brace"], second=sheet.named("l_brace"))
    view.label(foot, brace, (0, -4), AFTER)
    view.label(foot, sheet.named("alpha"), (0, -16), AFTER)
    if rise:
        for start, end in ((0, 0), node), (node, (l, 0)):
            view.line([start, end], AFTER, 0.6, "--")
        view.label((0, -rise), sheet.named("f_0"), (1, -14), BEFORE)
        view.label((0, -rise), sheet.named("f_1"), (1, -26), LOAD)
    _sections.old_section(sheet)
    return [sheet]
