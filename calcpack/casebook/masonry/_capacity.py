"""The capacity of a rectangular masonry section in compression, and the limits on its slenderness."""

from dataclasses import dataclass, replace

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP15
from calcpack.codes.sp15 import compression
from calcpack.core import Calculation, Clause, Text

from ._inputs import MasonryInputs
from ._member import Load, Masonry


@dataclass(frozen=True)
class Slenderness:
    lambda_h: float
    lambda_b: float | None
    allowed: bool


@dataclass(frozen=True)
class Factors:
    """What slenderness and eccentricity do to the capacity, whatever the strength of the masonry."""

    phi: float
    m_g: float
    eccentric: tuple[float, Quantity, float] | None  # phi_1, A_c and omega
    other_plane: tuple[float, float] | None  # phi_b and m_gb


def slenderness(calc: Calculation, given: MasonryInputs, masonry: Masonry, h: Quantity) -> Slenderness:
    """Check the slenderness in both planes; `h` is the depth that resists buckling."""

    def allowed(text: str, ratio: float, side: Quantity) -> bool:
        thick = side >= compression.THICK
        limit = compression.MAX_SLENDERNESS if thick else compression.MAX_THIN_SLENDERNESS
        reason = "The member is too slender for the code to give it any capacity."
        return calc.rule(text, ratio, "<=", limit, clause=SP15.table("7.1" if thick else "7.3"), otherwise=reason)

    lambda_h = calc.step(compression.slenderness, masonry.l_0, h)
    holds = allowed("Slenderness in the plane of the moment", lambda_h, h)
    if masonry.l_0b is None:
        return Slenderness(lambda_h, None, holds)
    text = "Slenderness in the other plane"
    lambda_b = calc.step(compression.slenderness, masonry.l_0b, given.b, name="lambda_b", text=text)
    return Slenderness(lambda_h, lambda_b, allowed(text, lambda_b, given.b) and holds)


def buckling(calc: Calculation, name: str, text: str, ratio: float, alpha: float) -> float:
    phi = calc.step(compression.buckling_factor, ratio, alpha, name=name, text=text)
    if compression.beyond_table(ratio, alpha):
        calc.warn("A buckling factor lies beyond table 7.1 and is taken as zero, so a failure may be pessimistic.")
    return phi


def long_term(
    calc: Calculation, name: str, given: MasonryInputs, load: Load, side: Quantity, ratio: float, e_l: Quantity | None
) -> float:
    """The factor `m_g` for one plane; `e_l` is None where the load is central in it."""
    if calc.decide(side, ">=", compression.THICK, no="The side is thin, so creep counts", clause=SP15.clause("7.1")):
        return calc.state(
            name, 1, "Factor for long-term load, with a side of 300 mm or more", clause=SP15.clause("7.1")
        )
    if ratio > compression.MAX_THIN_SLENDERNESS:
        return calc.state(name, 0, "Factor for long-term load, beyond its table", clause=SP15.table("7.3"))
    eta_g = calc.step(compression.creep_factor, given.brick_type, ratio, name=name.replace("m_", "eta_"))
    if e_l is None:
        return calc.step(compression.central_long_term_factor, eta_g, load.N_l, load.N, name=name)
    return calc.step(compression.long_term_factor, eta_g, load.N_l, load.N, e_l, side, name=name)


def plane_factors(
    calc: Calculation, given: MasonryInputs, load: Load, slender: Slenderness, alpha: float, h: Quantity
) -> Factors:
    """The factors of the whole section in both planes; `h` is the depth that resists buckling."""
    phi = buckling(calc, "phi", "Buckling factor", slender.lambda_h, alpha)
    m_g = long_term(calc, "m_g", given, load, h, slender.lambda_h, load.e_l)
    if slender.lambda_b is None:
        return Factors(phi, m_g, None, None)
    phi_b = buckling(calc, "phi_b", "Buckling factor in the other plane", slender.lambda_b, alpha)
    return Factors(phi, m_g, None, (phi_b, long_term(calc, "m_gb", given, load, given.b, slender.lambda_b, None)))


