"""Each test changes the typical example. Expected values were computed by a separate script on plain floats."""

import pytest

import calcpack
from tests.support.examples import assert_values, refused, run

CASE = "steel-damaged-section"
BRANCHES = {
    "paired-cuts": (
        dict(cut_paired=True, N="120 kN"),
        dict(N_cut="4.5649 kN", F="24.594 kN", utilisation=0.84461, passed=True),
    ),
    "plastic": (
        dict(plastic=True, N="-120 kN", M_y="1 kN*m"),
        dict(c_x=1.0942, c_y=1.15, utilisation=0.75679, passed=True),
    ),
    "paired-angles": (
        dict(
            section="2L125x10",
            y_cut="-8 cm",
            x_cut="1 cm",
            M_x="-5 kN*m",
            N="300 kN",
            delta_t="3 mm",
            environment="strong",
        ),
        dict(R="204 MPa", N_cut="32.886 kN", utilisation=1.1714, passed=False),
    ),
}
REFUSALS = [
    ("plastic", dict(section="C30", plastic=True)),
    ("A_cut", dict(A_cut="8 cm**2")),
    ("A_cut", dict(A_cut="45 cm**2", cut_paired=True, x_cut=None, y_cut=None)),
]


@pytest.mark.parametrize("branch", BRANCHES)
def test_branch(branch):
    changes, expected = BRANCHES[branch]
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(("name", "changes"), REFUSALS)
def test_refusal_names_the_input(name, changes):
    assert refused(CASE, **changes) == name


def test_symmetric_cuts_under_axial_force_leave_the_net_area():
    result = run(CASE, M_x=None, delta_t=None, N="600 kN", A_cut="6.5 cm**2", cut_paired=True)
    assert result["utilisation"] == pytest.approx(600e3 / 4000 / 240)


def test_only_the_properties_in_use_are_asked_for():
    assert_values(calcpack.run(CASE, W_x="200 cm**3", R_y="200 MPa", M_x="30 kN*m"), utilisation=0.75)
