"""The bending stiffness of an existing beam, without cracks and with them."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.sp63 import materials, stiffness
from calcpack.core import Calculation, root
from calcpack.core.units import si

from ._inputs import MemberInputs
from ._section import Section


class Beam:
    """The web and the overhangs of a flange as rectangles that start at the top face, and the rows of bars."""

    def __init__(self, calc: Calculation, section: Section) -> None:
        shape = self.shape = section.shape
        self.w, self.t = [shape.b], [shape.h]
        if shape.flange:
            b_f, h_f = shape.flange
            text = "Width of both overhangs of the flange"
            self.w.append(calc.step(common.difference, b_f, shape.b, name="b_ov", text=text))
            self.t.append(h_f)
        self.A, self.d = [row.bars.A for row in section.rows], [row.d for row in section.rows]

    def uncracked(self, calc: Calculation) -> Quantity:
        E_b, text = self.shape.concrete.E_b, "Ratio of the moduli of the bars and the concrete"
        alpha = calc.step(common.quotient, self.shape.steel.E_s, E_b, name="alpha_s", text=text)
        y = calc.step(stiffness.neutral_axis, self.w, self.t, alpha, self.A, self.d, name="y_red")
        I_red = calc.step(stiffness.transformed_inertia, self.w, self.t, alpha, self.A, self.d, y)
        return calc.step(stiffness.uncracked_stiffness, E_b, I_red)

    def cracked(self, calc: Calculation, given: MemberInputs, D_el: Quantity) -> Quantity:
        R_bn = calc.step(materials.characteristic_compressive_strength, given.concrete, given=given.R_bn)
        E_red = calc.step(stiffness.reduced_modulus, R_bn, calc.step(materials.reduced_strain, given.duration))
        text = "Ratio of the moduli in a cracked section"
        alpha = calc.step(common.quotient, self.shape.steel.E_s, E_red, name="alpha_crc", text=text)
        x = calc.solved(
            "x_crc", self._neutral_axis(alpha), "Depth of the neutral axis of the cracked section", unit="mm"
        )
        t = [min(x, t) for t in self.t]
        text = "The centroid of the compressed concrete and the bars lies on that axis"
        calc.step(stiffness.neutral_axis, self.w, t, alpha, self.A, self.d, name="y_crc", text=text)
        text = "Second moment of the cracked transformed section"
        I_crc = calc.step(stiffness.transformed_inertia, self.w, t, alpha, self.A, self.d, x, name="I_crc", text=text)
        return calc.step(stiffness.cracked_stiffness, D_el, E_red, I_crc)

    def _neutral_axis(self, alpha: float) -> float:
        w, depths, A, d = (list(map(si, sizes)) for sizes in (self.w, self.t, self.A, self.d))
        return root(lambda x: stiffness.neutral_axis.si(w, [min(x, t) for t in depths], alpha, A, d) - x, 0, depths[0])
