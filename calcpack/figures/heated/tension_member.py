"""The section of a heated tie, its temperatures, and the forces on it."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style

from . import _member_parts as parts


def draw(result: Result, style: Style) -> list[Sheet]:
    caption = "The heated member in tension: its section, its temperatures and the forces that its bars resist"
    sheet = Sheet(result, style, caption, (0.9, 1.2, 1.2), height=3.3)
    stretched = result.get("tension_face", "cold")
    bars = parts.bar_places(sheet, parts.opposite(stretched))
    parts.section(sheet, bars, parts.opposite(stretched))
    parts.temperatures(sheet, bars)
    _forces(sheet, stretched, bars)
    return [sheet]


def _forces(sheet: Sheet, stretched: str, bars: list[float]) -> None:
    view, h, result = sheet.drawing("Side view"), sheet.si("h"), sheet.result
    view.rectangle((0, 0), h, h, "concrete")
    view.centre_line((h / 2, 0), (h / 2, 1.1 * h))
    for x in bars:
        view.line([(x, 0), (x, h)], width=1.8)
    if "e_0" not in result:
        return
    force = parts.from_face(sheet, stretched, h / 2 - min(sheet.si("e_0"), h))  # a distant force is drawn nearer
    view.line([(h / 2, h), (force, h)])
    view.force((force, h), sheet.named("N"), pulls=True)
    view.label((force, h), sheet.named("e_0"), (0, 40))
    view.force((bars[0], 0), sheet.named("N_s"), "below", 18, pulls=True)
    if bars[1:]:
        pushes = "N_sc" in result
        view.force((bars[1], 0), sheet.named("N_sc" if pushes else "N_stc"), "below", 36, pulls=not pushes)
