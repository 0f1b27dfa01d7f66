"""What the load and the heat of welding do to a column while it is enlarged, and the welds that this takes."""

from dataclasses import dataclass

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import TEXTBOOK
from calcpack.codes.sp16 import buckling
from calcpack.codes.strengthening import steel_built_up as enlarged
from calcpack.codes.strengthening import steel_enlargement as enlargement
from calcpack.core import Calculation, Text
from calcpack.core.units import mm

from . import _welds
from ._built_up import BuiltUp, ColumnEnlargementInputs
from ._sheet import publish, publish_from, stop_unless_below, unprinted

_FLANGES = {1: "top", -1: "bottom"}


@dataclass
class State:
    """The column during the works, for one direction of the accidental eccentricity."""

    suffix: str
    sheet: Calculation
    e_a: Quantity
    e_0: Quantity
    f_0: Quantity
    beta_0: float
    f_star: Quantity = None
    f_w: Quantity = None

    def publish(self, calc: Calculation) -> None:
        publish_from(calc, self.sheet, self.suffix)
        calc.publish("e_a", self.e_a)


def loaded_states(calc: Calculation, given: ColumnEnlargementInputs, column: BuiltUp, R_y: Quantity) -> list[State]:
    """One state, or two if an accidental eccentricity may act either way. Stops if the old column cannot stand."""
    calc.section("The old column under the load of the works")
    old = column.old
    N_e = calc.step(enlargement.euler_force, given.E, old["I_x"], given.l_x)
    stop_unless_below(calc, "The force during the works is under the Euler force", given.N_0, N_e)
    if given.m_0 is None:
        e_r = calc.step(enlargement.accidental_eccentricity, old["i_x"], given.l_x)
    else:
        e_r = calc.step(enlargement.charted_eccentricity, given.m_0, old["W_x"], old["A"])
    e_a = calc.step(enlargement.top_up, e_r, given.M_0, given.N_0)
    directions = {"": e_a}
    if e_a > 0:
        text = "The same the other way; both directions are followed, and each check takes the worse"
        directions = {"pos": e_a, "neg": calc.step(common.product, -1, e_a, name="e_a_neg", text=text)}
        if given.m_0 is None:
            calc.warn("The accidental eccentricity counts here, and `m_0` is not given: a recalled formula stands in.")
    states = []
    for suffix, accidental in directions.items():
        sheet = calc.aside()
        with sheet.suffix(suffix):
            e_0 = sheet.step(enlargement.initial_eccentricity, given.M_0, given.N_0, accidental)
            f_0 = sheet.step(enlargement.initial_bow, given.N_0, e_0, N_e)
            beta_0 = sheet.step(enlargement.stress_level, given.N_0, old["A"], e_0, f_0, old["W_x"], R_y)
        calc.adopt(sheet)
        states.append(State(suffix, sheet, accidental, e_0, f_0, beta_0))
    alpha_N = calc.step(enlargement.magnifier, N_e, given.N_0)
    _check_stress_level(calc, given, max(states, key=lambda state: state.beta_0))
    _bows(calc, given, column, R_y, alpha_N, states)
    return states


def _check_stress_level(calc: Calculation, given: ColumnEnlargementInputs, worst: State) -> None:
    worst.publish(calc)
    beta_max, clause = _welds.greatest_stress_level(calc, given), TEXTBOOK.formula("2.5")
    if given.l_temp is None or given.dynamic:
        calc.check("Stress level during welding", worst.beta_0, beta_max, clause=clause)
    elif not calc.decide(
        worst.beta_0,
        "<=",
        beta_max,
        yes="The stress level is within its limit",
        no="The stress level is over its limit, which the temporary bracing makes up for",
        clause=clause,
    ):
        calc.warn("The stress level during welding is over its limit: the works rely on the temporary bracing.")
    stop_unless_below(calc, "The old column stays elastic during the works", worst.beta_0, 1, clause)


