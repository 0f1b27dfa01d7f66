"""The functions that a formula may call, besides `min`, `max` and `abs`. Each takes floats or quantities."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from pint import Quantity

from .units import registry

pi = math.pi
_ROUND_OFF = 1e-9


def _plain(value: Any) -> Any:
    """A ratio such as m/mm, or an angle, as a bare number."""
    return value.m_as("") if isinstance(value, Quantity) else value


def _of_plain(on_float: Callable, on_array: Callable) -> Callable[[Any], Any]:
    def function(value: Any) -> Any:
        value = _plain(value)
        return on_array(value) if isinstance(value, np.ndarray) else on_float(value)

    return function


sin, cos, tan = _of_plain(math.sin, np.sin), _of_plain(math.cos, np.cos), _of_plain(math.tan, np.tan)
asin, acos, atan = _of_plain(math.asin, np.arcsin), _of_plain(math.acos, np.arccos), _of_plain(math.atan, np.arctan)
exp, ln, log10 = _of_plain(math.exp, np.exp), _of_plain(math.log, np.log), _of_plain(math.log10, np.log10)


def sqrt(value: Any) -> Any:
    return np.sqrt(value) if isinstance(value, Quantity | np.ndarray) else math.sqrt(value)


def ceil(value: Any) -> float:
    return math.ceil(_plain(value) - _ROUND_OFF)


def floor(value: Any) -> float:
    return math.floor(_plain(value) + _ROUND_OFF)


def total(terms: Any) -> Any:
    """The sum over the arguments that are lists: `total(E * A * y)` prints as Σ E·A·y and then term by term."""
    return terms.sum()


def _extreme(of_floats: Callable, of_arrays: Any) -> Callable[..., Any]:
    def function(*values: Any) -> Any:
        carrier = next((value.units for value in values if isinstance(value, Quantity)), None)
        if carrier is not None:
            # A bare zero takes the others' unit, so that `max(e, 0)` is a length whichever wins.
            magnitudes = [v if np.isscalar(v) and v == 0 else registry.Quantity(v).m_as(carrier) for v in values]
            return registry.Quantity(function(*magnitudes), carrier)
        if len(values) == 1:
            return of_floats(values[0])
        if any(isinstance(value, np.ndarray) for value in values):
            return reduce(of_arrays, values)
        return of_floats(values)

    return function


FUNCTIONS: dict[str, Callable] = {
    "min": _extreme(min, np.minimum),
    "max": _extreme(max, np.maximum),
    "abs": abs,
    "sqrt": sqrt,
    "sin": sin,
    "cos": cos,
    "tan": tan,
    "asin": asin,
    "acos": acos,
    "atan": atan,
    "exp": exp,
    "ln": ln,
    "log10": log10,
    "ceil": ceil,
    "floor": floor,
    "total": total,
}
