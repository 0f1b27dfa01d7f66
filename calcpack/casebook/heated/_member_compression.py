"""What plain and reinforced members in compression share: length, eccentricity, bow, buckling and the two runs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP52_110
from calcpack.codes.sp52_110 import compression
from calcpack.codes.sp52_110.concrete import heated_modulus
from calcpack.core import Calculation, Choice, choice, flag, override, quantity
from calcpack.core.units import kN, metre, si

from ._member_inputs import FACES, GEOMETRY, LOADS, FaceInputs, StageInputs, refuse_above, upright_casting
from ._member_materials import StageConcrete, overheating_factor
from ._member_section import Profile

PLAIN = Choice("plain", "plain concrete, or bars at one face only")
REINFORCED = Choice("reinforced", "bars at both faces")
SUPPORTS = {
    "pinned-pinned": "pinned at both ends",
    "cantilever": "rigidly fixed at one end, free at the other",
    "pinned-fixed": "pinned and rigidly fixed, no sway",
    "pinned-flexible": "pinned and flexibly fixed, no sway",
    "swaying-pinned-fixed": "pinned and rigidly fixed, limited sway",
    "swaying-pinned-flexible": "pinned and flexibly fixed, limited sway",
    "fixed-fixed": "rigidly fixed at both ends, no sway",
    "flexible-flexible": "flexibly fixed at both ends, no sway",
    "swaying-fixed-fixed": "rigidly fixed at both ends, limited sway",
    "swaying-flexible-flexible": "flexibly fixed at both ends, limited sway",
}


class CompressionInputs(StageInputs, FaceInputs):
    cast_upright: bool = upright_casting(True)

    b: Quantity = quantity("Width of the section", "mm", group=GEOMETRY)
    h: Quantity = quantity("Depth of the section, in the plane of the moment and the heat flow", "mm", group=GEOMETRY)
    l: Quantity = quantity("Length of the member", "m", group=GEOMETRY)
    supports: str = choice("End restraint", SUPPORTS, default="pinned-pinned", group=GEOMETRY)
    determinate: bool = flag("The structure is statically determinate", default=True, group=GEOMETRY)

    N: Quantity = quantity("Design compression, with any restraint force from heating", "kN", group=LOADS)
    M: Quantity = quantity("Design first-order moment about mid-depth", "kN*m", default=0, group=LOADS)
    compressed_face: str | None = choice(
        "Face that the moment compresses", FACES, default=None, group=LOADS, help="Needed when the heating is uneven."
    )
    N_l: Quantity | None = quantity(
        "Long-term part of the force, if not all of it", "kN", default=None, at_least=0, group=LOADS
    )
    M_l: Quantity | None = quantity(
        "Long-term part of the moment, if not all of it", "kN*m", default=None, at_least=0, group=LOADS
    )

    l_0: Quantity | None = override("Effective length of the member", "m")


@dataclass(frozen=True)
class Member:
    """What is the same whichever face is compressed."""

    given: CompressionInputs
    concrete: StageConcrete
    l_0: Quantity
    lambda_h: float
    e_a: Quantity
    beta_b: float
    E_bt: Quantity


@dataclass(frozen=True)
class Bending:
    """One of the two runs: the compressed face and the moments."""

    profile: Profile
    M: Quantity
    M_l: Quantity


@dataclass(frozen=True)
class Run:
    sheet: Calculation
    face: Choice
    ratio: float


def refuse_loads(given: CompressionInputs) -> None:
    refuse_above(given, "N_l", "N")
    refuse_above(given, "M_l", "M")


def state_limits(calc: Calculation, given: CompressionInputs, t_m: Quantity) -> None:
    calc.assume("The temperature is linear through the depth and the same along the member.")
    calc.warn("The plane of the width `b` needs a check of its own.")
    if given.heating == "long" and si(t_m) > 300:
        calc.warn(
            "Formula (7.20) limits the creep factor to 2 at any temperature. SN 482-76 took far more above 300 °C, so "
            "`N_cr` of a slender member is likely too high."
        )
    if si(given.t_hot) > 400:
        calc.warn(
            "Above 400 °C cl. 6.17 splits the section in two at that isotherm. Here the geometric centre and the "
            "modulus at mid-depth are used instead."
        )


def slenderness(calc: Calculation, given: CompressionInputs, kind: Choice, t_m: Quantity) -> tuple[Quantity, float]:
    """Check the limit of slenderness, and return `l_0` and `l_0/h`."""
    calc.section("Slenderness of the heated member")
    if given.l_0 is not None:
        l_0 = calc.given("l_0", given.l_0, "Effective length of the member")
    else:
        l_0 = calc.step(compression.effective_length, calc.step(compression.length_factor, given.supports), given.l)
    lambda_h = calc.step(common.quotient, l_0, given.h, name="lambda_h", text="Slenderness by the depth")
    lambda_i = calc.step(compression.slenderness, l_0, given.h, text="Slenderness by the radius of gyration")
    lambda_max = calc.step(compression.slenderness_limit, kind, t_m)
    calc.rule("Slenderness of the heated member", lambda_i, "<=", lambda_max, clause=SP52_110.clause("9.3"))
    return l_0, lambda_h


def member(
    calc: Calculation, given: CompressionInputs, concrete: StageConcrete, t_m: Quantity, l_0: Quantity, lambda_h: float
) -> Member:
    e_a = calc.step(compression.accidental_eccentricity, given.l, given.h)
    calc.section("Heated materials")
    concrete.working_factor(calc)
    beta_b = concrete.beta_b(calc, t_m)
    E_bt = calc.step(heated_modulus, concrete.E_b, beta_b)  # in both stages, since creep enters through phi_l
    return Member(given, concrete, l_0, lambda_h, e_a, beta_b, E_bt)


def bendings(given: CompressionInputs, profile: Profile) -> tuple[Bending, Bending]:
    """The member as given, and with the other face compressed by the accidental eccentricity alone."""
    none = 0 * kN * metre
    return Bending(profile, given.M, given.M if given.M_l is None else given.M_l), Bending(
        profile.reversed(), none, none
    )


def first_eccentricity(calc: Calculation, member: Member, bending: Bending) -> Quantity:
    calc.section("Eccentricity and thermal bow")
    source = (
        compression.determinate_eccentricity if member.given.determinate else compression.indeterminate_eccentricity
    )
    return calc.step(source, bending.M, member.given.N, member.e_a)


def uncracked_curvature(
    calc: Calculation, member: Member, profile: Profile
) -> tuple[Quantity, tuple[float, Quantity] | None]:
    """`k_1`, with `gamma_t` and the `alpha_bt` of the compressed face if they were needed."""
    if profile.even:
        return calc.state("k_1", 0, "Even heating does not bend an uncracked member", unit="1/m"), None
    concrete, gamma_t = member.concrete, overheating_factor(calc)
    with calc.suffix(profile.face):
        alpha_near = concrete.alpha_bt(calc, profile.near, concrete.stage)
    with calc.suffix(profile.reversed().face):
        alpha_far = concrete.alpha_bt(calc, profile.far, concrete.stage)
    k_1 = calc.step(
        compression.uncracked_curvature, gamma_t, alpha_far, profile.far, alpha_near, profile.near, profile.h
    )
    return k_1, (gamma_t, alpha_near)


def bowed_eccentricity(calc: Calculation, member: Member, e_1: Quantity, k: Quantity) -> Quantity:
    return calc.step(compression.initial_eccentricity, e_1, calc.step(compression.thermal_bow, k, member.l_0))


def softening(calc: Calculation, member: Member, bending: Bending, e_0: Quantity, y: Quantity) -> tuple[float, float]:
    """`phi_l` and `delta_e`; `y` is the distance from mid-depth to the point that moments are taken about."""
    given = member.given
    N_l = given.N if given.N_l is None else given.N_l
    phi_l = calc.step(compression.long_term_factor, bending.M_l, N_l, bending.M, given.N, y)
    return phi_l, calc.step(compression.relative_eccentricity, e_0, given.h)


def deflection_factor(calc: Calculation, member: Member, D: Quantity) -> float | None:
    """`eta`, or None if the member buckles."""
    N, N_cr = member.given.N, calc.step(compression.critical_force, D, member.l_0)
    clause = SP52_110.clause("7.4")
    if not calc.decide(member.lambda_h, ">", 4, yes="The deflection counts", no="The member is stocky", clause=clause):
        return calc.state("eta", 1, "Factor for the growth of the eccentricity with deflection")
    reason = "The member buckles, and has no capacity."
    if not calc.rule("Stability of the heated member", N, "<", N_cr, clause=SP52_110.formula("7.17"), otherwise=reason):
        return None
    return calc.step(compression.deflection_factor, N, N_cr)


def adopt_governing(calc: Calculation, runs: Sequence[Run], reversal: str) -> Run:
    """Report the worse of the runs, the first on a tie. `reversal` explains the second if that is the one."""
    first, second = runs[0], runs[-1]
    kept, other = (second, first) if second.ratio > first.ratio * (1 + 1e-9) else (first, second)
    if kept is other:
        calc.publish("governing_face", kept.face)
    else:
        calc.section("The face that governs")
        calc.remark(
            "Added to the code: the section is checked as given, and again with the other face compressed and no "
            "moment, since the accidental eccentricity may point either way. The worse of the two is shown."
        )
        calc.state("governing_face", kept.face, "Compressed face in the check that is shown")
        if kept is second:
            calc.remark(reversal)
        if math.isfinite(other.ratio):
            calc.state("utilization_alt", other.ratio, "Utilisation in the check that is not shown", symbol="U_alt")
        else:
            calc.remark("The member has no capacity in the other check either.")
    calc.adopt(kept.sheet)
    return kept


def ratio(demand: Quantity, capacity: Quantity) -> float:
    return si(demand) / si(capacity) if capacity > 0 else math.inf
