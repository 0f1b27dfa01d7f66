"""Whether a section of a heated slab cracks, how wide, and the stress in its bars, for both editions."""

from typing import Any

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SN482
from calcpack.codes.sp52_110 import cracking
from calcpack.core import Text

from ._materials import LONG, SHORT
from ._slab_layout import Section, Slab
from ._slab_method import InService, Method, Service, check_ratio, service_moment

CRACKS = "Crack opening"
_OPENINGS = {LONG: "Width of long-term crack opening", SHORT: "Width of short-term crack opening"}
_STATES = {
    1: "State 1: the long-term load under long-term heating.",
    2: "State 2: the whole service load on first heating.",
    3: "State 3: the long-term load on first heating.",
}


def check(slab: Slab, method: Method, s: Section, services: dict[Any, Service], M_t: dict) -> InService:
    slab.calc.section("{place}: cracks", place=s.place.label)
    cracked = _is_cracked(slab, method, s, services)
    curvatures = [service.curvature(cracked) for service in services.values()]
    if cracked:
        stiffnesses, widths = _check_widths(slab, method, s, services, M_t)
        return InService(stiffnesses, curvatures, widths)
    with s.within():
        widths = {
            opening: slab.calc.state(f"a_crc_{opening}", 0, _OPENINGS[opening], unit="mm") for opening in (LONG, SHORT)
        }
    return InService([services[stage].D_1 for stage in (LONG, SHORT, SHORT)], curvatures, widths)


def _is_cracked(slab: Slab, method: Method, s: Section, services: dict[Any, Service]) -> bool:
    calc, cracked = slab.calc, False
    for stage, service in services.items():
        M = service_moment(slab, s, whole=True)
        if s.takes_M_t:
            with s.within(stage):
                M = calc.step(cracking.uncracked_moment, M, service.k_1, service.D_1)
        yes, no = Text("Cracks form: {stage}", stage=stage), Text("No cracks form: {stage}", stage=stage)
        cracked |= calc.decide(M, ">", service.M_crc, yes=yes, no=no, clause=slab.clause("8.3", "4.3"))
    cracked = cracked or method.always_cracked(s)
    with s.within():
        return calc.state("cracked", cracked, "The section works with cracks")


def _check_widths(
    slab: Slab, method: Method, s: Section, services: dict[Any, Service], M_t: dict
) -> tuple[list[Quantity], dict[str, Quantity]]:
    """The stiffness in each state, and the widths."""
    calc, label, widths, stiffnesses = slab.calc, s.place.label, [], []
    for number, stage in ((1, LONG), (2, SHORT), (3, SHORT)):
        calc.remark(_STATES[number], clause=slab.clause("8.5", "4.8"))
        M = service_moment(slab, s, whole=number == 2)
        if s.takes_M_t:
            with s.within(str(number)):
                M = calc.step(cracking.service_moment, M, M_t[stage])
        sigma_s, width, D = services[stage].state(M, number)
        widths.append(width)
        stiffnesses.append(D)
        if number < 3:
            _check_stress(slab, s, sigma_s, stage)
    with s.within():
        found: dict[str, Quantity] = {
            LONG: calc.state("a_crc_long", widths[0], _OPENINGS[LONG], clause=slab.clause("8.5", "4.8")),
            SHORT: calc.step(cracking.short_opening, *widths, clause=SN482.clause("4.8") if slab.p.is_1976 else None),
        }
    for opening, width in found.items():
        text = Text(
            "{place}: long-term crack opening" if opening == LONG else "{place}: short-term crack opening", place=label
        )
        limit = method.crack_limit(slab, s, opening)
        check_ratio(slab, CRACKS, s.place.tag, opening, text, width, limit, slab.clause("8.4", "1.9"))
    return stiffnesses, found


def _check_stress(slab: Slab, s: Section, sigma_s: Quantity, stage: str) -> None:
    gamma_st, clause = slab.p.gamma_st(s.bars, stage), slab.clause("8.15", "4.8")
    text = "Greatest stress in the heated bars in service"
    limit = slab.p.step(
        common.product, slab.p.steel.R_s_ser, gamma_st, at=(stage, s.place.tag), name="R_s_ser_t", text=text, unit="MPa"
    )
    title = Text("{place}: stress in the bars, {stage}", place=s.place.label, stage=stage)
    check_ratio(slab, "Stress in the bars", s.place.tag, stage, title, sigma_s, limit, clause)
