"""The expected values of the branches come from a separate calculation in plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "panel-slab-support"
BRANCHES = {
    "the other divisor": (dict(divisor=12, k=0.5), dict(M_sup="10.71 kN*m", passed=True)),
    "top bars needed": (dict(q="7 kPa"), dict(M_sup="14.994 kN*m", M_ult="14.287 kN*m", passed=False)),
    "a given modulus": (dict(W_el="9000 cm**3", duration="short"), dict(M_ult="18.113 kN*m", passed=True)),
    "a deep hollow slab": (dict(h="260 mm"), dict(l_supmin="100 mm", passed=False)),
    "too long a bearing": (dict(l_sup="160 mm"), dict(l_supmin="80 mm", passed=False)),
    "a long solid slab": (dict(slab="solid"), dict(W_el="9599.3 cm**3", l_supmin="70 mm", passed=True)),
    "a solid slab at the limit of a short one": (dict(slab="solid", l="4.2 m"), dict(l_supmin="50 mm", passed=True)),
    "borne all round": (dict(slab="solid", scheme="contour"), dict(l_supmin="40 mm", passed=True)),
    "borne on both short sides": (dict(slab="solid", scheme="two-short-one-long"), dict(l_supmin="50 mm", passed=True)),
    "too thin": (dict(slab="solid", h="90 mm", l="2 m"), dict(M_ult="2.9098 kN*m", passed=False)),
}


@pytest.mark.parametrize(("changes", "expected"), BRANCHES.values(), ids=BRANCHES)
def test_branch(changes, expected):
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(
    ("name", "changes"),
    [("scheme", dict(scheme="contour")), ("d_v", dict(d_v="220 mm")), ("n_v", dict(n_v=8)), ("n_v", dict(n_v=None))],
)
def test_refusal(name, changes):
    assert refused(CASE, **changes) == name
