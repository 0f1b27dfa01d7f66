"""A damaged or enlarged reinforced-concrete section (sections 1.2.2 and 2.2 of the textbook)."""

# A formula multiplies its lists term by term.
# mypy: disable-error-code="operator"

from calcpack.codes.documents import TEXTBOOK
from calcpack.core import formula
from calcpack.core.maths import total
from calcpack.core.units import Area, Force, Length, Stress

HIGH_LOAD_RATIO = 0.65  # above it during the works, SP 349 lowers the strengths


@formula(TEXTBOOK.clause("1.2.2"), unit="mm**2")
def corroded_area(A: Area, corrosion: float) -> Area:
    """Area of bars left by corrosion."""
    A_net = A * (1 - corrosion)
    return A_net


@formula(unit="mm")
def buried_depth(t: Length, h: Length, a: Length) -> Length:
    """Depth of the existing tension bars under a new layer."""
    d = t + h - a
    return d


@formula(unit="mm")
def old_centre(t: Length, h: Length) -> Length:
    """Depth of the centre of the existing section."""
    y_b = t + h / 2
    return y_b


@formula(unit="mm**2", symbol="A_b_ad")
def added_area(b_tot: Length, h_tot: Length, A_b: Area) -> Area:
    """Area of the new concrete."""
    A_bad = b_tot * h_tot - A_b
    return A_bad


@formula(unit="mm", symbol="y_b_ad")
def added_centre(b_tot: Length, h_tot: Length, A_b: Area, y_b: Length, A_bad: Area) -> Length:
    """Depth of the centroid of the new concrete."""
    y_bad = (b_tot * h_tot**2 / 2 - A_b * y_b) / A_bad
    return y_bad


@formula(unit="kN")
def yield_force(R_s: list[Stress], A: list[Area]) -> Force:
    """Force in the tension bars at yield."""
    T = total(R_s * A)
    return T


@formula(TEXTBOOK.formula("2.17"), unit="mm**2", symbol="A_s_red")
def reduced_area(T: Force, R_s: Stress) -> Area:
    """Area of the tension bars, reduced to the existing steel."""
    A_sred = T / R_s
    return A_sred


@formula(TEXTBOOK.formula("2.19, 2.20"), unit="mm")
def reduced_effective_depth(R_s: list[Stress], A: list[Area], d: list[Length], T: Force) -> Length:
    """Effective depth, to the resultant of the tension bars."""
    h_0 = total(R_s * A * d) / T
    return h_0


@formula(
    TEXTBOOK.formula("2.22"),
    unit="MPa",
    symbol="R_b_red",
    note="For information only: each concrete is taken at its own centroid, and each row of bars at its own depth.",
)
def mean_strength(N_b: Force, w: list[Length], x_j: list[Length]) -> Stress:
    """Mean strength of the concrete in the compression zone."""
    R_bred = N_b / total(w * x_j)
    return R_bred
