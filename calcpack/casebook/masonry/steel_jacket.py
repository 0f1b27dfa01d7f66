"""A masonry pier in a jacket of corner angles and welded hoops."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP427, TEXTBOOK
from calcpack.codes.strengthening import masonry_jackets as jackets
from calcpack.core import Calculation, InputError, case, choice, override, quantity
from calcpack.core.units import mm

from . import _hoops, _jacket, _strengthened
from ._hoops import JACKET

_CLAUSE = TEXTBOOK.formula("2.51")


class SteelJacketInputs(_hoops.ClosedJacketInputs):
    angle: str = _strengthened.angle_choice(JACKET)
    steel: str = choice("Steel of the angles and hoops", list(jackets.ROLLED_GRADES), default="C245", group=JACKET)
    b_p: Quantity | None = quantity("Width of a strip hoop", "mm", default=None, group=JACKET)
    t_p: Quantity | None = quantity("Thickness of a strip hoop", "mm", default=None, group=JACKET)
    d_sw: Quantity | None = quantity("Diameter of a round hoop, in place of a strip", "mm", default=None, group=JACKET)
    s: Quantity = quantity("Spacing of the hoops", "mm", group=JACKET, help="Between their centres.")
    load_transfer: str = _hoops.load_transfer_choice(JACKET)
    R_sc: Quantity | None = override("Design strength of the longitudinal steel of a jacket", "MPa")
    A_sc: Quantity | None = override("Area of the four corner angles", "cm**2")


@case("masonry-steel-jacket", results=("N_ult_m", "N_ult", "mu", "mu_req"))
def masonry_steel_jacket(calc: Calculation, given: SteelJacketInputs) -> None:
    """Masonry pier in a steel jacket.

    Checks a column or pier strengthened with four corner angles and welded hoops, under a force inside the kern, and
    finds the hoops that it needs.
    """
    _refuse_hoops(given)
    _hoops.limit_sides(calc, given)
    calc.assume("The angles are bedded in mortar, and the jacket is rendered 25 to 30 mm thick on a mesh.")
    calc.omit("The welds between the hoops and the corner angles.")
    bare = _jacket.bare_member(calc, given)

    calc.section("Steel jacket")
    if given.A_sc is not None:
        A_sc = calc.given("A_sc", given.A_sc, "Area of the four corner angles")
    else:
        A_sc = calc.step(jackets.four_angles, calc.step(jackets.angle_area, given.angle))
        _strengthened.warn_of_wide_angles(calc, given, given.angle)
    R_sc = calc.step(jackets.upright_strength, given.steel, given.load_transfer, given=given.R_sc)
    text = "Force carried by the corner angles"
    N_ad = calc.step(common.product, R_sc, A_sc, name="N_ad", text=text, clause=_CLAUSE, unit="kN")
    R_sw = calc.step(jackets.hoop_strength, given.steel, given=given.R_sw)
    mu = calc.step(jackets.hoop_ratio, _hoop_area(calc, given), given.h, given.b, given.s)
    text = "Greatest spacing of the hoops"
    s_max = calc.step(common.least, [given.b, given.h, 500 * mm], name="s_max", text=text, clause=SP427.clause("8.25"))
    spaced = _hoops.check_spacing(calc, given.s, s_max)
    _jacket.verify(
        calc,
        given,
        bare,
        _jacket.Jacket(_CLAUSE, (2.5, 2.5), mu, R_sw, N_ad, spaced, _hoops.needed(calc, given, given.s)),
    )


def _refuse_hoops(given: SteelJacketInputs) -> None:
    strip = given.b_p is not None or given.t_p is not None
    if strip == (given.d_sw is not None):
        raise InputError("d_sw" if strip else "b_p", "Give one kind of hoop: a strip b_p by t_p, or a round bar d_sw.")
    if strip:
        given.require("b_p")
        given.require("t_p")


def _hoop_area(calc: Calculation, given: SteelJacketInputs) -> Quantity:
    if given.d_sw is not None:
        return calc.step(common.bar_area, given.d_sw, name="A_sw", text="Area of one hoop")
    if given.require("b_p") > given.s:
        calc.warn("The strips are wider than their spacing, so they cannot be built as given.")
    return calc.step(common.rectangle_area, given.b_p, given.t_p, name="A_sw", text="Area of one hoop")
