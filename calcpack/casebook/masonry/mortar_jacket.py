"""A masonry pier in closed hoops of wire under a cement render."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import TEXTBOOK
from calcpack.codes.strengthening import masonry_jackets as jackets
from calcpack.core import Calculation, case, quantity
from calcpack.core.units import mm

from . import _hoops, _jacket
from ._hoops import JACKET

_CLAUSE = TEXTBOOK.formula("2.53")
_DAMAGED = (
    "Both coefficients are read from a damaged copy, and no worked example confirms them: compare them with a "
    "printed copy."
)


class MortarJacketInputs(_hoops.ClosedJacketInputs):
    d_sw: Quantity = quantity("Diameter of the hoops", "mm", group=JACKET)
    s: Quantity = quantity("Spacing of the hoops", "mm", group=JACKET)
    rebar: str = _hoops.rebar_choice(JACKET)
    t: Quantity = quantity(
        "Thickness of the render", "mm", default="30 mm", group=JACKET, help="The render adds nothing to the capacity."
    )


@case("masonry-mortar-jacket", results=("N_ult_m", "N_ult", "mu", "mu_req"))
def masonry_mortar_jacket(calc: Calculation, given: MortarJacketInputs) -> None:
    """Masonry pier in a reinforced mortar jacket.

    Checks a column or pier bound with closed hoops under a cement render, which suits a modest gain in strength, and
    finds the hoops that it needs.
    """
    _hoops.limit_sides(calc, given)
    if not 4 * mm <= given.d_sw <= 6 * mm:
        calc.warn("The hoops of a mortar jacket are made 4 to 6 mm thick.")
    if not 30 * mm <= given.t <= 40 * mm:
        calc.warn("The render of a mortar jacket is made 30 to 40 mm thick.")
    calc.assume("The render is cement mortar M100, and the hoops are tied to bars of 6 to 10 mm at most 400 mm apart.")
    bare = _jacket.bare_member(calc, given)

    calc.section("Reinforced mortar jacket")
    N_ad = calc.state("N_ad", 0, "Neither the render nor the vertical bars count", clause=_CLAUSE, unit="kN")
    R_sw = calc.step(jackets.hoop_strength, given.rebar, given=given.R_sw)
    A_sw = calc.step(common.bar_area, given.d_sw, name="A_sw", text="Area of one hoop")
    mu = calc.step(jackets.hoop_ratio, A_sw, given.h, given.b, given.s)
    spaced = _hoops.check_bar_spacing(calc, given.s)
    jacket = _jacket.Jacket(_CLAUSE, (2.8, 2), mu, R_sw, N_ad, spaced, _hoops.needed(calc, given, given.s), _DAMAGED)
    _jacket.verify(calc, given, bare, jacket)
