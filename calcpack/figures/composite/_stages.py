"""The composite section, and beside it the normal stresses of each stage."""

from typing import Any

from calcpack.core import Result, Text
from calcpack.core.units import from_si
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, FAINT, INK

_CAPTION = (
    "The precast unit is grey, the added concrete blue, and what does not count is cross-hatched; widths are not to "
    "scale. Stresses are elastic, without creep and shrinkage, and positive in compression"
)
_STAGES = ("Stage 1", "Stage 2", "Both stages")
# Across the sheet, in the drawing's own units: half the section, the first axis, the pitch of the axes, and the
# width that the stresses may span.
_HALF, _FIRST, _PITCH, _SPAN = 1.0, 3.6, 2.3, 1.5


def stages(result: Result, style: Style) -> Sheet:
    sheet = Sheet(result, style, _CAPTION, height=2.9)
    view, h = sheet.drawing(to_scale=False), sheet.si("h")
    _section(sheet, view)
    diagrams = result.data("stresses")
    stresses = [0, *(stress for stage in diagrams for part in stage if part for stress in part.stresses)]
    scale = _SPAN / ((max(stresses) - min(stresses)) or 1)
    for place, (title, stage) in enumerate(zip(_STAGES, diagrams, strict=True)):
        middle = _FIRST + place * _PITCH
        axis = middle - scale * (max(stresses) + min(stresses)) / 2
        view.line([(axis, 0), (axis, h)], INK, 0.7)
        view.label((middle, h), title, (0, 18))
        _stage(view, stage, axis, scale, h)
    return sheet


def _stage(view: Drawing, stage: Any, axis: float, scale: float, h: float) -> None:
    (low, high), (bottom, top) = stage.precast
    _diagram(view, stage.precast, axis, scale, "concrete")
    _value(view, (axis + scale * bottom / 2, low), bottom, (0, -3), INK)
    if stage.added is None:
        _value(view, (axis + scale * top / 2, high), top, (0, 3), INK)
        return
    _diagram(view, stage.added, axis, scale, "new-concrete")
    level, stress = stage.added.levels[1], stage.added.stresses[1]
    _value(view, (axis + scale * stress / 2, level), stress, (0, 3), AFTER)
    _value(view, (axis + scale * max(top, 0), min(high, 0.9 * h)), top, (4, -4), INK)


def _diagram(view: Drawing, diagram: tuple[list[float], list[float]], axis: float, scale: float, material: str) -> None:
    (low, high), (bottom, top) = diagram
    points = [(axis, low), (axis + scale * bottom, low), (axis + scale * top, high), (axis, high)]
    view.polygon(points, material, alpha=0.8)


def _value(view: Drawing, at: tuple[float, float], stress: float, offset: tuple[float, float], colour: str) -> None:
    view.label(at, Text("{value}", value=from_si(round(stress, -4), "MPa")), offset, colour)


def _section(sheet: Sheet, view: Drawing) -> None:
    result, h = sheet.result, sheet.si("h")
    precast, added = result.data("outline")
    inner = {strip.low: strip.b for strip in precast}
    outer = [strip._replace(b=strip.b + inner.get(strip.low, 0)) for strip in added]
    scale = 2 * _HALF / max(strip.b for strip in [*precast, *outer])
    cut = sheet.si("y_cut") if "y_cut" in result else 0
    for _, b, low, high in outer:
        view.rectangle((-scale * b / 2, low), scale * b, high - low, "new-concrete")
        if cut > low:
            view.rectangle((-scale * b / 2, low), scale * b, min(cut, high) - low, "lost", edgecolor=FAINT, hatch="xx")
    for _, b, low, high in precast:
        view.rectangle((-scale * b / 2, low), scale * b, high - low, "concrete", hatch="///", linewidth=0.6)
        if "y_tx" in result and (tip := max(sheet.si("y_tx"), low)) < high:
            view.rectangle((-scale * b / 2, tip), scale * b, high - tip, "lost")
    view.dots([(0, sheet.si(name)) for name in ("a", "y_sc") if name in result], INK, 5)
    centroids = sorted(("y_1", "y_red"), key=sheet.si)
    for name, up in zip(centroids, (-6, 6), strict=True):
        view.line([(-_HALF, sheet.si(name)), (_HALF, sheet.si(name))], FAINT, 0.7, "-.")
        view.label((_HALF, sheet.si(name)), sheet.named(name), (3, up))
    view.dimension((-_HALF, 0), (-_HALF, h), sheet.named("h"), "left")
    view.label((0, h), "Composite section", (0, 18))
