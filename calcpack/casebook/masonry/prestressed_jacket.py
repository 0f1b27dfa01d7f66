"""A masonry column between two steel struts that are prestressed by being drawn straight."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.sp16 import buckling
from calcpack.codes.strengthening import masonry_jackets as jackets
from calcpack.codes.strengthening import masonry_struts as struts
from calcpack.codes.strengthening.masonry_struts import EXAMPLE
from calcpack.core import Calculation, InputError, case, choice, number, override, quantity
from calcpack.core.units import MPa, si

from . import _member, _strengthened
from ._inputs import GEOMETRY

_STRUTS, _BATTENS = "Prestressed struts", "Battens between the struts"
_CENTRAL = {"element": "column", "M": None, "e_0": None, "e_0l": None, "e_v": None, "f": "0 mm"}
_BORROWED = "Added to the textbook: the factor of its jackets is applied to struts too."


class StrutInputs(_strengthened.StrengthenedInputs, fixed=_CENTRAL):
    h: Quantity = quantity("One side of the column", "mm", group=GEOMETRY)
    b: Quantity = quantity("Other side of the column", "mm", group=GEOMETRY)
    angle: str = _strengthened.angle_choice(_STRUTS)
    steel: str = choice("Steel of the struts and battens", struts.STEEL.keys("steel"), default="C245", group=_STRUTS)
    sigma_sp: Quantity = quantity("Prestress of the struts", "MPa", default="70 MPa", group=_STRUTS)
    gamma_cs: float = number("Working factor of the struts", default=0.9, at_most=1.2, group=_STRUTS, rare=True)
    s: Quantity = quantity("Spacing of the battens", "mm", group=_BATTENS)
    b_p: Quantity = quantity("Width of a batten, along the column", "mm", above="20 mm", group=_BATTENS)
    t_p: Quantity = quantity("Thickness of a batten", "mm", group=_BATTENS)
    k_f: Quantity = quantity("Leg of the fillet weld of a batten", "mm", group=_BATTENS)
    R_wf: Quantity = quantity("Design strength of the weld metal", "MPa", default="180 MPa", group=_BATTENS, rare=True)
    R_y: Quantity | None = override("Design strength of the steel of the struts", "MPa")


@case("masonry-prestressed-jacket", results=("N_ult_m", "N_ult", "A_sc_req", "a", "N_sp"))
def masonry_prestressed_jacket(calc: Calculation, given: StrutInputs) -> None:
    """Masonry column with prestressed steel struts.

    Checks a centrally loaded column between two struts of two angles each, which are set kinked, drawn straight by
    bolts and joined by battens, and finds the kink that gives the prestress.
    """
    _member.refuse_conflicts(given)
    _refuse_wide_angles(given)
    calc.assume("The force is central.")
    calc.omit("The end plates, at least 15 mm thick and as large in section as a strut, and the bearing under them.")
    masonry = _member.masonry(calc, given)

    calc.section("Slenderness")
    load = _member.central_load(calc, given)
    _, planes = _strengthened.buckling(calc, given, masonry, load, given.h)
    _, N_ult_m = _strengthened.masonry_alone(calc, given, masonry, load, planes, note=_BORROWED)
    if given.cracked:
        calc.warn(
            "Struts do not confine the masonry: if the check of the damaged pier gives `K_tr` under 0.7, enter that "
            "value as `m_k`."
        )

    calc.section("Capacity after strengthening")
    assert planes.other_plane is not None
    text = "Lesser buckling factor of the masonry"
    phi_min = calc.step(common.least, [planes.phi, planes.other_plane[0]], name="phi_min", text=text)
    R_y = calc.step(struts.yield_strength, given.steel, given=given.R_y)
    A_sc_req = calc.step(struts.needed_area, given.N, N_ult_m, phi_min, R_y, given.gamma_cs)
    A_angle = calc.step(jackets.angle_area, given.angle)
    A_sc = calc.step(jackets.four_angles, A_angle)
    N_ult = calc.step(struts.strutted_capacity, N_ult_m, phi_min, R_y, given.gamma_cs, A_sc)
    calc.check(_strengthened.STRENGTH, given.N, N_ult, clause=EXAMPLE)
    if calc.decide(A_sc_req, ">", 0.75 * A_sc):
        calc.warn("Over three quarters of the steel is needed: buckling of one angle between battens may govern.")
    _strengthened.warn_of_wide_angles(calc, given, given.angle)

    calc.section(_BATTENS)
    i_x = calc.step(struts.angle_radius, given.angle)
    _check_battens(calc, given, A_angle, i_x, R_y)
    _check_prestress(calc, given, i_x, A_sc, R_y)
    _strengthened.warn_of_height(calc, given)


def _refuse_wide_angles(given: StrutInputs) -> None:
    t_a, z_0 = struts.angle_thickness.si(given.angle), struts.angle_centroid.si(given.angle)
    if struts.angle_distance.si(si(min(given.b, given.h)), t_a, z_0) <= 0:
        raise InputError("angle", "The column is too narrow for this angle: take a smaller one.")


def _check_battens(calc: Calculation, given: StrutInputs, A_angle: Quantity, i_x: Quantity, R_y: Quantity) -> None:
    side = calc.step(common.least, [given.b, given.h], name="side", symbol="b_min", text="Lesser side of the column")
    s_max = calc.step(struts.greatest_batten_spacing, i_x, side)
    calc.rule("Spacing of the battens", given.s, "<=", s_max, clause=EXAMPLE)
    Q_s = calc.step(struts.notional_shear, A_angle)
    t_a, z_0 = calc.step(struts.angle_thickness, given.angle), calc.step(struts.angle_centroid, given.angle)
    F_s = calc.step(struts.batten_shear, Q_s, given.s, calc.step(struts.angle_distance, side, t_a, z_0))
    M_s = calc.step(struts.batten_moment, Q_s, given.s)
    calc.check("Bending of a batten", calc.step(struts.batten_stress, M_s, given.t_p, given.b_p), R_y, clause=EXAMPLE)
    sigma_w = calc.step(struts.weld_stress, F_s, M_s, given.k_f, calc.step(struts.weld_length, given.b_p))
    R_un = calc.step(struts.ultimate_strength, given.steel)
    sigma_w_ult = calc.step(struts.weld_strength, given.R_wf, R_un, given.gamma_cs)
    calc.check("Weld of a batten", sigma_w, sigma_w_ult, clause=EXAMPLE)
    if calc.decide(given.k_f, ">", 1.2 * min(t_a, given.t_p)):
        calc.warn("The leg of the batten's weld is over 1.2 times the thinner of the parts that it joins.")


def _check_prestress(calc: Calculation, given: StrutInputs, i_x: Quantity, A_sc: Quantity, R_y: Quantity) -> None:
    calc.section("Tightening the struts")
    E = calc.state("E", 206000 * MPa, "Modulus of the steel of the struts")
    text = "Length of a strut from its seat to the kink, which acts as a hinge"
    l_s = calc.step(common.half, given.H, name="l_s", text=text, clause=EXAMPLE)
    lambda_bar = calc.step(buckling.relative_slenderness, l_s, i_x, R_y, E)
    calc.publish("lam_bar", lambda_bar)
    phi_s = buckling.central_buckling(calc, lambda_bar, "c", name="phi_s")
    if "delta_s" in calc.values:
        calc.publish("delta", calc.values["delta_s"])
    text = "Greatest prestress that does not buckle a strut"
    sigma_sp_max = calc.step(common.product, phi_s, R_y, name="sigma_sp_max", text=text, clause=EXAMPLE)
    calc.check("Buckling of a strut while it is tightened", given.sigma_sp, sigma_sp_max, clause=EXAMPLE)
    if not 60 * MPa <= given.sigma_sp <= 80 * MPa:
        calc.warn("Struts are usually prestressed to 60–80 MPa.")
    calc.step(struts.kink_gap, calc.step(struts.kink_slope, given.sigma_sp, E), given.H)
    N_sp = calc.step(common.product, given.sigma_sp, A_sc, name="N_sp", text="Force of the prestress", unit="kN")
    calc.assume(
        "While the struts are tightened the column carries more than {force}; otherwise the floor lifts.", force=N_sp
    )
