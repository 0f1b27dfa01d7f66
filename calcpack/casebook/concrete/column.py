"""An existing reinforced-concrete column."""

from calcpack.core import Calculation, case

from . import _column, _curves, _member
from ._inputs import ColumnInputs


@case("concrete-column", results=("N_ult", "N_ult_h", "N_ult_b", "eta"))
def concrete_column(calc: Calculation, given: ColumnInputs) -> None:
    """Existing reinforced-concrete column.

    Checks a rectangular column under an axial force and a moment, in both planes, allowing for its slenderness and
    for the corrosion of its bars.
    """
    shape, _ = _member.existing(calc, given, column=True)
    _column.limit_slenderness(calc, given, shape)
    _column.check(calc, given, _column.assess(calc, given, shape))
    calc.attach("interaction", lambda: _curves.interaction(shape))
