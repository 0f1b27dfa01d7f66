"""Strength of a heated slab in bending and shear by SN 482-76."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SN482
from calcpack.codes.sn482 import RECALLED, bending, recalled
from calcpack.codes.sp52_110 import bending as shared
from calcpack.core import Calculation, InputError
from calcpack.core.units import cm, kgf

from . import _slab_strength
from ._profile import Point
from ._slab_layout import Section, Slab

_BENDING, _STIRRUPS = SN482.clause("3.6"), SN482.clause("3.13")


def design_moment(slab: Slab, M_q: Quantity, M_t: Quantity) -> Quantity:
    return slab.calc.step(bending.design_moment, M_q, _slab_strength.thermal_factor(slab), M_t)


def bending_capacity(slab: Slab, s: Section, stage: str) -> Quantity:
    calc, p, g = slab.calc, s.p, slab.gamma_b1(stage)
    text = "Design tensile strength of the heated bars"
    R_st = calc.step(
        common.product, p.steel.R_s, p.gamma_st(s.bars, stage), name="R_st", text=text, clause=_BENDING, unit="MPa"
    )
    R_sct = _compression_strength(slab, s, stage)
    gamma_bt, note = p.gamma_bt(s.zone, stage), _slab_strength.PROLONGED if stage == "long" else None
    R_c = calc.step(shared.heated_strength, g, p.concrete.R_b, gamma_bt, name="R_c", clause=_BENDING, note=note)
    xi_0 = calc.step(bending.zone_characteristic, 0.85 if p.concrete.heavy else 0.8, R_c)
    if xi_0 <= 0:
        raise InputError("R_b", "This strength is far beyond the grades that the 1976 formulas were fitted to.")
    text = "Stress in the bars when the compressed concrete fails"
    sigma_scu = calc.state(
        "sigma_scu", (5000 if g < 1 else 4000) * kgf / cm**2, text, clause=recalled("3.7"), note=RECALLED
    )
    xi_R = calc.step(bending.limit_depth_ratio, xi_0, R_st, sigma_scu)
    x_R = calc.step(common.product, xi_R, s.h_0, name="x_R", text="Limit depth of the heated compressed zone")

    def capacity(sheet: Calculation, N: Quantity, R_sct: Quantity | None) -> Quantity:
        x = sheet.step(bending.zone_depth, N, R_c, p.b)
        yes, no = (
            "The bars yield before the concrete crushes",
            "The concrete cannot balance the bars, and decides the strength",
        )
        if not sheet.decide(x, "<=", x_R, yes=yes, no=no):
            x = sheet.state("x", x_R, "Depth of the compressed zone, taken at its limit", clause=_BENDING)
            N = sheet.step(
                bending.limit_force, N, _slab_strength.zone_strength(slab, sheet, s, x, stage, _BENDING), p.b, x
            )
            sheet.warn(_slab_strength.OVER_REINFORCED, place=s.place.label)
        return _slab_strength.ultimate_moment(sheet, s, N, x, R_sct, SN482.clause("3.5"))

    return _slab_strength.better_capacity(s, R_st, R_sct, capacity, SN482.clause("3.5"))


def _compression_strength(slab: Slab, s: Section, stage: str) -> Quantity | None:
    if not s.doubly:
        return None
    if s.p.steel.rebar == "30KhM" and slab.given.R_sc is None:
        slab.calc.warn(
            "The 1976 edition gives this steel no compressive strength, so compression bars add no strength."
        )
        return None
    R_sc, text = (
        s.p.once("R_sc", lambda calc: s.p.steel.R_sc(calc, stage)),
        "Design compressive strength of the heated bars",
    )
    return slab.calc.step(
        common.product, R_sc, s.p.gamma_st(s.other, stage), name="R_sct", text=text, clause=_BENDING, unit="MPa"
    )


def shear_capacity(slab: Slab, s: Section, Q: Quantity, stage: str) -> Quantity:
    calc, p, middle = slab.calc, s.p, s.p.middle()
    Q_max = calc.step(
        bending.strut_capacity, slab.gamma_b1(stage), p.concrete.R_b, p.gamma_bt(middle, stage), p.b, s.h_0
    )
    R_btt = _tensile_strength(slab, middle, stage, "R_btt")
    Q_b = calc.step(bending.concrete_shear, 0.6 if p.concrete.heavy else 0.4, R_btt, p.b, s.h_0)
    Q_swb = _with_stirrups(slab, s, Q, stage) if slab.stirrups else None
    if Q_swb is not None:
        return calc.step(bending.shear_capacity, Q_b, Q_swb, Q_max)
    calc.publish(f"Q_swb_{stage}", 0 * Q_b)
    text = "Ultimate shear of the heated section"
    return calc.step(common.least, [Q_b, Q_max], name="Q_ult", text=text, clause=bending.shear_capacity.clause)


def _tensile_strength(slab: Slab, at: Point, stage: str, name: str) -> Quantity:
    arguments = slab.gamma_b1(stage), slab.p.concrete.R_bt, slab.p.gamma_tt(at, stage)
    return slab.calc.step(shared.heated_tensile_strength, *arguments, name=name, clause=SN482.clause("3.12, 3.13"))


def _zone_moment(slab: Slab, at: Point, depth: Quantity, stage: str, mark: str) -> tuple[Quantity, Quantity]:
    p = slab.p
    R_btt = _tensile_strength(slab, at, stage, f"R_btt_{at.tag}")
    k = p.step(bending.shear_factor, 2 if p.concrete.heavy else 1.5, at.t, at=(mark,))
    return R_btt, slab.calc.step(bending.zone_moment, k, R_btt, p.b, depth, name=f"M_b{mark}")


def _with_stirrups(slab: Slab, s: Section, Q: Quantity, stage: str) -> Quantity | None:
    calc, p, h_w = slab.calc, s.p, slab.given.h_w
    q_sw = _slab_strength.stirrup_force(slab, stage, _STIRRUPS)
    R_btt, M_b = _zone_moment(slab, s.zone, s.h_0, stage, "")
    limits = calc.step(bending.least_stirrup_force, R_btt, p.b), calc.step(bending.greatest_stirrup_spacing, M_b, Q)
    if not _slab_strength.stirrups_count(slab, stage, q_sw, *limits):
        return None
    if h_w is None:
        return calc.step(bending.joint_shear, M_b, q_sw)
    c_0 = calc.step(bending.crack_projection, M_b, q_sw)
    h_y = p.step(bending.notional_depth, h_w, s.bars.a)
    faces, text = (s.compressed.t, s.stretched.t), "Mean temperature of the compressed zone of the notional section"
    t_y = p.step(bending.temperature_from_bars, *faces, s.h_0, 0.8, h_y, p.h, name="t_y", text=text)
    _, M_by = _zone_moment(slab, Point("y", t_y), h_y, stage, "y")
    return calc.step(bending.shortened_shear, M_b, q_sw, c_0, s.h_0, h_w, M_by)
