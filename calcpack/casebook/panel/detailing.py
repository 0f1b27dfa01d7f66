"""The code's rules for the bars of wall panels and the sizes of extruded slabs."""

from typing import Any

from pint import Quantity

from calcpack.codes.documents import SP335
from calcpack.codes.sp335 import limits
from calcpack.core import Calculation, Inputs, case, choice, count, flag, quantity
from calcpack.core.units import mm

from . import _shared
from ._shared import CLASSES, READINGS, require_limit, stated_limit

ELEMENT, BARS, SLAB = "The precast element", "Bars at one face of the wall", "The extruded slab"
ELEMENTS = {
    "reinforced-wall": "reinforced wall",
    "plain-wall": "plain concrete wall",
    "extruded-slab": "extruded hollow-core slab",
}
_WALLS, _SLAB = ("reinforced-wall", "plain-wall"), {"element": ("extruded-slab",)}
_OPTIONAL = {
    "reinforced-wall": ("s_w",),
    "plain-wall": ("d_w",),
    "extruded-slab": ("t_f", "h_f", "n_p", "b_j", "concrete_mon", "d_hole"),
}
_VERTICAL_PITCH, _HORIZONTAL_PITCH = "Pitch of the wall's vertical bars", "Pitch of the wall's horizontal bars"
_VERTICAL_BARS, _HORIZONTAL_BARS = "Diameter of the wall's vertical bars", "Diameter of the wall's horizontal bars"
_VERTICAL_STEEL, _HORIZONTAL_STEEL = "Vertical steel at one face", "Horizontal steel at one face"


def _of_bars(meaning: str, elements: tuple[str, ...] = _WALLS) -> Any:
    return quantity(meaning, "mm", default=None, group=BARS, when={"element": elements})


def _of_slab(meaning: str) -> Any:
    return quantity(meaning, "mm", default=None, group=SLAB, when=_SLAB)


class DetailingInputs(Inputs):
    element: str = choice("Kind of precast element", ELEMENTS, group=ELEMENT)
    concrete: str = choice("Class of the element's concrete", CLASSES, group=ELEMENT)

    d_s: Quantity | None = _of_bars(_VERTICAL_BARS)
    s_v: Quantity | None = _of_bars(_VERTICAL_PITCH)
    d_h: Quantity | None = _of_bars("Diameter of the horizontal bars, if it differs")
    s_h: Quantity | None = _of_bars(_HORIZONTAL_PITCH)
    s_w: Quantity | None = _of_bars("Pitch of the cross links in height", ("reinforced-wall",))
    d_w: Quantity | None = _of_bars("Diameter of the cross links", ("plain-wall",))
    nominal_steel: bool = flag(
        "An inner wall that needs less than the least ratio of steel",
        group=BARS,
        when={"element": ("reinforced-wall",)},
    )

    h: Quantity | None = _of_slab("Depth of the floor slab")
    b: Quantity | None = _of_slab("Width of the floor slab")
    t_f: Quantity | None = _of_slab("Thinnest web between voids")
    h_f: Quantity | None = _of_slab("Thinnest flange over or under the voids")
    n_p: int | None = count("Number of tendons in the slab", default=None, at_least=0, group=SLAB, when=_SLAB)
    b_j: Quantity | None = _of_slab("Width of the joint between slabs")
    concrete_mon: str | None = choice(_shared.GROUT_CLASS, CLASSES, default=None, group=SLAB, when=_SLAB)
    d_hole: Quantity | None = _of_slab("Diameter of a round hole through the slab")

    h_fmin: Quantity | None = quantity(
        "Least thickness of a flange of the slab", "mm", default=None, symbol="h_f_min", group=READINGS, rare=True
    )


@case("panel-detailing", results=("a_sv", "a_sh", "s_vmax", "t_fmin", "h_fmin"))
def panel_detailing(calc: Calculation, given: DetailingInputs) -> None:
    """Detailing of wall panels and extruded slabs.

    Checks the class of concrete, the diameters and pitches of a wall's bars, or the webs, flanges, tendons, joints and
    holes of an extruded slab. A size that is left out is not checked.
    """
    _shared.state_scope(calc)
    calc.section("Concrete of the element")
    B = _shared.class_strength(calc, "B", given.concrete, "Class of the element's concrete")
    is_slab = given.element == "extruded-slab"
    require_limit(calc, "slab-concrete-prestressed" if is_slab else "wall-concrete", "Least class of concrete", B)
    _shared.omit_missing(calc, given, *_OPTIONAL[given.element])
    if is_slab:
        _slab_section(calc, given)
        _slab_joints_and_holes(calc, given)
    else:
        _wall(calc, given)


