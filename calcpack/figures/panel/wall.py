"""A wall panel with its held edges, its buckled shape, and its section at mid-height."""

import numpy as np

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, LOAD

from ._section import size


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The wall, its deflection, and its compressed zone", (1.2, 0.9, 1.1), height=3.3)
    _elevation(sheet, sheet.drawing("Elevation"))
    _buckled(sheet, sheet.drawing("Deflected shape"))
    _middle(sheet, sheet.drawing("At mid-height"))
    return [sheet]


def _elevation(sheet: Sheet, view: Drawing) -> None:
    d, H_0, t = sheet.si("d"), sheet.si("H_0"), sheet.si("t")
    view.rectangle((0, 0), d, H_0, "concrete")
    for y in (-t, H_0):
        view.rectangle((-t, y), d + 2 * t, t, "concrete")
    for x in {"free": (), "one": (-t,), "both": (-t, d)}[sheet.result["edges"]]:
        view.rectangle((x, 0), t, H_0, "new-concrete")
    view.dimension((0, -t), (d, -t), sheet.named("d"), "below", 8)
    view.dimension((-t, 0), (-t, H_0), sheet.named("H_0"), "left", 8)


def _buckled(sheet: Sheet, view: Drawing) -> None:
    H_0, t, l_0 = sheet.si("H_0"), sheet.si("t"), sheet.si("l_0")
    view.rectangle((-t / 2, 0), t, H_0, "concrete")
    for y in (-t, H_0):
        view.rectangle((-1.5 * t, y), 3 * t, t, "concrete")
    shares = np.linspace(0, 1, 31)
    view.line(zip(-0.07 * H_0 * np.sin(np.pi * shares), H_0 * shares, strict=True), AFTER, 1.2, "--")
    view.force((0, H_0 + t), sheet.named("N"), length=18)
    view.dimension((1.5 * t, (H_0 - l_0) / 2), (1.5 * t, (H_0 + l_0) / 2), sheet.named("l_0"), "right", 8)


def _middle(sheet: Sheet, view: Drawing) -> None:
    t, x = sheet.si("t"), size(sheet, "x", 0)
    view.rectangle((-t / 2, 0), t, t, "concrete")
    view.centre_line((0, 0), (0, t))
    if x:
        view.rectangle((t / 2 - x, 0), x, t, "compressed")
        view.dimension((t / 2 - x, 0), (t / 2, 0), sheet.named("x"), "below", 8)
    view.dimension((-t / 2, 0), (t / 2, 0), sheet.named("t"), "below", 26)
    arm = (t - x) / 2
    view.force((arm, t), "`N`", length=30)
    if x:
        view.label((0, t), "`e_0`·`eta`", (-3, 11), LOAD)
        view.dimension((0, t), (arm, t), "", "above", 10)
