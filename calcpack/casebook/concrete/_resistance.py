"""Prints the compression zone of a section and the moment that it resists.

A plain section gets the code's closed formulas wherever they hold, and any other the sums that they come from.
"""

from typing import NamedTuple

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP63, TEXTBOOK
from calcpack.codes.sp63 import section as limit
from calcpack.codes.strengthening import concrete_enlargement as enlargement
from calcpack.core import Calculation, Text
from calcpack.core.text import Phrase
from calcpack.core.units import si

from ._member import at_most
from ._section import Row, Section


class Forces(NamedTuple):
    """The printed stresses and compressed rectangles of a section without a closed formula."""

    stresses: list[tuple[Row, Quantity]]
    R_b: list[Quantity]
    w: list[Quantity]
    x_j: list[Quantity]
    y: list[Quantity]
    N_b: Quantity


class Zone(NamedTuple):
    x: Quantity
    forces: Forces | None


class Resistance(NamedTuple):
    zone: Zone
    M_ult: Quantity
    brittle: bool = False


def compression(calc: Calculation, section: Section, N: Quantity, x: float | None = None) -> Resistance:
    """The section under a compression; `x` is the depth of its zone, if that is already known."""
    zone = _balance(calc, section, N, 1, section.statics.depth(si(N)) if x is None else x)
    if x is None:
        xi = calc.step(limit.depth_ratio, zone.x, section.h_0)
        large, small = "Large eccentricity: the tension bars yield", "Small eccentricity: the concrete crushes first"
        note = _unyielded_row(section, zone)
        calc.decide(xi, "<=", section.xi_R, yes=large, no=small, clause=SP63.clause("8.1.14"), note=note)
    return Resistance(zone, _moment(calc, section, zone))


def bending(
    calc: Calculation, section: Section, tension: Quantity | None = None, text: Phrase | None = None
) -> Resistance:
    """The section in bending, alone or with a tension. `text` is the phrase for its moment."""
    x = section.statics.depth(0 if tension is None else -si(tension))
    if at_most(x, section.xi_R * si(section.h_0)):
        zone = _balance(calc, section, tension, -1, x)
        _compare_with_limit(calc, section, zone)
        return Resistance(zone, _moment(calc, section, zone, text))
    with calc.suffix("eq"):
        _compare_with_limit(calc, section, _balance(calc, section, tension, -1, x))
    words, clause = "Depth of the compression zone that may be counted", TEXTBOOK.formula("1.28")
    x_R = calc.step(common.product, section.xi_R, section.h_0, name="x", text=words, clause=clause)
    calc.step(limit.depth_ratio, x_R, section.h_0)
    zone = Zone(x_R, None if _is_plain(section, si(x_R)) else _forces(calc, section, x_R, far_rows=False))
    return Resistance(zone, _moment(calc, section, zone, text), brittle=True)


def describe_enlarged(calc: Calculation, section: Section, zone: Zone | None) -> None:
    """The textbook's reduced area and mean strength, by which its readers know an enlarged section."""
    if section.T is None:
        calc.publish("A_sred", next(row.bars.A for row in section.rows if row.far))
    else:
        calc.step(enlargement.reduced_area, section.T, section.shape.steel.R_s)
    if zone and zone.forces:
        calc.step(enlargement.mean_strength, zone.forces.N_b, zone.forces.w, zone.forces.x_j)


def _compare_with_limit(calc: Calculation, section: Section, zone: Zone) -> None:
    xi = calc.step(limit.depth_ratio, zone.x, section.h_0)
    ductile, brittle = "The tension bars yield before the concrete crushes", "The section is over-reinforced"
    note = _unyielded_row(section, zone)
    calc.decide(xi, "<=", section.xi_R, yes=ductile, no=brittle, clause=SP63.clause("8.1.5"), note=note)


