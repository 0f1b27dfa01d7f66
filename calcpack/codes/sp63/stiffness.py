"""Bending stiffness of a beam, uncracked and cracked (clauses 8.2.25-8.2.27).

The concrete is a list of rectangles that all start at the top face: the web, and the overhangs of a flange.
"""

# A formula multiplies its lists term by term.
# mypy: disable-error-code="operator"

from calcpack.codes.documents import SP63
from calcpack.core import formula
from calcpack.core.maths import total
from calcpack.core.units import Area, Inertia, Length, Stiffness, Stress


@formula(unit="mm")
def neutral_axis(w: list[Length], t: list[Length], alpha: float, A: list[Area], d: list[Length]) -> Length:
    """Depth of the centroid of the transformed section."""
    y = (total(w * t**2 / 2) + alpha * total(A * d)) / (total(w * t) + alpha * total(A))
    return y


@formula(unit="cm**4")
def transformed_inertia(
    w: list[Length], t: list[Length], alpha: float, A: list[Area], d: list[Length], y: Length
) -> Inertia:
    """Second moment of the uncracked transformed section."""
    I_red = total(w * t * (t**2 / 12 + (y - t / 2) ** 2)) + alpha * total(A * (d - y) ** 2)
    return I_red


@formula(SP63.clause("8.2.26"), unit="kN*m**2")
def uncracked_stiffness(E_b: Stress, I_red: Inertia) -> Stiffness:
    """Stiffness of the beam without cracks."""
    D_el = 0.85 * E_b * I_red
    return D_el


@formula(SP63.clause("8.2.27"), unit="MPa", symbol="E_b_red")
def reduced_modulus(R_bn: Stress, eps_b1red: float) -> Stress:
    """Reduced modulus of the compressed concrete in a cracked section."""
    E_red = R_bn / eps_b1red
    return E_red


@formula(SP63.clause("8.2.27"), unit="kN*m**2", note="The concrete between cracks is not counted: `psi_s` = 1.")
def cracked_stiffness(D_el: Stiffness, E_red: Stress, I_crc: Inertia) -> Stiffness:
    """Stiffness of the cracked beam."""
    D_crc = min(D_el, E_red * I_crc)
    return D_crc
