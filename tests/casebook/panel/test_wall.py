"""The expected values of the branches come from a separate calculation in plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "panel-wall"
BRANCHES = {
    "rigid joints and a moment": (
        dict(floor_joint="rigid", M="-18 kN*m"),
        dict(l_0="2112 mm", e_0="20 mm", phi_l=1.8933, N_ult="1081.6 kN", passed=True),
    ),
    "one slab with a deep bearing": (
        dict(floor_joint="platform-one-sided", b_pl="128 mm"),
        dict(eta_p=0.9, passed=True),
    ),
    "one slab with a short bearing": (
        dict(floor_joint="platform-one-sided", b_pl="120 mm"),
        dict(eta_p=1, passed=True),
    ),
    "both edges held": (dict(edges="both", d="4 m"), dict(eta_w=0.75502, passed=True)),
    "one edge held": (dict(edges="one", d="3 m"), dict(eta_w=0.94123, passed=True)),
    "a free edge too far away": (dict(edges="one", d="4 m"), dict(eta_w=1, passed=True)),
    "too stocky to deflect": (dict(edges="both"), dict(eta=1, N_ult="1397.7 kN", N_max="1397.7 kN", passed=True)),
    "buckling": (dict(N="3500 kN", N_l=None), dict(N_cr="2983.7 kN", N_ult="0 kN", N_max="1253.1 kN", passed=False)),
    "the force outside the section": (dict(M="80 kN*m"), dict(N_ult="0 kN", N_max="0 kN", passed=False)),
    "too slender for plain concrete": (dict(t="90 mm", N="100 kN", N_l=None), dict(lambda_h=26.4, passed=False)),
    "slender but reinforced": (
        dict(t="90 mm", N="100 kN", N_l=None, reinforced=True),
        dict(lambda_h=26.4, passed=True),
    ),
    "too narrow": (dict(d="310 mm", N="100 kN", N_l=None), dict(N_ult="425.77 kN", passed=False)),
}


@pytest.mark.parametrize(("changes", "expected"), BRANCHES.values(), ids=BRANCHES)
def test_branch(changes, expected):
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(
    ("name", "changes"),
    [("N_l", dict(N_l="901 kN")), ("eta_p", dict(eta_p=0.7)), ("b_pl", dict(floor_joint="platform-one-sided"))],
)
def test_refusal(name, changes):
    assert refused(CASE, **changes) == name


def test_the_greatest_force_equals_its_own_capacity():
    N_max = run(CASE, N_l=None)["N_max"]
    assert run(CASE, N=N_max, N_l=None).utilization == pytest.approx(1, rel=1e-6)
