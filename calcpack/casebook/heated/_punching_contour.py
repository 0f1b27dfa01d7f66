"""One punching contour: its geometry and how much of its resistance is used."""

from dataclasses import dataclass

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP52_110
from calcpack.codes.sp52_110 import punching
from calcpack.core import Calculation, Choice

_SHAPES = {
    (False, False): Choice("closed", "closed round the column"),
    (True, False): Choice("open-x", "open to the free edge along `x`"),
    (False, True): Choice("open-y", "open to the free edge along `y`"),
    (True, True): Choice("open-xy", "open to both free edges"),
}


@dataclass(frozen=True)
class Slab:
    F: Quantity
    h_0: Quantity
    R_btt: Quantity
    k_sw: float


@dataclass(frozen=True)
class Direction:
    axis: str
    c: Quantity
    edge: Quantity | None  # None where the contour is closed in this direction
    M: Quantity

    @property
    def open(self) -> bool:
        return self.edge is not None


@dataclass(frozen=True)
class Contour:
    sheet: Calculation
    sides: tuple[Quantity, Quantity]
    use: float


def check_contour(calc: Calculation, slab: Slab, d: Quantity, x: Direction, y: Direction) -> Contour:
    calc.state("contour", _SHAPES[x.open, y.open], "Shape of the contour")
    L_x, L_y = _side(calc, x, d), _side(calc, y, d)
    if x.open and y.open:
        text, clause = "Length of the contour of two sides", SP52_110.clause("7.38")
        u = calc.step(common.sum_of, [L_x, L_y], name="u", text=text, clause=clause)
    elif x.open or y.open:
        u = calc.step(punching.edge_perimeter, *((L_x, L_y) if x.open else (L_y, L_x)))
    else:
        u = calc.step(punching.closed_perimeter, L_x, L_y)
    F_ult = calc.step(punching.capacity, slab.k_sw, slab.R_btt, u, slab.h_0)

    terms = [_moment(calc, slab, x, y, L_x, L_y, u), _moment(calc, slab, y, x, L_y, L_x, u)]
    acting = [(M_c, W_b) for M_c, W_b in terms if M_c is not None]
    if not acting:
        calc.state("m", 0, "No moment acts on the contour")
        return Contour(calc, (L_x, L_y), calc.step(punching.force_use, slab.F, F_ult, name="U"))
    moments, moduli = map(list, zip(*acting, strict=True))
    m = calc.step(punching.moment_term, moments, moduli, slab.k_sw, slab.R_btt, slab.h_0)
    if m > slab.F / F_ult:
        calc.warn("The moment term of punching is capped at the force term (cl. 7.30): check the bending with care.")
    return Contour(calc, (L_x, L_y), calc.step(punching.combined_use, slab.F, F_ult, m, name="U"))


def _side(calc: Calculation, way: Direction, d: Quantity) -> Quantity:
    if way.open:
        return calc.step(punching.open_side, way.edge, way.c, d, name=f"L_{way.axis}")
    return calc.step(punching.closed_side, way.c, d, name=f"L_{way.axis}")


def _moment(
    calc: Calculation, slab: Slab, way: Direction, other: Direction, L: Quantity, L_other: Quantity, u: Quantity
) -> tuple[Quantity | None, Quantity]:
    """The moment that the contour takes in one direction, if there is any, and its section modulus."""
    axis = way.axis
    if not way.open:
        source, sides = (
            (punching.along_edge_modulus, (L_other, L)) if other.open else (punching.closed_modulus, (L, L_other))
        )
        W_b = calc.step(source, *sides, name=f"W_b{axis}")
        return (calc.step(punching.centred_moment, way.M, name=f"M_c{axis}") if way.M != 0 else None), W_b
    centroid, inertia = (
        (punching.corner_centroid, punching.corner_inertia)
        if other.open
        else (punching.edge_centroid, punching.edge_inertia)
    )
    x_0 = calc.step(centroid, L, L_other, u, name=f"{axis}_0")
    W_b = calc.step(
        punching.open_modulus, calc.step(inertia, L, x_0, L_other, name=f"I_{axis}"), x_0, L, name=f"W_b{axis}"
    )
    e = calc.step(punching.column_offset, x_0, way.edge, way.c, name=f"e_{axis}")
    if way.M * e > 0:
        calc.warn("A moment offsets the eccentricity of the force about the contour: check with the least moment too.")
    return calc.step(punching.offset_moment, way.M, slab.F, e, name=f"M_c{axis}"), W_b
