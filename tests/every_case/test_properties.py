import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calcpack
from calcpack.casebook import find
from calcpack.core.errors import Undefined
from calcpack.core.fields import NumberField, RowsField
from calcpack.core.units import unit
from calcpack.core.values import Operand
from tests.support import reports
from tests.support.examples import NAMES, UNITS, each_case, result_of
from tests.support.strategies import plausible_inputs, wild_inputs

OTHER_UNITS = [
    {"millimeter": "inch", "centimeter": "foot", "meter": "yard", "kilonewton": "kip", "megapascal": "psi"},
    {"millimeter": "m", "centimeter": "m", "meter": "cm", "kilonewton": "tf", "megapascal": "kPa", "degree": "rad"},
]
LOADS = {unit(text).dimension for text in ("kN", "kN*m", "kN/m")}


def outcome(case, inputs):
    """A sound result, or the refusal of a named input."""
    try:
        result = calcpack.run(case, **inputs)
    except calcpack.InputError as refusal:
        assert refusal.input in find(case).inputs.fields
        assert refusal.message("ru") != refusal.message("en")
        return refusal
    assert all(math.isfinite(value.magnitude) for value in result.stored.values() if isinstance(value, Operand))
    for check in result.checks:
        if check.utilization is not None:
            demand, capacity = check.comparison.left.si, check.comparison.right.si
            assert check.passed == (demand <= capacity + 1e-9 * abs(capacity)) == (check.utilization <= 1)
    assert json.loads(result.to_json())["passed"] == all(check.passed for check in result.checks)
    return result


@each_case
@given(data=st.data())
def test_plausible_input_gives_a_true_report_or_a_reasoned_refusal(case, data):
    result = outcome(case, data.draw(plausible_inputs(case)))
    assert not isinstance(result, Undefined)
    if isinstance(result, calcpack.Result):
        reports.assert_sound(result, "ru", "si")


@each_case
@given(data=st.data())
def test_any_input_gives_a_result_or_a_refusal(case, data):
    result = outcome(case, data.draw(wild_inputs(case)))
    if isinstance(result, calcpack.Result):
        assert "NaN" not in result.to_html(figures=False).partition("<body>")[2]


def rewritten(inputs, change):
    """The given inputs, with `change` applied to each quantity among them."""
    values = {}
    for name in inputs.given:
        field = inputs.fields[name]
        if isinstance(field, RowsField):
            values[name] = [rewritten(row, change) for row in inputs.values[name]]
        elif isinstance(field, NumberField) and field.unit.text:
            values[name] = change(field, UNITS.Quantity(inputs.values[name].magnitude, field.unit.text))
        else:
            values[name] = field.written(inputs.values[name])
    return values


@each_case
@given(data=st.data())
def test_other_units_give_the_same_answer(case, data):
    result = outcome(case, data.draw(plausible_inputs(case)))
    others = data.draw(st.sampled_from(OTHER_UNITS))

    def converted(field, value):
        if field.unit.text == "degC":
            return value.to("kelvin")
        return value.to("*".join(f"{others.get(name, name)}**{power}" for name, power in value.unit_items()))

    if isinstance(result, calcpack.Result):
        again = calcpack.run(case, **rewritten(result.inputs, converted))
        assert again.passed == result.passed
        assert again.stored.keys() == result.stored.keys()
        for name, value in result.outcomes.items():
            wanted = pytest.approx(value.si, rel=1e-6, abs=1e-15) if isinstance(value, Operand) else value
            assert getattr(again.outcomes[name], "si", again.outcomes[name]) == wanted, name


def heavier(field, value):
    return value * 1e4 if field.group == "Loads" and field.unit.dimension in LOADS else value


def checks_a_load(name):
    result = result_of(name)
    unchanged = rewritten(result.inputs, lambda field, value: value)
    return result.utilization is not None and rewritten(result.inputs, heavier) != unchanged


@each_case
def test_an_enormous_load_never_passes(case):
    for name in filter(checks_a_load, (name for name in NAMES if name.startswith(f"{case}--"))):
        overloaded = outcome(case, rewritten(result_of(name).inputs, heavier))
        assert isinstance(overloaded, calcpack.InputError) or not overloaded.passed, name
