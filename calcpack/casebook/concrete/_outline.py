"""What the figures need to know of a shape, in SI floats with depths from its top face."""

from typing import NamedTuple

from pint import Quantity

from calcpack.core import Calculation
from calcpack.core.units import si

from ._section import Section, Shape, lay_out


class Slab(NamedTuple):
    top: float
    bottom: float
    width: float


class BarRow(NamedTuple):
    depth: float
    cover: float
    area: Quantity
    bottom: bool
    added: bool


class Outline(NamedTuple):
    whole: list[Slab]
    old: list[Slab]
    rows: list[BarRow]


class Stresses(NamedTuple):
    x: float
    turned: bool
    of_rows: list[float]
    N_b: float
    y_b: float  # from the compressed face


def attach_stresses(calc: Calculation, section: Section, x: Quantity) -> None:
    statics, depth = section.statics, si(x)
    calc.attach("stresses", lambda: Stresses(depth, section.turned, statics.stresses(depth), *statics.resultant(depth)))


def of(shape: Shape) -> Outline:
    section = lay_out(Calculation(), shape)
    whole, old, top = [], [], 0.0
    for layer in section.layers:
        bottom = top + si(layer.t)
        whole.append(Slab(top, bottom, sum(si(w) for w, _ in layer.parts)))
        old += [Slab(top, bottom, si(w)) for w, concrete in layer.parts if concrete is shape.concrete]
        top = bottom
    rows = [BarRow(si(row.d), si(row.bars.a), row.bars.A, row.far, row.bars.place.added) for row in section.rows]
    return Outline(whole, old, rows)
