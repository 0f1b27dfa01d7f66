"""The expected values of the branches come from a separate calculation in plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "panel-vertical-joint-compliance"
BRANCHES = {
    "cracked keys": (
        dict(joint="keyed-reinforced", cracked=True, n_s=4, d_s="10 mm", slab_tie=False),
        dict(lambda_j="2.2458e-05 mm/N", K_tau="44528 kN/m", passed=True),
    ),
    "no keys, the ties counted once": (
        dict(joint="unkeyed", n_s=4, d_s="10 mm", n_faces=1, lambda_p="2e-6 mm/N"),
        dict(lambda_j="1.0455e-05 mm/N", lambda_tau="1.6788e-06 mm/N", passed=True),
    ),
    "tension": (
        dict(n_s=2, d_s="12 mm", a_crc="0.2 mm", sigma_s="200 MPa"),
        dict(lambda_t="8.8419e-06 mm/N", passed=True),
    ),
}


@pytest.mark.parametrize(("changes", "expected"), BRANCHES.values(), ids=BRANCHES)
def test_branch(changes, expected):
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("cracked", dict(cracked=True)),
        ("d_s", dict(joint="unkeyed")),
        ("sigma_s", dict(n_s=2, d_s="12 mm", a_crc="0.2 mm")),
    ],
)
def test_refusal(name, changes):
    assert refused(CASE, **changes) == name


def test_tension_is_given_as_a_stiffness():
    # 226.2 mm² at 200 MPa carries 45.24 kN and opens two cracks of 0.2 mm.
    assert_values(run(CASE, n_s=2, d_s="12 mm", a_crc="0.2 mm", sigma_s="200 MPa"), K_t="113.1 kN/mm")
