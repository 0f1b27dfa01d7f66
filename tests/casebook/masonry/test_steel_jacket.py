import pytest

from tests.support.branches import Member

CASE = "masonry-steel-jacket"
BASE = dict(
    b="640 mm",
    h="510 mm",
    H="3600 mm",
    brick="M100",
    mortar="M50",
    N="600 kN",
    angle="L63x5",
    b_p="50 mm",
    t_p="6 mm",
    s="400 mm",
)

# The changed inputs, and results from a separate implementation in plain floats.
BRANCHES = {
    "central": (
        dict(),
        dict(
            psi=1,
            phi_1=0.93882,
            N_ult_m="459.65 kN",
            N_ult="820.26 kN",
            mu_req=0.039558,
            A_sw_req="22.455 mm**2",
            passed=True,
        ),
    ),
    "eccentric and cracked": (
        dict(e_0="50 mm", cracked=True),
        dict(phi_1=0.91825, N_ult_m="278.82 kN", N_ult="455.87 kN", passed=False),
    ),
    "at the edge of the kern": (dict(e_0="85 mm", N="300 kN"), dict(eta=0.33333, N_ult="414.52 kN", passed=True)),
    "stocky": (dict(H="1500 mm", e_0="50 mm"), dict(phi=1, phi_1=1, passed=True)),
    "round hoops": (dict(b_p=None, t_p=None, d_sw="12 mm"), dict(mu=0.19924, N_ult="711.46 kN", passed=True)),
    "seated, of stronger steel": (
        dict(steel="C345", load_transfer="both-ends"),
        dict(N_ad="588.48 kN", R_sw="190 MPa", N_ult="1343.5 kN", mu_req=0, passed=True),
    ),
    "thin in the other plane": (
        dict(b="250 mm", s="250 mm", N="300 kN"),
        dict(N_ult_h="382.94 kN", N_ult_b="307.66 kN", mu_req=1.0824, passed=True),
    ),
    "hoops too far apart": (dict(s="501 mm", N="300 kN"), dict(N_ult="459.65 kN", N_ult_m="459.65 kN", passed=False)),
    "too slender": (dict(H="28000 mm"), dict(N_ult="0 kN", passed=False)),
    "too soft for the table": (dict(H="9000 mm", alpha=100), dict(N_ult="0 kN", passed=False)),
}
MEMBER = Member(CASE, BASE)


@pytest.mark.parametrize("branch", BRANCHES)
def test_branch(branch):
    MEMBER.assert_branch(*BRANCHES[branch])


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        (dict(d_sw="12 mm"), "d_sw"),
        (dict(b_p=None, t_p=None), "b_p"),
        (dict(t_p=None), "t_p"),
        (dict(e_0="86 mm"), "e_0"),
        (dict(M="60 kN*m"), "M"),
        (dict(f="86 mm"), "f"),
        (dict(b="1280 mm"), "b"),
        (dict(b="200 mm"), "h"),
        (dict(element="wall"), "element"),
    ],
)
def test_refusal_names_the_input(changes, name):
    assert MEMBER.refused(changes) == name


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (dict(b="1030 mm"), "ties through the masonry"),
        (dict(N="300 kN"), "masonry alone carries"),
        (dict(N="2000 kN"), "No amount"),
        (dict(H="9000 mm"), "over the limit"),
        (dict(b_p="450 mm"), "wider than their spacing"),
    ],
)
def test_warning_comes_only_when_due(changes, words):
    MEMBER.assert_warns(changes, words)


def test_the_hoops_needed_just_carry_the_force():
    needed = MEMBER.run(e_0="40 mm")["A_sw_req"]
    assert MEMBER.run(e_0="40 mm", t_p=needed / MEMBER.run()["b_p"]).utilization == pytest.approx(1)


def test_no_hoops_are_offered_beyond_saturation():
    assert "mu_req" not in MEMBER.run(N="2000 kN")
    assert not MEMBER.run(N="2000 kN", b_p="400 mm", t_p="400 mm").passed
