"""Inputs for any case, drawn from its declaration: one of its examples with a few inputs changed."""

from functools import cache

from hypothesis import strategies as st

import calcpack
from calcpack.casebook import find
from calcpack.core.fields import ChoiceField, FlagField, NumberField, RowsField
from calcpack.core.values import Operand

from .examples import inputs_of

_FACTORS = st.sampled_from([0.2, 0.35, 0.5, 0.7, 0.9, 1, 1.1, 1.4, 2, 3, 5])
_EXTREME_FACTORS = st.sampled_from([0, -1, 1e-12, 1e-6, 1e-3, 0.03, 30, 1e3, 1e6, 1e12])
_RUBBISH = st.sampled_from(["", "abc", "nan mm", "1e999 kN", float("nan"), float("inf"), 10**400, True, [], [1], {}, 7])


@cache
def _examples(case):
    return [(inputs, calcpack.run(case, **inputs)) for inputs in inputs_of(case)]


def _number(field, stored, factors):
    """A multiple of this input's own value, or of the result it overrides, or of another value in its unit."""
    own = stored.get(field.name)
    if isinstance(own, Operand) and own.magnitude and own.unit.dimension == field.unit.dimension:
        sizes = [own.si / field.unit.to_si]
    else:
        alike = [v for v in stored.values() if isinstance(v, Operand) and v.unit is field.unit and field.unit.text]
        sizes = [value.magnitude for value in alike if value.magnitude][:12] or [0.3, 1, 20 if field.percent else 2]
    signs = st.sampled_from([1, 1, -1] if field.signed else [1])

    def written(size, factor, sign):
        value = size * factor * sign
        return round(value) if field.whole else f"{value:.6g} {field.unit.text}" if field.unit.text else value

    return st.builds(written, st.sampled_from(sizes), factors, signs)


@st.composite
def _changed(draw, model, inputs, stored, factors, most):
    inputs = dict(inputs)
    for name in draw(st.lists(st.sampled_from(list(model.fields)), min_size=1, max_size=most, unique=True)):
        field = model.fields[name]
        if name in inputs and not field.required and draw(st.integers(0, 5)) == 5:
            del inputs[name]
        elif isinstance(field, NumberField):
            inputs[name] = draw(_number(field, stored, factors))
        elif isinstance(field, ChoiceField | FlagField):
            inputs[name] = draw(st.sampled_from(list(getattr(field, "options", (True, False)))))
        elif inputs.get(name):
            items = draw(st.lists(st.sampled_from(inputs[name]), min_size=1, max_size=4) | st.just(inputs[name]))
            if isinstance(field, RowsField):
                place = draw(st.integers(0, len(items) - 1))
                row = draw(_changed(field.model, items[place], field.model(items[place]).values, factors, 2))
                items = [*items[:place], row, *items[place + 1 :]]
            inputs[name] = items
    return inputs


@st.composite
def plausible_inputs(draw, case):
    inputs, result = draw(st.sampled_from(_examples(case)))
    return draw(_changed(find(case).inputs, inputs, result.stored, _FACTORS, 6))


@st.composite
def wild_inputs(draw, case):
    inputs, result = draw(st.sampled_from(_examples(case)))
    model = find(case).inputs
    if draw(st.integers(0, 5)) == 5:
        return inputs | {draw(st.sampled_from(list(model.fields))): draw(_RUBBISH)}
    return draw(_changed(model, inputs, result.stored, _EXTREME_FACTORS, 3))
