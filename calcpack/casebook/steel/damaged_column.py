"""A solid steel column or strut that is bowed, corroded or both."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP16
from calcpack.codes.sp16 import eccentric
from calcpack.codes.strengthening import steel_damage as damage
from calcpack.core import Calculation, case, choice, quantity
from calcpack.core.units import si

from . import _bow, _stability
from ._corrosion import AXES, DAMAGE
from ._inputs import GEOMETRY


class DamagedColumnInputs(_bow.BowInputs):
    l_x: Quantity | None = quantity("Effective length for buckling about `x`", "m", default=None, group=GEOMETRY)
    l_y: Quantity | None = quantity("Effective length for buckling about `y`", "m", default=None, group=GEOMETRY)
    bow_axis: str = choice("The bow bends the member", AXES, default="x", group=DAMAGE)


@case("steel-damaged-column", results=("N_ult", "phi_min", "sigma"))
def steel_damaged_column(calc: Calculation, given: DamagedColumnInputs) -> None:
    """Bowed and corroded steel column.

    Finds what a solid steel column or strut can still carry with the bow and the uniform corrosion that a survey
    measured, in the plane of the bow and out of it.
    """
    axis = given.bow_axis
    other = "y" if axis == "x" else "x"
    l_0, l_other = given.require(f"l_{axis}"), getattr(given, f"l_{other}")
    calc.omit("Laced and battened members, pitting and local dents.")
    strut = _bow.strut(calc, given, axis, None if l_other is None else other)

    calc.section("Stability in the plane of the bow")
    member = _stability.slender(calc, l_0, strut.i, strut.R_y, given.E, strut.curve)
    f_0 = _bow.unloaded_bow(calc, given, strut, member)
    phi_e = _bow.bowed_factor(calc, strut, member, f_0, given.phi_e if f_0 > 0 else None)
    phi_out = _bow.out_of_plane_factor(calc, given, strut, l_other, other)

    calc.section("Capacity of the damaged column")
    factors = [phi_e] if l_other is None else [phi_e, phi_out]
    phi_min = calc.step(common.least, factors, name="phi_min", text="Governing stability factor")
    calc.step(eccentric.buckling_stress, given.N, phi_min, strut.A)
    N_y = calc.step(damage.squash_load, strut.A, strut.R_y, strut.worn.gamma_d, given.gamma_c)
    N_ult = calc.step(common.product, phi_min, N_y, name="N_ult", text="Buckling capacity")
    calc.check("Stability of the column", given.N, N_ult, clause=SP16.formula("109, 111"))

    planes = [(l_0, strut.i)] if l_other is None else [(l_0, strut.i), (l_other, strut.i_other)]
    _stability.warn_of_slenderness(calc, planes, si(given.N) / si(N_ult))
    if (other if phi_out < phi_e else axis) == "y":
        _stability.warn_of_weak_axis(calc, given, strut.section)