def _unyielded_row(section: Section, zone: Zone) -> str | None:
    """`xi` is judged at the resultant of the tension bars, so the shallower of two rows may still be elastic."""
    if zone.forces and at_most(zone.x, section.xi_R * si(section.h_0)) and not _far_rows_yield(zone.forces):
        return "The row nearer the compression zone does not yield, and counts with the lower stress found above."
    return None


def _far_rows_yield(forces: Forces) -> bool:
    return all(at_most(row.steel.R_s, sigma) for row, sigma in forces.stresses if row.far)


def _is_plain(section: Section, x: float) -> bool:
    """Whether the closed formulas describe the compression zone: one concrete, and any bars in it yielding."""
    shape, statics = section.shape, section.statics
    near = [(row, sigma) for row, sigma in zip(section.rows, statics.stresses(x), strict=True) if not row.far]
    if shape.added or len(section.rows) > 2 or (near and shape.flange):
        return False
    return all(at_most(row.steel.R_sc, -sigma) for row, sigma in near)


def _balance(calc: Calculation, section: Section, N: Quantity | None, sign: int, x_si: float) -> Zone:
    """Print the depth at which the inner forces balance a compression (`sign` 1), a tension (-1) or nothing."""
    if _is_plain(section, x_si) and (x := _closed_depth(calc, section, N, sign, x_si)) is not None:
        return Zone(x, None)
    x = calc.solved("x", x_si, "Depth of the compression zone at which the forces balance", unit="mm")
    forces = _forces(calc, section, x)
    sigma, A = [sigma for _, sigma in forces.stresses], [row.bars.A for row, _ in forces.stresses]
    if N is None:
        calc.step(limit.bar_force, sigma, A, note="It equals the force in the concrete, so the depth is right.")
    else:
        N_s = calc.step(limit.bar_force, sigma, A)
        pair = (forces.N_b, N_s) if sign > 0 else (N_s, forces.N_b)
        text = "Resultant of the inner forces, which equals the outer force"
        calc.step(common.difference, *pair, name="N_int", text=text)
    return Zone(x, forces)


def _closed_depth(calc: Calculation, section: Section, N: Quantity | None, sign: int, x: float) -> Quantity | None:
    shape, steel, R_b = section.shape, section.shape.steel, section.shape.concrete.R_b
    areas = {row.far: row.bars.A for row in section.rows}
    sigma = next(sigma for row, sigma in zip(section.rows, section.statics.stresses(x), strict=True) if row.far)
    yields = at_most(steel.R_s, sigma)
    if len(areas) == 1:
        if N is not None or not yields:
            return None
        if shape.flange and not at_most(x, shape.flange[1]):
            return calc.step(limit.web_depth, steel.R_s, areas[True], R_b, shape.b, *shape.flange)
        note = "The zone lies within the flange." if shape.flange else None
        b = shape.flange[0] if shape.flange else shape.b
        return calc.step(limit.single_depth, steel.R_s, areas[True], R_b, b, note=note)
    both = steel.R_s, areas[True], steel.R_sc, areas[False], R_b, shape.b
    if yields and N is None:
        return calc.step(limit.double_depth, *both)
    if yields:
        return calc.step(limit.large_eccentricity_depth if sign > 0 else limit.tension_depth, N, *both)
    if sign > 0 and not at_most(steel.R_sc, -sigma):
        return calc.step(limit.small_eccentricity_depth, N, *both, section.h_0, section.xi_R)
    return None


