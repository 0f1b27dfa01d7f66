"""The greatest uniform load on a propped beam, before and after it gets its support. All on SI floats."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from calcpack.codes.strengthening import concrete_support as support
from calcpack.core import Calculation, boundary
from calcpack.core.units import si

from ._span import Span, State

_ROUND_OFF = 1e-6


class Limits(NamedTuple):
    """The sagging and hogging moments, the shear and the reaction of the new support that may be reached."""

    M_ult: float
    M_ult_neg: float
    Q_ult: float = math.inf
    R_ult: float = math.inf


def before(calc: Calculation, span: Span, limits: Limits, free: State, g: float) -> None:
    q = _greatest(span, limits, g, lambda q: [free._replace(q=q)])
    if q is None:
        calc.remark("Without the support the beam does not carry even the permanent load with any point loads.")
    else:
        calc.solved("q_ult_old", q, "Greatest uniform load on the beam without the support", unit="kN/m")


def after(calc: Calculation, span: Span, limits: Limits, q_0: float, states: Callable[[float], list[State]]) -> None:
    """`states` gives every state of load for a whole uniform load, which is at least the `q_0` of the works."""
    q = _greatest(span, limits, q_0, states)
    if q is None:
        calc.remark("With this support the checks fail even if no uniform load is added after the works.")
    else:
        note = "All the checks above hold up to this load, with `g` and any point loads as given."
        calc.solved("q_ult", q, "Greatest uniform load on the beam with the support", unit="kN/m", note=note)


def _greatest(span: Span, limits: Limits, least: float, states: Callable[[float], Iterable[State]]) -> float | None:
    def holds(q: float) -> bool:
        return all(_holds(span, limits, state) for state in states(q))

    # Under this load half the span fails between its supports, whatever the reaction.
    too_much = 64 * (limits.M_ult + limits.M_ult_neg) / si(span.l) ** 2
    return boundary(holds, least, too_much, 1e-6) if holds(least) else None


def _holds(span: Span, limits: Limits, state: State) -> bool:
    V, R = span.end_reaction_si(state), si(state.R)
    excesses = (
        span.moment_si(state, span.peak(state)) - limits.M_ult,
        -span.moment_si(state, span.middle_si()) - limits.M_ult_neg,
        -V,
        support.greatest_shear.si(V, R) - limits.Q_ult,
        R - limits.R_ult,
    )
    return max(excesses) <= _ROUND_OFF
