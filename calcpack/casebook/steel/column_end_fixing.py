"""A centrally compressed steel column whose ends are fixed, or whose section gains four angles."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes import rolled_sections as catalogue
from calcpack.codes.documents import SP16
from calcpack.codes.sp16 import buckling, eccentric
from calcpack.codes.strengthening import steel_built_up as enlarged
from calcpack.core import Calculation, Choice, Text, case, choice, override, quantity
from calcpack.core.units import si

from . import _added, _stability
from ._inputs import ADDED, GEOMETRY, LOADS, AddedSteelInputs, rolled
from ._section import Section, catalogue_thickness, rolled_profile
from ._sheet import publish

_LENGTH_FACTORS = {"fixed-free": 2, "pinned-pinned": 1, "fixed-pinned": 0.7, "fixed-fixed": 0.5}
_ENDS = {
    "fixed-free": "base fixed, top free",
    "pinned-pinned": "base and top pinned",
    "fixed-pinned": "base fixed, top pinned",
    "fixed-fixed": "base and top fixed",
}
_FIXED_AXES = {"both": "about both axes", "x": "about the axis `x`", "y": "about the axis `y`"}
_LENGTHS = {"x": "Effective length for buckling about `x`", "y": "Effective length for buckling about `y`"}


class ColumnEndFixingInputs(_stability.BucklingInputs, AddedSteelInputs):
    N: Quantity = quantity("Design compressive force", "kN", group=LOADS)
    l: Quantity = quantity("Length of the column", "m", group=GEOMETRY)
    ends_0: str = choice("Ends of the column before the works", _ENDS, default="pinned-pinned", group=GEOMETRY)
    ends: str = choice("Ends of the column after the works", _ENDS, default="fixed-pinned", group=GEOMETRY)
    fixed_axes: str = choice("The new ends act", _FIXED_AXES, default="both", group=GEOMETRY)
    section_ad: str | None = rolled("Four added angles", "angle", default=None, group=ADDED)
    x_ad: Quantity | None = quantity("Centroids of the angles, along `x`", "cm", default=None, at_least=0, group=ADDED)
    y_ad: Quantity | None = quantity("Centroids of the angles, along `y`", "cm", default=None, at_least=0, group=ADDED)
    mu: float | None = override("Effective length factor after the works")


@case("steel-column-end-fixing", results=("N_ult0", "N_ult"))
def steel_column_end_fixing(calc: Calculation, given: ColumnEndFixingInputs) -> None:
    """Steel column with its ends fixed.

    Shortens the effective length of a centrally compressed column by fixing its base or both ends. Four angles may be
    welded on as well, or instead, for comparison.
    """
    section = Section(calc, given)
    A, i_x, i_y = section.take("A", "i_x", "i_y")
    radii = {"x": i_x, "y": i_y}
    R_y, curve = section.yield_strength(), _stability.buckling_curve(calc, given, section)

    calc.section("The column before the works")
    with calc.suffix("0"):
        mu_0 = _length_factor(calc, given.ends_0)
        l_0 = calc.step(common.product, mu_0, given.l, name="l_ef", text="Effective length of the column")
        phi_0 = _stability.slender(calc, l_0, min(i_x, i_y), R_y, given.E, curve).phi
    before = "Capacity before strengthening"
    calc.step(buckling.buckling_capacity, phi_0, A, R_y, given.gamma_c, name="N_ult0", symbol="N_ult_0", text=before)

    if given.section_ad is not None:
        A, radii, R_y = _with_angles(calc, given, section, R_y)

    calc.section("The column after the works")
    mu = _length_factor(calc, given.ends) if given.mu is None else given.mu
    planes, slendernesses = [], {}
    for axis, i in radii.items():
        factor = mu if given.fixed_axes in ("both", axis) else mu_0
        l_ef = calc.step(common.product, factor, given.l, name=f"l_{axis}", text=_LENGTHS[axis])
        slendernesses[axis] = calc.step(buckling.relative_slenderness, l_ef, i, R_y, given.E, name=f"lambda_bar_{axis}")
        planes.append((l_ef, i))
    text = "Governing relative slenderness"
    lambda_bar = calc.step(common.greatest, list(slendernesses.values()), name="lambda_bar", text=text)
    phi = buckling.central_buckling(calc, lambda_bar, curve)
    calc.step(eccentric.buckling_stress, given.N, phi, A, clause=SP16.formula("7"))
    N_ult = calc.step(buckling.buckling_capacity, phi, A, R_y, given.gamma_c, text="Capacity after strengthening")
    calc.check("Stability of the column", given.N, N_ult, clause=SP16.formula("7"))

    if mu < mu_0:
        calc.warn("The base, its anchor bolts and the foundation must give the fixity; they are not checked.")
    _stability.warn_of_slenderness(calc, planes, si(given.N) / si(N_ult))
    if slendernesses["y"] >= slendernesses["x"]:
        _stability.warn_of_weak_axis(calc, given, section)


def _length_factor(calc: Calculation, ends: Choice | str) -> float:
    text = Text("Effective length factor: {ends}", ends=ends)
    return calc.state("mu", _LENGTH_FACTORS[ends], text, clause=SP16.table("30"))


def _with_angles(
    calc: Calculation, given: ColumnEndFixingInputs, section: Section, R_y: Quantity
) -> tuple[Quantity, dict[str, Quantity], Quantity]:
    """The area, the radii of gyration and the strength of the built-up section."""
    angle = given.require("section_ad")
    levers = {"x": given.require("y_ad"), "y": given.require("x_ad")}
    section.take("I_x", "I_y")
    calc.section("The section with four angles")
    A_1 = calc.step(catalogue.area, angle, name="A_1", text="Area of one added part")
    I_1 = calc.step(catalogue.inertia_x, angle, name="I_1", text="Second moment of area of one angle")
    A = calc.step(enlarged.enlarged_area, section["A"], 4, A_1)
    radii = {}
    for axis, text in (("x", enlarged.symmetric_inertia.text), ("y", enlarged.lateral_inertia.text)):
        arguments = section[f"I_{axis}"], 4, I_1, A_1, levers[axis]
        I = calc.step(enlarged.symmetric_inertia, *arguments, name=f"I_{axis}_red", text=text)
        radii[axis] = calc.step(buckling.radius_of_gyration, I, A, name=f"i_{axis}_red")
        calc.publish(f"I_{axis}", I)
    R_yad = _added.added_strength(calc, given, catalogue_thickness(angle))
    R_y = calc.step(common.least, [R_y, R_yad], name="R_y_red", text="Strength of the weaker steel")
    i_min = _added.least_radius(calc, angle, A_1, "1")
    a_max = calc.step(common.product, 40, i_min, name="a_w_max", text="Greatest pitch of the stitch welds")
    publish(calc, A=A, R_y=R_y)
    calc.attach("added", lambda: rolled_profile(angle))
    calc.warn("Weld the angles on with stitches at most {pitch} apart; the welds are not checked.", pitch=a_max)
    calc.warn(
        "The load that acts while the angles are welded on is ignored. Under load SP 16, cl. 18.3.14 asks for a "
        "working factor of at most 0.9; the case of a column enlarged under load allows for the welding itself."
    )
    return A, radii, R_y
