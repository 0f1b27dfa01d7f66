"""The expected values come from a separate script on plain floats, or follow from the formulas."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "heated-prestress-loss"


def test_hot_bars_outgrow_the_concrete():
    result = run(CASE, t_s="130 degC")
    assert_values(result, 1e-4, loss_expansion="141.71 MPa", sigma_sp2="149.78 MPa", sigma_bpmax="15.12 MPa")


def test_strand_in_dried_heat_resistant_concrete():
    result = run(CASE, composition="11", rebar="K1500", sigma_sp="1100 MPa", dry=True, cyclic=True, biaxial=True)
    assert_values(
        result,
        1e-4,
        loss_shrinkage="60 MPa",
        loss_creep="73.547 MPa",
        loss_relaxation="92.4 MPa",
        loss_expansion="115.92 MPa",
        sigma_sp2="588.13 MPa",
    )


def test_no_creep_where_the_concrete_is_in_tension():
    result = run(CASE, tension_at_tendon=True, heating="short", t_b="60 degC")
    assert_values(result, 1e-4, loss_creep="0 MPa", loss_shrinkage="40 MPa", sigma_sp2="451 MPa")


@pytest.mark.parametrize(
    "changes",
    [
        {"t_s": "155 degC"},
        {"rebar": "Bp1300", "t_s": "105 degC"},
        {"concrete": "B20"},
        {"R_bp": "13 MPa"},
        {"sigma_sp_min": "320 MPa"},
    ],
    ids=["hot bars", "hot wire", "class", "transfer", "too little left"],
)
def test_failures(changes):
    assert not run(CASE, **changes).passed


def test_empirical_estimate():
    assert_values(run(CASE), 1e-6, sigma_sp_est="363.3 MPa")  # (87 - 0.39 * 90) per cent of 700 MPa


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("composition", "19"),
        ("t_s", "50 degC"),
        ("rebar", "A400"),
        ("loss_first", "170 MPa"),
        ("a_p", "310 mm"),
        ("t_0", "95 degC"),
    ],
)
def test_refusals(name, value):
    assert refused(CASE, **{name: value}) == name