def _wall(calc: Calculation, given: DetailingInputs) -> None:
    calc.section(BARS)
    d_s, s_v, s_h = map(given.require, ("d_s", "s_v", "s_h"))
    d_h = calc.state("d_h", d_s, _HORIZONTAL_BARS) if given.d_h is None else given.d_h
    a_sv = calc.step(limits.steel_per_length, d_s, s_v, name="a_sv", text=_VERTICAL_STEEL)
    a_sh = calc.step(limits.steel_per_length, d_h, s_h, name="a_sh", text=_HORIZONTAL_STEEL)
    least_bar = "wall-bar" if given.element == "reinforced-wall" else "plain-wall-bar"
    require_limit(calc, least_bar, _VERTICAL_BARS, d_s)
    require_limit(calc, least_bar, _HORIZONTAL_BARS, d_h)
    if given.element == "reinforced-wall":
        _reinforced_pitches(calc, given)
        return
    _vertical_pitch(calc, "plain-wall-pitch", s_v)
    require_limit(calc, "plain-wall-steel", _VERTICAL_STEEL, a_sv)
    require_limit(calc, "plain-wall-steel", _HORIZONTAL_STEEL, a_sh)
    if given.d_w is not None:
        require_limit(calc, "plain-wall-link", "Diameter of the cross links", given.d_w)


def _vertical_pitch(calc: Calculation, key: str, s_v: Quantity) -> None:
    s_vmax = stated_limit(calc, key, "s_vmax", "Greatest pitch of the wall's vertical bars", "s_v_max")
    calc.rule(_VERTICAL_PITCH, s_v, "<=", s_vmax, clause=limits.limit(key).clause)


def _reinforced_pitches(calc: Calculation, given: DetailingInputs) -> None:
    calc.assume("The cross links are at most 600 mm apart in plan.")
    calc.omit("The least ratio of vertical steel, which follows SP 63.")
    kind, clause = "nominal" if given.nominal_steel else "wall", SP335.clause("7.3.3")
    _vertical_pitch(calc, f"{kind}-vertical-pitch", given.s_v)
    text = "Greatest pitch of the wall's horizontal bars"
    s_hmax = stated_limit(calc, f"{kind}-horizontal-pitch", "s_hmax", text, "s_h_max")
    calc.rule(_HORIZONTAL_PITCH, given.s_h, "<=", s_hmax, clause=clause)
    s_wmax = calc.step(limits.greatest_link_pitch, given.d_s)
    if given.s_w is not None:
        calc.rule("Pitch of the cross links in height", given.s_w, "<=", s_wmax, clause=clause)


def _slab_section(calc: Calculation, given: DetailingInputs) -> None:
    calc.section("Section of the extruded slab")
    h, b, clause = given.require("h"), given.require("b"), SP335.clause("7.2.8")
    require_limit(calc, "slab-depth", "Depth of the floor slab", h)
    t_fmin = calc.step(limits.least_web, h)
    if given.t_f is not None:
        calc.rule("Thinnest web between voids", given.t_f, ">=", t_fmin, clause=clause)
    h_fmin = calc.step(limits.least_flange, h, given=given.h_fmin)
    if given.h_f is not None:
        calc.rule("Thinnest flange over or under the voids", given.h_f, ">=", h_fmin, clause=clause)
    tendons = 4 if calc.decide(b, ">=", 1200 * mm) else 3 if calc.decide(b, ">=", 600 * mm) else 2
    n_pmin = calc.state("n_pmin", tendons, "Least number of tendons for this width", symbol="n_p_min", clause=clause)
    if given.n_p is not None:
        calc.rule("Number of tendons in the slab", given.n_p, ">=", n_pmin, clause=clause)


def _slab_joints_and_holes(calc: Calculation, given: DetailingInputs) -> None:
    calc.section("Joints and holes")
    calc.omit("Rectangular openings, and the cross bars of slabs wider than 1200 mm.")
    key = "slab-joint" if calc.decide(given.h, "<=", 250 * mm) else "slab-joint-deep"
    b_jmin = stated_limit(calc, key, "b_jmin", "Least width of the joint between slabs", "b_j_min")
    if given.b_j is not None:
        calc.rule("Width of the joint between slabs", given.b_j, ">=", b_jmin, clause=SP335.clause("7.5.3"))
    if given.concrete_mon is not None:
        B_mon = _shared.class_strength(calc, "B_mon", given.concrete_mon, _shared.GROUT_CLASS)
        require_limit(calc, "grout-extruded", "Least class of concrete in the joints", B_mon)
    if given.d_hole is not None:
        key = "slab-hole" if calc.decide(given.h, "<=", 300 * mm) else "slab-hole-deep"
        require_limit(calc, key, "Diameter of a round hole through the slab", given.d_hole)
