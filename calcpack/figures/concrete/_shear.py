"""The end of a beam with its worst inclined crack."""

import numpy as np

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, FAINT, INK, LOAD

_MOST_STIRRUPS = 40


def sheets(result: Result, style: Style) -> list[Sheet]:
    if "Q_ult" not in result:
        return []
    sheet = Sheet(result, style, "The worst inclined crack in the existing web, and the shear resisted", (1.7, 1), 2.0)
    _side_view(sheet)
    names = ["Q_incl", "Q_strut", "Q_max" if "Q_max" in result else "Q"]
    plot = sheet.plot(("`Q`", "kN"), ("", ""))
    plot.bars([f"`{name}`" for name in names], list(map(sheet.si, names)), [AFTER, AFTER, LOAD])
    plot.axes.locator_params(axis="x", nbins=3)
    return [sheet]


def _side_view(sheet: Sheet) -> None:
    view, a, c = sheet.drawing(), sheet.si("a"), sheet.si("c")
    h = sheet.si("h_net" if "h_net" in sheet.result else "h")
    length = 3.3 * h
    view.rectangle((-0.2 * h, 0), length + 0.2 * h, h, "concrete")
    view.line([(-0.15 * h, a), (length, a)], INK, 1.6)
    if sheet.si("A_sw") > 0:
        pitch = max(sheet.si("s_w"), length / _MOST_STIRRUPS)
        for x in np.arange(pitch / 2, length, pitch):
            view.line([(x, a), (x, h - a / 2)], FAINT, 0.7)
        view.label((length, 0), sheet.named("s_w"), (-1, -9))
    view.line([(0, 0), (0.3 * c, 0.42 * h), (0.65 * c, 0.74 * h), (c, 0.9 * h)], LOAD, 1.6)
    view.support((0, 0), "pin")
    view.dimension((0, h), (c, h), sheet.named("c"), "above", 9)
