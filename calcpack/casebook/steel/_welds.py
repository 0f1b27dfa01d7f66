"""Fillet welds that join added parts to a loaded member."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP16, TEXTBOOK
from calcpack.codes.sp16 import materials
from calcpack.codes.strengthening.steel_enlargement import STRESS_LEVELS
from calcpack.core import Calculation, InputError, choice, number, override, quantity
from calcpack.core.units import cm

from ._inputs import AddedSteelInputs

WELDS = "Welds"
_CLASSES = {
    1: "class 1: heavy cranes or rolling stock",
    2: "class 2: other dynamic load",
    3: "class 3: static load",
    4: "class 4: static load, stable in the plastic range",
}


class WeldInputs(AddedSteelInputs):
    structure_class: int = choice("Class of the steel structure", _CLASSES, default=4, group=WELDS)
    k_fend: Quantity = quantity("Leg of the end welds", "mm", default="6 mm", symbol="k_f_end", group=WELDS)
    l_wend: Quantity | None = quantity("Length of an end weld", "cm", default=None, symbol="l_w_end", group=WELDS)
    beta_f: float = number("Throat factor for the weld metal", default=0.7, group=WELDS, rare=True)
    R_wf: Quantity = quantity("Design strength of the weld metal", "MPa", default="180 MPa", group=WELDS, rare=True)
    beta_z: float = number("Throat factor for the fusion boundary", default=1, group=WELDS, rare=True)
    R_wz: Quantity = quantity(
        "Design strength at the fusion boundary", "MPa", default="160 MPa", group=WELDS, rare=True
    )
    beta_max: float | None = override("Greatest stress level during welding", at_most=1)

    @property
    def dynamic(self) -> bool:
        return self.structure_class <= 2


def allow_stitches(calc: Calculation, given: WeldInputs, blame: str) -> None:
    if given.dynamic:
        raise InputError(blame, "Structures of classes 1 and 2 take continuous welds only.")
    calc.warn("Stitch welds are allowed only in a non-corrosive environment warmer than −30 °C.")


def greatest_stress_level(calc: Calculation, given: WeldInputs) -> float:
    if given.beta_max is not None:
        return given.beta_max
    text = "Greatest stress level during welding, for this class of structure"
    return calc.state("beta_max", STRESS_LEVELS[given.structure_class], text, clause=TEXTBOOK.formula("2.5"))


def weld_strength(calc: Calculation, given: WeldInputs) -> Quantity:
    calc.warn("The least and greatest legs of the welds (SP 16, cl. 14.1.7) are not checked.")
    return calc.step(materials.weld_strength, given.beta_f, given.R_wf, given.beta_z, given.R_wz, given.gamma_c)


def check_end_welds(calc: Calculation, given: WeldInputs, l_wendreq: Quantity) -> None:
    if given.l_wend is not None:
        calc.check("Length of the end welds", l_wendreq, given.l_wend, clause=TEXTBOOK.formula("2.10"))
    text = "Required design length of an end weld, without its two ends"
    counted = calc.step(common.difference, l_wendreq, 1 * cm, name="l_w_ef", text=text)
    longest = calc.step(materials.longest_weld, given.beta_f, given.k_fend)
    calc.check("The end welds are short enough to count in full", counted, longest, clause=SP16.clause("14.1.7"))


def check_pitch(calc: Calculation, a_w: Quantity, multiple: int, i_min: Quantity) -> None:
    clause = TEXTBOOK.clause("2.1")
    text = "Greatest pitch of the stitch welds"
    a_max = calc.step(common.product, multiple, i_min, name="a_w_max", text=text, clause=clause)
    calc.rule("Pitch of the stitch welds", a_w, "<=", a_max, clause=clause)
