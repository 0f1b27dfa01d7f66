import math

import pytest

from calcpack import InputError
from calcpack.core import Calculation, FormulaError, formula
from calcpack.core.errors import Undefined
from calcpack.core.maths import sqrt
from calcpack.core.units import Expansion, Force, Length, Stress, Temperature, kN, metre, mm, registry
from tests.support.examples import UNITS


@formula(unit="MPa")
def stress(N: Force, b: Length, h: Length) -> Stress:
    """Mean stress."""
    sigma = N / (b * h)
    return sigma


@formula()
def thermal_strain(alpha: Expansion, t: Temperature) -> float:
    """Thermal strain."""
    eps = alpha * t
    return eps


@formula(unit="mm")
def offset(a: Length, b: Length, c: Length) -> Length:
    """A sum that may cancel."""
    deflection = a + b - c
    return deflection


def test_called_alone_it_takes_text_and_any_registry():
    assert stress("600 кН", b=UNITS.Quantity(0.5, "m"), h=400 * mm).m_as("MPa") == 3


def test_the_same_line_runs_on_floats():
    assert stress.si(600e3, 0.5, 0.4) == pytest.approx(3e6)


@pytest.mark.parametrize("bad", [600, "600 mm", 600 * mm])
def test_argument_of_another_dimension_is_refused_by_name(bad):
    with pytest.raises(InputError) as refusal:
        stress(bad, "0.5 m", "0.4 m")
    assert refusal.value.input == "N"


@pytest.mark.parametrize("t", ["150 °C", "423.15 K", UNITS.Quantity(150, "degC"), registry.Quantity(302, "degF")])
def test_temperature_is_a_plain_number_of_degrees(t):
    assert thermal_strain("1e-5 1/K", t) == pytest.approx(0.0015)


def test_division_by_zero_is_a_refusal():
    with pytest.raises(Undefined):
        stress("1 kN", "0 mm", "1 m")


def test_round_off_of_a_cancellation_is_zero_but_a_small_value_is_not():
    assert offset("80 mm", "150 mm", "230 mm").magnitude == 0
    assert offset("1e-7 mm", "1e-7 mm", "1e-7 mm").magnitude == pytest.approx(1e-7, abs=0)


def test_a_name_that_holds_def_is_printed():
    assert "deflection" in offset.alone(("1 mm", "1 mm", "1 mm"), {}).latex


def test_wrong_dimensions_are_the_authors_error():
    @formula(unit="MPa")
    def misdeclared(N: Force, b: Length) -> Stress:
        sigma = N / b
        return sigma

    @formula(unit="kN")
    def unlike_terms(N: Force, b: Length) -> Force:
        F = max(N, 0) + b
        return F

    for wrong in (misdeclared, unlike_terms):
        with pytest.raises(FormulaError):
            Calculation().step(wrong, -1 * kN, 1 * metre)


def two_lines(a):
    b = a + 1
    c = b * 2
    return c


def reassigned(a):
    a = a + 1
    return a


def branching(a):
    b = a if a > 0 else 0
    return b


def converting(a):
    b = a.to("mm")
    return b


def unknown_function(a):
    b = math.hypot(a, 1)
    return b


def unused_argument(a, c):
    b = sqrt(a)
    return b


@pytest.mark.parametrize("function", [two_lines, reassigned, branching, converting, unknown_function, unused_argument])
def test_what_cannot_be_printed_whole_is_an_error(function):
    with pytest.raises(FormulaError, match=function.__name__):
        formula()(function)
