"""The deflection of a heated slab under its load and its thermal curvature, for both editions."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SN482
from calcpack.codes.sp52_110 import cracking
from calcpack.core import Text

from ._deformation import BOW_NOTE
from ._materials import STAGES
from ._slab_layout import Slab
from ._slab_method import InService, Method, check_ratio

DEFLECTION = "Deflection, total"
_FACTORS = {"simple": (5, 1 / 8), "cantilever": (48, 1 / 2), "fixed": (1, 0)}  # 384 k_f, and s_t
_BY_STIFFNESS = {
    "span": "Deflection from the load with the stiffness at midspan",
    "sup": "Deflection from the load with the stiffness at the support",
}


def check(slab: Slab, method: Method, found: list[InService]) -> None:
    calc, given, (k_f, s_t) = slab.calc, slab.given, _FACTORS[slab.given.support]
    calc.section("Deflection of the heated slab")
    clause = SN482.clause("4.11, 4.14") if slab.p.is_1976 else None
    loads = k_f, given.l, given.q_ser, given.q_l
    if given.support == "fixed":
        both = [
            calc.step(
                cracking.load_deflection, *loads, *section.stiffnesses, name=f"f_M_{tag}", text=text, clause=clause
            )
            for section, (tag, text) in zip(found, _BY_STIFFNESS.items(), strict=True)
        ]
        f_M = calc.step(common.greatest, both, name="f_M", text="Deflection from the load")
        f = calc.state("f", f_M, DEFLECTION, note="Fixed ends keep the heated slab from bowing.")
        for name in ("f_t_short", "f_t_long", "f_up"):
            calc.publish(name, 0 * f)
    else:
        note = (
            "The exact factor is used; cl. 8.23 rounds it to 0.1." if given.support == "simple" and not clause else None
        )
        f_M = calc.step(cracking.load_deflection, *loads, *found[0].stiffnesses, clause=clause, note=note)
        f = _add_bow(slab, found[0], f_M, k_f, s_t)
    text, limit = Text("Deflection of the heated slab"), method.deflection_limit(slab)
    check_ratio(slab, DEFLECTION, "", "both", text, f, limit, slab.clause("8.20", "4.14"))


def _add_bow(slab: Slab, section: InService, f_M: Quantity, k_f: int, s_t: float) -> Quantity:
    """The greater of the sag and the upward bow."""
    calc, given, sags = slab.calc, slab.given, slab.sections[0].bars.at_hot_face
    text = (
        "Factor for the thermal deflection: heating adds to the sag"
        if sags
        else "Factor for the thermal deflection: heating lifts the slab"
    )
    clause, note = slab.p.clause(cracking.thermal_deflection.clause, "50"), None if slab.p.is_1976 else BOW_NOTE
    factor = calc.state("s_t", s_t if sags else -s_t, text, clause=clause, note=note)
    bows = [
        calc.step(
            cracking.thermal_deflection,
            factor,
            k,
            given.l,
            name=f"f_t_{stage}",
            text=Text("Deflection from {stage}, positive downwards", stage=stage),
            clause=clause,
        )
        for stage, k in zip(STAGES, section.curvatures, strict=True)
    ]
    f = calc.step(cracking.total_deflection, f_M, *bows, clause=SN482.clause("4.14"))
    if min(bows) >= 0:
        calc.publish("f_up", 0 * f)
        return f
    f_up = calc.step(cracking.upward_bow, *bows, k_f, given.l, given.q_l, section.stiffnesses[2])
    return calc.step(common.greatest, [f, f_up], name="f_max", text="Greater of the sag and the upward bow")
