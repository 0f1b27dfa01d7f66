"""What the cases of a simply supported steel beam share: its loads, its state during the works, and its gain."""

from collections.abc import Callable
from typing import Any

import numpy as np
from pint import Quantity

from calcpack.codes import common
from calcpack.codes.sp16 import materials
from calcpack.codes.strengthening import steel_supports as supports
from calcpack.core import Calculation, InputError, number, quantity, root
from calcpack.core.formula import Formula
from calcpack.core.units import si

from ._inputs import GEOMETRY, LOADS, SteelInputs
from ._section import Section

DURING_WORKS = "Design load on the beam during the works"


class BeamInputs(SteelInputs):
    l: Quantity = quantity(
        "Design span of the beam", "m", group=GEOMETRY, help="The textbook takes 1.05 times the clear span."
    )
    q: Quantity = quantity("Total design load after the works", "kN/m", group=LOADS)
    q_1: Quantity = quantity(DURING_WORKS, "kN/m", default=0, group=LOADS, help="Zero if the beam is jacked up.")


class DeflectionInputs(BeamInputs):
    q_n: Quantity = quantity("Service value of the total load", "kN/m", group=LOADS)
    deflection_ratio: float = number(
        "Span over the greatest allowed deflection", default=250, symbol="n_0", group=GEOMETRY, rare=True
    )


class Floats:
    """Stands in for the sheet while a load is searched for: the same formulas, on SI floats and unrecorded."""

    def step(self, formula: Formula, /, *args: Any, **_: Any) -> float:
        return formula.si(*map(si, args))


def beam(calc: Calculation, given: BeamInputs, *properties: str) -> tuple[Section, Quantity, Quantity]:
    """The section with these properties, `R_y`, and the strength `R` with its working factor."""
    if not calc.decide(given.q_1, "<", given.q):
        raise InputError("q_1", "Must be less than the total load, {limit}.", limit=given.q)
    calc.assume("The beam is simply supported before the works, and all its load is uniform.")
    calc.warn("The compressed flange must be held sideways. Shear and web buckling are not checked.")
    section = Section(calc, given)
    section.take(*properties)
    R_y = section.yield_strength()
    return section, R_y, calc.step(materials.working_strength, R_y, given.gamma_c)


def bare_capacity(calc: Calculation, given: BeamInputs, W: Quantity, R: Quantity) -> Quantity:
    """The load that the beam carries as it is, checked against the load during the works."""
    calc.section("The beam before the works")
    q_ult0 = calc.step(supports.free_capacity, W, R, given.l)
    note = "Added to the textbook."
    calc.check("Strength of the bare beam during the works", given.q_1, q_ult0, note=note)
    return q_ult0


def added_load(calc: Calculation | Floats, given: BeamInputs, q: Quantity) -> Quantity:
    return calc.step(common.difference, q, given.q_1, name="q_2", text="Load added after the works")


def check_deflection(calc: Calculation, given: DeflectionInputs, f: Quantity, span: Quantity) -> None:
    text = "Greatest allowed deflection of the beam"
    f_u = calc.step(common.quotient, span, given.deflection_ratio, name="f_u", text=text, unit="cm")
    calc.check("Deflection of the beam", f, f_u)


def capacity_after(
    calc: Calculation, given: BeamInputs, q_ult0: Quantity, R: Quantity, stress: Callable[[Any, Any], Any]
) -> None:
    """Find the greatest load at which `stress(sheet, q)`, the beam's greatest, is within its strength."""

    def excess(q: float) -> float:
        return stress(Floats(), q) - si(R)

    # Added load may first relieve the beam, as it does under a strong prestress, so the search starts at the best load.
    loads = np.linspace(si(given.q_1) + 1e-6 * si(q_ult0), 2 * max(si(given.q), si(q_ult0)), 17).tolist()
    low = min([*loads, si(given.q)], key=excess)
    calc.section("Gain in the bending strength of the beam")
    if excess(low) >= 0:
        calc.remark("No capacity after strengthening is given: the beam is overstressed before any load is added.")
        return
    high = 2 * max(low, si(q_ult0))
    while excess(high) < 0:
        low, high = high, 2 * high
    q_ult = calc.solved(
        "q_ult",
        root(excess, low, high),
        "Greatest load by the bending strength of the beam, after strengthening",
        unit="kN/m",
        note="For comparison only: the other checks may allow less. At this load the stress equals the strength:",
    )
    with calc.suffix("u"):
        stress(calc, q_ult)


def attach_moments(calc: Calculation, given: BeamInputs, relief: Callable[[np.ndarray], Any], *kinks: float) -> None:
    """Offer the figure the moments along the beam before and after, in SI floats. `relief` is their difference."""

    def moments() -> tuple[Any, Any, Any]:
        l, q = si(given.l), si(given.q)
        beside = [np.clip(kink + side * 1e-9 * l, 0, l) for kink in kinks for side in (-1, 1)]
        x = np.sort([*np.linspace(0, l, 241), *beside])
        before = supports.moment_at.si(q * l / 2, x, q)
        return x, before, before - relief(x)

    calc.attach("moments", moments)