def _bows(
    calc: Calculation,
    given: ColumnEnlargementInputs,
    column: BuiltUp,
    R_y: Quantity,
    alpha_N: float,
    states: list[State],
) -> None:
    """Give each state its bow after clamping and its bow from welding."""
    calc.section("Bows from clamping and welding")
    old, I_ad = column.old, _straightening_inertia(calc, given, column)
    V = calc.step(enlargement.weld_shrinkage, given.k_f)
    text = "Share of the length that is welded"
    if given.weld == "continuous":
        a_r = calc.state("a_r", 1, text)
    else:
        a_r = calc.step(common.quotient, given.l_w, given.a_w, name="a_r", text=text)
    offsets = [
        calc.step(enlargement.weld_offset, s, old["h"], column.y_c, name=f"y_w_{_FLANGES[s]}") for s in column.faces
    ]
    for state in states:
        sheet = calc.aside()
        with sheet.suffix(state.suffix):
            if I_ad is None:
                text = "Bow once the added parts are in place"
                state.f_star = sheet.state("f_star", state.f_0, text, clause=TEXTBOOK.formula("2.6"))
            else:
                state.f_star = sheet.step(enlargement.clamped_bow, state.f_0, alpha_N, I_ad, old["I_x"])
            factors = [_shrinkage(sheet, given, column, R_y, state, s) for s in column.faces]
            state.f_w = sheet.step(enlargement.welding_bow, alpha_N, a_r, V, given.l_x, column.I_x, factors, offsets)
        calc.adopt(sheet)
        state.sheet.values |= sheet.values


def _straightening_inertia(calc: Calculation, given: ColumnEnlargementInputs, column: BuiltUp) -> Quantity | None:
    """The own inertia of the added parts, if clamping them on takes out some of the bow."""
    if not given.clamped:
        return None
    text = "Own second moment of area of the added parts"
    I_ad = calc.step(common.product, len(column.faces), column.part.I_x, name="I_ad", text=text)
    share = calc.step(common.quotient, I_ad, column.old["I_x"], name="k_I", text="Its ratio to that of the column")
    stiff = calc.decide(
        share,
        ">=",
        0.1,
        yes="Clamping the parts on straightens the column",
        no="The parts are too flexible to straighten the column",
        clause=TEXTBOOK.formula("2.7"),
    )
    return I_ad if stiff else None


def _shrinkage(
    calc: Calculation, given: ColumnEnlargementInputs, column: BuiltUp, R_y: Quantity, state: State, s: int
) -> float:
    """`n_s` of the welds on the flange `s`."""
    old = column.old
    with calc.suffix(_FLANGES[s]):
        xi = calc.step(enlargement.weld_stress_level, given.N_0, old["A"], s, state.e_0, state.f_star, old["W_x"], R_y)
        u = given.u_c if xi >= 0 else given.u_t
        note = None
        if u is None:
            u = 1 if len(column.faces) == 2 else 0.5 if xi >= 0 else 1.5
            note = Text("The factor `u` is {u}: 1 for both flanges; for one, 0.5 if compressed, else 1.5.", u=u)
        n_s = calc.step(enlargement.shrinkage_factor, u, xi, note=note)
    if s == column.faces[0]:
        publish(calc, xi=xi, u=u, n_s=n_s)
    return n_s


def check_welds(
    calc: Calculation, given: ColumnEnlargementInputs, column: BuiltUp, R_yx: Quantity, phi: float
) -> Quantity:
    """Check the welds along the parts and at their ends, and return the shear flow."""
    part, N = column.part, max(load.N for load in given.loads)
    r_w = _welds.weld_strength(calc, given)
    Q_fic = calc.step(buckling.notional_shear, given.E, R_yx, N, phi)
    t = calc.step(enlargement.shear_flow, given.Q, Q_fic, part.A, column.y_1, column.y_c, column.I_x)
    if given.weld == "continuous":
        T = calc.state("T", 0, "Shear force on a stitch: the welds have none", unit="kN")
        k_freq = calc.step(enlargement.continuous_leg, t, r_w)
        calc.check("Leg of the continuous welds", k_freq, given.k_f, clause=TEXTBOOK.formula("2.11"))
        unprinted(calc, enlargement.stitch_length, T, given.k_f, r_w)
    else:
        text, clause = "Shear force on one pair of stitches", TEXTBOOK.formula("2.8")
        T = calc.step(common.product, t, given.a_w, name="T", text=text, clause=clause, unit="kN")
        l_wreq = calc.step(enlargement.stitch_length, T, given.k_f, r_w)
        calc.check("Strength of the stitch welds", l_wreq, given.l_w, clause=TEXTBOOK.formula("2.9"))
        note = "The textbook's text makes 50 mm the most, but its examples treat it as the least; so does this check."
        calc.rule("Least length of a stitch weld", given.l_w, ">=", 50 * mm, clause=TEXTBOOK.clause("2.1"), note=note)
        _welds.check_pitch(calc, given.a_w, 40, calc.step(enlarged.part_radius, part.I_x, part.I_y, part.A))
        unprinted(calc, enlargement.continuous_leg, t, r_w)
    l_wendreq = calc.step(enlargement.end_weld_length, T, N, given.N_0, part.A, column.A, given.k_fend, r_w)
    _welds.check_end_welds(calc, given, l_wendreq)
    calc.publish("N", N)
    return t
