"""Each test changes the typical example. Expected values were computed by a separate script on plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "steel-beam-end-fixing"
BRANCHES = {
    "one-end": (
        dict(fixed_ends=1),
        dict(
            M_sup="29.25 kN*m", Q="33.375 kN", M_span="29.376 kN*m", f="2.1364 cm", sigma_loc="3.258 MPa", passed=False
        ),
    ),
    "known-bearing-strength": (dict(R_m=None, R_loc="1.5 MPa"), dict(b_req="12.004 cm", passed=False)),
}
REFUSALS = [
    ("R_m", dict(R_m=None)),
    ("q_1", dict(q_1="10 kN/m")),
]


@pytest.mark.parametrize("branch", BRANCHES)
def test_branch(branch):
    changes, expected = BRANCHES[branch]
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(("name", "changes"), REFUSALS)
def test_refusal_names_the_input(name, changes):
    assert refused(CASE, **changes) == name


def test_the_capacity_after_the_works_is_set_by_the_fixing_moment():
    assert_values(run(CASE), 1e-6, q_ult=f"{3 + 12 * 0.184 * 210 / 36} kN/m")


def test_a_beam_that_is_overloaded_during_the_works_fails_but_is_calculated():
    result = run(CASE, q_1="9 kN/m")
    assert not result.checks[0].passed
    assert "sigma_loc" in result


def test_the_report_says_why_an_overstressed_beam_has_no_capacity_after_the_works():
    result = run(CASE, q="200 kN/m", q_1="150 kN/m")
    assert "q_ult" not in result
    assert "overstressed before any load is added" in result.to_html(figures=False)
