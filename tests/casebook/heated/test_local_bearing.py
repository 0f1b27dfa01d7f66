"""The expected values come from a separate script on plain floats, or follow from the formulas."""

from calcpack.figures.look import AFTER
from tests.support.examples import assert_values, refused, run

CASE = "heated-local-bearing"
MESH = {"rebar": "A400", "d_s": "8 mm", "n_x": 6, "n_y": 6, "l_x": "500 mm", "l_y": "500 mm", "s": "100 mm"}


def test_far_from_edges_the_hottest_edge_does_not_count():
    result = run(CASE, c_2=None)
    assert_values(result, 1e-4, A_bmax="560000 mm**2", R="8.901 MPa", N_ult="1305.3 kN")


def test_corner_gains_nothing():
    result = run(CASE, c_1="0 mm", c_2="0 mm", uniform=False, plain=True)
    assert_values(result, 1e-4, phi_b=1, R="7.7315 MPa", N_ult="347.92 kN")


def test_full_width_takes_the_mean_temperature():
    result = run(CASE, full_width=True)
    assert_values(result, 1e-4, A_bmax="140000 mm**2", R="8.901 MPa", N_ult="652.63 kN")


def test_meshes_add_strength():
    result = run(CASE, **MESH)
    assert_values(result, 1e-4, R_bsloc="34.443 MPa", N_ult="2066.6 kN")


def test_meshes_at_most_double_the_capacity():
    result = run(CASE, **MESH | {"d_s": "12 mm", "s": "50 mm"})
    assert_values(result, 1e-4, R_bsloc="91.352 MPa", N_ult="2181.9 kN")


def test_mesh_at_an_edge_must_reach_the_sum_of_the_sides():
    result = run(CASE, **MESH | {"l_x": "450 mm", "c_1": "0 mm"})
    assert_values(result, 1e-4, R_bloc="11.903 MPa", N_ult="714.2 kN")


def test_meshes_that_are_too_hot_stop_the_calculation():
    result = run(CASE, **MESH, t_s="460 degC")
    assert not result.passed
    assert "N_ult" not in result


def test_refusals():
    assert refused(CASE, t_edge="130 degC") == "t_edge"
    assert refused(CASE, **MESH | {"l_y": None}) == "l_y"
    assert refused(CASE, **MESH | {"rebar": None}) == "rebar"


def test_mesh_that_starts_at_an_edge_is_drawn_inside_the_member():
    mesh = {"rebar": "A400", "d_s": "6 mm", "s": "100 mm", "n_x": 7, "n_y": 7, "l_x": "900 mm", "l_y": "600 mm"}
    (plan,) = run(CASE, c_1="0 mm", **mesh).figures()[0].axes
    face = plan.patches[0].get_window_extent()
    bars = [line for line in plan.lines if line.get_color() == AFTER]
    assert max(bar.get_window_extent().x1 for bar in bars) < face.x1