def _forces(calc: Calculation, section: Section, x: Quantity, far_rows: bool = True) -> Forces:
    known = zip(section.rows, section.statics.stresses(si(x)), strict=True)
    stresses = [(row, _stress(calc, row, x, sigma)) for row, sigma in known if far_rows or not row.far]
    blocks = []
    above: list[Quantity] = []
    for number, layer in enumerate(section.layers, 1):
        if above and at_most(x, sum(si(t) for t in above)):
            break
        text = Text("Compressed depth {part}", part=Text(layer.words))
        if not above:
            y, x_j = 0, x if at_most(x, layer.t) else layer.t
        else:
            start = Text("Depth at which the next layer of concrete starts")
            y = calc.step(common.sum_of, above, name=f"y_{number}", text=start) if above[1:] else above[0]
            x_j = calc.step(limit.layer_depth, x, y, layer.t, name=f"x_{number}", text=text)
        blocks += [(concrete.R_b, w, x_j, y) for w, concrete in layer.parts]
        above.append(layer.t)
    R_b, w, depths, tops = map(list, zip(*blocks, strict=True))
    return Forces(stresses, R_b, w, depths, tops, calc.step(limit.concrete_force, R_b, w, depths))


def _stress(calc: Calculation, row: Row, x: Quantity, sigma: float) -> Quantity:
    """Print a stress that is already known, by the law if it lies between its limits."""
    place, steel = row.bars.place, row.steel
    name, symbol, words = f"sigma_{place.name}", f"sigma_{place.symbol}", Text(place.words)
    law = x, row.d, steel.xi_R, steel.R_s
    if at_most(steel.R_s, sigma):
        text = Text("Stress {row}, which yield since `x` is at most `xi_R` times their depth", row=words)
        return calc.state(name, steel.R_s, text, symbol=symbol)
    if sigma == 0:
        return calc.state(
            name, 0, Text("Stress {row}, which lie too deep to count", row=words), symbol=symbol, unit="MPa"
        )
    if not at_most(steel.R_sc, -sigma):
        return calc.step(limit.bar_stress, *law, name=name, symbol=symbol, text=Text("Stress {row}", row=words))
    if not at_most(row.d, x):
        text = Text("Stress {row}, were it not limited", row=words)
        calc.step(limit.bar_stress, *law, name=f"{name}_el", symbol=f"{symbol}_el", text=text)
    text = Text("Stress {row}, which yield in the compression zone", row=words)
    return calc.step(limit.compressive_yield, steel.R_sc, name=name, symbol=symbol, text=text)


def _moment(calc: Calculation, section: Section, zone: Zone, text: Phrase | None = None) -> Quantity:
    if zone.forces is None:
        return _closed_moment(calc, section, zone.x, text)
    forces, h_0 = zone.forces, section.h_0
    # Tension bars that all yield have their resultant at h_0, and so no moment about it.
    idle = section.T is None or _far_rows_yield(forces)
    acting = [(sigma, row.bars.A, row.d) for row, sigma in forces.stresses if sigma != 0 and not (row.far and idle)]
    naming: dict = {"name": "M_c", "text": limit.concrete_moment.text}
    if not acting:
        naming = {"name": "M_ult", "text": text or limit.section_moment.text}
    if len(forces.w) == 1:
        M_c = calc.step(limit.single_moment, forces.R_b[0], forces.w[0], forces.x_j[0], h_0, **naming)
    else:
        M_c = calc.step(limit.concrete_moment, forces.R_b, forces.w, forces.x_j, forces.y, h_0, **naming)
    if not acting:
        return M_c
    return calc.step(limit.section_moment, M_c, *map(list, zip(*acting, strict=True)), h_0, text=text)


def _closed_moment(calc: Calculation, section: Section, x: Quantity, text: Phrase | None) -> Quantity:
    shape, R_b, h_0 = section.shape, section.shape.concrete.R_b, section.h_0
    for row in section.rows:
        if not row.far:
            bars, clause = (row.steel.R_sc, row.bars.A, row.d), SP63.formula("8.10") if shape.column else None
            return calc.step(limit.double_moment, R_b, shape.b, x, h_0, *bars, text=text, clause=clause)
    if shape.flange and not at_most(x, shape.flange[1]):
        return calc.step(limit.web_moment, R_b, shape.b, x, h_0, *shape.flange, text=text)
    return calc.step(limit.single_moment, R_b, shape.flange[0] if shape.flange else shape.b, x, h_0, text=text)
