"""The samples against the loads that are found from them."""

from calcpack.core import Result
from calcpack.figures import Sheet, Style
from calcpack.figures.look import AFTER, BEFORE, INK, LIMIT


def draw(result: Result, style: Style) -> list[Sheet]:
    sheet = Sheet(result, style, "The samples, with the mean, the characteristic and the design load", height=3.2)
    weights = result.data("weights")
    plot = sheet.plot(("Sample", ""), ("`q`", "kPa"))
    plot.points(range(1, len(weights) + 1), weights, colour=INK)
    for name, colour in (("q", LIMIT), ("q_n", AFTER), ("q_m", BEFORE)):
        plot.level(sheet.si(name), sheet.named(name), colour)
    plot.axes.locator_params(axis="x", integer=True)
    return [sheet]
