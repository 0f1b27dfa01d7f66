"""A scheme of the building, not to scale, with the tie that is checked."""

from calcpack.core import Result
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.drawing import Point
from calcpack.figures.look import FAINT, LOAD

_BAYS, _BAY, _WIDTH = 6, 1.0, 3.0


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "Place of the tie in the building, not to scale", height=2.6)
    if result["tie"] == "vertical":
        _storeys(sheet, sheet.drawing("Elevation"))
    elif result["tie"].startswith("floor"):
        _floor(sheet, sheet.drawing("The floor in plan"))
    else:
        _walls(sheet, sheet.drawing("The walls in plan"))
    return [sheet]


def _ties(sheet: Sheet, view: Drawing, places: list[Point], towards: Point, label_at: Point) -> None:
    """Short strokes across a joint; the label points to the last."""
    across, up = 0.2 * towards[0], 0.2 * towards[1]
    for x, y in places:
        view.line([(x - across, y - up), (x + across, y + up)], LOAD, 2.2)
    view.line([places[-1], label_at], FAINT, 0.5)
    view.label(label_at, sheet.named("N_req"), (3, 0), LOAD)


def _floor(sheet: Sheet, view: Drawing) -> None:
    tie, length = sheet.result["tie"], _BAYS * _BAY
    waist = _WIDTH * sheet.si("B_1") / sheet.si("B") if tie == "floor-narrow" else _WIDTH
    for bay in range(_BAYS):
        half = (waist if bay in (2, 3) else _WIDTH) / 2
        for y in (-half, 0):
            view.rectangle((bay * _BAY, y), _BAY, half, "concrete")
    label_at = (length + 0.2, 0.6 * _WIDTH)
    if tie == "floor-across":
        _ties(sheet, view, [((n + 0.5) * _BAY / 2, 0) for n in range(2 * _BAYS)], (0, 1), label_at)
        view.dimension((2.25 * _BAY, 0), (2.75 * _BAY, -_WIDTH / 2), sheet.named("s"), "below", 8)
        return
    _ties(sheet, view, [(length / 2, n * waist / 8) for n in (-3, -1, 1, 3)], (1, 0), label_at)
    for y in (-3 * waist / 8, -waist / 8):
        view.line([(length / 2, y), (length, y)], FAINT, 0.4)
    view.dimension((length, -3 * waist / 8), (length, -waist / 8), sheet.named("s"), "right", 8)
    if tie == "floor-narrow":
        view.dimension((0, -_WIDTH / 2), (0, _WIDTH / 2), sheet.named("B"), "left", 26)
        view.dimension((0, -waist / 2), (2 * _BAY, waist / 2), sheet.named("B_1"), "left", 8)


def _walls(sheet: Sheet, view: Drawing) -> None:
    thickness, panel = 0.16, 2 * _BAY
    for place in range(3):
        for y in (0, _WIDTH / 2):
            view.rectangle((place * panel, y), panel, thickness, "concrete")
    for x in (panel, 2 * panel):
        view.rectangle((x - thickness / 2, thickness), thickness, _WIDTH / 2 - thickness, "concrete")
    if sheet.result["tie"] == "outer-wall":
        _ties(sheet, view, [(panel, thickness), (2 * panel, thickness)], (0, 1), (2.3 * panel, _WIDTH / 4))
        view.dimension((panel, 0), (2 * panel, 0), sheet.named("l_p"), "below", 10)
    else:
        y = (_WIDTH + thickness) / 2
        _ties(sheet, view, [(panel, y), (2 * panel, y)], (1, 0), (2.3 * panel, y + 0.5))
    view.label((panel / 2, thickness), "outer wall panel", (0, 3))
    view.label((panel / 2, _WIDTH / 2 + thickness), "inner wall panel", (0, 3))


def _storeys(sheet: Sheet, view: Drawing) -> None:
    length, storey, slab = 3.0, 1.4, 0.14
    for y in (0, storey):
        view.rectangle((0, y), length, storey - slab, "concrete")
        view.rectangle((-0.4, y - slab), length + 0.8, slab, "concrete")
    count = min(sheet.result["n_t"], 8)
    places = [((n + 0.5) * length / count, storey - slab / 2) for n in range(count)]
    _ties(sheet, view, places, (0, 1.6), (length + 0.4, 1.5 * storey))
    view.force((length / 2, 0.3 * storey), sheet.named("G"), length=18)
    view.label((0, 0), sheet.named("g"), (-6, 10), LOAD)
    view.label((length, 0), sheet.named("A_f"), (6, 10))
