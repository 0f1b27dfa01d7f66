import dataclasses
import json
import math

import pytest

import calcpack
from calcpack.codes import common
from calcpack.core import Calculation, Inputs, boundary, case, override, quantity, root
from calcpack.core.case import registered


class TieInputs(Inputs):
    N = quantity("Force", "kN")
    A = quantity("Area", "mm**2", at_least=0)
    R = quantity("Strength", "MPa", default="240 MPa")
    spare = quantity("Never read", "mm", default=None)
    N_ult = override("Capacity", "kN")


@pytest.fixture
def tie():
    @case("my-tie", results=["N_ult"], example={"N": "100 kN", "A": "5 cm2"})
    def tie(calc: Calculation, given: TieInputs) -> None:
        """A tie."""
        N_ult = calc.step(common.product, given.R, given.A, name="N_ult", unit="kN", given=given.N_ult)
        if not calc.check("Strength", given.N, N_ult):
            calc.stop()
        calc.step(common.difference, N_ult, given.N, name="N_res")

    yield tie
    del registered["my-tie"]


def test_a_users_case_works_like_any_other(tie):
    result = calcpack.run("my-tie", **calcpack.example("my-tie"))
    assert result["N_ult"].m_as("kN") == 120
    assert result.utilization == pytest.approx(100 / 120)
    assert result.steps[0].latex.startswith(r"N_{\mathrm{ult}} = R \cdot A =")
    assert calcpack.workbook("my-tie", N="121 kN").result.passed is False


def test_exactly_at_the_limit_passes_and_just_over_does_not_print_as_equal(tie):
    assert tie(N="120 kN", A="5 cm2").utilization == 1
    over = tie(N="120.001 kN", A="5 cm2")
    assert not over.passed
    assert "120.001" in over.show("checks").body
    assert "1.00001" in over.show("verdict").body


def test_no_capacity_fails_and_stops(tie):
    result = tie(N="1 kN", A="0 mm2")
    assert (result.passed, result.utilization, "N_res" in result) == (False, math.inf, False)
    assert json.loads(result.to_json(), parse_constant=pytest.fail)["utilization"] == math.inf


def test_report_marks_what_is_given_by_default_or_unused(tie):
    html = tie(N="1 kN", A="5 cm2", N_ult="7 kN", spare="1 mm").show().body
    assert all(mark in html for mark in ("given by the user", "by default", "not used"))


def test_result_cannot_be_changed(tie):
    result = tie(N="100 kN", A="5 cm2")
    result["N_ult"].ito("N")
    assert result["N_ult"].magnitude == 120
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.sections = ()
    with pytest.raises(TypeError):
        result.outcomes["N_ult"] = 0


def test_a_calculation_cannot_stop_without_a_failure():
    with pytest.raises(AssertionError):
        Calculation().stop()


def test_unknown_case_names_the_nearest():
    with pytest.raises(calcpack.InputError, match="masonry-pier"):
        calcpack.run("masonry_peir")


@pytest.mark.parametrize(
    ("function", "expected"),
    [(lambda x: x**3 - 2, 2 ** (1 / 3)), (lambda x: min(x - 1e-4, 0.01), 1e-4), (lambda x: math.cos(x), math.pi / 2)],
)
def test_root(function, expected):
    assert root(function, 0, 3) == pytest.approx(expected, rel=1e-10)


def test_boundary_stays_on_the_good_side():
    assert 2 - 1e-8 < boundary(lambda x: x <= 2, 0, 5) <= 2
    assert 2 <= boundary(lambda x: x >= 2, 5, 0) < 2 + 1e-8
