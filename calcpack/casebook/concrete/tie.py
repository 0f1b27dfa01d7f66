"""An existing reinforced-concrete member in tension."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP63
from calcpack.codes.sp63 import compression, tension
from calcpack.core import Calculation, InputError, case, quantity, root
from calcpack.core.units import si

from . import _beam, _member, _outline, _resistance
from ._inputs import LOADS, SECTION, RectangleInputs
from ._section import Section, lay_out


class TieInputs(RectangleInputs):
    A_sc: Quantity | None = quantity(
        "Nominal area of the top bars, if it differs",
        "mm**2",
        bars=True,
        default=None,
        at_least=0,
        symbol="A_s_prime",
        group=SECTION,
    )
    N: Quantity = quantity("Design tension in the member", "kN", group=LOADS)
    M: Quantity = quantity(
        "Design moment about the centre of the existing section",
        "kN*m",
        default=0,
        group=LOADS,
        help="The bottom is the more stretched face.",
    )


@case("concrete-tie", results=("N_ult", "e"))
def concrete_tie(calc: Calculation, given: TieInputs) -> None:
    """Existing reinforced-concrete member in tension.

    Checks a rectangular tie, hanger or truss chord under a central or eccentric tension, allowing for the corrosion
    of its bars.
    """
    shape, _ = _member.existing(calc, given)
    _member.ask_for_least_moment(calc, shape)
    calc.section("Position of the force")
    section = lay_out(calc, shape)
    s = calc.step(tension.offset_from_bars, given.M, given.N, section.h_0, shape.h)
    between, outside = "The force lies between the rows of bars", "The force lies outside the rows of bars"
    is_between = calc.decide(s, "<=", 0, yes=between, no=outside, clause=SP63.clause("8.1.19"))
    N_ult = (_between_rows if is_between else _outside_rows)(calc, section, given.N, s)
    calc.check("Strength of the member in tension", given.N, N_ult, clause=SP63.clause("8.1.19"))


def _between_rows(calc: Calculation, section: Section, N: Quantity, s: Quantity) -> Quantity:
    """The whole section is cracked, and the two rows share the force."""
    if len(section.rows) == 1:
        raise InputError("A_sc", "Must be greater than 0 when the force lies above the bottom bars.")
    (bottom, top), R_s = section.rows, section.shape.steel.R_s
    z = calc.step(common.difference, section.h_0, top.d, name="z", text="Distance between the rows of bars")
    e = calc.step(common.magnitude, s, name="e", text="Distance from the force to the bottom bars")
    e_c = calc.step(
        common.difference, z, e, name="e_c", symbol="e_prime", text="Distance from the force to the top bars"
    )

    calc.section("Capacity in tension")
    Ne = calc.step(compression.force_moment, N, e, text="Moment of the force about the bottom bars")
    M_ult = calc.step(
        tension.row_moment, R_s, top.bars.A, z, text="Moment that the top bars resist about the bottom ones"
    )
    text = "Moment of the force about the top bars"
    Ne_c = calc.step(compression.force_moment, N, e_c, name="Ne_c", symbol="M_e_prime", text=text)
    text = "Moment that the bottom bars resist about the top ones"
    M_ult_c = calc.step(tension.row_moment, R_s, bottom.bars.A, z, name="M_ult_c", symbol="M_ult_prime", text=text)
    calc.step(common.quotient, Ne_c, z, name="N_s", text="Tension that the bottom bars take", unit="kN")
    calc.step(
        common.quotient, Ne, z, name="N_s_c", symbol="N_s_prime", text="Tension that the top bars take", unit="kN"
    )
    if e == 0:
        return calc.step(tension.capacity_between_rows, [M_ult_c], [e_c])
    return calc.step(tension.capacity_between_rows, [M_ult, M_ult_c], [e, e_c])


def _outside_rows(calc: Calculation, section: Section, N: Quantity, s: Quantity) -> Quantity:
    """The top is compressed, as in a beam."""
    e = calc.state("e", s, "Distance from the force to the bottom bars")
    calc.section("The section under the design force")
    Ne = calc.step(compression.force_moment, N, e, text="Moment of the force about the bottom bars")
    yielding = section.shape.steel.R_s, section.rows[0].bars.A
    T = calc.step(common.product, *yielding, name="T", text="Force in the tension bars at yield", unit="kN")
    if calc.decide(N, "<", T, no="The bottom bars alone cannot balance the force"):
        zone, M_ult, _ = _resistance.bending(calc, section, N)
        _outline.attach_stresses(calc, section, zone.x)
        yes, no = "The section resists this moment", "The section does not resist this moment"
        calc.decide(Ne, "<=", M_ult, yes=yes, no=no, clause=SP63.formula("8.20"))

    calc.section("Capacity in tension")
    statics = section.statics
    x = root(lambda x: statics.bending(x) + statics.force(x) * si(e), 0, statics.h_tot)
    text = "Capacity in tension, at which the moment of the force reaches the moment resisted"
    note = "Found by iteration at a constant eccentricity. The steps below prove it."
    N_ult = calc.solved("N_ult", -statics.force(x), text, unit="kN", note=note)
    with calc.suffix("u"):
        calc.step(compression.force_moment, N_ult, e, text="Moment of the force about the bottom bars")
        _beam.warn_if_brittle(calc, _resistance.bending(calc, section, N_ult))
    return N_ult
