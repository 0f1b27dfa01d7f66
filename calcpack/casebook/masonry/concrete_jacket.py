"""A masonry pier in a jacket of reinforced concrete."""

from functools import partial

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.strengthening import masonry_jackets as jackets
from calcpack.core import Calculation, case, count, quantity
from calcpack.core.units import mm

from . import _hoops, _jacket, _new_concrete
from ._new_concrete import CLAUSE, COEFFICIENTS, CONCRETE


class ConcreteJacketInputs(_hoops.ClosedJacketInputs, _new_concrete.NewConcreteInputs):
    n_sc: int = count("Number of vertical bars in the jacket", group=CONCRETE)
    d_sc: Quantity = quantity("Diameter of the vertical bars of the jacket", "mm", group=CONCRETE)
    d_sw: Quantity = quantity("Diameter of the hoops", "mm", group=CONCRETE)
    s: Quantity = quantity("Spacing of the hoops", "mm", group=CONCRETE)


@case("masonry-concrete-jacket", results=("N_ult_m", "N_ult", "mu", "mu_req"))
def masonry_concrete_jacket(calc: Calculation, given: ConcreteJacketInputs) -> None:
    """Masonry pier in a reinforced concrete jacket.

    Checks a column or pier cased in concrete with vertical bars and closed hoops, under a force inside the kern, and
    finds the hoops that it needs.
    """
    _new_concrete.refuse_cover(given)
    _hoops.limit_sides(calc, given)
    _warn_of_detailing(calc, given)
    weight = partial(calc.step, jackets.jacket_weight, given.b, given.h, given.t, given.H)
    bare = _jacket.bare_member(calc, given, weight if given.self_weight else None)

    calc.section("Reinforced concrete jacket")
    A_b = calc.step(jackets.jacket_concrete_area, given.b, given.h, given.t, given.cover)
    A_sc = calc.step(
        common.bars_area, given.n_sc, given.d_sc, name="A_sc", text="Area of the vertical bars of the jacket"
    )
    N_ad = _new_concrete.share(calc, given, A_b, A_sc)
    R_sw = calc.step(jackets.hoop_strength, given.rebar, given=given.R_sw)
    A_sw = calc.step(common.bar_area, given.d_sw, name="A_sw", text="Area of one hoop")
    mu = calc.step(jackets.hoop_ratio, A_sw, given.h, given.b, given.s)
    spaced = _hoops.check_bar_spacing(calc, given.s)
    jacket = _jacket.Jacket(CLAUSE, COEFFICIENTS, mu, R_sw, N_ad, spaced, _hoops.needed(calc, given, given.s))
    _jacket.verify(calc, given, bare, jacket)


def _warn_of_detailing(calc: Calculation, given: ConcreteJacketInputs) -> None:
    if not 40 * mm <= given.t <= 120 * mm:
        calc.warn("A concrete jacket on masonry is made 40 to 120 mm thick.")
    elif given.t < 60 * mm:
        calc.warn("A concrete jacket on masonry is better made at least 60 mm thick.")
    if given.d_sc > 12 * mm:
        calc.warn("The vertical bars of a concrete jacket on masonry should be at most 12 mm thick.")
    if given.concrete in ("B7.5", "B10"):
        calc.warn("A concrete jacket on masonry should be of class B12.5 or better.")
