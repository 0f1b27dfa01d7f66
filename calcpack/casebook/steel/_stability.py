"""Buckling of the old or enlarged member: central, eccentric in the plane of the moment, and out of that plane."""

from typing import Any, NamedTuple

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP16
from calcpack.codes.sp16 import buckling, eccentric
from calcpack.core import Calculation, Choice, InputError, Text, choice, override
from calcpack.core.inputs import OVERRIDES
from calcpack.core.lookup import linear
from calcpack.core.units import si

from ._inputs import SteelInputs
from ._section import Section

_CURVES = {"box": "a", "pipe": "a", "I": "b"}
_TYPE_RECALLED = "The type that this shape takes is recalled, not read from the sketches of the table."


class BucklingInputs(SteelInputs):
    curve: str | None = choice(
        "Buckling curve of the member", buckling.CURVE_NAMES, default=None, group=OVERRIDES, rare=True
    )


class EccentricInputs(BucklingInputs):
    eta: float | None = override("Factor for the shape of the section", help="As in SP 16, table Д.2.")
    phi_e: float | None = override("Stability factor in eccentric compression", at_most=1)


class TwistInputs(EccentricInputs):
    phi_b: float | None = override(
        "Factor for lateral buckling in bending",
        at_most=1,
        help="SP 16, appendix Ж. It matters only when the relative eccentricity is over 5.",
    )


class Slender(NamedTuple):
    """A member in one plane, as if it were straight and centrally loaded."""

    lambda_bar: float
    phi: float


class ShapeType(NamedTuple):
    """A type of table Д.2 with its ratio of flange to web, or the user's own `eta`."""

    kind: int = 0
    ratio: float | None = None
    eta: float | None = None


def buckling_curve(calc: Calculation, given: BucklingInputs, section: Section) -> str:
    if given.curve is not None:
        return given.curve
    curve = _CURVES.get(section.shape, "c")
    note = "The curve that this shape takes is recalled from the 2011 edition, not read."
    label = Choice(curve, buckling.CURVE_NAMES[curve])
    return calc.state("curve", label, "Buckling curve of the member", clause=SP16.table("7"), note=note)


def slender(calc: Calculation, l_0: Quantity, i: Quantity, R_y: Quantity, E: Quantity, curve: str) -> Slender:
    lambda_bar = calc.step(buckling.relative_slenderness, l_0, i, R_y, E)
    return Slender(lambda_bar, buckling.central_buckling(calc, lambda_bar, curve))


def shape_type(calc: Calculation, given: EccentricInputs, section: Section, axis: str, side: str | None) -> ShapeType:
    """The type for bending about `axis`; `side` is the more compressed side of a tee."""
    if given.eta is not None:
        return ShapeType(eta=given.eta)
    match section.shape, axis:
        case ("I", "x") | ("box", _):
            return ShapeType(5, section["alpha_f"])
        case "I", "y":
            return ShapeType(8, calc.step(eccentric.web_ratio, section["alpha_f"]))
        case "pipe", _:
            return ShapeType(4)
        case "tee" | "paired-angles", "x":
            return ShapeType(11 if side == "flange" else 9, section["alpha_f"])
    raise InputError("eta", "No type of SP 16, table Д.2 is held for this shape and axis: give the factor itself.")


def shape_factor(calc: Calculation, shape: ShapeType, lambda_bar: float, m: float) -> float:
    if shape.eta is not None:
        return shape.eta
    kind, ratio, title, clause = shape.kind, shape.ratio or 0, eccentric.shape_factor.text, SP16.table("Д.2")
    if kind == 8 and ratio < 0.25:
        return calc.state("eta", 1, title, clause=clause, note="The web is so light that the flanges bend alone.")
    rows = eccentric.shape_rows(kind, shape.ratio, lambda_bar, m)
    if any(row["c_0"] is None for row in rows) or (kind == 11 and ratio > 2):
        raise InputError("eta", "SP 16, table Д.2 has no value for so heavy a flange here: give the factor itself.")
    if m < 0.1 and any(row["c_m"] for row in rows):
        calc.remark("The table starts at a relative eccentricity of 0.1, which is taken for the shape factor.")
    if len(rows) == 1:
        if shape.ratio is not None and ratio != rows[0]["ratio"]:
            calc.remark(
                "The ratio of areas, {ratio}, is beyond the rows of the table: the nearest is taken.", ratio=ratio
            )
        return _row_factor(calc, rows[0], "eta", lambda_bar, m, _TYPE_RECALLED)
    low, high = (
        _row_factor(calc, row, name, lambda_bar, m) for row, name in zip(rows, ("eta_I", "eta_II"), strict=True)
    )
    ends = rows[0]["ratio"], rows[1]["ratio"]
    return calc.step(linear, low, high, ratio, *ends, name="eta", text=title, clause=clause, note=_TYPE_RECALLED)


