import pytest

from tests.support.branches import Member

CASE = "concrete-tie"
BASE = dict(b="250 mm", h="300 mm", a="40 mm", A_s="982 mm**2", concrete="B25", rebar="A400", N="400 kN")

# The changed inputs, and results from a separate implementation in plain floats.
BRANCHES = {
    "central": (dict(), dict(e="110 mm", N_ult="667.76 kN", passed=True)),
    "bottom bars govern": (
        dict(M="30 kN*m"),
        dict(e="35 mm", e_c="185 mm", Ne_c="74 kN*m", M_ult_c="73.454 kN*m", N_ult="397.05 kN", passed=False),
    ),
    "top bars govern": (
        dict(A_sc="402 mm**2", M="10 kN*m"),
        dict(Ne="34 kN*m", M_ult="30.07 kN*m", N_ult="353.76 kN", passed=False),
    ),
    "force on the bottom bars": (dict(M="44 kN*m"), dict(N_ult="333.88 kN", passed=False)),
    "force outside the rows": (
        dict(N="100 kN", M="50 kN*m"),
        dict(e="390 mm", x="34.155 mm", M_ult="54.008 kN*m", N_ult="124.58 kN", passed=True),
    ),
    "outside, without top bars": (
        dict(N="100 kN", M="50 kN*m", A_sc="0 mm**2"),
        dict(x="71.687 mm", M_ult="52.426 kN*m", N_ult="123.07 kN", passed=True),
    ),
    "outside, top bars yield": (
        dict(N="50 kN", M="100 kN*m", A_s="1600 mm**2", A_sc="402 mm**2"),
        dict(x="109.52 mm", M_ult="103.41 kN*m", N_ult="54.363 kN", passed=True),
    ),
    "outside, over-reinforced": (
        dict(N="50 kN", M="100 kN*m", A_s="3000 mm**2", A_sc="0 mm**2"),
        dict(x="140 mm", M_ult="86.782 kN*m", N_ult="45.917 kN", passed=False),
    ),
    "outside, more than the bars hold": (dict(M="60 kN*m"), dict(Ne="16 kN*m", N_ult="288.3 kN", passed=False)),
}
MEMBER = Member(CASE, BASE)
run = MEMBER.run


@pytest.mark.parametrize("branch", BRANCHES)
def test_branch(branch):
    MEMBER.assert_branch(*BRANCHES[branch])


def test_central_force_yields_all_the_bars():
    assert run()["N_ult"].m_as("N") == pytest.approx(2 * 982 * 340)


def test_bar_forces_balance_the_force_and_the_moment():
    result = run(M="30 kN*m")
    bottom, top = result["N_s"].m_as("kN"), result["N_s_c"].m_as("kN")
    assert bottom + top == pytest.approx(400)
    assert (bottom - top) * 0.11 == pytest.approx(30)


def test_capacity_has_no_jump_as_the_force_passes_the_bottom_bars():
    inside, outside = (run(M=M)["N_ult"].m_as("kN") for M in ("43.99 kN*m", "44.01 kN*m"))
    assert outside == pytest.approx(inside, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        (dict(A_sc="0 mm**2"), "A_sc"),
        (dict(M="-5 kN*m"), "M"),
        (dict(a="150 mm"), "a"),
    ],
)
def test_refusal_names_the_input(changes, name):
    assert MEMBER.refused(changes) == name


def test_brittle_failure_is_warned_of_only_when_due():
    MEMBER.assert_warns(dict(N="50 kN", M="100 kN*m", A_s="3000 mm**2", A_sc="0 mm**2"), "over-reinforced")
