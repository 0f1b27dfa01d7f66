"""The expected values of the branches come from a separate calculation in plain floats."""

import pytest

from tests.support import reports
from tests.support.examples import assert_values, refused, run

CASE = "panel-building-limits"
BRANCHES = {
    "walls one way": (dict(system="transverse-wall"), dict(H_max="50 m", passed=False)),
    "extruded slabs at the limit": (dict(extruded=True, H="50 m"), dict(H_max="50 m", passed=True)),
    "wire loops": (dict(wire_loops=True), dict(H_max="50 m", passed=False)),
    "dry joints": (dict(dry_joints=True, extruded=True), dict(H_max="15 m", passed=False)),
    "cross walls too far apart": (
        dict(system="longitudinal-wall", H="40 m", s_w="25 m"),
        dict(H_max="50 m", passed=False),
    ),
    "their spacing does not matter in a cross-wall system": (dict(s_w="25 m"), dict(H_max="75 m", passed=True)),
    "too long a span": (dict(span="7.5 m"), dict(H_max="75 m", passed=False)),
    "racked too far": (dict(f_s="11 mm"), dict(f_sult="10 mm", passed=False)),
    "swaying too far": (dict(f_top="103 mm"), dict(f_topult="102 mm", passed=False)),
    "buckling at the limit": (dict(k_cr=2), dict(H_max="75 m", passed=True)),
    "buckling too soon": (dict(k_cr=1.9), dict(H_max="75 m", passed=False)),
    "the margin against overturning must exceed its limit": (dict(M_st="63 MN*m"), dict(k_ov=1.5, passed=False)),
}


@pytest.mark.parametrize(("changes", "expected"), BRANCHES.values(), ids=BRANCHES)
def test_branch(changes, expected):
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(
    ("name", "changes"),
    [("H", dict(H="76 m")), ("seismicity", dict(seismicity=7)), ("h_s", dict(h_s=None)), ("M_st", dict(M_st=None))],
)
def test_refusal(name, changes):
    assert refused(CASE, **changes) == name


@pytest.mark.parametrize(("M_st", "utilization"), [("70 MN*m", 0.9), ("42 MN*m", 1.5)])
def test_overturning_counts_in_the_utilisation(M_st, utilization):
    assert run(CASE, M_st=M_st).utilization == pytest.approx(utilization)


def test_a_limit_that_was_not_checked_is_listed():
    assert "no value was given" not in reports.body(run(CASE))
    assert "Racking of a storey cell: no value was given." in reports.body(run(CASE, f_s=None))
