"""A reinforced-concrete beam relieved by a post, a pair of struts or stiff hangers."""

from pint import Quantity

from calcpack.codes.strengthening import concrete_support as support
from calcpack.core import Calculation, case, quantity
from calcpack.core.units import from_si

from . import _stiffness
from ._propped import SUPPORT, Propped, ProppedInputs


class RigidSupportInputs(ProppedInputs):
    alpha: Quantity | None = quantity(
        "Slope of a pair of struts or hangers",
        "deg",
        default=None,
        at_least="15 deg",
        at_most="75 deg",
        group=SUPPORT,
        help="Leave it out for an upright post.",
    )


@case("concrete-beam-rigid-support", results=("q_ult_old", "q_ult", "M_ult", "M_free", "M_max", "M_min", "S"))
def concrete_beam_rigid_support(calc: Calculation, given: RigidSupportInputs) -> None:
    """Reinforced-concrete beam relieved by a rigid mid-span support.

    Checks a simple span with a post, struts or stiff hangers under its middle, in sagging, hogging and lifting, and
    gives the force for which the support must be designed.
    """
    beam = Propped(calc, given)
    calc.omit("The strength of the post, struts or hangers, and the thrust of inclined ones.")
    calc.section("Stiffness of the beam")
    calc.remark("It cancels out of the reactions, and only tells how much the support may settle.")
    elastic = _stiffness.Beam(calc, beam.section)
    D_el = elastic.uncracked(calc)
    calc.publish("D_crc", elastic.cracked(calc.aside(), given, D_el))
    calc.publish("delta_s", delta_s := from_si(0, "mm/kN"))

    beam.reactions({"": D_el}, None)
    beam.needs(D_el, delta_s)
    R_max = beam.check_beam()
    if given.alpha is None:
        calc.state("S", R_max, "Design force in the post")
    else:
        calc.step(support.inclined_force, R_max, given.alpha)
    beam.check_shear(R_max)
    beam.compare()
