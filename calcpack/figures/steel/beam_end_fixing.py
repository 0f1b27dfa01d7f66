"""A beam with fixed ends: its moments, and the pressure of an end on the masonry."""

from calcpack.core import Result, Text
from calcpack.core.units import from_si
from calcpack.figures import Sheet, Style
from calcpack.figures.look import LOAD

from . import _members


def draw(result: Result, style: Style) -> list[Sheet]:
    beam = Sheet(result, style, "The beam with the fixing, and its moments", (1.2, 1), height=2.7)
    view, l = beam.drawing("Elevation"), beam.si("l")
    _members.loaded_beam(beam, view, l / 30, result["fixed_ends"])
    view.dimension((0, -l / 60), (l, -l / 60), beam.named("l"), "below", 22)
    _members.moments(beam)
    return [beam, _wall(result, style)]


def _wall(result: Result, style: Style) -> Sheet:
    sheet = Sheet(result, style, "Pressure of a fixed end on the masonry", height=2.2)
    view, a = sheet.drawing(), sheet.si("a")
    face, tail = result.data("wall_pressures")
    half, scale = 0.3 * a, 0.6 * a / face
    view.rectangle((-1.4 * a, -1.1 * a), 1.4 * a, 2.2 * a, "masonry")
    view.rectangle((-a, -half), 2.2 * a, 2 * half, "steel")
    block = {"facecolor": "#f2b8b3", "edgecolor": LOAD}
    neutral = -a * face / (face - tail) if tail < 0 else -a
    under = [(0, -half), (0, -half - face * scale), (neutral, -half - max(tail, 0) * scale), (neutral, -half)]
    view.polygon(under, "void", **block)
    view.label((0, -half - face * scale), sheet.named("sigma_loc"), (6, 4), LOAD)
    view.label((0, -half - face * scale), sheet.named("R_loc"), (6, -8))
    if tail < 0:
        view.polygon([(neutral, half), (-a, half - tail * scale), (-a, half)], "void", **block)
        view.label((-a, half - tail * scale), Text("{value}", value=from_si(-tail, "MPa")), (-24, 0), LOAD, leader=True)
    view.label((1.2 * a, 0), sheet.named("M_sup"), (6, 6))
    view.label((1.2 * a, 0), sheet.named("Q"), (6, -6))
    view.dimension((-a, -1.1 * a), (0, -1.1 * a), sheet.named("a"), "below", 8)
    return sheet
