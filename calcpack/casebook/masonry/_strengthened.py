"""What every strengthened member goes through: its slenderness, and the capacity of its masonry alone."""

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP15
from calcpack.codes.sp15 import compression
from calcpack.codes.strengthening.masonry_jackets import ANGLES, JACKETS
from calcpack.core import Calculation, Text, choice, flag, override
from calcpack.core.units import mm

from . import _capacity
from ._capacity import Factors, Slenderness
from ._inputs import MASONRY, MasonryInputs
from ._member import Load, Masonry

STRENGTH = "Strength of the strengthened member"


class StrengthenedInputs(MasonryInputs):
    cracked: bool = flag("The masonry has cracks", group=MASONRY)
    m_k: float | None = override("Factor for the state of the masonry", at_least=0, at_most=1)


def angle_choice(group: str) -> str:
    def area(angle: str) -> float:
        return ANGLES.cell("A_cm2", angle=angle).value

    return choice("Each of the four corner angles", ANGLES.keys("angle"), rank=area, group=group)


def warn_of_wide_angles(calc: Calculation, given: MasonryInputs, angle: str) -> None:
    (row,) = ANGLES.select(angle=angle)
    if 2 * (row["leg_mm"] - row["t_mm"]) * mm > min(given.b, given.h):
        calc.warn("The legs of two corner angles overlap on the lesser side: take a smaller angle.")


def buckling(
    calc: Calculation, given: MasonryInputs, masonry: Masonry, load: Load, h: Quantity
) -> tuple[Slenderness, Factors]:
    """The factors in both planes, with the stiffness of the bare masonry. A member that is too slender stops here."""
    slender = _capacity.slenderness(calc, given, masonry, h)
    if slender.allowed:
        planes = _capacity.plane_factors(calc, given, load, slender, masonry.alpha, h)
        if planes.phi > 0 and (planes.other_plane is None or planes.other_plane[0] > 0):
            return slender, planes
        calc.fail("Buckling factor", "The member is too slender for the code to give it any capacity.")
    calc.check(STRENGTH, load.N, calc.state("N_ult", 0, "The code gives such a member no capacity", unit="kN"))
    calc.stop()


def masonry_alone(
    calc: Calculation,
    given: StrengthenedInputs,
    masonry: Masonry,
    load: Load,
    planes: Factors | None,
    note: str | None = None,
) -> tuple[float, Quantity]:
    """`m_k` and the capacity before strengthening. Without `planes`, the bare member's own factors are found."""
    calc.section("Capacity before strengthening")
    if given.m_k is not None:
        m_k = calc.given("m_k", given.m_k, "Factor for the state of the masonry")
    else:
        text = "Factor for masonry with cracks" if given.cracked else "Factor for masonry without cracks"
        m_k = calc.state("m_k", 0.7 if given.cracked else 1, text, clause=JACKETS, note=note)
    with calc.suffix("m"):
        if planes is None:
            bare = Slenderness(calc.step(compression.slenderness, masonry.l_0, given.h), None, True)
            planes = _capacity.plane_factors(calc, given, load, bare, masonry.alpha, given.h)
        factors = _capacity.with_eccentricity(calc, given, load, masonry.alpha, planes)
        text = "Capacity without damage"
        sound = _capacity.capacity(calc, "N_ult_0", text, masonry.A, factors, masonry.R_d, masonry.R_d)
    return m_k, calc.step(common.product, m_k, sound, name="N_ult_m", text="Capacity of the masonry alone")


def warn_of_height(calc: Calculation, given: MasonryInputs) -> None:
    calc.section("Ratio of height to thickness")
    for text, beta, most in _capacity.height_ratios(calc, given):
        within, beyond = "The bare masonry is within the limit", "The bare masonry is over the limit"
        if not calc.decide(beta, "<=", most, yes=within, no=beyond, clause=SP15.clause("9.20")):
            calc.warn(
                "{ratio}: {beta} is over the limit of {most} that SP 15, cl. 9.20 sets for bare masonry.",
                ratio=Text(text),
                beta=beta,
                most=most,
            )
