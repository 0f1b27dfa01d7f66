"""The expected values of the branches come from a separate calculation in plain floats."""

import pytest

from tests.support import reports
from tests.support.examples import assert_values, refused, run
from tests.support.figures import assert_legible_russian

CASE = "panel-detailing"
BRANCHES = {
    "bars too far apart": (dict(s_v="600 mm", s_h="1000 mm"), dict(s_vmax="400 mm", s_hmax="600 mm", passed=False)),
    "the same as nominal steel": (
        dict(s_v="600 mm", s_h="1000 mm", nominal_steel=True),
        dict(s_vmax="600 mm", s_hmax="1000 mm", passed=True),
    ),
    "links too far apart": (dict(s_w="210 mm"), dict(s_wmax="200 mm", passed=False)),
    "weak concrete": (dict(concrete="B12.5"), dict(a_sh="100.53 mm**2/m", passed=False)),
    "a plain wall": (
        dict(element="plain-wall", d_s="5 mm", d_h=None, s_v="900 mm", d_w="4 mm"),
        dict(a_sv="21.817 mm**2/m", s_vmax="1000 mm", passed=True),
    ),
    "too little steel in a plain wall": (
        dict(element="plain-wall", d_s="5 mm", s_v="1000 mm"),
        dict(a_sv="19.635 mm**2/m", passed=False),
    ),
    "a slab at its limits": (
        dict(
            element="extruded-slab",
            h="220 mm",
            b="1200 mm",
            t_f="22 mm",
            h_f="23 mm",
            n_p=4,
            b_j="20 mm",
            concrete_mon="B25",
            d_hole="200 mm",
        ),
        dict(t_fmin="22 mm", h_fmin="22.249 mm", n_pmin=4, b_jmin="20 mm", passed=True),
    ),
    "a thin flange": (
        dict(element="extruded-slab", h="220 mm", b="1200 mm", h_f="21 mm"),
        dict(h_fmin="22.249 mm", passed=False),
    ),
    "the same by the other reading": (
        dict(element="extruded-slab", h="220 mm", b="1200 mm", h_f="21 mm", h_fmin="20 mm"),
        dict(h_fmin="20 mm", passed=True),
    ),
    "a large hole in a deep narrow slab": (
        dict(element="extruded-slab", h="320 mm", b="600 mm", d_hole="150 mm"),
        dict(n_pmin=3, b_jmin="30 mm", passed=False),
    ),
    "weak grout": (
        dict(element="extruded-slab", h="220 mm", b="590 mm", concrete_mon="B20"),
        dict(n_pmin=2, passed=False),
    ),
}


@pytest.mark.parametrize(("changes", "expected"), BRANCHES.values(), ids=BRANCHES)
def test_branch(changes, expected):
    assert_values(run(CASE, **changes), 1e-4, **expected)


@pytest.mark.parametrize(("name", "changes"), [("s_h", dict(s_h=None)), ("h", dict(element="extruded-slab"))])
def test_refusal(name, changes):
    assert refused(CASE, **changes) == name


def test_a_size_that_was_not_checked_is_listed():
    body = reports.body(run(CASE, element="extruded-slab", h="220 mm", b="1200 mm", t_f="30 mm"))
    assert "Number of tendons in the slab: no value was given." in body
    assert "between voids: no value" not in body


@pytest.mark.parametrize("branch", ["a plain wall", "a slab at its limits", "a large hole in a deep narrow slab"])
def test_figure(branch):
    (figure,) = run(CASE, **BRANCHES[branch][0]).figures("ru")
    assert_legible_russian(figure)
