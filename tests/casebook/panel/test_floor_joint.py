"""The expected values of the branches come from a separate calculation in plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "panel-floor-joint"
BRANCHES = {
    "an overloaded key": (
        dict(q="80 kN/m", duration="short"),
        dict(tau_v="0.54545 MPa", tau_vult="0.525 MPa", passed=False),
    ),
    "smooth edges slip": (dict(V="120 kN"), dict(tau_h="0.11842 MPa", passed=False)),
    "rough edges hold": (dict(V="120 kN", surface="rough"), dict(tau_hult="0.15 MPa", passed=True)),
    "the other factor, over the whole depth": (dict(gamma_v=1, h_j=None), dict(tau_h="0.051136 MPa", passed=True)),
    "a floor half as deep as its span": (dict(l="24 m"), dict(z="10.8 m", passed=True)),
    "a deep floor with a light chord": (
        dict(l="20 m", A_s="200 mm**2"),
        dict(z="9.6 m", A_sreq="215.52 mm**2", passed=False),
    ),
}


@pytest.mark.parametrize(("changes", "expected"), BRANCHES.values(), ids=BRANCHES)
def test_branch(changes, expected):
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(("name", "changes"), [("b", dict(l="10 m")), ("L", dict(L=None)), ("A_s", dict(A_s=None))])
def test_refusal(name, changes):
    assert refused(CASE, **changes) == name


def test_only_the_key_is_checked_without_forces_in_the_floor():
    result = run(CASE, V=None, M=None, L=None, b=None, l=None, A_s=None, rebar=None)
    assert len(result.checks) == 1
    assert_values(result, tau_hult="0.1 MPa")
