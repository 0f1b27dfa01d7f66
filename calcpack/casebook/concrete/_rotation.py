"""A column's section turned through a right angle, for the check across its width."""

import math
from dataclasses import replace

from calcpack.codes import common
from calcpack.codes.sp63 import compression
from calcpack.core import Calculation, Text
from calcpack.core.units import si

from ._member import at_most
from ._section import Bars, Place, Section, Shape, lay_out


def rotated(calc: Calculation, shape: Shape) -> Section:
    """Half of each row goes to each side face, as far from it as the row is from its own face."""
    added = shape.added
    if added:
        b_ad = None
        if added.t_top is not None or added.t_bottom is not None:
            text = "Thickness of the new top and bottom layers together"
            b_ad = calc.step(common.difference, added.h_tot, shape.h, name="b_ad", text=text)
        side = added.t_side
        added = replace(added, t_top=side, t_bottom=side, t_side=None, b_ad=b_ad, b_tot=added.h_tot, h_tot=added.b_tot)
    groups: list[list[Bars]] = []
    for bars in shape.bars:
        if groups and groups[-1][0].place.added == bars.place.added and math.isclose(si(groups[-1][0].a), si(bars.a)):
            groups[-1].append(bars)
        else:
            groups.append([bars])
    halves = [half for number, group in enumerate(groups, 1) for half in _halves(calc, shape, number, group)]
    return lay_out(calc, replace(shape, b=shape.h, h=shape.b, bars=tuple(halves), added=added))


def _halves(calc: Calculation, shape: Shape, number: int, group: list[Bars]) -> list[Bars]:
    """Rows of one steel and one cover, as a row at the far side face and a row at the compressed one."""
    place, a, tag = group[0].place, group[0].a, f"s{number}"
    kind = Text("of the added bars") if place.added else Text("of the existing bars")
    text = Text("Area {row} at each side face", row=kind)
    A = calc.step(compression.half_of_rows, [bars.A for bars in group], name=f"A_{tag}", text=text)
    if not at_most(2 * a, width := shape.b_tot if place.added else shape.b):
        reason = "The cover is more than half the width, so these bars are put at the middle"
        a = calc.step(common.half, width, name=f"a_{tag}", text=reason)
    far = "of the added bars at the far side" if place.added else "of the existing bars at the far side"
    near = "of the added bars at the near side" if place.added else "of the existing bars at the near side"
    return [
        Bars(Place(tag, tag, far, bottom=True, added=place.added), A, a),
        Bars(Place(f"{tag}c", f"{tag}_prime", near, bottom=False, added=place.added), A, a),
    ]
