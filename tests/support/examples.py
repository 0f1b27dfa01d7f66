"""The example files, and the comparison of a result with an expected value."""

import tomllib
from functools import cache

import pint
import pytest

import calcpack
from calcpack.resources import EXAMPLES

UNITS = pint.UnitRegistry()  # not calcpack's registry
TOLERANCE = 0.01

NAMES = [path.stem for path in sorted(EXAMPLES.glob("*.toml")) if path.stem.partition("--")[0] in calcpack.cases()]
each_example = pytest.mark.parametrize("name", NAMES)
each_case = pytest.mark.parametrize("case", calcpack.cases())


def read(name):
    return tomllib.loads((EXAMPLES / f"{name}.toml").read_text(encoding="utf-8"))


@cache
def result_of(name):
    return calcpack.load(EXAMPLES / f"{name}.toml")


def inputs_of(case):
    return [read(name)["inputs"] for name in NAMES if name.startswith(f"{case}--")]


def run(case, **changes):
    """The case's example with some inputs changed. None takes an input away."""
    return calcpack.run(case, **calcpack.example(case) | changes)


def refused(case, **changes):
    """The name of the input that is refused."""
    with pytest.raises(calcpack.InputError) as refusal:
        run(case, **changes)
    return refusal.value.input


def assert_values(result, tolerance=TOLERANCE, /, **expected):
    """Each expected value is a choice, a flag, a number or text such as "173.8 kN"."""
    for name, wanted in expected.items():
        found = getattr(result, name) if name in ("passed", "utilization") else result[name]
        figures, _, unit = str(wanted).partition(" ")
        if isinstance(found, str | bool):
            assert found == wanted, name
            continue
        if unit or hasattr(found, "units"):
            found = UNITS.Quantity(found.magnitude, f"{found.units:D}").m_as(unit)
        margin = 50 * tolerance if unit == "degC" else 1e-12
        assert found == pytest.approx(float(figures), rel=tolerance, abs=margin), name
