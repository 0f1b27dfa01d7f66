"""The expected values come from a separate script on plain floats, or follow from the formulas."""

from itertools import pairwise

import pytest

from tests.support.examples import assert_values, refused, run

CASE = "heated-punching"
LINKS = {"rebar": "A240", "A_sw": "101 mm**2", "s_w": "100 mm", "l_sw": "350 mm"}


def test_edge_column():
    result = run(CASE, edge_x="0 mm", M_y="20 kN*m")
    assert_values(
        result,
        1e-4,
        u="1740 mm",
        W_bx="137450 mm**2",
        W_by="453600 mm**2",
        F_ult="273.38 kN",
        utilization=2.4143,
    )


def test_edge_along_y():
    result = run(CASE, edge_y="150 mm", M_y="-20 kN*m")
    assert_values(result, 1e-4, u="2140 mm", W_bx="535270 mm**2", W_by="279030 mm**2", utilization=1.963)


def test_corner_column():
    result = run(CASE, edge_x="50 mm", edge_y="0 mm", F="100 kN")
    assert_values(result, 1e-4, u="1170 mm", W_bx="88090 mm**2", W_by="102170 mm**2", utilization=1.088)


def test_distant_edge_leaves_the_contour_closed():
    result = run(CASE, edge_x="2 m")
    assert_values(result, 1e-4, u="2680 mm", utilization=0.94991)


def test_moment_term_is_capped():
    result = run(CASE, M_x="400 kN*m")
    assert_values(result, 1e-4, m=2.2157, utilization=1.5675)


def test_light_links_count_in_part():
    result = run(CASE, **LINKS | {"A_sw": "36 mm**2"})
    assert_values(result, 1e-4, k_sw=1.153, utilization_inner=0.82385, utilization_outer=0.42217)


def test_heavy_links_at_most_double_the_resistance():
    result = run(CASE, **LINKS | {"A_sw": "400 mm**2", "edge_x": "300 mm"})
    assert_values(result, 1e-4, k_sw=2, utilization_inner=0.50052, utilization_outer=1.1232)


def test_exchanging_the_axes_changes_nothing():
    turned = run(CASE, c_x="500 mm", c_y="400 mm", M_x="0 kN*m", M_y="30 kN*m", edge_y="100 mm")
    assert turned.utilization == pytest.approx(run(CASE, edge_x="100 mm").utilization)


def test_weak_links_are_left_out():
    result = run(CASE, **LINKS | {"A_sw": "20 mm**2"})
    assert result.utilization == run(CASE).utilization
    assert "utilization_outer" not in result


def test_heat_never_adds_resistance_through_the_links():
    light = LINKS | {"A_sw": "28 mm**2", "t_cold": None, "t_sw": "100 degC"}
    forces = [run(CASE, **light, t_hot=f"{t} degC")["F_ult"].magnitude for t in range(100, 201, 10)]
    assert all(hotter <= cooler * (1 + 1e-9) for cooler, hotter in pairwise(forces))


@pytest.mark.parametrize(("name", "value"), [("rebar", "30KhM"), ("s_w", None), ("l_sw", None)])
def test_refusals(name, value):
    assert refused(CASE, **LINKS | {name: value}) == name
