"""The expected values of the branches come from a separate calculation in plain floats."""

import pytest

from tests.support import reports
from tests.support.examples import assert_values, refused, run

CASE = "panel-ties"
BRANCHES = {
    "a waist": (dict(tie="floor-narrow", B="15 m", B_1="10 m"), dict(N_min="135 kN", passed=False)),
    "across the building": (dict(tie="floor-across"), dict(N_min="30 kN", passed=True)),
    "an outer wall": (dict(tie="outer-wall", l_p="6 m", n_t=3), dict(N_min="20 kN", passed=True)),
    "an outer wall with one tie": (dict(tie="outer-wall", l_p="3 m", n_t=1), dict(N_min="30 kN", passed=False)),
    "inner walls": (dict(tie="inner-wall", n_t=1, n_s=2), dict(N_min="50 kN", N_ult="98.395 kN", passed=True)),
    "the analysis governs": (dict(N="60 kN"), dict(N_req="60 kN", A_sreq="137.93 mm**2", passed=False)),
    "too far apart": (dict(s="3.7 m", n_s=2), dict(N_min="55.5 kN", passed=False)),
    "a short straight anchorage": (dict(l_an="1000 mm"), dict(l_anmin="1200 mm", passed=False)),
    "the same with hooks": (dict(l_an="1000 mm", hooked=True), dict(l_anmin="900 mm", passed=True)),
}


@pytest.mark.parametrize(("changes", "expected"), BRANCHES.values(), ids=BRANCHES)
def test_branch(changes, expected):
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(
    ("name", "changes"),
    [("B_1", dict(tie="floor-narrow", B="10 m", B_1="11 m")), ("s", dict(s=None)), ("G", dict(tie="vertical"))],
)
def test_refusal(name, changes):
    assert refused(CASE, **changes) == name


def test_the_russian_does_not_take_these_ties_for_the_tie_of_a_beam():
    assert "затяжк" not in reports.body(run(CASE), "ru")


def test_an_anchorage_that_was_not_checked_is_listed():
    assert "no value was given" not in reports.body(run(CASE))
    assert "between slabs: no value was given." in reports.body(run(CASE, l_an=None))
