"""The steps that every masonry case starts with: the masonry, its height and the eccentricity of its load."""

from dataclasses import dataclass, replace

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP15
from calcpack.codes.sp15 import compression, materials
from calcpack.core import Calculation, InputError
from calcpack.core.units import kN, metre, mm

from ._inputs import MasonryInputs

_SMALL_SECTION = 0.3 * metre**2
_THIN = 250 * mm
_MORTAR_FACTORS = {"cement": 0.85, "plasticised": 0.9}


@dataclass(frozen=True)
class Masonry:
    A: Quantity
    R_d: Quantity
    alpha: float
    l_0: Quantity
    l_0b: Quantity | None  # a continuous wall cannot buckle in its own plane


@dataclass(frozen=True)
class Load:
    N: Quantity
    N_l: Quantity
    e_tot: Quantity
    e_l: Quantity | None  # None in a case whose force is always central


def is_thin(given: MasonryInputs) -> bool:
    return bool(given.element != "column" and given.h <= _THIN)


def refuse_conflicts(given: MasonryInputs) -> None:
    if given.M is not None and given.e_0 is not None:
        raise InputError("M", "Give either the moment M or the eccentricity e_0, not both.")
    if given.N_l is not None and given.N_l > given.N:
        raise InputError("N_l", "Must not exceed {name} = {limit}.", name="N", limit=given.N)


def masonry(calc: Calculation, given: MasonryInputs) -> Masonry:
    calc.section("Section and masonry")
    calc.publish("thin", is_thin(given))
    A = calc.step(common.rectangle_area, given.b, given.h)
    R = _strength(calc, given)
    if given.gamma_c is not None:
        gamma_c = calc.given("gamma_c", given.gamma_c, "Working factor of the masonry")
    else:
        small = given.element != "wall" and calc.decide(
            A,
            "<=",
            _SMALL_SECTION,
            yes="The section is small",
            no="The section is not small",
            clause=SP15.clause("6.14"),
        )
        gamma_c = calc.state(
            "gamma_c", 0.8 if small else 1, "Working factor of the masonry", clause=SP15.clause("6.14")
        )
    R_d = calc.step(materials.design_strength, gamma_c, R)
    alpha = calc.step(materials.elastic_characteristic, given.brick_type, given.mortar, given=given.alpha)
    if given.l_0 is not None:
        l_0 = calc.given("l_0", given.l_0, "Effective height")
    else:
        l_0 = calc.step(compression.effective_height, calc.step(compression.height_factor, given.supports), given.H)
    if "l_0b" not in given.given:
        calc.publish("l_0b", l_0)
    if given.element == "wall":
        return Masonry(A, R_d, alpha, l_0, None)
    if given.l_0b is not None:
        return Masonry(A, R_d, alpha, l_0, calc.given("l_0b", given.l_0b, "Effective height in the other plane"))
    return Masonry(A, R_d, alpha, l_0, l_0)


def _strength(calc: Calculation, given: MasonryInputs) -> Quantity:
    if given.R is not None:
        return calc.given("R", given.R, "Design compressive strength of the masonry")
    most_voids = 27 if given.brick_type in ("silicate", "ceramic-stone") else 42
    if given.voids > most_voids:
        raise InputError("voids", "The table ends at {limit} % for this brick: give the strength R.", limit=most_voids)
    harsh = given.mortar_type in _MORTAR_FACTORS and 4 <= grade(given.mortar) <= 50
    hollow = given.voids > (0 if given.brick_type == "silicate" else 27)
    k_mortar = k_voids = 1.0
    calc.publish("k_mortar", k_mortar)
    calc.publish("k_voids", k_voids)
    if not (harsh or hollow):
        return calc.step(materials.table_strength, given.brick, given.mortar, name="R")
    R_tab = calc.step(materials.table_strength, given.brick, given.mortar)
    if harsh:
        factor = _MORTAR_FACTORS[given.mortar_type]
        k_mortar = calc.state(
            "k_mortar", factor, "Factor for the kind of mortar", symbol="k_m", clause=SP15.table("6.1")
        )
    if hollow:
        k_voids = calc.step(materials.voids_factor, given.brick_type, given.voids, given.mortar)
    return calc.step(materials.corrected_strength, R_tab, k_mortar, k_voids)


def grade(designation: str) -> int:
    return int(designation.removeprefix("M"))


def load(calc: Calculation, given: MasonryInputs, G: Quantity | None = None) -> Load:
    """The force and its eccentricities. `G` is the weight of any new concrete."""
    N, N_l = given.N, given.N if given.N_l is None else given.N_l
    calc.publish("N_l", N_l)
    calc.publish("G", 0 * kN if G is None else G)
    if G is not None:
        N = calc.step(common.sum_of, [N, G], name="N_tot", text="Force with the added weight")
        if given.N_l is not None:
            N_l = calc.step(common.sum_of, [N_l, G], name="N_ltot", text="Long-term force with the added weight")
        else:
            N_l = N
    calc.publish("N_tot", N)
    if given.M is not None:
        e_0 = calc.step(common.eccentricity, given.M, N)
    elif given.e_0 is not None:
        e_0 = _unsigned(calc, "e_0", given.e_0)
    else:
        e_0 = calc.state("e_0", 0, "The force is central", unit="mm")

    if given.e_v is not None:
        e_v = calc.given("e_v", given.e_v, "Accidental eccentricity")
    elif is_thin(given):
        e_v = calc.state(
            "e_v", 20 * mm, "Accidental eccentricity of a wall up to 250 mm thick", clause=SP15.clause("7.9")
        )
    else:
        e_v = 0 * mm
        calc.publish("e_v", e_v)
    added = [part for part in (e_v, given.f) if part > 0]
    e_tot = calc.step(common.sum_of, [e_0, *added], name="e_tot", text="Design eccentricity")
    if given.e_0l is None:
        e_l = e_tot
        calc.publish("e_0l", e_0)
    else:
        parts = [_unsigned(calc, "e_0l", given.e_0l), *added]
        e_l = calc.step(common.sum_of, parts, name="e_l", text="Design eccentricity of the long-term force")
    calc.publish("e_l", e_l)
    return Load(N, N_l, e_tot, e_l)


def central_load(calc: Calculation, given: MasonryInputs) -> Load:
    """The load of a case that has no eccentricity to print."""
    sheet = calc.aside()
    central = load(sheet, given)
    calc.values |= sheet.values
    return replace(central, e_l=None)


def _unsigned(calc: Calculation, name: str, e: Quantity) -> Quantity:
    if e >= 0:
        return e
    return calc.step(common.magnitude, e, name=f"{name}_abs", text="The sign of the eccentricity does not matter")