def _row_factor(
    calc: Calculation, row: dict[str, Any], name: str, lambda_bar: float, m: float, note: str | None = None
) -> float:
    text = Text("Shape factor of type {kind}", kind=row["type"])
    if row["ratio"] is not None:
        text = Text("Shape factor of type {kind}, in the row for {ratio}", kind=row["type"], ratio=row["ratio"])
    c_0, c_m, c_l, c_ml = (row[column] for column in ("c_0", "c_m", "c_l", "c_ml"))
    if not (c_m or c_l):
        return calc.state(name, c_0, text, clause=SP16.table("Д.2"), note=note)
    # Four forms of one expression, so that each row prints with positive numbers, as in the table.
    m = max(m, 0.1)
    if not c_l:
        return calc.step(eccentric.plain_shape_factor, c_0, c_m, m, name=name, text=text, note=note)
    if not c_m:
        return calc.step(eccentric.slender_shape_factor, c_0, -c_l, lambda_bar, name=name, text=text, note=note)
    source = eccentric.falling_shape_factor if c_l < 0 else eccentric.shape_factor
    return calc.step(source, c_0, abs(c_m), abs(c_l), abs(c_ml), m, lambda_bar, name=name, text=text, note=note)


def in_plane_factor(calc: Calculation, member: Slender, m_ef: float, m: float, given: float | None = None) -> float:
    """`phi_e`. The user's value, if `given`, stands in for the table's."""
    t = calc.step(eccentric.table_factor, member.lambda_bar, m_ef, given=given)
    if given is None and member.lambda_bar > eccentric.MAX_SLENDERNESS:
        t = calc.step(eccentric.slender_factor, t, member.lambda_bar)
        calc.warn("A relative slenderness is beyond SP 16, table Д.3: a lower bound is taken for `phi_e`.")
    if given is None and m_ef > eccentric.MAX_ECCENTRICITY:
        t = calc.step(eccentric.far_eccentric_factor, t, m_ef, m)
        calc.warn("An eccentricity is beyond SP 16, table Д.3: a lower bound is taken for `phi_e`.")
    text = "Stability factor in eccentric compression, no more than in central"
    return calc.step(common.least, [t, member.phi], name="phi_e", text=text, clause=SP16.table("Д.3"))


def eccentric_factor(
    calc: Calculation, member: Slender, shape: ShapeType, m: float, given: float | None = None
) -> float:
    eta = shape_factor(calc, shape, member.lambda_bar, m)
    return in_plane_factor(calc, member, calc.step(eccentric.reduced_eccentricity, eta, m), m, given)


def twist_factor(
    calc: Calculation, given: TwistInputs, m: float, phi: float, radii: tuple[Quantity, Quantity], lopsided: bool
) -> float:
    """The factor `c` on `phi` out of plane. `radii` are those in the plane of bending and out of it."""
    title = eccentric.small_twist_factor.text
    weaker = "The member bends about its weaker axis, so the moment does not add to buckling about the other"
    if m == 0 or calc.decide(radii[0], "<", radii[1], yes=weaker):
        return calc.state("c", 1, title)
    if lopsided:
        note = "The greatest value of the table, since the section is not symmetric about the axis of bending."
        alpha = calc.state("alpha_c", 1, eccentric.twist_parameter.text, clause=SP16.table("21"), note=note)
    else:
        alpha = calc.step(eccentric.twist_parameter, min(m, 5))
    if m <= 5:
        return calc.step(eccentric.small_twist_factor, alpha, m)
    c_5 = calc.step(eccentric.small_twist_factor, alpha, 5, name="c_5", text="That factor at an eccentricity of 5")
    bound = "Added to the code: without `phi_b`, the factor for central compression stands in as a lower bound."
    phi_b, note = (phi, bound) if given.phi_b is None else (given.phi_b, "")
    if m >= 10:
        return calc.step(eccentric.large_twist_factor, c_5, m, phi, phi_b, note=note)
    text = "That factor at an eccentricity of 10"
    c_10 = calc.step(eccentric.large_twist_factor, c_5, 10, phi, phi_b, name="c_10", text=text, note=note)
    return calc.step(eccentric.middle_twist_factor, c_5, c_10, m)


def warn_of_slenderness(calc: Calculation, planes: list[tuple[Quantity, Quantity]], load_level: float) -> None:
    """`planes` holds the effective length and the radius of gyration in each plane."""
    slenderness = max(si(l_0) / si(i) for l_0, i in planes)
    if slenderness > buckling.slenderness_limit.si(load_level):
        calc.warn(
            "The slenderness, {slenderness}, is over the limit for a column or chord at this load (SP 16, table 32).",
            slenderness=slenderness,
        )


def warn_of_weak_axis(calc: Calculation, given: BucklingInputs, section: Section) -> None:
    """For a member whose buckling about `y` governs."""
    if section.shape == "I" and given.curve is None:
        calc.warn(
            "Buckling of the I-section about `y` governs. The current edition of SP 16 may put it on curve `c`, "
            "which is up to 13 % lower: check its table 7."
        )
