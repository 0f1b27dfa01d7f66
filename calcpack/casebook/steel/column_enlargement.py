"""A steel I-column enlarged by welding channels or plates on to its flanges while it is loaded."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from pint import Quantity

from calcpack.codes import common
from calcpack.codes.documents import SP16, TEXTBOOK
from calcpack.codes.sp16 import buckling, eccentric, materials
from calcpack.codes.strengthening import steel_built_up as enlarged
from calcpack.codes.strengthening import steel_enlargement as enlargement
from calcpack.core import Calculation, InputError, case
from calcpack.core.units import si

from . import _built_up, _stability, _under_load, _welds
from ._built_up import BuiltUp, ColumnEnlargementInputs, Load
from ._section import Section
from ._sheet import publish, publish_from
from ._stability import ShapeType, Slender
from ._under_load import State


@dataclass(frozen=True)
class Column:
    """The enlarged column in both planes."""

    given: ColumnEnlargementInputs
    section: BuiltUp
    about_x: Slender
    about_y: Slender
    shape: ShapeType


class Run(NamedTuple):
    """One stability check, for the direction of the accidental eccentricity that is worse for it."""

    sigma: Quantity
    phi: float
    state: State
    sheet: Calculation
    suffix: str


@case("steel-column-enlargement", results=("N_ult0", "N_ult", "beta_0", "sigma_x", "sigma_y", "sigma_temp"))
def steel_column_enlargement(calc: Calculation, given: ColumnEnlargementInputs) -> None:
    """Steel I-column enlarged by welding under load.

    Welds channels or plates on to the flanges of a loaded column. Follows the bows from the load, the clamps and the
    weld shrinkage, and checks the welds and the stability during the works and after them.
    """
    _refuse_conflicts(calc, given)
    old = Section(calc, given)
    old.take("A", "I_x", "I_y", "W_x", "h", "i_x")
    if given.eta is None:
        old.take("t_f", "t_w")
    shaped = given.eta is None or given.alpha_f is not None or old.knows("b", "t_f", "t_w")
    alpha_f = old["alpha_f"] if shaped else None
    old.take("i_y")
    R_y, curve = old.yield_strength(), _stability.buckling_curve(calc, given, old)
    section = _built_up.built_up(calc, given, old)
    shape = _shape_type(calc, given, section)
    R_yx, R_yy = _built_up.mean_strengths(calc, given, section, R_y)
    states = _under_load.loaded_states(calc, given, section, R_y)
    beta_0 = max(state.beta_0 for state in states)

    calc.section("Slenderness of the enlarged column")
    about_x = _stability.slender(calc, given.l_x, section.i_x, R_yx, given.E, curve)
    with calc.suffix("y"):
        about_y = _stability.slender(calc, given.l_y, section.i_y, R_yy, given.E, curve)
    column = Column(given, section, about_x, about_y, shape)

    calc.section("Welds")
    phi = about_x.phi if curve == "b" else buckling.central_buckling(calc, about_x.lambda_bar, "b", name="phi_Q")
    shear_flow = _under_load.check_welds(calc, given, section, R_yx, phi)

    calc.section("Stability in the plane of the moment")
    in_plane, R_x = _check_loads(calc, column, states, _in_plane, R_yx, "x")
    calc.section("Stability out of the plane of the moment")
    out_of_plane, R_other = _check_loads(calc, column, states, _out_of_plane, R_yy, "y")
    _check_welding(calc, given, old, states, beta_0, R_y, curve)
    _warn_of_old_column(calc, given, old, states, R_y, curve)

    levels_x = [si(run.sigma) / si(R_x) for run in in_plane]
    levels_y = [si(run.sigma) / si(R_other) for run in out_of_plane]
    worst = max(range(len(given.loads)), key=lambda place: max(levels_x[place], levels_y[place]))
    calc.section("Capacity before and after")
    calc.remark("For comparison only, at the eccentricity of combination {place}, which governs.", place=worst + 1)
    _capacity_before(calc, given, old, alpha_f, given.loads[worst], R_y, curve)
    calc.step(enlargement.column_capacity, in_plane[worst].phi, R_x, out_of_plane[worst].phi, R_other, section.A)

    for runs in (out_of_plane, in_plane):
        governing = max(runs, key=lambda run: run.sigma)
        publish_from(calc, governing.sheet, governing.suffix)
    governing.state.publish(calc)
    publish(calc, beta_0=beta_0, t=shear_flow)
    planes = [(given.l_x, section.i_x), (given.l_y, section.i_y)]
    _stability.warn_of_slenderness(calc, planes, max(levels_x + levels_y))
    if max(levels_y) > max(levels_x):
        _stability.warn_of_weak_axis(calc, given, old)


def _refuse_conflicts(calc: Calculation, given: ColumnEnlargementInputs) -> None:
    if given.faces != "both":
        given.require("eta", "With one flange enlarged, give the shape factor from SP 16, table Д.2.")
    if given.l_temp is not None and not calc.decide(given.l_temp, "<", given.l_x):
        raise InputError("l_temp", "Bracing must shorten the effective length, {limit}.", limit=given.l_x)
    if given.weld == "intermittent":
        _welds.allow_stitches(calc, given, "weld")
        if calc.decide(given.require("a_w"), "<", given.l_w):
            raise InputError("a_w", "The pitch must be at least the length of a stitch, {limit}.", limit=given.l_w)
    if given.dynamic:
        calc.warn("Structures of classes 1 and 2 also need checks of elastic strength and of fatigue.")
    calc.omit("Local buckling, and the base and cap of the column.")


def _shape_type(calc: Calculation, given: ColumnEnlargementInputs, section: BuiltUp) -> ShapeType:
    if given.eta is not None:
        return ShapeType(eta=given.eta)
    old = section.old
    old.require_web()
    sizes = old.take("h", "t_f", "t_w")
    return ShapeType(5, calc.step(enlarged.enlarged_flange_ratio, old["alpha_f"], section.part.A, *sizes))


def _worse(
    calc: Calculation, states: list[State], suffix: str, check: Callable[[Calculation, State], tuple[Quantity, float]]
) -> Run:
    """Run a check for each state, and print the one with the higher stress."""
    runs = []
    for state in states:
        sheet = calc.aside()
        with sheet.suffix(suffix):
            runs.append(Run(*check(sheet, state), state, sheet, suffix))
    worse = max(runs, key=lambda run: run.sigma)
    calc.adopt(worse.sheet)
    return worse


def _check_loads(
    calc: Calculation, column: Column, states: list[State], check: Callable, R_y: Quantity, axis: str
) -> tuple[list[Run], Quantity]:
    """Check every load about one axis. Returns the runs and the stress that they are allowed."""
    given, runs = column.given, []
    for place, load in enumerate(given.loads, 1):
        calc.remark("Combination {place}: `N` = {force}, `M` = {moment}.", place=place, force=load.N, moment=load.M)
        runs.append(_worse(calc, states, str(place), partial(check, column, load)))
    R = calc.step(materials.working_strength, R_y, given.gamma_c, name=f"R_{axis}_c", symbol=f"sigma_{axis}_u")
    sigma = max(run.sigma for run in runs)
    if axis == "x":
        calc.check("Stability in the plane of the moment", sigma, R, clause=TEXTBOOK.formula("2.14"))
    else:
        calc.check("Stability out of the plane of the moment", sigma, R, clause=SP16.formula("111"))
    return runs, R


def _in_plane(column: Column, load: Load, calc: Calculation, state: State) -> tuple[Quantity, float]:
    section = column.section
    e = calc.step(enlargement.load_eccentricity, load.M, load.N, section.y_c, state.e_a)
    if si(state.f_w) * (si(e) + si(state.f_star)) < 0:
        K_w = calc.state("K_w", 0.5, "The welding bow relieves the column, so half of it counts")
    else:
        K_w = calc.state("K_w", 1, "The welding bow does not relieve the column, so all of it counts")
    e_f = calc.step(enlargement.equivalent_eccentricity, e, state.f_star, K_w, state.f_w)
    calc.publish("W_c", W := section.modulus(e_f))
    m = calc.step(eccentric.relative_eccentricity, e_f, section.A, W, clause=TEXTBOOK.formula("2.15"))
    phi_e = _stability.eccentric_factor(calc, column.about_x, column.shape, m, column.given.phi_e)
    text = "Stress for stability in the plane of the moment"
    return calc.step(eccentric.buckling_stress, load.N, phi_e, section.A, name="sigma_x", text=text), phi_e


def _out_of_plane(column: Column, load: Load, calc: Calculation, state: State) -> tuple[Quantity, float]:
    section, phi = column.section, column.about_y.phi
    e = calc.step(enlargement.load_eccentricity, load.M, load.N, section.y_c, state.e_a, name="e_N")
    sums = [e], [e, state.f_star], [e, state.f_w], [e, state.f_star, state.f_w]
    terms = max(sums, key=lambda terms: abs(sum(map(si, terms))))
    text = "Eccentricity with those bows that increase it"
    e_y = calc.step(common.sum_of, terms, name="e_y", text=text, clause=TEXTBOOK.clause("2.1"))
    m = calc.step(eccentric.relative_eccentricity, e_y, section.A, section.modulus(e_y), name="m_y")
    c = _stability.twist_factor(calc, column.given, m, phi, (section.i_x, section.i_y), len(section.faces) == 1)
    phi_out = calc.step(eccentric.out_of_plane_factor, c, phi)
    text, clause = "Stress for stability out of the plane of the moment", SP16.formula("111")
    sigma = calc.step(eccentric.buckling_stress, load.N, phi_out, section.A, name="sigma_y", text=text, clause=clause)
    return sigma, phi_out


def _check_welding(
    calc: Calculation,
    given: ColumnEnlargementInputs,
    old: Section,
    states: list[State],
    beta_0: float,
    R_y: Quantity,
    curve: str,
) -> None:
    calc.section("Stability during welding")
    clause = TEXTBOOK.clause("2.1")
    high, low = "The stress level is high enough to need this check", "The stress level is too low to need this check"
    if not calc.decide(beta_0, ">", 0.6, yes=high, no=low, clause=clause):
        return
    calc.warn("It is advisable to unload the column to a stress level of 0.6 or less before welding.")
    calc.warn("During welding the old column is checked only in the plane of the moment.")
    shape = ShapeType(5, old["alpha_f"])
    if given.l_temp is not None:
        calc.remark(
            "Bracing shortens only the slenderness here; the bows stay those of the whole length, which is safe."
        )
    with calc.suffix("temp"):
        length = given.l_x if given.l_temp is None else given.l_temp
        member = _stability.slender(calc, length, old["i_x"], R_y, given.E, curve)

    def check(sheet: Calculation, state: State) -> tuple[Quantity, float]:
        e = sheet.step(enlargement.temporary_eccentricity, state.e_0, state.f_star, state.f_w)
        m = sheet.step(eccentric.relative_eccentricity, e, old["A"], old["W_x"])
        phi_e = _stability.eccentric_factor(sheet, member, shape, m)
        text = "Stress for stability during welding"
        return sheet.step(eccentric.buckling_stress, given.N_0, phi_e, old["A"], text=text), phi_e

    sigma = _worse(calc, states, "temp", check).sigma
    R = calc.step(materials.working_strength, R_y, given.gamma_c, name="R_temp", symbol="sigma_temp_u")
    calc.check("Stability during welding", sigma, R, clause=TEXTBOOK.formula("2.14"))


def _warn_of_old_column(
    calc: Calculation, given: ColumnEnlargementInputs, old: Section, states: list[State], R_y: Quantity, curve: str
) -> None:
    """The textbook never checks the old column about `y`, where it may buckle at a low stress level."""
    sheet = calc.aside()
    phi = _stability.slender(sheet, given.l_y, old["i_y"], R_y, given.E, curve).phi
    m = sheet.step(eccentric.relative_eccentricity, max(abs(state.e_0) for state in states), old["A"], old["W_x"])
    c = _stability.twist_factor(sheet, given, m, phi, (old["i_x"], old["i_y"]), lopsided=False)
    phi_out = sheet.step(eccentric.out_of_plane_factor, c, phi)
    N_ult = sheet.step(buckling.buckling_capacity, phi_out, old["A"], R_y, given.gamma_c)
    if calc.decide(given.N_0, ">", N_ult):
        calc.warn(
            "Out of the plane of the moment the old column carries only {limit}, less than the force during welding. "
            "The verdict does not cover this: unload the column or brace it in that plane first.",
            limit=N_ult,
        )


def _capacity_before(
    calc: Calculation,
    given: ColumnEnlargementInputs,
    old: Section,
    alpha_f: float | None,
    load: Load,
    R_y: Quantity,
    curve: str,
) -> None:
    with calc.suffix("old"):
        about_x = _stability.slender(calc, given.l_x, old["i_x"], R_y, given.E, curve)
        with calc.suffix("y"):
            about_y = _stability.slender(calc, given.l_y, old["i_y"], R_y, given.E, curve)
        phi_e, phi_out = about_x.phi, about_y.phi
        if load.M != 0:
            e = calc.step(common.eccentricity, load.M, load.N, name="e", unit="cm")
            m = calc.step(eccentric.relative_eccentricity, e, old["A"], old["W_x"])
            if alpha_f is None:
                calc.remark("The flanges of the old column are not known, so its shape factor is the highest listed.")
            phi_e = _stability.eccentric_factor(calc, about_x, ShapeType(5, alpha_f or 1), m)
            c = _stability.twist_factor(calc, given, m, about_y.phi, (old["i_x"], old["i_y"]), lopsided=False)
            phi_out = calc.step(eccentric.out_of_plane_factor, c, about_y.phi)
    calc.step(enlargement.old_column_capacity, phi_e, phi_out, old["A"], R_y, given.gamma_c)
