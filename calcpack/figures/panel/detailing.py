"""The bars of a wall panel, or the section of an extruded slab, with the sizes that are checked."""

import numpy as np

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, INK

from ._section import size

_BARS, _MOST_VOIDS, _MOST_TENDONS = 3, 12, 30


def draw(result: Result, style: Style) -> list[Sheet]:
    if result["element"] == "extruded-slab":
        sheet = Sheet(result, style, "The slab and its joint; the voids are schematic", height=2.4)
        _slab(sheet, sheet.drawing())
    else:
        sheet = Sheet(result, style, "The bars of the wall, not to scale", (1.2, 1), height=2.6)
        _face(sheet, sheet.drawing("Bars at one face of the wall"))
        _upright_section(sheet, sheet.drawing("Vertical section of the wall"))
    return [sheet]


def _face(sheet: Sheet, view: Drawing) -> None:
    view.rectangle((-0.5, -0.5), _BARS, _BARS, "concrete")
    for place in range(_BARS):
        view.line([(place, -0.4), (place, _BARS - 0.6)], AFTER, 1.6)
        view.line([(-0.4, place), (_BARS - 0.6, place)], AFTER, 1.1)
    view.dimension((0, -0.5), (1, -0.5), sheet.named("s_v"), "below", 8)
    view.dimension((-0.5, 0), (-0.5, 1), sheet.named("s_h"), "left", 8)
    view.label((_BARS - 1, 1.5), sheet.named("d_s"), (32, 8), AFTER, leader=True)
    view.label((_BARS - 0.7, 0), sheet.named("d_h"), (18, 8), AFTER, leader=True)


def _upright_section(sheet: Sheet, view: Drawing) -> None:
    view.rectangle((-0.4, -0.5), 0.8, _BARS, "concrete")
    for side in (-1, 1):
        view.line([(side * 0.22, -0.4), (side * 0.22, _BARS - 0.6)], AFTER, 1.6)
        view.dots([(side * 0.28, place) for place in range(_BARS)], AFTER, 3.5)
    for y in (0.25, 1.25, 2.25):
        view.line([(-0.3, y), (0.3, y)], INK)
    if sheet.result["element"] == "reinforced-wall":
        pitch = sheet.named("s_w" if "s_w" in sheet.result else "s_wmax")
        view.dimension((0.4, 0.25), (0.4, 1.25), pitch, "right", 8)
    elif "d_w" in sheet.result:
        view.label((0.1, 1.25), sheet.named("d_w"), (24, 10), leader=True)


def _slab(sheet: Sheet, view: Drawing) -> None:
    b, h = sheet.si("b"), sheet.si("h")
    web, flange, joint = (name if name in sheet.result else f"{name}min" for name in ("t_f", "h_f", "b_j"))
    voids = min(max(round(b / (0.85 * h)), 2), _MOST_VOIDS)
    t_f, h_f, b_j = min(sheet.si(web), 0.4 * b / voids), min(sheet.si(flange), 0.4 * h), sheet.si(joint)
    pitch, turn = (b - t_f) / voids, np.linspace(0, 2 * np.pi, 40)
    view.rectangle((0, 0), b, h, "concrete")
    view.rectangle((b, 0), b_j, h, "new-concrete")
    view.rectangle((b + b_j, 0), 0.3 * h, h, "concrete")
    for place in range(voids):
        xs = t_f / 2 + (place + 0.5) * pitch + (pitch - t_f) / 2 * np.cos(turn)
        view.polygon(list(zip(xs, h / 2 + (h / 2 - h_f) * np.sin(turn), strict=True)), "void")
    if tendons := min(int(size(sheet, "n_p", 0)), _MOST_TENDONS):
        view.dots([(x, h_f / 2) for x in np.linspace(t_f, b - t_f, tendons)], AFTER, 3.5)
        view.label((t_f, h_f / 2), sheet.named("n_p"), (-14, -18), AFTER, leader=True)
    view.dimension((0, 0), (b, 0), sheet.named("b"), "below", 14)
    view.dimension((0, 0), (0, h), sheet.named("h"), "left", 8)
    view.dimension((pitch, h / 2), (pitch + t_f, h), sheet.named(web), "above", 8)
    view.dimension((b, h), (b + b_j, h), sheet.named(joint), "above", 8)
    view.dimension((b - (pitch + t_f) / 2, h - h_f), (b + b_j + 0.3 * h, h), "", "right", 8)
    view.label((b + b_j + 0.3 * h, h - h_f / 2), sheet.named(flange), (14, 0))
