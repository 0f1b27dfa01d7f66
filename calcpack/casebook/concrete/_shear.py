"""Shear of the existing web. An enlargement adds nothing to it."""

from typing import Any, NamedTuple

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP63
from calcpack.codes.sp63 import materials, shear
from calcpack.core import Calculation, Text
from calcpack.core.units import si
from calcpack.core.values import unnamed

from . import _member
from ._inputs import BeamInputs, StirrupInputs
from ._section import Shape


class Trial(NamedTuple):
    sheet: Calculation
    Q_incl: Quantity


def refuse_conflicts(given: StirrupInputs) -> None:
    if given["A_sw"] > 0 and given["s_w"] is None:
        given.require("s_w")


def check_if_given(calc: Calculation, given: BeamInputs, shape: Shape, h_0: Quantity) -> None:
    if given.Q is None:
        calc.omit("Shear, because no shear force is given.")
    else:
        check(calc, given, shape, h_0, given.Q, given.q)


def check(calc: Calculation, given: StirrupInputs, shape: Shape, h_0: Quantity, Q: Quantity, q: Quantity) -> None:
    """`h_0` is that of the old member, and `q` the load that is sure to act over the crack."""
    calc.section("Shear of the existing web")
    calc.omit("The moment in inclined sections, and torsion. Bent-up bars are not counted in shear.")
    calc.remark("The formulas are those of SP 63; the textbook's older ones give up to a third more.")
    q_sw = _stirrups(calc, given, shape.concrete.R_bt, shape.b, h_0, Q)
    Q_ult = _capacity(calc, shape, h_0, q_sw, q)
    calc.check("Shear of the beam at its support", Q, Q_ult, clause=SP63.clause("8.1.32, 8.1.33"))


def greatest(given: StirrupInputs, shape: Shape, h_0: Quantity, q: Quantity) -> float:
    """The greatest shear that passes, in SI units. Stirrups stop counting once it is too great for their spacing."""
    sheet, b, R_bt = Calculation(), shape.b, shape.concrete.R_bt
    q_sw = _stirrups(sheet, given, R_bt, b, h_0, 0)
    Q_ult = si(_capacity(sheet, shape, h_0, q_sw, q))
    if q_sw == 0:
        return Q_ult
    return min(Q_ult, shear.greatest_shear_for_spacing.si(si(R_bt), si(b), si(h_0), si(given.s_w)))


def _capacity(calc: Calculation, shape: Shape, h_0: Quantity, q_sw: Quantity, q: Quantity) -> Quantity:
    b, R_bt = shape.b, shape.concrete.R_bt
    full, light = "The stirrups count in full", "The stirrups are too light to count in full"
    if q_sw == 0 or calc.decide(q_sw, ">=", calc.step(shear.least_intensity, R_bt, b), yes=full, no=light):
        Q_incl = _worst_crack(calc, calc.step(shear.concrete_term, R_bt, b, h_0), q_sw, q, h_0)
    else:
        Q_incl = _light_stirrups(calc, R_bt, b, q_sw, q, h_0)
    Q_strut = calc.step(shear.strut_capacity, shape.concrete.R_b, b, h_0)
    return calc.step(common.least, [Q_incl, Q_strut], name="Q_ult", text="Shear capacity of the beam")


def _stirrups(calc: Calculation, given: StirrupInputs, R_bt: Quantity, b: Quantity, h_0: Quantity, Q: Any) -> Quantity:
    none = "No stirrups are counted"
    if given.A_sw == 0:
        return calc.state("q_sw", 0, none, unit="kN/m")
    s_w = given.require("s_w")
    R_sw = calc.step(materials.stirrup_strength, given.rebar_w, given=given.R_sw)
    most = calc.step(shear.greatest_spacing, R_bt, b, h_0, Q) if Q > 0 else calc.step(shear.detailing_spacing, h_0)
    if not calc.decide(s_w, "<=", most, yes="The stirrups are close enough", no="The stirrups are too far apart"):
        calc.warn("The stirrups are too far apart to be counted (SP 63, cl. 8.1.33, 10.3.13).")
        return calc.state("q_sw", 0, none, unit="kN/m")
    text = Text("Area of a stirrup left by corrosion")
    A_sw = _member.corroded(calc, "A_sw", "A_sw", given.A_sw, given.corrosion_sw, text)
    return calc.step(shear.stirrup_intensity, R_sw, A_sw, s_w)


def _light_stirrups(
    calc: Calculation, R_bt: Quantity, b: Quantity, q_sw: Quantity, q: Quantity, h_0: Quantity
) -> Quantity:
    """The better of the concrete alone, and the stirrups with a concrete term cut down to match them."""
    bare, reduced = calc.aside(), calc.aside()
    bare.remark("The concrete alone gives more than the stirrups with a reduced concrete term.")
    reduced.remark("The stirrups with a reduced concrete term give more than the concrete alone.")
    trials = [
        Trial(bare, _worst_crack(bare, bare.step(shear.concrete_term, R_bt, b, h_0), 0, q, h_0)),
        Trial(reduced, _worst_crack(reduced, reduced.step(shear.reduced_concrete_term, q_sw, h_0), q_sw, q, h_0)),
    ]
    other, kept = sorted(trials, key=lambda trial: si(trial.Q_incl))
    calc.adopt(kept.sheet)
    note = (
        "The code would let the reduced `Q_b` keep its usual lower limit; that is not used, which is on the safe side."
    )
    calc.state("Q_incl_alt", unnamed(other.Q_incl), "For comparison, the result of the other way", note=note)
    return kept.Q_incl


def _worst_crack(calc: Calculation, M_b: Quantity, q_sw: Any, q: Quantity, h_0: Quantity) -> Quantity:
    """The stirrups count over two effective depths at most, so a short crack and a long one are both tried."""

    def trial(projection: Any, *arguments: Quantity) -> Trial:
        sheet = calc.aside()
        c = sheet.step(projection, *arguments)
        Q_b, Q_sw = sheet.step(shear.concrete_shear, M_b, c), sheet.step(shear.stirrup_shear, q_sw, c, h_0)
        return Trial(sheet, sheet.step(shear.inclined_capacity, Q_b, Q_sw, q, c))

    trials = [trial(shear.flat_projection, M_b, q, h_0) if q > 0 else trial(shear.longest_projection, h_0)]
    if q_sw > 0 or q > 0:
        trials.append(trial(shear.steep_projection, M_b, q_sw, q, h_0))
    worst = trials[0] if _member.at_most(trials[0].Q_incl, trials[-1].Q_incl) else trials[-1]
    calc.remark("Cracks with projections from one to three effective depths are tried, and the worst is shown.")
    calc.adopt(worst.sheet)
    return worst.Q_incl
