"""A reinforced-concrete column strengthened with a concrete jacket, or enlarged on some of its faces."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP349
from calcpack.codes.sp63 import compression
from calcpack.core import Calculation, case, quantity
from calcpack.core.values import unnamed

from . import _column, _curves, _enlargement, _member
from ._eccentric import Load
from ._enlargement import LOAD_RATIO, WORKS, EnlargementInputs
from ._inputs import ColumnInputs
from ._section import Shape


class JacketInputs(ColumnInputs, EnlargementInputs):
    N_0: Quantity | None = quantity(
        "Compression in the old column while the new concrete hardens",
        "kN",
        default=None,
        at_least=0,
        group=WORKS,
        help="With the weight of the new concrete. Not needed if the share of the capacity is given as an override.",
    )
    M_0: Quantity | None = quantity(
        "Moment at that time, if not in proportion", "kN*m", default=None, signed=True, group=WORKS
    )


@case("concrete-column-jacket", results=("N_ult_old", "N_ult", "load_ratio", "gamma_r"))
def concrete_column_jacket(calc: Calculation, given: JacketInputs) -> None:
    """Column strengthened with a concrete jacket or enlargement.

    Checks a rectangular column with new concrete and bars on one to four faces, allowing for the load that it
    carries during the works, and compares its capacity before and after.
    """
    _member.refuse_heavy_damage(calc, given, "corrosion_s", "corrosion_sc")
    _enlargement.refuse_conflicts(given, "t_side")
    _state_conditions(calc)
    old, gamma_b1 = _member.existing(calc, given, column=True)

    calc.section("The old column during the works")
    load_ratio = _load_ratio(calc, given, old)
    _enlargement.check_works(calc, load_ratio)
    note = "The factor of 0.9 that cl. 7.1.6 puts on the new materials of other members is not applied as well."
    gamma_r = _enlargement.working_factor(calc, load_ratio, 0.8, SP349.clause("7.2.2.3"), note)

    jacketed = _enlargement.enlarge(calc, given, old, gamma_b1, gamma_r)
    _column.limit_slenderness(calc, given, jacketed)
    outcome = _column.assess(calc, given, jacketed)
    N_ult_old = calc.state(
        "N_ult_old",
        unnamed(_column.capacity(calc.aside(), given, old, outcome.load)),
        "For comparison, the capacity before strengthening",
        note="By the same method for the old section alone, under the same loads; its steps are not shown.",
    )
    _enlargement.warn_if_weaker(calc, N_ult_old, outcome.N_ult)
    _column.check(calc, given, outcome)
    calc.attach("interaction", lambda: _curves.interaction(jacketed))
    calc.attach("interaction_old", lambda: _curves.interaction(old))


def _load_ratio(calc: Calculation, given: JacketInputs, old: Shape) -> float:
    if given.load_ratio is not None:
        return calc.given("load_ratio", given.load_ratio, LOAD_RATIO, symbol="k_0")
    N_0 = given.require("N_0", "Give the compression during the works, or its share of the capacity as `k_0`.")
    if N_0 == 0:
        return calc.state("load_ratio", 0, LOAD_RATIO, symbol="k_0")
    M_0 = given.M_0
    if M_0 is None:
        text = "Moment during the works, in proportion to the force"
        M_0 = calc.step(compression.share_of_moment, given.M, N_0, given.N, name="M_0", text=text)
    calc.remark("The works last for weeks, so all of their load is sustained. Values of this stage have the index I.")
    stage = calc.aside()
    with stage.suffix("I"):
        N_ult_0 = _column.capacity(stage, given, _member.sustained(stage, given, old), Load(N_0, M_0, N_0, M_0))
    stage.warnings.clear()  # they would be read as warnings about the finished column; their steps say the same
    calc.adopt(stage)
    calc.publish("N_ult_0", N_ult_0)
    return calc.step(common.quotient, N_0, N_ult_0, name="load_ratio", symbol="k_0", text=LOAD_RATIO)


def _state_conditions(calc: Calculation) -> None:
    calc.assume(
        "The new concrete bears tightly on the floor or footing at both ends, and its bars are anchored there "
        "(SP 349, cl. 7.2.2.1)."
    )
    calc.assume(
        "The added main bars are at least 16 mm in a closed jacket and 8 mm in an open one; the links are at least "
        "6 mm if tied and 8 mm if welded (SP 349, cl. Г.4.15, Г.4.18). An open jacket is used only where a closed one "
        "cannot be built (cl. Г.4.16)."
    )
    calc.omit("A jacket over part of the height, and its splitting (SP 349, cl. 7.2.2.6–7.2.2.8).")
