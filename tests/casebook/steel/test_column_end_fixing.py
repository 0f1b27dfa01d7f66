"""Each test changes the typical example. Expected values were computed by a separate script on plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "steel-column-end-fixing"
BRANCHES = {
    "only-the-strong-axis": (dict(fixed_axes="x"), dict(N_ult0="504.91 kN", N_ult="504.91 kN", passed=False)),
    "weaker-angles": (
        dict(section_ad="L50x5", R_yad="190 MPa", x_ad="7 cm", y_ad="19 cm", ends="fixed-fixed"),
        dict(I_y="1501.6 cm**4", R_y="190 MPa", N_ult="1392.6 kN", passed=True),
    ),
}
REFUSALS = [
    ("x_ad", dict(section_ad="L50x5", steel_ad="C245", y_ad="19 cm")),
]


@pytest.mark.parametrize("branch", BRANCHES)
def test_branch(branch):
    changes, expected = BRANCHES[branch]
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(("name", "changes"), REFUSALS)
def test_refusal_names_the_input(name, changes):
    assert refused(CASE, **changes) == name