def with_eccentricity(calc: Calculation, given: MasonryInputs, load: Load, alpha: float, planes: Factors) -> Factors:
    """The same factors, with those of the compressed part where the force is eccentric."""
    if load.e_tot == 0:
        return planes
    h_c = calc.step(compression.compressed_depth, given.h, load.e_tot)
    A_c = calc.step(compression.compressed_area, given.b, h_c)
    text = "Slenderness of the compressed part, over the clear height"
    lambda_c = calc.step(compression.slenderness, given.H, h_c, name="lambda_c", text=text, clause=SP15.clause("7.7"))
    phi_c = buckling(calc, "phi_c", "Buckling factor of the compressed part", lambda_c, alpha)
    phi_1 = calc.step(compression.mean_buckling_factor, planes.phi, phi_c)
    if given.voids > 25 and given.brick_type != "silicate":
        omega = calc.state("omega", 1, "Factor for uneven stress, with over 25 % of voids", clause=SP15.table("7.2"))
    else:
        omega = calc.step(compression.uneven_stress_factor, load.e_tot, given.h)
    return replace(planes, eccentric=(phi_1, A_c, omega))


def factors(calc: Calculation, given: MasonryInputs, load: Load, slender: Slenderness, alpha: float) -> Factors:
    return with_eccentricity(calc, given, load, alpha, plane_factors(calc, given, load, slender, alpha, given.h))


def capacity(
    calc: Calculation,
    name: str,
    text: str,
    A: Quantity,
    by: Factors,
    R_cen: Quantity,
    R_ecc: Quantity,
    clauses: tuple[Clause | None, Clause | None] = (None, None),
) -> Quantity:
    """The least capacity in both planes, from the strengths under central and under eccentric load."""
    central, eccentric = clauses
    if by.eccentric is None:
        N_h = calc.step(compression.central_capacity, by.m_g, by.phi, R_cen, A, name="N_ult_h", clause=central)
    else:
        phi_1, A_c, omega = by.eccentric
        N_cen = calc.step(compression.central_capacity, by.m_g, by.phi, R_cen, A, clause=central)
        N_ecc = calc.step(compression.eccentric_capacity, by.m_g, phi_1, R_ecc, A_c, omega, clause=eccentric)
        N_h = calc.step(
            common.least,
            [N_cen, N_ecc],
            name="N_ult_h",
            text="Capacity in the plane of the moment",
            note="Added to the code: an eccentric force is never allowed to exceed a central one.",
        )
    planes = [N_h]
    if by.other_plane is not None:
        phi_b, m_gb = by.other_plane
        other = "Capacity in the other plane, in central compression"
        arguments = m_gb, phi_b, R_cen, A
        planes.append(
            calc.step(compression.central_capacity, *arguments, name="N_ult_b", text=other, clause=SP15.clause("7.11"))
        )
    return calc.step(common.least, planes, name=name, text=text)


def height_ratios(calc: Calculation, given: MasonryInputs) -> list[tuple[str, float, float]]:
    """Each ratio of height to thickness that the code limits: what it is, its value and its limit."""
    beta_0 = calc.step(compression.basic_height_ratio, given.brick, given.mortar)
    if given.mortar in ("M0", "M2"):
        calc.warn("The limit of the height ratio is read for mortar M4; for weaker mortar the true limit is lower.")
    column, narrow = given.element == "column", given.element == "pier" and given.b < given.h
    side = min(given.h, given.b)
    k_p = (calc if column or narrow else calc.aside()).step(compression.column_factor, side)
    calc.publish("k_p", k_p)
    calc.publish("side", side if column else given.h)
    if given.k_beta is not None:
        k_beta = calc.given("k_beta", given.k_beta, "Factor on the limit of the height ratio")
    elif given.supports == "free-standing":
        text = "Factor on the limit of the height ratio, lowered for a free top"
        k_beta = calc.step(
            common.product, 0.7, k_p if column else 1, name="k_beta", text=text, clause=SP15.clause("9.24")
        )
    else:
        k_beta = calc.state("k_beta", k_p if column else 1, "Factor on the limit of the height ratio")
    if not column and given.k_beta is None:
        calc.assume(
            "The limit of the height ratio is that of a solid wall carrying a floor. Openings and long free lengths "
            "lower it; no floor, steel in the joints or close cross walls raise it (SP 15, cl. 9.22, 9.23)."
        )

    def limited(text: str, name: str, height: Quantity, thickness: Quantity, k: float) -> tuple[str, float, float]:
        beta = calc.step(common.quotient, height, thickness, name=name, text=text)
        limit = Text("Limit of that ratio")
        clause = SP15.clause("9.20–9.24")
        return text, beta, calc.step(common.product, k, beta_0, name=f"{name}_max", text=limit, clause=clause)

    ratios = [limited("Ratio of height to thickness", "beta", given.H, side if column else given.h, k_beta)]
    if narrow:
        height = given.H if given.l_0b is None else given.l_0b
        ratios.append(limited("Ratio of height to width of a narrow pier", "beta_b", height, given.b, k_p))
    return ratios
