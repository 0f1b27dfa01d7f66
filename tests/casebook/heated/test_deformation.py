"""Both editions. The expected values were model-computed apart from calcpack, on plain floats."""

import pytest

from tests.support.examples import assert_values, refused, run
from tests.support.figures import assert_legible_russian

CASE, OLD = "heated-deformation", "heated-deformation-1976"
PLAIN = {"concrete": None, "rebar": None, "A_s": None, "a": None, "cracks": "none"}
ORDINARY = PLAIN | {"composition": "1", "t_hot": "200 degC", "t_cold": "50 degC"}
TWO_LAYERS = {"A_sc": "600 mm**2", "a_c": "90 mm"}


def test_the_editions_on_one_member():
    assert_values(run(CASE), 5e-3, f_t="16.1 mm")
    assert_values(run(OLD), 5e-3, f_t="12.9 mm")


@pytest.mark.parametrize(("changes", "limit"), [({"tension_face": "hot"}, 450), ({"composition": "2"}, 300)])
def test_the_figure_shows_the_limit_that_is_crossed(changes, limit):
    (figure,) = run(CASE, **changes).figures("ru")
    assert list(figure.axes[1].lines[-1].get_xdata()) == [limit, limit]
    assert_legible_russian(figure)


def test_plain_concrete_by_hand():
    hot, cold, shrinkage = 9.5e-6 * 200, 10e-6 * 50, 0.7e-6 * 200
    result = run(CASE, **ORDINARY)
    assert_values(result, 1e-9, y="125 mm", eps_t=(hot + cold) / 2, f_t=f"{(hot - cold) / 0.25 * 6**2 / 8} m")
    assert_values(result, 1e-9, delta_cs=f"{shrinkage / 2 * 6} m", curvature_cs=f"{shrinkage / 0.25} 1/m")


@pytest.mark.parametrize(
    ("case", "changes", "hot", "cold"),
    [
        (CASE, {"carbonate": True}, 10.5, 11),
        (CASE, {"heating": "long"}, 7.2, 4),
        (CASE, {"heating": "long", "reheating": True}, 10.2, 10),
        (CASE, {"gamma_t": 1.1}, 10.45, 11),
        (CASE, {"composition": "33"}, -3.5, -3),
        (OLD, {"heating": "long"}, 8, 6),
        (OLD, {"heating": "long", "dry_air": True}, 8, 2),
    ],
)
def test_coefficients_of_expansion(case, changes, hot, cold):
    assert_values(run(case, **ORDINARY | changes), 1e-9, eps_t=(hot * 200 + cold * 50) / 2e6)


def test_a_cantilever_bows_four_times_as_far():
    assert run(CASE, support="cantilever")["f_t"] / run(CASE)["f_t"] == pytest.approx(4)


def test_uncracked_section_by_faces():
    assert_values(run(CASE, cracks="none"), 1e-4, y="109.98 mm", eps_t=0.0017878, f_t="35.343 mm", f_cs="13.533 mm")
    assert_values(run(OLD, cracks="none"), 1e-4, y="96.943 mm", eps_t=0.0016854, f_t="35.343 mm", f_cs="10.742 mm")


def test_uncracked_section_by_parts():
    assert_values(
        run(CASE, cracks="none", method="parts", **TWO_LAYERS),
        1e-4,
        y="111.21 mm",
        eps_t=0.0020627,
        f_t="37.804 mm",
        f_cs="13.533 mm",
    )
    assert_values(
        run(CASE, cracks="none", method="parts", t_hot="350 degC", heating="long"),
        1e-4,
        y="107.2 mm",
        eps_t=0.0012127,
        f_t="11.048 mm",
    )


def test_bars_of_1976_restrain_the_shrinkage():
    assert_values(
        run(OLD, cracks="none", method="parts", **TWO_LAYERS),
        1e-4,
        eps_t=0.0020448,
        f_t="39.609 mm",
        eps_cs=0.00039753,
        f_cs="11.048 mm",
    )


