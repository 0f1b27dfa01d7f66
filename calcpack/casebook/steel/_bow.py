"""A bowed strut, checked as one that is compressed eccentrically."""

from dataclasses import dataclass

from pint import Quantity

from calcpack.codes.documents import TEXTBOOK
from calcpack.codes.sp16 import eccentric
from calcpack.codes.strengthening import steel_damage as damage
from calcpack.core import Calculation, choice, quantity
from calcpack.core.units import si

from . import _stability
from ._corrosion import DAMAGE, CorrosionInputs, Worn
from ._inputs import LOADS
from ._section import Section
from ._sheet import publish
from ._stability import ShapeType, Slender, TwistInputs

_SIDES = {"flange": "the flange", "stem": "the stem"}
_RELATIVE_BOW = "Relative eccentricity from the bow"


class SurveyedForceInputs(CorrosionInputs):
    N: Quantity = quantity("Design compressive force", "kN", group=LOADS)
    N_0: Quantity = quantity(
        "Force acting while the bow was measured",
        "kN",
        default=0,
        group=LOADS,
        help="The actual force, not the design one: a greater force shrinks the bow that counts. Zero if unknown.",
    )


class BowInputs(SurveyedForceInputs, TwistInputs):
    f: Quantity = quantity("Measured bow", "mm", default=0, group=DAMAGE)
    concave_side: str | None = choice(
        "Concave side of a bowed tee or paired angles", _SIDES, default=None, group=DAMAGE, rare=True
    )


@dataclass(frozen=True)
class Strut:
    """The worn member. A straight one needs neither `W` nor `shape`."""

    section: Section
    worn: Worn
    R_y: Quantity
    curve: str
    A: Quantity
    i: Quantity
    i_other: Quantity | None
    W: Quantity | None
    shape: ShapeType
    stem_compressed: bool


def strut(calc: Calculation, given: BowInputs, axis: str, other: str | None) -> Strut:
    """Record the section for a bow about `axis`, and for buckling about the `other` axis if that is checked."""
    section, bowed, side = Section(calc, given), given.f > 0, None
    if axis == "x" and section.shape in ("tee", "paired-angles"):
        side = given.require("concave_side") if bowed else given.concave_side
        section.flange_compressed = side == "flange"
    with_modulus = bowed or section.knows(f"W_{axis}")
    section.take("A", *(f"i_{name}" for name in (axis, other) if name), *[f"W_{axis}"] * with_modulus)
    shape = _stability.shape_type(calc, given, section, axis, side) if bowed else ShapeType()
    R_y, curve = section.yield_strength(), _stability.buckling_curve(calc, given, section)
    worn = Worn(calc, given, section)
    A, W, i = worn.area(), worn.modulus(axis) if with_modulus else None, worn.radius(axis)
    calc.publish("i_ef", i)
    if W is not None:
        calc.publish("W_ef", W)
    if section.knows(f"I_{axis}"):
        calc.publish("I_ef", worn.inertia(axis))
    i_other = worn.radius(other) if other else None
    return Strut(section, worn, R_y, curve, A, i, i_other, W, shape, side == "stem")


def bowed_factor(calc: Calculation, strut: Strut, member: Slender, bow: Quantity, given: float | None = None) -> float:
    """`phi_e` with this bow."""
    if bow == 0:
        publish(calc, m_f=0, m_ef=0)
        return calc.state("phi_e", member.phi, "Stability factor of the member, which is straight")
    clause = TEXTBOOK.formula("1.6")
    m_f = calc.step(
        eccentric.relative_eccentricity, bow, strut.A, strut.W, name="m_f", text=_RELATIVE_BOW, clause=clause
    )
    eta = _stability.shape_factor(calc, strut.shape, member.lambda_bar, m_f)
    k = calc.step(damage.bow_factor, eta, m_f, member.lambda_bar)
    return _stability.in_plane_factor(calc, member, calc.step(damage.bow_eccentricity, k, eta, m_f), m_f, given)


def unloaded_bow(calc: Calculation, given: BowInputs, strut: Strut, member: Slender) -> Quantity:
    """The measured bow, less the part that the load added while it was measured."""
    printed = given.N_0 > 0 and given.f > 0
    sheet = calc if printed else calc.aside()
    sheet.remark("First, what the member can carry with the whole measured bow.")
    with sheet.suffix("meas"):
        phi_f = bowed_factor(sheet, strut, member, given.f)
    calc.publish("phi_f", phi_f)
    if si(given.N_0) > phi_f * si(strut.A) * si(strut.R_y):
        calc.warn("The force at the survey is more than the member can carry by calculation: check both.")
    if printed:
        psi_0 = calc.step(damage.unloading_factor, member.lambda_bar, given.N_0, strut.A, strut.R_y, phi_f)
        return calc.step(damage.unloaded_bow, psi_0, given.f)
    calc.publish("psi_0", sheet.step(damage.unloading_factor, member.lambda_bar, given.N_0, strut.A, strut.R_y, phi_f))
    note = "The force at the survey is not known, so the whole bow counts." if given.f > 0 else None
    return calc.state("f_0", given.f, damage.unloaded_bow.text, clause=TEXTBOOK.formula("1.8"), unit="cm", note=note)


def out_of_plane_factor(calc: Calculation, given: BowInputs, strut: Strut, l_0: Quantity | None, axis: str) -> float:
    """`phi_out`, for buckling about `axis` over the length `l_0`; 1 where that length is not given."""
    if l_0 is None:
        calc.warn("Buckling out of the plane of the bow is not checked, since its effective length is not given.")
        calc.publish("phi_out", 1)
        return 1
    calc.section("Stability out of the plane of the bow")
    with calc.suffix(axis):
        member = _stability.slender(calc, l_0, strut.i_other, strut.R_y, given.E, strut.curve)
    m = 0
    if given.f > 0:
        note = "Added to the textbook, which checks only the plane of the bow. The whole measured bow is taken."
        m = calc.step(eccentric.relative_eccentricity, given.f, strut.A, strut.W, text=_RELATIVE_BOW, note=note)
    calc.publish("m", m)
    c = _stability.twist_factor(calc, given, m, member.phi, (strut.i, strut.i_other), strut.stem_compressed)
    return calc.step(eccentric.out_of_plane_factor, c, member.phi)
