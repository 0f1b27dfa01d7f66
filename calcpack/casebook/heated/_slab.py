"""The order of the checks of a heated slab, which both editions share. Each edition supplies a `Method`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SN482
from calcpack.codes.sp52_110 import bending, cracking
from calcpack.core import Calculation, Clause, Text
from calcpack.core.units import degC, si

from . import _slab_diagrams, _slab_layout
from ._deformation import BOW_NOTE
from ._layers import Tables
from ._materials import LONG, SHORT, STAGES, Steel
from ._profile import subscript
from ._slab_layout import Section, Slab

RESULTS = ("t_hot", "t_s", "M_ult_long", "M_t_short", "M_sup_ult_long", "Q_ult_long", "a_crc_long", "a_crc_short", "f")
_DEFLECTION = {"simple": (5, 1 / 8), "cantilever": (48, 1 / 2), "fixed": (1, 0)}  # 384 k_f, and s_t
_STATES = {
    1: "State 1: the long-term load under long-term heating.",
    2: "State 2: the whole service load on first heating.",
    3: "State 3: the long-term load on first heating.",
}


class Service(Protocol):
    """A section under service loads in one stage of heating. Making one records its cracking moment and stiffness."""

    M_crc: Quantity
    D_1: Quantity
    k_1: Quantity  # the thermal curvature by which cracking is judged

    def curvature(self, cracked: bool) -> Quantity: ...
    def thermal_moment(self, M_0: Quantity) -> Quantity: ...
    def state(self, M: Quantity, number: int) -> tuple[Quantity, Quantity, Quantity]:
        """The stress in the bars, the crack width and the stiffness of the cracked section."""


@dataclass(frozen=True)
class Method:
    bending: Callable[[Slab, Section, str], Quantity]
    design_moment: Callable[[Slab, Quantity, Quantity], Quantity]
    shear: Callable[[Slab, Section, Quantity, str], Quantity]
    service: Callable[[Slab, Section, str], Service]
    always_cracked: Callable[[Section], bool]
    crack_limit: Callable[[Slab, Section, str], Quantity]
    deflection_limit: Callable[[Slab], Quantity]


@dataclass(frozen=True)
class _Stiffness:
    """What the deflection needs of a section."""

    states: list[Quantity]
    curvatures: list[Quantity]
    widths: dict[str, Quantity]


def prepare(calc: Calculation, given: Any, tables: Tables, concrete: Any, steel: Steel) -> Slab:
    """The temperatures and the unheated materials."""
    _slab_layout.vet(calc, given)
    concrete.vet(calc.aside())
    calc.assume("The load is uniform, the slab is free to lengthen, and heat flows only through its depth.")
    calc.assume("Both stages of heating are checked, although a statically determinate member needs only the long one.")
    calc.omit("Anchorage, the moment on an inclined section, lifting and transport, and wetting of the hot concrete.")
    if given.support == "fixed":
        calc.assume("The bars at the cold face run the whole span, since the thermal moment is constant along it.")
        calc.assume("Outdoors, the slab must be run with both the summer and the winter `t_e`.")
        calc.omit("Axial restraint, and the reversed moment that cooling causes.")
    slab = _slab_layout.heat_up(calc, given, tables, concrete, steel)
    calc.section("Unheated materials")
    concrete.unheated(calc, "R_b", "R_bt", "R_b_ser", "R_bt_ser", "E_b")
    steel.unheated(calc, "R_s", "R_s_ser", "E_s")
    if slab.stirrups:
        slab.stirrups.unheated(calc, "R_sw")
    calc.attach("ratios", lambda: list(slab.ratios.values()))
    return slab


def check(slab: Slab, method: Method) -> None:
    found = [_check_section(slab, method, section) for section in slab.sections]
    for opening in STAGES:
        slab.calc.publish(f"a_crc_{opening}", max((section.widths[opening] for section in found), key=si))
    slab.calc.publish("D_long", found[0].states[0])
    slab.calc.publish("D_short", found[0].states[1])
    for stage in STAGES:
        check_shear(slab, method, stage)
    _check_deflection(slab, method, found)
    _warn_of_thresholds(slab)
    values = dict(slab.calc.values)
    slab.calc.attach("span", lambda: _slab_diagrams.span(slab.given, values))


def _checked(
    slab: Slab, bar: Text, key: tuple[str, str], stage: str, text: Text, *sides: Quantity, clause: Clause
) -> None:
    """A check, which is also a bar in the chart of utilisation."""
    slab.calc.check(text, *sides, clause=clause)
    demand, capacity = map(si, sides)
    slab.ratios.setdefault(key, (bar, {}))[1][stage] = demand / capacity if capacity > 0 else float("inf")


def _bar(s: Section, what: str) -> Text:
    return Text("{what}, support", what=Text(what)) if s.place.tag else Text(what)


def _load_moment(slab: Slab, s: Section, q: Quantity, name: str, text: str) -> Quantity:
    return slab.p.step(bending.load_moment, q, slab.given.l, s.place.divisor, at=(s.place.tag,), name=name, text=text)


def _service_moment(slab: Slab, s: Section, whole: bool) -> Quantity:
    if whole:
        return _load_moment(slab, s, slab.given.q_ser, "M_ser", "Moment from the whole service load")
    return _load_moment(slab, s, slab.given.q_l, "M_l", "Moment from the long-term service load")


def check_bending(slab: Slab, method: Method, s: Section, stage: str, M_t: Quantity | None = None) -> None:
    calc, named = slab.calc, {"place": s.place.label, "stage": stage}
    calc.section("{place}: strength in bending, {stage}", **named)
    M = _load_moment(slab, s, slab.given.q, "M_q", "Moment from the design load")
    with s.within(stage):
        if M_t is not None:
            M = method.design_moment(slab, M, M_t)
        M_ult = method.bending(slab, s, stage)
    calc.publish(subscript("M", s.place.tag, stage), M)
    calc.publish(subscript("M", s.place.tag, "ult", stage), M_ult)
    text = Text("{place}: strength in bending, {stage}", **named)
    _checked(
        slab, _bar(s, "Bending strength"), ("M", s.place.tag), stage, text, M, M_ult, clause=slab.clause("7.8", "3.5")
    )


def check_shear(slab: Slab, method: Method, stage: str) -> None:
    calc, given = slab.calc, slab.given
    calc.section("Strength in shear, {stage}", stage=stage)
    Q = slab.p.step(bending.cantilever_shear if given.support == "cantilever" else bending.span_shear, given.q, given.l)
    with calc.suffix(stage):
        Q_ult = method.shear(slab, slab.sections[-1], Q, stage)
    text = Text("Strength in shear, {stage}", stage=stage)
    _checked(slab, Text("Shear strength"), ("Q", ""), stage, text, Q, Q_ult, clause=slab.clause("7.25", "3.10"))


def _check_section(slab: Slab, method: Method, s: Section) -> _Stiffness:
    if not s.takes_M_t:
        for stage in STAGES:
            check_bending(slab, method, s, stage)
    services, M_t = {}, {}
    for stage in STAGES:
        slab.calc.section(
            "{place}: cracking moment, stiffness and thermal curvature, {stage}", place=s.place.label, stage=stage
        )
        services[stage] = method.service(slab, s, stage)
        if s.takes_M_t:
            M_t[stage] = _thermal_moment(slab, method, s, services[stage], stage)
            check_bending(slab, method, s, stage, M_t[stage])

    slab.calc.section("{place}: cracks", place=s.place.label)
    cracked = _is_cracked(slab, method, s, services)
    curvatures = [service.curvature(cracked) for service in services.values()]
    if cracked:
        return _Stiffness(curvatures=curvatures, **_check_cracks(slab, method, s, services, M_t))
    with s.within():
        widths = {
            opening: slab.calc.state(f"a_crc_{opening}", 0, _OPENINGS[opening], unit="mm") for opening in (LONG, SHORT)
        }
    return _Stiffness([services[stage].D_1 for stage in (LONG, SHORT, SHORT)], curvatures, widths)


def _thermal_moment(slab: Slab, method: Method, s: Section, service: Service, stage: str) -> Quantity:
    calc, concrete = slab.calc, slab.p.concrete
    calc.section("{place}: thermal moment, {stage}", place=s.place.label, stage=stage)
    if stage == SHORT:
        calc.remark("The fixed ends keep the slab from bowing, which stretches its cold face along the whole span.")
    M_0 = _service_moment(slab, s, whole=stage == SHORT)
    M_t = service.thermal_moment(M_0)
    t_force = concrete.row["t_force_C"]
    if stage == SHORT and t_force is not None and slab.p.hot.t > t_force * degC:
        calc.section("Thermal moment on the way up to the design temperature")
        t_F = calc.step(concrete.mixes.force_temperature, concrete.composition)
        calc.decide(
            slab.p.hot.t, ">", t_F, yes="The moment may peak earlier, so it is also found with the hot face at `t_F`"
        )
        earlier = method.service(slab, _slab_layout.force_field(slab, s, t_F), stage).thermal_moment(M_0)
        note = (
            "The larger of the two is combined with the strengths at the design temperature, which is on the safe side."
        )
        M_t = calc.step(
            common.greatest, [M_t, earlier], name="M_t_max", text="Thermal moment of first heating", note=note
        )
    calc.publish(f"M_t_{stage}", M_t)
    return M_t


def _is_cracked(slab: Slab, method: Method, s: Section, services: dict[Any, Service]) -> bool:
    calc, cracked = slab.calc, False
    for stage, service in services.items():
        M = _service_moment(slab, s, whole=True)
        if s.takes_M_t:
            with s.within(stage):
                M = calc.step(cracking.uncracked_moment, M, service.k_1, service.D_1)
        yes, no = Text("Cracks form: {stage}", stage=stage), Text("No cracks form: {stage}", stage=stage)
        cracked |= calc.decide(M, ">", service.M_crc, yes=yes, no=no, clause=slab.clause("8.3", "4.3"))
    cracked = cracked or method.always_cracked(s)
    with s.within():
        return calc.state("cracked", cracked, "The section works with cracks")


_OPENINGS = {LONG: "Width of long-term crack opening", SHORT: "Width of short-term crack opening"}


def _check_cracks(slab: Slab, method: Method, s: Section, services: dict[Any, Service], M_t: dict) -> dict[str, Any]:
    calc, label, widths, stiffnesses = slab.calc, s.place.label, [], []
    for number, stage in ((1, LONG), (2, SHORT), (3, SHORT)):
        calc.remark(_STATES[number], clause=slab.clause("8.5", "4.8"))
        M = _service_moment(slab, s, whole=number == 2)
        if s.takes_M_t:
            with s.within(str(number)):
                M = calc.step(cracking.service_moment, M, M_t[stage])
        sigma_s, width, D = services[stage].state(M, number)
        widths.append(width)
        stiffnesses.append(D)
        if number < 3:
            _check_stress(slab, s, sigma_s, stage)
    with s.within():
        found = {
            LONG: calc.state("a_crc_long", widths[0], _OPENINGS[LONG], clause=slab.clause("8.5", "4.8")),
            SHORT: calc.step(cracking.short_opening, *widths, clause=SN482.clause("4.8") if slab.p.is_1976 else None),
        }
    for opening, width in found.items():
        text = Text(
            "{place}: long-term crack opening" if opening == LONG else "{place}: short-term crack opening", place=label
        )
        limit = method.crack_limit(slab, s, opening)
        _checked(
            slab,
            _bar(s, "Crack opening"),
            ("a", s.place.tag),
            opening,
            text,
            width,
            limit,
            clause=slab.clause("8.4", "1.9"),
        )
    return {"states": stiffnesses, "widths": found}


def _check_stress(slab: Slab, s: Section, sigma_s: Quantity, stage: str) -> None:
    gamma_st, clause = slab.p.gamma_st(s.bars, stage), slab.clause("8.15", "4.8")
    text = "Greatest stress in the heated bars in service"
    limit = slab.p.step(
        common.product, slab.p.steel.R_s_ser, gamma_st, at=(stage, s.place.tag), name="R_s_ser_t", text=text, unit="MPa"
    )
    title = Text("{place}: stress in the bars, {stage}", place=s.place.label, stage=stage)
    _checked(slab, _bar(s, "Stress in the bars"), ("sigma", s.place.tag), stage, title, sigma_s, limit, clause=clause)


def _check_deflection(slab: Slab, method: Method, found: list[_Stiffness]) -> None:
    calc, given, (k_f, s_t) = slab.calc, slab.given, _DEFLECTION[slab.given.support]
    calc.section("Deflection of the heated slab")
    clause = SN482.clause("4.11, 4.14") if slab.p.is_1976 else None
    loads = k_f, given.l, given.q_ser, given.q_l
    if given.support == "fixed":
        both = [
            calc.step(cracking.load_deflection, *loads, *section.states, name=f"f_M_{tag}", text=text, clause=clause)
            for section, (tag, text) in zip(found, _BY_STIFFNESS.items(), strict=True)
        ]
        f_M = calc.step(common.greatest, both, name="f_M", text="Deflection from the load")
        f = calc.state("f", f_M, "Deflection, total", note="Fixed ends keep the heated slab from bowing.")
        for name in ("f_t_short", "f_t_long", "f_up"):
            calc.publish(name, 0 * f)
    else:
        note = (
            "The exact factor is used; cl. 8.23 rounds it to 0.1." if given.support == "simple" and not clause else None
        )
        f_M = calc.step(cracking.load_deflection, *loads, *found[0].states, clause=clause, note=note)
        f = _add_bow(slab, found[0], f_M, k_f, s_t)
    text, limit = Text("Deflection of the heated slab"), method.deflection_limit(slab)
    _checked(slab, Text("Deflection, total"), ("f", ""), "both", text, f, limit, clause=slab.clause("8.20", "4.14"))


_BY_STIFFNESS = {
    "span": "Deflection from the load with the stiffness at midspan",
    "sup": "Deflection from the load with the stiffness at the support",
}


def _add_bow(slab: Slab, section: _Stiffness, f_M: Quantity, k_f: int, s_t: float) -> Quantity:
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
    f_up = calc.step(cracking.upward_bow, *bows, k_f, given.l, given.q_l, section.states[2])
    return calc.step(common.greatest, [f, f_up], name="f_max", text="Greater of the sag and the upward bow")


def _warn_of_thresholds(slab: Slab) -> None:
    calc, t_mismatch = slab.calc, slab.p.t_mismatch()
    if slab.given.l < 10 * slab.given.h:
        calc.warn("The span is less than ten depths, so shear adds to the deflection; that is not included.")
    for s in slab.sections:
        if not s.hot_steel and s.bars.point.t >= t_mismatch - 10 * degC:
            calc.warn(
                "{place}: the bars are within 10 °C of {t}. A little more heat makes the crack width and the "
                "deflection jump.",
                place=s.place.label,
                t=t_mismatch,
            )
        if s.takes_M_t and s.hot_steel:
            calc.warn(
                "The thermal moment drops as the bars at the cold face pass {t}, but first heating goes through the "
                "higher value. Run the slab also at the lower `t_i` that just keeps them there.",
                t=t_mismatch,
            )


def layers_of_bars(slab: Slab) -> list[tuple[Text, Quantity, Quantity, float]]:
    """The name, clear cover, diameter and temperature of each layer, for the rules of detailing."""
    given, s = slab.given, slab.sections[0]
    layers = [(Text("Main bars of the slab"), s.bars, given.d_s)]
    if given.A_sc > 0:
        layers.append((Text("Opposite bars of the slab"), s.other, given.d_s if given.d_sc is None else given.d_sc))
    return [(name, bars.a - d / 2, d, si(bars.point.t)) for name, bars, d in layers]


def warn_of_cover(calc: Calculation, name: Text, cover: Quantity, least: Quantity, clause: Clause) -> None:
    if calc.decide(cover, "<", least):
        text = "{bars}: the clear cover is {cover}, but at this temperature it should be {least} ({clause})."
        calc.warn(text, bars=name, cover=cover, least=least, clause=clause.text)
