"""The plan and elevation of a pier, and its capacity against the eccentricity."""

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, BEFORE, LOAD

from ._jacket import floors, spaced

_CAPTION = (
    "The member, and its capacity against the eccentricity. In the plan the rhombus is the kern, and under an "
    "eccentric force the compressed part is hatched"
)
_SPRING = (0, 0, 1, -1, 1, -1, 1, -1, 0, 0)


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, _CAPTION, (1, 0.95, 1.3), height=3.6)
    _plan(sheet, sheet.drawing("Plan"))
    _elevation(sheet, sheet.drawing("Elevation"))
    _capacity(sheet)
    return [sheet]


def _plan(sheet: Sheet, plan: Drawing) -> None:
    b, h, e = sheet.si("b"), sheet.si("h"), sheet.si("e_tot")
    plan.rectangle((-h / 2, -b / 2), h, b, "masonry")
    if sheet.result["mesh"]:
        for x in spaced(h, sheet.si("c")):
            plan.line([(x, -b / 2), (x, b / 2)], AFTER, 0.35)
        for y in spaced(b, sheet.si("c")):
            plan.line([(-h / 2, y), (h / 2, y)], AFTER, 0.35)
        plan.label((0, -b / 2), sheet.named("c"), (0, -32), AFTER)
    if "h_c" in sheet.result:
        h_c = sheet.si("h_c")
        plan.rectangle((h / 2 - h_c, -b / 2), h_c, b, "compressed")
        plan.dimension((h / 2 - h_c, b / 2), (h / 2, b / 2), sheet.named("h_c"), "above")
    plan.polygon([(h / 6, 0), (0, b / 6), (-h / 6, 0), (0, -b / 6)], "outline", facecolor="#ffffffb0", zorder=3)
    plan.dots([(e, 0)], LOAD, 6)
    plan.dimension((-h / 2, -b / 2), (h / 2, -b / 2), sheet.named("h"), "below")
    plan.dimension((-h / 2, -b / 2), (-h / 2, b / 2), sheet.named("b"), "left")


def _elevation(sheet: Sheet, view: Drawing) -> None:
    h, H, e = sheet.si("h"), sheet.si("H"), sheet.si("e_tot")
    view.rectangle((-h / 2, 0), h, H, "masonry")
    view.centre_line((0, 0), (0, H))
    if sheet.result["mesh"]:
        for y in spaced(H, sheet.si("s")):
            view.line([(-h / 2, H / 2 + y), (h / 2, H / 2 + y)], AFTER, 0.8)
        view.label((h / 2, H / 2), sheet.named("s"), (8, 0), AFTER, leader=True)
    top = _supports(view, sheet.result["supports"], h, H)
    view.force((e, top), sheet.named("N"))
    if e > 0:
        view.label((max(e, h / 2), top), sheet.named("e_tot"), (5, 8), LOAD)
    view.dimension((-h / 2, 0), (-h / 2, H), sheet.named("H"), "left", 22)


def _supports(view: Drawing, supports: str, h: float, H: float) -> float:
    """Returns the level that the force bears on."""
    if supports.endswith("floors"):
        return floors(view, H, h / 2 + H / 30)
    view.support((0, 0), "pin" if supports == "pinned" else "fixed")
    if supports == "pinned":
        view.support((-h / 2, H), "roller", "left")
    elif supports.startswith("elastic"):
        pitch = H / 60
        spring = [(h / 2 + place * pitch, H - pitch * (3 + turn)) for place, turn in enumerate(_SPRING)]
        view.line(spring)
        view.support(spring[-1], "fixed", "right")
    return H


def _capacity(sheet: Sheet) -> None:
    plot = sheet.plot(("`e_tot`", "mm"), ("`N_ult`", "kN"))
    curves = sheet.result.data("capacity_curves")
    for mesh, (e_tot, N_ult) in curves.items():
        plot.curve(e_tot, N_ult, "reinforced masonry" if mesh else "plain masonry", AFTER if mesh else BEFORE)
    plot.points([sheet.si("e_tot")], [sheet.si("N")], "design force")
    plot.axes.set_ylim(bottom=0)
