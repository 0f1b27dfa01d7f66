"""Local bearing, with and without welded meshes (clauses 7.27-7.29)."""

from calcpack.codes.documents import SP52_110
from calcpack.core import formula
from calcpack.core.maths import pi, sqrt
from calcpack.core.units import Area, Force, Length, Stress


@formula(SP52_110.clause("7.28"), unit="mm")
def free_side(a_1: Length, a_2: Length) -> Length:
    """Side of the spread area, with no edge near."""
    b_1 = a_1 + 2 * a_2
    return b_1


@formula(SP52_110.clause("7.28"), unit="mm")
def bounded_side(a_1: Length, a_2: Length, c_1: Length) -> Length:
    """Side of the spread area, as far as the edge allows."""
    b_1 = a_1 + 2 * min(a_2, c_1)
    return b_1


@formula(
    SP52_110.formula("7.48"), note="The formula is damaged in the copy of the code, and is restored from SP 63.13330."
)
def confinement_factor(A_bmax: Area, A_bloc: Area) -> float:
    """Factor for confinement by the surrounding concrete."""
    phi_b = min(2.5, max(1, 0.8 * sqrt(A_bmax / A_bloc)))
    return phi_b


@formula(SP52_110.formula("7.47"), unit="MPa", symbol="R_b_loc")
def bearing_strength(phi_b: float, R: Stress) -> Stress:
    """Design strength of the heated concrete in local bearing."""
    R_bloc = phi_b * R
    return R_bloc


@formula(SP52_110.formula("7.46"), unit="kN")
def capacity(psi: float, R_bloc: Stress, A_bloc: Area) -> Force:
    """Capacity in local bearing."""
    N_ult = psi * R_bloc * A_bloc
    return N_ult


@formula(SP52_110.formula("7.52"), symbol="mu_s_xy")
def mesh_ratio(d_s: Length, n_x: int, l_x: Length, n_y: int, l_y: Length, s: Length) -> float:
    """Ratio of the mesh steel by volume."""
    mu_sxy = pi * d_s**2 * (n_x * l_x + n_y * l_y) / (4 * l_x * l_y * s)
    return mu_sxy


@formula(
    SP52_110.formula("7.51"),
    symbol="phi_s_xy",
    note="The formula is lost in the copy of the code. It is taken, with the cap on the area, from SP 63.13330.",
)
def mesh_factor(l_x: Length, l_y: Length, A_bmax: Area, A_bloc: Area) -> float:
    """Factor for the area inside the meshes."""
    phi_sxy = sqrt(min(l_x * l_y, A_bmax) / A_bloc)
    return phi_sxy


@formula(SP52_110.formula("7.50"), unit="MPa", symbol="R_bs_loc")
def meshed_strength(R_bloc: Stress, phi_sxy: float, R_st: Stress, mu_sxy: float) -> Stress:
    """Design strength in local bearing with the meshes."""
    R_bsloc = R_bloc + 2 * phi_sxy * R_st * mu_sxy
    return R_bsloc


@formula(SP52_110.formula("7.49"), unit="kN")
def meshed_capacity(psi: float, R_bsloc: Stress, R_bloc: Stress, A_bloc: Area) -> Force:
    """Capacity in local bearing with the meshes, at most twice that without them."""
    N_ult = psi * min(R_bsloc, 2 * R_bloc) * A_bloc
    return N_ult
