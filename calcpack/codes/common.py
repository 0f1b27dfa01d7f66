"""Arithmetic and geometry that belong to no document. Give the step its `name` and `text`."""

from pint import Quantity

from calcpack.core import formula
from calcpack.core.maths import pi, total
from calcpack.core.units import Area, Force, Length, Moment


@formula()
def product(a: Quantity, b: Quantity) -> Quantity:
    """Product."""
    value = a * b
    return value


@formula()
def quotient(a: Quantity, b: Quantity) -> Quantity:
    """Quotient."""
    value = a / b
    return value


@formula()
def difference(a: Quantity, b: Quantity) -> Quantity:
    """Difference."""
    value = a - b
    return value


@formula()
def half(a: Quantity) -> Quantity:
    """Half."""
    value = a / 2
    return value


@formula()
def magnitude(a: Quantity) -> Quantity:
    """Absolute value."""
    value = abs(a)
    return value


@formula()
def sum_of(values: list[Quantity]) -> Quantity:
    """Sum."""
    value = total(values)
    return value


@formula()
def least(values: list[Quantity]) -> Quantity:
    """Least value."""
    value = min(values)
    return value


@formula()
def greatest(values: list[Quantity]) -> Quantity:
    """Greatest value."""
    value = max(values)
    return value


@formula(unit="mm**2")
def rectangle_area(b: Length, h: Length) -> Area:
    """Area of the section."""
    A = b * h
    return A


@formula(unit="mm**2")
def bar_area(d: Length) -> Area:
    """Area of one bar."""
    A_s = pi * d**2 / 4
    return A_s


@formula(unit="mm**2")
def bars_area(n: int, d: Length) -> Area:
    """Area of the bars."""
    A_s = n * pi * d**2 / 4
    return A_s


@formula(unit="mm")
def eccentricity(M: Moment, N: Force) -> Length:
    """Eccentricity of the force."""
    e_0 = abs(M) / N
    return e_0


@formula(unit="mm")
def effective_depth(h: Length, a: Length) -> Length:
    """Effective depth of the section."""
    h_0 = h - a
    return h_0