def test_cracks_from_the_hot_face():
    assert_values(run(CASE, tension_face="hot", t_hot="400 degC"), 1e-4, eps_t=0.0030499, f_t="74.355 mm")
    assert_values(run(OLD, tension_face="hot", t_hot="400 degC"), 1e-4, eps_t=0.0030739, f_t="83.06 mm")


@pytest.mark.parametrize("case", [CASE, OLD])
def test_cool_bars_make_cracks_of_no_account(case):
    cool = {"t_hot": "200 degC", "t_cold": "40 degC"}
    assert run(case, **cool)["f_t"] == run(case, **cool, cracks="none")["f_t"]


def test_cracks_right_through():
    assert_values(run(CASE, cracks="through", **TWO_LAYERS), 1e-4, eps_t=0.0034087, f_t="95.351 mm")


def test_low_load_of_1976_lets_the_concrete_hold_the_bars():
    assert_values(run(OLD, moment_ratio=0.4), 1e-4, eps_t=0.0022924, f_t="17.496 mm")


def test_joint_width():
    assert_values(run(OLD), 1e-4, joint_width="20 mm")
    assert_values(run(OLD, l="20 m"), 1e-4, delta_t="48.968 mm", joint_width="63.659 mm")
    assert_values(run(OLD, l="20 m", joint_filled=False), 1e-4, joint_width="48.968 mm")


@pytest.mark.parametrize(
    ("changes", "passed"),
    [
        ({"f_ult": "17 mm", "delta_ult": "15 mm"}, True),
        ({"f_ult": "16 mm"}, False),
        ({"delta_ult": "14 mm"}, False),
        (ORDINARY | {"composition": "33", "delta_ult": "10 mm"}, True),
        (ORDINARY | {"composition": "33", "delta_ult": "8 mm"}, False),  # it shortens by 8.5 mm on cooling
    ],
)
def test_limits_of_movement(changes, passed):
    assert run(CASE, **changes).passed is passed


@pytest.mark.parametrize("case", [CASE, OLD])
@pytest.mark.parametrize("changes", [ORDINARY | {"t_hot": "201 degC"}, {"tension_face": "hot"}])
def test_too_hot_concrete_or_steel_stops_the_calculation(case, changes):
    result = run(case, **changes)
    assert not result.passed
    assert "eps_t" not in result


def test_unloaded_concrete_of_1976_may_be_hotter():
    hot = PLAIN | {"composition": "9", "t_hot": "850 degC"}
    assert not run(OLD, **hot).passed
    assert run(OLD, **hot, loaded=False).passed


def test_shrinkage_is_left_out_beyond_its_table():
    result = run(CASE, **PLAIN, composition="4")
    assert_values(result, 1e-4, f_t="35.343 mm", passed=True)
    assert "eps_cs" not in result
    assert "shrinkage after cooling is not found" in result.warnings[0]


@pytest.mark.parametrize(
    ("case", "changes", "name"),
    [
        (CASE, {"t_hot": "100 degC"}, "t_hot"),
        (CASE, {"A_s": None}, "A_s"),
        (CASE, {"a": "250 mm"}, "a"),
        (CASE, {"cracks": "through"}, "A_sc"),
        (CASE, {"concrete": None}, "concrete"),
        (CASE, PLAIN | {"method": "parts"}, "concrete"),
        (CASE, {"concrete": "B45"}, "concrete"),
        (CASE, {"composition": "24"}, "composition"),
        (CASE, {"composition": "6", "heating": "long"}, "composition"),
        (CASE, PLAIN | {"composition": "4", "reheating": True}, "composition"),
        (OLD, {"cracks": "through"}, "cracks"),
        (OLD, {"concrete": "B25"}, "concrete"),
        (OLD, {"concrete": "M450", "t_hot": "1100 degC"}, "concrete"),
        (OLD, {"composition": "27", "concrete": "M150"}, "composition"),
        (OLD, PLAIN | {"composition": "25"}, "composition"),
    ],
)
def test_refusals(case, changes, name):
    assert refused(case, **changes) == name
