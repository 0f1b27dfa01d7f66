"""Reinforced members in tension (clause 7.18)."""

from calcpack.codes.documents import SP52_110
from calcpack.core import formula
from calcpack.core.units import Force, Length


@formula(unit="mm")
def bar_distance(h_0: Length, a_c: Length) -> Length:
    """Distance between the two groups of bars."""
    z_s = h_0 - a_c
    return z_s


@formula(
    SP52_110.clause("7.18"),
    unit="mm",
    note="The code refers to formula (7.15), whose sign suits compression; the distances follow from geometry.",
)
def near_arm(e_0: Length, y_s: Length) -> Length:
    """Distance from the force to the more stretched bars."""
    e = abs(e_0 - y_s)
    return e


@formula(SP52_110.clause("7.18"), unit="mm")
def far_arm(e_0: Length, h: Length, a_c: Length) -> Length:
    """Distance from the force to the bars at the other face."""
    e_c = e_0 + h / 2 - a_c
    return e_c


@formula(SP52_110.formula("7.26"), unit="kN")
def lever_capacity(N_s: Force, z_s: Length, e: Length) -> Force:
    """Tension at which one group of bars yields, from moments about the other."""
    N_ult = N_s * z_s / e
    return N_ult


@formula(SP52_110.formula("7.28"), unit="kN")
def needed_concrete_force(N_s: Force, N_sc: Force, N: Force) -> Force:
    """Force that equilibrium leaves to the concrete."""
    N_b = N_s - N_sc - N
    return N_b
