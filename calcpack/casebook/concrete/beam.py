"""An existing reinforced-concrete beam with corroded bars or lost concrete."""

from calcpack.codes.documents import SP63
from calcpack.core import Calculation, case

from . import _beam, _member, _shear
from ._inputs import BeamInputs


@case("concrete-beam", results=("M_ult", "Q_ult", "xi"))
def concrete_beam(calc: Calculation, given: BeamInputs) -> None:
    """Existing reinforced-concrete beam with corrosion and damage.

    Checks a rectangular or T-beam in bending and shear, allowing for corroded bars and stirrups and for concrete
    destroyed at its top.
    """
    _shear.refuse_conflicts(given)
    shape, _ = _member.existing(calc, given, tension=given.Q is not None)
    calc.section("Bending of the normal section")
    section, resistance = _beam.capacity(calc, shape)
    calc.check("Bending of the beam", given.M, resistance.M_ult, clause=SP63.formula("8.3"))
    _shear.check_if_given(calc, given, shape, section.h_0)
