"""The end of the member, the stresses through its depth, and the principal tension at each level."""

from calcpack.core import Result, Text
from calcpack.figures import Drawing, Sheet, Style
from calcpack.figures.look import AFTER, BEFORE, HOLDS, INK, LIMIT

from ._stages import stages


def draw(result: Result, style: Style) -> list[Sheet]:
    caption = "The section near the support, its shear stresses, and the principal tension against its limit"
    sheet = Sheet(result, style, caption, (1.1, 1, 1), height=3.0)
    levels = result.data("levels")
    _end(sheet, sheet.drawing(), levels)

    plot = sheet.plot(("`tau`", "MPa"), ("`y`", "mm"))
    heights, alone, both = result.data("shear")
    plot.curve(alone, heights, "Stage 1", BEFORE)
    plot.curve(both, heights, "Both stages", AFTER)

    names = [name for j in levels for name in (f"sigma_mt{j}", f"R_mt{j}")]
    holds = [sheet.si(f"sigma_mt{j}") <= sheet.si(f"R_mt{j}") for j in levels]
    colours = [colour for within in holds for colour in (HOLDS if within else LIMIT, BEFORE)]
    plot, stresses = sheet.plot(("`sigma`", "MPa"), ("", "")), list(map(sheet.si, names))
    plot.bars([f"`{name}`" for name in names], stresses, colours)
    if min(stresses) < 0:
        plot.axes.margins(x=0.9)  # keeps the figure of a negative bar clear of the names
    return [stages(result, style), sheet]


def _end(sheet: Sheet, view: Drawing, levels: dict[int, float]) -> None:
    h, y_t, x = sheet.si("h"), sheet.si("y_t"), sheet.si("x")
    start, length = -0.15 * h, x + 0.4 * h
    view.rectangle((start, 0), length, y_t, "concrete")
    if h > y_t:
        view.rectangle((start, y_t), length, h - y_t, "new-concrete")
    view.line([(start, sheet.si("a")), (start + length, sheet.si("a"))], INK, 1.4)
    view.line([(x, 0), (x, h)], LIMIT, 0.9, "--")
    view.dots([(x, y) for y in levels.values()], LIMIT)
    for j, y in levels.items():
        view.label((x, y), Text("{value}", value=j), (7 if j % 2 else -7, -3 if j == 1 else 3), LIMIT)
    view.force((0, 0), "`P`", "below")
    view.dimension((0, h), (x, h), sheet.named("x"), "above")
    view.dimension((start, 0), (start, h), sheet.named("h"), "left")
